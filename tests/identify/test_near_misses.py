"""Terms of which one is mistyped, or the last have overflowed."""

import pytest
from support import cli, commas, recur, succeed

FIBONACCI = recur([1, 3], [3, -1], 300)


def found(terms, folder=None):
    return cli("identify", commas(terms), "--json", *(["--out", folder] if folder else [])).json()


def spoilt(terms, position):
    return [term + 7 * (i == position) for i, term in enumerate(terms)]


@pytest.mark.parametrize("position", range(8))
@pytest.mark.parametrize(
    ("label", "signature"), [("gpk-1-1-1", [3, -1]), ("gpk-1-12-87", [100, -12])]
)
def test_one_wrong_term_anywhere(small, label, signature, position):
    terms = recur([1, signature[0]], signature, 8)
    result = found(spoilt(terms, position), small)
    miss = result["near_misses"][0]
    assert (result["matches"], label in miss["labels"]) == ([], True)
    assert [miss[key] for key in ("terms_agreed", "position", "given", "expected")] == [
        7,
        position,
        str(terms[position] + 7),
        str(terms[position]),
    ]


@pytest.mark.parametrize(
    ("terms", "position", "shift", "factor"),
    [
        (spoilt(FIBONACCI, 280), 280, 0, "1"),
        (spoilt([0, *FIBONACCI[:9]], 5), 5, 1, "1"),
        (spoilt([5 * term for term in FIBONACCI[20:34]], 1), 1, -20, "5"),
    ],
)
def test_late_shifted_and_scaled_with_no_catalogue(terms, position, shift, factor):
    (miss,) = found(terms)["near_misses"]
    assert (miss["labels"], miss["position"], miss["shift"], miss["factor"]) == (
        ["gpk-1-1-1"],
        position,
        shift,
        factor,
    )


@pytest.mark.parametrize(
    ("spoil", "agreed", "cause"),
    [
        (lambda a: (a + 2**63) % 2**64 - 2**63, 46, "overflow"),
        (lambda a: int(float(a)), 39, "float's rounding"),
    ],
)
def test_the_cause_is_named_and_no_advice_misleads(spoil, agreed, cause):
    text = succeed("identify", commas(map(spoil, FIBONACCI[:100])))
    assert (
        f"the first {agreed} terms are gpk-1-1-1; term {agreed + 1} should be {FIBONACCI[agreed]}"
        in text
    )
    assert (cause in text, "Too few" in text) == (True, False)


@pytest.mark.parametrize("terms", [FIBONACCI[:9], [2, 3, 5, 7, 11, 13, 17, 19], [1, 3, 9, 20]])
def test_what_matches_or_is_far_off_has_none(small, terms):
    assert found(terms, small)["near_misses"] == []
