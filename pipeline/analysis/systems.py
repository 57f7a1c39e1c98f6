"""From systems to records. This is the work that the batch hands to its workers."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby, islice
from math import isfinite
from operator import attrgetter, itemgetter
from typing import Any, NamedTuple

from flint import fmpz, fmpz_mat, fmpz_poly

from ...db.model import identifiers
from ...db.model.entries import Entry, assemble
from ...db.model.integers import split, to_text, without_final_zeros
from ...db.model.records import (
    ChainRow,
    ClosedFormRow,
    FamilyRow,
    MoveRow,
    OperationRow,
    Records,
    ReductionRow,
    SequenceRow,
    ShadowRow,
    SystemRow,
    sealed,
)
from ...db.model.recurrence import expand
from ...db.model.reduction import state_counts
from ...db.model.term_heads import term_heads_row
from ..families import FAMILIES
from ..families.base import Operation, System
from ..limits import require_printable_terms
from ..maths import closed_form
from ..maths.algebra.factoring import Factors, factor
from ..maths.algebra.similarity import invariant_factors, stochastic_invariant_factors
from ..maths.growth import GrowthFinder
from ..maths.machine import DigitMachine
from ..maths.series import Series, chebyshev_status, series_of

# Polynomial division is quickest for a few terms; running the recurrence needs less memory.
_TERMS_BY_DIVISION = 50


def _text(polynomial: fmpz_poly) -> str:
    """The coefficients, leading one first."""
    return ",".join(map(fmpz.str, reversed(polynomial.coeffs())))


def _operation_rows(operation: Operation, machine: DigitMachine) -> Iterator[tuple[Any, ...]]:
    name = operation.name
    factors = stochastic_invariant_factors(machine.count_matrix(), operation.alphabet)
    invariant = ";".join(map(_text, factors))
    chain = ChainRow(identifiers.chain_class(invariant), invariant)
    yield chain
    head = (name, operation.family, chain.chain_class, operation.states, operation.description())
    yield sealed(OperationRow(*head, **operation.parameters()))
    for move in machine.moves:
        digits = to_text(move.digits)
        yield MoveRow(name, move.source, move.target, move.blocked, digits, move.example)
    yield from operation.annotations()


def _shadow_row(matrix: fmpz_mat, charpoly: str, factors: Factors) -> ShadowRow:
    simple = max(map(itemgetter(1), factors)) == 1
    irreducible = simple and len(factors) == 1
    invariant = charpoly if simple else ";".join(map(_text, invariant_factors(matrix, factors)))
    return ShadowRow(
        identifiers.shadow_class(invariant),
        matrix.nrows(),
        irreducible,
        simple,
        charpoly,
        None if irreducible else ";".join(_text(f) for f, times in factors for _ in range(times)),
        None if invariant == charpoly else invariant,
    )


def _closed_form_row(sequence: SequenceRow, series: Series) -> ClosedFormRow:
    tau, delta, beta = -series.minimal[0], fmpz(0), fmpz(0)
    if sequence.recurrence_order == 2:
        tau, delta, beta = -series.minimal[1], series.minimal[0], series.residue[0]
    return ClosedFormRow(
        sequence.sequence_id,
        str(tau),
        str(delta),
        str(beta),
        closed_form.coupling(tau, delta) if delta > 0 else None,
        closed_form.binet_form(tau, delta, beta),
        closed_form.chebyshev_form(tau, delta, beta) if delta > 0 else None,
    )


class _Polynomial(NamedTuple):
    charpoly: fmpz_poly
    factors: Factors
    shadow: ShadowRow


class _Analyser:
    """Analyses the systems of one chunk, and does once what several of them share."""

    def __init__(self, term_count: int) -> None:
        self.rows: list[tuple[Any, ...]] = []
        self._term_count = term_count
        self._sequence_ids: dict[tuple[str, str], str] = {}
        self._last: _Polynomial | None = None
        self._growth = GrowthFinder()

    def add(self, system: System, machine: DigitMachine) -> None:
        operation, forbidden = system
        matrix = machine.transfer_matrix(forbidden)
        charpoly, _, shadow = self._polynomial(matrix)
        series = series_of(matrix, charpoly, irreducible=shadow.irreducible)
        minimal = shadow.charpoly if shadow.irreducible else _text(series.minimal)
        row = SystemRow(
            system.label,
            operation.name,
            ",".join(map(str, forbidden)) or None,
            self._sequence_id(series, minimal, machine),
            shadow.shadow_class,
            machine.has_dead_end(forbidden),
        )
        self.rows.append(row)
        if series.minimal.degree() < shadow.dimension:
            self.rows.append(
                ReductionRow(
                    row.label, *state_counts([[*map(int, line)] for line in matrix.tolist()])
                )
            )
        self.rows.extend(operation.theory(forbidden, charpoly))

    def _polynomial(self, matrix: fmpz_mat) -> _Polynomial:
        charpoly, last = matrix.charpoly(), self._last
        repeated = last is not None and last.charpoly == charpoly
        # With simple eigenvalues, the characteristic polynomial settles similarity too.
        if last and repeated and last.shadow.h1:
            return last
        factors = last.factors if last and repeated else factor(charpoly)
        self._last = _Polynomial(charpoly, factors, _shadow_row(matrix, _text(charpoly), factors))
        self.rows.append(self._last.shadow)
        return self._last

    def _sequence_id(self, series: Series, minimal: str, machine: DigitMachine) -> str:
        fraction = without_final_zeros(_text(series.residue)), without_final_zeros(minimal)
        if fraction in self._sequence_ids:
            return self._sequence_ids[fraction]
        # The coefficients after the first, with their signs turned.
        signature = minimal.replace(",", ",-").replace("--", "").replace("-0", "0")[2:]
        terms = series.terms(min(self._term_count, _TERMS_BY_DIVISION))
        growth = self._growth.of(series, terms, machine.states, aperiodic=machine.loops_everywhere)
        if self._term_count > _TERMS_BY_DIVISION:
            terms = islice(expand(split(fraction[0]), split(signature)), self._term_count)
        digits = list(map(fmpz.str, terms))
        rate = float(growth.rate)
        sequence = SequenceRow(
            identifiers.sequence_id(*fraction),
            series.minimal.degree(),
            chebyshev_status(series),
            rate if isfinite(rate) else None,
            growth.rate,
            growth.multiplicity,
            growth.period,
            ",".join(growth.constants) or None,
            signature,
            *fraction,
            ",".join(digits),
        )
        self.rows += sequence, term_heads_row(sequence.sequence_id, digits)
        if sequence.recurrence_order <= 2:
            self.rows.append(_closed_form_row(sequence, series))
        self._sequence_ids[fraction] = sequence.sequence_id
        return sequence.sequence_id


@lru_cache(maxsize=2)
def machine_of(operation: Operation) -> DigitMachine:
    return DigitMachine(operation.states, operation.moves())


def analyse_systems(systems: Iterable[System], term_count: int) -> Records:
    """Every record that the systems need, so that any chunk can be stored by itself."""
    analyser = _Analyser(term_count)
    families = {}
    for operation, group in groupby(systems, key=attrgetter("operation")):
        machine = machine_of(operation)
        families[operation.family] = FAMILIES[operation.family]
        analyser.rows.extend(_operation_rows(operation, machine))
        for system in group:
            analyser.add(system, machine)
    analyser.rows.extend(sealed(FamilyRow(f.name, f.title, f.rule)) for f in families.values())
    return Records(analyser.rows)


def analyse_one(system: System, term_count: int) -> Entry:
    """The entry of one system, with no database."""
    require_printable_terms(term_count, system.operation.alphabet)
    (entry,) = assemble(analyse_systems([system], term_count)).values()
    return entry
