"""Creating, recognising and opening the database file."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from sqlalchemy import Connection, Engine, ExceptionContext, NullPool, create_engine, event
from sqlalchemy.exc import DBAPIError
from sqlalchemy.schema import CreateIndex, CreateTable

from ..migrations.additions import added_since
from ..model.errors import InputError, RunError, error_code
from ..schema import APPLICATION_ID, FORMAT_VERSION, TABLES
from ..views import VIEWS
from .location import read_header, sqlite_uri

BUSY_SECONDS = 20


def _keep_connection(context: ExceptionContext) -> None:
    """SQLAlchemy would give up a connection on Ctrl-C, lest a server's reply be half read.

    SQLite has no server, and whoever tidies up after an interrupt still needs the connection.
    """
    context.is_disconnect = False


@lru_cache(maxsize=8)
def _engine(uri: str) -> Engine:
    """An engine keeps its compiled statements, but no connection."""
    engine = create_engine(
        "sqlite://",
        creator=lambda: sqlite3.connect(uri, uri=True, timeout=BUSY_SECONDS),
        poolclass=NullPool,
        isolation_level="AUTOCOMMIT",
    )
    event.listen(engine, "handle_error", _keep_connection)
    return engine


def connect(path: Path, mode: str) -> Connection:
    """Open in SQLite's mode `ro`, `rw` or `rwc`; callers issue BEGIN and COMMIT themselves."""
    return _engine(sqlite_uri(path.resolve(), f"mode={mode}")).connect()


def create_schema(connection: Connection) -> None:
    """Lay out an empty file, in a fixed order so that its bytes are always the same.

    The caller commits, so that no file ever has the schema without its first rows.
    """
    # Rows run to a few kilobytes; on the default 4 kB pages a fifth of the file is slack.
    connection.exec_driver_sql("PRAGMA page_size = 16384")
    connection.exec_driver_sql("BEGIN")
    connection.exec_driver_sql(f"PRAGMA application_id = {APPLICATION_ID}")
    connection.exec_driver_sql(f"PRAGMA user_version = {FORMAT_VERSION}")
    for table in TABLES.values():
        connection.execute(CreateTable(table))
        for index in sorted(table.indexes, key=lambda index: str(index.name)):
            connection.execute(CreateIndex(index))
    for name, query in VIEWS.items():
        connection.exec_driver_sql(f"CREATE VIEW {name} AS{query}")


def check_header(path: Path, refusal: str = "{} is") -> None:
    """Refuse a foreign file before a real connection could replay a journal into it."""
    try:
        header = read_header(path)
    except (OSError, sqlite3.Error) as error:
        raise InputError(f"cannot read {path}: {error}") from None
    if header is None or header.application_id != APPLICATION_ID:
        subject = refusal.format(path)
        raise InputError(f"{subject} not a cascadefree database; it was left untouched")
    _check_version(path, header.version)


def recover(path: Path) -> None:
    """Have SQLite undo what a killed writer left half done, which a read-only connection cannot."""
    with connect(path, "rw") as connection:
        connection.exec_driver_sql("PRAGMA user_version")


def _check_version(path: Path, version: int) -> None:
    if version > FORMAT_VERSION:
        raise InputError(
            f"{path} has the newer format {version} and this release reads up to "
            f"{FORMAT_VERSION}; upgrade cascadefree"
        )
    if version < 1:
        raise _damaged(path, "no format version")


def format_of(connection: Connection) -> int:
    return connection.exec_driver_sql("PRAGMA user_version").scalar_one()


def check_contents(connection: Connection, path: Path, *, every_page: bool) -> int:
    """The format of a file that has all of its schema and, if that is asked, no broken page."""
    version = format_of(connection)
    _check_version(path, version)
    present = set(connection.exec_driver_sql("SELECT name FROM sqlite_master").scalars())
    for name in [*(table.name for table in TABLES.values()), *VIEWS]:
        if name not in present and name not in added_since(version):
            raise _damaged(path, f"{name} is missing")
    if every_page:
        finding = connection.exec_driver_sql("PRAGMA quick_check(1)").scalar_one()
        if finding != "ok":
            raise _damaged(path, finding.splitlines()[-1])
    return version


def _damaged(path: Path, detail: object) -> InputError:
    return InputError(f"{path} is damaged ({detail}); it was left untouched")


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn SQLite's failures into errors that name the file and the cause."""
    try:
        yield
    except DBAPIError as error:
        cause = error.orig
        code = error_code(error) & 0xFF
        if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
            raise RunError(f"{path} is locked by another program; close it and retry") from None
        if code in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR):
            raise RunError(
                f"cannot write {path} ({cause}); free some disk space and run the same command"
            ) from None
        if code in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_PERM):
            raise InputError(f"cannot use {path}: {cause}") from None
        raise _damaged(path, cause) from None
