"""The minimal automaton of a question: each condition's own, multiplied together one by one."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

from .reader import Question
from .watchers import Seen, Watcher

Column = tuple[int, ...]
# What each watcher sees of a column.
View = tuple[Seen, ...]

_MOST_STEPS = 1_000_000
_MOST_ROUNDS_AT_FULL_SIZE = 10


class TooLarge(Exception):
    """Listing the columns or the states would take too long."""


@dataclass
class Automaton:
    """State 0 is the start, and `table[state][letter]` follows."""

    table: list[list[int]]
    accepts: list[bool]


def _seen(watcher: Watcher, so_far: Seen, operand: int, digit: int) -> Seen:
    if watcher.forms is None:
        return (so_far[0] or digit == 0,)
    pairs = zip(so_far, watcher.forms, strict=True)
    return tuple(total + form[operand] * digit for total, form in pairs)


def view_of(column: Column, watchers: list[Watcher]) -> View:
    view = tuple((0,) * (len(watcher.forms) if watcher.forms else 1) for watcher in watchers)
    for operand, digit in enumerate(column):
        view = _widened(view, watchers, operand, digit)
    return view


def _widened(view: View, watchers: list[Watcher], operand: int, digit: int) -> View:
    pairs = zip(watchers, view, strict=True)
    return tuple(_seen(watcher, so_far, operand, digit) for watcher, so_far in pairs)


def letters_of(question: Question, watchers: list[Watcher]) -> dict[View, tuple[int, Column]]:
    """Columns that look alike, with their number and the first of them, in dictionary order."""
    letters: dict[View, tuple[int, Column]] = {view_of((), watchers): (1, ())}
    steps = 0
    for operand in range(len(question.form)):
        steps += len(letters) * question.base
        if steps > _MOST_STEPS:
            raise TooLarge
        longer: dict[View, tuple[int, Column]] = {}
        for view, (number, first) in letters.items():
            for digit in question.digits:
                wider = _widened(view, watchers, operand, digit)
                earlier, example = longer.get(wider, (0, (*first, digit)))
                longer[wider] = earlier + number, example
        letters = longer
    return letters


def _explored(
    start: Hashable, row_of: Callable[[Any], Sequence[Hashable]], accepts: Callable[[Any], bool]
) -> Automaton:
    """States are numbered as a breadth-first search meets them."""
    states, numbers, table = [start], {start: 0}, []
    for state in states:
        row = row_of(state)
        for target in row:
            if target not in numbers:
                numbers[target] = len(states)
                states.append(target)
        table.append([numbers[target] for target in row])
        if len(states) * len(row) > _MOST_STEPS:
            raise TooLarge
    return Automaton(table, list(map(accepts, states)))


def _minimised(automaton: Automaton) -> Automaton:
    """Moore's algorithm: split the blocks until all of a block lead to the same blocks."""
    table, blocks = automaton.table, list(map(int, automaton.accepts))
    steps = 0
    while True:
        names: dict[tuple[int, ...], int] = {}
        finer = [
            names.setdefault((blocks[state], *map(blocks.__getitem__, row)), len(names))
            for state, row in enumerate(table)
        ]
        if len(names) == len(set(blocks)):
            break
        blocks = finer
        steps += len(table) * len(table[0])
        if steps > _MOST_ROUNDS_AT_FULL_SIZE * _MOST_STEPS:
            raise TooLarge
    member = {block: state for state, block in enumerate(blocks)}
    return _explored(
        blocks[0],
        lambda block: [blocks[target] for target in table[member[block]]],
        lambda block: automaton.accepts[member[block]],
    )


def _and_also(known: Automaton, watched: tuple[Watcher, list[Seen]]) -> Automaton:
    watcher, seen = watched
    distinct = set(seen)
    # What has already failed need not be watched any further.
    failed = {s for s, row in enumerate(known.table) if set(row) == {s} and not known.accepts[s]}

    def row_of(state: tuple[int, Any]) -> list[tuple[int, Any]]:
        after = {value: watcher.step(state[1], value) for value in distinct}
        return [
            (target, watcher.start if target in failed else after[value])
            for target, value in zip(known.table[state[0]], seen, strict=True)
        ]

    def accepts(state: tuple[int, Any]) -> bool:
        return known.accepts[state[0]] and watcher.accepts(state[1])

    return _minimised(_explored((0, watcher.start), row_of, accepts))


def minimal_automaton(watchers: list[Watcher], views: list[View]) -> Automaton:
    everything = Automaton([[0] * len(views)], [True])
    watched = [(watcher, [view[i] for view in views]) for i, watcher in enumerate(watchers)]
    return reduce(_and_also, watched, everything)
