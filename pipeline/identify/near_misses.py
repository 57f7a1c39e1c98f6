"""Sequences that the given terms nearly are: one is mistyped, or the last have overflowed."""

from collections.abc import Iterator
from typing import NamedTuple

from flint import fmpq, fmpq_poly

from ...db.catalog import Catalog
from ...db.model.entries import Entry
from ...db.model.integers import fraction
from ...db.model.records import MIN_STORED_TERMS
from ...db.search import suggestions
from ..analysis.systems import analyse_one
from ..limits import MAX_K
from ..maths.guess import guess_recurrence
from . import unstored
from .matching import DIRECT, Matcher
from .results import NearMiss

MAX_NEAR_MISSES = 5
# An error that comes after so many terms leaves enough before it to show any system's recurrence.
_SEARCHED_TERMS = 4 * MAX_K + 4


class _Candidate(NamedTuple):
    entry: Entry
    labels: list[str]
    shift: int
    factor: fmpq


def _sound_stretches(terms: list[int]) -> Iterator[tuple[int, list[int]]]:
    """The shortest stretches with a recurrence: at the start, just past it, and at the end."""
    terms = terms[:_SEARCHED_TERMS]
    seen = set()
    for anchor in ("start", "end", 1, 2, 3):
        for size in range(4, min(len(terms), 2 * MAX_K + 3)):
            place = len(terms) - size if anchor == "end" else 0 if anchor == "start" else anchor
            stretch = terms[place : place + size]
            if signature := guess_recurrence(stretch, MAX_K).signature:
                if tuple(signature) not in seen:
                    seen.add(tuple(signature))
                    yield place, stretch
                break


def _candidates(
    terms: list[int], matcher: Matcher, catalog: Catalog | None
) -> Iterator[_Candidate]:
    if catalog:
        for near in suggestions.near_misses(catalog, terms):
            for entry in catalog.entries([near.sequence_id]):
                yield _Candidate(entry, entry.labels, near.shift, near.factor)
    for place, stretch in _sound_stretches(terms):
        for match in matcher.matches(stretch, DIRECT, []):
            stored = catalog.entry_of(match.sequence_id) if catalog and match.stored else None
            entry = stored or matcher.unstored_entries[match.sequence_id]
            factor = fmpq(match.factor.numerator, match.factor.denominator)
            yield _Candidate(entry, match.labels, place + match.shift, factor)
    # Three terms 1, N, N² − d already name a GEN/PROP/KILL class.
    if len(terms) > 2 and terms[0] == 1:
        polynomial = fmpq_poly([terms[1] ** 2 - terms[2], -terms[1], 1])
        for group in unstored.two_state_systems(polynomial.numer()).groups:
            entry = analyse_one(group[0], MIN_STORED_TERMS)
            yield _Candidate(entry, [system.label for system in group], 0, fmpq(1))


def near_misses(terms: list[int], matcher: Matcher, catalog: Catalog | None) -> list[NearMiss]:
    """Those that agree on the most terms come first."""
    zeros = next((i for i, term in enumerate(terms) if term), 0)
    found: dict[str, NearMiss] = {}
    for entry, labels, shift, factor in _candidates(terms, matcher, catalog):
        # A term that stands before a(0) is one too many, not a wrong one.
        if entry.sequence_id in found or shift > zeros:
            continue
        expected = ((term * factor).floor() for term in suggestions.laid_out(entry.sequence, shift))
        if differs := suggestions.difference(terms, expected):
            found[entry.sequence_id] = NearMiss(
                entry.sequence_id, labels, shift=shift, factor=fraction(factor), **differs._asdict()
            )
    return sorted(found.values(), key=lambda miss: -miss.terms_agreed)[:MAX_NEAR_MISSES]
