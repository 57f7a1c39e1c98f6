"""What the findings say of the default catalogue."""

from support import cli


def test_findings(default):
    found = cli("findings", "--out", default, "--json").json()
    assert {"add-k4-n2-f2", "add-k4-n2-f2.3"} <= {row["label"] for row in found["chebyshev"]}
    assert "add-k4-n2-f3" not in {row["label"] for row in found["order"] + found["chebyshev"]}
    assert {
        "label": "add-k3-n2-f1",
        "dimension": 2,
        "recurrence_order": 1,
        "chebyshev": "geometric",
        "reachable_states": 1,
        "merged_states": 1,
    } in found["order"]
    assert [tuple(row.values()) for row in found["reasons"]] == [
        ("unreachable states", 158),
        ("merging", 293),
        ("neither", 46),
    ]
    assert any("add-k4-n2-f2 gpk-" in row["labels"] for row in found["shared"])
    assert [(row["k"], row["irreducible"]) for row in found["irreducible"]] == [
        (k, 15) for k in range(3, 17)
    ]
    # Remark 4.6 gives 8x/(3k − 1) and 8x(1 − x)/k.
    assert [row["deviation"] for row in found["rate"][:2]] == ["128/47", "16"]
