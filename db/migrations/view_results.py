"""Whether an upgrade changes what a user's view returns, in the columns that the view had.

The rows show any change to today's data. The compiled query shows a new column that captures a
name, as in a NATURAL JOIN, even if the user's tables are empty so far.
"""

import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from hashlib import sha256
from typing import Any

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from ..model.errors import error_code

# Of SQLite's machine, for one view, which may well be endless.
MOST_STEPS = 20_000_000
_CHANCE_AND_CLOCK = {
    *("random", "randomblob", "changes", "total_changes", "last_insert_rowid"),
    *("date", "time", "datetime", "julianday", "unixepoch", "strftime", "timediff"),
    *("current_date", "current_time", "current_timestamp"),
}
_FAULTS_OF_THE_FILE = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CORRUPT)

# For each table and view, its columns.
Layout = Mapping[str, Sequence[str]]


def sql_name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def selection(view: str, columns: Sequence[str]) -> str:
    # Qualified, as SQLite takes an unknown name in quotes for a string.
    return f"SELECT {', '.join(f'v.{sql_name(c)}' for c in columns)} FROM {sql_name(view)} AS v"


def _only_data(action: int, table: str | None, function: str | None, *_: object) -> int:
    """Deny what differs between two readings anyway: chance, the clock, and the schema itself."""
    if action == sqlite3.SQLITE_FUNCTION:
        varies = function in _CHANCE_AND_CLOCK
    else:
        is_schema = (table or "").lower().startswith(("sqlite_", "pragma_", "dbstat"))
        varies = action == sqlite3.SQLITE_READ and is_schema
    return sqlite3.SQLITE_DENY if varies else sqlite3.SQLITE_OK


def rows_digest(connection: Connection, query: str, steps: int) -> int | None:
    """The same for the same rows in any order; None if they vary, fail or take too many steps."""
    driver: Any = connection.connection.driver_connection
    driver.set_authorizer(_only_data)
    driver.set_progress_handler(lambda: True, steps)
    try:
        rows = connection.exec_driver_sql(query)
        return sum(int.from_bytes(sha256(repr(tuple(row)).encode()).digest()) for row in rows)
    except DBAPIError as error:
        if error_code(error) & 0xFF in _FAULTS_OF_THE_FILE:
            raise
        return None
    finally:
        driver.set_authorizer(None)
        driver.set_progress_handler(None, 0)


def _programs(tables: Layout, views: Layout, definitions: Mapping[str, str]) -> dict[str, object]:
    """What SQLite compiles each view to, over empty tables with these columns."""
    programs: dict[str, object] = {}
    with closing(sqlite3.connect(":memory:")) as scratch:
        for table, columns in tables.items():
            scratch.execute(f"CREATE TABLE {sql_name(table)} ({', '.join(map(sql_name, columns))})")
        for view in views:
            scratch.execute(definitions[view])
        table_at = dict(scratch.execute("SELECT rootpage, name FROM sqlite_master"))
        for view, columns in views.items():
            try:
                steps = scratch.execute(f"EXPLAIN {selection(view, columns)}").fetchall()
            except sqlite3.OperationalError:
                steps = []
            # VOpen has an address in memory, OpenRead a page, and the last column is a comment.
            programs[view] = [
                (code, first, table_at.get(second) if code == "OpenRead" else second, *rest[:3])
                for _, code, first, second, *rest in steps
                if code != "VOpen"
            ]
    return programs


def capturing_views(before: Layout, after: Layout, definitions: Mapping[str, str]) -> list[str]:
    """The defined views that would compile differently if the new columns had other names."""
    views = {name: before[name] for name in definitions if name in before}
    tables = {name: columns for name, columns in after.items() if name not in definitions}
    renamed = {
        name: [c if c in before.get(name, ()) else f"new {name}.{c}" for c in columns]
        for name, columns in tables.items()
    }
    real, harmless = (_programs(layout, views, definitions) for layout in (tables, renamed))
    return [view for view in views if real[view] != harmless[view]]
