"""Linking the catalogue to OEIS entries whose listed terms all agree with a sequence."""

from collections.abc import Callable, Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ...db.catalog import Catalog, batched, reading
from ...db.model.integers import leading_zeros
from ...db.model.records import (
    MatchByNRow,
    OeisEntryRow,
    OeisMatchRow,
    Records,
    SequenceRow,
    StatementRow,
    sealed,
)
from ...db.model.recurrence import all_terms
from ...db.search.suggestions import laid_out
from ...db.store import writing
from ..paper import outdated_statements, statement_records
from ..readers.bulk import file_lines, parse_names, parse_stripped
from .link_by_n import MIN_TERMS, agreement, links_by_n

_Match = OeisMatchRow | MatchByNRow
MAX_SHIFT = 3
_OPENING_TERMS = 4
# The catalogue is read once for each block of entries, which bounds the memory.
_BLOCK = 150_000


def link(sequence: SequenceRow, a_number: str, terms: str) -> OeisMatchRow | None:
    """Compare every listed term. The entry may have up to three more leading zeros than the
    sequence, or lack any of its leading zeros and up to three terms after them."""
    listed = terms.split(",")
    zeros = leading_zeros(listed)
    if len(listed) - zeros < MIN_TERMS:
        return None
    # The numerator starts with as many zeros as the sequence.
    own_zeros = leading_zeros(sequence.gf_numerator.split(","))
    for shift in range(min(zeros - own_zeros, MAX_SHIFT), -own_zeros - MAX_SHIFT - 1, -1):
        pairs = zip(listed, laid_out(sequence, shift), strict=False)
        if all(theirs == ours.str() for theirs, ours in pairs):
            return OeisMatchRow(sequence.sequence_id, a_number, shift, len(listed) - max(0, shift))
    return None


def _opening(terms: str) -> str:
    """The first few terms after any leading zeros."""
    return ",".join(terms.lstrip("0,").split(",", _OPENING_TERMS)[:_OPENING_TERMS])


def _openings(sequence: SequenceRow) -> set[str]:
    """Those of every entry that could be linked to the sequence."""
    needed = MAX_SHIFT + _OPENING_TERMS
    head = sequence.terms.split(",", needed)[:needed]
    if len(head) < needed or "0" in head:
        # Unless zeros go on for ever, they come in runs that are shorter than the order.
        needed += 2 * sequence.recurrence_order
        head = [term.str() for term in islice(all_terms(sequence), needed)]
    first = leading_zeros(head)
    return {_opening(",".join(head[start:])) for start in range(first, first + MAX_SHIFT + 1)}


def _links(catalog: Catalog, entries: Mapping[str, str]) -> Iterator[tuple[_Match, str]]:
    by_opening: dict[str, list[tuple[str, str]]] = {}
    for a_number, terms in entries.items():
        by_opening.setdefault(_opening(terms), []).append((a_number, terms))
    for sequence in catalog.rows(SequenceRow):
        for opening in _openings(sequence):
            for a_number, terms in by_opening.get(opening, ()):
                if match := link(sequence, a_number, terms):
                    yield match, terms
    by_n = catalog.entries_by_n()
    # A shipped link rests on more than the listed terms, so it stays as long as they agree.
    kept = set()
    for entry in by_n:
        for old in entry.links:
            terms = entries.get(old.a_number, "")
            if terms and (same := agreement(entry, old.form, old.a_number, terms, old.shift)):
                kept.add(same[:2])
                yield same, terms
    yield from (new for new in links_by_n(by_n, entries.items()) if new[0][:2] not in kept)


class LinkReport(NamedTuple):
    entries_read: int
    entries_linked: int
    sequences_linked: int


def link_oeis(
    folder: Path, stripped: Path, names: Path | None, tell: Callable[[str], None]
) -> LinkReport:
    """Both files are read to the end before anything is written."""
    matches: list[_Match] = []
    listed: dict[str, str] = {}
    read = 0
    with reading(folder) as catalog:
        stored = {row.a_number: row for row in catalog.rows(OeisEntryRow)}
        stored_matches = {*catalog.rows(OeisMatchRow), *catalog.rows(MatchByNRow)}
        for block in batched(parse_stripped(file_lines(stripped), str(stripped)), _BLOCK):
            read += len(block)
            entries = {name: terms for name, terms in block if name.startswith("A")}
            for name in entries.keys() & stored.keys():
                # A shorter copy of an entry must not replace what was compared before.
                if stored[name].terms.startswith(entries[name] + ","):
                    entries[name] = stored[name].terms
                listed[name] = entries[name]
            matches = [match for match in matches if match.a_number not in entries]
            for match, terms in _links(catalog, entries):
                matches.append(match)
                listed[match.a_number] = terms
    titles = {name: row.name for name, row in stored.items()}
    if names:
        titles |= {
            a: title for a, title in parse_names(file_lines(names), str(names)) if a in listed
        }
    rows = [sealed(OeisEntryRow(a, listed[a], titles.get(a) or None)) for a in sorted(listed)]
    changed = {
        match.a_number for match in set(matches) ^ stored_matches if match.a_number in listed
    }
    changed |= {row.a_number for row in rows if row != stored.get(row.a_number)}
    with writing(folder, tell=tell) as writer:
        writer.add(statement_records(outdated_statements(writer.catalog.rows(StatementRow))))
        writer.replace_oeis_entries(
            [row for row in rows if row.a_number in changed],
            Records(sorted(match for match in matches if match.a_number in changed)),
        )
    linked = {match.a_number for match in matches}, {match.sequence_id for match in matches}
    return LinkReport(read, *map(len, linked))
