"""The digit machine: the one model behind every family."""

from collections.abc import Iterable, Sequence
from operator import itemgetter
from typing import NamedTuple

from flint import fmpz, fmpz_mat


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
        self._unblocked = [[fmpz(0)] * states for _ in range(states)]
        for move in self.moves:
            if not move.blocked:
                self._unblocked[move.target][move.source] += move.digits
        self.loops_everywhere = all(self._unblocked[s][s] for s in range(states))

    def count_matrix(self) -> fmpz_mat:
        """T[to][from] with nothing forbidden; each column sums to the size of the alphabet."""
        matrix = fmpz_mat(self.states, self.states)
        for move in self.moves:
            matrix[move.target, move.source] += move.digits
        return matrix

    def transfer_matrix(self, forbidden: Sequence[int]) -> fmpz_mat:
        """M[to][from]: the allowed digits of each move between allowed states."""
        allowed = self._allowed(forbidden)
        if len(allowed) == 1:
            return fmpz_mat([self._unblocked[0][:1]])
        kept = itemgetter(*allowed)
        return fmpz_mat(list(map(kept, kept(self._unblocked))))

    def has_dead_end(self, forbidden: Sequence[int]) -> bool:
        """Whether some allowed state has no allowed move; if none does, a(L) never falls."""
        if self.loops_everywhere:
            return False
        allowed = self._allowed(forbidden)
        return not all(any(self._unblocked[to][state] for to in allowed) for state in allowed)

    def _allowed(self, forbidden: Sequence[int]) -> list[int]:
        return [state for state in range(self.states) if state not in forbidden]
