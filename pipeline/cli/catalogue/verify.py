"""`verify`: an independent check of a database."""

from dataclasses import asdict
from typing import Annotated

import typer

from ....db.model.records import SystemRow
from ..options import DEFAULT_OUT, AsJson, Out
from ..output import print_fields, print_json, progress_bar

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
