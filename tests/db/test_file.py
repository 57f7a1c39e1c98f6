"""The file: its contract, its stamps, and what it refuses."""

import pytest
from support import cli, content, sql, succeed

from cascadefree.db import schema
from cascadefree.db.model import identifiers
from cascadefree.db.views import VIEWS
from cascadefree.pipeline.api import InputError, analyse, open_catalog

CATALOG_COLUMNS = (
    "label family k n forbidden gen prop kill sequence_id shadow_class chain_class terms signature "
    "recurrence_order dimension gf_numerator gf_denominator charpoly irreducible chebyshev growth "
    "bound question"
).split()


def test_the_view_the_json_and_python_say_the_same(small):
    catalogue = open_catalog(small)
    (row,) = catalogue.sql("SELECT * FROM catalog WHERE label = ?", "add-k4-n2-f2.3")
    assert list(row) == CATALOG_COLUMNS
    assert (row["forbidden"], row["signature"], row["gen"]) == ("2,3", "15,-40", None)
    shown = cli("show", row["label"], "--json").json()
    assert row == {
        key: ",".join(shown[key]) if isinstance(shown[key], list) else shown[key] for key in row
    }
    assert catalogue.system(row["label"]) == analyse(row["label"])
    assert catalogue.system("add-k9-n2-f1") is None
    assert catalogue.search("1,3,8,21")[0].a_numbers == ("A001906",)
    with pytest.raises(InputError, match="readonly"):
        catalogue.sql("DELETE FROM systems")


def test_show_names_the_oeis_entries_of_a_stored_sequence(small):
    assert "A001906 agrees on" in succeed("show", "gpk-1-1-1", "--out", small)
    assert "oeis_links" not in cli("show", "gpk-1-1-99", "--json", "--out", small).json()


def test_records_mirror_the_tables():
    for record, table in schema.TABLES.items():
        assert record._fields == tuple(table.columns.keys())


def test_references_hold_and_each_sequence_is_stored_once(small):
    assert sql(small, "PRAGMA foreign_key_check") == []
    assert not sql(
        small, "SELECT 1 FROM sequences GROUP BY gf_numerator, gf_denominator HAVING count(*) > 1"
    )


@pytest.mark.parametrize(
    "condition",
    [
        *(
            f"{column} = 'x'"
            for column in ("label", "sequence_id", "shadow_class", "chain_class", "signature")
        ),
        "substr(terms, 1, 40) BETWEEN '1,3,8,' AND '1,3,8,~'",
    ],
)
def test_look_ups_use_an_index(default, condition):
    plan = sql(default, f"EXPLAIN QUERY PLAN SELECT * FROM catalog WHERE {condition}")
    assert [step[-1].split()[0] for step in plan] == ["SEARCH"] * 4


def test_running_again_changes_no_byte_and_widening_changes_no_row(tmp_path):
    folder = tmp_path / "out"
    succeed("compute", "--summands", "3", "--bases", "2..3")
    before, rows = (folder / "cascadefree.sqlite").read_bytes(), content(folder)
    assert "Added 0 systems" in succeed("compute", "--summands", "3", "--bases", "2..3")
    assert (folder / "cascadefree.sqlite").read_bytes() == before
    assert "Added 3 systems" in succeed("compute", "--summands", "3", "--bases", "2..4")
    after = content(folder)
    assert all(rows[table] <= after[table] for table in rows)
    assert sql(folder, "SELECT options, size FROM complete_grids") == [
        ("--summands 3 --bases 2..3 --forbidden all", 6),
        ("--summands 3 --bases 2..4 --forbidden all", 9),
    ]
    assert [path.name for path in folder.iterdir()] == ["cascadefree.sqlite"]


def test_the_number_of_terms_belongs_to_the_catalogue(tmp_path):
    succeed("compute", "--label", "gpk-0-0-10", "--terms", 5000)
    succeed("compute", "--label", "gpk-0-0-2")
    assert [
        terms.count(",") for (terms,) in sql(tmp_path / "out", "SELECT terms FROM catalog")
    ] == [4999] * 2
    assert "holds 5000 terms" in cli("compute", "--label", "gpk-0-0-3", "--terms", 20).refusal()


def foreign(path):
    path.unlink()
    sql(path.parent, "CREATE TABLE mine (x)")


def scribbled(path):
    data = bytearray(path.read_bytes())
    data[16384 * 20 : 16384 * 21] = b"\xff" * 16384
    path.write_bytes(data)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (foreign, "not a cascadefree database"),
        (lambda path: path.write_text("notes"), "not a cascadefree database"),
        (lambda path: sql(path.parent, "PRAGMA user_version = 99"), "newer format 99"),
        (lambda path: path.write_bytes(path.read_bytes()[:300_000]), "damaged"),
        (lambda path: sql(path.parent, "DROP TABLE moves"), "damaged"),
        (scribbled, "damaged"),
    ],
)
@pytest.mark.parametrize("command", ["compute --alphabet 7", "search 1,3", "site", "verify"])
def test_a_wrong_file_is_refused_untouched(copy, spoil, message, command):
    path = copy / "cascadefree.sqlite"
    spoil(path)
    before = path.read_bytes()
    assert message in cli(*command.split(), "--out", copy).refusal()
    assert (path.read_bytes(), list(copy.iterdir())) == (before, [path])


@pytest.mark.parametrize("name", ["sequence_id", "shadow_class", "chain_class"])
def test_a_collision_of_short_names_is_an_error(tmp_path, monkeypatch, name):
    monkeypatch.setattr(identifiers, name, lambda *_: "same")
    succeed("compute", "--label", "gpk-1-1-1")
    outcome = cli("compute", "--label", "gpk-1-2-1")
    assert (outcome.status, "same short name" in outcome.err) == (1, True)
    assert sql(tmp_path / "out", "SELECT label FROM systems") == [("gpk-1-1-1",)]


def test_every_column_of_a_view_can_be_filtered_by_text(small, site_by_n):
    """As Datasette does it. A computed column that is not cast would find nothing."""
    for view in VIEWS:
        folder = site_by_n if "by_n" in view else small
        for _, column, *_ in sql(folder, f"PRAGMA table_info({view})"):
            ((value,),) = sql(folder, f"SELECT min({column}) FROM {view}")
            assert sql(folder, f"SELECT 1 FROM {view} WHERE {column} = ?", str(value)), (
                view,
                column,
            )
