"""Addition in every base at once: polynomials whose coefficients are polynomials in N."""

from collections.abc import Sequence
from functools import cache
from math import comb, factorial, prod
from typing import NamedTuple

from flint import fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly, fmpz_poly, nmod_poly

N = fmpq_poly([0, 1])
_ZERO, _ONE = fmpq_poly([]), fmpq_poly([1])
_SMALL_BASES = 16
_PRIME = 2**61 - 1
_RING = fmpq_mpoly_ctx.get(("z", "N"), "lex")

# Coefficients of 1, z, z², …; for a characteristic polynomial, from the highest power of λ down.
InBase = list[fmpq_poly]


@cache
def _holte_counts(k: int) -> list[InBase]:
    def at_most(multiple: int, carry: int) -> fmpq_poly:
        return prod((multiple * N + i - carry for i in range(k)), start=_ONE) / factorial(k)

    table = [[at_most(m, c) for c in range(k)] for m in range(k + 1)]
    return [
        [
            sum(((-1) ** q * comb(k + 1, q) * table[to + 1 - q][c] for q in range(to + 1)), _ZERO)
            for c in range(k)
        ]
        for to in range(k)
    ]


def _dot(left: Sequence[fmpq_poly], right: Sequence[fmpq_poly]) -> fmpq_poly:
    return sum((a * b for a, b in zip(left, right, strict=False)), _ZERO)


def _low_product(left: InBase, right: InBase, length: int) -> InBase:
    return [_dot(left, right[i::-1]) for i in range(length)]


@cache
def _charpoly(k: int, allowed: tuple[int, ...]) -> InBase:
    """Berkowitz's method, which adds one state at a time and so shares work between sets."""
    if not allowed:
        return [_ONE]
    counts, earlier, last = _holte_counts(k), allowed[:-1], allowed[-1]
    block = [[counts[to][source] for source in earlier] for to in earlier]
    row, column = [counts[last][s] for s in earlier], [counts[to][last] for to in earlier]
    border = [_ONE, -counts[last][last]]
    for _ in earlier:
        border.append(-_dot(row, column))
        column = [_dot(line, column) for line in block]
    return _low_product(_charpoly(k, earlier), border, len(allowed) + 1)


def _allowed(k: int, forbidden: Sequence[int]) -> tuple[int, ...]:
    return tuple(carry for carry in range(k) if carry not in forbidden)


def _joined(coefficients: InBase) -> fmpq_mpoly:
    terms = {(i, j): c for i, poly in enumerate(coefficients) for j, c in enumerate(poly.coeffs())}
    return _RING.from_dict(terms)


def _separated(polynomial: fmpq_mpoly) -> InBase:
    in_z, in_base = polynomial.degrees()
    table = [[_ZERO[0]] * (in_base + 1) for _ in range(in_z + 1)]
    for (i, j), coefficient in polynomial.terms():
        table[i][j] = coefficient
    return [fmpq_poly(row) for row in table]


def _bases(polynomial: fmpq_poly) -> list[int]:
    """The whole roots from 2 up.

    >>> _bases((N - 1) * (N - 2) * (N + 5)), _bases((N - 1) * (N - 2) * (N - 1000))
    ([2], [2, 1000])
    >>> _bases(N - _SMALL_BASES) == _bases(_SMALL_BASES - N) == [_SMALL_BASES]
    True
    """
    whole = polynomial.numer()
    shifted = whole(fmpz_poly([_SMALL_BASES, 1])).coeffs() or [0]
    # With no change of sign there is no root from that base on, and nothing need be factored.
    if shifted[0] and (min(shifted) >= 0 or max(shifted) <= 0):
        return [base for base in range(2, _SMALL_BASES) if not whole(base)]
    return sorted(int(root) for root, _ in whole.roots() if root >= 2)


class Formula(NamedTuple):
    charpoly: InBase
    gf_numerator: InBase
    gf_denominator: InBase
    order_drops: list[int]

    @property
    def recurrence_order(self) -> int:
        return max(len(self.gf_denominator) - 1, len(self.gf_numerator))


def formula(k: int, forbidden: Sequence[int]) -> Formula:
    """The polynomials of (k, F), and every base N ≥ 2 in which the order is lower than usual."""
    allowed = _allowed(k, forbidden)
    counts, charpoly = _holte_counts(k), _charpoly(k, allowed)
    columns = [[counts[to][source] for to in allowed] for source in allowed]
    sums, head = [_ONE] * len(allowed), [_ONE]
    for _ in allowed[1:]:
        sums = [_dot(sums, column) for column in columns]
        head.append(sums[0])
    top, bottom = _joined(_low_product(charpoly, head, len(allowed))), _joined(charpoly)
    common = top.gcd(bottom)
    common /= common[0, 0]
    top, bottom = top / common, bottom / common
    numerator, denominator = _separated(top), _separated(bottom)
    # The order drops where the two gain a common root, or both lose their last coefficient.
    order = max(len(denominator) - 1, len(numerator))
    last = [*numerator[order - 1 :], *denominator[order:]]
    drops = set(_bases(last[0].gcd(last[-1])))
    if len(numerator) > 1:
        drops.update(_bases(_separated(top.resultant(bottom, "z"))[0]))
    return Formula(charpoly, numerator, denominator, sorted(drops))


def bases_with_factor(k: int, forbidden: Sequence[int], factor: fmpz_poly) -> list[int]:
    """Every base below 2⁶¹ − 1 in which the monic `factor` divides the polynomial of (k, F)."""
    allowed = _allowed(k, forbidden)
    degree = factor.degree()
    if len(allowed) < degree:
        return []
    remainder = list(_charpoly(k, allowed))
    for i in range(len(remainder) - degree):
        for j in range(1, degree + 1):
            remainder[i + j] = remainder[i + j] - remainder[i] * factor[degree - j]
    common = _ZERO
    for coefficient in remainder[-degree:]:
        common = common.gcd(coefficient)
    # Factoring over the integers can take minutes where the coefficients are huge.
    whole = common.numer()
    residues = nmod_poly((whole / whole.content()).coeffs(), _PRIME).roots()
    return sorted(int(base) for base, _ in residues if int(base) >= 2 and not whole(int(base)))


def factored(polynomial: fmpq_poly) -> str:
    """A polynomial in N as a product that SymPy and PARI/GP both read.

    >>> factored((N**2 + N) / -2)
    '-N*(N + 1)/2'
    """
    if polynomial == 0:
        return "0"
    content, factors = polynomial.numer().factor()
    scale = _ONE[0] * content / polynomial.denom()
    parts = [] if abs(scale.p) == 1 and factors else [str(abs(scale.p))]
    for part, exponent in sorted(factors, key=lambda pair: (pair[0].degree(), pair[0].coeffs())):
        text = part.str(var="N").replace("+ (-", "- ").replace(")", "").replace(" 1*N", " N")
        parts.append((text if text == "N" else f"({text})") + (exponent > 1) * f"^{exponent}")
    return ("-" if scale < 0 else "") + "*".join(parts) + (f"/{scale.q}" if scale.q > 1 else "")
