"""A formula in place of terms. tests/search_cases.toml has the spellings and the refusals."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import cli, succeed

from cascadefree.db.model.errors import InputError
from cascadefree.pipeline.readers.rewording import reworded


@pytest.mark.parametrize(
    "text",
    [
        "1/(1 - 100x + 12x^2)",
        r"\frac{z}{1-100z+12z^2}",
        "In[1]:= LinearRecurrence[{100, -12}, {1, 100, 9988, 997600, 99640144}, 9]",
        "a(n) = 100*a(n-1) - 12*a(n-2)\na(0) = 1\na(1) = 100",
        "? Vec(1/(1-100*x+12*x^2) + O(x^9))",
        "signature (100, -12)",
    ],
)
def test_a_formula_finds_a_system_that_is_not_stored(text):
    result = cli("identify", text, "--json").json()
    assert result["formula"]
    assert (result["matches"][0]["labels"][0], result["matches"][0]["stored"]) == (
        "gpk-1-12-87",
        False,
    )


def test_a_recurrence_with_no_first_terms_gives_every_sequence_that_has_it(small):
    matches = cli("identify", "a(n) = 10a(n-1) - 20a(n-2)", "--json", "--out", small).json()[
        "matches"
    ]
    assert [match["labels"][0] for match in matches] == ["add-k3-n2-f2", "gpk-4-5-1"]


def test_printed_terms_count_before_the_formula_that_was_typed():
    text = succeed(
        "identify", "? Vec(1/(1-3*x+x^2)+O(x^9))\n%1 = [1, 3, 8, 21, 55, 144, 377, 987, 2584]"
    )
    assert text.startswith("Read 9 terms: 1, 3, 8, 21, 55, 144, …, 2584\n")


def test_a_formula_is_never_run(tmp_path):
    assert "cannot have" in cli("identify", "1/(1-x*open('made','w').write('x'))").refusal()
    assert not list(tmp_path.iterdir())


PIECES = "1 2 0 99999 x z ( ) ^ - + * / frac = , a(n) a(n-1) a(0) signature { } k F".split()
PIECES += ["oeis.org/", "gpk-1-1-1", ":", "."]


@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=12), min_size=20, max_size=20))
def test_any_text_is_reworded_or_refused(texts):
    for pieces in texts:
        try:
            found = reworded("".join(pieces))
            assert found is None or found.query
        except InputError as error:
            assert "\n" not in str(error)
