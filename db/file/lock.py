"""One writer at a time."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from ..model.errors import InputError, RunError
from .location import sqlite_uri


@contextmanager
def exclusive(lock_file: Path, activity: str) -> Iterator[None]:
    """Hold a lock that the system releases however the process ends.

    It is SQLite's lock on an empty file, which works wherever the database itself does.
    """
    folder = lock_file.parent
    busy = RunError(f"another cascadefree is {activity} in {folder}; retry when it has finished")
    uri = sqlite_uri(lock_file.absolute(), "mode=rwc")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # SQLite creates the file too, as nothing else may open it.
        sqlite3.connect(uri, uri=True).close()
    except OSError as error:
        reason = "it is not a folder" if isinstance(error, FileExistsError) else error.strerror
        raise InputError(f"cannot write to {folder}: {reason}") from None
    except sqlite3.Error:
        raise InputError(f"cannot write to {folder}: no file can be created there") from None
    try:
        opened = lock_file.stat()
    except FileNotFoundError:
        raise busy from None
    with closing(sqlite3.connect(uri, uri=True, timeout=0.5, isolation_level=None)) as connection:
        try:
            connection.execute("PRAGMA journal_mode = OFF")
            connection.execute("BEGIN EXCLUSIVE")
            # The last holder may have removed the file just after we opened it. A third process
            # would then create and lock a new file, so our lock would keep nobody out.
            if not os.path.samestat(opened, lock_file.stat()):
                raise busy
        except (sqlite3.Error, FileNotFoundError):
            raise busy from None
        try:
            yield
        finally:
            with suppress(OSError):
                lock_file.unlink()


def knock(lock_file: Path) -> None:
    """Tell our readers, through the lock file's time stamp, that its holder is waiting for them."""
    with suppress(OSError):
        os.utime(lock_file)


def last_knock(lock_file: Path) -> int | None:
    try:
        return lock_file.stat().st_mtime_ns
    except OSError:
        return None
