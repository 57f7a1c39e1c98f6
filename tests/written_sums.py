"""Random sums with written numbers, judged by adding real numbers as `asking.py` does."""

import operator
import random
import re
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from math import inf

from asking import Asked, Sum, _bound, _carry_set, _comparison

# Enough columns of zeros for every number here, and to see whether a carry ever ends.
COLUMNS = 16


@dataclass
class Addend:
    text: str
    times: int
    form: tuple
    of_n: int = 0
    constant: int = 0

    def value(self, operands, n):
        return sum(map(operator.mul, self.form, operands)) + self.of_n * n + self.constant


@dataclass
class WrittenInput:
    asked: "WrittenAsked"
    numbers: tuple
    length: int
    n: int

    @property
    def other_carry(self):
        return self.asked.other_carry

    @cached_property
    def values(self):
        return [addend.value(self.numbers, self.n) for addend in self.asked.addends]

    @property
    def result(self):
        return sum(map(operator.mul, self.asked.columns.form, self.values), self.asked.sum.constant)

    @property
    def is_writable(self):
        return all(value in self.asked.sum.numbers(COLUMNS) for value in self.values)

    @cached_property
    def carries(self):
        return self.asked.columns.carries(self.values, COLUMNS)

    def statistic(self, name):
        if name != "propagate" and self.carries[-1]:
            return inf
        if name == "carries":
            return sum(carry != 0 for carry in self.carries)
        kinds = self.asked.columns.kinds(self.values, COLUMNS, self.other_carry)
        pattern = "P+" if name == "propagate" else "^P+|GP*" if self.asked.sum.constant else "GP*"
        return max(map(len, re.findall(pattern, kinds)), default=0)


@dataclass
class WrittenAsked(Asked):
    addends: tuple = ()

    @cached_property
    def columns(self):
        """The sum of the addends' digits."""
        times = tuple(addend.times for addend in self.addends)
        return Sum(times, self.sum.constant, self.sum.base, self.sum.lowest)

    @cached_property
    def other_carry(self):
        return self.columns.other_carry()

    def inputs(self, length, n=0, is_padded=True):
        every = product(self.sum.numbers(length), repeat=len(self.sum.form))
        tried = (WrittenInput(self, numbers, length, n) for numbers in every)
        writable = (each for each in tried if each.is_writable)
        return [each for each in writable if all(holds(each) for _, holds in self.conditions)]

    def longest_tried(self, most_inputs=300):
        return super().longest_tried(most_inputs) if self.sum.form else 2


def _bracket(rng, names, *, with_n):
    form = tuple(rng.choice([0, 0, 1, 1, 2, 3, -1]) for _ in names)
    of_n = rng.choice([1, 1, 2, 0, -1]) if with_n else 0
    constant = rng.choice([0, 1, -1, 6, 25])
    if not constant and sorted([*form, of_n, 0])[-1] <= 1:
        constant = 7
    # A single digit would be no written number.
    if not any(form) and not of_n:
        constant += 9
    terms = [*zip(form, names, strict=True), *([(of_n, "n")] if with_n else []), (constant, "")]
    text = " + ".join(f"{coefficient}{name}" for coefficient, name in terms)
    times = rng.choice([1, 1, 1, -1])
    return Addend(f"{'+' if times > 0 else '-'} ({text})", times, form, of_n, constant)


def _addends(rng, names, *, with_n):
    addends = []
    for place, name in enumerate(names):
        times = rng.choice([1, 1, 1, -1, 0, 2] if place == 0 else [0, 0, 1])
        unit = tuple(int(i == place) for i in range(len(names)))
        addends.append(Addend(f"+ {times}{name}", times, unit))
    if with_n and (not names or rng.random() < 0.4):
        times = rng.choice([1, 1, 2, 3, -1])
        addends.append(Addend(f"+ {times}n", times, (0,) * len(names), 1))
    addends += [_bracket(rng, names, with_n=with_n) for _ in range(rng.choice([1, 1, 1, 2]))]
    if with_n and rng.random() < 0.2:
        addends.append(Addend("+ 11", 1, (0,) * len(names), 0, 11))
    return addends


def random_written(seed, *, operands=None, with_n=False, with_length=True):
    """With n but no length, every operand lies between −n and n."""
    rng = random.Random(seed)
    names = "xy"[: rng.choice([1, 1, 2]) if operands is None else operands]
    base = rng.randint(2, 5)
    lowest = rng.choice([0, 0, 0, -rng.randrange(base)])
    carry_in = 0 if with_n else rng.choice([0, 0, 0, 1])
    addends = _addends(rng, names, with_n=with_n)
    head = f"{' '.join(each.text for each in addends)} + {carry_in} in base {base}"
    head += f" digits {lowest}..{lowest + base - 1}"
    asked = WrittenAsked(Sum((0,) * len(names), carry_in, base, lowest), head, addends=addends)
    choices = [_bound(rng, "carries"), _bound(rng, "carries"), _carry_set(rng)]
    for _ in range(2):
        text, holds = _comparison(rng, asked, with_n=with_n, with_length=with_length)
        choices.append((text if names else f"0{text}", holds))
    if asked.other_carry:
        choices += [_bound(rng, "ripple"), _bound(rng, "ripple")]
    if with_length:
        choices.append(("no overflow", lambda e: e.result in asked.sum.numbers(e.length)))
        choices.append(
            (
                "no leading zeros",
                lambda e: e.length and all(asked.sum.digit(x, e.length - 1) for x in e.numbers),
            )
        )
    asked.conditions = rng.sample(choices, rng.choice([0, 1, 1, 2, 2]))
    for place, name in enumerate(names if with_n and not with_length else ""):
        within = (f"-n <= {name} <= n", lambda e, place=place: abs(e.numbers[place]) <= e.n)
        asked.conditions.insert(0, within)
    return asked
