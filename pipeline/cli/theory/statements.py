"""`statements`: the paper's statements, each tried on a range."""

from ....db.model.records import StatementRow
from ..options import AsJson
from ..output import print_fields, print_json


def statements(as_json: AsJson = False) -> None:
    """Check the paper's statements, each on a stated range.

    \b
    Example:
      cascadefree statements
    """
    from ...paper import STATEMENTS, statement_records

    rows = statement_records(STATEMENTS).of(StatementRow)
    if as_json:
        print_json([dict(zip(row._fields[:-1], row, strict=False)) for row in rows])
        return
    for row in rows:
        print(f"{row.reference}: {row.verdict}")
        print_fields(
            [
                ("  claim", row.claim),
                ("  range", row.checked_range),
                ("  smallest counterexample", row.counterexample),
                ("  corrected", row.correction),
            ]
        )
        print()
