"""`compute`: a grid's missing systems, added to the database."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from ....db.model.prose import counted
from ..options import DEFAULT_OUT, Jobs, Out, option, tell_notes_on
from ..output import progress_bar, tell

if TYPE_CHECKING:
    from ...batch.grid import Grid
    from ...batch.workers import Workers

Summands = Annotated[str | None, option("--summands", "RANGE", "Addition of k numbers: 2..8.")]
Multipliers = Annotated[str | None, option("--multipliers", "RANGE", "Multiplication by k.")]
Bases = Annotated[str | None, option("--bases", "RANGE", "Bases N for those two; 2..16 if unset.")]
Forbidden = Annotated[
    str | None, option("--forbidden", "SETS", "Forbidden carries: all (if unset), top, or 2.3.")
]
Alphabet = Annotated[str | None, option("--alphabet", "RANGE", "Every GEN/PROP/KILL with these N.")]
Named = Annotated[str | None, option("--named", "RANGE", "Adding and doubling in these bases.")]
Bounds = Annotated[
    str | None, option("--bounds", "RANGE", "Ripples up to m, for those two instead.")
]
Labels = Annotated[list[str] | None, option("--label", "LABEL", "One system; may be repeated.")]
Machines = Annotated[
    list[Path] | None, option("--machine", "FILE", "A machine file; may be repeated.")
]
Questions = Annotated[
    list[str] | None, option("--question", "TEXT", "A question, by L or n; may be repeated.")
]
GridFiles = Annotated[list[Path] | None, option("--grid", "FILE", "A grid file; may be repeated.")]
Terms = Annotated[
    int | None, option("--terms", "N", "Terms to store in a new catalogue; 20 if unset.")
]
Scheduler = Annotated[str | None, option("--scheduler", "ADDRESS", "Work on a Dask cluster.")]


def chosen_grid(options: Mapping[str, Any]) -> "Grid":
    from ...batch.grid import RANGE_OPTIONS, Grid, blocks_of, default_grid, grid_of_questions
    from ...batch.grid_file import read_grid
    from ...families import parse_label
    from ...readers.machine_file import read_machine

    ranges = {name: options[name] for name in RANGE_OPTIONS if options.get(name) is not None}
    listed = [
        *map(parse_label, options["label"] or []),
        *map(read_machine, options["machine"] or []),
    ]
    grid = sum(
        map(read_grid, options["grid"] or []),
        Grid(blocks_of(ranges), listed) + grid_of_questions(options["question"] or []),
    )
    tell_notes_on(*options["question"] or ())
    return grid if grid.size else default_grid()


def compute_grid(
    grid: "Grid", options: Mapping[str, Any], started: "Workers | None" = None
) -> None:
    from ...batch import runner
    from ...batch.workers import default_jobs

    jobs = options["jobs"]
    with progress_bar("Computing", grid.size) as progress:
        summary = runner.compute(
            grid,
            options["out"],
            jobs=default_jobs(grid.size) if jobs is None else jobs,
            scheduler=options["scheduler"],
            started=started,
            term_count=options["terms"],
            progress=progress,
            tell=tell,
        )
    by_n = (
        f" By n: added {counted(summary.added_by_n, 'question')}, "
        f"and it holds {counted(summary.sequences_by_n, 'sequence')}."
    )
    print(
        f"Added {counted(summary.added, 'system')}. {summary.path} holds "
        f"{counted(summary.systems, 'system')} and {counted(summary.sequences, 'sequence')}."
        + (by_n if summary.sequences_by_n else "")
    )
    if not summary.is_one_file:
        tell("A reader has the database open, so its -wal file remains; a rerun folds it in.")


def compute(
    summands: Summands = None,
    multipliers: Multipliers = None,
    bases: Bases = None,
    forbidden: Forbidden = None,
    alphabet: Alphabet = None,
    named: Named = None,
    bounds: Bounds = None,
    label: Labels = None,
    machine: Machines = None,
    question: Questions = None,
    grid: GridFiles = None,
    terms: Terms = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    out: Out = DEFAULT_OUT,
) -> None:
    """Add a grid's missing systems to the database.

    Ranges are inclusive and take lists. With no grid option, the default grid is computed.
    It is safe to stop at any moment: the same command continues.

    \b
    Examples:
      cascadefree compute --summands 9 --bases 2,3,10 --forbidden all
      cascadefree compute --machine examples/tripling.toml
      cascadefree compute --question "x - y in base 16 where x >= y, borrows = 2"
    """
    options = locals()
    compute_grid(chosen_grid(options), options)
