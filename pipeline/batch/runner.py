"""Computing a grid: check its size, start the workers, and fill the catalogue."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ...db.model.records import (
    DEFAULT_TERMS,
    MIN_STORED_TERMS,
    QuestionByNRow,
    SequenceByNRow,
    SequenceRow,
    SystemRow,
)
from .. import limits
from .grid import Grid
from .workers import Workers, open_workers

COMPUTING_MODULES = ("pipeline.analysis.systems", "pipeline.analysis.by_n")


class Summary(NamedTuple):
    path: Path
    added: int
    systems: int
    sequences: int
    added_by_n: int
    sequences_by_n: int
    is_one_file: bool


def compute(
    grid: Grid,
    folder: Path,
    *,
    jobs: int = 1,
    scheduler: str | None = None,
    started: Workers | None = None,
    term_count: int | None = None,
    progress: Callable[[int], None] = lambda done: None,
    tell: Callable[[str], None] = print,
) -> Summary:
    """Add the grid's missing systems, and the theory that goes with them, to a catalogue."""
    if term_count is not None:
        limits.require_between("--terms", term_count, MIN_STORED_TERMS, limits.MAX_TERMS)
    grid.require_within_limits(term_count or DEFAULT_TERMS)
    long_steps = grid.most_states > limits.QUICK_STATES
    with open_workers(
        jobs, scheduler, long_steps=long_steps, needing=COMPUTING_MODULES, started=started
    ) as workers:
        # SQLAlchemy takes as long to import as the workers take to start.
        from ...db.store import writing
        from .filling import fill

        with writing(folder, term_count, tell) as writer:
            catalog = writer.catalog
            grid.require_within_limits(catalog.term_count)
            fill(writer, grid, workers, progress)
            counts = catalog.count(SystemRow), catalog.count(SequenceRow)
            by_n = writer.added[QuestionByNRow], catalog.count(SequenceByNRow)
    return Summary(catalog.path, writer.added[SystemRow], *counts, *by_n, writer.is_one_file)
