"""A copy of part or all of a catalogue, whose bytes depend on its content alone."""

import sqlite3
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Table
from sqlalchemy.exc import DBAPIError

from . import schema
from .catalog import Catalog
from .file import connect, create_schema, explained
from .model import records
from .model.term_heads import term_heads_row
from .store import insert_statement

_SYSTEMS = "systems WHERE sequence_id IN temp.chosen"
_OPERATIONS = f"operations WHERE operation IN (SELECT operation FROM {_SYSTEMS})"
# Which rows belong to the chosen sequences, by the name of a table's first column.
_BELONGING = {
    "sequence_id": "temp.chosen",
    "label": f"(SELECT label FROM {_SYSTEMS})",
    "operation": f"(SELECT operation FROM {_SYSTEMS})",
    "shadow_class": f"(SELECT shadow_class FROM {_SYSTEMS})",
    "chain_class": f"(SELECT chain_class FROM {_OPERATIONS})",
    "family": f"(SELECT family FROM {_OPERATIONS})",
}
_DROP_UNUSED = (
    "DELETE FROM oeis_entries WHERE a_number NOT IN (SELECT a_number FROM oeis_matches)",
    "DELETE FROM spectra WHERE k NOT IN (SELECT k FROM operations WHERE family = 'add')",
    "DELETE FROM formulas WHERE (k, forbidden) NOT IN "
    "(SELECT k, forbidden FROM operations JOIN systems USING (operation) WHERE family = 'add')",
    "DELETE FROM scalings WHERE adding NOT IN (SELECT label FROM systems) "
    "OR doubling NOT IN (SELECT label FROM systems)",
)


def _rows(source: Any, table: Table, *, is_whole: bool) -> Iterable[tuple[Any, ...]]:
    """What the copy gets of a table, in the order of its key."""
    columns, key = (", ".join(f'"{c.name}"' for c in of) for of in (table.c, table.primary_key))
    column, condition = table.c[0].name, "1"
    if not is_whole and column in _BELONGING:
        condition = f"{column} IN {_BELONGING[column]}"
    elif not is_whole and table is schema.grids:
        # Only the whole catalogue is sure to hold its grids completely.
        return []
    return source.execute(f"SELECT {columns} FROM {table} WHERE {condition} ORDER BY {key}")


def _copy(reader: Connection, ids: list[str], verdicts: list[Any], path: Path) -> None:
    # The drivers pass rows from one to the other several times faster than SQLAlchemy would.
    source: Any = reader.connection.driver_connection
    is_whole = len(ids) == source.execute("SELECT count(*) FROM sequences").fetchone()[0]
    if not is_whole:
        source.execute("CREATE TEMP TABLE chosen (sequence_id TEXT PRIMARY KEY)")
        source.executemany("INSERT INTO chosen VALUES (?)", zip(ids))
    path.unlink(missing_ok=True)
    with connect(path, "rwc") as copy:
        target: Any = copy.connection.driver_connection
        copy.exec_driver_sql("PRAGMA journal_mode = OFF")
        copy.exec_driver_sql("PRAGMA synchronous = OFF")
        create_schema(copy)
        for table in schema.TABLES.values():
            if table is schema.term_heads:
                # Format 1 has none to copy.
                stored = target.execute("SELECT sequence_id, terms FROM sequences ORDER BY 1")
                rows = (term_heads_row(key, terms.split(",")) for key, terms in stored)
            else:
                rows = _rows(source, table, is_whole=is_whole)
            target.executemany(insert_statement(table), rows)
        target.executemany(insert_statement(schema.statements), verdicts)
        for statement in _DROP_UNUSED:
            copy.exec_driver_sql(statement)
        copy.exec_driver_sql("COMMIT")
        copy.exec_driver_sql("VACUUM")


def extract(
    catalog: Catalog, sequence_ids: list[str], verdicts: list[records.StatementRow], path: Path
) -> None:
    """Write a new database with these sequences, all their systems and their theory."""

    def copy(reader: Connection) -> None:
        try:
            _copy(reader, sequence_ids, verdicts, path)
        except sqlite3.Error as error:
            raise DBAPIError(None, None, error) from None

    with explained(path):
        catalog.at_once(copy)
