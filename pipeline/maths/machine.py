"""The digit machine: the one model behind every family."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from flint import fmpz_mat


class Move(NamedTuple):
    """All digits that lead from one state to another and are alike in being forbidden or not."""

    source: int
    target: int
    digits: int
    example: str
    blocked: bool = False


@lru_cache(maxsize=256)
def _identity_without(size: int, rows: tuple[int, ...]) -> fmpz_mat:
    """The rows ascend. A grid's next set mostly differs in its first row alone, hence the cache."""
    if len(rows) > 1:
        return _identity_without(size - len(rows) + 1, rows[:1]) * _identity_without(size, rows[1:])
    return fmpz_mat([[int(i == j) for j in range(size)] for i in range(size) if i not in rows])


class DigitMachine:
    """Moves between the states 0, 1, …, of which 0 is the start."""

    def __init__(self, states: int, moves: Iterable[Move]) -> None:
        self.states = states
        self.moves = [move for move in moves if move.digits]
        self._unblocked = fmpz_mat(states, states)
        for move in self.moves:
            if not move.blocked:
                self._unblocked[move.target, move.source] += move.digits
        self.loops_everywhere = all(self._unblocked[s, s] for s in range(states))

    def count_matrix(self) -> fmpz_mat:
        """T[to][from] with nothing forbidden; each column sums to the size of the alphabet."""
        matrix = fmpz_mat(self.states, self.states)
        for move in self.moves:
            matrix[move.target, move.source] += move.digits
        return matrix

    def transfer_matrix(self, forbidden: Sequence[int]) -> fmpz_mat:
        """M[to][from]: the allowed digits of each move between allowed states."""
        # Two products in FLINT take a third of the time of handing it the entries one by one.
        keep = _identity_without(self.states, tuple(sorted(forbidden)))
        return keep * self._unblocked * keep.transpose()

    def has_dead_end(self, forbidden: Sequence[int]) -> bool:
        """Whether some allowed state has no allowed move; if none does, a(L) never falls."""
        if self.loops_everywhere:
            return False
        columns = self.transfer_matrix(forbidden).transpose().tolist()
        return not all(map(any, columns))
