"""Every input that a question can count, listed between proved bounds.

The conditions that are linear become inequalities. Eliminating one variable after another
(Fourier and Motzkin) bounds each by those before it, and loses no whole solution.
"""

from collections.abc import Iterator
from itertools import chain, repeat
from math import gcd, inf

from ..questions.automaton import TooLarge
from ..questions.reader import Bound, CarrySet, Constraint, Number, Question

# A list of values for each variable: the first and last n of a window, the operands, and n.
Table = list[list[int]]
# The first and the last of a run of n.
Window = tuple[int, int]

_MOST_INEQUALITIES = 2000


class Unbounded(Exception):
    """No bound on the operands follows from the linear conditions."""


def values_of(form: tuple[int, ...], constant: int, table: Table) -> list[int]:
    values = None
    for coefficient, column in zip(form, table, strict=False):
        if coefficient and values is None:
            is_plain = (coefficient, constant) == (1, 0)
            values = column if is_plain else [constant + coefficient * x for x in column]
        elif coefficient and values is not None:
            values = [v + coefficient * x for v, x in zip(values, column, strict=True)]
    return [constant] * len(table[0]) if values is None else values


def _times(factor: int, number: Number | Constraint, less: int = 0) -> Number:
    return Number(tuple(factor * c for c in number.form), factor * number.constant - less)


def _forbids_endless(condition: object, carry: int) -> bool:
    if isinstance(condition, Bound) and condition.statistic != "propagate":
        return not condition.relation(inf, condition.value)
    return isinstance(condition, CarrySet) and (carry in condition.listed) != condition.is_allowed


def _never_negative(question: Question) -> Iterator[Number]:
    """Forms in the operands and n that are at least 0 for every input that counts."""
    for each in question.conditions:
        for sign in (1, -1):
            if isinstance(each, Constraint) and not each.relation(-sign, 0):
                yield _times(sign, each, less=not each.relation(0, 0))
    # Digits of one sign write no number of the other, and a result of the other carries for ever.
    if sign := (question.digits[0] == 0) - (question.digits[-1] == 0):
        size = len(question.form)
        for operand in range(size - 1):
            yield Number(tuple(sign * (place == operand) for place in range(size)), 0)
        yield from (_times(sign, number) for number in question.written)
        if any(_forbids_endless(condition, -sign) for condition in question.conditions):
            yield _times(sign, question.result)


def _without_last(lower: Number, upper: Number) -> Number:
    first, second = _times(-upper.form[-1], lower), _times(lower.form[-1], upper)
    form = [a + b for a, b in zip(first.form[:-1], second.form[:-1], strict=True)]
    common = gcd(*form) or 1
    return Number(tuple(c // common for c in form), (first.constant + second.constant) // common)


class Inputs:
    def __init__(self, question: Question) -> None:
        zeros = (0,) * (len(question.form) - 1)
        known = {Number((0, 0, *each.form), each.constant) for each in _never_negative(question)}
        known |= {Number((-1, 0, *zeros, 1), 0), Number((0, 1, *zeros, -1), 0)}
        # For each operand and then for n, the inequalities that bound it from below and above.
        self._levels: list[tuple[list[Number], list[Number]]] = []
        for _ in question.form:
            lowers, uppers = ([e for e in known if sign * e.form[-1] > 0] for sign in (1, -1))
            if not (lowers and uppers) or len(lowers) * len(uppers) > _MOST_INEQUALITIES:
                raise Unbounded
            self._levels.insert(0, (lowers, uppers))
            known = {Number(e.form[:-1], e.constant) for e in known if not e.form[-1]}
            known |= {_without_last(lower, upper) for lower in lowers for upper in uppers}

    def range_of_next(self, table: Table) -> tuple[list[int], list[int]]:
        """In each row, the least value of the next variable, and one more than its greatest."""

        def limits(each: Number) -> list[int]:
            own = each.form[-1]
            rest = _times(-1, each, less=1 - own) if own > 0 else _times(1, each, less=own)
            values = values_of(rest.form[:-1], rest.constant, table)
            return values if abs(own) == 1 else [value // abs(own) for value in values]

        lowers, uppers = (list(map(limits, side)) for side in self._levels[len(table) - 2])
        return (
            list(map(max, *lowers)) if len(lowers) > 1 else lowers[0],
            list(map(min, *uppers)) if len(uppers) > 1 else uppers[0],
        )

    def listed(self, windows: list[Window], variables: int, most: int) -> Table:
        """All values of the first few variables that may count for an n in the windows."""
        table = [list(ends) for ends in zip(*windows, strict=True)]
        for _ in range(variables):
            starts, stops = self.range_of_next(table)
            sizes = [b - a if b > a else 0 for a, b in zip(starts, stops, strict=True)]
            if sum(sizes) > most:
                raise TooLarge
            table = [list(chain.from_iterable(map(repeat, column, sizes))) for column in table]
            table.append(list(chain.from_iterable(map(range, starts, stops))))
        return table
