"""Counts against published values, against the labelled families, and in large bases."""

from fractions import Fraction
from itertools import product
from math import comb

import pytest
from support import cli, succeed

from cascadefree.pipeline.api import InputError, analyse, count
from cascadefree.pipeline.families import parse_label
from cascadefree.pipeline.families.carries import forbidden_sets
from cascadefree.pipeline.maths.carries import two_states
from cascadefree.pipeline.questions.walks import Walk


@pytest.mark.parametrize(
    ("question", "terms"),
    [
        # A007582, A001316, A006046 and A002487 of the OEIS, under CC BY-SA 4.0.
        ("x + y in base 2 where no overflow", (1, 3, 10, 36, 136, 528)),
        ("x + y in base 2 where x + y = n, no carry", (1, 2, 2, 4, 2, 4, 4, 8, 2)),
        ("x + y in base 2 where x + y < n, no carry", (0, 1, 3, 5, 9, 11, 15, 19, 27)),
        ("x + y in base 2 where x + 2y + 1 = n, no carry", (0, 1, 1, 2, 1, 3, 2, 3, 1, 4)),
    ],
)
def test_published_terms(question, terms):
    assert count(question, len(terms)).terms == terms


def test_published_counts():
    # AIME 1992, problem 6, and the example of Project Euler 148.
    consecutive = "x + y in base 10 where y = x + 1, 1000 <= x < 2000, no carry"
    assert count(consecutive, length=4).count == 156
    assert count("x + y in base 7 where x + y < n, no carry", at=100).count == 2361


@pytest.mark.parametrize("prime", [2, 3, 5])
def test_kummers_theorem(prime):
    """The carries of x + y are the factors of the prime in C(x + y, x)."""
    terms = count(f"x + y in base {prime} where x + y = n, carries = 1", 60).terms
    rows = ([comb(n, x) for x in range(n + 1)] for n in range(60))
    assert terms == tuple(sum(c % prime == 0 != c % prime**2 for c in row) for row in rows)


def test_a_huge_n():
    # In base 10, 55 of the columns have no carry.
    assert count("x + y in base 10 where x + y < n, no carry", at="10^1000").count == 55**1000


@pytest.mark.parametrize("n", [0, 1, 77, 255, 256])
def test_padding_n_with_zeros_changes_nothing(n):
    question = "x - y in base 2 where y <= x <= n, borrows <= 2, ripple != 2"
    counts = {count(question, at=n, length=length).count for length in (None, 9, 10, 40)}
    assert len(counts) == 1


def labels():
    for family, k, base in product(("add", "mul"), range(2, 6), (2, 3, 10, 10**9)):
        for forbidden in forbidden_sets(k):
            yield f"{family}-k{k}-n{base}-f{'.'.join(map(str, forbidden))}"
    yield from ("add-k16-n16-f15", "add-k24-n1000000-f3.7", "mul-k64-n1000000000-f63")
    for base, triple_in in product((2, 3, 10, 1001), (two_states.adding, two_states.doubling)):
        yield "gpk-{}-{}-{}".format(*triple_in(base))
        yield from ("ripple-{}-{}-{}-m{}".format(*triple_in(base), m) for m in (2, 7))


def test_a_label_and_its_question_have_one_sequence():
    for label in labels():
        operation, forbidden = parse_label(label)
        answer, system = count(operation.question(forbidden)), analyse(label)
        for key in ("terms", "signature", "gf_numerator", "gf_denominator", "sequence_id"):
            assert getattr(answer, key) == getattr(system, key), (label, key)


def test_a_large_base_counts_as_the_small_one_that_it_is_a_power_of():
    conditions = "where no overflow, x >= y, x + 3y != 2^70, x < 2y + 5"
    limbs = count(f"x + y in base 2^64 {conditions}", 4).terms
    assert limbs == tuple(
        count(f"x + y in base 2 {conditions}", length=64 * n).count for n in range(4)
    )


def test_powers_of_the_base_may_be_fractions():
    assert count("x in base 10 where x < 10^(L-5)", 8).terms == (1, 1, 1, 1, 1, 1, 10, 100)
    assert count("x in base 2^64 where x >= 2^(64L-1)", 3).terms == (0, 2**63, 2**127)


def test_a_long_recurrence():
    answer = count("x + y in base 2 where ripple <= 100", 1)
    assert answer.gf_denominator == (1, -4, *[0] * 99, 2**100)


def test_states_that_merge_only_after_many_rounds():
    # Of the L-digit x, ⌈10ᴸ/1234⌉ have 1234x < 10ᴸ.
    terms = count("1234x in base 10 where no overflow", 700).terms
    assert terms == tuple(-(-(10**length) // 1234) for length in range(700))


def test_conditions_that_nothing_or_everything_meets():
    nothing = cli("count", "x + y in base 3 where carries < 0", "--terms", 2, "--json").json()
    assert (nothing["terms"], nothing["sequence_id"]) == (["0", "0"], None)
    assert count("x + y in base 3 where carries >= 0, 1 < 2", 3).terms == (1, 9, 81)


def test_the_chain_is_holtes_matrix():
    # Burkardt's test matrix CARRY, for four decimal numbers.
    chain = count("a + b + c + d in base 10 where no carry").chain
    assert [row[0] for row in chain.matrix] == [715, 5280, 3795, 210]
    assert chain.stationary == tuple(Fraction(n, 24) for n in (1, 11, 11, 1))
    # Nakano and Sadahiro, arXiv 1306.2790.
    balanced = cli("count", "x + y in base 3 digits -1..1", "--json").json()["chain"]
    assert (balanced["carries"], balanced["stationary"]) == (
        ["-1", "0", "1"],
        ["1/8", "3/4", "1/8"],
    )
    assert count("1000x in base 10").chain is None


def test_the_text_begins_with_what_was_understood_and_names_what_is_stored(small):
    lines = succeed("count", "2x in base 3 where ripple < 2", "--out", small).splitlines()
    assert lines[0].startswith("Number of multiplications 2x of L-digit numbers in base 3 with")
    assert any(line.split()[:2] == ["OEIS", "A001906"] for line in lines)
    assert "long-run law         carry 0: 1/2, carry 1: 1/2" in succeed("count", "--base", "2^64")


def test_a_stored_sequence_is_described_only_if_in_other_words():
    stored = "x + y in base 10 where no overflow, carries = 1"
    succeed("compute", "--question", stored, "--jobs", 1)
    assert "same terms as" not in succeed("count", stored)
    other = succeed("count", "x - y in base 10 where x >= y, borrows = 1")
    assert "same terms as        Number of additions x + y" in other


def test_b_files():
    by_n = succeed("count", "x + y in base 2 where x + y = n, no carry", "--bfile").splitlines()
    assert by_n == [f"{n} {2 ** n.bit_count()}" for n in range(1001)]
    assert succeed("count", "-x in base 7", "--bfile", "--terms", 3) == "0 1\n1 7\n2 49\n"


@pytest.mark.parametrize(
    ("question", "options", "message"),
    [
        ("x - y in base 2 where x - y = n", "", "infinite for n = 0"),
        ("x + y in base 2 where x <= n", "--at 5", "infinite for n = 5"),
        ("x + y in base 2 where x + y = n, no overflow", "", "`no overflow` needs a length"),
        ("x + y in base 2 where x + y = n, x < 2^L", "", "a power with L needs a length"),
        ("x - y in base 2 where x + y = n, propagate < 3", "", "needs a length"),
        ("x + y in base 2", "--at 5", "has no n"),
        ("x in base 2 where x < n", "--at -1", "n must be 0 or more"),
        ("x in base 2 where x < n", "--at 1e9", "expected a whole number"),
        ("x + y in base 2", "--length 3 --terms 5", "not both"),
        ("x + y in base 2", "--length 3 --bfile", "one count"),
        ("x + y in base 2", "--base 3", "another base"),
        ("add-k3-n2-f2", "", '"x + y + z in base 2 where carry not in {2}"'),
        ("x + y in base 2 where ripple < 10^9", "", "over 100,000 states"),
        ("x + y in base 2 where carries = 1900", "", "over 2,000 terms in its recurrence"),
        ("x + y in base 10 where carries = 5000", "--length 10000", "limit on work"),
        ("x + 2y + 3z in base 2^64 where no carry", "", "classes of digit columns"),
        ("10^12x - y in base 2^64 where no overflow", "--length 2", "limit on work"),
    ],
)
def test_refusals(question, options, message):
    assert message in cli("count", question, *options.split()).refusal()


@pytest.mark.parametrize(
    ("question", "place"),
    [
        ("m - k in base 2 where k <= m <= n, borrows >= 1400", {"at": "10^999"}),
        ("x + y in base 10 where carries = 7000", {"length": 8000}),
    ],
)
def test_growing_work_is_foreseen(question, place, monkeypatch):
    columns, step = [], Walk._step
    monkeypatch.setattr(Walk, "_step", lambda *given: columns.append(step(*given)))
    with pytest.raises(InputError, match=r"limit on work; try a smaller length or n"):
        count(question, **place)
    assert len(columns) < 1000


def test_a_length_is_advised_only_where_it_works():
    advised = "x + y in base 2 where carries = 1900"
    assert "as with --length 3" in cli("count", advised).refusal()
    assert count(advised, length=3).count == 0
    refusal = cli("count", "x + 2y + 3z in base 2^64 where no carry").refusal()
    assert ("--length" in refusal, "a smaller base" in refusal) == (False, True)
