"""Polynomials in N, against matrices that are counted digit by digit in each base."""

from itertools import combinations, product

import pytest
import sympy
from flint import fmpq_poly, fmpz_poly
from hypothesis import given
from hypothesis import strategies as st

from cascadefree.pipeline.maths.carries import any_base

BASES = range(2, 7)
SYSTEMS = [(k, f) for k in range(2, 6) for n in range(1, k) for f in combinations(range(1, k), n)]


def counted_matrix(k, base, forbidden):
    counts = [[0] * k for _ in range(k)]
    for total, carry in product(map(sum, product(range(base), repeat=k)), range(k)):
        counts[(total + carry) // base][carry] += 1
    allowed = [carry for carry in range(k) if carry not in forbidden]
    return sympy.Matrix(counts).extract(allowed, allowed)


def order_of(matrix):
    size = matrix.rows
    terms = [sum((matrix**length)[:, 0]) for length in range(2 * size)]
    return sympy.Matrix([terms[i : i + size] for i in range(size)]).rank()


@pytest.mark.parametrize(("k", "forbidden"), SYSTEMS)
def test_orders_and_factors_base_by_base(k, forbidden):
    matrices = {base: counted_matrix(k, base, forbidden) for base in BASES}
    orders = {base: order_of(matrix) for base, matrix in matrices.items()}
    formula = any_base.formula(k, forbidden)
    assert formula.recurrence_order == max(orders.values())
    assert formula.order_drops == [base for base in BASES if orders[base] < max(orders.values())]

    charpolys = {base: matrix.charpoly().as_expr() for base, matrix in matrices.items()}
    for part, _ in sympy.factor_list(charpolys[3])[1]:
        factor = fmpz_poly([int(c) for c in reversed(sympy.Poly(part).all_coeffs())])
        expected = [base for base in BASES if sympy.rem(charpolys[base], part) == 0]
        assert [b for b in any_base.bases_with_factor(k, forbidden, factor) if b < 7] == expected


@given(st.lists(st.integers(-6, 6), max_size=5), st.integers(1, 12))
def test_a_factored_polynomial_reads_back(coefficients, denominator):
    n = sympy.Symbol("N")
    text = any_base.factored(fmpq_poly(coefficients, denominator))
    expected = sum(sympy.Rational(c, denominator) * n**i for i, c in enumerate(coefficients))
    assert sympy.expand(sympy.sympify(text, {"N": n}) - expected) == 0
