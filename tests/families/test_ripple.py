"""Words with bounded ripples."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import cli, commas, longest, sql, succeed

from cascadefree.pipeline.api import analyse, compare


@given(
    st.tuples(*[st.integers(0, 2)] * 3).filter(lambda triple: sum(triple) > 1), st.integers(1, 4)
)
def test_it_counts_words(triple, bound):
    letters = "G" * triple[0] + "P" * triple[1] + "K" * triple[2]
    counted = tuple(
        sum(longest("GP*", "".join(w)) <= bound for w in product(letters, repeat=n))
        for n in range(6)
    )
    assert analyse("ripple-{}-{}-{}-m{}".format(*triple, bound), 6).terms == counted


def test_the_bound_1_is_the_triple_itself():
    found = compare("ripple-2-3-4-m1", "gpk-2-3-4")
    assert (found.same_sequence, found.shadow.equivalent, found.chain.equivalent) == (True,) * 3


@pytest.mark.parametrize(
    ("g", "t", "r", "m"),
    [(1, 2, 1, 9), (4, 1, 2, 2), (499999993, 499999931, 3, 63), (99991, 999999, 7, 5)],
)
def test_the_fraction_and_back(g, t, r, m):
    system = analyse(f"ripple-{g}-{t}-{r}-m{m}", 2 * m + 3)
    assert (system.gf_numerator, system.gf_denominator) == (
        (1,),
        (1, -g - t - r, *[0] * (m - 1), g * t**m),
    )
    (match,) = cli("identify", commas(system.terms), "--json").json()["matches"]
    assert match["labels"] == ["ripple-1-2-4-m2"] * (g == 4) + [system.label]


def test_a_grid_from_options_or_from_a_file(tmp_path):
    (tmp_path / "grid.toml").write_text('alphabet = 3\nnamed = "2..5"\nbounds = [1, 4]\n')
    succeed("compute", "--grid", "grid.toml")
    assert "Added 0 systems" in succeed(
        "compute", "--alphabet", 3, "--named", "2..5", "--bounds", "1,4"
    )
    triples = ["1-1-1", "1-2-0", "2-1-0", "2-1-2", "1-2-1", "3-3-3", "6-4-6", "10-5-10"]
    assert set(sql(tmp_path / "out", "SELECT label, family, bound FROM catalog")) == {
        (f"ripple-{triple}-m{m}", "ripple", m) for triple in triples for m in (1, 4)
    }
    report = cli("verify", "--json").json()
    assert report["checked"]["systems against a direct count"] == 16
    sql(tmp_path / "out", "DELETE FROM systems WHERE label = 'ripple-2-1-2-m4'")
    assert "only 15 of its 16" in cli("verify").out
