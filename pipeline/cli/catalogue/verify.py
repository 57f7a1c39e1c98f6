"""Commands that check a database and the paper, and report what the catalogue shows."""

from dataclasses import asdict
from typing import Annotated

import typer

from ....db.model.records import StatementRow, SystemRow
from ..output import DEFAULT_OUT, AsJson, Out, print_fields, print_json, print_table, progress_bar

_PRINTED_FAULTS = 50


def verify(
    sample: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Check N systems chosen at random.")
    ] = None,
    seed: Annotated[int, typer.Option(help="Chooses the sample.")] = 0,
    as_json: AsJson = False,
    out: Out = DEFAULT_OUT,
) -> None:
    """Check a database independently.

    The checker shares no mathematics with the pipeline. It names each wrong row and exits 1.
    What could not be checked is counted, not passed.

    \b
    Examples:
      cascadefree verify
      cascadefree verify --sample 200 --seed 7
    """
    from ....db.catalog import reading
    from ...verify.run import verify as check

    with reading(out) as catalog:
        total = catalog.count(SystemRow)
        with progress_bar("Verifying", min(sample or total, total)) as progress:
            report = check(catalog, sample, seed, progress)
    if as_json:
        print_json(asdict(report))
    else:
        print_fields(
            [
                ("checked", [f"{count:,} {what}" for what, count in report.checked.items()]),
                (
                    "not checked",
                    [f"{count:,} {what}" for what, count in report.not_checked.items()],
                ),
                ("WRONG", report.faults[:_PRINTED_FAULTS]),
                (
                    "result",
                    f"wrong rows: {len(report.faults):,}" if report.faults else "no fault found",
                ),
            ]
        )
    if report.faults:
        raise typer.Exit(1)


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
