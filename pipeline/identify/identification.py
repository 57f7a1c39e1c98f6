"""Which recurrence, and which systems, give a user's terms or formula."""

from fractions import Fraction

from flint import fmpq_poly

from ...db.catalog import Catalog
from ...db.model.entries import Entry
from ...db.model.integers import fraction, join, without_final_zeros
from ...db.model.records import MIN_STORED_TERMS
from ...db.search.hits import hits_of
from ...db.search.query import Condition
from ..analysis.systems import analyse_one
from ..limits import MAX_GUESSED_ORDER
from ..maths.guess import Guess, guess_recurrence
from ..readers.clue import Clue
from . import unstored
from .by_n import default_shelf, matches_by_n
from .matching import DIRECT, THROUGH_TRANSFORMS, Matcher
from .near_misses import near_misses
from .results import Identification, Match, has_direct_match

MAX_MATCHES = 25


def _recurrence_part(terms: list[int], guess: Guess) -> Identification:
    if guess.signature is not None:
        return Identification(
            list(map(fraction, guess.signature)), len(terms), guess.spare_terms, 0
        )
    needed = None if guess.order > MAX_GUESSED_ORDER else 1 - guess.spare_terms
    return Identification(None, len(terms), 0, needed)


def _from_terms(terms: list[int], catalog: Catalog | None, *, may_be_wrong: bool) -> Identification:
    """Match the terms as they are and, if the catalogue has no such match, through transforms."""
    guess = guess_recurrence(terms, MAX_GUESSED_ORDER)
    result = _recurrence_part(terms, guess)
    matcher = Matcher(catalog)
    matches = matcher.matches(terms, DIRECT, result.notes)
    if not matches and may_be_wrong:
        result.near_misses = near_misses(terms, matcher, catalog, result.notes)
    if not any(match.stored or not catalog for match in matches):
        for attempt in THROUGH_TRANSFORMS:
            # A bisection may fit just because it skips the wrong term.
            seen = {found.sequence_id for found in (*matches, *result.near_misses)}
            bisects_given = "bisection" in attempt.transform and attempt.transformed == "given"
            if not (result.near_misses and bisects_given):
                matches += [
                    m for m in matcher.matches(terms, attempt, []) if m.sequence_id not in seen
                ]
    if result.near_misses:
        result.notes.clear()
    elif not matches and guess.signature and not guess.signature[-1]:
        # Final zeros in a signature count the first terms that stand outside the recurrence.
        outside = guess.order - max((i for i, c in enumerate(guess.signature, 1) if c), default=0)
        for match in matcher.matches(terms[outside:], DIRECT, [])[:1]:
            result.notes.append(f"Without the first {outside}, the terms match {match.labels[0]}.")
    if not matcher.can_scan and guess.signature is None:
        result.notes.append("In so large a catalogue, factors and transforms need a recurrence.")
    if len(matches) > MAX_MATCHES:
        result.notes.append(f"{len(matches)} sequences match; more terms would tell them apart.")
    result.matches = matches[:MAX_MATCHES]
    return result


def _from_signature(signature: list[int], catalog: Catalog | None) -> Identification:
    """Every sequence with this signature, whatever its first terms."""
    wanted = without_final_zeros(join(signature))
    found: dict[str, Match] = {}

    def record(entry: Entry, labels: list[str], *, stored: bool) -> None:
        links = [link.a_number for link in entry.links]
        fresh = Match(
            entry.sequence_id, [], 0, Fraction(1), "none", None, 0, stored, entry.name, links
        )
        match = found.setdefault(entry.sequence_id, fresh)
        match.labels = list(dict.fromkeys(match.labels + labels))

    if catalog:
        hits = hits_of(catalog, [[Condition("signature", wanted)]])
        for entry in catalog.entries(hit.sequence_id for hit in hits):
            record(entry, entry.labels, stored=True)
    groups, notes = unstored.candidates(fmpq_poly([*(-c for c in reversed(signature)), 1]))
    for group in groups:
        entry = analyse_one(group[0], MIN_STORED_TERMS)
        if without_final_zeros(entry.sequence.signature) == wanted:
            record(entry, [system.label for system in group], stored=False)
    return Identification(list(map(Fraction, signature)), 0, 0, 0, list(found.values()), [], notes)


def _add_matches_by_n(result: Identification, terms: list[int], catalog: Catalog | None) -> None:
    if stored := catalog.entries_by_n() if catalog else []:
        result.matches_by_n = matches_by_n(terms, stored, stored=True)
    elif not has_direct_match(result):
        result.matches_by_n = matches_by_n(terms, default_shelf(), stored=False)
    # A slight agreement may be chance, and the term wrong after all.
    if not all(match.proves_little for match in result.matches_by_n):
        result.near_misses.clear()


def identify(clue: Clue, catalog: Catalog | None) -> Identification:
    if clue.signature is not None:
        return _from_signature(clue.signature, catalog)
    result = _from_terms(clue.given.terms, catalog, may_be_wrong=clue.formula is None)
    # No number of a formula's terms would prove it equal to a sequence by n.
    if clue.formula is None:
        _add_matches_by_n(result, clue.given.terms, catalog)
    return result
