"""`verify`: an independent check of a database."""

from dataclasses import asdict
from functools import partial
from itertools import groupby
from typing import Annotated

import typer

from ....db.model.prose import tallied
from ....db.model.records import SequenceByNRow, SystemRow
from ..options import DEFAULT_OUT, AsJson, Jobs, Out
from ..output import print_fields, print_json, progress_bar

_PRINTED_FAULTS = 50


def _how_far(reaches: list[int]) -> list[str]:
    """A line for the questions whose first uncounted n has each number of digits."""
    lines = []
    for _, alike in groupby(sorted(filter(None, reaches)), key=lambda n: len(str(n))):
        group = list(alike)
        further = f" (some below {group[-1]:,})" if group[-1] > group[0] else ""
        lines.append(f"{len(group):,} of the questions at every n below {group[0]:,}{further}")
    return lines


def verify(
    sample: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Check N systems and N sequences by n, at random."),
    ] = None,
    seed: Annotated[int, typer.Option(metavar="S", help="Chooses the sample.")] = 0,
    jobs: Jobs = None,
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
    from ...batch.workers import default_jobs, in_order, open_workers
    from ...verify.run import verify as check

    with reading(out) as catalog:
        totals = map(catalog.count, (SystemRow, SequenceByNRow))
        size = sum(min(sample or total, total) for total in totals)
        pool = open_workers(default_jobs(size) if jobs is None else jobs)
        with pool as workers, progress_bar("Verifying", size) as progress:
            report = check(catalog, sample, seed, progress, partial(in_order, workers))
    if as_json:
        print_json(asdict(report))
    else:
        print_fields(
            [
                ("checked", [tallied(count, what) for what, count in report.checked.items()]),
                (
                    "not checked",
                    [tallied(count, what) for what, count in report.not_checked.items()],
                ),
                ("counted by n", _how_far([each.every_n_below for each in report.by_n])),
                ("WRONG", report.faults[:_PRINTED_FAULTS]),
                (
                    "result",
                    f"wrong rows: {len(report.faults):,}" if report.faults else "no fault found",
                ),
            ]
        )
    if report.faults:
        raise typer.Exit(1)
