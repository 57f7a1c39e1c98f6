"""The minimal machine of a question by length, which depends only on what the question counts.

A machine with accepting states cannot know where the tail begins. So a state first holds, side by
side, what would be reached if it had begun 0, 1, 2, … columns ago; then alike states are merged.
"""

from typing import NamedTuple

from .. import limits
from . import budget as cost
from .blocks import numbered
from .budget import Budget, require_at_most
from .columns import Column, ColumnClass
from .machine import Machine, State
from .model import Question
from .outcomes import ColumnSet, Outcomes, Probe
from .walks import reachable

# By the number of columns since the tail began: the state, or None if it is hopeless.
_Guesses = tuple[State | None, ...]


class MinimalMove(NamedTuple):
    target: int
    columns: ColumnSet
    first_column: Column


class MinimalMachine(NamedTuple):
    """States are numbered as a search by breadth meets them, with columns in dictionary order."""

    moves: list[list[MinimalMove]]
    accepting: tuple[int, ...]
    # The last state, if nothing is accepted from it.
    dead: int | None


def _probes_of_digits(operands: int) -> list[Probe]:
    """An exact probe of one operand tells whether its digit is 0."""
    places = range(operands)
    return [Probe(tuple(int(i == place) for i in places), is_exact=True) for place in places]


class _Guessing:
    def __init__(self, question: Question) -> None:
        self._machine = machine = Machine(question, Budget())
        require_at_most(machine.tail, limits.MAX_MACHINE_STATES, "states")
        shorter = (machine.start(length=machine.tail - ago) for ago in range(1, machine.tail + 1))
        start: list[State | None] = [machine.start(), *shorter]
        if question.no_leading_zeros:
            start[-1] = None
        self.start: _Guesses = tuple(start)
        digits = _probes_of_digits(len(question.form)) if question.no_leading_zeros else []
        self._outcomes = Outcomes(question, [*machine.probes, *digits], machine.budget)
        self._zeros = (0,) * len(digits)
        residues = [
            machine.split(state)[1] + self._zeros for state in self._states_before_columns()
        ]
        classes = self._outcomes.columns.classes(self._outcomes.cuts(residues), nonzero=False)
        machine.budget.build(len(classes) * self._outcomes.columns.column_time())
        self.classes = sorted(classes, key=lambda each: each.column(0))
        self._known: dict[tuple[State | None, int], list[State | None]] = {}

    def _states_before_columns(self) -> set[State]:
        machine = self._machine
        layer = set(reachable(machine, [machine.start()]))
        found = layer | set(map(machine.entering_tail, layer))
        for left, start in zip(range(machine.tail, 1, -1), self.start[1:], strict=False):
            machine.budget.build(len(layer) * cost.GUESSED_STATE)
            layer = {move.target for state in layer for move in machine.moves(state, left)}
            if start is not None:
                layer.add(start)
            found |= layer
        return found

    def _targets(self, state: State | None, columns_left: int) -> list[State | None]:
        """For each class of columns."""
        machine = self._machine
        if state is None:
            return [None] * len(self.classes)
        if columns_left and columns_left == machine.tail:
            state = machine.entering_tail(state)
        wholes, residues = machine.split(state)
        machine.budget.build(len(self.classes) * cost.guessed_target(len(residues)))
        targets: list[State | None] = []
        for each in self.classes:
            outcome = self._outcomes.of_values(residues + self._zeros, each.values)
            found = machine.after(state, wholes, outcome[: len(residues)])
            has_leading_zero = columns_left == 1 and 0 in outcome[len(residues) :]
            targets.append(found[0] if found and not has_leading_zero else None)
        return targets

    def next(self, guesses: _Guesses) -> list[_Guesses]:
        """For each class of columns."""
        tail = self._machine.tail
        # The first guess stays before the tail, and also begins it; the last is dropped.
        steps = [(guesses[0], 0), *((guesses[ago], tail - ago) for ago in range(tail))]
        for step in steps:
            if step not in self._known:
                self._known[step] = self._targets(*step)
        self._machine.budget.build(len(self.classes) * len(steps) * cost.GUESS)
        return list(zip(*(self._known[step] for step in steps), strict=True))

    def accepts(self, guesses: _Guesses) -> bool:
        return guesses[-1] is not None and self._machine.accepts(guesses[-1])


def _alike(rows: list[list[int]], accepts: list[bool]) -> list[int]:
    """Moore's refinement: a number for each state, shared by those that no word tells apart."""
    blocks = numbered(accepts)
    while True:
        pairs = zip(blocks, rows, strict=True)
        finer = numbered([(block, *(blocks[target] for target in row)) for block, row in pairs])
        if finer == blocks:
            return blocks
        blocks = finer
        # The dead state does not count.
        require_at_most(max(blocks), limits.MAX_MACHINE_STATES, "states")


def _moves(targets: list[int], classes: list[ColumnClass]) -> list[MinimalMove]:
    groups: dict[int, list[ColumnClass]] = {}
    for target, each in zip(targets, classes, strict=True):
        groups.setdefault(target, []).append(each)
    return [MinimalMove(to, ColumnSet(of), of[0].column(0)) for to, of in groups.items()]


def minimal_machine(question: Question) -> MinimalMachine:
    guessing = _Guessing(question)
    found, numbers, rows = [guessing.start], {guessing.start: 0}, []
    for guesses in found:
        targets = guessing.next(guesses)
        for target in targets:
            if target not in numbers:
                numbers[target] = len(found)
                found.append(target)
        rows.append([numbers[target] for target in targets])
        require_at_most(len(found), limits.MAX_QUESTION_STATES, "states")
    accepts = list(map(guessing.accepts, found))
    # The states were met by breadth, so the first members of the blocks are in that order too.
    blocks = _alike(rows, accepts)
    members = [blocks.index(block) for block in range(max(blocks) + 1)]
    live = [s for s in members if accepts[s] or any(blocks[to] != blocks[s] for to in rows[s])]
    require_at_most(len(live), limits.MAX_MACHINE_STATES, "states")
    members = live + [state for state in members if state not in live]
    place = {blocks[state]: number for number, state in enumerate(members)}
    return MinimalMachine(
        [_moves([place[blocks[to]] for to in rows[state]], guessing.classes) for state in members],
        tuple(number for number, state in enumerate(members) if accepts[state]),
        len(live) if len(live) < len(members) else None,
    )
