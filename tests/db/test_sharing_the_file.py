"""Other connections, slow readers and killed writers, all on one file."""

import json
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing
from pathlib import PurePosixPath, PureWindowsPath

import pytest
from support import COMMAND, cli, sql, succeed

from cascadefree.db.catalog import reading
from cascadefree.db.file.location import read_header, sqlite_uri
from cascadefree.db.schema import FORMAT_VERSION
from cascadefree.pipeline.api import InputError, analyse, open_catalog


def is_locked_for_others(path):
    script = (
        "import sqlite3, sys; sqlite3.connect(sys.argv[1], timeout=0).execute('BEGIN EXCLUSIVE')"
    )
    return (
        b"locked"
        in subprocess.run([sys.executable, "-c", script, path], capture_output=True).stderr
    )


def test_nothing_of_ours_drops_the_locks_of_another_connection(copy):
    path = copy / "cascadefree.sqlite"
    with closing(sqlite3.connect(path, isolation_level=None)) as own:
        own.execute("BEGIN")
        own.execute("SELECT count(*) FROM systems").fetchall()
        catalog = open_catalog(copy)
        assert catalog.system("gpk-1-1-1") and catalog.search("1,3,8") and catalog.sql("SELECT 1")
        with pytest.raises(InputError, match="is a database"):
            analyse(path)
        assert is_locked_for_others(path)
    assert not is_locked_for_others(path)


@pytest.mark.parametrize("name", ["cascadefree.sqlite-shm", ".database.lock"])
def test_a_file_beside_a_database_is_not_read_as_text(copy, name):
    (copy / name).write_text("1,3,8")
    assert "is a database or part of one" in cli("identify", copy / name).refusal()


@pytest.mark.parametrize(
    ("statements", "ending"),
    [
        ("PRAGMA journal_mode = WAL; CREATE TABLE mine (x)", "os._exit(0)"),
        ("PRAGMA journal_mode = WAL; CREATE TABLE mine (x)", "c.close()"),
        (
            "CREATE TABLE mine (x); PRAGMA cache_size = 1; BEGIN;"
            "INSERT INTO mine VALUES (zeroblob(500000))",
            "os._exit(0)",
        ),
    ],
    ids=["a log", "a folded log", "a journal"],
)
def test_a_foreign_file_and_what_is_beside_it_stay_as_they_are(tmp_path, statements, ending):
    script = (
        "import os, sqlite3; c = sqlite3.connect('mine.db', isolation_level=None);"
        f"c.executescript({statements!r}); {ending}"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    for command in (["search", "1,3"], ["compute", "--alphabet", "2"]):
        assert "not a cascadefree database" in cli(*command, "--out", "mine.db").refusal()
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize("command", [["search", "1,3,8"], ["compute", "--label", "gpk-1-1-1"]])
def test_what_a_killed_writer_left_half_done_is_undone(copy, command):
    before = sql(copy, "SELECT count(*) FROM moves")
    script = (
        "import os, sqlite3, sys; c = sqlite3.connect(sys.argv[1]);"
        "c.execute('PRAGMA cache_size = 1'); c.execute('DELETE FROM moves');"
        "c.execute('UPDATE sequences SET terms = terms || terms'); os._exit(0)"
    )
    subprocess.run([sys.executable, "-c", script, copy / "cascadefree.sqlite"], check=True)
    assert (copy / "cascadefree.sqlite-journal").exists()
    succeed(*command, "--out", copy)
    assert [path.name for path in copy.iterdir()] == ["cascadefree.sqlite"]
    assert sql(copy, "SELECT count(*) FROM moves") == before


@pytest.fixture
def wary_sqlite(monkeypatch):
    """As in defensive mode, `writable_schema` does nothing; and no file may be called immutable."""
    connect = sqlite3.connect

    def authorize(action, name, *_):
        ignored = (action, name) == (sqlite3.SQLITE_PRAGMA, "writable_schema")
        return sqlite3.SQLITE_IGNORE if ignored else sqlite3.SQLITE_OK

    def wary_connect(database, **options):
        assert "immutable=" not in str(database)
        connection = connect(database, **options)
        connection.set_authorizer(authorize)
        return connection

    monkeypatch.setattr(sqlite3, "connect", wary_connect)


STAMPS = (int.from_bytes(b"CsFr"), FORMAT_VERSION)


@pytest.mark.parametrize("journal", ["DELETE", "WAL"])
def test_the_header_is_read_during_a_write_whose_lock_stays(copy, wary_sqlite, journal):
    path = copy / "cascadefree.sqlite"
    with closing(sqlite3.connect(path, isolation_level=None)) as own:
        own.executescript(f"PRAGMA journal_mode = {journal}; BEGIN EXCLUSIVE; DELETE FROM moves")
        assert read_header(path) == STAMPS
        assert is_locked_for_others(path)
        own.execute("COMMIT")


def test_the_header_is_read_before_the_pages_that_it_promises_are_written(copy, wary_sqlite):
    path = copy / "cascadefree.sqlite"
    path.write_bytes(path.read_bytes()[:16384])
    assert read_header(path) == STAMPS


def test_a_file_at_rest_is_recognised_without_another_process(copy, monkeypatch):
    monkeypatch.delattr(subprocess, "run")
    (copy / "terms.txt").write_text("1, 3, 8\n" * 100)
    assert read_header(copy / "cascadefree.sqlite") == STAMPS
    assert read_header(copy / "terms.txt") is None


def test_a_connection_that_created_the_empty_file_sees_the_catalogue(tmp_path):
    with closing(sqlite3.connect(tmp_path / "mine.sqlite")) as own:
        succeed("compute", "--label", "gpk-1-1-1", "--out", "mine.sqlite")
        assert own.execute("SELECT label FROM catalog").fetchall() == [("gpk-1-1-1",)]


def test_a_reader_left_in_a_pager_holds_nothing(copy, start):
    reader = start(COMMAND, "export", "--all", "--format", "jsonl", "--out", copy)
    first = reader.stdout.readline()
    assert cli("compute", "--alphabet", 7, "--out", copy)[::2] == (0, "")
    assert reader.poll() is None
    assert [path.name for path in copy.iterdir()] == ["cascadefree.sqlite"]
    assert len([json.loads(line) for line in [first, *reader.stdout]]) > 100
    assert reader.wait(60) == 0


def test_a_long_query_gives_way_to_the_writer(copy):
    began = threading.Event()
    counts = []

    def count_or_run_for_ever(connection):
        (added,) = connection.exec_driver_sql(
            "SELECT count(*) FROM moduli WHERE n = 7 AND d = 1"
        ).one()
        began.set()
        endless = "WITH RECURSIVE c(x) AS (SELECT 1 UNION ALL SELECT x FROM c) SELECT max(x) FROM c"
        return added or connection.exec_driver_sql(endless).all()

    def read():
        with reading(copy) as catalog:
            counts.append(catalog.at_once(count_or_run_for_ever))

    reader = threading.Thread(target=read, daemon=True)
    reader.start()
    began.wait(60)
    assert cli("compute", "--label", "gpk-1-1-5", "--out", copy)[::2] == (0, "")
    reader.join(60)
    assert counts == [1]


def test_another_programs_transaction_is_named(copy, monkeypatch):
    monkeypatch.setattr("cascadefree.db.store.BUSY_SECONDS", 0.2)
    with closing(sqlite3.connect(copy / "cascadefree.sqlite", isolation_level=None)) as own:
        own.execute("BEGIN")
        own.execute("SELECT count(*) FROM systems").fetchall()
        outcome = cli("compute", "--alphabet", 7, "--out", copy)
    assert (outcome.status, "locked by another program" in outcome.err) == (1, True)


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\server\share\a b.db"), "file:////server/share/a%20b.db"),
        (PureWindowsPath(r"C:\data\100%.db"), "file:///C:/data/100%25.db"),
        (PurePosixPath("/data/why?.db"), "file:///data/why%3F.db"),
    ],
)
def test_uris_have_no_host(path, uri):
    assert sqlite_uri(path, "mode=ro") == uri + "?mode=ro"
    # SQLite words its refusal of a host differently.
    with pytest.raises(sqlite3.OperationalError, match="unable to open"):
        sqlite3.connect(uri + "?mode=ro", uri=True)
