"""The three equivalences, and `compare`."""

import pytest
import sympy
from support import EXAMPLES, cli, machine_file, succeed

from cascadefree.pipeline.api import analyse


def relations(first, second):
    result = cli("compare", first, second, "--json").json()
    for kind in ("shadow", "chain"):
        assert result[kind]["equivalent"] == (len(set(result[kind]["classes"])) == 1)
    return result["same_sequence"], result["shadow"]["equivalent"], result["chain"]["equivalent"]


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("add-k4-n2-f2", "add-k4-n2-f2.3", (True, False, True)),
        ("add-k4-n2-f2.3", "gpk-5-8-2", (True, True, False)),
        ("add-k5-n2-f1", "add-k5-n2-f3", (False, True, True)),
        # Both have (λ − 4)², but only one is diagonal.
        ("add-k3-n2-f1", "gpk-4-4-0", (False, False, False)),
        ("gpk-1-2-1", "add-k2-n2-f1", (False, False, True)),
        ("gpk-1-2-1", "gpk-2-1-1", (True, True, False)),
    ],
)
def test_known_pairs(first, second, expected):
    assert relations(first, second) == expected


def test_of_the_papers_four_systems_only_c_and_d_share_a_chain():
    files = {name: EXAMPLES / f"system_{name}.toml" for name in "abcd"}
    pairs = [(a, b) for a in files for b in files if a < b and relations(files[a], files[b])[2]]
    assert pairs == [("c", "d")]


def test_the_printed_matrices_conjugate():
    result = cli("compare", "add-k5-n2-f1", "add-k5-n2-f3", "--json").json()
    a, b = (sympy.Matrix(analyse(label).matrix) for label in result["labels"])
    s = sympy.Matrix(result["shadow"]["matrix"])
    assert s * a * s.inv() == b
    assert result["first_difference"] == {"index": 1, "terms": ["12", "32"]}

    s = sympy.Matrix(cli("compare", "gpk-1-2-1", "gpk-1-3-2", "--json").json()["chain"]["matrix"])
    assert s * sympy.Matrix([[3, 1], [1, 3]]) / 4 * s.inv() == sympy.Matrix([[5, 2], [1, 4]]) / 6


def test_what_differs_is_named():
    text = succeed("compare", "add-k3-n2-f1", "gpk-4-4-0")
    assert "a(1) is 4 for A and 8 for B" in text
    assert "A: λ - 4, λ - 4" in text
    assert "B: λ^2 - 8*λ + 16" in text


def test_equal_minimal_and_characteristic_polynomials_are_not_enough(tmp_path):
    # Nilpotent, with Jordan blocks 2 + 2 and 2 + 1 + 1.
    table = {"next": [[1], [4], [3], [4], [4]], "forbid_states": [4]}
    other = table | {"next": [[1], [4], [4], [4], [4]]}
    files = machine_file(tmp_path, "a.toml", **table), machine_file(tmp_path, "b.toml", **other)
    assert relations(*files)[:2] == (True, False)


def test_a_large_witness_is_a_request(monkeypatch):
    monkeypatch.setattr("cascadefree.pipeline.analysis.comparison.MAX_UNASKED_WITNESS_DIGITS", 5)
    pair = "gpk-5-8-2", "gpk-10-4-1"
    shadow = cli("compare", *pair, "--json").json()["shadow"]
    assert (shadow["equivalent"], shadow["matrix"], shadow["matrix_omitted"]) == (True, None, True)
    assert "--witness works it out" in succeed("compare", *pair)
    s = sympy.Matrix(cli("compare", *pair, "--witness", "--json").json()["shadow"]["matrix"])
    assert s * sympy.Matrix([[10, 2], [5, 5]]) * s.inv() == sympy.Matrix([[5, 1], [10, 10]])
