"""Terms by n, from adding real numbers. No machine is used.

Each step is taken for all inputs at once, which is several times as fast in Python.
"""

import re
from collections import defaultdict
from functools import cache
from itertools import compress, repeat
from math import inf
from operator import ne

from ..questions.reader import Bound, CarrySet, Constraint, Question
from ..report import require
from .inputs import Inputs, Table, Window, values_of


class DirectCount:
    """The question's last variable is n."""

    def __init__(self, question: Question, is_total: bool) -> None:
        self._question, self._is_total, self._inputs = question, is_total, Inputs(question)
        self._bounds = [c for c in question.conditions if isinstance(c, Bound)]
        self._sets = [c for c in question.conditions if isinstance(c, CarrySet)]
        comparisons = (c for c in question.conditions if isinstance(c, Constraint))
        # `Inputs` meets all the others.
        self._left_over = [c for c in comparisons if c.relation is ne or not any(c.form)]
        # Otherwise one choice of operands counts alike for a whole run of n.
        self._lists_n = len(question.form) == 1 or any(
            each.form[-1] for each in (*question.written, *self._left_over)
        )
        self._weight = cache(self._weight_of)

    def _weight_of(self, carries: tuple[int, ...], kinds: str) -> float:
        """What an input adds to the count. Its last carry stands for all that follow."""
        question = self._question
        number = inf if carries[-1] else len(carries) - carries.count(0)
        for bound in self._bounds:
            found = number
            if bound.statistic == "propagate":
                runs = re.findall("P+", kinds)
                found = inf if question.kind_of(0) == "P" else max(map(len, runs), default=0)
            elif bound.statistic == "ripple" and not carries[-1]:
                runs = re.findall("^P+|GP*" if question.carry_in else "GP*", kinds)
                found = max(map(len, runs), default=0)
            if not bound.relation(found, bound.value):
                return 0
        if any((c in each.listed) != each.is_allowed for each in self._sets for c in carries):
            return 0
        return number if self._is_total else 1

    def _weights(self, variables: Table) -> list[float]:
        """The carry into a place is what the numbers' lower parts overflow by."""
        question, base = self._question, self._question.base
        operands = variables[: len(question.form) - 1]
        numbers = operands + [values_of(w.form, w.constant, variables) for w in question.written]
        times = question.form[:-1] + question.signs
        largest = (max(max(values), -min(values)) for values in numbers)
        size = abs(question.carry_in) + sum(
            (abs(c) or 1) * value for c, value in zip(times, largest, strict=True)
        )
        # Digits such as −1..8 may need one more column for a number, and another for the sum.
        size = max(size, 1) * (base**2 if question.lowest else 1)
        has_runs = any(bound.statistic != "carries" for bound in self._bounds)
        kind_of, carries, kinds = cache(question.kind_of), [], []
        power, before = 1, [0] * len(numbers[0])
        while power <= size:
            place, power = power, power * base
            least = question.lowest * (power - 1) // (base - 1)
            parts = [[(x - least) % power + least for x in values] for values in numbers]
            sums = values_of(times, 0, parts)
            more = question.carry_in - least
            carries.append([(total + more) // power for total in sums])
            if has_runs:
                kinds.append([kind_of((a - b) // place) for a, b in zip(sums, before, strict=True)])
            before = sums
        words = map("".join, zip(*kinds, strict=True)) if has_runs else repeat("")
        return list(map(self._weight, zip(*carries, strict=True), words))

    def terms(self, windows: list[Window], most_inputs: int) -> dict[int, int]:
        """a(n) for each n in the windows, which must not overlap. It may be TooLarge."""
        variables = len(self._question.form) - (not self._lists_n)
        table = self._inputs.listed(windows, variables, most_inputs)
        for each in self._left_over:
            values = values_of(each.form, each.constant, table[2:])
            holds = list(map(each.relation, values, repeat(0)))
            table = [list(compress(column, holds)) for column in table]
        weights = self._weights(table[2:]) if table[0] else []
        table = [list(compress(column, weights)) for column in table]
        if self._lists_n:
            starts, stops = table[-1], [n + 1 for n in table[-1]]
        else:
            starts, stops = self._inputs.range_of_next(table)
        changes: dict[int, float] = defaultdict(int)
        for start, stop, weight in zip(starts, stops, filter(None, weights), strict=True):
            if start < stop:
                require(weight != inf, f"its question is infinite at n = {start}")
                changes[start] += weight
                changes[stop] -= weight
        wanted = {n for first, last in windows for n in range(first, last + 1)}
        terms, running = {}, 0
        for n in sorted(wanted | changes.keys()):
            running += changes[n]
            if n in wanted:
                terms[n] = int(running)
        return terms
