"""The paper's computable statements, each tried on a stated range."""

from collections.abc import Collection

from ...db.model.records import Records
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
