"""A few facts about every sequence and system: what pages need in order to link to each other."""

from collections import defaultdict
from typing import Any, NamedTuple

from ..db.catalog import Catalog
from ..db.formats.meanings import classical
from ..db.model.entries import describe, simplicity
from ..db.model.entries_by_n import EntryByN
from ..db.model.integers import to_int
from ..db.model.records import (
    AnnotationRow,
    FamilyRow,
    FormulaRow,
    OperationRow,
    SequenceRow,
    SpectrumRow,
    SystemRow,
)
from ..db.search.hits import size_key

_PREVIEW_CHARACTERS = 40


def spaced(stored_list: str) -> str:
    return stored_list.replace(",", ", ").replace("-", "−")


def preview(numbers: str, *, endless: bool) -> str:
    """The start of a stored list, short enough for a table."""
    shown, rest = numbers[:_PREVIEW_CHARACTERS], numbers[_PREVIEW_CHARACTERS:]
    cuts_a_number = bool(rest) and not rest.startswith(",")
    if cuts_a_number and "," not in shown:
        return spaced(shown) + "…"
    if cuts_a_number:
        shown = shown.rpartition(",")[0]
    return spaced(shown) + (", …" if rest or endless else "")


class Listed(NamedTuple):
    sequence_id: str
    terms: str
    signature: str
    order: int
    chebyshev: str
    a_numbers: list[str]
    name: str


class ListedSystem(NamedTuple):
    label: str
    family: str
    k: int | None
    n: int | None
    forbidden: str | None
    shadow_class: str
    chain_class: str
    # Its sequence's page, from the site's root, with its card's anchor if there are several.
    address: str
    sequence: Listed
    # What a question counts, which its label does not tell; empty for any other system.
    question: str


class ListedByN(NamedTuple):
    sequence_id: str
    # The start of its list of n if it has one, and otherwise of its terms.
    numbers: str
    is_list: bool
    base: int
    rank: int
    a_numbers: list[str]
    name: str
    known_as: str


def _listed_by_n(entry: EntryByN) -> ListedByN:
    return ListedByN(
        entry.sequence_id,
        preview(entry.listed, endless=False),
        bool(entry.holds_for),
        entry.sequence.base,
        entry.sequence.rank,
        [link.a_number for link in entry.links],
        entry.name,
        ", ".join(classical(entry).names),
    )


def formula_page(k: int, forbidden: str) -> str:
    return f"addition/k{k}-f{forbidden.replace(',', '.')}"


def _listing_order(row: SystemRow, op: OperationRow) -> tuple[Any, ...]:
    if op.family == "question":
        return (op.family, op.n, op.description, row.label)
    forbidden = row.forbidden or ""
    sizes = (op.gen or 0, op.prop or 0, op.states)
    return (op.family, op.k or 0, op.n or 0, len(forbidden), forbidden, *sizes, row.label)


def _needs_page(class_name: str, members: list[ListedSystem]) -> bool:
    """A shadow class with one sequence needs no page: that entry lists all its systems."""
    is_chain_class = class_name == members[0].chain_class
    return is_chain_class or len({member.sequence.sequence_id for member in members}) > 1


class Directory:
    def __init__(self, catalog: Catalog) -> None:
        self.families = {row.family: row for row in catalog.rows(FamilyRow)}
        self.formulas = {(row.k, row.forbidden): row for row in catalog.rows(FormulaRow)}
        self.spectra = sorted({row.k for row in catalog.rows(SpectrumRow)})
        operations = {row.operation: row for row in catalog.rows(OperationRow)}
        systems = [(row, operations[row.operation]) for row in catalog.rows(SystemRow)]
        systems.sort(key=lambda pair: _listing_order(*pair))
        # Each sequence's systems, in the order of its entry.
        self.members: dict[str, list[tuple[SystemRow, OperationRow]]] = defaultdict(list)
        for pair in systems:
            self.members[pair[0].sequence_id].append(pair)
        self._read_names(catalog)
        self._list_sequences(catalog)
        self._list_by_n(catalog)

        self.systems: dict[str, ListedSystem] = {}
        self.classes: dict[str, list[ListedSystem]] = defaultdict(list)
        for row, op in systems:
            anchor = f"#{row.label}" if len(self.members[row.sequence_id]) > 1 else ""
            system = ListedSystem(
                row.label,
                op.family,
                op.k,
                op.n,
                row.forbidden,
                row.shadow_class,
                op.chain_class,
                f"sequence/{row.sequence_id}.html{anchor}",
                self.sequences[row.sequence_id],
                op.description if op.family == "question" else "",
            )
            self.systems[system.label] = system
            self.classes[system.shadow_class].append(system)
            self.classes[system.chain_class].append(system)
        self.classes_with_pages = {
            name for name, members in self.classes.items() if _needs_page(name, members)
        }

    def _read_names(self, catalog: Catalog) -> None:
        # By label.
        self.names: dict[str, list[str]] = {}
        for row in catalog.rows(AnnotationRow):
            if row.kind == "name":
                self.names.setdefault(row.label, []).append(row.text)
        # By sequence: each OEIS entry's number and name.
        self.links: dict[str, list[tuple[str, str]]] = {}
        for sequence_id, a_number, name in catalog.sql(
            "SELECT sequence_id, a_number, name "
            "FROM oeis_matches JOIN oeis_entries USING (a_number) ORDER BY a_number"
        ):
            self.links.setdefault(sequence_id, []).append((a_number, name or ""))

    def _list_sequences(self, catalog: Catalog) -> None:
        self.sequences: dict[str, Listed] = {}
        sizes, signatures = {}, {}
        for row in catalog.rows(SequenceRow):
            key, members = row.sequence_id, self.members[row.sequence_id]
            if len(members) > 1:
                members.sort(
                    key=lambda pair: simplicity(*pair, has_name=pair[0].label in self.names)
                )
            main, op = members[0]
            self.sequences[key] = Listed(
                key,
                preview(row.terms, endless=True),
                preview(row.signature, endless=False),
                row.recurrence_order,
                row.chebyshev,
                [a_number for a_number, _ in self.links.get(key, [])],
                describe(op.description, main.forbidden),
            )
            sizes[key] = size_key(row.terms, key)
            signatures[key] = [to_int(c) for c in row.signature.split(",", 2)[:2]]
        self.by_size = sorted(self.sequences.values(), key=lambda s: sizes[s.sequence_id])
        self.by_signature = sorted(self.by_size, key=lambda s: (s.order, signatures[s.sequence_id]))
        self.place = {listed.sequence_id: i for i, listed in enumerate(self.by_size)}

    def _list_by_n(self, catalog: Catalog) -> None:
        # The simplest come first.
        self.by_n: dict[str, ListedByN] = {}
        # By the id of their sums, and by a question in any base.
        self.summed: dict[str, list[ListedByN]] = {}
        self.in_bases: dict[str, list[ListedByN]] = {}
        for entry in catalog.entries_by_n():
            listed = self.by_n[entry.sequence_id] = _listed_by_n(entry)
            self.summed.setdefault(entry.sequence.sums_id, []).append(listed)
            for question in entry.in_any_base:
                self.in_bases.setdefault(question, []).append(listed)

    def neighbours(self, sequence_id: str) -> tuple[Listed | None, Listed | None]:
        place = self.place[sequence_id]
        previous = self.by_size[place - 1] if place > 0 else None
        following = self.by_size[place + 1] if place + 1 < len(self.by_size) else None
        return previous, following
