"""What the search index holds of each sequence; search_index.py files these cards in shards."""

import json
import re
from collections.abc import Iterator
from itertools import starmap
from typing import Any, NamedTuple
from zlib import crc32

from ..db.catalog import Catalog, batched
from ..db.formats.meanings import classical
from ..db.model.entries_by_n import EntryByN
from ..db.model.integers import split, without_final_zeros
from ..db.model.records import OperationRow, SequenceRow, SystemRow
from ..db.model.term_heads import INDEXED_TERMS
from ..db.search.hits_by_n import texts_of
from ..db.search.known_names import known_names
from ..db.search.query import STATUSES
from .directory import Directory

# Below 2^23, so that 64 products of residues still add up exactly in a JavaScript number.
PRIME = 8_388_593
_SEQUENCES_AT_ONCE = 200
_NUMBER = re.compile("([0-9]+)")


class SystemFacts(NamedTuple):
    """What queries ask about a system. To keep shards small, 0 stands for none."""

    # A wording, whose place in the manifest's list is written, and the numbers in its gaps.
    kind: tuple[str, ...]
    numbers: str
    dimension: int
    irreducible: int
    names: list[str] | int
    forbidden: str | int
    k: int
    n: int
    # GEN, PROP and KILL, where the family has them.
    triple: list[int | None] | int


class Facts(NamedTuple):
    """What queries by field or word ask about a sequence."""

    order: int
    status: int
    growth: float | None
    # Each OEIS entry's number and name.
    links: list[tuple[str, str]]
    systems: list[SystemFacts]
    known_as: str | int


class Details(NamedTuple):
    """What a record has beside its facts."""

    id: str
    numerator: str
    signature: str
    may_fall: int
    # Each system's label, shadow class and chain class.
    system_ids: list[tuple[str, str, str]]
    # The text of each system that is a question, by its label.
    questions: dict[str, str]


class IndexCard(NamedTuple):
    key_hashes: set[int]
    starts_with_one: bool
    # The length of the last indexed term, or 0 if the sequence may fall.
    tail_digits: int
    residues: bytes
    facts: Facts
    details: Details


def _wording(description: str) -> tuple[str, str]:
    """Descriptions differ in their numbers alone, so the words are listed once."""
    parts = _NUMBER.split(description)
    return "#".join(parts[::2]), " ".join(parts[1::2])


class _CardWriter:
    """Reads only what cards need: to put whole entries together would take twice as long."""

    def __init__(self, catalog: Catalog, directory: Directory) -> None:
        self._directory = directory
        shadows = catalog.sql("SELECT shadow_class, dimension, irreducible FROM shadow_classes")
        self._shadows = {name: (dimension, irreducible) for name, dimension, irreducible in shadows}

    def _system_facts(self, system: SystemRow, op: OperationRow) -> SystemFacts:
        wording, numbers = _wording(op.description)
        return SystemFacts(
            (op.family, self._directory.families[op.family].title, wording),
            numbers,
            *self._shadows[system.shadow_class],
            names=self._directory.names.get(system.label, 0),
            forbidden=system.forbidden or 0,
            k=op.k or 0,
            n=op.n or 0,
            triple=0 if op.gen is None else [op.gen, op.prop, op.kill],
        )

    def card(self, sequence: SequenceRow) -> IndexCard:
        members = self._directory.members[sequence.sequence_id]
        order = sequence.recurrence_order
        links = self._directory.links.get(sequence.sequence_id, [])
        terms = sequence.terms.split(",", INDEXED_TERMS)[:INDEXED_TERMS]
        may_fall = any(system.dead_end for system, _ in members)
        numerator = split(sequence.gf_numerator)
        numerator += [0] * (order - len(numerator))
        coefficients = numerator + split(sequence.signature)
        residues = [order, *(c % PRIME for c in coefficients)]
        system_ids = [(row.label, row.shadow_class, op.chain_class) for row, op in members]
        starts_with_one = terms[0] == "1"
        keys = [
            # Nearly every sequence would be filed under an a(0) of 1.
            *(terms[1:] if starts_with_one else terms),
            "signature:" + without_final_zeros(sequence.signature),
            sequence.sequence_id,
            *[a_number for a_number, _ in links],
            *[name for names in system_ids for name in names],
        ]
        facts = Facts(
            order=order,
            status=STATUSES.index(sequence.chebyshev),
            growth=sequence.growth,
            links=links,
            systems=list(starmap(self._system_facts, members)),
            known_as=known_names().get(sequence.sequence_id, 0),
        )
        details = Details(
            id=sequence.sequence_id,
            numerator=sequence.gf_numerator,
            signature=sequence.signature,
            may_fall=int(may_fall),
            system_ids=system_ids,
            questions={row.label: op.question for row, op in members if op.question},
        )
        return IndexCard(
            set(map(crc32, map(str.encode, keys))),
            starts_with_one,
            0 if may_fall else len(terms[-1]),
            b"".join([value.to_bytes(3) for value in residues]),
            facts,
            details,
        )


def card_by_n(entry: EntryByN) -> dict[str, Any]:
    return {
        "id": entry.sequence_id,
        "name": entry.name.removesuffix("."),
        "labels": entry.labels,
        "questions": [question.question for question in entry.questions],
        "a_numbers": list(dict.fromkeys(link.a_number for link in entry.links)),
        "forms": entry.forms,
        "texts": texts_of(entry),
        # So many of the texts of the second kind are classical meanings.
        "meanings": len(classical(entry).meanings),
        "rules": json.loads(entry.sequence.rules),
    }


def index_cards(catalog: Catalog, directory: Directory) -> Iterator[IndexCard]:
    """By rank: sequences that are in the OEIS first; then by order, and by size."""
    writer = _CardWriter(catalog, directory)
    ranked = sorted(directory.by_size, key=lambda listed: (not listed.a_numbers, listed.order))
    for ids in batched((listed.sequence_id for listed in ranked), _SEQUENCES_AT_ONCE):
        sequences = {row.sequence_id: row for row in catalog.find(SequenceRow, ids)}
        yield from (writer.card(sequences[key]) for key in ids)
