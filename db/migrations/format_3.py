"""Reading a file of format 3 without changing it: it has no sequences by n."""

from collections.abc import Mapping

from sqlalchemy import Connection

from ..schema import TABLES
from ..views import VIEWS
from .additions import ADDED_IN

_ADDED = ADDED_IN[4].objects
# The views as format 3 has them, for `verify`.
STORED_VIEWS = {name: query for name, query in VIEWS.items() if name not in _ADDED}

_IS_TAKEN = "SELECT 1 FROM main.sqlite_master WHERE lower(name) = ? AND type IN ('table', 'view')"


def add_views(connection: Connection, views: Mapping[str, str], new: frozenset[str]) -> None:
    """For this connection alone. A `new` view does not hide what a user has under its name."""
    free = (
        name
        for name in VIEWS
        if name in new and not connection.exec_driver_sql(_IS_TAKEN, (name,)).all()
    )
    for name, query in {**views, **{name: VIEWS[name] for name in free}}.items():
        connection.exec_driver_sql(f"CREATE TEMP VIEW {name} AS{query}")


def stand_in(connection: Connection) -> None:
    empty = {
        table.name: f" SELECT {', '.join(f'NULL AS {column.name}' for column in table.c)} WHERE 0"
        for table in TABLES.values()
        if table.name in _ADDED
    }
    add_views(connection, empty, _ADDED)
