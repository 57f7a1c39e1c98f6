"""The tables of format 4.

Tables with long rows keep SQLite's rowid, so that they only ever grow at the end and the random
order of content-derived names touches small indexes alone.
"""

from typing import Any

from sqlalchemy import (
    REAL,
    Boolean,
    CheckConstraint,
    Column,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    text,
)

from .model import records

APPLICATION_ID = int.from_bytes(b"CsFr")
FORMAT_VERSION = 4
LEADING_CHARACTERS = 40

_TEXT: tuple[Any, ...] = (Text,)
metadata = MetaData()
# Parents come before the tables that refer to them, which is the order of storing.
TABLES: dict[type, Table] = {}


def _table(record: type, name: str, *parts: Any, rowid: bool = True) -> Table:
    TABLES[record] = Table(name, metadata, *parts, sqlite_with_rowid=rowid)
    return TABLES[record]


def _key(name: str, *details: Any) -> Column[Any]:
    return Column(name, *(details or _TEXT), primary_key=True, autoincrement=False)


def _required(name: str, *details: Any) -> Column[Any]:
    return Column(name, *(details or _TEXT), nullable=False)


def _one_of(column: str, *values: str) -> CheckConstraint:
    return CheckConstraint(" OR ".join(f"{column} = '{value}'" for value in values))


settings = _table(records.SettingRow, "settings", _key("name"), _required("value"), rowid=False)

families = _table(
    records.FamilyRow,
    "families",
    _key("family"),
    _required("title"),
    _required("rule"),
    _required("checksum"),
    rowid=False,
)

grids = _table(
    records.GridRow,
    "grids",
    _key("options"),
    _required("family", ForeignKey(families.c.family)),
    _required("size", Integer, CheckConstraint("size > 0")),
    rowid=False,
)

chain_classes = _table(
    records.ChainRow, "chain_classes", _key("chain_class"), _required("invariant_factors")
)

operations = _table(
    records.OperationRow,
    "operations",
    _key("operation"),
    _required("family", ForeignKey(families.c.family)),
    _required("chain_class", ForeignKey(chain_classes.c.chain_class)),
    _required("states", Integer, CheckConstraint("states > 0")),
    _required("description"),
    *(Column(name, Integer) for name in ("k", "n", "gen", "prop", "kill")),
    Column("definition", Text),
    Column("accepting", Text),
    Column("question", Text),
    _required("checksum"),
    Index("operations_by_chain_class", "chain_class"),
    Index("operations_by_parameters", "family", "k", "n"),
)

moves = _table(
    records.MoveRow,
    "moves",
    _key("operation", ForeignKey(operations.c.operation)),
    _key("source", Integer),
    _key("target", Integer),
    _key("blocked", Boolean),
    _required("digits"),
    _required("example"),
    rowid=False,
)

sequences = _table(
    records.SequenceRow,
    "sequences",
    _key("sequence_id"),
    _required("recurrence_order", Integer, CheckConstraint("recurrence_order > 0")),
    _required("chebyshev", Text, _one_of("chebyshev", "geometric", "chebyshev", "mixed", "none")),
    Column("growth", REAL),
    _required("growth_decimal"),
    _required("multiplicity", Integer),
    _required("period", Integer),
    Column("constants", Text),
    _required("signature"),
    _required("gf_numerator"),
    _required("gf_denominator"),
    _required("terms"),
    Index("sequences_by_signature", "signature"),
    Index("sequences_by_growth", "growth"),
    Index("sequences_by_leading_terms", text(f"substr(terms, 1, {LEADING_CHARACTERS})")),
)

# Ordered by the size of the terms, so that the rows of one run are stored near each other.
term_heads = _table(
    records.TermHeadsRow,
    "term_heads",
    _key("last_digits", Integer),
    _key("heads"),
    _key("sequence_id", ForeignKey(sequences.c.sequence_id)),
    rowid=False,
)

closed_forms = _table(
    records.ClosedFormRow,
    "closed_forms",
    _key("sequence_id", ForeignKey(sequences.c.sequence_id)),
    _required("tau"),
    _required("delta"),
    _required("beta"),
    Column("coupling", Text),
    _required("binet"),
    Column("chebyshev_form", Text),
)

shadow_classes = _table(
    records.ShadowRow,
    "shadow_classes",
    _key("shadow_class"),
    _required("dimension", Integer, CheckConstraint("dimension > 0")),
    _required("irreducible", Boolean),
    _required("h1", Boolean),
    _required("charpoly"),
    Column("factors", Text),
    Column("invariant_factors", Text),
)

systems = _table(
    records.SystemRow,
    "systems",
    _key("label"),
    _required("operation", ForeignKey(operations.c.operation)),
    Column("forbidden", Text),
    _required("sequence_id", ForeignKey(sequences.c.sequence_id)),
    _required("shadow_class", ForeignKey(shadow_classes.c.shadow_class)),
    _required("dead_end", Boolean),
    Index("systems_by_operation", "operation"),
    Index("systems_by_sequence", "sequence_id"),
    Index("systems_by_shadow_class", "shadow_class"),
    Index("systems_with_dead_end", "sequence_id", sqlite_where=text("dead_end = 1")),
)

state_reductions = _table(
    records.ReductionRow,
    "state_reductions",
    _key("label", ForeignKey(systems.c.label)),
    _required("reachable_states", Integer),
    _required("merged_states", Integer),
    rowid=False,
)

annotations = _table(
    records.AnnotationRow,
    "annotations",
    _key("label", ForeignKey(systems.c.label)),
    _key("kind", Text, _one_of("kind", "name", "note")),
    _key("text"),
    _required("checksum"),
    rowid=False,
)

dispersions = _table(
    records.DispersionRow,
    "dispersions",
    _key("label", ForeignKey(systems.c.label)),
    Column("first_values", Text),
    Column("limit_value", Text),
    _required(
        "regime",
        Text,
        _one_of("regime", "over-dispersed", "Poisson", "under-dispersed", "undefined"),
    ),
)

top_carries = _table(
    records.TopCarryRow,
    "top_carries",
    _key("label", ForeignKey(systems.c.label)),
    _required("stirling_lagrange"),
    _required("determinant"),
    _required("eigenvalues"),
    _required("interlaces", Boolean),
)

spectra = _table(
    records.SpectrumRow,
    "spectra",
    _key("k", Integer),
    _key("j", Integer),
    *(_required(name) for name in ("weight", "u", "v", "q", "deviation")),
    _required("reversible", Boolean),
)

formulas = _table(
    records.FormulaRow,
    "formulas",
    _key("k", Integer),
    _key("forbidden"),
    _required("recurrence_order", Integer),
    *(_required(name) for name in ("charpoly", "gf_numerator", "gf_denominator")),
    Column("order_drops", Text),
)

sigmas = _table(
    records.SigmaRow, "sigmas", _key("d", Integer), _required("sigma", Integer), rowid=False
)

scalings = _table(
    records.ScalingRow,
    "scalings",
    _key("base", Integer),
    _required("adding", ForeignKey(systems.c.label)),
    _required("doubling", ForeignKey(systems.c.label)),
    _required("holds", Boolean),
    rowid=False,
)

statements = _table(
    records.StatementRow,
    "statements",
    _key("statement"),
    _required("position", Integer),
    *(_required(name) for name in ("reference", "claim", "checked_range")),
    _required("cases", Integer, CheckConstraint("cases > 0")),
    _required("verdict", Text, _one_of("verdict", "confirmed on this range", "needs correcting")),
    Column("counterexample", Text),
    Column("correction", Text),
    Column("weight", Text),
    _required("checksum"),
)

oeis_entries = _table(
    records.OeisEntryRow,
    "oeis_entries",
    _key("a_number"),
    _required("terms"),
    Column("name", Text),
    _required("checksum"),
)

oeis_matches = _table(
    records.OeisMatchRow,
    "oeis_matches",
    _key("sequence_id", ForeignKey(sequences.c.sequence_id)),
    _key("a_number", ForeignKey(oeis_entries.c.a_number)),
    _required("shift", Integer),
    _required("terms_compared", Integer),
    Index("oeis_matches_by_a_number", "a_number"),
    rowid=False,
)

# There are few sequences by n, so they are scanned and have no indexes.
by_n_sequences = _table(
    records.SequenceByNRow,
    "by_n_sequences",
    _key("sequence_id"),
    _required("base", Integer),
    _required("rank", Integer, CheckConstraint("rank > 0")),
    *(_required(name) for name in ("rules", "terms", "sums_id")),
)

by_n_questions = _table(
    records.QuestionByNRow,
    "by_n_questions",
    _key("label"),
    _required("question"),
    _required("description"),
    _required("sequence_id", ForeignKey(by_n_sequences.c.sequence_id)),
    Column("holds_for", Text),
    _required("checksum"),
)

by_n_matches = _table(
    records.MatchByNRow,
    "by_n_matches",
    _key("sequence_id", ForeignKey(by_n_sequences.c.sequence_id)),
    _key("a_number", ForeignKey(oeis_entries.c.a_number)),
    _key("form", Text, _one_of("form", "terms", "holds_for")),
    _required("shift", Integer),
    _required("terms_compared", Integer),
    rowid=False,
)
