"""A question's count at one length, by trying every choice of operands. No machine is used."""

import re
from collections.abc import Callable
from functools import cache
from itertools import product
from math import inf

from .reader import (
    Bound,
    CarrySet,
    Condition,
    Constraint,
    NoLeadingZeros,
    NoOverflow,
    Number,
    Question,
    dot,
)

Operands = tuple[int, ...]


def _columns_added(question: Question, length: int) -> int:
    """With a written number, so many that the last stands for all the zeros that follow."""
    if not question.written:
        return length
    numbers = (Number(question.form, question.carry_in), *question.written)
    size = sum(sum(map(abs, n.form)) * question.base**length + abs(n.constant) for n in numbers)
    columns = length
    while question.base**columns <= size:
        columns += 1
    # Digits such as −1..8 may need one more column for a number, and another for the sum.
    return columns + 3


class _Numbers:
    """The numbers of one length, and what happens when they are summed."""

    def __init__(self, question: Question, length: int) -> None:
        self._question, self._length = question, length
        self._columns = _columns_added(question, length)
        self._powers = [question.base**places for places in range(self._columns + 1)]
        # The least number of 0, 1, 2, … digits.
        self._least = [question.lowest * (p - 1) // (question.base - 1) for p in self._powers]
        self.values = range(self._least[length], self._least[length] + self._powers[length])
        self._lower_parts = cache(self._lower_parts_of)

    def _lower_parts_of(self, number: int) -> list[int]:
        """What its last 0, 1, 2, … digits are worth."""
        places = zip(self._least, self._powers, strict=True)
        return [(number - least) % power + least for least, power in places]

    def _written(self, operands: Operands) -> list[int]:
        return [number.value(operands) for number in self._question.written]

    def is_writable(self, operands: Operands) -> bool:
        return all(self._lower_parts(value)[-1] == value for value in self._written(operands))

    def _lower_sums(self, operands: Operands) -> list[int]:
        by_place = zip(*map(self._lower_parts, (*operands, *self._written(operands))), strict=True)
        return [dot(self._question.multipliers, parts) for parts in by_place]

    def _carries(self, operands: Operands) -> list[int]:
        """The carry coming in, and then the one out of each column."""
        carry_in = self._question.carry_in
        places = zip(self._lower_sums(operands), self._least, self._powers, strict=True)
        return [(total + carry_in - least) // power for total, least, power in places]

    def _statistic(self, name: str, operands: Operands) -> float:
        question = self._question
        if question.written:
            if name == "propagate" and question.kind_of(0) == "P":
                return inf
            if name != "propagate" and self._carries(operands)[-1]:
                return inf
        if name == "carries":
            return self._columns - self._carries(operands)[1:].count(0)
        sums = self._lower_sums(operands)
        totals = ((sums[i + 1] - sums[i]) // self._powers[i] for i in range(self._columns))
        kinds = "".join(map(question.kind_of, totals))
        ripple = "^P+|GP*" if question.carry_in else "GP*"
        pattern = "P+" if name == "propagate" else ripple
        return max(map(len, re.findall(pattern, kinds)), default=0)

    def _is_full(self, number: int) -> bool:
        return self._length > 0 and self._lower_parts(number)[self._length - 1] != number

    def judge(self, condition: Condition) -> Callable[[Operands], bool]:
        match condition:
            case Constraint(form, constant, of_power, relation):
                power = self._powers[self._length]
                top, bottom = (-constant - of_power * power).as_integer_ratio()
                return lambda operands: relation(dot(form, operands) * bottom, top)
            case Bound(name, relation, value):
                return lambda operands: relation(self._statistic(name, operands), value)
            case CarrySet(listed, is_allowed):
                return lambda operands: all(
                    (carry in listed) == is_allowed for carry in self._carries(operands)[1:]
                )
            case NoOverflow():
                return lambda operands: self._question.result.value(operands) in self.values
            case NoLeadingZeros():
                return lambda operands: all(map(self._is_full, operands))


def count_real_numbers(question: Question, length: int) -> int:
    numbers = _Numbers(question, length)
    kept = product(numbers.values, repeat=len(question.form))
    if question.written:
        kept = filter(numbers.is_writable, kept)
    for condition in question.conditions:
        kept = filter(numbers.judge(condition), kept)
    return sum(1 for _ in kept)
