"""The quick way to factor, against SymPy and against polynomials that are known."""

import pytest
import sympy
from flint import fmpz, fmpz_poly
from hypothesis import given, settings
from hypothesis import strategies as st

from cascadefree.pipeline.maths.algebra.factoring import factor_many
from cascadefree.pipeline.maths.algebra.irreducibility import is_proved_irreducible

X = fmpz_poly([0, 1])
# Multiples of the primes that are used make factors repeat modulo them.
coefficients = st.integers(-3, 3) | st.integers(-(10**30), 10**30) | st.sampled_from([17, 19 * 23])


def monics(most):
    return st.lists(coefficients, min_size=1, max_size=most).map(lambda low: fmpz_poly([*low, 1]))


@settings(max_examples=1500)
@given(monics(8), monics(8))
def test_a_product_is_never_proved_irreducible(first, second):
    assert not is_proved_irreducible(first * second)
    assert not is_proved_irreducible(first * first)


@pytest.mark.parametrize("degree", range(4, 17))
def test_most_irreducible_polynomials_are_proved(degree):
    # By Eisenstein's criterion at 2.
    family = [X**degree + 2 * a * X**2 + 2 * b * X + 2 for a in range(1, 9) for b in range(1, 9)]
    assert sum(map(is_proved_irreducible, family)) > len(family) / 2


@given(st.lists(monics(5), min_size=1, max_size=3), st.lists(st.integers(-3, 3), max_size=3))
def test_the_factors_are_sympys(parts, guesses):
    whole = parts[0] * (X - 2) ** len(guesses)
    for part in parts[1:]:
        whole *= part
    listed = [int(c) for c in reversed(whole.coeffs())]
    theirs = sympy.Poly(listed, sympy.Symbol("x")).factor_list()[1]
    expected = sorted((part.degree(), part.all_coeffs(), times) for part, times in theirs)
    (ours,) = factor_many([whole], [[*map(fmpz, guesses), fmpz(2)]])
    assert [(part.degree(), part.coeffs()[::-1], times) for part, times in ours] == [
        (degree, list(map(int, numbers)), times) for degree, numbers, times in expected
    ]
