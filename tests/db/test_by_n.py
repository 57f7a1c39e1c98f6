"""Sequences by n in the default catalogue: their view, links, sums and classical meanings."""

import re
from math import comb, factorial

import pytest
from support import cli, commas, content, sql, succeed

from cascadefree.db.catalog import reading
from cascadefree.db.formats.meanings import classical

GOULD = "x + y in base 2 where x + y = n, no carry"
TERMS = 30


@pytest.fixture(scope="module")
def entries(default):
    with reading(default) as catalog:
        return catalog.entries_by_n()


def test_the_view(default):
    query = "SELECT base, rank, terms, holds_for FROM by_n WHERE question = ?"
    gould = commas(2 ** n.bit_count() for n in range(100))
    assert sql(default, query, "x + y in base 2 where x + y = n, carries = 0") == [
        (2, 1, gould, None)
    ]
    ((_, _, _, listed),) = sql(default, query, "n + (2n) in base 2 where carries = 0")
    assert listed == commas([n for n in range(600) if not n & 2 * n][:100])
    assert sql(default, "SELECT count(*) FROM by_n") == [(205,)]
    assert sql(default, "SELECT count(*) FROM by_n_oeis_links") == [(103,)]
    assert not sql(default, "SELECT 1 FROM catalog JOIN by_n USING (label)")


def test_the_sums_are_the_papers_sequences(default):
    query = "SELECT c.label FROM by_n AS b JOIN catalog AS c ON c.sequence_id = b.sums_id "
    for question, label in (
        ("x + y in base 2 where x + y = n, carries = 0", "add-k2-n2-f1"),
        ("n + n in base 3 where ripple <= 1", "gpk-1-1-1"),
    ):
        assert (label,) in sql(default, query + "WHERE b.question = ?", question)


def exponent(base, number):
    return 0 if number % base else 1 + exponent(base, number // base)


def worked_out(meaning, base, n):
    """What the sentence says, from the numbers that it names."""
    if "n + 1" in meaning:
        return exponent(base, n + 1)
    rows = range(n) if "first n rows" in meaning else [n]
    numbers = [comb(row, k) for row in rows for k in range(row + 1)]
    if "pyramid" in meaning:
        numbers = [comb(n, k) * comb(k, j) for k in range(n + 1) for j in range(k + 1)]
    elif "diagonal" in meaning:
        numbers = [comb(n - k, k) for k in range(n // 2 + 1)]
    elif "central" in meaning or "n!" in meaning:
        numbers = [comb(2 * n, n) if "central" in meaning else factorial(n)]
    exponents = [exponent(base, number) for number in numbers]
    if "exponent" in meaning:
        return sum(exponents)
    if times := re.search("exactly (once|twice)", meaning):
        return exponents.count(1 if times[1] == "once" else 2)
    power = 2 if "²" in meaning else 1
    return sum((each >= power) != ("does not" in meaning) for each in exponents)


def test_each_meaning_gives_the_terms(entries):
    checked = set()
    for entry in entries:
        for meaning in classical(entry).meanings:
            if "cascade-free" not in meaning:
                expected = [worked_out(meaning, entry.sequence.base, n) for n in range(TERMS)]
                assert entry.sequence.terms.startswith(commas(expected)), meaning
                checked.add(re.sub("[0-9]+", "", meaning))
    assert len(checked) == 21


def test_each_name_is_linked_to_the_entry_of_that_name(entries):
    named = {
        name: {link.a_number for link in entry.links}
        for entry in entries
        for name in classical(entry).names
    }
    expected = {
        "Gould": "A001316",
        "Stern": "A002487",
        "ruler": "A007814",
        "weight": "A000120",
        "Stanley": "A005836",
        "Moser": "A000695",
        "Fibbinary": "A003714",
        "Mersenne": "A126646",
    }
    assert len(named) == len(expected)
    for word, a_number in expected.items():
        assert any(word in name and a_number in links for name, links in named.items()), word


def test_storing_twice_and_from_a_grid_file(tmp_path):
    assert "By n: added 1 question" in succeed("compute", "--question", GOULD)
    before = content(tmp_path / "out")
    (tmp_path / "grid.toml").write_text('question = ["a+b in base 2 where no carry, n = a+b"]')
    assert "By n: added 0 questions" in succeed("compute", "--grid", "grid.toml")
    assert content(tmp_path / "out") == before
    assert cli("count", GOULD, "--json").json()["oeis_links"][0]["a_number"] == "A001316"


@pytest.mark.parametrize(
    ("question", "message"),
    [
        ("x - y in base 2 where x - y = n", "is infinite for some n"),
        ("n + n in base 2 where no overflow", "needs a length"),
        ("n + n in base 1000 where no carry", "too large for rules"),
        ("x - y in base 10 where x <= n, y <= n, borrows >= 40", "limit on work"),
        ("n + n in base 2 where n < 0", "is 0 for every n"),
    ],
)
def test_what_cannot_be_stored_is_refused_before_anything_is(tmp_path, question, message):
    assert message in cli("compute", "--label", "gpk-1-1-1", "--question", question).refusal()
    assert not (tmp_path / "out").exists()


def test_a_short_agreement_makes_no_link(tmp_path):
    questions = ["carries of n + 1 in base 10", "x in base 2 where x < n, x < 3", GOULD]
    succeed("compute", *(f"--question={question}" for question in questions))
    gould = [2 ** n.bit_count() for n in range(40)]
    lines = {
        # The nines in n, which are these carries up to n = 89.
        "A900001": [str(n).count("9") for n in range(80)],
        "A900002": [min(n, 3) for n in range(80)],
        "A900003": [*gould[:39], 5],
        "A900004": gould[1:],
        "A900005": [7, *gould],
        # A shipped link, whose listed terms are too few for a new one.
        "A122840": [exponent(10, n + 1) for n in range(90)],
    }
    (tmp_path / "stripped").write_text("".join(f"{a} ,{commas(t)},\n" for a, t in lines.items()))
    succeed("link-oeis", "stripped")
    links = sql(tmp_path / "out", "SELECT a_number, shift, terms_compared FROM by_n_oeis_links")
    assert sorted(link for link in links if link[0] > "A1") == [
        ("A122840", 0, 90),
        ("A900004", -1, 39),
        ("A900005", 1, 40),
    ]
