"""Systems, and every row that hangs on one."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ...db.model import identifiers, records
from ...db.model.records import Records, SystemRow
from . import algebra, sequences, theory
from .algebra import Polynomial, Walks
from .growth import check_growth
from .machines import Machine, Matrix, Moves, machine_named
from .questions.rebuilding import question_machine
from .report import Fault, Report, commas, expect, expect_checksum, require

_PARAMETERS = ("k", "n", "gen", "prop", "kill", "definition", "question")
_MOST_SHIFT = 3
_FEWEST_LINKED_TERMS = 8


def _leading_zeros(terms: list[int]) -> int:
    return next((place for place, term in enumerate(terms) if term), len(terms))


class SystemChecker:
    """Checks a batch of systems. A row that several share is checked with the first of them.

    `first_met` has the keys of the shared rows that no earlier batch had.
    """

    def __init__(self, batch: Records, first_met: set[str], term_count: int) -> None:
        self._term_count = term_count
        self._report = Report()
        self._unchecked = set(first_met)
        self._batch = batch
        self._by_key: dict[type, dict[str, Any]] = {}

    def check(self) -> Report:
        for system in self._batch.of(SystemRow):
            with self._report.row("systems", system.label):
                self._system(system)
        return self._report

    def _find(self, kind: type, key: str) -> Any:
        if kind not in self._by_key:
            self._by_key[kind] = {row[0]: row for row in self._batch.of(kind)}
        return self._by_key[kind].get(key)

    def _is_new(self, key: str) -> bool:
        new = key in self._unchecked
        self._unchecked.discard(key)
        return new

    @contextmanager
    def _row(self, kind: type, table: str, key: str, label: str) -> Iterator[Any]:
        row = self._find(kind, key)
        require(row, f"its row {key} of {table} is missing")
        with self._report.row(table, key if key == label else f"{key} (of {label})"):
            yield row

    def _system(self, system: SystemRow) -> None:
        operation = self._find(records.OperationRow, system.operation)
        require(operation, f"its operation {system.operation} is missing")
        machine = self._machine(operation)
        if machine is None:
            expect_checksum(operation)
            self._report.skip(
                f"systems of the family {operation.family}, which verify cannot build"
            )
            return
        if self._is_new(system.operation):
            self._operation(operation, machine, system.label)
        forbidden = self._forbidden(system, machine)
        allowed = [state for state in range(machine.states) if state not in forbidden]
        matrix = machine.matrix(allowed)
        ends = machine.accepting and [i for i, s in enumerate(allowed) if s in machine.accepting]
        walks = Walks(matrix, ends)
        all_go_on = all(map(any, zip(*matrix, strict=True)))
        expect("dead_end", system.dead_end, ends is not None or not all_go_on)
        direct = machine.direct_counts(forbidden)
        expect("the direct count", walks.counts(len(direct)), direct)
        if len(direct) > 1:
            self._report.count("systems against a direct count")
        else:
            self._report.skip("direct counts, too large to make (the matrix was used instead)")
        charpoly = algebra.charpoly(matrix)
        self._shadow(system, matrix, charpoly)
        self._sequence(system, walks, charpoly)
        self._theory(system, machine, forbidden, charpoly)

    def _machine(self, row: records.OperationRow) -> Machine | None:
        name = row.operation
        if not name.startswith("question-"):
            return machine_named(name, row.definition)
        stored: Moves = {
            (move.source, move.target, move.blocked): (int(move.digits), move.example)
            for move in self._moves(name)
        }
        return question_machine(name, row.question or "", stored, self._report)

    def _moves(self, name: str) -> list[records.MoveRow]:
        return [move for move in self._batch.of(records.MoveRow) if move.operation == name]

    def _operation(self, row: records.OperationRow, machine: Machine, label: str) -> None:
        name = row.operation
        with self._report.row("operations", f"{name} (of {label})"):
            expect("family", row.family, name.partition("-")[0])
            expect("states", row.states, machine.states)
            for column in _PARAMETERS:
                expect(column, getattr(row, column), machine.parameters.get(column))
            expect("accepting", row.accepting, machine.accepting and commas(machine.accepting))
            expect_checksum(row)
            stored = {move[1:4]: move[4:] for move in self._moves(name)}
            computed = {key: (str(n), example) for key, (n, example) in machine.moves.items()}
            for key in sorted(stored.keys() | computed.keys()):
                expect(f"the move {key[0]} → {key[1]}", stored.get(key), computed.get(key))
            counts = machine.matrix(range(machine.states), with_blocked=True)
            alphabet = sum(line[0] for line in counts)
            factors = algebra.invariant_factors(counts, algebra.charpoly(counts))
            invariant = algebra.listing([algebra.with_roots_divided(f, alphabet) for f in factors])
            expect("chain_class", row.chain_class, identifiers.chain_class(invariant))
            if self._is_new(row.chain_class):
                with self._row(records.ChainRow, "chain_classes", row.chain_class, label) as chain:
                    expect("invariant_factors", chain.invariant_factors, invariant)

    @staticmethod
    def _forbidden(system: SystemRow, machine: Machine) -> list[int]:
        label, forbidden = system.operation, machine.forbidden
        if "k" in machine.parameters:
            listed = {int(carry) for carry in (system.forbidden or "").split(",")}
            forbidden = sorted(listed & set(range(1, machine.states)))
            label += "-f" + ".".join(map(str, forbidden))
        expect("forbidden", system.forbidden, commas(forbidden) or None)
        expect("label", system.label, label)
        return forbidden

    def _shadow(self, system: SystemRow, matrix: Matrix, charpoly: Polynomial) -> None:
        invariants = algebra.invariant_factors(matrix, charpoly)
        key = identifiers.shadow_class(algebra.listing(invariants))
        expect("shadow_class", system.shadow_class, key)
        if self._is_new(key):
            with self._row(records.ShadowRow, "shadow_classes", key, system.label) as row:
                sequences.check_shadow(row, charpoly, invariants, self._report)

    def _sequence(self, system: SystemRow, walks: Walks, charpoly: Polynomial) -> None:
        top, minimal = algebra.reduced(walks.counts(len(walks.matrix)), charpoly)
        require(any(top), "it counts nothing at any length")
        key = identifiers.sequence_id(algebra.as_series(top), algebra.as_series(minimal))
        expect("sequence_id", system.sequence_id, key)
        self._reduction(system, walks, order=len(minimal) - 1)
        if not self._is_new(key):
            return
        with self._row(records.SequenceRow, "sequences", key, system.label) as row:
            sequences.check_sequence(row, top, minimal, walks.counts(self._term_count))
            check_growth(row, minimal, walks, self._report)
        if len(minimal) <= 3:
            with self._row(records.ClosedFormRow, "closed_forms", key, system.label) as row:
                sequences.check_closed_form(row, minimal, walks)
        elif self._find(records.ClosedFormRow, key):
            raise Fault("it has a row in closed_forms although its order is above 2")
        for match in self._batch.of(records.OeisMatchRow):
            if match.sequence_id == key:
                with self._report.row(
                    "oeis_matches", f"{key} {match.a_number} (of {system.label})"
                ):
                    self._link(match, walks)

    def _reduction(self, system: SystemRow, walks: Walks, order: int) -> None:
        label = system.label
        if order < len(walks.matrix):
            with self._row(records.ReductionRow, "state_reductions", label, label) as row:
                expect("the counts of states", row[1:], sequences.state_counts(walks))
        else:
            require(not self._find(records.ReductionRow, label), "it has a row in state_reductions")

    def _link(self, match: records.OeisMatchRow, walks: Walks) -> None:
        entry = self._find(records.OeisEntryRow, match.a_number)
        require(entry, "its OEIS entry is missing")
        # If as many terms as there are states were 0, all would be.
        own_zeros = _leading_zeros(walks.counts(len(walks.matrix)))
        require(-own_zeros - _MOST_SHIFT <= match.shift <= _MOST_SHIFT, "the shift is too large")
        listed = list(map(int, entry.terms.split(",")))
        telling = len(listed) - _leading_zeros(listed)
        require(telling >= _FEWEST_LINKED_TERMS, "too few terms follow the leading zeros")
        zeros, skipped = max(0, match.shift), max(0, -match.shift)
        ours = [0] * zeros + walks.counts(len(listed) + skipped)[skipped:]
        expect("terms", entry.terms, commas(ours[: len(listed)]))
        expect("terms_compared", match.terms_compared, len(listed) - zeros)

    def _theory(
        self, system: SystemRow, machine: Machine, forbidden: list[int], charpoly: Polynomial
    ) -> None:
        label, parameters = system.label, machine.parameters
        if label.startswith("add-") and forbidden == [machine.states - 1]:
            with self._row(records.TopCarryRow, "top_carries", label, label) as row:
                theory.check_top_carry(row, charpoly, parameters["n"])
        else:
            require(not self._find(records.TopCarryRow, label), "it has a row in top_carries")
        if label.startswith("gpk-"):
            with self._row(records.DispersionRow, "dispersions", label, label) as row:
                theory.check_dispersion(
                    row, parameters["gen"], parameters["prop"], parameters["kill"]
                )
        else:
            require(not self._find(records.DispersionRow, label), "it has a row in dispersions")
