"""a(L) as polynomials in L times powers, where every root of its recurrence is an integer.

It is worked out from the generating function, so a catalogue of any release has it.
"""

from typing import NamedTuple

from flint import fmpq, fmpq_poly, fmpz, fmpz_poly

from ..model.entries import Entry
from ..model.integers import coefficients_text, split
from .expressions import descending

# A longer one would be no easier to read than its recurrence.
MAX_ORDER = 100


class SumOfPowers(NamedTuple):
    formula: str
    # It holds from this L on, and not for the one before.
    start: int

    def equation(self) -> str:
        return f"a(L) = {self.formula} for L ≥ {self.start}"

    def as_json(self) -> dict[str, str | int]:
        return {"formula": self.formula, "from": self.start}


def _polynomial_at(root: fmpz, times: int, top: fmpz_poly, bottom: fmpz_poly) -> fmpq_poly:
    """The p(L) of p(L)·rootᴸ, from the pole of top/bottom in t = 1 − root·z."""
    z = fmpq_poly([1, -1]) / root
    rest, divisor = fmpq_poly(top)(z), fmpq_poly(bottom)(z).right_shift(times)
    # 1/tʲ generates C(L + j − 1, j − 1)·rootᴸ, and these binomials are nested as in Horner's rule.
    polynomial = fmpq_poly()
    for power in range(times, 0, -1):
        weight = rest[0] / divisor[0]
        rest = (rest - weight * divisor).right_shift(1)
        polynomial = polynomial * fmpq_poly([power, 1]) / power + weight
    return polynomial


def _factors(polynomial: fmpq_poly) -> tuple[fmpq, list[str]]:
    content, factors = polynomial.numer().factor()
    texts = []
    for factor, times in sorted(factors, key=lambda each: (each[0].degree(), abs(each[0][0]))):
        text = descending(coefficients_text(factor), "L")
        text = f"({text})" if " " in text else text
        texts.append(text if times == 1 else f"{text}^{times}")
    return fmpq(content, polynomial.denom()), texts


def _size(number: fmpq) -> fmpz:
    return abs(number.p) * number.q


def _term(root: fmpz, polynomial: fmpq_poly) -> str:
    """With its sign. The exponent is lowered as far as that makes the factor simpler."""
    (scale, factors), lowered = _factors(polynomial), 0
    while _size(scale * root) < _size(scale):
        scale, lowered = scale * root, lowered + 1
    if root != 1:
        power = str(root) if root > 0 else f"({root})"
        factors.append(f"{power}^(L - {lowered})" if lowered else f"{power}^L")
    if abs(scale.p) != 1 or not factors:
        factors.insert(0, str(abs(scale.p)))
    over = f"/{scale.q}" if scale.q > 1 else ""
    return f"{'-' if scale < 0 else '+'} {'*'.join(factors)}{over}"


def sum_of_powers(numerator: str, denominator: str) -> SumOfPowers | None:
    """Of a fraction in lowest terms, as it is stored. None if the terms end in zeros.

    >>> sum_of_powers("0,0,2025", "1,-110,3025").equation()
    'a(L) = 2025*(L - 1)*55^(L - 2) for L ≥ 1'
    """
    top, bottom = fmpz_poly(split(numerator)), fmpz_poly(split(denominator))
    if not 0 < bottom.degree() <= MAX_ORDER:
        return None
    roots = sorted(fmpz_poly(bottom.coeffs()[::-1]).roots(), reverse=True)
    if sum(times for _, times in roots) < bottom.degree():
        return None
    terms = (_term(root, _polynomial_at(root, times, top, bottom)) for root, times in roots)
    text = " ".join(terms)
    formula = text[2:] if text[0] == "+" else f"-{text[2:]}"
    return SumOfPowers(formula, max(0, top.degree() - bottom.degree() + 1))


def sum_of_powers_of(entry: Entry) -> SumOfPowers | None:
    sequence, shadow = entry.sequence, entry.systems[0].shadow
    # This spares factoring most of a catalogue again.
    if shadow.irreducible and shadow.dimension > 1:
        return None
    return sum_of_powers(sequence.gf_numerator, sequence.gf_denominator)
