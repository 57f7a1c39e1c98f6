"""A small grammar for quotients of polynomials. A user's text is parsed here, and never evaluated.

    sum      product, joined by + or -
    product  power, joined by * or / or nothing
    power    atom, perhaps with ^ and a whole number
    atom     a whole number, the variable or a sequence's term, (sum), or frac(sum)(sum)

site/static/search/quotients.js has the same grammar.
"""

import re
from typing import NamedTuple

from flint import fmpz_poly

from ....db.model.errors import InputError, quoted
from ....db.model.integers import to_int

MAX_DEGREE = 256
MAX_NESTING = 20
MAX_COEFFICIENT_DIGITS = 4000
MAX_TOKENS = 5000
MAX_BITS = MAX_COEFFICIENT_DIGITS * 10 // 3
_ONE = fmpz_poly([1])
SHOWN_BEFORE = 30
# Such as a(n - 1): the name, the index, and the sign and size of the shift. x(x - 1) is a product.
TERM = re.compile(
    r"(?<![a-z])(?!frac)([a-z][a-z0-9_]{0,15}) ?\( ?(?!\1\b)([a-z]) ?(?:([-+]) ?([0-9]{1,9}))? ?\)"
)
PART = re.compile(r"[0-9]+(?:\.[0-9]+)?|[a-z][a-z0-9_]*|\.+|\S")


class Quotient(NamedTuple):
    top: fmpz_poly
    bottom: fmpz_poly = _ONE


def _times(a: fmpz_poly, b: fmpz_poly) -> fmpz_poly:
    if a.degree() + b.degree() > MAX_DEGREE:
        raise InputError(f"the formula has a degree above {MAX_DEGREE}")
    if a.height_bits() + b.height_bits() > MAX_BITS:
        raise InputError(f"the formula has a number of over {MAX_COEFFICIENT_DIGITS:,} digits")
    return a * b


def _inverse(a: Quotient) -> Quotient:
    if a.top == 0:
        raise InputError("the formula divides by zero")
    return Quotient(a.bottom, a.top)


class _Parser:
    """`powers` gives the power of x that each unknown stands for; a recurrence has an `index`."""

    def __init__(self, text: str, powers: dict[str, int], index: str = "") -> None:
        parts = list(re.finditer(f"{TERM.pattern}|{PART.pattern}" if index else PART, text))
        # Stacks with the next token on top, and an empty one at the bottom for the end.
        self._tokens = ["", *(part[0] for part in reversed(parts))]
        self._starts = [len(text), *(part.start() for part in reversed(parts))]
        self._text, self._powers, self._index = text, powers, index
        if len(self._tokens) > MAX_TOKENS:
            raise InputError(f"the formula has more than {MAX_TOKENS:,} parts")

    def _take(self, *choices: str) -> str | None:
        return self._tokens.pop() if self._tokens[-1] in choices else None

    def _place(self) -> str:
        before = self._text[: self._starts[len(self._tokens) - 1]].rstrip()
        shown = before if len(before) <= SHOWN_BEFORE else "…" + before[-SHOWN_BEFORE:]
        return f"after {quoted(shown)}" if before else "at its start"

    def _unexpected(self) -> InputError:
        token = self._tokens[-1]
        if not token:
            return InputError(f"the formula ends too soon, {self._place()}")
        fault = f"the formula cannot have {quoted(token)} there, {self._place()}"
        if token == self._index:
            return InputError(f"{fault}: only recurrences with constant coefficients are read")
        return InputError(fault)

    def _require_linear(self, is_linear: bool) -> None:
        if self._index and not is_linear:
            raise InputError(f"the recurrence is not linear, {self._place()}")

    def _multiplied(self, a: Quotient, b: Quotient) -> Quotient:
        self._require_linear(min(a.top.degree(), b.top.degree()) < 1 and b.bottom.degree() < 1)
        return Quotient(_times(a.top, b.top), _times(a.bottom, b.bottom))

    def whole(self) -> Quotient:
        value = self._sum(0)
        if self._index and self._take("="):
            top, bottom = self._sum(0)
            value = Quotient(_times(value.top, bottom) - _times(top, value.bottom))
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
            if not operator and self._tokens[-1] not in (*self._powers, "(", "frac"):
                return value
            if not operator and earlier == "/":
                raise InputError(
                    f"a/b c may mean (a/b)*c or a/(b*c); write the brackets {self._place()}"
                )
            factor = self._power(depth)
            value = self._multiplied(value, _inverse(factor) if operator == "/" else factor)

    def _power(self, depth: int) -> Quotient:
        base = self._atom(depth)
        if not self._take("^"):
            return base
        is_bracketed, is_negative = self._take("("), self._take("-")
        if not re.fullmatch("[0-9]{1,5}", self._tokens[-1]):
            raise self._unexpected()
        value = Quotient(_ONE)
        for bit in f"{int(self._tokens.pop()):b}":
            value = self._multiplied(value, value)
            value = self._multiplied(value, base) if bit == "1" else value
        if is_bracketed and not self._take(")"):
            raise self._unexpected()
        return self._multiplied(Quotient(_ONE), _inverse(value)) if is_negative else value

    def _atom(self, depth: int) -> Quotient:
        if re.fullmatch("[0-9]+", self._tokens[-1]):
            return Quotient(_times(fmpz_poly([to_int(self._tokens.pop())]), _ONE))
        if unknown := self._take(*self._powers):
            return Quotient(_ONE.left_shift(self._powers[unknown]))
        if self._take("frac"):
            return self._multiplied(self._bracketed(depth), _inverse(self._bracketed(depth)))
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
    return _Parser(text, {variable: 1} if variable else {}).whole()


def parse_linear(equation: str, powers: dict[str, int], index: str) -> fmpz_poly:
    """A multiple of left side minus right side, with each term as its power of x.

    >>> parse_linear("a(n) = 3a(n-1) + 1", {"a(n)": 1, "a(n-1)": 2}, "n")
    (-3)*x^2 + x + (-1)
    """
    return _Parser(equation, powers, index).whole().top
