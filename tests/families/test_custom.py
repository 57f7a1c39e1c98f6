"""Users' own machines."""

import tomllib
from fractions import Fraction
from itertools import pairwise, product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import EXAMPLES, cli, count_words, graph_machine, machine_file, recur, sql, succeed

from cascadefree.pipeline.api import analyse


@st.composite
def machines(draw):
    states, digits = draw(st.integers(1, 6)), draw(st.integers(1, 3))
    state, digit = st.integers(0, states - 1), st.integers(0, digits - 1)

    def sized(element, size):
        return st.lists(element, min_size=size, max_size=size)

    return {
        "next": draw(sized(sized(state, digits), states)),
        "weights": draw(sized(st.integers(0, 4), digits).filter(any)),
        "forbid_states": [s for s in draw(st.sets(state, max_size=1)) if s],
        "forbid_steps": draw(st.lists(st.tuples(state, digit).map(list), max_size=4)),
    }


@given(machines())
def test_random_machines_count_their_words(table):
    found = analyse(table, 70)
    assert list(found.terms[:7]) == [count_words(table, length) for length in range(7)]
    assert recur(found.terms[: found.recurrence_order], found.signature, 70) == list(found.terms)


def test_random_machines_verify(tmp_path):
    files = []

    @given(st.lists(machines(), min_size=4, max_size=4))
    def collect(tables):
        files.extend(machine_file(tmp_path, f"{len(files)}.toml", **table) for table in tables)

    collect()
    succeed("compute", *(f"--machine={file}" for file in files))
    for file in files:
        file.unlink()
    assert cli("verify", "--json").json()["checked"]["rows of sequences"] > 30


def cycle(*weights):
    """State i reads weights[i] digits and moves on to the next."""
    size = len(weights)
    steps = [[state, digit] for state, digit in product(range(size), repeat=2) if state != digit]
    return {
        "next": [[(s + 1) % size] * size for s in range(size)],
        "weights": list(weights),
        "forbid_steps": steps,
    }


@pytest.mark.parametrize(
    ("table", "terms", "signature", "status", "growth"),
    [
        ({"next": [[0, 0, 0]]}, (1, 3, 9, 27), (3,), "geometric", 3),
        ({"next": [[0]], "forbid_steps": [[0, 0]]}, (1, 0, 0, 0), (0,), "geometric", 0),
        ({"next": [[1], [2], [2]], "forbid_states": [2]}, (1, 1, 0, 0), (0, 0), "none", 0),
        # Fibonacci, with a negative eigenvalue.
        (
            {"next": [[0, 1], [0, 1]], "forbid_steps": [[1, 1]]},
            (1, 2, 3, 5),
            (1, 1),
            "none",
            1.61803398874989,
        ),
        # The numerator's degree reaches the denominator's.
        ({"next": [[1] * 3] * 2, "forbid_steps": [[1, 0]]}, (1, 3, 6, 12), (2, 0), "none", 2),
        # The eigenvalue 2 belongs to a state that is never reached.
        ({"next": [[0, 0], [1, 1]], "forbid_steps": [[0, 1]]}, (1, 1, 1, 1), (1,), "geometric", 1),
        (cycle(1, 4), (1, 1, 4, 4), (0, 4), "none", 2),
        (cycle(1, 1, 8), (1, 1, 1, 8), (0, 0, 8), "none", 2),
        (
            {"next": [[0, 1], [1, 2], [2, 3], [3, 3]], "forbid_states": [3]},
            (1, 2, 4, 7),
            (3, -3, 1),
            "none",
            1,
        ),
    ],
)
def test_what_addition_never_does(table, terms, signature, status, growth):
    found = analyse(table, 4)
    assert (found.terms, found.signature, found.chebyshev, found.growth) == (
        terms,
        signature,
        status,
        growth,
    )


def test_a_periodic_sequence_has_a_constant_for_each_residue():
    found = analyse(cycle(1, 1, 8)).details
    assert (found["period"], list(map(Fraction, found["constants"]))) == (
        3,
        [1, Fraction(1, 2), Fraction(1, 4)],
    )
    # Eigenvalues ±2, of which the sequence sees only one.
    assert analyse(cycle(2, 2)).details["period"] == 1


def test_a_triple_root_has_its_power_of_the_length():
    found = analyse({"next": [[0, 1], [1, 2], [2, 3], [3, 3]], "forbid_states": [3]}).details
    assert (found["multiplicity"], found["constants"]) == (3, ["0.500000000000000"])


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ("system_a", "gpk-1-1-1"),
        ("system_b", "gpk-2-1-1"),
        ("system_c", "gpk-1-2-1"),
        ("system_d", "gpk-1-3-2"),
        ("tripling", "mul-k3-n2-f2"),
    ],
)
def test_a_machine_that_spells_out_a_system_gets_its_classes(name, label):
    ours, built_in = analyse(EXAMPLES / f"{name}.toml"), analyse(label)
    for key in ("terms", "sequence_id", "shadow_class", "chain_class"):
        assert getattr(ours, key) == getattr(built_in, key)


def no_two_in_a_row(carries):
    return not any(a and b for a, b in pairwise(carries))


def test_the_balanced_ternary_example_adds_real_numbers():
    def low_part(x, place):
        return (x + 3**place // 2) % 3**place - 3**place // 2

    def carries(x, y):
        return [low_part(x, p) + low_part(y, p) != low_part(x + y, p) for p in (1, 2, 3)]

    counted = sum(no_two_in_a_row(carries(x, y)) for x, y in product(range(-13, 14), repeat=2))
    assert analyse(EXAMPLES / "balanced_ternary.toml").terms[3] == counted


def test_the_subtraction_example_subtracts_real_numbers():
    pairs = product(range(100), repeat=2)
    counted = sum(no_two_in_a_row([x % 10 < y % 10, x < y]) for x, y in pairs)
    assert analyse(EXAMPLES / "subtraction.toml").terms[2] == counted


def test_the_grid_example(tmp_path):
    succeed("compute", "--grid", EXAMPLES / "grid.toml")
    counts = dict(sql(tmp_path / "out", "SELECT family, count(*) FROM catalog GROUP BY 1"))
    assert counts == {"add": (3 + 7) * 3, "mul": 3, "gpk": 1, "machine": 2}


def test_scaled_weights_are_reported():
    assert "scaled by 6 to the smallest whole numbers" in succeed(
        "show", EXAMPLES / "system_d.toml"
    )
    assert analyse({"next": [[0, 0]], "weights": ["2/3", "4/3"]}).terms[1] == 3
    assert analyse({"next": [[0, 0]], "weights": [2, 4]}).terms[1] == 6


def test_the_label_derives_from_the_machine_and_a_second_name_is_kept(tmp_path):
    table = tomllib.loads((EXAMPLES / "tripling.toml").read_text())
    twin = machine_file(tmp_path, **table | {"name": "Twin", "weights": [1, 1]})
    succeed("compute", "--machine", EXAMPLES / "tripling.toml")
    assert "Added 0 systems" in succeed("compute", "--machine", twin)
    shown = cli("show", analyse(twin).label, "--json").json()
    assert shown["names"] == ["Tripling in base 2 / Twin"]
    assert analyse(table | {"forbid_states": [1]}).label != shown["label"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_encodings_and_line_ends_change_nothing(tmp_path, encoding):
    text = (EXAMPLES / "tripling.toml").read_text()
    (tmp_path / "m.toml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert succeed("show", "m.toml") == succeed("show", EXAMPLES / "tripling.toml")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"next": [[0, 1], [0]]}, "next: row 1 has 1 entries"),
        ({"next": [[0, 2], [0, 0]]}, "next[0][1]: '2' is not a state in 0..1"),
        ({"next": [[0, True], [0, 0]]}, "next[0][1]"),
        ({"next": []}, "next: the number of states"),
        ({"next": [[]]}, "next: the number of digits"),
        ({"next": [0, 1]}, "next[0]: expected a list"),
        ({"next": [[0]] * 65}, "between 1 and 64"),
        ({"next": [[0] * 4097]}, "between 1 and 4,096"),
        ({"weights": [1, -1]}, "weights: -1 is negative"),
        ({"weights": [1]}, "weights: 1 are given"),
        ({"weights": [0, 0]}, "weights: all are zero"),
        ({"weights": [0.5, 0.5]}, "weights: 0.5 is a float"),
        ({"weights": ["1/0", 1]}, "weights: '1/0'"),
        ({"weights": [10**18, 1]}, "weights: as whole numbers"),
        ({"forbid_state": [1]}, "did you mean forbid_states?"),
        ({"forbid_states": [0]}, "forbid_states: 0 is the start"),
        ({"forbid_states": [2]}, "forbid_states: '2'"),
        ({"forbid_steps": [1, 0]}, "forbid_steps: '1' is not a pair"),
        ({"forbid_steps": [[1, 2]]}, "forbid_steps: '2' is not a digit"),
        ({"name": 3}, "name: expected text"),
        ({"name": "x" * 201}, "name: longer"),
        ({"name": "\x1b[2J"}, "name: holds a control character"),
    ],
)
def test_a_bad_machine_names_the_key(tmp_path, keys, message):
    path = machine_file(tmp_path, **{"next": [[0, 1], [0, 1]]} | keys)
    assert message in cli("compute", "--machine", path).refusal()
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    "pasted",
    [
        "```toml\n{}```\n".format,
        lambda text: text.replace(" = ", "\u00a0=\u202f").replace("next", "\u200bnext"),
        lambda text: text.replace('"A', "“A").replace('B"', "B”"),
    ],
    ids=["fence", "spaces", "quotes"],
)
def test_a_file_pasted_from_a_page(tmp_path, pasted):
    text = 'name = "A\u200dB"\nnext = [[0, 1], [0, 1]]\nforbid_steps = [[1, 1]]\n'
    (tmp_path / "m.toml").write_text(pasted(text), "utf-8")
    found = analyse(tmp_path / "m.toml", 5)
    assert (found.terms, found.details["names"]) == ((1, 2, 3, 5, 8), ["A\u200dB"])


def test_crowded_eigenvalues_do_not_hold_up_the_site(tmp_path):
    edges = {(s, s): 10**17 for s in range(29)} | {(s, (s + 1) % 30): 1 for s in range(30)}
    succeed("build", "--machine", machine_file(tmp_path, **graph_machine(edges)))
    (page,) = (tmp_path / "out" / "site" / "sequence").iterdir()
    assert "Not listed, as parting them" in page.read_text("utf-8")
