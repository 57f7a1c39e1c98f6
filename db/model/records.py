"""One record type for each table, with the table's columns in order.

docs/database.md says what the columns hold. Workers build these without importing SQLAlchemy.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeVar

from .identifiers import checksum

DEFAULT_TERMS = 20
MIN_STORED_TERMS = 4
STORED_TERMS_BY_N = 100


class SettingRow(NamedTuple):
    name: str
    value: str


class GridRow(NamedTuple):
    options: str
    family: str
    size: int


class FamilyRow(NamedTuple):
    family: str
    title: str
    rule: str
    checksum: str = ""


class ChainRow(NamedTuple):
    chain_class: str
    invariant_factors: str


class OperationRow(NamedTuple):
    operation: str
    family: str
    chain_class: str
    states: int
    description: str
    k: int | None = None
    n: int | None = None
    gen: int | None = None
    prop: int | None = None
    kill: int | None = None
    definition: str | None = None
    accepting: str | None = None
    question: str | None = None
    checksum: str = ""

    @property
    def bound(self) -> int | None:
        """The longest ripple allowed, which is the machine's last state."""
        return self.states - 1 if self.family == "ripple" else None


class MoveRow(NamedTuple):
    operation: str
    source: int
    target: int
    blocked: bool
    digits: str
    example: str


class SequenceRow(NamedTuple):
    sequence_id: str
    recurrence_order: int
    chebyshev: str
    growth: float | None
    growth_decimal: str
    multiplicity: int
    period: int
    constants: str | None
    signature: str
    gf_numerator: str
    gf_denominator: str
    terms: str


class TermHeadsRow(NamedTuple):
    last_digits: int
    heads: str
    sequence_id: str


class ClosedFormRow(NamedTuple):
    sequence_id: str
    tau: str
    delta: str
    beta: str
    coupling: str | None
    binet: str
    chebyshev_form: str | None


class ShadowRow(NamedTuple):
    shadow_class: str
    dimension: int
    irreducible: bool
    h1: bool
    charpoly: str
    # NULL where they would only repeat the characteristic polynomial.
    factors: str | None
    invariant_factors: str | None


class SystemRow(NamedTuple):
    label: str
    operation: str
    forbidden: str | None
    sequence_id: str
    shadow_class: str
    dead_end: bool


class ReductionRow(NamedTuple):
    """Only for a system whose order is below its dimension; for any other, both are that."""

    label: str
    reachable_states: int
    merged_states: int


class AnnotationRow(NamedTuple):
    label: str
    kind: str
    text: str
    checksum: str = ""


class DispersionRow(NamedTuple):
    label: str
    first_values: str | None
    limit_value: str | None
    regime: str


class TopCarryRow(NamedTuple):
    label: str
    stirling_lagrange: str
    determinant: str
    eigenvalues: str
    interlaces: bool


class SpectrumRow(NamedTuple):
    k: int
    j: int
    weight: str
    u: str
    v: str
    q: str
    deviation: str
    reversible: bool


class FormulaRow(NamedTuple):
    k: int
    forbidden: str
    recurrence_order: int
    charpoly: str
    gf_numerator: str
    gf_denominator: str
    order_drops: str | None


class SigmaRow(NamedTuple):
    d: int
    sigma: int


class ScalingRow(NamedTuple):
    base: int
    adding: str
    doubling: str
    holds: bool


class StatementRow(NamedTuple):
    statement: str
    position: int
    reference: str
    claim: str
    checked_range: str
    cases: int
    verdict: str
    counterexample: str | None
    correction: str | None
    weight: str | None
    checksum: str = ""


class OeisEntryRow(NamedTuple):
    a_number: str
    terms: str
    name: str | None
    checksum: str = ""


class OeisMatchRow(NamedTuple):
    sequence_id: str
    a_number: str
    shift: int
    terms_compared: int


class SequenceByNRow(NamedTuple):
    sequence_id: str
    base: int
    rank: int
    rules: str
    terms: str
    # The sequence by length of its sums over n < Nᴸ, whether or not that is stored.
    sums_id: str


class QuestionByNRow(NamedTuple):
    label: str
    question: str
    description: str
    sequence_id: str
    # Only for a question that is true or false of each n.
    holds_for: str | None
    checksum: str = ""


class MatchByNRow(NamedTuple):
    sequence_id: str
    a_number: str
    # "terms" or "holds_for"
    form: str
    shift: int
    terms_compared: int


Row = TypeVar("Row", bound=tuple[Any, ...])


def checksum_of(row: tuple[Any, ...]) -> str:
    """Of every field but the last, which holds it.

    The fields that a format added are left out while they are unset, so older rows stay valid.
    """
    fields = row[:-1]
    if isinstance(row, StatementRow) and row.weight is None:
        fields = fields[:-1]
    if isinstance(row, OperationRow) and row.accepting is None and row.question is None:
        fields = fields[:-2]
    return checksum(*fields)


def sealed(row: Row) -> Row:
    """Fill in the checksum."""
    record: Any = row
    return record._replace(checksum=checksum_of(row))


class Records:
    """Rows that are stored together, sorted by type."""

    def __init__(self, rows: Iterable[tuple[Any, ...]] = ()) -> None:
        self._rows: dict[type, list[Any]] = defaultdict(list)
        self.extend(rows)

    def extend(self, rows: Iterable[tuple[Any, ...]]) -> None:
        for row in rows:
            self._rows[type(row)].append(row)

    def of(self, kind: type[Row]) -> list[Row]:
        return self._rows.get(kind, [])
