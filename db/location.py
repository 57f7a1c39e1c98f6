"""Where a catalogue's files are, and how to tell a database from any other file.

On POSIX, closing any descriptor of a file drops every lock that the process holds on it, those of
a notebook's own SQLite connections included. So only SQLite, which puts off such a close, may ever
open a database, its log or its lock file: see https://sqlite.org/howtocorrupt.html, section 2.2.
"""

import os
import sqlite3
from contextlib import closing
from hashlib import sha256
from pathlib import Path, PurePath
from typing import NamedTuple
from urllib.parse import quote

from .model.errors import InputError

FILE_NAME = "cascadefree.sqlite"
SITE_LOCK = ".site.lock"
_DATABASE_SUFFIXES = (".sqlite", ".sqlite3", ".db")
_SIDE_FILES = ("-wal", "-shm", "-journal")
# SQLite hands over a file's bytes only all at once.
_LARGEST_HASHED = 40 * 2**20


def at_home(path: str | os.PathLike[str]) -> Path:
    """The path with a leading `~` read as a shell would read it."""
    return Path(os.path.expanduser(path))


def database_path(out: str | os.PathLike[str]) -> Path:
    """The database that `--out` names: the file itself, or the one in that folder."""
    path = at_home(out)
    try:
        is_file = path.is_file() or (
            path.suffix.lower() in _DATABASE_SUFFIXES and not path.is_dir()
        )
    except OSError as error:
        raise InputError(f"cannot use {path}: {error.strerror}") from None
    return path if is_file else path / FILE_NAME


def site_folder(out: str | os.PathLike[str]) -> Path:
    """A catalogue's site stands beside its database."""
    return database_path(out).parent / "site"


def lock_path(database: Path) -> Path:
    """The writer's lock, which is the same whatever symbolic links lead to the database."""
    real = Path(os.path.realpath(database))
    return real.with_name(".database.lock" if real.name == FILE_NAME else f".{real.name}.lock")


def sqlite_uri(path: PurePath, options: str) -> str:
    """An absolute path as SQLite reads it. SQLite refuses a host, so a share's stays in the path.

    >>> from pathlib import PureWindowsPath
    >>> sqlite_uri(PureWindowsPath("//server/share/a#1.sqlite"), "mode=ro")
    'file:////server/share/a%231.sqlite?mode=ro'
    """
    slashed = path.as_posix()
    rooted = slashed if slashed.startswith("/") else "/" + slashed
    return f"file://{quote(os.fsencode(rooted), safe='/:')}?{options}"


class Header(NamedTuple):
    application_id: int
    version: int


def read_header(path: Path) -> Header | None:
    """The stamps of an SQLite file, or None for any other file. Nothing is locked or written."""
    # As immutable, so that SQLite neither replays a journal into the file nor starts a log.
    uri = sqlite_uri(path.resolve(), "mode=ro&immutable=1")
    with closing(sqlite3.connect(uri, uri=True)) as connection:
        # This lets SQLite read a header that promises more pages than a writer has written yet.
        connection.execute("PRAGMA writable_schema = ON")
        try:
            stamps = ("application_id", "user_version")
            return Header(*(connection.execute(f"PRAGMA {s}").fetchone()[0] for s in stamps))
        except sqlite3.DatabaseError:
            return None


def digest_of_database(path: Path) -> str | None:
    """The size and hash of a file that nobody writes to; None if it is large or no database."""
    try:
        size = path.stat().st_size
        if size > _LARGEST_HASHED or not path.is_file():
            return None
        uri = sqlite_uri(path.resolve(), "mode=ro&immutable=1")
        with closing(sqlite3.connect(uri, uri=True)) as connection:
            return f"{size} {sha256(connection.serialize()).hexdigest()}"
    except (OSError, sqlite3.Error):
        return None


def belongs_to_a_database(path: Path) -> bool:
    """Whether this is an SQLite database, or a log or a lock beside one."""
    try:
        real = Path(os.path.realpath(path))
        if real.name.startswith(".") and real.suffix == ".lock":
            return True
        if real.name.endswith(_SIDE_FILES):
            real = real.with_name(real.name.rpartition("-")[0] or real.name)
        # SQLite takes a file of under two bytes for an empty database.
        return real.is_file() and real.stat().st_size > 1 and read_header(real) is not None
    except (OSError, ValueError, sqlite3.Error):
        return False
