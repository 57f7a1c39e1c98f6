"""Filling a catalogue: stream what it lacks to the workers in chunks, and store the results."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain

from ...db.catalog import Catalog, batched
from ...db.model.errors import RunError
from ...db.model.records import (
    GridRow,
    QuestionByNRow,
    Records,
    SystemRow,
)
from ...db.store import Writer
from ..analysis.by_n import analyse_by_n
from ..analysis.systems import analyse_systems
from ..families.base import System
from .grid import Grid
from .missing_theory import Task, missing_cross_references, missing_theory, missing_verdicts
from .workers import Workers, in_order

# About a tenth of a second of work, in units of one small system.
_CHUNK_COST = 512
_CHUNK_BY_N = 30

Progress = Callable[[int], None]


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


def _tasks_by_n(grid: Grid, catalog: Catalog, progress: Progress) -> Iterator[Task]:
    stored = {row.label for row in catalog.find(QuestionByNRow, (each.label for each in grid.by_n))}
    missing = [question for question in grid.by_n if question.label not in stored]
    progress(len(grid.by_n) - len(missing))
    for chunk in batched(missing, _CHUNK_BY_N):
        yield partial(analyse_by_n, chunk)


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
        progress(len(records.of(SystemRow)) + len(records.of(QuestionByNRow)))


def fill(writer: Writer, grid: Grid, workers: Workers, progress: Progress) -> None:
    catalog = writer.catalog
    # The verdicts need no system, so they keep the workers busy until the last chunk is stored.
    tasks = chain(
        _analysis_tasks(grid, catalog, progress),
        _tasks_by_n(grid, catalog, progress),
        missing_verdicts(catalog),
    )
    _store(tasks, workers, writer, progress)
    _store(list(missing_theory(catalog)), workers, writer, progress)
    for records in missing_cross_references(catalog):
        writer.add(records)
    # A machine that is stored already may come under a new name.
    closing_rows = [row for system in grid.listed for row in system.operation.annotations()]
    closing_rows += [GridRow(block.options, block.family, block.size) for block in grid.blocks]
    writer.add(Records(row for row in closing_rows if row not in catalog.find(type(row), row[:1])))
