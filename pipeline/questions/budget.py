"""Refusing a question that is too large, within seconds and before the memory is full.

Work is reckoned from counts of steps and never from a clock, so every machine refuses alike. Times
are in nanoseconds and sizes in bytes. `python benchmarks/costs.py` measures them again: it prints
the real time over the reckoned one for each kind of work. Raising a cost refuses what was answered.
"""

from enum import Enum, auto

from ...db.model.errors import InputError
from .. import limits
from ..maths.lattice import slice_steps
from ..maths.unranking import column_cost

SECOND = 10**9
_WORD_BITS = 64

# Building a machine. The time of one:
_CLASS = 666  # class of columns that is stored or looked up
_DIRECTION = 166  # addition of a digit to it, in one direction
_PROBE = 333  # carry that it leaves
GROUP = 4000  # set of classes with one outcome
CUT = 2000  # value at which an outcome changes
LATTICE_STEP = 1000  # step of counting the points in a region
_MERGING_MOVE = 500  # move that is looked at to merge states
ENDING = 10_000  # verdict on a state
GUESS = 1000  # carry, or guess at the tail, for one class in a minimal machine
GUESSED_STATE = 30_000  # state of a minimal machine's tail
REDUCED_BIT = 35  # bit of a matrix that is reduced to find rules
# Counting. The time of one:
_NEW_MOVE = 4000  # move that is made, with no comparison
_COMPARISON = 1000  # comparison in it
_CARRY_WORD = 16  # machine word of its carries
_KNOWN_MOVE = 500  # move along which a count is passed
DIGIT_OF_N = 1500  # digit that is chosen for an n for which a question holds
_RECURRENCE_MOVE = 200  # move between merged states
_MATRIX_STEP = 3000  # column of `longest_runs.py`, with no states
_MATRIX_ENTRY = 15  # product of two short entries of a matrix
_COEFFICIENT = 10  # coefficient of a polynomial
_WORD = 2  # sum or product of two machine words
# The size of one:
_MOVE_BYTES = 300  # move with its target, with no comparison
_COMPARISON_BYTES = 40  # comparison in that target
_NUMBER_BYTES = 8  # number, besides its digits
_KEPT_STATE_BYTES = 100  # state in a layer that a sample keeps

# After so much counting there is a trend, which is worth a look ahead.
_TREND = SECOND // 2
# Nobody wants to wait and then be refused. So counting that has run this long is finished, unless
# it turns out to need several times the limit.
_BEGUN, _OVERRUN = 4 * SECOND, 4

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
        building: int = limits.MAX_BUILDING_SECONDS * SECOND,
    ) -> None:
        self.purpose, self._building_limit = purpose, building
        self.built = self.counted = self._kept_bytes = 0

    def build(self, time: int) -> None:
        """Work on the machine itself, which is hard to foresee and so has the smaller limit."""
        self.built += time
        self.foresee_building(0)

    def foresee_building(self, time: int) -> None:
        if self.built + time > self._building_limit:
            raise TooLargeError("its machine is past the limit on work", SMALLER_MACHINE)

    def keep(self, bits: int) -> None:
        """Numbers in the machine's tables, which long coefficients make long."""
        self._kept_bytes += bits // 8
        require_at_most(self._kept_bytes, limits.MAX_MACHINE_BYTES, "bytes of long numbers")

    def count(self, time: int) -> None:
        self.foresee(time)
        self.counted += time

    def foresee(self, time: int) -> None:
        """Work that is expected, and so can be refused long before it is done."""
        seconds = limits.MAX_COUNTING_SECONDS * (_OVERRUN if self.counted > _BEGUN else 1)
        if self.counted + time > seconds * SECOND:
            reason = f"counting would take over {seconds} seconds, which is the limit on work"
            raise TooLargeError(reason, LESS_COUNTING)

    @property
    def has_trend(self) -> bool:
        return self.counted > _TREND


def _product(bits: int, other_bits: int) -> int:
    """Of two numbers by the school method, and adding it to a third."""
    return _WORD * bits * (_WORD_BITS + other_bits) // _WORD_BITS**2


def table_entry(directions: int) -> int:
    return _CLASS + directions * _DIRECTION


def outcome(probes: int) -> int:
    return _CLASS + probes * _PROBE


def merging(moves: int) -> int:
    """Looking at one state, which is itself as much work as two moves."""
    return (2 + moves) * _MERGING_MOVE


def guessed_target(probes: int) -> int:
    """In a minimal machine, where one class of columns leads from one state."""
    return _NEW_MOVE + (1 + probes) * GUESS


def new_move(comparisons: int, carry_bits: int) -> int:
    return _NEW_MOVE + comparisons * _COMPARISON + carry_bits // _WORD_BITS * _CARRY_WORD


def known_move(numbers: int, count_bits: int, column_bits: int) -> int:
    """A law passes on a polynomial of many numbers, and a count just one."""
    return _KNOWN_MOVE + numbers * (_COEFFICIENT + _product(count_bits, column_bits))


def recurrence(terms: int, moves: int, term_bits: int) -> int:
    """The terms from the merged states, and then the recurrence that they fit."""
    one_term = moves * (_RECURRENCE_MOVE + _product(term_bits, 2 * _WORD_BITS))
    return terms * (one_term + _product(term_bits, term_bits))


def longest_runs(columns: int, unlike: int, states: int, count_bits: int) -> int:
    """For each bound and each column past it, a matrix of long numbers times such a vector.

    The factors have about a half and a sixteenth of a count's bits. A column that is `unlike` the
    one before it also takes a product of two matrices.
    """
    entry = 2 * _MATRIX_ENTRY + _product(count_bits // 2, count_bits // 16)
    with_vector = _MATRIX_STEP + states**2 * entry
    return columns // 2 * (columns * with_vector + unlike * states**3 * _MATRIX_ENTRY)


def listed_column(operands: int, base: int) -> int:
    """Building a column from the tables tries half of the digits for each operand."""
    return operands * base // 2 * LATTICE_STEP


def cell_column(operands: int, base: int) -> int:
    """Building a column in a cell halves each operand's digits, and counts the points each time."""
    if operands == 2:
        return 3 * base.bit_length() * LATTICE_STEP
    halvings = operands * base.bit_length()
    return (halvings * slice_steps(operands) + 2 * column_cost(operands, base)) * LATTICE_STEP


def drawn_column(column: int, rank_bits: int) -> int:
    """A sample builds the column, and divides its rank, which takes as long as a carry does."""
    return column + rank_bits // _WORD_BITS * _CARRY_WORD


def move_bytes(comparisons: int, carry_bits: int) -> int:
    return _MOVE_BYTES + comparisons * _COMPARISON_BYTES + carry_bits // 8


def count_bytes(numbers: int, count_bits: int) -> int:
    return numbers * (_NUMBER_BYTES + count_bits // 8)


def kept_state_bytes(count_bits: int) -> int:
    """Over all layers, a count has half of its final length."""
    return _KEPT_STATE_BYTES + count_bits // 2 // 8
