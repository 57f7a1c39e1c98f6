"""Columns of digits, in classes that a question cannot tell apart.

A question sees a column only through a few directions, such as x + y and x − y. Where these take
few values, a class is all the columns with the same values. Where they take many, as in a large
base, a class is all the columns between the same cuts: the values at which some carry changes.
`permanent/ranking.py` fixes the choice between the two, and the order of classes and columns.
"""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import pairwise, product
from operator import add, sub
from typing import NamedTuple

from ..limits import MAX_COLUMN_CLASSES
from ..maths.lattice import Box, Polygon, Region, Slice, Strip
from . import budget as cost
from .budget import Budget, require_at_most
from .model import Form, Question, bits_of
from .permanent.ranking import is_cut_into_cells, operands_in

Column = tuple[int, ...]
# For the number of a direction, the values at which a class must end and the next begin.
Cuts = Callable[[int], Iterable[int]]


class ColumnClass(NamedTuple):
    # In each direction, a value that behaves like that of every column here.
    values: tuple[int, ...]
    size: int
    # In dictionary order.
    column: Callable[[int], Column]


class Columns(ABC):
    def __init__(self, question: Question, directions: Sequence[Form], budget: Budget) -> None:
        self._question, self._directions, self._budget = question, directions, budget

    @abstractmethod
    def classes(self, cuts: Cuts, *, nonzero: bool) -> Sequence[ColumnClass]:
        """Of all columns, or of those that have no digit 0."""

    @abstractmethod
    def column_time(self) -> int:
        """Of building one column."""


class _Tabulated(Columns):
    def __init__(self, question: Question, directions: Sequence[Form], budget: Budget) -> None:
        super().__init__(question, directions, budget)
        self._table = cache(self._convolved)

    def _convolved(self, nonzero: bool) -> list[ColumnClass]:
        question = self._question
        every = range(0)
        if question.operands:
            require_at_most(question.base, MAX_COLUMN_CLASSES, "classes of digit columns")
            every = range(question.lowest_digit, question.highest_digit + 1)
        digits = [digit for digit in every if digit or not nonzero]
        # For each operand: what each of its digits adds, and the values after it with their ways.
        stages: list[tuple[dict[int, tuple[int, ...]], Counter[tuple[int, ...]]]] = []
        ways = Counter({(0,) * len(self._directions): 1})
        for place in reversed(range(len(question.operands))):
            self._budget.build(len(ways) * len(digits) * cost.table_entry(len(self._directions)))
            most_values = min(len(ways) * len(digits), MAX_COLUMN_CLASSES)
            self._budget.keep((len(digits) + most_values) * bits_of(self._directions))
            adds = {
                d: tuple(d * direction[place] for direction in self._directions) for d in digits
            }
            stages.append((adds, ways))
            earlier, ways = ways, Counter()
            for values, number in earlier.items():
                for added in adds.values():
                    ways[tuple(map(add, values, added))] += number
                require_at_most(len(ways), MAX_COLUMN_CLASSES, "classes of digit columns")

        def column(values: tuple[int, ...], index: int) -> Column:
            chosen = []
            for adds, later in reversed(stages):
                for digit, added in adds.items():
                    rest = tuple(map(sub, values, added))
                    if index < later[rest]:
                        chosen.append(digit)
                        values = rest
                        break
                    index -= later[rest]
            return tuple(chosen)

        return [
            ColumnClass(values, ways[values], partial(column, values)) for values in sorted(ways)
        ]

    def classes(self, cuts: Cuts, *, nonzero: bool) -> Sequence[ColumnClass]:
        return self._table(nonzero)

    def column_time(self) -> int:
        return cost.listed_column(len(self._question.operands), self._question.base)


class _Geometric(Columns):
    def _region(self, box: Box, strips: Sequence[Strip]) -> Region:
        ranges, wide = list(box), []
        for strip in strips:
            if operands_in(strip.direction) > 1:
                wide.append(strip)
            elif any(strip.direction):
                place = strip.direction.index(1)
                low, high = ranges[place]
                ranges[place] = max(low, strip.low), min(high, strip.high)
        if len(box) == 2 and all(low <= high for low, high in ranges):
            region = Polygon(tuple(ranges), wide)
        else:
            region = Slice(tuple(ranges), wide[0] if wide else Strip((0,) * len(box), 0, 0))
        self._budget.build(region.steps * cost.LATTICE_STEP)
        return region

    def _cells(
        self, box: Box, chosen: list[Strip], choices: list[list[Strip]]
    ) -> Iterator[ColumnClass]:
        region = self._region(box, chosen)
        if region.size and len(chosen) == len(choices):
            yield ColumnClass(tuple(strip.low for strip in chosen), region.size, region.point)
        elif region.size:
            for strip in choices[len(chosen)]:
                yield from self._cells(box, [*chosen, strip], choices)

    def classes(self, cuts: Cuts, *, nonzero: bool) -> Sequence[ColumnClass]:
        question, choices = self._question, []
        for number, direction in enumerate(self._directions):
            least, most = question.extent(direction)
            inner = sorted({cut for cut in cuts(number) if least < cut <= most})
            ends = pairwise([least, *inner, most + 1])
            choices.append([Strip(direction, low, past - 1) for low, past in ends])
        lowest, highest = question.lowest_digit, question.highest_digit
        ranges = [(lowest, -1), (1, highest)] if nonzero else [(lowest, highest)]
        ranges = [(low, high) for low, high in ranges if low <= high]
        boxes = product(ranges, repeat=len(question.operands))
        return [cell for box in boxes for cell in self._cells(box, [], choices)]

    def column_time(self) -> int:
        return cost.cell_column(len(self._question.operands), self._question.base)


def columns_of(question: Question, directions: Sequence[Form], budget: Budget) -> Columns:
    kind = _Geometric if is_cut_into_cells(question, directions) else _Tabulated
    return kind(question, directions, budget)
