"""The Python interface, as a notebook uses it."""

from fractions import Fraction

import numpy
import pytest
import sympy

from cascadefree.pipeline.api import InputError, analyse, compare, identify, open_catalog


@pytest.fixture
def catalog(small):
    return open_catalog(small)


@pytest.mark.parametrize("spelling", ["GPK-1-1-1", " add-k4-n2-f3.2 ", "add-k04-n2-f3"])
def test_a_stored_label_is_found_however_it_is_spelt(catalog, spelling):
    assert catalog.system(spelling) == analyse(spelling)


def test_a_machine_may_come_in_tuples_sets_and_fractions():
    lists = {"next": [[0, 1], [0, 1]], "forbid_steps": [[1, 1]], "weights": [1, 2]}
    thirds = (Fraction(1, 3), Fraction(2, 3))
    assert analyse(
        {"next": (range(2), (0, 1)), "forbid_steps": {(1, 1)}, "weights": thirds}
    ) == analyse(lists)
    with pytest.raises(InputError, match="weights"):
        analyse(lists | {"weights": [1, 10**5000]})


def test_limits_of_a_search(catalog):
    assert [len(catalog.search("1,3,8|1,4,14", limit)) for limit in (None, 1, 0)] == [2, 1, 0]
    with pytest.raises(InputError, match="limit"):
        catalog.search("k:3", limit=-1)


def test_parameters_of_a_query(catalog):
    named = "SELECT gen FROM catalog WHERE label = :label"
    assert catalog.sql(named, label="gpk-2-1-1") == [{"gen": 2}]
    assert catalog.sql(named, {"label": "gpk-2-1-1"}) == [{"gen": 2}]
    assert (
        catalog.sql("SELECT ? - ? AS d", [5, 3])
        == catalog.sql("SELECT ? - ? AS d", 5, 3)
        == [{"d": 2}]
    )


@pytest.mark.parametrize(
    ("query", "parameters", "message"),
    [
        ("SELECT a.k, b.k FROM catalog a, top_carry b", (), "2 columns named 'k'"),
        ("SELECT ?", (2**63,), "pass it as text"),
        ("SELECT ?", (object(),), "the query failed"),
        ("SELECT ?", (), "the query failed"),
        ("SELECT 1; SELECT 2", (), "the query failed"),
    ],
)
def test_a_bad_query_is_an_input_error(catalog, query, parameters, message):
    with pytest.raises(InputError, match=message):
        catalog.sql(query, *parameters)


def test_long_terms_do_not_break_repr():
    assert "terms=(1, 3, 8), signature=(3, -1)" in repr(analyse("gpk-1-1-1", 3))
    assert "<5,392 digits: 100000000000…>)" in repr(analyse("gpk-0-0-1000000000", 600))


TERMS = [1, 8, 60, 440, 3200]


@pytest.mark.parametrize(
    "kind",
    [
        list,
        iter,
        numpy.array,
        sympy.Matrix,
        sympy.sympify,
        str,
        lambda terms: numpy.array(terms, float),
    ],
)
def test_terms_of_every_kind(catalog, kind):
    found = identify(kind(TERMS), catalog)
    assert (found.signature, found.matches[0].a_numbers) == ([10, -20], ["A093132"])
    assert catalog.search(kind(TERMS))[0].systems[0].label == "add-k3-n2-f2"


@pytest.mark.parametrize(
    "terms",
    [
        [1, 2.5],
        [1, 2.0**53],
        numpy.array([1, 2**24], "float32"),
        [sympy.Symbol("x")],
        [True],
        [],
        {1, 2},
        7,
        [[1, 2]],
    ],
)
def test_what_is_no_list_of_whole_numbers(terms):
    with pytest.raises(InputError):
        identify(terms)


def test_a_near_miss_and_a_formula():
    assert identify([1, 3, 8, 21, 55, 145]).near_misses[0].expected == 144
    assert identify("1/(1 - 3x + x^2)").matches[0].labels == ["gpk-1-1-1"]


def test_a_system_can_be_compared_shown_and_expanded():
    table = {"name": "<b>", "next": [[0, 1], [0, 1]], "forbid_steps": [[1, 1]]}
    system = analyse(table)
    assert compare(system, "mul-k3-n2-f2").same_sequence
    z = sympy.Symbol("z")
    assert system.generating_function() == (1 + z) / (1 - z - z**2)
    assert ("<mfrac" in system._repr_html_(), "&lt;b&gt;" in system._repr_html_()) == (True, True)
