"""A few facts about every sequence and system: what pages need in order to link to each other."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from ..db.catalog import Catalog
from ..db.model.integers import to_int
from ..db.model.records import FamilyRow, FormulaRow, OeisMatchRow, SequenceRow, SpectrumRow
from ..db.search.hits import size_key

_PREVIEW_CHARACTERS = 48


def preview(numbers: str, *, endless: bool) -> str:
    """The start of a stored list, short enough for a table."""
    shown, rest = numbers[:_PREVIEW_CHARACTERS], numbers[_PREVIEW_CHARACTERS:]
    if rest and not rest.startswith(",") and "," in shown:
        shown = shown.rpartition(",")[0]
    elif rest and not rest.startswith(","):
        return shown.replace("-", "−") + "…"
    return shown.replace(",", ", ").replace("-", "−") + (", …" if rest or endless else "")


@dataclass
class Listed:
    sequence_id: str
    terms: str
    signature: str
    order: int
    chebyshev: str
    a_numbers: list[str] = field(default_factory=list)
    systems: int = 0
    # Set while the search index is written, before the lists that show it.
    name: str = ""


class ListedSystem(NamedTuple):
    label: str
    family: str
    k: int | None
    n: int | None
    forbidden: str | None
    shadow_class: str
    chain_class: str
    sequence: Listed


def formula_page(k: int, forbidden: str) -> str:
    return f"addition/k{k}-f{forbidden.replace(',', '.')}"


class Directory:
    def __init__(self, catalog: Catalog) -> None:
        self.sequences: dict[str, Listed] = {}
        sizes, signatures = {}, {}
        for row in catalog.rows(SequenceRow):
            key = row.sequence_id
            terms, signature = (
                preview(row.terms, endless=True),
                preview(row.signature, endless=False),
            )
            self.sequences[key] = Listed(key, terms, signature, row.recurrence_order, row.chebyshev)
            sizes[key] = size_key(row.terms, key)
            signatures[key] = [to_int(c) for c in row.signature.split(",", 2)[:2]]
        for match in catalog.rows(OeisMatchRow):
            self.sequences[match.sequence_id].a_numbers.append(match.a_number)
        self.by_size = sorted(self.sequences.values(), key=lambda s: sizes[s.sequence_id])
        self.by_rank = sorted(self.by_size, key=lambda s: (not s.a_numbers, s.order))
        self.by_signature = sorted(self.by_size, key=lambda s: (s.order, signatures[s.sequence_id]))
        self.place = {listed.sequence_id: i for i, listed in enumerate(self.by_size)}

        self.families = {row.family: row for row in catalog.rows(FamilyRow)}
        self.formulas = {(row.k, row.forbidden): row for row in catalog.rows(FormulaRow)}
        self.spectra = sorted({row.k for row in catalog.rows(SpectrumRow)})
        self.systems: dict[str, ListedSystem] = {}
        self.classes: dict[str, list[ListedSystem]] = defaultdict(list)
        for *columns, sequence_id in catalog.sql(
            "SELECT label, family, k, n, forbidden, shadow_class, chain_class, "
            "sequence_id FROM systems JOIN operations USING (operation) "
            "ORDER BY family, k, n, length(forbidden), forbidden, gen, prop, states, label"
        ):
            system = ListedSystem._make([*columns, self.sequences[sequence_id]])
            self.systems[system.label] = system
            system.sequence.systems += 1
            self.classes[system.shadow_class].append(system)
            self.classes[system.chain_class].append(system)

    def has_page(self, class_name: str) -> bool:
        """A shadow class with one sequence needs no page: that entry lists all its systems."""
        members = self.classes[class_name]
        return class_name == members[0].chain_class or any(
            member.sequence is not members[0].sequence for member in members
        )

    def neighbours(self, sequence_id: str) -> tuple[Listed | None, Listed | None]:
        place = self.place[sequence_id]
        previous = self.by_size[place - 1] if place > 0 else None
        following = self.by_size[place + 1] if place + 1 < len(self.by_size) else None
        return previous, following
