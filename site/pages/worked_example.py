"""One word that a system counts and one that it does not, read off its stored moves."""

from typing import NamedTuple

from ...db.model.entries import SystemEntry
from ...db.model.records import MoveRow

_LENGTH = 3


class WorkedExample(NamedTuple):
    counted: list[MoveRow]
    # Its last move is the forbidden one; empty if no word has one.
    rejected: list[MoveRow]


def _counted(system: SystemEntry) -> list[MoveRow]:
    """An allowed word that visits new states where it can."""
    word: list[MoveRow] = []
    visited = [0]
    while len(word) < _LENGTH:
        options = [m for m in system.moves if m.source == visited[-1] and system.allows(m)]
        if not options:
            break
        word.append(min(options, key=lambda move: (visited.count(move.target), move.target)))
        visited.append(word[-1].target)
    return word


def _rejected(system: SystemEntry) -> list[MoveRow]:
    """A shortest word with a forbidden step."""
    ways: dict[int, list[MoveRow]] = {0: []}
    queue = [0]
    for state in queue:
        for move in system.moves:
            if move.source != state:
                continue
            if not system.allows(move):
                return [*ways[state], move]
            if move.target not in ways:
                ways[move.target] = [*ways[state], move]
                queue.append(move.target)
    return []


def worked_example(system: SystemEntry) -> WorkedExample:
    return WorkedExample(_counted(system), _rejected(system))
