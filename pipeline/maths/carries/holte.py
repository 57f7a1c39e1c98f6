"""Holte's matrix for adding k numbers in base N, and its spectrum.

In the layout T[to][from] used here, T u_j = N⁻ʲ u_j and v_jᵀ T = N⁻ʲ v_jᵀ for the stochastic T.
"""

from functools import cache
from math import comb, factorial, prod
from typing import NamedTuple

from flint import fmpq, fmpq_poly, fmpz, fmpz_poly

X = fmpz_poly([0, 1])


def holte_counts(k: int, base: int) -> list[list[int]]:
    """T[to][from]: how many k-tuples of digits turn one carry into another.

    >>> holte_counts(2, 10)
    [[55, 45], [45, 55]]
    """
    at_most = [[comb(k - 1 - c + m * base, k) for c in range(k)] for m in range(k + 1)]
    signs = [(-1) ** q * comb(k + 1, q) for q in range(k)]
    return [
        [sum(signs[q] * at_most[to + 1 - q][c] for q in range(to + 1)) for c in range(k)]
        for to in range(k)
    ]


def eulerian_numbers(n: int) -> list[int]:
    """A(n, 0), …, A(n, n − 1)."""
    return [
        sum((-1) ** q * comb(n + 1, q) * (i + 1 - q) ** n for q in range(i + 1)) for i in range(n)
    ]


def stirling_weight(k: int, j: int) -> fmpq:
    """c(k, j) = |s(k, k − j)|/k!."""
    return fmpq(abs(fmpz.stirling_s1(k, k - j)), factorial(k))


class Mode(NamedTuple):
    """What belongs to the eigenvalue N⁻ʲ; `q` has its constant term first."""

    weight: fmpq
    u: list[fmpq]
    v: list[fmpq]
    q: list[fmpq]

    def deviation(self, k: int) -> fmpq:
        """k times the sum of |coefficients| of Q_j − (1 − x)ʲ, which bounds k·sup on [0, 1].

        >>> Mode(fmpq(1), [], [], [fmpq(1), fmpq(-3, 2), fmpq(2)]).deviation(4)  # 4·(0 + ½ + 1)
        6
        """
        limit = ((-1) ** i * comb(len(self.q) - 1, i) for i in range(len(self.q)))
        return k * sum((abs(a - b) for a, b in zip(self.q, limit, strict=True)), fmpq(0))


@cache
def spectrum(k: int) -> list[Mode]:
    """The biorthogonal eigenvectors for j = 0, …, k − 1: Holte's (1997), scaled to v_j[0] = 1."""
    rising = [prod((X - i + m for m in range(k)), start=X**0) for i in range(k)]
    modes = []
    for j in range(k):
        weight = stirling_weight(k, j)
        u = [weight * c for c in ((1 - X) ** j * fmpz_poly(eulerian_numbers(k - j))).coeffs()]
        v = [fmpq(polynomial[k - j], rising[0][k - j]) for polynomial in rising]
        binomial = fmpq_poly([comb(k - 1, i) * entry for i, entry in enumerate(v)])
        modes.append(Mode(weight, u, v, (binomial / (1 + X) ** (k - 1 - j)).coeffs()))
    return modes


def is_reversible(k: int) -> bool:
    """Detailed balance holds, in every base, just if each u_j is a multiple of π·v_j."""
    modes = spectrum(k)
    law = modes[0].u
    return all(m.u[i] * law[0] == m.u[0] * law[i] * m.v[i] for m in modes for i in range(k))
