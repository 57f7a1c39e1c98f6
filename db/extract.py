"""A copy of part or all of a catalogue, whose bytes depend on its content alone."""

from pathlib import Path

from sqlalchemy import Connection, Table

from . import schema
from .catalog import Catalog
from .file.location import sqlite_uri
from .file.opening import connect, create_schema, explained, format_of
from .migrations import format_1
from .model import records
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
    "DELETE FROM oeis_entries WHERE a_number NOT IN "
    "(SELECT a_number FROM oeis_matches UNION SELECT a_number FROM by_n_matches)",
    "DELETE FROM spectra WHERE k NOT IN (SELECT k FROM operations WHERE family = 'add')",
    "DELETE FROM formulas WHERE (k, forbidden) NOT IN "
    "(SELECT k, forbidden FROM operations JOIN systems USING (operation) WHERE family = 'add')",
    "DELETE FROM scalings WHERE adding NOT IN (SELECT label FROM systems) "
    "OR doubling NOT IN (SELECT label FROM systems)",
)


def _insert_from_source(table: Table, *, is_whole: bool) -> str:
    """SQL that copies the table's share, in the order of its key."""
    columns = ", ".join(f'"{column.name}"' for column in table.c)
    key = ", ".join(f'"{column.name}"' for column in table.primary_key)
    is_by_sequence = table in (schema.term_heads, schema.by_n_questions)
    column = "sequence_id" if is_by_sequence else table.c[0].name
    # Only the whole catalogue is sure to hold its grids completely.
    condition = "1" if is_whole or table is not schema.grids else "0"
    if not is_whole and column in _BELONGING:
        condition = f"{column} IN {_BELONGING[column]}"
    return (
        f"INSERT INTO copy.{table} ({columns}) "
        f"SELECT {columns} FROM {table} WHERE {condition} ORDER BY {key}"
    )


def _copy_rows(source: Connection, ids: list[str], path: Path) -> None:
    path.unlink(missing_ok=True)
    with connect(path, "rwc") as copy:
        copy.exec_driver_sql("PRAGMA synchronous = OFF")
        create_schema(copy)
        copy.exec_driver_sql("COMMIT")
    # A draft need not reach the disk, and that can only be said between transactions.
    source.exec_driver_sql("COMMIT")
    source.exec_driver_sql("ATTACH ? AS copy", (sqlite_uri(path.resolve(), "mode=rw"),))
    for statement in ("PRAGMA copy.synchronous = OFF", "PRAGMA copy.journal_mode = OFF", "BEGIN"):
        source.exec_driver_sql(statement)
    stored = "SELECT (SELECT count(*) FROM sequences) + (SELECT count(*) FROM by_n_sequences)"
    is_whole = len(ids) == source.exec_driver_sql(stored).scalar()
    if not is_whole:
        source.exec_driver_sql("CREATE TEMP TABLE chosen (sequence_id TEXT PRIMARY KEY)")
        source.exec_driver_sql("INSERT INTO chosen VALUES (?)", list(zip(ids)))
    has_heads = format_of(source) > 1
    for table in schema.TABLES.values():
        if has_heads or table is not schema.term_heads:
            source.exec_driver_sql(_insert_from_source(table, is_whole=is_whole))
    source.exec_driver_sql("COMMIT")


def extract(
    catalog: Catalog, sequence_ids: list[str], verdicts: list[records.StatementRow], path: Path
) -> None:
    """Write a new database with these sequences, of both kinds, and all that belongs to them."""
    packed = path.with_suffix(".packed")
    with explained(path):
        catalog.at_once(lambda source: _copy_rows(source, sequence_ids, path))
        with connect(path, "rw") as copy:
            copy.exec_driver_sql("PRAGMA journal_mode = OFF")
            copy.exec_driver_sql("PRAGMA synchronous = OFF")
            copy.exec_driver_sql("BEGIN")
            if not copy.exec_driver_sql("SELECT 1 FROM term_heads LIMIT 1").all():
                format_1.fill_term_heads(copy)
            for verdict in verdicts:
                copy.exec_driver_sql(insert_statement(schema.statements), [verdict])
            for statement in _DROP_UNUSED:
                copy.exec_driver_sql(statement)
            copy.exec_driver_sql("COMMIT")
            # This lays the rows out afresh, and the header's counts of changes start again.
            copy.exec_driver_sql("VACUUM INTO ?", (sqlite_uri(packed.resolve(), "mode=rwc"),))
    packed.replace(path)
