"""Closed forms with integer roots: the printed text is evaluated, exactly, against the terms."""

import re
from fractions import Fraction

import pytest
from support import cli, recur, sql, succeed

from cascadefree.db.formats.sum_of_powers import sum_of_powers
from cascadefree.db.model.integers import split

ONE_CARRY = "x + y in base 10 where carries = 1, no overflow"


def value(formula, length):
    exact = re.sub("[0-9]+", r"F(\g<0>)", formula).replace("^", "**")
    return eval(exact, {"F": Fraction, "L": length, "n": length})


def test_one_decimal_carry_everywhere():
    expected = "a(L) = 2025*(L - 1)*55^(L - 2) for L ≥ 1"
    assert expected in succeed("count", ONE_CARRY)
    assert expected in succeed("show", ONE_CARRY)
    in_n = "a(n) = 2025*(n - 1)*55^(n - 2) for n >= 1."
    assert in_n in succeed("export", ONE_CARRY, "--format", "internal")


@pytest.mark.parametrize(
    "question",
    [
        "x + y in base 10 where carries = 4",
        "carries of x + y + z in base 3",
        "3x in base 2 where no overflow",
        "x in base 2 where x < 5",
        "x + (2025) in base 10 where no carry",
        "x - y in base 2^64 where x >= y, no leading zeros",
    ],
)
def test_the_printed_form_against_each_length(question):
    formula, start = re.search(
        r"closed form +a\(L\) = (.*) for L ≥ (.*)", succeed("count", question)
    ).groups()
    for length in range(max(0, int(start) - 1), int(start) + 8):
        counted = int(cli("count", question, "--length", length, "--json").json()["count"])
        assert (value(formula, length) == counted) == (length >= int(start)), length


def test_every_form_of_the_default_catalogue(default):
    query = "SELECT DISTINCT gf_numerator, gf_denominator, terms, signature FROM catalog"
    orders = set()
    for numerator, denominator, terms, signature in sql(default, query):
        if powers := sum_of_powers(numerator, denominator):
            longer = recur(split(terms), split(signature), 24)
            assert [value(powers.formula, n) for n in range(powers.start, 24)] == longer[
                powers.start :
            ]
            orders.add(denominator.count(","))
    assert orders >= {1, 2, 3, 4}


def test_other_roots_give_none():
    assert cli("show", "gpk-1-1-1", "--json").json()["sum_of_powers"] is None
    # (1 − z)(1 − 3z + z²) has one integer root of three.
    assert sum_of_powers("1", "1,-4,4,-1") is None
