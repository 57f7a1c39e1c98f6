"""An upgrade is refused if it would break a user's trigger, whichever write fires it."""

import sqlite3
from contextlib import closing

import pytest
from support import ROOT, cli, sql

# It compiles until format 3 gives `operations` a column of that name.
BODY = "BEGIN SELECT question FROM operations, (SELECT 3 AS question); END"


@pytest.mark.parametrize("event", ["INSERT", "DELETE", "UPDATE", "UPDATE OF note"])
def test_a_trigger_that_would_stop_working_is_named(tmp_path, event):
    with closing(sqlite3.connect(tmp_path / "cascadefree.sqlite")) as connection:
        connection.executescript((ROOT / "tests" / "format_2.sql").read_text("utf-8"))
    sql(tmp_path, "CREATE TABLE notes (label, note)")
    sql(tmp_path, f"CREATE TRIGGER mine AFTER {event} ON notes {BODY}")
    message = cli("compute", "--label", "gpk-1-1-1", "--out", tmp_path).refusal()
    assert "your trigger on notes would stop working" in message
    assert sql(tmp_path, "PRAGMA user_version") == [(2,)]
