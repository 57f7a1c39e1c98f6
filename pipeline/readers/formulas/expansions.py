"""From a quotient or a recurrence to enough terms to settle its sequence."""

import re
from typing import NamedTuple

from flint import fmpz, fmpz_poly

from ....db.model.errors import InputError, quoted
from .quotients import TERM, parse_linear

MAX_ORDER = 100
# No system has an order above 64, so a sequence of order r that agrees with one of ours on r + 64
# terms is that sequence.
DECIDING_TERMS = 64
MAX_TERM_BITS = 100_000


class Recurrence(NamedTuple):
    """Q₀·a(n + latest) + Q₁·a(n + latest − 1) + … + constant = 0."""

    coefficients: list[fmpz]
    constant: fmpz = fmpz(0)
    latest: int = 0
    name: str = ""


def _divided(number: fmpz, divisor: fmpz) -> fmpz:
    if number % divisor:
        raise InputError("the formula does not give whole numbers")
    if number.bit_length() > MAX_TERM_BITS:
        raise InputError("the formula's terms grow too fast to be compared; give the first few")
    return number // divisor


def expansion(top: fmpz_poly, bottom: fmpz_poly) -> list[int]:
    while bottom[0] == 0:
        if top[0] != 0:
            raise InputError("the formula has a pole at 0, and so no power series")
        top, bottom = top.right_shift(1), bottom.right_shift(1)
    order = max(bottom.degree(), top.degree() + 1)
    terms: list[fmpz] = []
    for n in range(order + max(order + 1, DECIDING_TERMS)):
        earlier = (bottom[i] * terms[n - i] for i in range(1, min(n, bottom.degree()) + 1))
        terms.append(_divided(top[n] - sum(earlier), bottom[0]))
    return list(map(int, terms))


def shift_of(term: re.Match[str]) -> int:
    return int((term[3] or "") + (term[4] or "0"))


def as_equation(text: str) -> str:
    """An expression in earlier terms alone is the next term; any other is to be zero."""
    terms = list(TERM.finditer(text))
    if "=" in text or max(map(shift_of, terms)) >= 0:
        return text
    return f"{terms[0][1]}({terms[0][2]}) = {text}"


def parse_recurrence(equation: str) -> Recurrence:
    """An equation, or an expression that is to be zero."""
    terms = list(TERM.finditer(equation))
    for term in terms:
        if term.group(1, 2) != terms[0].group(1, 2):
            both = f"{quoted(terms[0][0])} and {quoted(term[0])}"
            raise InputError(f"the recurrence is not linear in one sequence: it has {both}")
    latest = max(map(shift_of, terms))
    if latest - min(map(shift_of, terms)) > MAX_ORDER:
        raise InputError(f"the recurrence has an order above {MAX_ORDER}")
    # Mathematica remembers values by a[n_] := a[n] = ….
    sides = dict.fromkeys(side.strip() for side in equation.split("="))
    powers = {term[0]: 1 + latest - shift_of(term) for term in terms}
    linear = parse_linear(" = ".join(sides), powers, terms[0][2])
    if not linear[1]:
        raise InputError(f"the latest term cancels out of {quoted(equation)}")
    return Recurrence(linear.coeffs()[1:], linear[0], latest, terms[0][1])


def excess(recurrence: Recurrence, terms: list[int], place: int) -> fmpz:
    """Zero if the recurrence gives the term at this place."""
    products = (c * terms[place - i] for i, c in enumerate(recurrence.coefficients))
    return sum(products, recurrence.constant)


def _denominator(recurrence: Recurrence) -> fmpz_poly:
    # Taking differences removes the constant, at the price of one more first term.
    return fmpz_poly(recurrence.coefficients) * fmpz_poly([1, -1] if recurrence.constant else [1])


def signature_of(recurrence: Recurrence) -> list[int]:
    leading, *others = _denominator(recurrence).coeffs()
    if any(c % leading for c in others):
        raise InputError("the recurrence's signature is not whole; give its first terms too")
    return [int(-c // leading) for c in others] or [0]


def continued(recurrence: Recurrence, first: list[int]) -> list[int]:
    order = len(recurrence.coefficients) - 1
    if len(first) < order:
        raise InputError(f"a recurrence of order {order} needs {order} first terms, or none")
    if len(first) > 2 * MAX_ORDER:
        raise InputError(f"the formula has more than {2 * MAX_ORDER} first terms")
    if recurrence.constant:
        rest = excess(recurrence, [*first, 0], len(first))
        first = [*first, int(_divided(-rest, recurrence.coefficients[0]))]
    bottom = _denominator(recurrence)
    return expansion((fmpz_poly(first) * bottom).truncate(len(first)), bottom)
