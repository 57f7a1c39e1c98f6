"""A quick proof that a polynomial is irreducible, as nine in ten of a large grid's are.

A factor over the integers is, modulo a prime p, a product of some of the factors there. So there is
none if no degree is a sum of those factors' degrees for every prime. The degrees d show in the map
y ↦ yᵖ on polynomials modulo ours: its characteristic polynomial is the product of the xᵈ − 1, or
has no constant term if a factor is repeated. By the Chinese remainder theorem, one matrix holds the
maps of all the primes.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import pairwise
from math import prod

from flint import fmpz_poly, nmod_mat

# Each is above every degree that is tried. More would prove more, but FLINT multiplies matrices
# quickest with a modulus below 2³². `_frobenius` spells out their gaps, as a loop is slower.
_PRIMES = (17, 19, 23, 29, 31, 37)
_MODULUS = prod(_PRIMES)
# FLINT factors a lower degree as quickly.
_DEGREES = range(4, _PRIMES[0])
_X = fmpz_poly([0, 1])


def _partitions(total: int, largest: int) -> Iterator[tuple[int, ...]]:
    if total == 0:
        yield ()
    for part in range(1, min(total, largest) + 1):
        yield from ((part, *rest) for rest in _partitions(total - part, part))


def _sums_by_product(degree: int, prime: int) -> dict[tuple[int, ...], int]:
    """By the lower half of a product of the xᵈ − 1: a bit for each sum of some of its degrees."""
    found: dict[tuple[int, ...], int] = defaultdict(int)
    for parts in _partitions(degree, degree):
        product, sums = _X**0, 1
        for part in parts:
            product, sums = product * (_X**part - 1), sums | sums << part
        found[tuple(int(product[i]) % prime for i in range(degree // 2 + 1))] |= sums
    return dict(found)


def _ones_at(places: Iterable[tuple[int, int]], rows: int, columns: int) -> nmod_mat:
    matrix = nmod_mat(rows, columns, _MODULUS)
    for place in places:
        matrix[place] = 1
    return matrix


class _Prover:
    """For one degree. A linear map is a matrix whose row i holds the image of xⁱ."""

    def __init__(self, degree: int) -> None:
        self._degree = degree
        self._shift = _ones_at(pairwise(range(degree)), degree, degree)
        self._last_row = _ones_at([(degree - 1, 0)], degree, 1)
        self._rows_upwards = [_ones_at([(i, 0)], degree, degree) for i in reversed(range(degree))]
        identity = _ones_at(enumerate(range(degree)), degree, degree)
        # Each is 1 modulo its prime, and 0 modulo the others.
        self._selectors = [identity * (_MODULUS // p * pow(_MODULUS // p, -1, p)) for p in _PRIMES]
        self._sums = [(prime, _sums_by_product(degree, prime)) for prime in _PRIMES]

    def _frobenius(self, monic: fmpz_poly) -> nmod_mat:
        # Multiplication by powers of x, modulo the polynomial.
        x = self._shift - self._last_row * nmod_mat(1, self._degree, monic.coeffs()[:-1], _MODULUS)
        x2 = x * x
        x4 = x2 * x2
        x8 = x4 * x4
        # Horner's rule gives xᵖ modulo each p, and then the powers of that as rows.
        s17, s19, s23, s29, s31, s37 = self._selectors
        x6 = x2 * x4
        power = (((((s37 * x6 + s31) * x2 + s29) * x6 + s23) * x4 + s19) * x2 + s17) * x8 * x8 * x
        images, *rows = self._rows_upwards
        for row in rows:
            images = images * power + row
        return images

    def proves(self, monic: fmpz_poly) -> bool:
        product = self._frobenius(monic).charpoly()
        lower_half = [int(product[i]) for i in range(self._degree // 2 + 1)]
        # A bit for each degree that a proper factor may still have.
        possible = (1 << self._degree) - 2
        for prime, sums in self._sums:
            possible &= sums.get(tuple([c % prime for c in lower_half]), possible)
            if not possible:
                return True
        return False


_prover = cache(_Prover)


def is_proved_irreducible(monic: fmpz_poly) -> bool:
    """False says nothing: x⁴ + 1 is irreducible, but splits modulo every prime.

    >>> is_proved_irreducible(_X**5 - _X - 1), is_proved_irreducible(_X**4 + 1)
    (True, False)
    """
    return monic.degree() in _DEGREES and _prover(monic.degree()).proves(monic)
