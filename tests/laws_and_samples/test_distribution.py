"""The laws of ripples and carries, against real additions and published values."""

from collections import Counter
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import EXAMPLES, cli, column_kinds, longest, succeed

from cascadefree.pipeline.api import analyse, distribution
from cascadefree.pipeline.maths.carries import ripples

PATTERNS = {"ripple": "GP*", "propagate": "P+"}


def tally(values, length):
    counted = Counter(values)
    return tuple(counted[value] for value in range(length + 1))


@pytest.mark.parametrize("statistic", PATTERNS)
@pytest.mark.parametrize(("base", "length"), [(2, 6), (3, 4), (10, 2), (2, 0)])
def test_adding_real_numbers(base, length, statistic):
    pairs = product(range(base**length), repeat=2)
    counts = tally(
        (longest(PATTERNS[statistic], column_kinds(*pair, base, length)) for pair in pairs), length
    )
    for name in (f"adding in base {base}", f"add-k2-n{base}", f"add-k2-n{base}-f1"):
        assert distribution(name, statistic, length).counts == counts


@given(
    st.tuples(*[st.integers(0, 2)] * 3).filter(lambda t: sum(t) > 1),
    st.sampled_from(list(PATTERNS)),
)
def test_any_triple(triple, statistic):
    words = map("".join, product("G" * triple[0] + "P" * triple[1] + "K" * triple[2], repeat=4))
    values = [longest(PATTERNS[statistic], word) for word in words]
    law = distribution("gpk-{}-{}-{}".format(*triple), statistic, 4)
    mean = Fraction(sum(values), len(values))
    assert (law.counts, law.mean) == (tally(values, 4), mean)
    assert law.variance == sum((value - mean) ** 2 for value in values) / len(values)


@pytest.mark.parametrize(
    ("name", "summands", "times", "base", "length"),
    [
        ("add-k3-n2", 3, 1, 2, 4),
        ("ripple-1-2-1-m3", 2, 1, 2, 5),
        ("mul-k7-n10-f2", 1, 7, 10, 3),
        ("doubling in base 5", 1, 2, 5, 4),
        (EXAMPLES / "tripling.toml", 1, 3, 2, 9),
    ],
)
def test_carries_of_real_numbers(name, summands, times, base, length):
    places = [base**place for place in range(1, length + 1)]
    carries = (
        sum(times * sum(x % place for x in numbers) >= place for place in places)
        for numbers in product(range(base**length), repeat=summands)
    )
    assert distribution(name, "carries", length).counts == tally(carries, length)


@pytest.mark.parametrize("bound", [1, 2, 3])
def test_every_triple_is_found_from_its_sum_and_product_even_with_no_kill_digit(bound):
    for alphabet in range(2, 13):
        every = [t for t in product(range(alphabet + 1), repeat=3) if sum(t) == alphabet]
        for weight in range(1, 100):
            fitting = [(g, t, r) for g, t, r in every if g * t**bound == weight]
            assert ripples.triples(alphabet, weight, bound) == fitting


def test_many_carries_have_the_moments_of_the_two_state_chain():
    law = distribution("gpk-2-3-1", "carries", 333)
    last = cli("dispersion", "gpk-2-3-1", "--length", 333, "--json").json()["first_values"][-1]
    assert (sum(law.counts), law.variance / law.mean) == (6**333, Fraction(last))


def test_published_values():
    # A192054 of the OEIS, https://creativecommons.org/licenses/by-sa/4.0/, after Pippenger (2002).
    totals = {1: 1, 2: 9, 3: 57, 10: 2629495, 28: 294610539143446735}
    assert {n: distribution("gpk-1-2-1", "ripple", n).mean * 4**n for n in totals} == totals
    # Burks, Goldstine and von Neumann (1946) give 4.62.
    assert round(distribution("gpk-1-2-1", "ripple", 40).mean, 2) == Fraction("4.62")
    counts = (503284375, 7757465625, 1604250000, 126000000, 8550000, 450000)
    assert distribution("adding in base 10", "ripple", 5).counts == counts


@pytest.mark.parametrize(
    ("confidence", "bounds"), [("0.99", [11, 12, 13]), ("99.99%", [17, 19, 20])]
)
def test_verma_brisk_and_iennes_bounds(confidence, bounds):
    """Their table has 18 at L = 128 and 0.9999, which reaches 0.99989 only."""
    assert [
        distribution("gpk-1-2-1", "propagate", n, confidence).bound for n in (64, 128, 256)
    ] == bounds


@pytest.mark.parametrize(("bits", "bound", "error"), [(12, 1, "15/512"), (16, 2, "15/8192")])
def test_the_error_rates_of_shafique_and_others_adders(bits, bound, error):
    right = analyse(f"ripple-120-16-120-m{bound}").terms[bits // 4 - 1]
    assert 1 - Fraction(right, 4 ** (bits - 4)) == Fraction(error)


def test_a_confidence_is_exact():
    bounds = [
        distribution("gpk-1-2-1", "ripple", 3, p).bound
        for p in (0, "3/4", "0.75" + "0" * 30 + "1", 1, None)
    ]
    assert bounds == [0, 1, 2, 3, None]


def test_the_three_forms():
    command = ("distribution", "--base", 2, "--length", 3, "--confidence", 0.9)
    assert cli(*command, "--json").json() == {
        "counts": ["27", "21", "12", "4"],
        "mean": "57/64",
        "variance": "3471/4096",
        "bound": 2,
    }
    assert succeed(*command, "--csv").splitlines()[:2] == [
        "value,count,probability,tail",
        "0,27,0.421875,0.578125",
    ]
    assert succeed(*command).splitlines()[-1].split() == ["3", "0.0625", "0", "█" * 6]
    last = succeed("distribution", "--base", 2, "--length", 2000, "--csv").splitlines()[-1]
    # 2⁻²⁰⁰¹, which is below any float.
    assert last.split(",")[2] == "4.35490490810861e-603"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--length 4", "name one operation"),
        ("gpk-1-1-1 --base 2 --length 4", "name one operation"),
        ("add-k3-n2 --statistic ripple --length 4", "no ripples"),
        ("adding in base 1 --length 4", "the base must be"),
        ("--base 2 --length 10001", "the length must be"),
        ("--base 1000000 --length 10000", "digits; the limit is"),
        ("add-k64-n2 --statistic carries --length 2000", "limit on work"),
        ("--base 2 --length 4 --confidence 99", "is not from 0 to 1"),
        ("--base 2 --length 4 --confidence 1/0", "is not from 0 to 1"),
        ("--base 2 --length 4 --json --csv", "not both"),
    ],
)
def test_refusals(arguments, message):
    assert message in cli("distribution", *arguments.split()).refusal()
