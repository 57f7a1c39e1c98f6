"""Reading a catalogue."""

import sqlite3
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import cached_property, partial
from itertools import islice, starmap
from pathlib import Path
from typing import Any, TypeVar

from sqlalchemy import ColumnElement, Connection, Executable, func, select, tuple_, type_coerce
from sqlalchemy.exc import DBAPIError, StatementError
from sqlalchemy.types import NullType

from . import schema
from .coverage import grid_in_words
from .file.location import database_path
from .file.opening import check_contents, check_header, explained, format_of
from .file.snapshots import Result, in_snapshot
from .model import records
from .model.entries import Entry, assemble
from .model.entries_by_n import EntryByN, assemble_by_n
from .model.errors import InputError, error_code, quoted
from .model.prose import counted
from .model.records import Records, Row

# Looking at every page of a larger file would slow a look-up; its damage shows when it is met.
_CHECK_EVERY_PAGE_BELOW = 32 * 2**20
_ROWS_PER_SNAPSHOT = 2000

Item = TypeVar("Item")


def batched(items: Iterable[Item], size: int) -> Iterator[list[Item]]:
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch


class Catalog:
    """Queries on one database. Only a writer's catalogue has a connection between them."""

    def __init__(self, path: Path, connection: Connection | None = None) -> None:
        self.path = path
        self._connection = connection

    def at_once(self, work: Callable[[Connection], Result]) -> Result:
        """Run `work`, and every query that it makes on this catalogue, in one snapshot."""
        if self._connection is not None:
            return work(self._connection)

        def connected(connection: Connection) -> Result:
            self._connection = connection
            try:
                return work(connection)
            finally:
                self._connection = None

        return in_snapshot(self.path, connected)

    def fetch(self, statement: Executable) -> Sequence[Any]:
        return self.at_once(lambda connection: connection.execute(statement).all())

    def sql(self, query: str, *parameters: Any) -> Sequence[Any]:
        return self.at_once(lambda connection: connection.exec_driver_sql(query, parameters).all())

    @property
    def format(self) -> int:
        return self.at_once(format_of)

    @cached_property
    def term_count(self) -> int:
        """How many terms of each sequence are stored."""
        settings = dict(self.rows(records.SettingRow))
        if not settings.get("terms", "").isdecimal():
            raise InputError(f"{self.path} is damaged (no number of terms); it was left untouched")
        return int(settings["terms"])

    def rows(self, kind: type[Row], *conditions: ColumnElement[bool]) -> Iterator[Row]:
        """A table's rows: those that qualify, or all of them, streamed in the order of its key."""
        table = schema.TABLES[kind]
        # SQLAlchemy would turn a flag of 2 into True, and `verify` would miss the fault.
        query = select(*(type_coerce(column, NullType) for column in table.c))
        if conditions:
            yield from starmap(kind, self.fetch(query.where(*conditions)))
            return
        key = list(table.primary_key)
        rest = query = query.order_by(*key).limit(_ROWS_PER_SNAPSHOT)
        while True:
            page = self.fetch(rest)
            yield from starmap(kind, page)
            if len(page) < _ROWS_PER_SNAPSHOT:
                return
            rest = query.where(tuple_(*key) > tuple_(*page[-1][: len(key)]))

    def find(self, kind: type[Row], keys: Iterable[Any], column: str | None = None) -> list[Row]:
        """The rows whose first column, or the one named, holds one of `keys`."""
        table, found = schema.TABLES[kind], []
        # As text, since SQLAlchemy takes longer to bind a long list than SQLite to look it up.
        columns = ", ".join(f'"{each.name}"' for each in table.c)
        query = f"SELECT {columns} FROM {table.name} WHERE {table.c[column or 0].name} IN "
        for batch in batched(sorted(set(keys)), 900):
            placeholders = ",".join("?" for _ in batch)
            found += starmap(kind, self.sql(f"{query}({placeholders})", *batch))
        return found

    def count(self, kind: type) -> int:
        return self.fetch(select(func.count()).select_from(schema.TABLES[kind]))[0][0]

    def fetch_calling(
        self, statement: Executable, functions: Mapping[str, Callable[..., Any]]
    ) -> Sequence[Any]:
        """Run SQL that calls Python functions. What they raise, SQLite would hide."""
        raised: list[BaseException] = []

        def call(function: Callable[..., Any], *arguments: Any) -> Any:
            try:
                return function(*arguments)
            except BaseException as error:
                raised.append(error)
                raise

        def run(connection: Connection) -> Sequence[Any]:
            driver: Any = connection.connection.driver_connection
            for name, function in functions.items():
                driver.create_function(name, -1, partial(call, function))
            return connection.execute(statement).all()

        try:
            return self.at_once(run)
        except DBAPIError as error:
            if "user-defined function" not in str(error.orig):
                raise
            # If nothing was caught, Ctrl-C came just before `call` entered its try block.
            raise (raised[0] if raised else KeyboardInterrupt()) from None

    def user_query(
        self, query: str, parameters: tuple[Any, ...] | dict[str, Any]
    ) -> list[dict[str, Any]]:
        """Run SQL that we did not write, whose faults are not the file's."""

        def run(connection: Connection) -> list[dict[str, Any]]:
            try:
                result = connection.exec_driver_sql(query, [parameters])  # pyright: ignore
                if not result.returns_rows:
                    return []
                names = list(result.keys())
                for name, times in Counter(names).items():
                    if times > 1:
                        raise InputError(
                            f"the query has {times} columns named {quoted(name)}; name them with AS"
                        )
                return [dict(zip(names, row, strict=True)) for row in result]
            except OverflowError:
                raise InputError("SQLite holds integers below 2^63 only; pass it as text") from None
            except (StatementError, UnicodeError) as error:
                if isinstance(error, DBAPIError) and error_code(error) == sqlite3.SQLITE_INTERRUPT:
                    raise
                raise InputError(f"the query failed: {getattr(error, 'orig', error)}") from None

        return self.at_once(run)

    def sequence_ids(self) -> list[str]:
        return [key for (key,) in self.sql("SELECT sequence_id FROM sequences ORDER BY 1")]

    def records_of(self, systems: Sequence[records.SystemRow]) -> Records:
        """The given systems and every row that describes them or their sequences."""
        return self.at_once(lambda _: self._records_of(systems))

    def _records_of(self, systems: Sequence[records.SystemRow]) -> Records:
        found = Records(systems)

        def fetch(keys: Iterable[str], *kinds: type) -> None:
            unique = set(keys)
            for kind in kinds:
                found.extend(self.find(kind, unique))

        labels = (system.label for system in systems)
        fetch(
            labels,
            records.AnnotationRow,
            records.DispersionRow,
            records.TopCarryRow,
            records.ReductionRow,
        )
        sequence_ids = (system.sequence_id for system in systems)
        fetch(sequence_ids, records.SequenceRow, records.ClosedFormRow, records.OeisMatchRow)
        fetch((system.shadow_class for system in systems), records.ShadowRow)
        fetch((system.operation for system in systems), records.OperationRow, records.MoveRow)
        fetch((row.chain_class for row in found.of(records.OperationRow)), records.ChainRow)
        fetch((row.family for row in found.of(records.OperationRow)), records.FamilyRow)
        fetch((row.a_number for row in found.of(records.OeisMatchRow)), records.OeisEntryRow)
        return found

    def entries(self, sequence_ids: Iterable[str]) -> Iterator[Entry]:
        """Stream the entries of those ids that are stored, in the order given."""
        for batch in batched(sequence_ids, 200):
            entries = assemble(self.records_of(self.find(records.SystemRow, batch, "sequence_id")))
            yield from (entries[key] for key in batch if key in entries)

    def entry_of(self, name: str) -> Entry | None:
        """The entry with this sequence id, or with a system of this label."""
        systems = self.find(records.SystemRow, [name])
        return next(self.entries([systems[0].sequence_id if systems else name]), None)

    def entries_by_n(self, sequence_ids: Iterable[str] | None = None) -> list[EntryByN]:
        """All sequences by n, or those of these ids that are stored. The simplest come first."""

        def read(_: Connection) -> Records:
            found = Records()
            for kind in (records.SequenceByNRow, records.QuestionByNRow, records.MatchByNRow):
                found.extend(
                    self.rows(kind) if ids is None else self.find(kind, ids, "sequence_id")
                )
            linked = (row.a_number for row in found.of(records.MatchByNRow))
            found.extend(self.find(records.OeisEntryRow, linked))
            return found

        ids = None if sequence_ids is None else list(sequence_ids)
        return list(assemble_by_n(self.at_once(read)).values())

    def entry_by_n(self, name: str) -> EntryByN | None:
        """The entry with this sequence id, or with a question of this label."""
        questions = self.find(records.QuestionByNRow, [name])
        return next(
            iter(self.entries_by_n([questions[0].sequence_id if questions else name])), None
        )

    def coverage(self) -> str:
        """What the catalogue holds, in words."""
        grids = "; ".join(sorted(map(grid_in_words, self.rows(records.GridRow))))
        size = (
            f"The catalogue holds {counted(self.count(records.SequenceRow), 'sequence')} from "
            f"{counted(self.count(records.SystemRow), 'system')}"
        )
        if by_n := self.count(records.SequenceByNRow):
            size += f", and {by_n:,} by n"
        return f"{size}. It has every system of these kinds: {grids}." if grids else f"{size}."


def _holds_something(path: Path) -> bool:
    """An empty file is a catalogue that a writer has only begun to create."""
    return path.is_file() and path.stat().st_size > 0


@contextmanager
def reading(out: Path, *, trusted: bool = False) -> Iterator[Catalog]:
    """The catalogue that `out` names, with SQLite's failures explained.

    A `trusted` file was opened before, and its pages are not looked at again.
    """
    path = database_path(out)
    if not _holds_something(path):
        raise InputError(f"no catalogue in {out}; run `cascadefree build` or give --out")
    check_header(path)
    with explained(path):
        every_page = not trusted and path.stat().st_size < _CHECK_EVERY_PAGE_BELOW
        catalog = Catalog(path)
        catalog.at_once(partial(check_contents, path=path, every_page=every_page))
        yield catalog


def reading_if_any(out: Path) -> AbstractContextManager[Catalog | None]:
    """For commands that can do without a catalogue."""
    return reading(out) if _holds_something(database_path(out)) else nullcontext()
