"""The search index, as small scripts, since a page opened from a file may load nothing else.

Sequences are numbered by rank. static/search/search_index.js reads these shards:

    records  all that a hit needs; every answer is confirmed on these, exactly
    keys     a hash of each term, label, id and signature, with the sequences that may have it
    tails    each recurrence modulo a prime, to propose terms past the indexed ones
    facts    the small fields of every sequence, for queries that name no term or key
    by-n     the rules and texts of all sequences by n, the simplest first
    topics   the pages that a query can name

The shards stand in a folder named after their content, and index/current.js, which browsers fetch
afresh each time, names that folder. So a cache can never mix the shards of two builds.
"""

import json
from array import array
from base64 import b64encode
from collections.abc import Iterable
from hashlib import sha256

from ..db.catalog import Catalog, batched
from ..db.model.entries_by_n import EntryByN
from ..db.search.query import STATUSES
from ..db.search.runs import HORIZON
from ..db.search.topics import Topic, all_topics
from .directory import Directory
from .index_cards import PRIME, Details, Facts, IndexCard, SystemFacts, card_by_n, index_cards
from .output import Output

_DRAFT = "index/draft"
_RECORD_BYTES = 6000
_POSTINGS_PER_SHARD = 1100
_FIRST_TAILS = 32
_TAILS_PER_SHARD = 400
_FACTS_PER_SHARD = 2000


_compact = json.JSONEncoder(separators=(",", ":")).encode


def _holders(postings: Iterable[int]) -> dict[str, list[int]]:
    """The numbers of the sequences that have each hash.

    >>> _holders([0xA << 32 | 7, 0xB << 32 | 1, 0xA << 32 | 2])
    {'a': [2, 7], 'b': [1]}
    """
    holders: dict[str, list[int]] = {}
    for posting in sorted(postings):
        digest, number = divmod(posting, 2**32)
        holders.setdefault(f"{digest:x}", []).append(number)
    return holders


class _SearchIndex:
    def __init__(self, output: Output) -> None:
        self._output = output
        self._kinds: dict[tuple[str, ...], int] = {}
        # A key's hash in the upper half and a sequence's number in the lower, to save memory.
        self._postings = array("Q")
        self._tails: list[tuple[int, bytes]] = []
        self._other_starts: list[int] = []
        self._facts: list[str] = []
        self._records: list[str] = []
        self._record_starts = [0]
        self._digest = sha256()

    def add(self, card: IndexCard) -> None:
        """File the entry that is next in rank."""
        number, kinds = len(self._facts), self._kinds
        self._postings.extend([digest << 32 | number for digest in card.key_hashes])
        self._tails.append((card.tail_digits, number.to_bytes(3) + card.residues))
        if not card.starts_with_one:
            self._other_starts.append(number)
        systems = [
            (kinds.setdefault(kind, len(kinds)), *rest) for kind, *rest in card.facts.systems
        ]
        facts = card.facts._replace(systems=systems)
        self._facts.append(_compact(facts))
        self._records.append(_compact([*facts, *card.details]))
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
            self._write(f"keys-{number}", _compact(_holders(postings)))
        return len(shards)

    def finish(self, coverage: str, topics: Iterable[Topic], by_n: list[EntryByN]) -> None:
        self._write("by-n", _compact(list(map(card_by_n, by_n))))
        self._write("topics", _compact([topic._asdict() for topic in topics]))
        if self._records:
            self._write_records()
        key_shards = self._write_keys()
        tail_digits = []
        # Nearly every search needs the sequences that may fall and the slowest-growing ones, so
        # their shard is small.
        ordered = sorted(self._tails)
        falling = sum(digits == 0 for digits, _ in ordered)
        first = min(falling + _FIRST_TAILS, _TAILS_PER_SHARD)
        shards = [ordered[:first], *batched(ordered[first:], _TAILS_PER_SHARD)]
        for number, tails in enumerate(filter(None, shards)):
            tail_digits.append(tails[0][0])
            packed = b64encode(b"".join(tail for _, tail in tails))
            self._write(f"tails-{number}", _compact(packed.decode()))
        for number, facts in enumerate(batched(self._facts, _FACTS_PER_SHARD)):
            self._write(f"facts-{number}", f"[{','.join(facts)}]")
        folder = f"index/{self._digest.hexdigest()[:12]}"
        self._output.rename_folder(_DRAFT, folder)
        manifest = {
            "folder": folder,
            "scripts": self._output.scripts_version,
            "coverage": coverage,
            # Rows are bare lists; these are the names of their places.
            "sequenceFields": Facts._fields + Details._fields,
            "systemFields": SystemFacts._fields,
            "size": len(self._facts),
            "otherStarts": self._other_starts,
            "prime": PRIME,
            "horizon": HORIZON,
            "statuses": STATUSES,
            "kinds": list(self._kinds),
            "recordStarts": self._record_starts[:-1],
            "keyShards": key_shards,
            "tailDigits": tail_digits,
            "factsPerShard": _FACTS_PER_SHARD,
        }
        self._output.write(
            "index/current.js", f'cascadefree.shardLoaded("manifest",{_compact(manifest)});\n'
        )


def write_search_index(output: Output, catalog: Catalog, directory: Directory) -> None:
    index = _SearchIndex(output)
    for card in index_cards(catalog, directory):
        index.add(card)
    index.finish(catalog.coverage(), all_topics(catalog), catalog.entries_by_n())
