"""Invariant factors, and the matrices that conjugate."""

from itertools import product

import sympy
from flint import fmpz_mat
from hypothesis import given
from hypothesis import strategies as st
from sympy.matrices.normalforms import invariant_factors as smith_factors

from cascadefree.pipeline.maths.algebra.similarity import (
    conjugator,
    invariant_factors,
    plain_conjugator,
)


@st.composite
def matrices(draw):
    size = draw(st.integers(1, 5))
    row = st.lists(st.sampled_from([0, 0, 0, 0, 1, 2]), min_size=size, max_size=size)
    return draw(st.lists(row, min_size=size, max_size=size))


@given(matrices())
def test_invariant_factors_agree_with_sympys_smith_form(rows):
    x = sympy.Symbol("x")
    smith = smith_factors(x * sympy.eye(len(rows)) - sympy.Matrix(rows), domain=sympy.QQ[x])
    expected = [sympy.Poly(f, x).monic().all_coeffs() for f in smith if sympy.degree(f, x) > 0]
    assert [list(map(int, f.coeffs()[::-1])) for f in invariant_factors(fmpz_mat(rows))] == expected


@given(matrices(), st.randoms(use_true_random=False))
def test_any_conjugate_is_found(rows, random):
    size = len(rows)
    shear = sympy.Matrix(size, size, lambda i, j: random.randint(-3, 3) if i < j else int(i == j))
    change = shear * shear.T
    other = change * sympy.Matrix(rows) * change.inv()
    found = conjugator(fmpz_mat(rows), fmpz_mat(size, size, list(map(int, other))))
    s = sympy.Matrix(size, size, list(map(int, found.entries())))
    assert s * sympy.Matrix(rows) * s.inv() == other


@given(st.randoms(use_true_random=False), st.integers(2, 9), st.integers(1, 3))
def test_a_machine_with_its_states_in_another_order(random, size, digits):
    rows = [[0] * size for _ in range(size)]
    for source, _ in product(range(size), range(digits)):
        rows[random.randrange(size)][source] += 1
    order = random.sample(range(size), size)
    other = [[rows[i][j] for j in order] for i in order]
    s = sympy.Matrix(plain_conjugator(fmpz_mat(rows), fmpz_mat(other)).tolist()).applyfunc(int)
    assert (s * s.T, s * sympy.Matrix(rows) * s.T) == (sympy.eye(size), sympy.Matrix(other))


def test_matrices_that_are_not_similar_have_no_conjugator():
    scalar, block = fmpz_mat([[4, 0], [0, 4]]), fmpz_mat([[4, 1], [0, 4]])
    assert conjugator(scalar, block) is plain_conjugator(scalar, block) is None
