"""The objects that statements speak of, built from their definitions and not from the formulas."""

from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

from flint import fmpq, fmpq_poly, fmpz, fmpz_mat, fmpz_poly

from ..families.carries import forbidden_sets
from ..maths.carries.two_states import Triple
from ..maths.series import Series, chebyshev_status, series_of

ADDITIONS = "2 ≤ k ≤ 8, 2 ≤ N ≤ 8"
EVERY_SET = "2 ≤ k ≤ 6, 2 ≤ N ≤ 5, every F"
TRIPLES = "every (g, t, r) with 2 ≤ N ≤ 6"


def additions(least_k: int = 2, greatest_k: int = 8) -> Iterator[tuple[str, int, int]]:
    for k, base in product(range(least_k, greatest_k + 1), range(2, 9)):
        yield f"k = {k}, N = {base}", k, base


def triples(greatest_alphabet: int = 6) -> Iterator[tuple[str, Triple]]:
    for n in range(2, greatest_alphabet + 1):
        for g, t in product(range(n + 1), repeat=2):
            if g + t <= n:
                yield f"gpk-{g}-{t}-{n - g - t}", (g, t, n - g - t)


@cache
def counts(k: int, base: int) -> fmpz_mat:
    """Equation (1), times Nᵏ."""
    ways = fmpz_poly([1] * base) ** k
    sums = [
        [range(max(0, to * base - c), (to + 1) * base - c) for c in range(k)] for to in range(k)
    ]
    return fmpz_mat([[sum(ways[s] for s in cell) for cell in row] for row in sums])


def submatrix(matrix: fmpz_mat, rows: tuple[int, ...], columns: tuple[int, ...]) -> fmpz_mat:
    return fmpz_mat([[matrix[i, j] for j in columns] for i in rows])


class Restricted(NamedTuple):
    label: str
    matrix: fmpz_mat
    charpoly: fmpz_poly
    series: Series

    @property
    def dimension(self) -> int:
        return self.matrix.nrows()

    @property
    def status(self) -> str:
        return chebyshev_status(self.series)

    @property
    def h1(self) -> bool:
        return self.charpoly.discriminant() != 0

    @property
    def h2(self) -> bool:
        """No residue vanishes just if the Hankel matrix of the counts is invertible."""
        terms, size = self.counts(2 * self.dimension), self.dimension
        return fmpz_mat([terms[i : i + size] for i in range(size)]).rank() == size

    def counts(self, number: int) -> list[fmpz]:
        """a(0), a(1), … straight from the matrix."""
        sums, terms = fmpz_mat(1, self.dimension, [1] * self.dimension), []
        for _ in range(number):
            terms.append(sums[0, 0])
            sums *= self.matrix
        return terms


@cache
def restricted(k: int, base: int, *forbidden: int) -> Restricted:
    """Addition without the given carries, or without k − 1 if none is given."""
    forbidden = forbidden or (k - 1,)
    allowed = tuple(carry for carry in range(k) if carry not in forbidden)
    matrix = submatrix(counts(k, base), allowed, allowed)
    label = f"add-k{k}-n{base}-f{'.'.join(map(str, forbidden))}"
    return Restricted(label, matrix, matrix.charpoly(), series_of(matrix, matrix.charpoly()))


def every_set() -> Iterator[Restricted]:
    for k, base in product(range(2, 7), range(2, 6)):
        yield from (restricted(k, base, *forbidden) for forbidden in sorted(forbidden_sets(k)))


@cache
def eigenvector(k: int, base: int, j: int, *, of_transpose: bool) -> list[fmpq]:
    """The eigenvector for N⁻ʲ whose first entry is 1, by solving the linear system."""
    matrix = counts(k, base).transpose() if of_transpose else counts(k, base)
    kernel = (matrix - matrix**0 * base ** (k - j)).nullspace()[0]
    return [fmpq(kernel[i, 0], kernel[0, 0]) for i in range(k)]


def v_vector(k: int, j: int) -> list[fmpq]:
    return eigenvector(k, 2, j, of_transpose=True)


def u_vector(k: int, j: int) -> list[fmpq]:
    """Scaled so that u_j·v_j = 1."""
    direction = eigenvector(k, 2, j, of_transpose=False)
    scale = sum((a * b for a, b in zip(direction, v_vector(k, j), strict=True)), fmpq(0))
    return [entry / scale for entry in direction]


def q_division(k: int, j: int) -> tuple[fmpq_poly, fmpq_poly]:
    """Q_j, and the remainder that Proposition 4.3 says is zero."""
    weighted = fmpq_poly([fmpz.bin_uiui(k - 1, i) * v for i, v in enumerate(v_vector(k, j))])
    return divmod(weighted, fmpq_poly([1, 1]) ** (k - 1 - j))


@cache
def cascade_free_counts(triple: Triple, length: int = 5) -> list[int]:
    """a(0), …, a(length), by extending each word over GEN, PROP and KILL letter by letter."""
    g, t, r = triple
    words, totals = [(1, False)], [1]
    for _ in range(length):
        words = [
            (ways * digits, leaves_carry)
            for ways, carry in words
            for digits, leaves_carry in ((g, True), (0 if carry else t, False), (r, False))
            if digits
        ]
        totals.append(sum(ways for ways, _ in words))
    return totals


def chebyshev_terms(trace: int | fmpz, determinant: int | fmpz, count: int) -> list[fmpq]:
    """(√δ)ᴸ U_L(τ/(2√δ)) for L < count; U_L has the parity of L, so no root is left."""
    return [
        sum(
            (
                coefficient * fmpq(trace, 2) ** power * determinant ** ((length - power) // 2)
                for power, coefficient in enumerate(fmpz_poly.chebyshev_u(length).coeffs())
            ),
            fmpq(0),
        )
        for length in range(count)
    ]
