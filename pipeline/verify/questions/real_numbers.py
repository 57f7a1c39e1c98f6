"""A question's count at one length, by trying every choice of operands. No machine is used."""

import re
from collections.abc import Callable
from functools import cache
from itertools import product

from .reader import (
    Bound,
    CarrySet,
    Condition,
    Constraint,
    NoLeadingZeros,
    NoOverflow,
    Question,
    dot,
)

Operands = tuple[int, ...]


class _Numbers:
    """The numbers of one length, and what happens when they are summed."""

    def __init__(self, question: Question, length: int) -> None:
        self._question, self._length = question, length
        self._powers = [question.base**places for places in range(length + 1)]
        # The least number of 0, 1, 2, … digits.
        self._least = [question.lowest * sum(self._powers[:n]) for n in range(length + 1)]
        self.values = range(self._least[-1], self._least[-1] + self._powers[-1])
        self._lower_parts = cache(self._lower_parts_of)

    def _lower_parts_of(self, number: int) -> list[int]:
        """What its last 0, 1, 2, … digits are worth."""
        places = zip(self._least, self._powers, strict=True)
        return [(number - least) % power + least for least, power in places]

    def _lower_sums(self, operands: Operands) -> list[int]:
        by_place = zip(*map(self._lower_parts, operands), strict=True)
        return [dot(self._question.form, parts) for parts in by_place]

    def _carries(self, operands: Operands) -> list[int]:
        """The carry coming in, and then the one out of each column."""
        carry_in = self._question.carry_in
        places = zip(self._lower_sums(operands), self._least, self._powers, strict=True)
        return [(total + carry_in - least) // power for total, least, power in places]

    def _statistic(self, name: str, operands: Operands) -> int:
        if name == "carries":
            return self._length - self._carries(operands)[1:].count(0)
        sums = self._lower_sums(operands)
        totals = ((sums[i + 1] - sums[i]) // self._powers[i] for i in range(self._length))
        kinds = "".join(map(self._question.kind_of, totals))
        ripple = "^P+|GP*" if self._question.carry_in else "GP*"
        pattern = "P+" if name == "propagate" else ripple
        return max(map(len, re.findall(pattern, kinds)), default=0)

    def _is_full(self, number: int) -> bool:
        return self._length > 0 and self._lower_parts(number)[-2] != number

    def judge(self, condition: Condition) -> Callable[[Operands], bool]:
        match condition:
            case Constraint(form, constant, of_power, relation):
                top, bottom = (-constant - of_power * self._powers[-1]).as_integer_ratio()
                return lambda operands: relation(dot(form, operands) * bottom, top)
            case Bound(name, relation, value):
                return lambda operands: relation(self._statistic(name, operands), value)
            case CarrySet(listed, is_allowed):
                return lambda operands: all(
                    (carry in listed) == is_allowed for carry in self._carries(operands)[1:]
                )
            case NoOverflow():
                form, carry_in = self._question.form, self._question.carry_in
                return lambda operands: dot(form, operands) + carry_in in self.values
            case NoLeadingZeros():
                return lambda operands: all(map(self._is_full, operands))


def count_real_numbers(question: Question, length: int) -> int:
    numbers = _Numbers(question, length)
    kept = product(numbers.values, repeat=len(question.form))
    for condition in question.conditions:
        kept = filter(numbers.judge(condition), kept)
    return sum(1 for _ in kept)
