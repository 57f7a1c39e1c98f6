"""Grids from options and from files."""

import pytest
from support import cli, sql, succeed

from cascadefree.pipeline.batch.grid import Grid, blocks_of


@pytest.mark.parametrize(
    ("options", "size"),
    [
        ({"summands": "2..5", "bases": "2,3,10..11"}, (1 + 3 + 7 + 15) * 4),
        ({"summands": "9", "bases": "2..3,3..4"}, 255 * 3),
        ({"summands": "2..9", "bases": "2", "forbidden": "top"}, 8),
        ({"summands": "2..5", "bases": "2", "forbidden": "3.2"}, 2),
        ({"summands": "3", "multipliers": "3", "bases": "7"}, 6),
        ({"bases": "2"}, 247),
        ({"alphabet": "2,4..5"}, 6 + 15 + 21),
        ({"alphabet": "2..4", "named": "2..5"}, 6 + 10 + 15 + 4),
    ],
)
def test_a_grid_knows_its_size(options, size):
    grid = Grid(blocks_of(options))
    labels = [system.label for system in grid]
    assert grid.size == len(labels) == len(set(labels)) == size


def test_naming_a_family_computes_it_alone(tmp_path):
    succeed("compute", "--multipliers", "3", "--bases", "10", "--forbidden", "2")
    assert sql(tmp_path / "out", "SELECT label FROM catalog") == [("mul-k3-n10-f2",)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the grid is empty"),
        ("summand = 3", "did you mean summands?"),
        ("summands = 12\nforbidden = 2.10", "forbidden: '2.1'"),
        ("summands = 2..8", "not valid TOML"),
        ("summands = []", "--summands"),
        ("grid = 3", "expected [[grid]] tables"),
        ('machine = "none.toml"', "cannot read"),
    ],
)
def test_bad_grid_files(tmp_path, text, message):
    (tmp_path / "grid.toml").write_text(text)
    assert message in cli("compute", "--grid", "grid.toml").refusal()
