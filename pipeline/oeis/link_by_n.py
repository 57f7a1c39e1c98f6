"""Linking sequences by n to OEIS entries, for which a short agreement proves little."""

from collections.abc import Iterable, Iterator

from ...db.model.entries_by_n import HOLDS_FOR, EntryByN
from ...db.model.integers import join, to_int
from ...db.model.records import MatchByNRow

MIN_TERMS = 8
# The place of our first term among theirs. The one term that an entry may have before ours is free.
_SHIFTS = (0, -1, 1, -2)
_OPENING_TERMS = MIN_TERMS - 1
# Many entries open with zeros, so so many more terms are compared as text before any is worked out.
_KEPT_TERMS = 64


def agreement(
    entry: EntryByN, form: str, a_number: str, terms: str, shift: int
) -> MatchByNRow | None:
    """The link with this shift, if every listed term agrees."""
    theirs, skipped = terms.split(",")[max(0, shift) :], max(0, -shift)
    ours = list(entry.numbers(form, skipped + len(theirs)))[skipped:]
    if join(ours) != ",".join(theirs):
        return None
    return MatchByNRow(entry.sequence_id, a_number, form, shift, len(theirs))


def _is_convincing(entry: EntryByN, match: MatchByNRow, terms: str) -> bool:
    """Every step must have been seen twice, and the terms must not just settle on one value."""
    last_n = match.terms_compared - 1 + max(0, -match.shift)
    if match.form == HOLDS_FOR:
        last_n = to_int(terms.rpartition(",")[2])
    rules = entry.rules
    is_long = match.terms_compared >= MIN_TERMS and last_n + 1 >= 2 * rules.largest_modulus
    return is_long and not rules.ends_constant


def links_by_n(
    entries: Iterable[EntryByN], listed: Iterable[tuple[str, str]]
) -> Iterator[tuple[MatchByNRow, str]]:
    """For each pair of a sequence and an OEIS entry, the link with the least shift."""
    by_opening: dict[str, list[tuple[EntryByN, str, int, str]]] = {}
    for entry in entries:
        for form in entry.forms:
            head = list(entry.numbers(form, _KEPT_TERMS))
            for shift in _SHIFTS:
                # Their first term is left out, as it may be the free one.
                later = head[1 - shift :]
                candidate = entry, form, shift, join(later)
                by_opening.setdefault(join(later[: _OPENING_TERMS - 1]), []).append(candidate)
    for a_number, terms in listed:
        theirs, linked = terms.partition(",")[2], set()
        opening = ",".join(theirs.split(",", _OPENING_TERMS)[: _OPENING_TERMS - 1])
        for entry, form, shift, ours in by_opening.get(opening, ()):
            if entry.sequence_id in linked or ours[: len(theirs)] != theirs[: len(ours)]:
                continue
            match = agreement(entry, form, a_number, terms, shift)
            if match and _is_convincing(entry, match, terms):
                linked.add(entry.sequence_id)
                yield match, terms
