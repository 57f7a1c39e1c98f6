"""`site --query` and compare.html take a question."""

import shutil
from urllib.parse import urlencode

import pytest
from support import cli, succeed

from cascadefree.pipeline.api import compare

FITS = "x + y in base 10 where no overflow"


@pytest.mark.parametrize(
    ("question", "kind", "terms"),
    [
        ("a + b in base 2 where no carry", "cf", "1, 3, 9, 27"),
        ("a + b in base 2 where no carry, a + b = n", "cn", "1, 2, 2, 4, 2, 4, 4, 8"),
    ],
)
def test_a_question_publishes_its_sequence(site_by_n, tmp_path, question, kind, terms):
    shutil.copy(site_by_n / "cascadefree.sqlite", tmp_path)
    succeed("site", "--query", question, "--jobs", 1, "--out", tmp_path)
    [entry] = (tmp_path / "site" / "sequence").iterdir()
    assert entry.name.startswith(kind)
    assert terms in entry.read_text("utf-8")


def test_a_question_that_is_not_stored_publishes_nothing(copy):
    told = cli("site", "--query", "x + y in base 77 where carries = 1", "--out", copy).refusal()
    assert "compute --question" in told
    assert not (copy / "site").exists()


def compared(page, small, a, b):
    page.goto(f"{(small / 'site' / 'compare.html').as_uri()}?{urlencode({'a': a, 'b': b})}")
    return page.inner_text('#results[data-state="done"]')


@pytest.mark.parametrize(
    ("a", "b", "said"),
    [
        # 40² pairs of digits, of which 40·41/2 have no carry.
        ("gpk-40-1-1", "x + y in base 40 where no carry", "a(1) is 42 for A and 820 for B"),
        # They part when 30 carries first fit: all 4³⁰ pairs, less the 3²⁹ that always carry.
        (
            "x + y in base 2 where carries < 30",
            "x + y in base 2",
            f"a(30) is {4**30 - 3**29} for A and {4**30} for B",
        ),
        ("x - y in base 2 where no borrow", "add-k2-n2-f1", "Same sequence\nyes"),
        ("carries of x + y in base 2", "x + y in base 2 where x < 0", "does not apply"),
        ("x + y in base 2 where x < n", FITS, "has no sequence by length"),
        (FITS, "x + y in base 2000", "past what the browser works out. Run cascadefree compare"),
        (FITS, "question-000000000000", "does not hold that label"),
        (FITS, "gpk-1", "gpk-1 is no system"),
    ],
)
def test_what_is_said_of_a_question(page, small, a, b, said):
    assert said in compared(page, small, a, b)
    assert page.locator('[data-relation="shadow"]').count() == 0


@pytest.mark.parametrize("other", [FITS, "gpk-1-1-1"])
def test_a_stored_question_has_its_classes(page, small, other):
    compared(page, small, "u + v in base 10 where no overflow", other)
    found = compare(FITS, other)
    verdicts = found.same_sequence, found.shadow.equivalent, found.chain.equivalent
    expected = ["yes" if verdict else "no" for verdict in verdicts]
    assert page.locator("[data-relation]").all_inner_texts() == expected
