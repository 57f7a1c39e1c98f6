"""Factoring characteristic polynomials."""

from collections.abc import Iterable

from flint import fmpz, fmpz_poly

from .irreducibility import is_proved_irreducible

Factors = list[tuple[fmpz_poly, int]]


def _in_order(factors: Factors) -> Factors:
    if len(factors) == 1:
        return factors
    return sorted(factors, key=lambda pair: (pair[0].degree(), pair[0].coeffs()[::-1]))


def factor(monic: fmpz_poly) -> Factors:
    """The irreducible factors with their multiplicities, by degree and then by coefficients."""
    return _in_order(monic.factor()[1])


def _without_roots(monic: fmpz_poly, guesses: Iterable[fmpz]) -> tuple[Factors, fmpz_poly]:
    """The linear factors of those guesses that are roots, and the rest."""
    found = []
    for guess in guesses:
        times = 0
        while not monic(guess):
            monic, times = monic // fmpz_poly([-guess, 1]), times + 1
        if times:
            found.append((fmpz_poly([-guess, 1]), times))
    return found, monic


def factor_many(monics: Iterable[fmpz_poly], guesses: Iterable[Iterable[fmpz]]) -> list[Factors]:
    """As `factor` for each, but sooner. Each comes with some guesses at its whole roots."""
    parts = list(map(_without_roots, monics, guesses))
    proofs = [is_proved_irreducible(rest) for _, rest in parts]
    return [
        _in_order(linear + ([(rest, 1)] if is_proved else rest.factor()[1]))
        for (linear, rest), is_proved in zip(parts, proofs, strict=True)
    ]
