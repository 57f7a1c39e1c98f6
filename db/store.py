"""The single writer. Every commit holds whole systems, so a run may be killed at any moment."""

import sqlite3
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache, partial
from pathlib import Path

from sqlalchemy import Connection, Table, case, delete, or_
from sqlalchemy.dialects import sqlite
from sqlalchemy.exc import DBAPIError, IntegrityError

from . import schema
from .catalog import Catalog
from .file.location import database_path, lock_path
from .file.lock import exclusive, knock
from .file.opening import (
    BUSY_SECONDS,
    check_contents,
    check_header,
    connect,
    create_schema,
    explained,
    recover,
)
from .file.snapshots import in_snapshot
from .model.errors import InputError, RunError, error_code
from .model.records import DEFAULT_TERMS, OeisEntryRow, Records, SettingRow

_FOLD_SECONDS = 3

# The columns whose hash is a table's key. Rows with one key must agree in them.
_INVARIANTS = {
    schema.sequences: ("gf_numerator", "gf_denominator"),
    schema.shadow_classes: ("charpoly", "invariant_factors"),
    schema.chain_classes: ("invariant_factors",),
    schema.operations: ("definition", "question"),
    schema.by_n_sequences: ("rules",),
    schema.by_n_questions: ("question",),
}


@cache
def insert_statement(table: Table) -> str:
    """SQL that keeps a row already stored, and fails if its key now names something else.

    Only a verdict on the paper gives way to a newer one.
    """
    # Columns go by name, as a migration may have added one in another place.
    statement = sqlite.insert(table)
    if table is schema.statements:
        # Not by OR REPLACE, which would empty any column that a user has added.
        ours = {column.name: statement.excluded[column.name] for column in table.c}
        statement = statement.on_conflict_do_update(index_elements=table.primary_key, set_=ours)
    elif table not in _INVARIANTS:
        statement = statement.on_conflict_do_nothing()
    else:
        new = statement.excluded
        differs = or_(*(table.c[name].is_distinct_from(new[name]) for name in _INVARIANTS[table]))
        key = table.columns[0]
        # If the stored row has another invariant, two hashes have collided. The update then
        # sets the key to NULL, which the schema forbids, so the insert itself raises the error.
        statement = statement.on_conflict_do_update(
            index_elements=[key], set_={key: case((~differs, key))}, where=differs
        )
    return str(statement.compile(dialect=sqlite.dialect()))


class Writer:
    """Adds records to a catalogue; get one from `writing`."""

    def __init__(self, connection: Connection, path: Path) -> None:
        self.catalog = Catalog(path, connection)
        self.added = Counter[type]()
        self.is_one_file = True
        self._connection = connection
        self._began: float | None = None
        self._commit_after = 0.25

    def add(self, records: Records) -> None:
        """Store the rows that are new, and commit if that is due."""
        for kind, table in schema.TABLES.items():
            if rows := records.of(kind):
                self._begin()
                try:
                    result = self._connection.exec_driver_sql(insert_statement(table), rows)
                except IntegrityError:
                    if table not in _INVARIANTS:
                        raise
                    raise RunError(
                        f"two different rows of {table.name} derive the same short name; "
                        "the second was not stored"
                    ) from None
                self.added[kind] += result.rowcount
        if self._began is not None and time.monotonic() - self._began > self._commit_after:
            self.commit()

    def upgrade(self, stored_format: int) -> list[str]:
        """Returns the user's views that have gained columns."""
        from .migrations.upgrade import upgrade

        self._begin()
        widened = upgrade(self._connection, stored_format)
        self.commit()
        return widened

    def replace_oeis_entries(self, entries: Sequence[OeisEntryRow], links: Records) -> None:
        """Put newer OEIS data, and the links that follow from it, in place of the old."""
        for entry in entries:
            self._begin()
            for table in (schema.oeis_matches, schema.by_n_matches, schema.oeis_entries):
                self._connection.execute(delete(table).where(table.c.a_number == entry.a_number))
        links.extend(entries)
        self.add(links)

    def commit(self) -> None:
        if self._began is not None:
            self._connection.exec_driver_sql("COMMIT")
            self._began = None
            # Each commit rewrites much of each index, so long runs commit less often.
            self._commit_after = min(self._commit_after * 1.5, 4.0)

    def _begin(self) -> None:
        if self._began is None:
            # A write-ahead log lets readers work meanwhile. Switching only now leaves the file
            # byte for byte as it was when there is nothing to add.
            _switch_journal(self._connection, self.catalog.path, "WAL", BUSY_SECONDS)
            self._connection.exec_driver_sql("PRAGMA synchronous = NORMAL")
            self._connection.exec_driver_sql("BEGIN IMMEDIATE")
            self._began = time.monotonic()


def _switch_journal(connection: Connection, path: Path, mode: str, seconds: float) -> None:
    """Change the journal's mode, which needs the file to itself, asking our readers to give way."""
    deadline = time.monotonic() + seconds
    connection.exec_driver_sql("PRAGMA busy_timeout = 100")
    try:
        while True:
            try:
                connection.exec_driver_sql(f"PRAGMA journal_mode = {mode}")
                return
            except DBAPIError as error:
                if error_code(error) & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
            knock(lock_path(path))
            time.sleep(0.02)
    finally:
        connection.exec_driver_sql(f"PRAGMA busy_timeout = {BUSY_SECONDS * 1000}")


def _fold_log(path: Path) -> bool:
    """Leave one file; False if another program's reader keeps the write-ahead log open."""
    with suppress(DBAPIError), connect(path, "rw") as connection:
        with suppress(DBAPIError):
            _switch_journal(connection, path, "DELETE", _FOLD_SECONDS)
            return True
        connection.exec_driver_sql("PRAGMA wal_checkpoint")
    return False


def _is_empty(path: Path) -> bool:
    return not path.exists() or (path.is_file() and path.stat().st_size == 0)


def _create(path: Path, term_count: int) -> None:
    """Lay the file out in place: renaming a draft over it would strand whoever has it open."""
    with connect(path, "rwc") as connection:
        create_schema(connection)
        setting = SettingRow("terms", str(term_count))
        connection.exec_driver_sql(insert_statement(schema.settings), [setting])
        connection.exec_driver_sql("COMMIT")


@contextmanager
def writing(
    out: Path, term_count: int | None = None, tell: Callable[[str], None] = print
) -> Iterator[Writer]:
    """Open the catalogue that `out` names for writing, creating or upgrading it if need be."""
    path = database_path(out)
    with exclusive(lock_path(path), "writing the database"), explained(path):
        if not _is_empty(path):
            check_header(path, "cannot write to {}: it is")
            # Undoing a creation that was killed leaves the file empty again.
            recover(path)
        if _is_empty(path):
            _create(path, term_count or DEFAULT_TERMS)
        stored_format = in_snapshot(path, partial(check_contents, path=path, every_page=True))
        connection = connect(path, "rw")
        writer = Writer(connection, path)
        try:
            # Foreign keys stay unenforced here, which halves the cost of an insert: records
            # always bring the rows that they refer to, and `verify` checks every reference.
            connection.exec_driver_sql("PRAGMA temp_store = MEMORY")
            connection.exec_driver_sql("PRAGMA cache_size = -150000")
            if term_count not in (None, writer.catalog.term_count):
                raise InputError(
                    f"{path} holds {writer.catalog.term_count} terms of each sequence, not "
                    f"{term_count}; leave out --terms or choose another --out"
                )
            if stored_format < schema.FORMAT_VERSION:
                widened = writer.upgrade(stored_format)
                tell(f"Upgraded {path} from format {stored_format} to {schema.FORMAT_VERSION}.")
                if widened:
                    tell(f"These views of yours have gained columns: {', '.join(widened)}.")
            yield writer
            writer.commit()
        finally:
            # Closing drops what is uncommitted, so the log is folded through a new connection.
            connection.close()
            writer.is_one_file = _fold_log(path)
