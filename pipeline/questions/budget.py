"""Refusing a question that is too large, within seconds and before the memory is full.

Work is reckoned from counts of steps, in rough microseconds, so every machine refuses alike.
"""

from enum import Enum, auto

from ...db.model.errors import InputError
from .. import limits

_MICROSECONDS = 10**6


class TooLargeError(InputError):
    """The question is sound, but past a limit."""


def require_at_most(amount: int, limit: int, what: str) -> None:
    if amount > limit:
        raise TooLargeError(f"the question is too large: it needs over {limit:,} {what}")


class Purpose(Enum):
    """A count that prepares a law or a sample is held to their limits, and so refused as early."""

    COUNT = auto()
    # Each state holds a polynomial, with a term for each value.
    LAW = auto()
    # Every move and every layer is kept.
    SAMPLE = auto()


class Budget:
    def __init__(
        self, purpose: Purpose = Purpose.COUNT, building_seconds: int = limits.MAX_BUILDING_SECONDS
    ) -> None:
        self.purpose = purpose
        self._left_for_building = building_seconds * _MICROSECONDS
        self._kept_bytes = 0
        self.counted = 0

    def build(self, microseconds: int) -> None:
        """Work on the machine itself, which cannot be foreseen and so has the smaller limit."""
        self._left_for_building -= microseconds
        if self._left_for_building < 0:
            raise TooLargeError(
                "the question is too large: its machine is past the limit on work; "
                "try a smaller base, smaller coefficients or fewer comparisons"
            )

    def keep(self, bits: int) -> None:
        """Numbers in the machine's tables, which long coefficients make long."""
        self._kept_bytes += bits // 8
        require_at_most(self._kept_bytes, limits.MAX_MACHINE_BYTES, "bytes of long numbers")

    def count(self, microseconds: int) -> None:
        self.counted += microseconds
        self.foresee(0)

    def foresee(self, microseconds: int) -> None:
        """Work that is expected, and so can be refused long before it is done."""
        if self.counted + microseconds > limits.MAX_COUNTING_SECONDS * _MICROSECONDS:
            raise TooLargeError(
                "the question is too large: counting would take over "
                f"{limits.MAX_COUNTING_SECONDS} seconds, which is the limit on work"
            )


def cost_of_runs(columns: int, unlike: int, states: int, alphabet: int) -> int:
    """For each bound and each column past it, a matrix of long numbers times such a vector.

    A column that is `unlike` the one before it also takes a product of two matrices.
    """
    words = 1 + columns * alphabet.bit_length() // 64
    with_vector = 3000 + states**2 * (30 + words**2 // 16)
    return columns // 2 * (columns * with_vector + unlike * states**3 * 15) // 1000
