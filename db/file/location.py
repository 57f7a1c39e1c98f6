"""Where a catalogue's files are, and how to tell a database from any other file.

On POSIX, closing any descriptor of a file drops every lock that the process holds on it, those of
a notebook's own SQLite connections included. So in our process only SQLite, which puts off such a
close, may ever open a database, its log or its lock file: see https://sqlite.org/howtocorrupt.html,
section 2.2.
"""

import os
import sqlite3
import struct
import sys
from contextlib import closing
from hashlib import sha256
from pathlib import Path, PurePath
from typing import NamedTuple
from urllib.parse import quote

from ..model.errors import InputError

FILE_NAME = "cascadefree.sqlite"
SITE_LOCK = ".site.lock"
_DATABASE_SUFFIXES = (".sqlite", ".sqlite3", ".db")
_SIDE_FILES = ("-wal", "-shm", "-journal")
# SQLite hands over a file's bytes only all at once.
_LARGEST_HASHED = 40 * 2**20
# The magic text, the user version and the application id: https://sqlite.org/fileformat.html, 1.3.
_HEADER = struct.Struct(">16s44xi4xi28x")
_MAGIC = b"SQLite format 3\0"
_PRINT_HEADER = f"import sys; print(open(sys.argv[1], 'rb').read({_HEADER.size}).hex())"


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


def _connect_if_at_rest(path: Path) -> sqlite3.Connection:
    """A connection that writes nothing, even beside the file, and waits for nobody.

    Its queries fail if the file is being written, has a journal to replay, or keeps a log.
    """
    connection = sqlite3.connect(sqlite_uri(path.resolve(), "mode=ro"), uri=True, timeout=0)
    # Even a reader would create a log's side files. In this mode it first needs a writer's lock,
    # which a read-only descriptor cannot get. A file without a log is read under a shared lock.
    connection.execute("PRAGMA locking_mode = EXCLUSIVE")
    return connection


def _header_from_bytes(path: Path) -> Header | None:
    """Have another process read the first bytes, as its closing the file drops no lock of ours."""
    import subprocess

    command = [sys.executable, "-I", "-S", "-c", _PRINT_HEADER, path.resolve()]
    printed = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True).stdout
    if not printed:
        raise OSError("its header could not be read")
    start = bytes.fromhex(printed.decode())
    if len(start) < _HEADER.size or not start.startswith(_MAGIC):
        return None
    _, version, application_id = _HEADER.unpack(start)
    return Header(application_id, version)


def read_header(path: Path) -> Header | None:
    """The stamps of an SQLite file, or None for any other file. Nothing is written or awaited."""
    # SQLite would take a tiny file for an empty database, and delete a log beside it.
    if path.is_file() and path.stat().st_size < _HEADER.size:
        return None
    with closing(_connect_if_at_rest(path)) as connection:
        try:
            stamps = ("application_id", "user_version")
            return Header(*(connection.execute(f"PRAGMA {s}").fetchone()[0] for s in stamps))
        except sqlite3.DatabaseError as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_NOTADB:
                return None
    # The file is in use, half written or cut short. Its first bytes still say whose it is.
    return _header_from_bytes(path)


def digest_of_database(path: Path) -> str | None:
    """The size and hash of a database at rest; None if it is large, in use or no database."""
    try:
        size = path.stat().st_size
        if size > _LARGEST_HASHED or not path.is_file():
            return None
        with closing(_connect_if_at_rest(path)) as connection:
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
        return real.is_file() and read_header(real) is not None
    except (OSError, ValueError, sqlite3.Error):
        return False
