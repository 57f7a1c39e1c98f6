"""Computing a grid: stream its missing systems to the workers in chunks, and store the results."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ...db.catalog import Catalog
from ...db.model.errors import RunError
from ...db.model.records import (
    DEFAULT_TERMS,
    MIN_STORED_TERMS,
    GridRow,
    Records,
    SequenceRow,
    SystemRow,
)
from ...db.store import Writer, writing
from .. import limits
from ..analysis.systems import analyse_systems
from ..families.base import System
from .grid import Grid
from .missing_theory import Task, missing_cross_references, missing_theory
from .workers import Workers, in_order, open_workers

# About a tenth of a second of work, in units of one small system.
_CHUNK_COST = 512

Progress = Callable[[int], None]


class Summary(NamedTuple):
    path: Path
    added: int
    systems: int
    sequences: int
    is_one_file: bool


def chunks_of(grid: Iterable[System], term_count: int) -> Iterator[list[System]]:
    chunk: list[System] = []
    operation, cost, total = None, 1, 0
    for system in grid:
        if system.operation is not operation:
            operation = system.operation
            size = operation.states**3 + term_count**2
            cost = 1 + size * operation.alphabet.bit_length() // 200_000
        chunk.append(system)
        total += cost
        if total >= _CHUNK_COST:
            yield chunk
            chunk, total = [], 0
    if chunk:
        yield chunk


def _analysis_tasks(grid: Grid, catalog: Catalog, progress: Progress) -> Iterator[Task]:
    nothing_stored = not catalog.sql("SELECT 1 FROM systems LIMIT 1")
    for chunk in chunks_of(grid, catalog.term_count):
        missing = chunk
        if not nothing_stored:
            labelled = {system.label: system for system in chunk}
            stored = {row.label for row in catalog.find(SystemRow, labelled)}
            missing = [system for label, system in labelled.items() if label not in stored]
            progress(len(chunk) - len(missing))
        if missing:
            yield partial(analyse_systems, missing, catalog.term_count)


def _store(tasks: Iterable[Task], workers: Workers, writer: Writer, progress: Progress) -> None:
    results = in_order(workers, tasks)
    while True:
        try:
            records = next(results, None)
        except (RunError, KeyboardInterrupt):
            # Between two results, what has been added is whole.
            writer.commit()
            raise
        if records is None:
            return
        writer.add(records)
        progress(len(records.of(SystemRow)))


def compute(
    grid: Grid,
    folder: Path,
    *,
    jobs: int = 1,
    scheduler: str | None = None,
    term_count: int | None = None,
    progress: Progress = lambda done: None,
    tell: Callable[[str], None] = print,
) -> Summary:
    """Add the grid's missing systems, and the theory that goes with them, to a catalogue."""
    if term_count is not None:
        limits.require_between("--terms", term_count, MIN_STORED_TERMS, limits.MAX_TERMS)
    grid.require_within_limits(term_count or DEFAULT_TERMS)
    pool = open_workers(jobs, scheduler, long_steps=grid.most_states > limits.QUICK_STATES)
    with pool as workers, writing(folder, term_count, tell) as writer:
        catalog = writer.catalog
        grid.require_within_limits(catalog.term_count)
        _store(_analysis_tasks(grid, catalog, progress), workers, writer, progress)
        _store(list(missing_theory(catalog)), workers, writer, progress)
        for records in missing_cross_references(catalog):
            writer.add(records)
        # A machine that is stored already may come under a new name.
        closing_rows = [row for system in grid.listed for row in system.operation.annotations()]
        closing_rows += [GridRow(block.options, block.family, block.size) for block in grid.blocks]
        writer.add(
            Records(row for row in closing_rows if row not in catalog.find(type(row), row[:1]))
        )
        counts = catalog.count(SystemRow), catalog.count(SequenceRow)
    return Summary(catalog.path, writer.systems_added, *counts, writer.is_one_file)
