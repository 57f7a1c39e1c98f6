"""The sizes past which work is refused. docs/commands.md lists them."""

from ..db.model.errors import InputError
from ..db.model.integers import abridged

MAX_K = 64
MAX_BOUND = 63
MAX_BASE = 10**9
MAX_TERMS = 10_000
MAX_DIGITS_OF_TERMS = 500_000_000
MAX_GRID_SIZE = 20_000_000
MAX_DIGITS_OF_GRID = 200_000_000_000
MAX_JOBS = 256
MAX_STORED_FORMULA_K = 8
MAX_FORMULA_K = 12
MAX_MODULI_N = 200
MAX_DISPERSION_LENGTH = 500

MAX_WORD_LENGTH = 10_000
MAX_DIGITS_OF_COUNTS = 100_000_000
# For the statistic `carries` on a large machine: its moves, times L, times those digits.
MAX_CARRIES_WORK = 10**12
MAX_SAMPLED_DIGITS = 20_000_000
MAX_SAMPLING_BYTES = 10**9
MAX_SAMPLING_SECONDS = 3600
MAX_RADIX = 36

MAX_QUESTION_CHARACTERS = 10_000
MAX_OPERANDS = 64
MAX_CONDITIONS = 100
MAX_BASE_BITS = 256
MAX_NUMBER_BITS = 40_000
MAX_TERMS_BY_N = 100_001
MAX_QUESTION_STATES = 100_000
MAX_QUESTION_ORDER = 2000
MAX_COLUMN_CLASSES = 500_000
MAX_MACHINE_BYTES = 300_000_000
MAX_BUILDING_SECONDS = 8
MAX_COUNTING_SECONDS = 120
MAX_RULE_BASE = 256
# The base times the square of the states.
MAX_RULE_ENTRIES = 2_000_000
MAX_RULE_MOVES = 100_000
MAX_RULE_DIMENSION = 200
MAX_RULE_SECONDS = 2
MAX_CHAIN_CARRIES = 64
MAX_CHAIN_BITS = 50_000

MAX_MACHINE_STATES = 64
MAX_MACHINE_DIGITS = 4096
MAX_TOTAL_WEIGHT = 10**18
MAX_UNASKED_WITNESS_DIGITS = 1_000_000
MAX_NAME_LENGTH = 200
MAX_TOML_BYTES = 4 * 2**20

MAX_TERMS_FILE_BYTES = 32 * 2**20
MAX_GIVEN_TERMS = 200_000
MAX_TERM_DIGITS = 100_000
MAX_GUESSED_ORDER = 100
MAX_BULK_LINE_BYTES = 2**20

# Up to this many states, no single step of the mathematics takes long, whatever the base.
QUICK_STATES = 16


def require_between(what: str, value: int, low: int, high: int) -> int:
    if not low <= value <= high:
        shown = f"{value:,}" if abs(value) < 10**100 else abridged(value)
        raise InputError(f"{what} must be between {low:,} and {high:,}, not {shown}")
    return value


def digits_of_terms(term_count: int, alphabet: int) -> int:
    """About the most that the terms can have together: a(L) has up to L·log₁₀(alphabet)."""
    return term_count**2 * alphabet.bit_length() * 3 // 20


def require_printable_terms(term_count: int, alphabet: int) -> None:
    """Refuse terms that would fill the memory."""
    require_between("the number of terms", term_count, 1, MAX_TERMS)
    digits = digits_of_terms(term_count, alphabet)
    if digits > MAX_DIGITS_OF_TERMS:
        raise InputError(
            f"{term_count:,} terms of this system have about {digits:,} digits; the limit is "
            f"{MAX_DIGITS_OF_TERMS:,}"
        )


def digits_of_counts(length: int, alphabet: int) -> int:
    """About the most that the L + 1 counts of a law can have together."""
    return (length + 1) * length * (alphabet - 1).bit_length() * 3 // 10


def require_printable_counts(length: int, alphabet: int) -> None:
    require_between("the length", length, 0, MAX_WORD_LENGTH)
    digits = digits_of_counts(length, alphabet)
    if digits > MAX_DIGITS_OF_COUNTS:
        raise InputError(
            f"the counts would have about {digits:,} digits; the limit is {MAX_DIGITS_OF_COUNTS:,}"
        )


def require_room_for_sampling(size: int) -> None:
    if size > MAX_SAMPLING_BYTES:
        raise InputError(
            f"drawing from these words takes about {size:,} bytes; the limit is "
            f"{MAX_SAMPLING_BYTES:,}"
        )


def require_time_for_sampling(digits: int, microseconds_each: int) -> None:
    require_between("the count times the length", digits, 1, MAX_SAMPLED_DIGITS)
    seconds = digits * microseconds_each // 10**6
    if seconds > MAX_SAMPLING_SECONDS:
        raise InputError(
            f"drawing these would take about {seconds // 60:,} minutes; the limit is "
            f"{MAX_SAMPLING_SECONDS // 60}, so ask for fewer or shorter ones"
        )
