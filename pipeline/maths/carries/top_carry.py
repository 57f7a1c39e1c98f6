"""Addition with only the largest carry forbidden, F = {k − 1}, from the Holte spectrum alone."""

from itertools import pairwise
from math import comb, factorial, prod

from flint import fmpz, fmpz_poly

from ..algebra.decimals import root_between
from .holte import X


def stirling_lagrange(k: int, base: int) -> fmpz_poly:
    """The characteristic polynomial, interpolated at the powers of the base.

    >>> stirling_lagrange(4, 2).coeffs()
    [-280, 165, -25, 1]
    """
    whole = prod((X - base ** (k - j) for j in range(k)), start=X**0)
    parts = (abs(fmpz.stirling_s1(k, k - j)) * (whole // (X - base ** (k - j))) for j in range(k))
    return sum(parts, fmpz_poly()) // factorial(k)


def determinant(k: int, base: int) -> int:
    return base ** comb(k, 2) * prod(i * base + 1 for i in range(1, k)) // factorial(k)


def interlacing_roots(charpoly: fmpz_poly, k: int, base: int) -> list[str]:
    """One root, largest first, from each gap N^(j+1) > λ > Nʲ over which the sign changes.

    The eigenvalues interlace the powers just if there are k − 1 of these.
    """
    return [
        root_between(charpoly, low, high)
        for high, low in pairwise(base**j for j in range(k, 0, -1))
        if charpoly(low) * charpoly(high) < 0
    ]
