"""Reading a catalogue."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import Any, TypeVar

from sqlalchemy import ColumnElement, Connection, func, select, type_coerce
from sqlalchemy.exc import DBAPIError
from sqlalchemy.types import NullType

from . import records, schema
from .entries import Entry, assemble
from .errors import InputError
from .file import FILE_NAME, check_contents, check_header, connect, explained
from .records import Records, Row

# Looking at every page of a larger file would slow a look-up; its damage shows when it is met.
_CHECK_EVERY_PAGE_BELOW = 32 * 2**20

Item = TypeVar("Item")


def batched(items: Iterable[Item], size: int) -> Iterator[list[Item]]:
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch


class Catalog:
    """Queries on one open database."""

    def __init__(self, connection: Connection, path: Path) -> None:
        self.connection = connection
        self.path = path

    @cached_property
    def term_count(self) -> int:
        """How many terms of each sequence are stored."""
        settings = dict(self.rows(records.SettingRow))
        if not settings.get("terms", "").isdecimal():
            raise InputError(f"{self.path} is damaged (no number of terms); it was left untouched")
        return int(settings["terms"])

    def rows(self, kind: type[Row], *conditions: ColumnElement[bool]) -> Iterator[Row]:
        """Stream a table's rows: all of them in the order of its key, or those that qualify."""
        table = schema.TABLES[kind]
        # Untyped, so that a flag comes back as it is stored and a wrong one can be seen.
        query = select(*(type_coerce(column, NullType) for column in table.c)).where(*conditions)
        if not conditions:
            query = query.order_by(*table.primary_key)
        return (kind(*row) for row in self.connection.execute(query))

    def find(self, kind: type[Row], keys: Iterable[Any], column: str | None = None) -> list[Row]:
        """The rows whose first column, or the one named, holds one of `keys`."""
        wanted = schema.TABLES[kind].c[column or 0]
        batches = batched(sorted(set(keys)), 900)
        return [row for batch in batches for row in self.rows(kind, wanted.in_(batch))]

    def count(self, kind: type) -> int:
        query = select(func.count()).select_from(schema.TABLES[kind])
        return self.connection.execute(query).scalar_one()

    def sql(self, query: str, *parameters: Any) -> Sequence[Any]:
        return self.connection.exec_driver_sql(query, parameters).all()

    @contextmanager
    def calling(self, functions: Mapping[str, Callable[..., Any]]) -> Iterator[None]:
        """Let SQL call Python functions. What they raise, SQLite would hide."""
        raised: list[BaseException] = []

        def call(function: Callable[..., Any], *arguments: Any) -> Any:
            try:
                return function(*arguments)
            except BaseException as error:
                raised.append(error)
                raise

        driver: Any = self.connection.connection.driver_connection
        for name, function in functions.items():
            driver.create_function(name, -1, partial(call, function))
        try:
            yield
        except DBAPIError as error:
            if "user-defined function" not in str(error.orig):
                raise
            # Only an interrupt can strike before the function's own handler is in place.
            raise (raised[0] if raised else KeyboardInterrupt()) from None

    def user_query(self, query: str, parameters: tuple[Any, ...]) -> list[dict[str, Any]]:
        """Run SQL that we did not write, whose faults are not the file's."""
        try:
            result = self.connection.exec_driver_sql(query, parameters)
            return [dict(row) for row in result.mappings()] if result.returns_rows else []
        except DBAPIError as error:
            raise InputError(f"the query failed: {error.orig}") from None

    def release(self) -> None:
        """End the snapshot, which a writer that wants to start must wait for."""
        self.connection.exec_driver_sql("COMMIT")

    def sequence_ids(self) -> Iterator[str]:
        key = schema.sequences.c.sequence_id
        return iter(self.connection.execute(select(key).order_by(key)).scalars())

    def records_of(self, systems: Sequence[records.SystemRow]) -> Records:
        """The given systems and every row that describes them or their sequences."""
        found = Records(systems)

        def fetch(keys: Iterable[str], *kinds: type) -> None:
            unique = set(keys)
            for kind in kinds:
                found.extend(self.find(kind, unique))

        labels = (system.label for system in systems)
        fetch(labels, records.AnnotationRow, records.DispersionRow, records.TopCarryRow)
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

    def coverage(self) -> str:
        """What the catalogue holds, in a sentence."""
        grids = "; ".join(grid.options for grid in self.rows(records.GridRow))
        size = (
            f"The catalogue holds {self.count(records.SequenceRow):,} sequences from "
            f"{self.count(records.SystemRow):,} systems"
        )
        return f"{size}, and is complete for: {grids}." if grids else f"{size}."


@contextmanager
def reading(folder: Path, *, trusted: bool = False) -> Iterator[Catalog]:
    """Open the catalogue in `folder`, or the file itself, as it stands at this moment.

    A `trusted` file was opened before, and its pages are not looked at again.
    """
    path = folder if folder.is_file() else folder / FILE_NAME
    if not path.exists():
        raise InputError(f"no catalogue in {folder}; run `cascadefree build` or give --out")
    check_header(path)
    with explained(path), connect(path, "ro") as connection:
        connection.exec_driver_sql("BEGIN")
        every_page = not trusted and path.stat().st_size < _CHECK_EVERY_PAGE_BELOW
        check_contents(connection, path, every_page=every_page)
        yield Catalog(connection, path)


def reading_if_any(folder: Path) -> AbstractContextManager[Catalog | None]:
    """For commands that can do without a catalogue."""
    return reading(folder) if (folder / FILE_NAME).exists() else nullcontext()
