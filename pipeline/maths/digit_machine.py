"""The digit machine: the one model behind every family."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from flint import fmpz_mat


class Move(NamedTuple):
    """All digits that lead from one state to another and are alike in being forbidden or not."""

    source: int
    target: int
    digits: int
    example: str
    blocked: bool = False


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
        allowed = [state for state in range(self.states) if state not in forbidden]
        # Multiplying by these rows of the identity picks out the allowed rows and columns.
        keep = fmpz_mat(len(allowed), self.states)
        for row, state in enumerate(allowed):
            keep[row, state] = 1
        return keep * self._unblocked * keep.transpose()

    def has_dead_end(self, forbidden: Sequence[int]) -> bool:
        """Whether some allowed state has no allowed move; if none does, every word goes on."""
        if self.loops_everywhere:
            return False
        columns = self.transfer_matrix(forbidden).transpose().tolist()
        return not all(map(any, columns))
