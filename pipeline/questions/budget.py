"""Refusing a question that is too large, within seconds and before the memory is full.

Work is reckoned from counts of steps, in rough microseconds, so every machine refuses alike.
"""

from enum import Enum, auto

from ...db.model.errors import InputError
from .. import limits

_MICROSECONDS = 10**6
# Nobody wants to wait and then be refused. So counting that has run this long is finished, unless
# it turns out to need several times the limit.
_BEGUN_SECONDS, _OVERRUN = 4, 4
_TREND_MICROSECONDS = 500_000

SMALLER_MACHINE = "try a smaller base, smaller coefficients or fewer comparisons"
FEWER_STATES = "try smaller coefficients, fewer conditions or lower bounds on carries and runs"
LESS_COUNTING = "try a smaller length or n, fewer terms, or lower bounds on carries and runs"


class TooLargeError(InputError):
    """The question is sound, but past a limit."""

    def __init__(self, reason: str, advice: str) -> None:
        super().__init__(reason, advice)
        self.reason, self.advice = reason, advice

    def __str__(self) -> str:
        return f"the question is too large: {self.reason}; {self.advice}"


def require_at_most(amount: int, limit: int, what: str, advice: str = SMALLER_MACHINE) -> None:
    if amount > limit:
        raise TooLargeError(f"it needs over {limit:,} {what}", advice)


class Purpose(Enum):
    """A count that prepares a law or a sample is held to their limits, and so refused as early."""

    COUNT = auto()
    # Each state holds a polynomial, with a term for each value.
    LAW = auto()
    # Every move and every layer is kept.
    SAMPLE = auto()


class Budget:
    def __init__(
        self,
        purpose: Purpose = Purpose.COUNT,
        building_seconds: float = limits.MAX_BUILDING_SECONDS,
    ) -> None:
        self.purpose = purpose
        self._building_limit = building_seconds * _MICROSECONDS
        self._kept_bytes = 0
        self.built = self.counted = 0

    def build(self, microseconds: int) -> None:
        """Work on the machine itself, which is hard to foresee and so has the smaller limit."""
        self.built += microseconds
        self.foresee_building(0)

    def foresee_building(self, microseconds: int) -> None:
        if self.built + microseconds > self._building_limit:
            raise TooLargeError("its machine is past the limit on work", SMALLER_MACHINE)

    def keep(self, bits: int) -> None:
        """Numbers in the machine's tables, which long coefficients make long."""
        self._kept_bytes += bits // 8
        require_at_most(self._kept_bytes, limits.MAX_MACHINE_BYTES, "bytes of long numbers")

    def count(self, microseconds: int) -> None:
        self.foresee(microseconds)
        self.counted += microseconds

    def foresee(self, microseconds: int) -> None:
        """Work that is expected, and so can be refused long before it is done."""
        limit = limits.MAX_COUNTING_SECONDS
        if self.counted > _BEGUN_SECONDS * _MICROSECONDS:
            limit *= _OVERRUN
        if self.counted + microseconds > limit * _MICROSECONDS:
            raise TooLargeError(
                f"counting would take over {limit} seconds, which is the limit on work",
                LESS_COUNTING,
            )

    @property
    def is_slow(self) -> bool:
        """Whether enough has been counted to show a trend, and to be worth the look ahead."""
        return self.counted > _TREND_MICROSECONDS


def cost_of_runs(columns: int, unlike: int, states: int, alphabet: int) -> int:
    """For each bound and each column past it, a matrix of long numbers times such a vector.

    A column that is `unlike` the one before it also takes a product of two matrices.
    """
    words = 1 + columns * alphabet.bit_length() // 64
    with_vector = 3000 + states**2 * (30 + words**2 // 16)
    return columns // 2 * (columns * with_vector + unlike * states**3 * 15) // 1000
