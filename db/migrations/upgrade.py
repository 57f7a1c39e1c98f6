"""Running the Alembic revisions in versions/, each named after the format that it leads to.

The format is SQLite's `user_version`, which changes in the same transaction, so Alembic keeps no
table of its own. The names that a revision or a new view adds are listed in additions.py.
"""

from pathlib import Path

from alembic.migration import MigrationContext
from alembic.operations import Operations
from alembic.script import ScriptDirectory
from sqlalchemy import Connection

from ..schema import FORMAT_VERSION
from ..views import VIEWS
from .users_objects import users_objects_kept


def upgrade(connection: Connection, stored_format: int) -> list[str]:
    """The caller begins the one transaction in which all this happens, and commits it.

    Returns the user's views that have gained columns.
    """
    scripts = ScriptDirectory(Path(__file__).parent)
    with users_objects_kept(connection, stored_format) as widened:
        with Operations.context(MigrationContext.configure(connection)):
            for version in range(stored_format + 1, FORMAT_VERSION + 1):
                scripts.get_revision(str(version)).module.upgrade()
        # Views hold no data, so they are simply written afresh.
        for name, query in VIEWS.items():
            connection.exec_driver_sql(f"DROP VIEW IF EXISTS {name}")
            connection.exec_driver_sql(f"CREATE VIEW {name} AS{query}")
    connection.exec_driver_sql(f"PRAGMA user_version = {FORMAT_VERSION}")
    return widened
