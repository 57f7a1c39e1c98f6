"""The links that ship with the project, so that a build needs no download."""

from collections.abc import Iterator
from importlib.resources import files
from typing import Any, NamedTuple

from ...db.catalog import Catalog
from ...db.model.records import (
    MatchByNRow,
    OeisEntryRow,
    OeisMatchRow,
    Records,
    SequenceRow,
    sealed,
)
from .link import link
from .link_by_n import agreement


class KnownLink(NamedTuple):
    a_number: str
    sequence_id: str
    shift: str
    terms: str


def _shipped(name: str) -> Iterator[list[str]]:
    table = files(__name__.rpartition(".")[0]).joinpath(name).read_text("ascii")
    return (line.split("\t") for line in table.splitlines() if line.startswith("A"))


def known_links() -> Iterator[KnownLink]:
    return (KnownLink(*cells) for cells in _shipped("known_links.tsv"))


def known_links_by_n() -> Iterator[MatchByNRow]:
    for a_number, sequence_id, form, shift, terms in _shipped("known_links_by_n.tsv"):
        compared = terms.count(",") + 1 - max(0, int(shift))
        yield MatchByNRow(sequence_id, a_number, form, int(shift), compared)


def _missing_by_n(catalog: Catalog, entries: dict[str, OeisEntryRow]) -> Iterator[tuple[Any, ...]]:
    stored = {(row.a_number, row.sequence_id) for row in catalog.rows(MatchByNRow)}
    known = [row for row in _shipped("known_links_by_n.tsv") if tuple(row[:2]) not in stored]
    sequences = {each.sequence_id: each for each in catalog.entries_by_n(row[1] for row in known)}
    for a_number, sequence_id, form, shift, terms in known:
        if sequence := sequences.get(sequence_id):
            entry = entries.setdefault(a_number, sealed(OeisEntryRow(a_number, terms, None)))
            if match := agreement(sequence, form, a_number, entry.terms, int(shift)):
                yield from (entry, match)


def missing_known_links(catalog: Catalog) -> Records:
    """The shipped links that the catalogue lacks. Each is checked against its terms again."""
    stored = {(row.a_number, row.sequence_id) for row in catalog.rows(OeisMatchRow)}
    known = [each for each in known_links() if (each.a_number, each.sequence_id) not in stored]
    sequences = {
        s.sequence_id: s for s in catalog.find(SequenceRow, (k.sequence_id for k in known))
    }
    entries = {row.a_number: row for row in catalog.rows(OeisEntryRow)}
    missing = Records(_missing_by_n(catalog, entries))
    for a_number, sequence_id, _, terms in known:
        if sequence_id not in sequences:
            continue
        entry = entries.get(a_number) or sealed(OeisEntryRow(a_number, terms, None))
        if match := link(sequences[sequence_id], a_number, entry.terms):
            missing.extend([entry, match])
    return missing
