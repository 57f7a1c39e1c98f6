"""Sequences by n. Planted questions get a label and a checksum that fit."""

import json
from math import comb

import pytest
from support import cli, sql, succeed

from cascadefree.db.model import identifiers
from cascadefree.db.model.records import QuestionByNRow, sealed
from cascadefree.pipeline.verify.by_n.counting import DirectCount
from cascadefree.pipeline.verify.by_n.rules import Rules
from cascadefree.pipeline.verify.questions.reader import read_question_by_n
from cascadefree.pipeline.verify.report import Fault

GOULD = "x + y in base 2 where x + y = n, carries = 0"
POWERS = "n + n in base 2 where carries = 1"


@pytest.fixture(autouse=True)
def _few_inputs(monkeypatch):
    monkeypatch.setattr("cascadefree.pipeline.verify.by_n.rows._INPUTS_IN_ALL", 0)


def store(*questions):
    succeed("compute", *(f"--question={text}" for text in questions))


def report(*options):
    return json.loads(cli("verify", "--json", *options).out)


def rewrite(folder, question, /, **changes):
    (row,) = sql(folder, f"SELECT * FROM by_n_questions WHERE question = '{question}'")
    new = QuestionByNRow(*row)._replace(**changes)
    new = sealed(new._replace(label=identifiers.question_label(new.question)))
    values = ", ".join("NULL" if value is None else f"'{value}'" for value in new)
    sql(folder, f"DELETE FROM by_n_questions WHERE label = '{row[0]}'")
    sql(folder, f"INSERT INTO by_n_questions VALUES ({values})")


def rules_text(basis, steps):
    def parts(rows, name, spell):
        return [{"modulus": str(m), "residue": str(r), name: spell(x)} for m, r, x in rows]

    stored = {"base": "2", "basis": parts(basis, "first", str)}
    stored["steps"] = parts(steps, "coefficients", str.split)
    return json.dumps(stored, separators=(",", ":"))


def test_direct_counts_agree_with_kummer_and_legendre():
    def counted(text):
        return list(DirectCount(*read_question_by_n(text)).terms([(0, 29)], 1000).values())

    assert counted(GOULD) == [sum(comb(n, k) % 2 for k in range(n + 1)) for n in range(30)]
    legendre = [n // 3 + n // 9 + n // 27 for n in range(30)]
    assert counted("carries of x + 1 in base 3 where x < n") == legendre


def test_every_kind_of_question_is_counted():
    questions = [
        "n - x in base 2 where no borrow",
        "x + (n - x) in base 3 where carries = 1",
        "x + y in base 3 digits -1..1 where -n <= x <= n, 0 <= y < 3, x != y, no carry",
        "x + n in base 3 digits -2..0 where x >= -n, carry not in {1}",
        "x - y in base 2 where x < n, y < 4, borrows >= 2",
        "x + 1 in base 2 where 2x < n + 3, x != n, ripple <= 1",
        "n + 5 in base 3 where propagate = 1",
        "carries of 3n + (n - 2) in base 4",
        "n + n in base 2 where n < 9, carries = 2",
    ]
    store(*questions)
    found = report()
    assert found["faults"] == []
    assert [each["every_n_below"] > 50 for each in found["by_n"]] == [True] * len(questions)


def test_it_says_how_far_and_what_it_did_not_reach():
    store(GOULD, "carries of x + y in base 10 where x + y < n")
    found = report()
    by_label = {each.pop("label"): each for each in found["by_n"]}
    gould = by_label[identifiers.question_label(GOULD)]
    assert (gould["every_n_below"], gould["steps"], gould["steps_fixed"]) == (100, 2, 2)
    missed = sum(each["steps"] - each["steps_reached"] for each in by_label.values())
    assert found["not_checked"]["steps of rules that no direct count reached"] == missed > 0
    assert "of the questions at every n below 100" in succeed("verify")


def test_operands_with_no_bound_are_not_passed():
    # Only the digits show that x is at most n.
    store("x + (n) + (x + n) in base 2 where carries = 0, x != 1")
    found = report()
    assert (found["faults"], found["by_n"][0]["every_n_below"]) == ([], 0)
    assert any("no bound on their operands" in what for what in found["not_checked"])
    assert "questions by n against direct counts" not in found["checked"]


@pytest.mark.parametrize(
    ("stored", "claimed", "n"),
    [
        (GOULD, "x + y in base 2 where x + y = n, carries <= 1", 2),
        ("carries of n + 1 in base 10", "carries of n + 1 in base 10 where n != 99", 99),
        # Far beyond the first terms, but in the list.
        (POWERS, "n + n in base 2 where n < 1000000, carries = 1", 2**20),
    ],
)
def test_a_question_with_the_sound_rules_of_another(tmp_path, stored, claimed, n):
    store(stored)
    rewrite(tmp_path / "out", stored, question=claimed)
    (fault,) = report()["faults"]
    assert f"a({n}) by the rules" in fault


def test_a_sparse_list_must_lack_nothing(tmp_path):
    store(POWERS)
    assert report()["faults"] == []
    rewrite(tmp_path / "out", POWERS, holds_for=",".join(str(2**k) for k in range(101) if k != 70))
    (fault,) = report()["faults"]
    assert "holds_for[70]" in fault
    rewrite(tmp_path / "out", POWERS, holds_for=None)
    assert "holds_for is" in report()["faults"][0]


@pytest.mark.parametrize(
    ("basis", "steps", "complaint"),
    [
        ([(1, 0, 1)], [(2, 1, "2"), (2, 0, "1")], "out of order"),
        ([(1, 0, 1)], [(2, 0, "1"), (2, 1, "4/2")], "misspelt"),
        ([(1, 0, 1)], [(2, 0, "1")], "number of steps"),
        ([(1, 0, 1)], [(2, 0, "1"), (4, 1, "2")], "lack a child"),
        ([(1, 0, 1)], [(2, 0, "1"), (2, 1, "2 0")], "number of coefficients"),
        ([(1, 0, 1)], [(2, 0, "3"), (2, 1, "2")], "contradict"),
        ([(1, 0, 1)], [(2, 0, "1/2"), (2, 1, "2")], "give a fraction"),
        ([(1, 0, 1), (2, 1, 2)], [(2, 0, "1 0"), (4, 1, "0 1"), (4, 3, "0 2")], "not independent"),
        ([(1, 0, 0), (2, 1, 1)], [(2, 0, "1 1"), (4, 1, "1 1"), (4, 3, "-1 2")], "a later"),
    ],
)
def test_rules_of_the_wrong_shape(basis, steps, complaint):
    with pytest.raises(Fault, match=complaint):
        Rules(rules_text(basis, steps))


@pytest.mark.parametrize(
    ("statement", "complaint"),
    [
        ("DELETE FROM by_n_questions", "no question has it"),
        ("DELETE FROM by_n_sequences", "not in by_n_sequences"),
        ("DELETE FROM oeis_entries", "its OEIS entry is missing"),
        ("UPDATE by_n_matches SET form = 'holds_for'", "no list of n"),
        ("UPDATE by_n_matches SET shift = -1 WHERE shift = 0", "terms[0]"),
    ],
)
def test_rows_that_do_not_belong(tmp_path, statement, complaint):
    store(GOULD)
    sql(tmp_path / "out", statement)
    assert complaint in " ".join(report()["faults"])


@pytest.mark.parametrize("view", ["by_n", "by_n_oeis_links"])
def test_a_changed_view(tmp_path, view):
    store(GOULD)
    ((definition,),) = sql(tmp_path / "out", f"SELECT sql FROM sqlite_master WHERE name = '{view}'")
    sql(tmp_path / "out", f"DROP VIEW {view}")
    sql(tmp_path / "out", f"{definition} LIMIT 0")
    assert report()["faults"][0].startswith(f"views {view}:")


def test_a_sample_and_several_jobs():
    store(*(f"carries of n + 1 in base {base}" for base in range(2, 14)))
    found = report("--sample", 11, "--jobs", 2)
    assert found == report("--sample", 11, "--jobs", 1)
    assert (len(found["by_n"]), found["faults"]) == (11, [])
    assert [count for what, count in found["not_checked"].items() if "sample" in what] == [1]
