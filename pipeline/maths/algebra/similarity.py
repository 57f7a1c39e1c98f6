"""Similarity of matrices, decided by invariant factors and so right for any spectrum."""

import random

from flint import fmpq_mat, fmpq_poly, fmpz_mat, fmpz_poly

from .factoring import Factors, factor
from .renumbering import renumbering


def _evaluate(polynomial: fmpz_poly, matrix: fmpz_mat) -> fmpz_mat:
    size = matrix.nrows()
    value = fmpz_mat(size, size)
    for coefficient in reversed(polynomial.coeffs()):
        value = value * matrix
        for i in range(size):
            value[i, i] += coefficient
    return value


def invariant_factors(matrix: fmpz_mat, factors: Factors | None = None) -> list[fmpz_poly]:
    """The invariant factors of λI − M other than 1, each dividing the next.

    >>> invariant_factors(fmpz_mat([[4, 0], [0, 4]]))
    [x + (-4), x + (-4)]
    """
    size = matrix.nrows()
    largest_first = [fmpz_poly([1])] * size
    for prime, multiplicity in factors or factor(matrix.charpoly()):
        if multiplicity == 1:
            largest_first[0] *= prime
            continue
        # The kernel of prime(M)^j grows by one degree's worth for each block of size j or more.
        step = power = _evaluate(prime, matrix)
        counted = 0
        while counted < multiplicity:
            blocks = (size - power.rank()) // prime.degree() - counted
            for position in range(blocks):
                largest_first[position] *= prime
            counted += blocks
            power = power * step
    return [polynomial for polynomial in reversed(largest_first) if polynomial.degree() > 0]


def stochastic_invariant_factors(counts: fmpz_mat, alphabet: int) -> list[fmpz_poly]:
    """Those of counts/alphabet, each scaled to whole coefficients with no common divisor."""
    stretched = [f(fmpz_poly([0, alphabet])) for f in invariant_factors(counts)]
    return [(fmpq_poly(f) / f.leading_coefficient()).numer() for f in stretched]


def _frobenius_basis(matrix: fmpz_mat, factors: list[fmpz_poly]) -> fmpz_mat:
    """Columns in which the matrix is the direct sum of its invariant factors' companions."""
    size = matrix.nrows()
    kernels = [_evaluate(polynomial, matrix).nullspace() for polynomial in factors]
    # Almost every choice of one vector from each kernel works; the rank tells.
    choices = random.Random(0)
    spread = 1
    while True:
        columns = []
        for polynomial, (kernel, _) in zip(factors, kernels, strict=True):
            vector = kernel * fmpz_mat(size, 1, [choices.randint(0, spread) for _ in range(size)])
            for _ in range(polynomial.degree()):
                columns.append(vector.entries())
                vector = matrix * vector
        basis = fmpz_mat(columns).transpose()
        if basis.rank() == size:
            return basis
        spread += 1


def plain_conjugator(first: fmpz_mat, second: fmpz_mat) -> fmpz_mat | None:
    """A checked witness that only reorders the states: not at all, in reverse, or in any way."""
    identity = first**0
    for plain in (identity, fmpz_mat(identity.tolist()[::-1])):
        if plain * first == second * plain:
            return plain
    found = renumbering(first, second)
    return found if found is not None and found * first == second * found else None


def conjugator_digits(matrix: fmpz_mat) -> int:
    """About how many digits a general witness has. Its entries are minors of matrix powers."""
    size = matrix.nrows()
    column_sums = fmpz_mat(1, size, [1] * size) * matrix
    return size**4 * max(column_sums.entries()).bit_length() * 3 // 20


def conjugator(first: fmpz_mat, second: fmpz_mat) -> fmpz_mat | None:
    """An invertible integer matrix S with second = S·first·S⁻¹, checked; None if there is none."""
    factors = invariant_factors(first)
    if factors != invariant_factors(second):
        return None
    rational = _frobenius_basis(second, factors) * fmpq_mat(_frobenius_basis(first, factors)).inv()
    whole = rational.numer_denom()[0]
    whole = whole / fmpz_poly(whole.entries()).content()
    if whole * first != second * whole or whole.rank() < whole.nrows():
        raise ArithmeticError("the change of basis failed its check")
    return whole
