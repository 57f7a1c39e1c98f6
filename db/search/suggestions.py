"""Stored sequences that nearly fit a run of terms: up to a factor, or but for a few terms.

site/static/search/suggestions.js does the same; tests/search_cases.toml is run on both.
"""

from collections.abc import Iterator, Sequence
from itertools import islice, repeat
from typing import NamedTuple

from flint import fmpq, fmpz, fmpz_poly

from ..catalog import Catalog
from ..model.integers import leading_zeros, to_text
from ..model.records import SequenceRow
from ..model.recurrence import all_terms
from .hits import hits_of
from .query import Condition

MAX_SUGGESTIONS = 10
LEAST_SCALED = 4
LEAST_NEARLY = 5
_CONVINCING_DIGITS = 15
_MOST_TRIED = 300
_SMALL_FACTORS = range(2, 13)


class Difference(NamedTuple):
    """Where given terms first leave a sequence, and how many of them agree with it in all."""

    position: int
    given: int
    expected: int
    terms_agreed: int


class Suggestion(NamedTuple):
    sequence_id: str
    # The given terms are `factor` times the sequence's, with a(0) at the position `shift`.
    factor: fmpq
    shift: int
    difference: Difference | None = None


def laid_out(sequence: SequenceRow, shift: int) -> Iterator[fmpz]:
    """The terms from position 0 on, if a(0) stands at `shift`; zeros come before it."""
    yield from repeat(fmpz(0), max(0, shift))
    yield from islice(all_terms(sequence), max(0, -shift), None)


def _is_convincing(start: Sequence[int], terms_given: int) -> bool:
    """Whether a start that agrees is more than chance, whatever follows it."""
    if len(start) < LEAST_NEARLY:
        return False
    digits = sum(len(to_text(abs(term))) for term in start[: 2 * LEAST_NEARLY])
    is_long = len(start) >= 2 * LEAST_NEARLY or digits >= _CONVINCING_DIGITS
    return is_long or 2 * len(start) >= terms_given


def difference(given: Sequence[int], expected: Iterator[fmpz]) -> Difference | None:
    """None unless the two differ and yet are near: in a few terms only, or after a long start."""
    first: tuple[int, int, int] | None = None
    allowed, wrong, compared = max(1, len(given) // 8), 0, 0
    for position, (ours, theirs) in enumerate(zip(given, expected, strict=False)):
        compared += 1
        if ours != theirs:
            wrong += 1
            if first is None:
                first = (position, ours, int(theirs))
        # Terms that have gone astray stay so, and the true ones may grow without bound.
        if wrong > allowed or theirs.bit_length() > 2 * ours.bit_length() + 10_000:
            break
    if first is None:
        return None
    zeros = leading_zeros(given)
    is_few = wrong <= allowed and compared == len(given) and compared - zeros >= LEAST_NEARLY
    is_late = _is_convincing(given[zeros : first[0]], len(given))
    return Difference(*first, compared - wrong) if is_few or is_late else None


def _found(
    catalog: Catalog, runs: Sequence[Sequence[int | fmpz]]
) -> Iterator[tuple[int, SequenceRow, int]]:
    """The number of a run, a sequence that has it, and the position of a(0) in the run."""
    conditions = [Condition("seq", tuple(fmpz(term).str() for term in run)) for run in runs]
    hits = hits_of(catalog, [conditions])[:_MOST_TRIED] if runs else []
    rows = {
        row.sequence_id: row for row in catalog.find(SequenceRow, (h.sequence_id for h in hits))
    }
    for hit in hits:
        for number, indices in enumerate(hit.places):
            if indices:
                yield number, rows[hit.sequence_id], len(runs[number]) - 1 - indices[-1]


def _factors(terms: Sequence[int]) -> list[fmpq]:
    """The factor is the terms' common divisor, unless the sequence's terms share a part of it."""
    common = fmpz_poly(list(terms)).content() * (-1 if terms[0] < 0 else 1)
    sign = fmpq(-1 if common < 0 else 1)
    factors = [fmpq(common), sign]
    for small in _SMALL_FACTORS:
        if common % small == 0:
            factors.append(sign * small)
        factors.append(fmpq(common, small))
    return [factor for factor in dict.fromkeys(factors) if factor != 1]


def _multiples(catalog: Catalog, terms: Sequence[int], zeros: int) -> Iterator[Suggestion]:
    core = terms[zeros:]
    factors = _factors(core) if len(core) >= LEAST_SCALED else []
    runs = [[(term / factor).p for term in terms] for factor in factors]
    for number, row, shift in _found(catalog, runs):
        yield Suggestion(row.sequence_id, factors[number], shift)


def near_misses(catalog: Catalog, terms: Sequence[int]) -> Iterator[Suggestion]:
    """One or two wrong terms leave at least one of the first three stretches intact."""
    zeros = leading_zeros(terms)
    size = len(terms) - zeros
    width = 2 if size < 7 else 3
    places = sorted({zeros + min(i * width, size - width) for i in range(3)})
    stretches = [terms[place : place + width] for place in places if size >= LEAST_NEARLY]
    for number, row, position in _found(catalog, stretches):
        shift = places[number] + position
        if shift <= zeros and (found := difference(terms, laid_out(row, shift))):
            yield Suggestion(row.sequence_id, fmpq(1), shift, found)


def suggestions(catalog: Catalog, terms: Sequence[int]) -> list[Suggestion]:
    """Multiples first, then the near misses that agree longest; each sequence only once."""
    zeros = leading_zeros(terms)
    multiples = sorted(_multiples(catalog, terms, zeros), key=lambda s: -s.shift)
    near = sorted(
        near_misses(catalog, terms), key=lambda s: -s.difference.terms_agreed if s.difference else 0
    )
    best: dict[str, Suggestion] = {}
    for suggestion in multiples + near:
        best.setdefault(suggestion.sequence_id, suggestion)
    return list(best.values())[:MAX_SUGGESTIONS]
