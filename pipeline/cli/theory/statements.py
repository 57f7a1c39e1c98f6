"""`statements`: the paper's statements, each tried on a range."""

from ....db.model.records import StatementRow
from ..options import AsJson
from ..output import print_fields, print_json

_WEIGHTS = {
    "result": " (a result that fails)",
    "proof": " (a gap in a proof whose conclusion stands)",
    "misprint": " (a misprint or a convention)",
    None: "",
}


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
    for row in sorted(rows, key=lambda row: list(_WEIGHTS).index(row.weight)):
        print(f"{row.reference}: {row.verdict}{_WEIGHTS[row.weight]}")
        print_fields(
            [
                ("  claim", row.claim),
                ("  range", row.checked_range),
                ("  counterexample", row.counterexample),
                ("  corrected", row.correction),
            ]
        )
        print()
