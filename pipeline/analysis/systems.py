"""From systems to records. This is the work that the batch hands to its workers."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from operator import attrgetter
from typing import Any

from flint import fmpz_mat

from ...db.model import identifiers
from ...db.model.entries import Entry, assemble
from ...db.model.integers import coefficients_text, join, to_text
from ...db.model.records import (
    ChainRow,
    FamilyRow,
    MoveRow,
    OperationRow,
    Records,
    ReductionRow,
    SystemRow,
    sealed,
)
from ...db.model.reduction import restricted, state_counts, useful
from ..families import FAMILIES
from ..families.base import Operation, System
from ..limits import require_printable_terms
from ..maths.algebra.similarity import stochastic_invariant_factors
from ..maths.digit_machine import DigitMachine
from ..maths.leading_lengths import Acceptor
from ..maths.series import series_of
from .sequences import reduced, sequence_rows
from .shadows import shadow_rows


@lru_cache(maxsize=2)
def machine_of(operation: Operation) -> DigitMachine:
    return DigitMachine(operation.states, operation.moves())


@lru_cache(maxsize=2)
def _chain_invariant(operation: Operation) -> str:
    """Kept, as a large operation's systems fill many chunks."""
    counts = machine_of(operation).count_matrix()
    factors = stochastic_invariant_factors(counts, operation.alphabet)
    return ";".join(map(coefficients_text, factors))


def _operation_rows(operation: Operation, machine: DigitMachine) -> Iterator[tuple[Any, ...]]:
    name, invariant = operation.name, _chain_invariant(operation)
    chain = ChainRow(identifiers.chain_class(invariant), invariant)
    yield chain
    head = (name, operation.family, chain.chain_class, operation.states, operation.description())
    accepting = None if operation.accepting is None else join(operation.accepting)
    yield sealed(OperationRow(*head, accepting=accepting, **operation.parameters()))
    for move in machine.moves:
        digits = to_text(move.digits)
        yield MoveRow(name, move.source, move.target, move.blocked, digits, move.example)
    yield from operation.annotations()


def _acceptor(matrix: fmpz_mat, accepts: Sequence[bool] | None) -> Acceptor | None:
    if accepts is None:
        return None
    rows = matrix.tolist()
    kept = useful(rows, accepts)
    return Acceptor(restricted(rows, kept), [accepts[place] for place in kept])


def _system_rows(
    systems: Sequence[System], machines: Sequence[DigitMachine], term_count: int
) -> Iterator[tuple[Any, ...]]:
    # Each step is done for all systems before the next, which keeps its code in the processor's
    # cache. System by system, the same work takes half as long again.
    matrices = [m.transfer_matrix(s.forbidden) for s, m in zip(systems, machines, strict=True)]
    charpolys = list(map(fmpz_mat.charpoly, matrices))
    shadows = shadow_rows(matrices, charpolys)
    yield from dict.fromkeys(shadows)
    endings = list(map(System.accepts, systems))
    series = [
        series_of(matrix, charpoly, accepts, irreducible=shadow.irreducible)
        for matrix, charpoly, accepts, shadow in zip(
            matrices, charpolys, endings, shadows, strict=True
        )
    ]
    acceptors = map(_acceptor, matrices, endings)
    sequences = list(map(reduced, machines, acceptors, series, shadows))
    yield from sequence_rows(sequences, term_count)
    for (operation, forbidden), matrix, accepts, charpoly, shadow, sequence in zip(
        systems, matrices, endings, charpolys, shadows, sequences, strict=True
    ):
        label = operation.label(forbidden)
        yield SystemRow(
            label,
            operation.name,
            ",".join(map(str, forbidden)) or None,
            sequence.sequence_id,
            shadow.shadow_class,
            # A word that is counted may then have no longer one that is.
            accepts is not None or sequence.machine.has_dead_end(forbidden),
        )
        if (order := sequence.series.minimal.degree()) < shadow.dimension:
            yield ReductionRow(label, *state_counts(matrix.tolist(), order, accepts))
        yield from operation.theory(forbidden, charpoly)


def analyse_systems(systems: Sequence[System], term_count: int) -> Records:
    """Every record that the systems need, so that any chunk can be stored by itself."""
    for system in systems:
        system.require_something_counted()
    records, machines, families = Records(), [], {}
    for operation, group in groupby(systems, key=attrgetter("operation")):
        machine = machine_of(operation)
        machines += [machine for _ in group]
        families[operation.family] = FAMILIES[operation.family]
        records.extend(_operation_rows(operation, machine))
    records.extend(_system_rows(systems, machines, term_count))
    records.extend(sealed(FamilyRow(f.name, f.title, f.rule)) for f in families.values())
    return records


def analyse_one(system: System, term_count: int) -> Entry:
    """The entry of one system, with no database."""
    require_printable_terms(term_count, system.operation.alphabet)
    (entry,) = assemble(analyse_systems([system], term_count)).values()
    return entry
