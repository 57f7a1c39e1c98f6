"""Files of every released format. Their dumps, tests/format_N.sql, are never edited."""

import resource
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from support import COMMAND, ROOT, cli, content, sql, succeed

from cascadefree.db.schema import FORMAT_VERSION
from cascadefree.db.views import VIEWS
from cascadefree.pipeline.api import open_catalog


def restored(folder, version):
    folder.mkdir()
    with closing(sqlite3.connect(folder / "cascadefree.sqlite")) as connection:
        connection.executescript((ROOT / "tests" / f"format_{version}.sql").read_text("utf-8"))
    return folder


@pytest.fixture
def old(tmp_path):
    return restored(tmp_path / "out", 1)


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_database_of_each_format_opens_whole(tmp_path, version):
    folder = restored(tmp_path / "out", version)
    columns = {
        view: ", ".join(c[1] for c in sql(folder, f"PRAGMA table_info({view})")) for view in VIEWS
    }
    # Verdicts are the one thing that a later release may correct, but their keys stay.
    columns["paper_statements"] = "statement"
    before = {
        view: set(sql(folder, f"SELECT {names} FROM {view}")) for view, names in columns.items()
    }
    assert all(before.values())
    assert all(content(folder).values())
    assert cli("verify", "--json").json()["faults"] == []
    assert cli("search", "A001906", "--json").json()[0]["labels"][0] == "gpk-1-1-1"
    succeed("build", "--label", "add-k5-n2-f4")
    assert cli("verify", "--json").json()["faults"] == []
    for view, rows in before.items():
        assert rows <= set(sql(folder, f"SELECT {columns[view]} FROM {view}"))
    # Names are permanent too: what is computed today gets the names that were stored then.
    keys = ("label", "sequence_id", "shadow_class", "chain_class")
    for row in sql(folder, f"SELECT {', '.join(keys)} FROM catalog"):
        shown = cli("show", row[0], "--json").json()
        assert tuple(shown[key] for key in keys) == row


def test_reading_changes_no_byte_and_gives_what_an_upgraded_file_gives(old, tmp_path):
    commands = [
        "search 8,21,55",
        "search bound:2|k:3",
        "identify 1,3,8,21,56",
        "findings",
        "export --all --format jsonl",
    ]
    before = (old / "cascadefree.sqlite").read_bytes()
    answers = [succeed(*command.split()) for command in commands]
    succeed("site")
    assert open_catalog(old).system("gpk-1-1-1").bound is None
    assert (old / "cascadefree.sqlite").read_bytes() == before
    assert cli("verify", "--out", old / "site" / "downloads").status == 0
    succeed("compute", "--label", "gpk-1-1-1")
    assert [succeed(*command.split()) for command in commands] == answers


@pytest.mark.parametrize("command", ["compute --label gpk-1-1-1", "link-oeis stripped"])
def test_the_first_write_upgrades_and_keeps_what_users_added(old, tmp_path, command):
    (tmp_path / "stripped").write_text("A999999 ,5,4,3,\n")
    sql(old, "CREATE TABLE mine AS SELECT 'gpk-1-1-1' AS label, 'a note' AS note")
    sql(old, "CREATE VIEW noted AS SELECT signature, note FROM catalog JOIN mine USING (label)")
    assert "from format 1 to 2" in cli(*command.split()).err
    assert cli(*command.split())[::2] == (0, "")
    assert sql(old, "SELECT * FROM noted") == [("3,-1", "a note")]
    assert sql(old, "PRAGMA user_version") == [(2,)]
    verdicts = {tuple(row.values()) for row in cli("statements", "--json").json()}
    assert set(sql(old, "SELECT * FROM paper_statements")) == verdicts
    assert cli("verify").status == 0


def test_a_users_table_with_one_of_our_new_names(old):
    sql(old, "CREATE TABLE term_heads (mine)")
    before = content(old)
    assert "term_heads already exists" in cli("compute", "--label", "gpk-1-1-1").refusal()
    assert (content(old), sql(old, "PRAGMA user_version")) == (before, [(1,)])


# Dies just before the n-th statement that changes the file.
KILLED = """
import os, sys
from sqlalchemy import Engine, event
from cascadefree.db.store import writing
left = int(sys.argv[1])
@event.listens_for(Engine, "before_cursor_execute")
def count(connection, cursor, statement, *_):
    global left
    if "TEMP" not in statement:
        left -= statement.split()[0] in ("ALTER", "CREATE", "INSERT", "DROP", "COMMIT")
    if not left:
        os.kill(os.getpid(), 9)
with writing("out"):
    os.kill(os.getpid(), 9)
"""


@pytest.mark.parametrize(("statements", "version"), [(2, 1), (7, 1), (30, 1), (1000, 2)])
def test_a_killed_upgrade_leaves_one_format_or_the_other(old, statements, version):
    before = content(old)
    assert subprocess.run([sys.executable, "-c", KILLED, str(statements)]).returncode == -9
    assert cli("verify").status == 0
    assert sql(old, "PRAGMA user_version") == [(version,)]
    assert (content(old) == before) == (version == 1)


def test_a_full_disk_leaves_format_1(old):
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (33_000,) * 2)

    # With pages as large as a real catalogue's, the log passes the limit within the upgrade.
    with closing(sqlite3.connect(old / "cascadefree.sqlite")) as connection:
        connection.executescript("PRAGMA page_size = 16384; VACUUM")
    before = content(old)
    run = subprocess.run(
        [COMMAND, "compute", "--label", "gpk-1-1-1"], preexec_fn=limit_files, capture_output=True
    )
    assert (run.returncode, b"free some disk space" in run.stderr) == (1, True)
    assert (content(old), sql(old, "PRAGMA user_version")) == (before, [(1,)])
