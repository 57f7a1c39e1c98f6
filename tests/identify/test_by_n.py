"""From terms to sequences by n. Expected terms come from binomial coefficients and digits."""

from fractions import Fraction
from itertools import accumulate
from math import comb

import pytest
from support import cli, commas, succeed

from cascadefree.pipeline.api import identify

GOULD = [2 ** n.bit_count() for n in range(10_000)]
FIBBINARY = [n for n in range(40_000) if not n & 2 * n]
STERN = [sum(comb(n - 1 - k, k) % 2 for k in range(n)) for n in range(40)]
NINES = [str(n).count("9") for n in range(120)]
QUESTIONS = {
    "gould": "x + y in base 2 where x + y = n, carries = 0",
    "stern": "x + y in base 2 where x + 2y = n, carries = 0",
    "fibbinary": "n + (2n) in base 2 where carries = 0",
    "twice fibbinary": "n + (2n + 1) in base 2 where carries = 0",
    "powers": "n + n in base 2 where carries = 1",
    "finite": "n + n in base 2 where n < 6",
    "ruler": "carries of n + 1 in base 2",
    "nines": "carries of n + 1 in base 10",
    "elevens": "carries of n + 1 in base 11",
}


@pytest.fixture(scope="module")
def shelf(built_once):
    asked = [word for question in QUESTIONS.values() for word in ("--question", question)]
    return built_once("by-n-to-identify", lambda out: succeed("compute", *asked, "--out", out))


def found(terms, folder):
    names = {question: name for name, question in QUESTIONS.items()}
    return [
        (names[match.question], match.form, match.shift, match.factor, match.terms_agreed)
        for match in identify(terms, folder).matches_by_n
    ]


@pytest.mark.parametrize(
    ("terms", "first"),
    [
        (GOULD[:10_000], ("gould", "terms", 0, 1, 10_000)),
        (GOULD[999:1100], ("gould", "terms", -999, 1, 101)),
        ([-(10**500) * a for a in GOULD[:20]], ("gould", "terms", 0, -(10**500), 20)),
        ([a // 2 for a in GOULD[1:40]], ("gould", "terms", -1, Fraction(1, 2), 39)),
        ([7, *GOULD[:20]], ("gould", "terms", 1, 1, 20)),
        ([0, 0, 0, *GOULD[:20]], ("gould", "terms", 3, 1, 20)),
        ([0] * 2000 + GOULD[:20], ("gould", "terms", 2000, 1, 20)),
        (STERN, ("stern", "terms", 1, 1, 39)),
        (FIBBINARY[990:1020], ("fibbinary", "holds_for", -990, 1, 30)),
        ([3 * n for n in FIBBINARY[:20]], ("fibbinary", "holds_for", 0, 3, 20)),
        ([int(not n & 2 * n) for n in range(50)], ("fibbinary", "terms", 0, 1, 50)),
        ([2**n for n in range(70, 80)], ("powers", "holds_for", -70, 1, 10)),
        ([0, 1, 2, 3, 4, 5], ("finite", "holds_for", 0, 1, 6)),
    ],
)
def test_terms_and_lists_are_found_with_a_shift_and_a_factor(shelf, terms, first):
    assert found(terms, shelf)[0] == first


@pytest.mark.parametrize(
    "terms",
    [
        [*GOULD[:2999], 3],
        [*GOULD[:150], 3, *GOULD[151:300]],
        [7, 7, *GOULD[:20]],
        [0, *GOULD[1:20]],
        [0, 1, 2, 3, 4, 5, 6],
        NINES,
        "x^9/(1 - x^10)",
    ],
)
def test_every_term_must_agree(shelf, terms):
    assert found(terms, shelf) == []


@pytest.mark.parametrize(
    ("terms", "little"), [(GOULD[:4], True), (GOULD[:16], False), (NINES[:80], True)]
)
def test_a_short_agreement_is_said_to_prove_little(shelf, terms, little):
    assert identify(terms, shelf).matches_by_n[0].proves_little == little
    assert ("to prove much" in cli("identify", commas(terms), "--out", shelf).out) == little


def test_so_many_more_terms_rule_a_rival_out_in_every_place(shelf):
    ruler = [((n + 1) & -(n + 1)).bit_length() - 1 for n in range(100)]
    first, *rivals = identify(ruler[:3], shelf).matches_by_n
    assert first.question == QUESTIONS["ruler"]
    assert len(rivals) >= 3
    for rival in rivals:
        for more in (rival.terms_to_part - 1, rival.terms_to_part):
            left = identify(ruler[: 3 + more], shelf).matches_by_n
            fits = any((m.sequence_id, m.form) == (rival.sequence_id, rival.form) for m in left)
            assert fits == (more < rival.terms_to_part)


def test_rivals_that_never_part_are_said_not_to(shelf):
    text = cli("identify", commas(FIBBINARY[:20]), "--out", shelf).out
    assert "2 sequences by n fit" in text
    assert "do not part within 1,000 more terms" in text


def test_the_default_shelf_needs_no_catalogue():
    rows = list(accumulate(sum(comb(n, k) % 3 > 0 for k in range(n + 1)) for n in range(18)))
    answer = cli("identify", commas(rows), "--json").json()
    match = answer["matches_by_n"][0]
    assert (match["a_numbers"], match["shift"], match["factor"]) == (["A006048"], -1, "1")
    assert (match["stored"], answer["matches"]) == (False, [])
    text = cli("identify", commas(rows)).out
    assert "A006048" in text
    assert "more term" not in text
    assert "No system" not in text


def test_terms_with_no_recurrence_are_not_asked_for_for_ever(shelf):
    primes = [n for n in range(2, 100) if all(n % d for d in range(2, n))]
    assert "more term" in cli("identify", commas(primes[:6]), "--out", shelf).out
    assert "more term" not in cli("identify", commas(primes), "--out", shelf).out
