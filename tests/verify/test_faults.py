"""`verify` must notice one changed digit in any stored field."""

import json
import re
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from flint import fmpz_poly
from hypothesis import given
from hypothesis import strategies as st
from support import EXAMPLES, cli, sql, succeed

from cascadefree.db.schema import TABLES
from cascadefree.pipeline.verify import algebra

COLUMNS = [(table.name, column.name) for table in TABLES.values() for column in table.columns]
# Tables that are slow to check, and that a sound catalogue may leave empty.
SLOW_PARTS = [(), ("formulas",), ("sigmas",), ("by_n_sequences", "by_n_questions", "by_n_matches")]


@pytest.fixture(scope="module")
def tiny(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tiny")
    labels = ["gpk-1-1-1", "gpk-3-3-3", "add-k4-n2-f2", "add-k3-n2-f1"]
    succeed(
        *("compute", "--summands", "3", "--bases", "2", "--forbidden", "top", "--out", folder),
        *("--machine", EXAMPLES / "system_d.toml", *(f"--label={label}" for label in labels)),
        "--question=n + (2n) in base 2 where no carry",
    )
    sql(folder, "DELETE FROM sigmas WHERE d NOT IN (1, 9)")
    return folder


@pytest.fixture(scope="module")
def holding(tiny, tmp_path_factory):
    """Gives a sound catalogue with a table's rows, and without the costliest rows of others."""
    folders = {}
    for part in SLOW_PARTS:
        folder = folders[part] = tmp_path_factory.mktemp("part")
        shutil.copy(tiny / "cascadefree.sqlite", folder)
        for table in {table for other in SLOW_PARTS for table in other} - set(part):
            sql(folder, f"DELETE FROM {table}")
        succeed("verify", "--out", folder)
    return lambda table: next((folders[part] for part in folders if table in part), folders[()])


def changed(value):
    """The value with its first, its middle and its last digit changed; else with a letter added."""
    if isinstance(value, float):
        return [value + 1, value * (1 + 1e-14)]
    if not isinstance(value, str):
        return [1] if value is None else [value + 1]
    places = [match.start() for match in re.finditer("[0-9]", value)]
    chosen = {places[0], places[len(places) // 2], places[-1]} if places else ()
    return [f"{value[:i]}{(int(value[i]) + 1) % 10}{value[i + 1 :]}" for i in chosen] or [
        value + "x"
    ]


@pytest.mark.parametrize(("table", "column"), COLUMNS)
def test_a_changed_digit_is_noticed(holding, tmp_path, table, column):
    tiny = holding(table)
    keys = [row[1] for row in sql(tiny, f"PRAGMA table_info({table})") if row[5]]
    value, *key = sql(
        tiny,
        f"SELECT {column}, {', '.join(keys)} FROM {table} ORDER BY length({column}) DESC LIMIT 1",
    )[0]
    where = " AND ".join(f"{name} = ?" for name in keys)
    for wrong in changed(value):
        shutil.copy(tiny / "cascadefree.sqlite", tmp_path)
        with closing(sqlite3.connect(tmp_path / "cascadefree.sqlite")) as connection, connection:
            connection.execute("PRAGMA ignore_check_constraints = ON")
            connection.execute(
                f"UPDATE OR REPLACE {table} SET {column} = ? WHERE {where}", [wrong, *key]
            )
        outcome = cli("verify", "--out", tmp_path)
        assert outcome.status == 1, (wrong, outcome)
        faults = outcome.out.partition("WRONG")[2]
        named = key[-1] if table == "term_heads" else wrong if column == keys[0] else key[0]
        assert table == "settings" or str(named) in faults


@pytest.mark.parametrize(
    "table",
    [
        "systems",
        "sequences",
        "closed_forms",
        "moves",
        "top_carries",
        "dispersions",
        "chain_classes",
        "term_heads",
        "state_reductions",
    ],
)
def test_missing_rows_are_noticed(tiny, tmp_path, table):
    shutil.copy(tiny / "cascadefree.sqlite", tmp_path)
    sql(tmp_path, f"DELETE FROM {table}")
    assert cli("verify", "--out", tmp_path).status == 1


def test_a_sound_catalogue_passes_and_says_what_was_not_checked(small):
    report = cli("verify", "--out", small, "--json").json()
    ((systems,),) = sql(small, "SELECT count(*) FROM catalog")
    direct = report["checked"]["systems against a direct count"]
    assert (report["faults"], report["checked"]["rows of systems"]) == ([], systems)
    assert 0 < direct < systems
    assert systems - direct in report["not_checked"].values()


def test_a_polynomial_too_large_to_factor_is_counted_and_still_compared(tmp_path, monkeypatch):
    monkeypatch.setattr("cascadefree.pipeline.verify.sequences._MOST_FACTORED_BITS", 1)
    succeed("compute", "--label", "add-k4-n2-f2")
    assert "1 polynomial too large to factor" in succeed("verify")
    sql(tmp_path / "out", "UPDATE shadow_classes SET factors = replace(factors, '40', '41')")
    assert "do not multiply" in cli("verify").out


def test_a_sample_counts_the_rest_as_not_checked(tiny):
    report = cli("verify", "--sample", 2, "--out", tiny, "--json").json()
    assert report["checked"]["rows of systems"] == 2
    assert [count for what, count in report["not_checked"].items() if "sample" in what] == [4]


def test_it_loads_none_of_the_pipelines_mathematics():
    script = (
        "import os, sys; os.environ.pop('SYMPY_GROUND_TYPES');"
        "import cascadefree.pipeline.verify.run;"
        "from sympy.external.gmpy import GROUND_TYPES;"
        "print(GROUND_TYPES, [m for m in sys.modules if '.pipeline.' in m and '.verify' not in m])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == (
        "python ['cascadefree.pipeline.settings']\n"
    )


def test_the_report_does_not_depend_on_the_number_of_jobs(copy):
    with closing(sqlite3.connect(copy / "cascadefree.sqlite")) as connection, connection:
        connection.execute("UPDATE sequences SET period = 7 WHERE recurrence_order = 3")
    alone, shared = (cli("verify", "--json", "--jobs", jobs, "--out", copy) for jobs in (1, 2))
    assert (shared.status, shared.out) == (1, alone.out)
    (count,) = sql(copy, "SELECT count(*) FROM sequences")[0]
    assert json.loads(shared.out)["checked"]["rows of sequences"] == count


@given(*[st.lists(st.integers(-30, 30), min_size=size, max_size=5) for size in (1, 0)])
def test_the_shortcut_for_irreducible_polynomials_hides_no_factor(first, second):
    product = fmpz_poly([*first, 1]) * fmpz_poly([*second, 1])
    expected = [part.coeffs()[::-1] for part, times in product.factor()[1] for _ in range(times)]
    found = algebra.factors(tuple(map(int, product.coeffs()[::-1])))
    assert sorted(map(list, found)) == sorted(expected)


def test_one_of_a_kind_is_in_the_singular():
    succeed("compute", "--label", "gpk-1-1-1")
    report = succeed("verify")
    assert ("1 row of systems" in report, " 1 rows" in report) == (True, False)
    assert "holds 1 sequence from 1 system." in cli("search", "5,4,3").err
