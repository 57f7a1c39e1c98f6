"""The search index, as small scripts, since a page opened from a file may load nothing else.

Sequences are numbered by rank. static/search/read_index.js reads these shards:

    records  all that a hit needs; every answer is confirmed on these, exactly
    keys     a hash of each term, label, id and signature, with the sequences that may have it
    tails    each recurrence modulo a prime, to propose terms past the indexed ones
    facts    the small fields of every sequence, for queries that name no term or key
    topics   the pages that a query can name

The shards stand in a folder named after their content, and index/current.js, which browsers fetch
afresh each time, names that folder. So a cache can never mix the shards of two builds.
"""

import json
import re
from array import array
from base64 import b64encode
from collections import defaultdict
from collections.abc import Iterable, Iterator
from hashlib import sha256
from typing import NamedTuple
from zlib import crc32

from ..db.catalog import batched
from ..db.model.entries import Entry, SystemEntry
from ..db.model.integers import split, without_final_zeros
from ..db.search.known_names import known_names
from ..db.search.query import STATUSES
from ..db.search.topics import Topic
from .environment import scripts_version
from .output import Output

_DRAFT = "index/draft"
_INDEXED_TERMS = 20
# Below 2^23, so that 64 products of residues still add up exactly in a JavaScript number.
_PRIME = 8_388_593
_RECORD_BYTES = 6000
_POSTINGS_PER_SHARD = 1100
_FIRST_TAILS = 32
_TAILS_PER_SHARD = 400
_FACTS_PER_SHARD = 2000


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


_compact = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def _keys(entry: Entry, terms: list[str]) -> Iterator[str]:
    # a(0) is left out, as it is 1 in every sequence.
    yield from terms[1:]
    yield "signature:" + without_final_zeros(entry.sequence.signature)
    yield entry.sequence_id
    yield from (link.a_number for link in entry.links)
    for system in entry.systems:
        yield from (system.label, system.shadow.shadow_class, system.chain.chain_class)


def _system_facts(system: SystemEntry) -> SystemFacts:
    op = system.operation
    return SystemFacts(
        # Descriptions differ in their numbers alone, so the words are listed once.
        kind=(op.family, system.family.title, re.sub("[0-9]+", "#", op.description)),
        numbers=" ".join(re.findall("[0-9]+", op.description)),
        dimension=system.shadow.dimension,
        irreducible=int(system.shadow.irreducible),
        names=system.names or 0,
        forbidden=system.row.forbidden or 0,
        k=op.k or 0,
        n=op.n or 0,
        triple=0 if op.gen is None else [op.gen, op.prop, op.kill],
    )


class IndexCard(NamedTuple):
    """All that the index holds of one entry. Workers make these, and one process files them."""

    key_hashes: set[int]
    # The length of the last indexed term, or 0 if the sequence may fall.
    tail_digits: int
    residues: bytes
    facts: Facts
    details: str


def index_card(entry: Entry) -> IndexCard:
    sequence, order = entry.sequence, entry.sequence.recurrence_order
    terms = sequence.terms.split(",", _INDEXED_TERMS)[:_INDEXED_TERMS]
    may_fall = any(system.row.dead_end for system in entry.systems)
    numerator = [*split(sequence.gf_numerator), *[0] * order][1:order]
    residues = [order, *(c % _PRIME for c in numerator + split(sequence.signature))]
    facts = Facts(
        order=order,
        status=STATUSES.index(sequence.chebyshev),
        growth=sequence.growth,
        links=[(link.a_number, link.name or "") for link in entry.links],
        systems=[_system_facts(system) for system in entry.systems],
        known_as=known_names().get(entry.sequence_id, 0),
    )
    details = Details(
        id=entry.sequence_id,
        numerator=sequence.gf_numerator,
        signature=sequence.signature,
        may_fall=int(may_fall),
        system_ids=[(s.label, s.shadow.shadow_class, s.chain.chain_class) for s in entry.systems],
    )
    return IndexCard(
        {crc32(key.encode()) for key in _keys(entry, terms)},
        0 if may_fall else len(terms[-1]),
        b"".join([value.to_bytes(3) for value in residues]),
        facts,
        _compact(details),
    )


class SearchIndex:
    def __init__(self, output: Output) -> None:
        self._output = output
        self._kinds: dict[tuple[str, ...], int] = {}
        # A key's hash in the upper half and a sequence's number in the lower, to save memory.
        self._postings = array("Q")
        self._tails: list[tuple[int, bytes]] = []
        self._facts: list[str] = []
        self._records: list[str] = []
        self._record_starts = [0]
        self._digest = sha256()

    def add(self, card: IndexCard) -> None:
        """File the entry that is next in rank."""
        number, kinds = len(self._facts), self._kinds
        self._postings.extend([digest << 32 | number for digest in card.key_hashes])
        self._tails.append((card.tail_digits, number.to_bytes(3) + card.residues))
        systems = [
            (kinds.setdefault(kind, len(kinds)), *rest) for kind, *rest in card.facts.systems
        ]
        facts = _compact(card.facts._replace(systems=systems))
        self._facts.append(facts)
        self._records.append(f"{facts[:-1]},{card.details[1:]}")
        if sum(map(len, self._records)) >= _RECORD_BYTES:
            self._write_records()

    def _write(self, name: str, data: str) -> None:
        self._digest.update(f"{name} {data}".encode())
        self._output.write(f"{_DRAFT}/{name}.js", f'cascadefree.shardLoaded("{name}",{data});\n')

    def _write_records(self) -> None:
        self._write(f"records-{len(self._record_starts) - 1}", f"[{','.join(self._records)}]")
        self._record_starts.append(len(self._facts))
        self._records = []

    def _write_keys(self) -> int:
        shards = [array("Q") for _ in range(len(self._postings) // _POSTINGS_PER_SHARD + 1)]
        for posting in self._postings:
            shards[(posting >> 32) % len(shards)].append(posting)
        for number, postings in enumerate(shards):
            holders = defaultdict(list)
            for posting in sorted(postings):
                holders[f"{posting >> 32:x}"].append(posting & 0xFFFFFFFF)
            self._write(f"keys-{number}", _compact(holders))
        return len(shards)

    def finish(self, coverage: str, topics: Iterable[Topic]) -> None:
        self._write("topics", _compact([topic._asdict() for topic in topics]))
        if self._records:
            self._write_records()
        key_shards = self._write_keys()
        tail_digits = []
        # Nearly every search needs the slowest-growing sequences, so their shard is small.
        ordered = sorted(self._tails)
        shards = [ordered[:_FIRST_TAILS], *batched(ordered[_FIRST_TAILS:], _TAILS_PER_SHARD)]
        for number, tails in enumerate(shards):
            tail_digits.append(tails[0][0])
            packed = b64encode(b"".join(tail for _, tail in tails))
            self._write(f"tails-{number}", _compact(packed.decode()))
        for number, facts in enumerate(batched(self._facts, _FACTS_PER_SHARD)):
            self._write(f"facts-{number}", f"[{','.join(facts)}]")
        folder = f"index/{self._digest.hexdigest()[:12]}"
        self._output.rename_folder(_DRAFT, folder)
        manifest = {
            "folder": folder,
            "scripts": scripts_version(),
            "coverage": coverage,
            # Rows are bare lists; these are the names of their places.
            "sequenceFields": Facts._fields + Details._fields,
            "systemFields": SystemFacts._fields,
            "size": len(self._facts),
            "prime": _PRIME,
            "kinds": list(self._kinds),
            "recordStarts": self._record_starts[:-1],
            "keyShards": key_shards,
            "tailDigits": tail_digits,
            "factsPerShard": _FACTS_PER_SHARD,
        }
        self._output.write(
            "index/current.js", f'cascadefree.shardLoaded("manifest",{_compact(manifest)});\n'
        )
