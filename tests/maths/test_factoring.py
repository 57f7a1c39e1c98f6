"""The quick test of irreducibility, against SymPy."""

from flint import fmpz_poly
from hypothesis import given
from hypothesis import strategies as st
from sympy import Poly, Symbol

from cascadefree.pipeline.maths.algebra.factoring import factor

MONIC = st.lists(st.integers(-50, 50), min_size=1, max_size=8).map(lambda c: fmpz_poly([*c, 1]))


@given(MONIC, st.one_of(MONIC, st.just(fmpz_poly([1]))), st.integers(1, 2))
def test_expecting_no_factor_hides_none(first, second, times):
    product = first * second**times
    expected = Poly(list(map(int, product.coeffs()[::-1])), Symbol("x")).factor_list()[1]
    found = factor(product, likely_irreducible=True)
    assert sorted((part.coeffs()[::-1], n) for part, n in found) == sorted(
        (list(map(int, part.all_coeffs())), n) for part, n in expected
    )
