"""Exports, read back by our own readers and by others'."""

import csv
import io
import re

import pytest
from oeis_validator.parser import parse_entry
from oeis_validator.rules import validate
from support import HOSTILE_NAME, cli, commas, machine_file, recur, sql, succeed

from cascadefree.pipeline.cli.lookup.export_files import write_whole
from cascadefree.pipeline.readers.bulk import parse_names
from cascadefree.pipeline.readers.terms.reader import read_entries


def test_a_b_file_needs_no_database():
    terms = recur([1, 3], [3, -1], 1001)
    assert succeed("export", "gpk-1-1-1") == "".join(f"{n} {a}\n" for n, a in enumerate(terms))
    assert succeed("export", "gpk-0-0-100").splitlines()[-1] == f"499 {100**499}"
    assert (
        succeed("export", "gpk-0-0-100", "--terms", 3000).splitlines()[-1] == "2999 1" + "00" * 2999
    )


@pytest.mark.parametrize("form", ["internal", "stripped", "csv", "jsonl"])
def test_our_readers_read_everything_back(small, tmp_path, form):
    succeed("export", "--all", "--format", form, "--output", "all", "--out", small)
    key = "label" if form in ("csv", "jsonl") else "sequence_id"
    stored = dict(sql(small, f"SELECT {key}, terms FROM catalog"))
    entries, _ = read_entries((tmp_path / "all").read_text("utf-8"), "all", None)
    assert sorted(entry.name for entry in entries) == sorted(stored)
    for entry in entries:
        ours, theirs = commas(entry.terms[:20]), stored[entry.name]
        assert ours == theirs or (
            form == "internal" and theirs.startswith(ours) and len(entry.terms) >= 4
        )


def test_names_and_several_b_files(small, tmp_path):
    text = succeed("export", "--query", "k:3 n:2", "--format", "names", "--out", small)
    names = dict(parse_names(text.splitlines(), "names"))
    assert (
        "Number of ways to add 3 numbers of n digits in base 2 with no carry in {2}; "
        "leading zeros are allowed." in names.values()
    )
    succeed("export", "--query", "k:3 n:2", "--terms", 20, "--output", "b", "--out", small)
    for key in names:
        (entry,), _ = read_entries((tmp_path / "b" / f"b-{key}.txt").read_text(), "b", None)
        assert [(commas(entry.terms),)] == sql(
            small, "SELECT terms FROM sequences WHERE sequence_id = ?", key
        )


def test_a_list_of_labels_gives_just_those_systems(small):
    labels = ["gpk-1-2-1", "gpk-2-1-1", "add-k9-n2-f8"]
    text = succeed("export", *labels, "--format", "csv", "--out", small)
    assert [row["label"] for row in csv.DictReader(io.StringIO(text))] == labels


def test_the_internal_format_passes_the_validator(small):
    entries = (
        succeed("export", "--all", "--format", "internal", "--out", small).strip().split("\n\n")
    )
    assert len(entries) > 100
    for text in entries:
        text = re.sub(r"(?m)^(%.) cf-\w+", r"\1 A999999", text)
        assert [issue for issue in validate(parse_entry(text)) if issue.level != "INFO"] == []
        tags = ["ISTUNCDHFeptoYKOAE".index(line[1]) for line in text.splitlines()]
        assert tags == sorted(tags)
    lines = succeed(
        "export", "add-k3-n2-f2", "--format", "internal", "--a-number", "A999999"
    ).splitlines()
    assert lines[1] == "%S A999999 1,8,60,440,3200,23200,168000,1216000,8800000,63680000,460800000,"
    assert "%O A999999 0,2" in lines


def test_no_cell_can_be_rounded_or_act_as_a_formula(small):
    text = succeed("export", "--all", "--format", "csv", "--out", small)
    cells = [cell for row in csv.reader(io.StringIO(text)) for cell in row]
    assert "'" + HOSTILE_NAME in cells
    assert not [cell for cell in cells if re.match(r"\s*[-=+@]|[0-9,]{16,}$", cell)]


def test_no_half_file_is_left(tmp_path):
    def pieces():
        yield "half"
        raise KeyboardInterrupt

    (tmp_path / "b.txt").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_whole(tmp_path / "b.txt", pieces())
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("b.txt", "old")]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("", "say what to export"),
        ("gpk-1-1-1 --all", "only one of them"),
        ("--all", "need a folder"),
        ("--query 5,4,3", "nothing to export"),
        ("gpk-1-1-1 --format pdf", "--format"),
        ("gpk-1-1-1 --a-number 45", "is not A and six digits"),
        ("gpk-1-1-1 --output nowhere/b.txt", "cannot write"),
        ("gpk-1-1-1 --output cascadefree.sqlite", "would overwrite a catalogue"),
        ("add-k16-n16-f15 --terms 10000", "the limit is"),
    ],
)
def test_bad_requests(small, arguments, message):
    assert message in cli("export", *arguments.split(), "--out", small).refusal()


@pytest.mark.parametrize(
    ("name", "are_allowed"),
    [
        ("x + y in base 10 where no overflow", True),
        ("mul-k3-n10-f2", True),
        ("add-k3-n10-f2", True),
        ("x + y in base 10 where no overflow, no leading zeros", False),
        ("gpk-1-1-1", False),
    ],
)
def test_a_name_says_that_leading_zeros_are_counted(name, are_allowed):
    for form in ("names", "internal"):
        text = succeed("export", name, "--format", form)
        assert ("; leading zeros are allowed" in text) == are_allowed


def test_the_habits_of_the_oeis(tmp_path):
    def lines(name, tag):
        text = succeed("export", name, "--format", "internal")
        assert text.isascii()
        return [line.split(" ", 2)[2] for line in text.splitlines() if line[1:2] == tag]

    # As in A093132, which is this sequence.
    index = '<a href="/index/Rec#order_02">Index entries for linear recurrences with constant '
    assert lines("add-k3-n2-f2", "H")[-1] == index + "coefficients</a>, signature (10,-20)."
    one_borrow = "x - y in base 10 where x >= y, borrows = 1"
    assert lines(one_borrow, "H")[-1] == index + "coefficients</a>, signature (110,-3025)."
    assert (lines(one_borrow, "K"), lines("gpk-1-1-1", "K")) == (["nonn,base,easy"], ["nonn,easy"])
    assert f"in base {2**200} with" in lines("x + y in base 2^200 where no carry", "N")[0]
    named = machine_file(tmp_path, name="Erdős’s λ", next=[[0, 0]])
    assert lines(named, "C")[-1].endswith(r"Erdos's \u03bb")
