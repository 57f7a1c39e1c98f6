"""What the columns of digits do to some carries, grouped where they do the same."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from itertools import accumulate, product
from typing import NamedTuple

from . import budget as cost
from .budget import Budget
from .columns import Column, ColumnClass, Cuts, columns_of
from .model import Form, Question, bits_of
from .permanent.ranking import directions, scale_and_direction

# For each probe, the carry that it leaves; None if it is exact and a remainder is left.
Outcome = tuple[int | None, ...]
_TRIED_FIRST = 8


class Probe(NamedTuple):
    """It adds a column's digits, times the form, to some residue, and divides by the base."""

    form: Form
    is_exact: bool = False


class ColumnSet:
    """The columns of some classes, numbered from 0."""

    def __init__(self, classes: list[ColumnClass]) -> None:
        self.classes = classes
        self._starts = [0, *accumulate(each.size for each in classes)]
        self.size = self._starts[-1]

    def column(self, index: int) -> Column:
        return _column_of(self, index)

    def class_at(self, index: int) -> tuple[ColumnClass, int]:
        place = bisect_right(self._starts, index) - 1
        return self.classes[place], index - self._starts[place]


Groups = list[tuple[Outcome, ColumnSet]]


@lru_cache(maxsize=65_536)
def _column_of(columns: ColumnSet, index: int) -> Column:
    found, place = columns.class_at(index)
    return found.column(place)


class Outcomes:
    def __init__(self, question: Question, probes: Sequence[Probe], budget: Budget) -> None:
        self._question, self._budget = question, budget
        parts = [scale_and_direction(probe.form) for probe in probes]
        self._directions = directions(probe.form for probe in probes)
        self._probes = [
            (self._directions.index(direction), scale, probe.is_exact)
            for (scale, direction), probe in zip(parts, probes, strict=True)
        ]
        self.bits = bits_of(probe.form for probe in probes)
        self.columns = columns_of(question, self._directions, budget)
        self._known: dict[bool, dict[tuple[int, ...], Groups]] = {False: {}, True: {}}

    def of_values(self, residues: Sequence[int], values: Sequence[int]) -> Outcome:
        outcome = []
        for residue, (number, scale, is_exact) in zip(residues, self._probes, strict=True):
            carry, remainder = divmod(residue + scale * values[number], self._question.base)
            outcome.append(None if is_exact and remainder else carry)
        return tuple(outcome)

    def of_zeros(self, residues: Sequence[int]) -> Outcome:
        return self.of_values(residues, [0] * len(self._directions))

    def _cuts(self, all_residues: Sequence[Sequence[int]], direction: int) -> Iterator[int]:
        base = self._question.base
        extent = self._question.extent(self._directions[direction])
        for place, (number, scale, is_exact) in enumerate(self._probes):
            if number != direction:
                continue
            # An exact probe tells a multiple of the base from the total after it, too.
            remainders = (0, 1) if is_exact else (0,)
            for residue in {each[place] for each in all_residues}:
                least, most = sorted((residue + scale * value) // base for value in extent)
                self._budget.build((most - least + 1) * cost.CUT)
                for carry, remainder in product(range(least, most + 1), remainders):
                    added = carry * base + remainder - residue
                    # The first value on the other side of this total.
                    below = added - 1 if scale > 0 else added
                    yield below // scale + 1

    def cuts(self, all_residues: Sequence[Sequence[int]]) -> Cuts:
        """Between these, no outcome changes for any of the residues."""
        return partial(self._cuts, all_residues)

    def _grouped(self, residues: tuple[int, ...], nonzero: bool) -> Groups:
        classes = self.columns.classes(self.cuts([residues]), nonzero=nonzero)
        self._budget.build(len(classes) * cost.outcome(len(residues)))
        self._budget.keep(len(classes) * self.bits)
        groups: dict[Outcome, list[ColumnClass]] = {}
        for each in classes:
            groups.setdefault(self.of_values(residues, each.values), []).append(each)
        self._budget.build(len(groups) * cost.GROUP)
        return [(outcome, ColumnSet(members)) for outcome, members in groups.items()]

    def grouped(self, all_residues: Sequence[tuple[int, ...]], *, nonzero: bool) -> list[Groups]:
        """For each, the outcomes with their columns: of all, or of those that have no digit 0."""
        known, times = self._known[nonzero], []
        missing = [residues for residues in dict.fromkeys(all_residues) if residues not in known]
        for done, residues in enumerate(missing, 1):
            before = self._budget.built
            known[residues] = self._grouped(residues, nonzero)
            times.append(self._budget.built - before)
            # They cost about alike, but the first may also have paid for a table.
            if done > _TRIED_FIRST:
                least = min(times[-_TRIED_FIRST:])
                self._budget.foresee_building(least * (len(missing) - done) * 3 // 4)
        return [known[residues] for residues in all_residues]
