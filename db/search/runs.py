"""Finding a run of terms in a sequence, past its stored terms too."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import islice

from flint import fmpz, nmod_poly

from ..model.integers import leading_zeros, split, to_int
from ..model.recurrence import continued

# A search sees a(0) to a(1000), like a b-file.
HORIZON = 1001
_PRIME = 2**30 - 35


def largest_number(run: Sequence[str]) -> str:
    return max((item for item in run if item[0] != "_"), key=fmpz)


def opening_zeros(run: Sequence[str]) -> int:
    """How many zeros open the run, if a number follows them.

    They may stand before a(0), as in many OEIS entries.
    """
    zeros = leading_zeros(run)
    return zeros if zeros < len(run) and run[zeros][0] != "_" else 0


def zeros_before_start(run: Sequence[str], indices: Sequence[int]) -> int:
    """How many of the run's numbers have no index, where it was found at these."""
    return sum(item[0] != "_" for item in run) - len(indices)


@lru_cache(maxsize=64)
def _spellings(run: tuple[str, ...]) -> tuple[dict[int, str], int]:
    """The run's numbers with their texts, and the largest."""
    numbers = {to_int(item): item for item in run if item[0] != "_"}
    return numbers, max(numbers)


@lru_cache(maxsize=256)
def _residues(numerator: str, signature: str) -> list[int]:
    """The terms within the horizon, modulo a prime."""
    top = nmod_poly(split(numerator), _PRIME)
    bottom = nmod_poly([1, *(-c for c in split(signature))], _PRIME)
    series = top.mul_low(bottom.inverse_series_trunc(HORIZON), HORIZON)
    residues = list(map(int, series.coeffs()))
    return residues + [0] * (HORIZON - len(residues))


def _reach(run: tuple[str, ...], numerator: str, signature: str) -> int:
    """A number of terms past which the run cannot stand, even in a sequence that falls."""
    numbers, largest = _spellings(run)
    residues = _residues(numerator, signature)
    if largest % _PRIME not in residues:
        return 0
    wanted = {number % _PRIME for number in numbers}
    return 1 + max(index for index, residue in enumerate(residues) if residue in wanted)


def terms_for(
    run: tuple[str, ...], terms: str, numerator: str, signature: str, *, may_fall: bool
) -> list[str]:
    """The terms within the horizon, as far as the run could reach. Past the stored ones, a term
    that is not in the run is left blank."""
    known = terms.split(",")[:HORIZON]
    numbers, largest = _spellings(run)
    reach = _reach(run, numerator, signature) if may_fall else HORIZON
    if len(known) >= reach or (not may_fall and to_int(known[-1]) > largest):
        return known
    later = continued(known, split(numerator), split(signature))
    for term in islice(later, reach - len(known)):
        if term > largest and not may_fall:
            break
        known.append(numbers.get(term, ""))
    return known


def find_run(run: Sequence[str], terms: Sequence[str]) -> list[int] | None:
    """The indices of the run's numbers at its first occurrence; `_` is any term, `__` any run.

    >>> find_run(["3", "_", "21", "__", "144"], ["1", "3", "8", "21", "55", "144"])
    [1, 3, 5]

    Zeros that open the run may stand before a(0), and then have no index.

    >>> find_run(["0", "0", "0", "1", "6"], ["0", "1", "6", "27"])
    [0, 1, 2]
    """
    surplus = opening_zeros(run) - leading_zeros(terms)
    if surplus > 0:
        indices = _first_occurrence(run[surplus:], terms)
        if indices and indices[0] == 0:
            return indices
    return _first_occurrence(run, terms)


def _first_occurrence(run: Sequence[str], terms: Sequence[str]) -> list[int] | None:
    found: list[int] = []
    start = 0
    for stretch in ",".join(run).split("__"):
        items = [item for item in stretch.split(",") if item]
        numbers = [(offset, item) for offset, item in enumerate(items) if item != "_"]
        if not all(item in terms for _, item in numbers):
            return None
        positions: Sequence[int] = range(start, len(terms) - len(items) + 1)
        for offset, item in numbers:
            positions = [each for each in positions if terms[each + offset] == item]
        if not positions:
            return None
        position = positions[0]
        found += [position + offset for offset, _ in numbers]
        start = position + len(items)
    return found
