"""The n for which a question that is true or false of each n holds, found from their digits.

n becomes the one operand of a machine. Its digits are then chosen from the high end, each time
keeping the states from which those chosen so far lead to acceptance, so no choice is in vain.
"""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cache
from heapq import merge
from itertools import count, groupby, islice
from operator import itemgetter

from .. import limits
from . import budget as cost
from .budget import LESS_COUNTING, Budget, require_at_most
from .counting import columns_still_needed
from .machine import Machine, State
from .model import LinearCondition, Question
from .outcomes import ColumnSet
from .walks import reachable

_States = frozenset[State]


def _at_length(question: Question, length: int) -> Question:
    """With no operand, a length only gives numbers to the conditions that name it."""
    power, conditions = question.base**length, []
    for _, of_n, of_power, constant, relation in question.comparisons:
        top, bottom = (constant + of_power * power).as_integer_ratio()
        conditions.append(LinearCondition((), of_n * bottom, Fraction(0), top, relation))
    if question.no_overflow:
        _, _, of_n, constant = question.value
        least = question.lowest_digit * (power - 1) // (question.base - 1)
        for end, relation in ((least, ">="), (least + power, "<")):
            conditions.append(LinearCondition((), of_n, Fraction(0), constant - end, relation))
    if question.no_leading_zeros:
        conditions.append(LinearCondition((), 0, Fraction(0), length, ">"))
    return replace(
        question, comparisons=tuple(conditions), no_overflow=False, no_leading_zeros=False
    )


def _with_operand(question: Question, sign: int) -> Question:
    """n is the operand times the sign."""
    compared = [each._replace(form=(sign * each.of_n,), of_n=0) for each in question.comparisons]
    return replace(
        question,
        operands=("x",),
        form=(0,),
        has_n=False,
        written=tuple(each._replace(form=(sign * each.of_n,), of_n=0) for each in question.written),
        comparisons=(*compared, LinearCondition((sign,), 0, Fraction(0), 0, ">=")),
    )


class _Search:
    def __init__(self, question: Question, wanted: int) -> None:
        # Digits that are all negative write −n.
        self._sign = 1 if question.highest_digit else -1
        self._machine = Machine(_with_operand(question, self._sign), Budget())
        self._graph = reachable(self._machine, [self._machine.start()])
        self._wanted = wanted
        self._choices = cache(self._digits_into)

    def _rising(self, columns: ColumnSet, source: State) -> Iterator[Iterator[tuple[int, State]]]:
        for each in columns.classes:
            chosen = map(each.column, range(each.size)[:: self._sign])
            yield ((self._sign * digit, source) for (digit,) in chosen)

    def _digits_into(
        self, sources: _States, goals: _States, least: int
    ) -> list[tuple[int, _States]]:
        """The lowest digits that lead from some of the sources to a goal, each with those."""
        runs = (
            run
            for source in sources
            for move in self._graph[source]
            if move.target in goals
            for run in self._rising(move.columns, source)
        )
        by_digit = groupby(merge(*runs, key=itemgetter(0)), itemgetter(0))
        choices = ((digit, frozenset(s for _, s in group)) for digit, group in by_digit)
        # Each choice leads to some n, so no more than are wanted can be needed.
        found = list(islice((choice for choice in choices if choice[0] >= least), self._wanted))
        self._machine.budget.count((len(sources) + len(found)) * cost.DIGIT_OF_N)
        return found

    def _of_length(self, layers: list[_States]) -> Iterator[int]:
        """Those whose top digit is in the last column, rising. A layer is the states before one."""
        machine, question = self._machine, self._machine.question
        last = frozenset(state for state in layers[-1] if machine.accepts(state))
        waiting = [(len(layers) - 1, last, 0)] if last else []
        while waiting:
            columns, goals, high_part = waiting.pop()
            if not columns:
                yield high_part
                continue
            least = -question.base if high_part else 1
            choices = self._choices(layers[columns - 1], goals, least)
            machine.budget.count(len(choices) * cost.DIGIT_OF_N)
            shifted = high_part * question.base
            waiting += [(columns - 1, sources, shifted + d) for d, sources in reversed(choices)]

    def numbers(self) -> list[int]:
        machine, found = self._machine, []
        longest = columns_still_needed(machine, {machine.start(): 1})
        layers = [frozenset([machine.start()])]
        for length in count() if longest is None else range(longest + 1):
            bits = length * (machine.question.base.bit_length() - 1)
            require_at_most(bits, limits.MAX_NUMBER_BITS, "bits for some n", LESS_COUNTING)
            found += islice(self._of_length(layers), self._wanted - len(found))
            if len(found) == self._wanted:
                break
            if longest is None and machine.budget.has_trend:
                # A later n has more digits to choose, so it takes no less than those so far.
                each = machine.budget.counted // max(1, len(found))
                machine.budget.foresee(each * (self._wanted - len(found)) * bool(found))
            moves = (move for state in layers[-1] for move in self._graph[state])
            layers.append(frozenset(move.target for move in moves))
        return found


def holds_for(question: Question, wanted: int, length: int | None = None) -> list[int]:
    """The first so many, or all if there are fewer.

    >>> from .parser import parse_question
    >>> holds_for(parse_question("n + (n + 1) in base 2 where no carry"), 6)
    [0, 1, 3, 7, 15, 31]
    """
    return _Search(question if length is None else _at_length(question, length), wanted).numbers()
