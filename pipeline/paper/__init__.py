"""The paper's computable statements, each tried on a stated range."""

from collections.abc import Collection, Iterable

from ...db.model.records import Records, StatementRow
from . import carry_chain, classification, eigenvectors, restriction, threshold

STATEMENTS = {
    statement.key: statement
    for section in (carry_chain, eigenvectors, restriction, threshold, classification)
    for statement in section.STATEMENTS
}


def statement_records(keys: Collection[str]) -> Records:
    """Run the checks of the given statements."""
    numbered = enumerate(STATEMENTS.values(), 1)
    return Records(statement.run(place) for place, statement in numbered if statement.key in keys)


def outdated_statements(stored: Iterable[StatementRow]) -> list[str]:
    """The keys of those that a catalogue lacks, or has as an earlier release worded them."""
    rows = {row.statement: row for row in stored}
    numbered = enumerate(STATEMENTS.values(), 1)
    return [s.key for place, s in numbered if s.key not in rows or not s.gave(rows[s.key], place)]
