"""Reading a catalogue without ever holding up its writer.

A writer needs the file to itself twice: to start its write-ahead log, and to fold the log back in.
So a reader connects for one piece of work at a time and holds nothing in between, however slowly
its results are consumed. A long piece of work gives way when the writer knocks, and starts again.
"""

import sqlite3
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from ..migrations.earlier import stand_in
from ..model.errors import error_code
from .location import lock_path
from .lock import last_knock
from .opening import connect, format_of, recover

Result = TypeVar("Result")

_LISTEN_EVERY_SECONDS = 0.5
_GIVE_WAY_SECONDS = 0.3


@contextmanager
def _giving_way(connection: Connection, path: Path) -> Iterator[None]:
    """Interrupt the connection's statements if the writer knocks more than once."""
    driver: Any = connection.connection.driver_connection
    finished = threading.Event()

    def listen() -> None:
        earlier = None
        while not finished.wait(_LISTEN_EVERY_SECONDS):
            latest = last_knock(lock_path(path))
            if earlier and latest and latest != earlier:
                with suppress(sqlite3.Error):
                    driver.interrupt()
            earlier = latest

    listener = threading.Thread(target=listen, daemon=True)
    listener.start()
    try:
        yield
    finally:
        finished.set()
        listener.join()


def in_snapshot(path: Path, work: Callable[[Connection], Result]) -> Result:
    """Run `work` on the file as it stands at one moment. It may be run more than once."""
    has_recovered = False
    while True:
        try:
            with connect(path, "ro") as connection, _giving_way(connection, path):
                # Storage may be read-only throughout.
                connection.exec_driver_sql("PRAGMA temp_store = MEMORY")
                connection.exec_driver_sql("BEGIN")
                stand_in(connection, format_of(connection))
                return work(connection)
        except DBAPIError as error:
            if error_code(error) == sqlite3.SQLITE_INTERRUPT:
                time.sleep(_GIVE_WAY_SECONDS)
            elif error_code(error) == sqlite3.SQLITE_READONLY_ROLLBACK and not has_recovered:
                recover(path)
                has_recovered = True
            else:
                raise
