"""`findings`: what queries on the catalogue show."""

from ..options import DEFAULT_OUT, AsJson, Out
from ..output import print_json, print_table


def findings(as_json: AsJson = False, out: Out = DEFAULT_OUT) -> None:
    """Print what queries on the catalogue show.

    \b
    Example:
      cascadefree findings
    """
    from ....db.catalog import reading
    from ....db.findings import FINDINGS

    with reading(out) as catalog:
        answers = [(finding, *finding.answer(catalog)) for finding in FINDINGS]
    if as_json:
        print_json(
            {f.key: [dict(zip(names, r, strict=True)) for r in rows] for f, names, rows in answers}
        )
        return
    for finding, names, rows in answers:
        print(f"{finding.title}\n{finding.explanation}\n")
        print_table([names, *rows])
        print()
