"""Factoring characteristic polynomials."""

from flint import fmpz_poly, nmod_poly

Factors = list[tuple[fmpz_poly, int]]

_PRIMES = (17, 19, 23, 29, 31, 37, 41, 43)
# Below this degree FLINT's whole factoring is as quick.
_LEAST_SIEVED_DEGREE = 6


def _is_surely_irreducible(monic: fmpz_poly) -> bool:
    """Musser's test: a factor's degree is a sum of degrees of factors modulo every prime."""
    # Bit d stands for a factor of degree d.
    possible = (1 << monic.degree()) - 2
    for prime in _PRIMES:
        sums = 1
        for part, times in nmod_poly(monic, prime).factor()[1]:
            for _ in range(times):
                sums |= sums << part.degree()
        possible &= sums
        if not possible:
            return True
    return False


def factor(monic: fmpz_poly, *, likely_irreducible: bool = False) -> Factors:
    """The irreducible factors with their multiplicities, by degree and then by coefficients."""
    worth_sieving = likely_irreducible and monic.degree() >= _LEAST_SIEVED_DEGREE
    if worth_sieving and _is_surely_irreducible(monic):
        return [(monic, 1)]
    factors = monic.factor()[1]
    if len(factors) == 1:
        return factors
    return sorted(factors, key=lambda pair: (pair[0].degree(), pair[0].coeffs()[::-1]))
