"""A fingerprint changes just when its entry does, whichever stored value is behind that."""

import shutil

import pytest

from cascadefree.db import schema
from cascadefree.db.catalog import Catalog
from cascadefree.db.file.opening import connect
from cascadefree.db.fingerprints import fingerprints

# Keys are left out: a change of those is seen as rows that come or go.
VALUES = [
    (table.name, column.name)
    for table in schema.TABLES.values()
    for column in table.c
    if not column.foreign_keys and column is not table.c[0]
]
OPTIONAL = ["annotations", "closed_forms", "dispersions", "oeis_matches", "top_carries"]
# An entry has the name of an OEIS entry but not its terms, and a text but not its checksum.
NOT_SHOWN = {("oeis_entries", "terms"), ("oeis_entries", "checksum"), ("annotations", "checksum")}


@pytest.fixture
def changed_by(small, tmp_path):
    """Gives the ids whose entries a statement changes, and those whose fingerprints it changes."""
    path = shutil.copy(small / "cascadefree.sqlite", tmp_path / "copy.sqlite")
    with connect(path, "rw") as connection:
        catalog = Catalog(path, connection)
        ids = catalog.sequence_ids()

        def state():
            return {e.sequence_id: e for e in catalog.entries(ids)}, fingerprints(catalog, ids)

        def changed(statement):
            connection.exec_driver_sql("BEGIN")
            connection.exec_driver_sql(statement)
            after = state()
            connection.exec_driver_sql("ROLLBACK")
            pairs = zip(before, after, strict=True)
            return [{key for key in ids if old[key] != new.get(key)} for old, new in pairs]

        before = state()
        connection.exec_driver_sql("PRAGMA ignore_check_constraints = ON")
        yield changed


def test_every_stored_value(changed_by):
    seen = set()
    for table, column in VALUES:
        entries, prints = changed_by(
            f'UPDATE OR IGNORE {table} SET "{column}" = coalesce("{column}" || 1, 1)'
        )
        assert entries == prints or ((table, column) in NOT_SHOWN and not entries), (table, column)
        seen |= {table} if entries else set()
    assert {"moves", "families", "oeis_entries", *OPTIONAL} <= seen


@pytest.mark.parametrize(
    "rows",
    [
        *OPTIONAL,
        "moves WHERE operation = 'add-k4-n2' AND source = 3",
        "systems WHERE label = 'add-k4-n2-f2.3'",
    ],
)
def test_rows_that_go(changed_by, rows):
    entries, prints = changed_by(f"DELETE FROM {rows}")
    assert entries == prints != set()


def test_a_fingerprint_does_not_depend_on_the_other_ids(small):
    catalog = Catalog(small / "cascadefree.sqlite")
    together = fingerprints(catalog, catalog.sequence_ids())
    assert all(fingerprints(catalog, [key]) == {key: value} for key, value in together.items())
