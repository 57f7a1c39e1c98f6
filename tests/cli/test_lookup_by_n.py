"""`show`, `export` and Python on sequences by n."""

import csv
import io
import json
from math import comb

import pytest
from support import cli, commas, sql, succeed

from cascadefree.pipeline import api

GOULD = "x + y in base 2 where x + y = n, no carry"
FIBBINARY = "n + (2n) in base 2 where no carry"
ODD_ENTRIES = [sum(comb(n, k) % 2 for k in range(n + 1)) for n in range(120)]
NO_TWO_ONES = [n for n in range(20_000) if not n & 2 * n]


def b_file(numbers, first):
    return "".join(f"{index} {number}\n" for index, number in enumerate(numbers, first))


def rows(text):
    return list(csv.DictReader(io.StringIO(text)))


@pytest.fixture
def names(tmp_path):
    """Gould's label and id, in a catalogue that also has a system and Fibbinary."""
    succeed("compute", "--question", GOULD, "--question", FIBBINARY, "--label", "add-k2-n2-f1")
    query = "SELECT label, sequence_id FROM by_n WHERE holds_for IS NULL"
    return sql(tmp_path / "out", query)[0]


@pytest.mark.parametrize("terms", [7, 120])
def test_show_needs_no_catalogue(terms):
    record = cli("show", GOULD, "--json", "--terms", terms).json()
    assert record["terms"] == list(map(str, ODD_ENTRIES[:terms]))
    assert record["holds_for"] is None
    assert "oeis_links" not in record
    record = cli("show", FIBBINARY, "--json", "--terms", terms).json()
    assert record["holds_for"] == list(map(str, NO_TWO_ONES[:terms]))


def test_show_by_question_label_and_id(names):
    text = succeed("show", GOULD)
    for part in ("Gould's sequence", "a(2n+1) = 2*a(n)", "A001316", "add-k2-n2-f1", *names):
        assert part in text
    assert [succeed("show", name.upper()) for name in names] == [text, text]
    other = cli("show", "x + y in base 2 where x + y = n, ripple = 0, x <= n", "--json").json()
    assert (other["labels"][1:], other["names"]) == ([names[0]], ["Gould's sequence"])


def test_b_files():
    assert succeed("export", GOULD, "--terms", 120) == b_file(ODD_ENTRIES, 0)
    assert succeed("export", FIBBINARY, "--terms", 120) == b_file(NO_TWO_ONES[:120], 1)
    assert succeed("export", FIBBINARY) == b_file(NO_TWO_ONES[:1001], 1)
    assert succeed("export", "n + n in base 3 where no carry, n < 5") == b_file([0, 1, 3, 4], 1)
    assert succeed("export", GOULD, "--terms", 2**14).endswith(f"\n{2**14 - 1} {2**14}\n")


def test_names_of_both_kinds(names, tmp_path):
    asked = ("export", names[0], "gpk-1-1-1", FIBBINARY, names[1], "--terms", 5)
    lines = succeed(*asked, "--format", "stripped").splitlines()
    expected = [commas(ODD_ENTRIES[:5]), "1,3,8,21,55", commas(NO_TWO_ONES[:5])]
    assert [line.split()[1].strip(",") for line in lines] == expected
    assert "Numbers k such that" in succeed(*asked, "--format", "names").splitlines()[2]
    assert succeed(*asked, "--format", "internal").count("%I ") == 3
    table = rows(succeed(*asked, "--format", "csv"))
    assert [(row["signature"], row["holds_for"]) for row in table] == [
        ("", ""),
        ("[3, -1]", ""),
        ("", str(NO_TWO_ONES[:5])),
    ]
    succeed(*asked, "--output", "files")
    assert (tmp_path / f"files/b-{names[1]}.txt").read_text() == b_file(ODD_ENTRIES[:5], 0)


def test_the_whole_catalogue_is_one_kind_at_a_time(names):
    (system,) = rows(succeed("export", "--all", "--format", "csv"))
    assert (system["label"], "rank" in system) == ("add-k2-n2-f1", False)
    lines = succeed("export", "--all", "--by-n", "--format", "jsonl").splitlines()
    assert [json.loads(line)["rank"] for line in lines] == [1, 2]


def test_export_what_a_search_by_n_finds(names):
    assert succeed("export", "--query", "Gould", "--by-n", "--terms", 9) == b_file(
        ODD_ENTRIES[:9], 0
    )
    assert "--by-n exports them" in cli("export", "--query", "Gould").refusal()
    assert "no sequence by n" in cli("export", "--query", "Stern", "--by-n").refusal()


def test_a_label_serves_as_its_question(names):
    for command in ("sample", "distribution"):
        expected = succeed(command, "x + y in base 2 where x + y = n, carries = 0", "--at", 11)
        assert [succeed(command, name, "--at", 11) for name in names] == [expected, expected]


def test_refusals(names):
    for name in (GOULD, *names):
        assert "is by n, so it is no system" in cli("compare", name, "gpk-1-1-1").refusal()
    assert "is not in the catalogue" in cli("show", "cn-aaaaaaaaaaaa").refusal()
    assert "infinite for some n" in cli("show", "x - y in base 2 where x - y = n").refusal()
    assert "100,001" in cli("export", GOULD, "--terms", 10**6).refusal()


def test_from_python(names):
    gould = api.analyse(GOULD, terms=120)
    assert (gould.label, gould.sequence_id, list(gould.terms)) == (*names, ODD_ENTRIES)
    assert gould.term("10^100") == 2 ** (10**100).bit_count()
    assert api.analyse(gould, terms=120) == api.analyse(names[1], terms=120) == gould
    assert all(x + y == 11 and not x & y for x, y in (s.operands for s in api.sample(gould, at=11)))
    catalog = api.open_catalog()
    for name in (GOULD, *names):
        assert "A001316" in catalog.sequence_by_n(name).a_numbers
    assert list(catalog.sequence_by_n(FIBBINARY).holds_for) == NO_TWO_ONES[:100]
    for name in ("carries of n + 1 in base 2", "add-k2-n2-f1", "x + y in base 2 where no carry"):
        assert catalog.sequence_by_n(name) is None
