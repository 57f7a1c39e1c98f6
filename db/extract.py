"""A copy of part or all of a catalogue, whose bytes depend on its content alone."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from . import schema
from .catalog import Catalog, batched
from .file import connect, create_schema, explained
from .model import records
from .model.term_heads import term_heads_rows
from .store import insert_statement

_SHARED = (
    records.SettingRow,
    records.SpectrumRow,
    records.FormulaRow,
    records.SigmaRow,
    records.ScalingRow,
    records.StatementRow,
)
_DROP_UNUSED = (
    "DELETE FROM spectra WHERE k NOT IN (SELECT k FROM operations WHERE family = 'add')",
    "DELETE FROM formulas WHERE (k, forbidden) NOT IN "
    "(SELECT k, forbidden FROM operations JOIN systems USING (operation) WHERE family = 'add')",
    "DELETE FROM scalings WHERE adding NOT IN (SELECT label FROM systems) "
    "OR doubling NOT IN (SELECT label FROM systems)",
)


def extract(
    catalog: Catalog, sequence_ids: Iterable[str], verdicts: list[records.StatementRow], path: Path
) -> None:
    """Write a new database with these sequences, all their systems and their theory."""
    ids = sorted(sequence_ids)
    # Only the whole catalogue is sure to hold its grids completely. They are read first, as a
    # writer may finish another meanwhile.
    grids = list(catalog.rows(records.GridRow))
    is_whole = len(ids) == catalog.count(records.SequenceRow)
    with explained(path), connect(path, "rwc") as copy:

        def insert(kind: type, rows: list[Any]) -> None:
            if rows:
                copy.exec_driver_sql(insert_statement(schema.TABLES[kind]), rows)

        copy.exec_driver_sql("PRAGMA journal_mode = OFF")
        copy.exec_driver_sql("PRAGMA synchronous = OFF")
        create_schema(copy)
        for batch in batched(ids, 500):
            found = catalog.records_of(catalog.find(records.SystemRow, batch, "sequence_id"))
            found.extend(term_heads_rows(found.of(records.SequenceRow)))
            for kind in schema.TABLES:
                insert(kind, sorted(found.of(kind)))
        for kind in _SHARED:
            insert(kind, list(catalog.rows(kind)))
        insert(records.StatementRow, verdicts)
        insert(records.GridRow, grids if is_whole else [])
        for statement in _DROP_UNUSED:
            copy.exec_driver_sql(statement)
        copy.exec_driver_sql("COMMIT")
        copy.exec_driver_sql("VACUUM")
