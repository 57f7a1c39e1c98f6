"""The verdicts on the paper's statements."""

from dataclasses import replace

from support import cli, sql

from cascadefree.pipeline.paper import STATEMENTS
from cascadefree.pipeline.paper.statement import Case

COUNTEREXAMPLES = {
    "equation-2": "gpk-0-0-2",
    "section-4-sides": "k = 3, N = 2",
    "abstract-sign": "k = 2, j = 1",
    "remark-4.4": "137, -202, 222, -202, 137",
    "lemma-5.1-indicator": "N = 3",
    "lemma-5.2-positive": "add-k4-n2-f3",
    "theorem-5.6-a-2": "add-k3-n2-f1",
    "theorem-5.6-c-2": "(1, 3, 9, 27)",
    "theorem-5.6-c-3": "as printed (1, 10, 80, 600), computed (1, 8, 60, 440)",
    "introduction-threshold": "add-k4-n2-f2 ",
    "table-3-k3": "computed 10",
}


def test_verdicts(small):
    rows = cli("statements", "--json").json()
    assert {tuple(row.values()) for row in rows} == set(
        sql(small, "SELECT * FROM paper_statements")
    )
    wrong = {row["statement"]: row for row in rows if row["verdict"] == "needs correcting"}
    assert wrong.keys() == COUNTEREXAMPLES.keys()
    for key, text in COUNTEREXAMPLES.items():
        assert text in wrong[key]["counterexample"]
        assert wrong[key]["correction"]


def test_equation_2_as_printed_overcounts():
    cases = {case.where: case for case in STATEMENTS["equation-2"].check()}
    assert (cases["gpk-2-1-3"].printed[:3], cases["gpk-2-1-3"].found[:3]) == (
        [1, 7, 40],
        [1, 6, 34],
    )


def test_verdicts_come_from_the_checks():
    def fails():
        yield Case("here", 1, 2)

    assert replace(STATEMENTS["table-1"], check=fails).run(1).verdict == "needs correcting"
    assert replace(STATEMENTS["equation-2"], correction_check=fails).run(1).correction is None
