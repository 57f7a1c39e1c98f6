"""Files of every released format. Their dumps, tests/format_N.sql, are never edited."""

import resource
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from alembic.operations import Operations
from support import COMMAND, ROOT, cli, content, machine_file, sql, succeed

from cascadefree.db.migrations import additions, format_1
from cascadefree.db.schema import FORMAT_VERSION
from cascadefree.db.views import VIEWS
from cascadefree.pipeline.api import open_catalog


def restored(folder, version):
    folder.mkdir()
    with closing(sqlite3.connect(folder / "cascadefree.sqlite")) as connection:
        connection.executescript((ROOT / "tests" / f"format_{version}.sql").read_text("utf-8"))
    return folder


@pytest.fixture(params=range(1, FORMAT_VERSION))
def old_format(request):
    return request.param


@pytest.fixture
def old(tmp_path, old_format):
    return restored(tmp_path / "out", old_format)


@pytest.fixture
def oldest(tmp_path):
    return restored(tmp_path / "out", 1)


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_database_of_each_format_opens_whole(tmp_path, version):
    folder = restored(tmp_path / "out", version)
    columns = {
        view: ", ".join(c[1] for c in sql(folder, f"PRAGMA table_info({view})"))
        for view in VIEWS.keys() - additions.added_since(version)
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
    # This upgrades it, and unlike `compute` adds no shipped link.
    (tmp_path / "stripped").write_text("A999999 ,5,4,3,\n")
    succeed("link-oeis", "stripped")
    assert [succeed(*command.split()) for command in commands] == answers


@pytest.mark.parametrize("old_format", [1, 2])
def test_sql_from_python_has_todays_views_and_the_users_own_things(old):
    catalog = open_catalog(old)
    query = "SELECT DISTINCT question, accept_states FROM catalog JOIN system_details USING (label)"
    assert catalog.sql(query) == [{"question": None, "accept_states": None}]
    assert catalog.sql("SELECT * FROM questions") == []
    sql(old, "CREATE TABLE Questions AS SELECT 'why?' AS mine")
    sql(old, """ALTER TABLE operations ADD COLUMN "my ""note""\" DEFAULT 'kept'""")
    sql(old, "ALTER TABLE operations ADD COLUMN accepting DEFAULT 'not a list of states'")
    assert catalog.sql("SELECT * FROM questions") == [{"mine": "why?"}]
    assert catalog.sql("SELECT * FROM operations")[0]['my "note"'] == "kept"
    assert catalog.system("gpk-1-1-1").accept_states is None


def test_an_upgraded_file_takes_the_new_kinds_of_system(old, tmp_path):
    path = machine_file(tmp_path, next=[[1], [0]], accept_states=[1])
    succeed("compute", "--machine", path, "--question", "x + y in base 10 where no overflow")
    assert ("x + y in base 10 where no overflow", "1,55,5050") in sql(
        old, "SELECT question, substr(terms, 1, 9) FROM questions"
    )
    succeed("compute", "--question", "carries of n + n in base 2")
    assert sql(old, "SELECT substr(terms, 1, 9) FROM by_n") == [("0,1,1,2,1",)]
    assert cli("verify", "--json").json()["faults"] == []


@pytest.mark.parametrize(
    ("old_format", "command"),
    [(1, "compute --label gpk-1-1-1"), (1, "link-oeis stripped"), (3, "link-oeis stripped")],
)
def test_the_first_write_upgrades_and_keeps_what_users_added(old, old_format, tmp_path, command):
    (tmp_path / "stripped").write_text("A999999 ,5,4,3,\n")
    sql(old, "CREATE TABLE mine AS SELECT 'gpk-1-1-1' AS label, 'a note' AS note")
    sql(old, "CREATE VIEW noted AS SELECT signature, note FROM catalog JOIN mine USING (label)")
    assert f"from format {old_format} to {FORMAT_VERSION}" in cli(*command.split()).err
    assert cli(*command.split())[::2] == (0, "")
    assert sql(old, "SELECT * FROM noted") == [("3,-1", "a note")]
    assert sql(old, "PRAGMA user_version") == [(FORMAT_VERSION,)]
    if old_format == 1:
        # Its verdicts lack their weights, and so are renewed.
        verdicts = {tuple(row.values()) for row in cli("statements", "--json").json()}
        assert set(sql(old, "SELECT * FROM paper_statements")) == verdicts
    assert cli("verify").status == 0


def schema_of(folder):
    return set(sql(folder, "SELECT type, name, sql FROM sqlite_master"))


def refused_upgrade(folder):
    """The message, having checked that the file is as it was and can still be read."""
    before = content(folder), schema_of(folder)
    version = sql(folder, "PRAGMA user_version")
    message = cli("compute", "--label", "gpk-1-1-1").refusal()
    assert (content(folder), schema_of(folder)) == before
    assert sql(folder, "PRAGMA user_version") == version
    assert cli("search", "3,8,21", "--json").json()[0]["labels"][0] == "gpk-1-1-1"
    assert "cannot upgrade" in message and "damaged" not in message
    return message


@pytest.mark.parametrize("version", range(2, FORMAT_VERSION + 1))
def test_every_name_that_a_format_added_is_listed(tmp_path, version):
    earlier, later = (restored(tmp_path / str(v), v) for v in (version - 1, version))
    names = "SELECT name FROM sqlite_master WHERE sql IS NOT NULL"
    columns = """SELECT m.name, c.name FROM sqlite_master AS m, pragma_table_info(m.name) AS c
                 WHERE m.type = 'table'"""
    objects = {name for (name,) in set(sql(later, names)) - set(sql(earlier, names))}
    new_columns = set(sql(later, columns)) - set(sql(earlier, columns))
    in_old_tables = {f"{table}.{column}" for table, column in new_columns if table not in objects}
    assert additions.ADDED_IN[version] == (objects, in_old_tables)


@pytest.mark.parametrize(
    ("statement", "named"),
    [
        ("CREATE TABLE term_heads (mine)", "table term_heads already exists"),
        ("CREATE INDEX term_heads ON sequences (terms)", "index term_heads"),
        ("CREATE VIEW State_Reductions AS SELECT 1", "view State_Reductions"),
        ("ALTER TABLE statements ADD COLUMN weight", "column statements.weight"),
        ("ALTER TABLE statements ADD COLUMN WEIGHT AS (cases)", "column statements.WEIGHT"),
        (
            "CREATE VIEW mine AS SELECT bound FROM catalog, (SELECT 3 AS bound)",
            "view mine would stop working (ambiguous column name: bound)",
        ),
        (
            "CREATE TRIGGER mine AFTER INSERT ON systems "
            "BEGIN SELECT weight FROM statements, (SELECT 3 AS weight); END",
            "trigger on systems would stop working",
        ),
    ],
)
def test_a_users_name_that_the_new_format_needs(oldest, statement, named):
    sql(oldest, statement)
    assert f"your {named}" in refused_upgrade(oldest)


@pytest.mark.parametrize(
    ("statement", "named"),
    [
        ("CREATE VIEW questions AS SELECT 'mine'", "view questions already exists"),
        ("ALTER TABLE operations ADD COLUMN Question", "column operations.Question"),
        (
            "CREATE VIEW mine AS SELECT question FROM catalog, (SELECT 3 AS question)",
            "view mine would stop working (ambiguous column name: question)",
        ),
    ],
)
@pytest.mark.parametrize("old_format", [1, 2])
def test_a_users_name_that_format_3_needs(old, statement, named):
    sql(old, statement)
    assert f"your {named}" in refused_upgrade(old)


def test_a_users_table_with_a_name_of_format_4(old):
    assert open_catalog(old).sql("SELECT * FROM by_n") == []
    sql(old, "CREATE TABLE by_n AS SELECT 'kept' AS mine")
    sql(old, "CREATE TABLE by_n_sequences AS SELECT 'no rules' AS mine")
    assert open_catalog(old).sql("SELECT * FROM by_n") == [{"mine": "kept"}]
    assert "table by_n" in refused_upgrade(old)


@pytest.mark.parametrize("old_format", [1])
def test_a_migration_may_not_lose_a_users_column_or_index(old, monkeypatch):
    def rebuild_the_table(operations, table, column):
        if table != "statements":
            return
        operations.execute(f"CREATE TABLE draft AS {format_1.STATEMENTS}")
        operations.execute("DROP TABLE statements")
        operations.execute("CREATE TABLE statements AS SELECT * FROM draft")

    monkeypatch.setattr(Operations, "add_column", rebuild_the_table)
    sql(old, "ALTER TABLE statements ADD COLUMN note")
    sql(old, "CREATE INDEX mine ON statements (claim)")
    assert "your index mine and column statements.note would be lost" in refused_upgrade(old)


def with_view(tmp_path, version, query, *, has_notes=True):
    folder = restored(tmp_path / "out", version)
    sql(folder, "CREATE TABLE notes (label, question)")
    if has_notes:
        sql(folder, "INSERT INTO notes VALUES ('gpk-1-1-1', 'why?')")
    sql(folder, f"CREATE VIEW mine AS {query}")
    return folder


@pytest.mark.parametrize("has_notes", [True, False])
@pytest.mark.parametrize(
    "query",
    [
        "SELECT label, terms FROM catalog NATURAL JOIN notes",
        "SELECT random(), label FROM notes NATURAL JOIN catalog",
        "SELECT * FROM catalog JOIN notes USING (label)",
        "SELECT label FROM notes WHERE EXISTS (SELECT 1 FROM catalog WHERE question = 'why?')",
        "SELECT count(*) FROM system_details NATURAL JOIN (SELECT * FROM system_details)",
    ],
)
def test_a_view_whose_meaning_would_change_is_named(tmp_path, query, has_notes):
    folder = with_view(tmp_path, 2, query, has_notes=has_notes)
    assert "your view mine would return other rows" in refused_upgrade(folder)


def test_a_later_format_that_changes_only_values_is_noticed(tmp_path, monkeypatch):
    folder = with_view(tmp_path, 2, "SELECT signature FROM catalog")
    changed = VIEWS["catalog"].replace("q.signature", "q.signature || ',0' AS signature")
    monkeypatch.setattr("cascadefree.db.migrations.upgrade.VIEWS", VIEWS | {"catalog": changed})
    assert "your view mine would return other rows" in refused_upgrade(folder)


@pytest.mark.parametrize("version", [1, 2])
def test_harmless_views_are_upgraded_and_those_that_gain_columns_are_named(
    tmp_path, monkeypatch, version
):
    monkeypatch.setattr("cascadefree.db.migrations.users_objects.MOST_STEPS", 100_000)
    folder = with_view(tmp_path, version, "SELECT * FROM notes JOIN catalog USING (label)")
    harmless = [
        "SELECT label, h1 FROM catalog NATURAL JOIN system_details",
        "SELECT label FROM (SELECT DISTINCT * FROM catalog ORDER BY label LIMIT 3)",
        "SELECT question FROM mine",
        "SELECT label, random(), strftime('%f', 'now') FROM catalog",
        "SELECT name, sql FROM sqlite_master",
        "SELECT name FROM pragma_table_info('catalog')",
        "SELECT value FROM catalog, json_each('[' || signature || ']')",
        "SELECT json(label) FROM catalog",
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n",
    ]
    for number, query in enumerate(harmless):
        sql(folder, f'CREATE VIEW "my view {number}" AS {query}')
    outcome = cli("compute", "--label", "gpk-1-1-1")
    assert outcome.status == 0, outcome.err
    assert "gained columns: mine." in outcome.err
    assert sql(folder, "SELECT question, signature FROM mine") == [("why?", "3,-1")]


def test_users_triggers_outlive_an_upgrade(old):
    sql(old, "CREATE TABLE notes (label)")
    # Triggers have names of their own, so this one is in nobody's way.
    note = "BEGIN INSERT INTO notes VALUES (old.label); END"
    sql(old, f"CREATE TRIGGER term_heads INSTEAD OF DELETE ON catalog {note}")
    sql(old, f'CREATE TRIGGER "my ""own"": ?" AFTER DELETE ON systems {note}')
    sql(old, "CREATE VIEW broken_already AS SELECT * FROM nowhere")
    theirs = {row for row in schema_of(old) if row[0] == "trigger"}
    succeed("compute", "--label", "gpk-1-1-1")
    assert theirs <= schema_of(old)
    sql(old, "DELETE FROM catalog WHERE label = 'gpk-1-1-1'")
    assert sql(old, "SELECT * FROM notes") == [("gpk-1-1-1",)]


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


# The seventh statement from format 1 is half way through the second revision.
@pytest.mark.parametrize(
    ("old_format", "statements", "version"),
    [(1, 7, 1), (1, 1000, 4), (2, 2, 2), (2, 29, 2), (3, 2, 3)],
)
def test_a_killed_upgrade_leaves_one_format_or_the_other(old, old_format, statements, version):
    before = content(old)
    assert subprocess.run([sys.executable, "-c", KILLED, str(statements)]).returncode == -9
    assert cli("verify").status == 0
    assert sql(old, "PRAGMA user_version") == [(version,)]
    assert (content(old) == before) == (version == old_format)


def test_a_full_disk_leaves_the_old_format(old, old_format):
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (33_000,) * 2)

    # With pages as large as a real catalogue's, and a long trigger to put back, the log passes
    # the limit within the upgrade.
    sql(old, f"CREATE TRIGGER mine AFTER DELETE ON systems BEGIN SELECT '{'x' * 40_000}'; END")
    with closing(sqlite3.connect(old / "cascadefree.sqlite")) as connection:
        connection.executescript("PRAGMA page_size = 16384; VACUUM")
    before = content(old)
    run = subprocess.run(
        [COMMAND, "compute", "--label", "gpk-1-1-1"], preexec_fn=limit_files, capture_output=True
    )
    assert (run.returncode, b"free some disk space" in run.stderr) == (1, True)
    assert (content(old), sql(old, "PRAGMA user_version")) == (before, [(old_format,)])


def test_a_users_column_keeps_its_values_when_verdicts_are_renewed(old):
    sql(old, "ALTER TABLE statements ADD COLUMN my_weight")
    sql(old, "UPDATE statements SET my_weight = position")
    query = "SELECT statement, my_weight FROM statements"
    before = set(sql(old, query))
    succeed("compute", "--label", "gpk-1-1-1")
    assert before <= set(sql(old, query))
