"""What users have added to a file: an upgrade keeps all of it working, or is refused."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from ..model.errors import InputError, error_code
from ..schema import TABLES
from ..views import VIEWS
from .additions import added_since
from .view_results import MOST_STEPS, Layout, capturing_views, rows_digest, selection, sql_name


def _refusal(connection: Connection, reason: str) -> InputError:
    path = connection.exec_driver_sql("SELECT file FROM pragma_database_list").scalar()
    return InputError(f"cannot upgrade {path}: {reason}, then run the same command")


def _columns(connection: Connection, table: str) -> list[str]:
    query = "SELECT name FROM pragma_table_xinfo(?)"
    return list(connection.exec_driver_sql(query, (table,)).scalars())


def _inventory(connection: Connection) -> dict[str, str]:
    """Each table, view and index, and each column of our tables, in words.

    The keys are in lower case, as SQLite ignores the case of a name.
    """
    query = "SELECT type, name FROM sqlite_master WHERE type != 'trigger' AND sql IS NOT NULL"
    found = {name.lower(): f"{kind} {name}" for kind, name in connection.exec_driver_sql(query)}
    for table in TABLES.values():
        if found.get(table.name, "").startswith("table"):
            for column in _columns(connection, table.name):
                found[f"{table.name}.{column.lower()}"] = f"column {table.name}.{column}"
    return found


def _fault(connection: Connection, statement: str) -> str | None:
    """Why SQLite cannot make sense of a statement, if it cannot."""
    try:
        connection.exec_driver_sql(statement).close()
    except DBAPIError as error:
        if error_code(error) & 0xFF != sqlite3.SQLITE_ERROR:
            raise
        return str(error.orig)
    return None


def _working_uses(connection: Connection) -> dict[str, str]:
    """Statements that touch no row but compile a view or a trigger, each with what it tries."""
    uses = {}
    query = "SELECT DISTINCT type, tbl_name FROM sqlite_master WHERE type IN ('view', 'trigger')"
    for kind, name in connection.exec_driver_sql(query).all():
        target = sql_name(name)
        read = f"SELECT * FROM {target} LIMIT 0"
        if _fault(connection, read):
            continue
        if kind == "view":
            uses[read] = f"view {name}"
            continue
        writes = [f"DELETE FROM {target} WHERE 0"]
        for column in map(sql_name, _columns(connection, name)):
            writes.append(f"INSERT INTO {target} ({column}) SELECT NULL WHERE 0")
            writes.append(f"UPDATE {target} SET {column} = NULL WHERE 0")
        uses |= {write: f"trigger on {name}" for write in writes if not _fault(connection, write)}
    return uses


def _layout(connection: Connection) -> Layout:
    """The columns of each table and view that can be read."""
    query = """SELECT name FROM sqlite_master
               WHERE type IN ('table', 'view') AND substr(name, 1, 7) != 'sqlite_'"""
    return {
        name: _columns(connection, name)
        for name in connection.exec_driver_sql(query).scalars().all()
        if not _fault(connection, f"SELECT * FROM {sql_name(name)} LIMIT 0")
    }


@contextmanager
def _results_kept(connection: Connection, widened: list[str]) -> Iterator[None]:
    """A user's view may gain columns, and is then added to `widened`; nothing else may change."""
    before = _layout(connection)
    query = "SELECT name, sql FROM sqlite_master WHERE type = 'view'"
    views = {
        name: definition
        for name, definition in connection.exec_driver_sql(query).all()
        if name in before and name not in VIEWS
    }
    queries = {view: selection(view, before[view]) for view in views}
    digests = {view: rows_digest(connection, queries[view], MOST_STEPS) for view in views}
    yield
    if not views:
        return
    after = _layout(connection)
    changed = set(capturing_views(before, after, views))
    for view, digest in digests.items():
        # The new format may take more steps to the same rows.
        if digest is not None and digest != rows_digest(connection, queries[view], 10 * MOST_STEPS):
            changed.add(view)
    if changed:
        named = " and ".join(f"view {view}" for view in sorted(changed))
        raise _refusal(
            connection,
            f"your {named} would return other rows or values; name the columns, each with its "
            "table, in place of NATURAL JOIN or *, or drop the view until after the upgrade",
        )
    widened += [view for view in views if after[view] != before[view]]


@contextmanager
def _triggers_set_aside(connection: Connection) -> Iterator[None]:
    """SQLite drops a view's triggers with it, and a migration should fire none. None is ours."""
    query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' ORDER BY rowid"
    triggers = connection.exec_driver_sql(query).all()
    for name, _ in triggers:
        connection.exec_driver_sql(f"DROP TRIGGER {sql_name(name)}")
    yield
    for _, definition in triggers:
        connection.exec_driver_sql(definition)


@contextmanager
def _kept_working(connection: Connection, stored_format: int) -> Iterator[None]:
    before = _inventory(connection)
    clashes = [before[name] for name in sorted(added_since(stored_format)) if name in before]
    if clashes:
        taken = " and ".join(f"your {clash} already exists" for clash in clashes)
        raise _refusal(connection, f"{taken} under a name that the new format needs; rename yours")
    uses = _working_uses(connection)
    with _triggers_set_aside(connection):
        yield
    # A format only adds, so whatever is gone was a user's, on a table that has been rebuilt.
    after = _inventory(connection)
    lost = [thing for name, thing in before.items() if name not in after]
    if lost:
        raise _refusal(connection, f"your {' and '.join(lost)} would be lost; move yours away")
    # A new column can make a name ambiguous, or a `SELECT *` too wide.
    for statement, thing in uses.items():
        if fault := _fault(connection, statement):
            raise _refusal(connection, f"your {thing} would stop working ({fault}); change it")


@contextmanager
def users_objects_kept(connection: Connection, stored_format: int) -> Iterator[list[str]]:
    """Stand around an upgrade, inside its transaction, which a refusal leaves uncommitted.

    Afterwards the list holds the user's views that have gained columns.
    """
    widened: list[str] = []
    with _results_kept(connection, widened), _kept_working(connection, stored_format):
        yield widened
