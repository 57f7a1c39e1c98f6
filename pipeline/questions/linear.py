"""Reading linear expressions. Only whole numbers are ever worked out; the text is never run."""

from collections.abc import Callable
from fractions import Fraction

from ...db.model.integers import to_int
from ..limits import MAX_NUMBER_BITS
from .tokens import Token, Tokens

# By the name of an operand, "n", "L", or one of these two: its coefficient.
Linear = dict[str, Fraction]
ONE, POWER = "1", "N^L"

DEEPEST, TOO_DEEP = 40, "this is nested too deeply"
_TOO_LONG = f"this number has over {MAX_NUMBER_BITS:,} bits, which is the limit"


def plus(left: Linear, right: Linear, times: Fraction | int = 1) -> Linear:
    """left + times·right. A name stays even if its coefficient becomes 0."""
    return {name: left.get(name, 0) + times * right.get(name, Fraction(0)) for name in left | right}


def is_constant(value: Linear) -> bool:
    return value.keys() == {ONE}


def _bits(number: Fraction) -> int:
    return max(number.numerator.bit_length(), number.denominator.bit_length())


class LinearReader:
    """`objection(name)` says why a letter cannot stand here, if it cannot."""

    def __init__(
        self,
        tokens: Tokens,
        expected: str,
        objection: Callable[[str], str | None],
        base: int | None = None,
    ) -> None:
        self._tokens, self._expected, self._objection = tokens, expected, objection
        self._base = base
        self._depth = 0
        self._in_exponent = False

    def expression(self) -> Linear:
        value = self.product()
        while sign := self._tokens.take_if("+", "-"):
            value = plus(value, self.product(), 1 if sign == "+" else -1)
        return value

    def product(self) -> Linear:
        tokens = self._tokens
        value = self._signed()
        while True:
            is_implied = tokens.next.text == "(" or (tokens.next.is_letter and is_constant(value))
            if tokens.next.text == "/":
                tokens.fail("there is no division; multiply both sides instead")
            if not (is_implied or tokens.take_if("*")):
                return value
            place, factor = tokens.next, self._signed()
            if is_constant(value):
                value, factor = factor, value
            if not is_constant(factor):
                tokens.fail("one of two factors must be a number", place)
            value = self._checked(plus({}, value, factor[ONE]), place)

    def _signed(self) -> Linear:
        self._depth += 1
        if self._depth > DEEPEST:
            self._tokens.fail(TOO_DEEP)
        if sign := self._tokens.take_if("+", "-"):
            value = plus({}, self._signed(), 1 if sign == "+" else -1)
        else:
            value = self._power()
        self._depth -= 1
        return value

    def _power(self) -> Linear:
        place, value = self._tokens.next, self._atom()
        if not self._tokens.take_if("^"):
            return value
        if not is_constant(value):
            self._tokens.fail("only a number can be raised to a power", place)
        was_in_exponent, self._in_exponent = self._in_exponent, True
        exponent = self._signed()
        self._in_exponent = was_in_exponent
        if not exponent.keys() <= {ONE, "L"}:
            self._tokens.fail("an exponent is a number, or L plus or minus a number", place)
        root, fixed = value[ONE], int(exponent.get(ONE, 0))
        if "L" not in exponent:
            if fixed < 0:
                self._tokens.fail("this power is not a whole number", place)
            return {ONE: self._raised(root, fixed, place)}
        if root < 2 or self._raised(root, int(exponent["L"]), place) != self._base:
            self._tokens.fail("only the base can be raised to the power L", place)
        return {POWER: self._raised(root, fixed, place)}

    def _raised(self, root: Fraction, exponent: int, place: Token) -> Fraction:
        if (_bits(root) - 1) * abs(exponent) > MAX_NUMBER_BITS:
            self._tokens.fail(_TOO_LONG, place)
        return self._checked({ONE: root**exponent}, place)[ONE]

    def _checked(self, value: Linear, place: Token) -> Linear:
        if max(map(_bits, value.values())) > MAX_NUMBER_BITS:
            self._tokens.fail(_TOO_LONG, place)
        return value

    def _atom(self) -> Linear:
        tokens, token = self._tokens, self._tokens.next
        if tokens.take_if("("):
            value = self.expression()
            tokens.expect(")")
            return value
        if token.is_number:
            return {ONE: Fraction(to_int(tokens.take().text.replace("_", "")))}
        if not token.is_letter:
            tokens.fail(f"expected {self._expected}")
        is_length = token.text == "L" and self._in_exponent and self._base is not None
        if not is_length and (problem := self._objection(token.text)):
            tokens.fail(problem)
        return {tokens.take().text: Fraction(1)}


def whole_number(tokens: Tokens) -> int:
    """A number, or arithmetic on numbers such as 2^64 - 1."""
    reader = LinearReader(tokens, "a whole number", lambda _: "expected a whole number")
    return int(reader.expression()[ONE])


def read_number(text: str, subject: str) -> int:
    """An option's value.

    >>> read_number("10^9 + 7", "--at")
    1000000007
    """
    tokens = Tokens(text, subject)
    number = whole_number(tokens)
    tokens.expect("", "a whole number, such as 1000 or 10^100")
    return number
