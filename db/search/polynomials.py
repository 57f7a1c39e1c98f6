"""A small grammar for quotients of polynomials. A user's text is parsed here, and never evaluated.

    sum      product, joined by + or -
    product  power, joined by * or / or nothing
    power    atom, perhaps with ^ and a whole number
    atom     a whole number, the variable, (sum), or frac(sum)(sum)

site/static/search/parse_polynomials.js has the same grammar.
"""

import re
from typing import NamedTuple

from flint import fmpz_poly

from ..model.errors import InputError, quoted
from ..model.integers import to_int

MAX_DEGREE = 256
MAX_NESTING = 20
MAX_COEFFICIENT_DIGITS = 4000
MAX_TOKENS = 5000
_MAX_BITS = MAX_COEFFICIENT_DIGITS * 10 // 3
_ONE = fmpz_poly([1])


class Quotient(NamedTuple):
    top: fmpz_poly
    bottom: fmpz_poly = _ONE


def _times(a: fmpz_poly, b: fmpz_poly) -> fmpz_poly:
    if a.degree() + b.degree() > MAX_DEGREE:
        raise InputError(f"the formula has a degree above {MAX_DEGREE}")
    if a.height_bits() + b.height_bits() > _MAX_BITS:
        raise InputError(f"the formula has a number of over {MAX_COEFFICIENT_DIGITS:,} digits")
    return a * b


def _product(a: Quotient, b: Quotient) -> Quotient:
    return Quotient(_times(a.top, b.top), _times(a.bottom, b.bottom))


def _inverse(a: Quotient) -> Quotient:
    if a.top == 0:
        raise InputError("the formula divides by zero")
    return Quotient(a.bottom, a.top)


class _Parser:
    def __init__(self, text: str, variable: str) -> None:
        self._tokens = [*re.findall(r"[0-9]+|[a-z]+|\S", text), ""][::-1]
        self._variable = variable
        if len(self._tokens) > MAX_TOKENS:
            raise InputError(f"the formula has more than {MAX_TOKENS:,} parts")

    def _take(self, *choices: str) -> str | None:
        return self._tokens.pop() if self._tokens[-1] in choices else None

    def _unexpected(self) -> InputError:
        token = self._tokens[-1]
        return InputError(
            f"the formula cannot have {quoted(token)} there"
            if token
            else "the formula ends too soon"
        )

    def whole(self) -> Quotient:
        value = self._sum(0)
        if self._tokens[-1]:
            raise self._unexpected()
        return value

    def _sum(self, depth: int) -> Quotient:
        if depth > MAX_NESTING:
            raise InputError(f"the formula has brackets more than {MAX_NESTING} deep")
        total, sign = Quotient(fmpz_poly()), self._take("+", "-") or "+"
        while sign:
            # Programs write a + -2*b, and FLINT a + (-2)*b.
            is_negative = (sign == "-") != bool(self._take("-"))
            top, bottom = self._product(depth)
            top = -top if is_negative else top
            total = Quotient(
                _times(total.top, bottom) + _times(top, total.bottom), _times(total.bottom, bottom)
            )
            sign = self._take("+", "-")
        return total

    def _product(self, depth: int) -> Quotient:
        value, operator = self._power(depth), None
        while True:
            earlier, operator = operator, self._take("*", "/")
            if not operator and self._tokens[-1] not in (self._variable, "(", "frac"):
                return value
            if not operator and earlier == "/":
                raise InputError("a/b c may mean (a/b)*c or a/(b*c); write the brackets")
            factor = self._power(depth)
            value = _product(value, _inverse(factor) if operator == "/" else factor)

    def _power(self, depth: int) -> Quotient:
        base = self._atom(depth)
        if not self._take("^"):
            return base
        is_bracketed, is_negative = self._take("("), self._take("-")
        if not re.fullmatch("[0-9]{1,5}", self._tokens[-1]):
            raise self._unexpected()
        value = Quotient(_ONE)
        for bit in f"{int(self._tokens.pop()):b}":
            value = _product(value, value)
            value = _product(value, base) if bit == "1" else value
        if is_bracketed and not self._take(")"):
            raise self._unexpected()
        return _inverse(value) if is_negative else value

    def _atom(self, depth: int) -> Quotient:
        if re.fullmatch("[0-9]+", self._tokens[-1]):
            return Quotient(_times(fmpz_poly([to_int(self._tokens.pop())]), _ONE))
        if self._take(self._variable):
            return Quotient(fmpz_poly([0, 1]))
        if self._take("frac"):
            return _product(self._bracketed(depth), _inverse(self._bracketed(depth)))
        return self._bracketed(depth)

    def _bracketed(self, depth: int) -> Quotient:
        if not self._take("("):
            raise self._unexpected()
        value = self._sum(depth + 1)
        if not self._take(")"):
            raise self._unexpected()
        return value


def parse_quotient(text: str, variable: str) -> Quotient:
    """The quotient that a text spells, not reduced.

    >>> parse_quotient("2x/(1 - x)^2", "x")
    Quotient(top=2*x, bottom=x^2 + (-2)*x + 1)
    """
    return _Parser(text, variable).whole()
