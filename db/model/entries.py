"""Records put together: a system with all that describes it, and a sequence with its systems."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from . import reduction
from .integers import split, to_int
from .records import (
    AnnotationRow,
    ChainRow,
    ClosedFormRow,
    DispersionRow,
    FamilyRow,
    MoveRow,
    OeisEntryRow,
    OeisMatchRow,
    OperationRow,
    Records,
    SequenceRow,
    ShadowRow,
    SystemRow,
    TopCarryRow,
)

# A sequence is named after a system of the first of these that it has. Other families come last.
NAMING_ORDER = ("add", "gpk", "mul", "ripple", "machine", "question")


def naming_rank(family: str) -> int:
    return NAMING_ORDER.index(family) if family in NAMING_ORDER else len(NAMING_ORDER)


def describe(description: str, forbidden: str | None) -> str:
    """Fill the forbidden set into an operation's description."""
    return description.replace("{F}", "{" + (forbidden or "") + "}")


def simplicity(row: SystemRow, op: OperationRow, *, has_name: bool) -> tuple[Any, ...]:
    """A sort key that puts first the system after which a sequence is named."""
    family, forbidden = naming_rank(op.family), split(row.forbidden)
    parameters = (op.k or 0, op.n or 0, not has_name, len(forbidden), forbidden)
    return (family, *parameters, op.gen or 0, op.prop or 0, row.label)


@dataclass
class SystemEntry:
    row: SystemRow
    family: FamilyRow
    operation: OperationRow
    moves: list[MoveRow]
    shadow: ShadowRow
    chain: ChainRow
    names: list[str]
    notes: list[str]
    dispersion: DispersionRow | None
    top_carry: TopCarryRow | None

    @property
    def label(self) -> str:
        return self.row.label

    @property
    def description(self) -> str:
        return describe(self.operation.description, self.row.forbidden)

    @cached_property
    def forbidden(self) -> list[int]:
        return split(self.row.forbidden)

    @cached_property
    def allowed_states(self) -> list[int]:
        return [state for state in range(self.operation.states) if state not in self.forbidden]

    @property
    def alphabet(self) -> int:
        """The number of digits, counted with their weights."""
        return sum(to_int(move.digits) for move in self.moves if move.source == 0)

    def allows(self, move: MoveRow) -> bool:
        return not move.blocked and move.target not in self.forbidden

    @cached_property
    def accepting(self) -> list[int] | None:
        """The states in which a word must end; None if it may end in any."""
        return None if self.operation.accepting is None else split(self.operation.accepting)

    def accepts(self, state: int) -> bool:
        """Whether a word that took no forbidden step is counted if it ends in this state."""
        return self.accepting is None or state in self.accepting

    @property
    def accept_vector(self) -> list[bool]:
        """f in a(L) = fᵀMᴸe₀, over the allowed states."""
        return list(map(self.accepts, self.allowed_states))

    @cached_property
    def matrix(self) -> list[list[int]]:
        """M[to][from], over the allowed states."""
        digits = {(m.target, m.source): m.digits for m in self.moves if not m.blocked}
        states = self.allowed_states
        return [[to_int(digits.get((to, source), "0")) for source in states] for to in states]

    @property
    def factors(self) -> list[str]:
        return (self.shadow.factors or self.shadow.charpoly).split(";")

    @property
    def invariant_factors(self) -> list[str]:
        return (self.shadow.invariant_factors or self.shadow.charpoly).split(";")

    @cached_property
    def blocks(self) -> list[list[int]]:
        """The states that can be reached, grouped where they behave alike."""
        blocks = reduction.blocks(self.matrix, self.accept_vector)
        return [[self.allowed_states[i] for i in block] for block in blocks]

    @cached_property
    def useful_blocks(self) -> list[list[int]]:
        """The same, once the states that lead to nothing accepted are dropped."""
        accepts = self.accept_vector
        kept = reduction.useful(self.matrix, accepts)
        matrix = reduction.restricted(self.matrix, kept)
        blocks = reduction.blocks(matrix, [accepts[i] for i in kept])
        return [[self.allowed_states[kept[i]] for i in block] for block in blocks]

    @property
    def fruitless_states(self) -> list[int]:
        """Those that are reached, but lead to nothing accepted."""
        reached = {state for block in self.blocks for state in block}
        return sorted(reached.difference(*self.useful_blocks))

    @property
    def unreached_states(self) -> list[int]:
        return sorted(set(self.allowed_states).difference(*self.blocks))

    def simplicity(self) -> tuple[Any, ...]:
        return simplicity(self.row, self.operation, has_name=bool(self.names))


@dataclass
class OeisLink:
    a_number: str
    shift: int
    terms_compared: int
    name: str | None


@dataclass
class Entry:
    sequence: SequenceRow
    closed_form: ClosedFormRow | None
    systems: list[SystemEntry]
    links: list[OeisLink]

    @property
    def sequence_id(self) -> str:
        return self.sequence.sequence_id

    @property
    def name(self) -> str:
        return self.systems[0].description

    @property
    def labels(self) -> list[str]:
        return [system.label for system in self.systems]

    def system(self, label: str) -> SystemEntry:
        return self.systems[self.labels.index(label)]


def assemble(records: Records) -> dict[str, Entry]:
    """Join records, fresh from the pipeline or read from a database, by sequence id."""

    def by_key(kind: type) -> dict[Any, Any]:
        return {row[0]: row for row in records.of(kind)}

    def grouped(kind: type) -> dict[Any, list[Any]]:
        groups: dict[Any, list[Any]] = {}
        for row in sorted(set(records.of(kind))):
            groups.setdefault(row[0], []).append(row)
        return groups

    closed_forms, oeis, matches = by_key(ClosedFormRow), by_key(OeisEntryRow), grouped(OeisMatchRow)
    entries = {}
    for key, sequence in by_key(SequenceRow).items():
        links = [
            OeisLink(match.a_number, match.shift, match.terms_compared, oeis[match.a_number].name)
            for match in matches.get(key, [])
        ]
        entries[key] = Entry(sequence, closed_forms.get(key), [], links)

    families, operations, moves = by_key(FamilyRow), by_key(OperationRow), grouped(MoveRow)
    shadows, chains, annotations = by_key(ShadowRow), by_key(ChainRow), grouped(AnnotationRow)
    dispersions, top_carries = by_key(DispersionRow), by_key(TopCarryRow)
    for label, row in by_key(SystemRow).items():
        operation, texts = operations[row.operation], annotations.get(label, [])
        system = SystemEntry(
            row,
            families[operation.family],
            operation,
            moves[row.operation],
            shadows[row.shadow_class],
            chains[operation.chain_class],
            [text.text for text in texts if text.kind == "name"],
            [text.text for text in texts if text.kind == "note"],
            dispersions.get(label),
            top_carries.get(label),
        )
        entries[row.sequence_id].systems.append(system)
    for entry in entries.values():
        entry.systems.sort(key=SystemEntry.simplicity)
    return entries
