"""A question in its stored spelling, and in no other."""

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

from ....db.model.errors import quoted
from ..report import Fault, require

Relation = Callable[[Any, Any], bool]
_RELATIONS: dict[str, Relation] = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_RELATION = "(!=|<=|>=|=|<|>)"
_HEAD = r"(.+) in base ([0-9]+)(?: digits (-[0-9]+)\.\.([0-9]+))?"
_OPERAND = "x[0-9]+|[xyzw]"
_OPERAND_TERM = f"([0-9]*)({_OPERAND}|n)"
_POWER_TERM = r"(?:([0-9]+)\*)?([0-9]+)\^(?:L|\(L ([-+] [0-9]{1,6})\))"


@dataclass(frozen=True)
class Constraint:
    """form·operands + constant + of_power·base^L stands in the relation to 0."""

    form: tuple[int, ...]
    constant: int
    of_power: Fraction
    relation: Relation


@dataclass(frozen=True)
class Bound:
    statistic: str
    relation: Relation
    value: int


@dataclass(frozen=True)
class CarrySet:
    listed: frozenset[int]
    is_allowed: bool


@dataclass(frozen=True)
class NoOverflow:
    pass


@dataclass(frozen=True)
class NoLeadingZeros:
    pass


Condition = Constraint | Bound | CarrySet | NoOverflow | NoLeadingZeros


@dataclass(frozen=True)
class Number:
    """form·operands + constant."""

    form: tuple[int, ...]
    constant: int

    def value(self, operands: tuple[int, ...]) -> int:
        return dot(self.form, operands) + self.constant


@dataclass(frozen=True)
class Question:
    # What a column multiplies the digit of each operand by, and the digit of each written number.
    form: tuple[int, ...]
    signs: tuple[int, ...]
    written: tuple[Number, ...]
    carry_in: int
    base: int
    lowest: int
    conditions: tuple[Condition, ...]

    @property
    def multipliers(self) -> tuple[int, ...]:
        return self.form + self.signs

    @cached_property
    def result(self) -> Number:
        form = tuple(
            own + dot(self.signs, tuple(number.form[place] for number in self.written))
            for place, own in enumerate(self.form)
        )
        constants = tuple(number.constant for number in self.written)
        return Number(form, self.carry_in + dot(self.signs, constants))

    @property
    def columns(self) -> int:
        return self.base ** len(self.form)

    @property
    def digits(self) -> range:
        return range(self.lowest, self.lowest + self.base)

    def carry_of(self, total: int) -> int:
        return (total - self.lowest) // self.base

    def kind_of(self, total: int) -> str:
        """G, P or K for a column with this total, in a sum that has one carry beside 0."""
        if self.carry_of(total):
            return "G"
        return "P" if self.carry_of(total + self._other_carry()) else "K"

    def _other_carry(self) -> int:
        ends = [(c * self.digits[0], c * self.digits[-1]) for c in self.multipliers]
        least, most = sum(map(min, ends)), sum(map(max, ends))
        return self.carry_in or self.carry_of(most) or self.carry_of(least)


def dot(form: tuple[int, ...], values: tuple[int, ...]) -> int:
    return sum(map(operator.mul, form, values))


def _unreadable(text: str) -> Fault:
    return Fault(f"question has {quoted(text)}, which is not the stored spelling of anything")


def _terms(text: str) -> list[tuple[int, str]]:
    """Each with its sign. A bracket is one term."""
    terms = re.split(r" \+ (?![^(]*\))", text.replace(" - ", " + -"))
    return [(-1, term[1:]) if term.startswith("-") else (1, term) for term in terms]


def _number(terms: list[tuple[int, str]], names: list[str]) -> Number:
    coefficients: dict[str, int] = {}
    constant = 0
    for sign, term in terms:
        if (operand := re.fullmatch(_OPERAND_TERM, term)) and operand[2] in names:
            require(operand[2] not in coefficients, f"question has {operand[2]} twice in its sum")
            coefficients[operand[2]] = sign * int(operand[1] or 1)
        elif re.fullmatch("[0-9]+", term):
            constant += sign * int(term)
        else:
            raise _unreadable(term)
    return Number(tuple(coefficients.get(name, 0) for name in names), constant)


def _operands(text: str) -> list[str]:
    found = list(dict.fromkeys(re.findall(_OPERAND, text)))
    count = len(found)
    names = list("xyzw"[:count]) if count <= 4 else [f"x{i + 1}" for i in range(count)]
    require(found == names, "question does not name its operands in order")
    return names


def _written(bracket: str, names: list[str], digits: range) -> Number:
    inside = _terms(bracket[1:-1])
    number = _number(inside, names)
    used = [coefficient for coefficient in number.form if coefficient]
    is_single = (used, number.constant) == ([1], 0) or (not used and number.constant in digits)
    # Such brackets make no number, or leave their minus outside, and so are never stored.
    if is_single or [sign for sign, _ in inside] == [-1]:
        raise _unreadable(bracket)
    return number


def _sum(text: str, names: list[str], base: int, lowest: int) -> Question:
    """With no conditions yet."""
    terms = _terms(text)
    brackets = [(sign, term) for sign, term in terms if re.fullmatch(r"\(.*\)", term)]
    require(len(terms) > 1 or not brackets, "question has a bracket round its whole sum")
    plain = _number([term for term in terms if term not in brackets], names)
    signs = tuple(sign for sign, _ in brackets)
    written = tuple(_written(term, names, range(lowest, lowest + base)) for _, term in brackets)
    return Question(plain.form, signs, written, plain.constant, base, lowest, ())


def _sum_by_n(text: str, names: list[str], base: int, lowest: int) -> Question:
    """n is written out, like a bracket. So is a constant, if n is added or there is no operand."""
    has_numbers = "n" in text or names == ["n"]
    plain, signs, written = [], [], []
    for sign, term in _terms(text):
        if re.fullmatch(r"\(.*\)", term):
            inside = _terms(term[1:-1])
        elif multiple := re.fullmatch("([0-9]*)n", term):
            sign, inside = sign * int(multiple[1] or 1), [(1, "n")]
        elif has_numbers and term.isdecimal():
            inside = [(1, term)]
        else:
            plain.append((sign, term))
            continue
        signs.append(sign)
        written.append(_number(inside, names))
    rest = _number(plain, names)
    return Question(rest.form, tuple(signs), tuple(written), rest.constant, base, lowest, ())


def _comparison(left: str, relation: str, right: str, names: list[str], base: int) -> Constraint:
    form, constant, of_power = dict.fromkeys(names, 0), 0, Fraction(0)
    for sign, side in ((1, left), (-1, right)):
        # The plus in an exponent is followed by its closing bracket.
        for term in re.split(r" \+ (?![0-9]+\))", side):
            operand, power = re.fullmatch(_OPERAND_TERM, term), re.fullmatch(_POWER_TERM, term)
            if operand and operand[2] in form:
                form[operand[2]] += sign * int(operand[1] or 1)
            elif power and int(power[2]) == base:
                shift = int((power[3] or "0").replace(" ", ""))
                of_power += sign * int(power[1] or 1) * Fraction(base) ** shift
            elif re.fullmatch("[0-9]+", term):
                constant += sign * int(term)
            else:
                raise _unreadable(term)
    return Constraint(tuple(form.values()), constant, of_power, _RELATIONS[relation])


def _condition(text: str, names: list[str], base: int) -> Condition:
    if text == "no overflow":
        return NoOverflow()
    if text == "no leading zeros":
        return NoLeadingZeros()
    if match := re.fullmatch(f"(carries|ripple|propagate) {_RELATION} (-?[0-9]+)", text):
        return Bound(match[1], _RELATIONS[match[2]], int(match[3]))
    if match := re.fullmatch(r"carry (in|not in) \{([-0-9, ]*)\}", text):
        listed = match[2].split(", ") if match[2] else []
        return CarrySet(frozenset(map(int, listed)), is_allowed=match[1] == "in")
    if match := re.fullmatch(f"([^!<=>]+) {_RELATION} ([^!<=>]+)", text):
        return _comparison(match[1], match[2], match[3], names, base)
    raise _unreadable(text)


def _read(text: str, is_by_n: bool) -> Question:
    head, _, where = text.partition(" where ")
    if not (match := re.fullmatch(_HEAD, head)):
        raise _unreadable(head)
    names = _operands(match[1]) + ["n"] * is_by_n
    require(names, "question has no operand")
    base, lowest = int(match[2]), int(match[3] or 0)
    require(base >= 2, "question has a base below 2")
    require(not match[3] or int(match[4]) == lowest + base - 1, "question has the wrong digits")
    # Inside a set of carries, a comma has no letter between it and the closing brace.
    listed = re.split(r", (?![-0-9, ]*\})", where) if where else []
    conditions = tuple(_condition(part, names, base) for part in listed)
    read_sum = _sum_by_n if is_by_n else _sum
    return replace(read_sum(match[1], names, base, lowest), conditions=conditions)


def read_question(text: str) -> Question:
    return _read(text, is_by_n=False)


def read_question_by_n(text: str) -> tuple[Question, bool]:
    """With n as a last operand, which no column adds; and whether it is a total of carries."""
    question = _read(text.removeprefix("carries of "), is_by_n=True)
    require(re.search(r"(?<![a-z])n\b", text), "question has no n")
    require(not re.search("L|no overflow|no leading zeros", text), "question needs a length")
    return question, text.startswith("carries of ")
