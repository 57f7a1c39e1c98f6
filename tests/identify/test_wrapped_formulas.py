"""Formulas as other systems print or take them: formula_cases.toml, in all three readers."""

import tomllib
from pathlib import Path

import pytest
from support import cli, recur

from cascadefree.db.model.errors import InputError
from cascadefree.pipeline.readers.clue import read_clue
from cascadefree.pipeline.readers.rewording import reworded

CASES = tomllib.loads(Path(__file__).with_name("formula_cases.toml").read_text("utf-8"))
TERMS = recur([1, 4], [4, -2], 60)


@pytest.mark.parametrize("text", CASES["terms"])
def test_a_formula_is_found_in_its_wrapper(text):
    assert read_clue(text, "text").given.terms[:60] == TERMS
    assert reworded(text).query.startswith(",".join(map(str, TERMS)))


@pytest.mark.parametrize("text", CASES["signature"])
def test_a_recurrence_alone_is_a_signature(text):
    assert read_clue(text, "text").signature == [4, -2]
    assert reworded(text).query == "signature:4,-2"


@pytest.mark.parametrize(("text", "note"), CASES["noted"])
def test_a_doubtful_reading_is_noted(text, note):
    assert note in " ".join(read_clue(text, "text").given.notes)
    assert note in " ".join(reworded(text).notes)


@pytest.mark.parametrize(("text", "cause"), CASES["refused"])
def test_a_refusal_names_its_cause(text, cause):
    for read in (lambda text: reworded(text), lambda text: read_clue(text, "text")):
        with pytest.raises(InputError) as refusal:
            read(text)
        assert cause in str(refusal.value)


def test_first_terms_do_not_outweigh_their_recurrence():
    result = cli("identify", "rsolve(u(n+3) - 4*u(n+2) + 5*u(n+1) - 2*u(n), u(n), [1, 3, 8])")
    assert "1, 3, 8, 19, 42" in result.out
    assert "signature (4, -5, 2)" in result.out
    question = read_clue("a(n) = a(n-1) + a(n-5)\n[1, 2, 3, 4, 5]", "text")
    assert question.given.terms[:7] == [1, 2, 3, 4, 5, 6, 8]


def test_a_closed_form_may_be_the_title_of_terms():
    assert read_clue("a(n) = 3^n\n1, 3, 9, 27", "text").given.terms == [1, 3, 9, 27]


def test_the_site_reads_each_case_as_the_command_does(small, page):
    def read(text):
        try:
            query, notes = reworded(text)
        except InputError as error:
            return str(error)
        return {"query": query, "notes": list(notes)}

    texts = CASES["terms"] + CASES["signature"]
    texts += [text for text, _ in CASES["noted"] + CASES["refused"]]
    page.goto((small / "site" / "search.html").as_uri())
    readings = page.evaluate(
        """texts => texts.map(text => {
            try { return cascadefree.reworded(text); } catch (error) { return error.message; }
        })""",
        texts,
    )
    assert dict(zip(texts, readings, strict=True)) == {text: read(text) for text in texts}


def test_search_remarks_on_a_characteristic_polynomial(small):
    assert "signature (5,-3)" in cli("search", "x^2 - 5*x + 3", "--out", small).err


def test_the_site_remarks_on_it_too(small, page):
    page.goto((small / "site/search.html").as_uri() + "#q=x^2-5x%2B3")
    assert "signature (5,-3)" in page.inner_text("#results[data-state=done]")
