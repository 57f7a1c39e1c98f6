"""The browser's rules, held to counts that use none."""

from math import comb

import pytest
from support import ROOT, cli

RUN = """([source, rules, list]) => {
    const cascadefree = {};
    new Function("cascadefree", source)(cascadefree);
    const { terms, holdsFor } = cascadefree.rules;
    return (list ? [...holdsFor(rules).take(20)] : terms(rules, 90)).map(String);
}"""


def run(page, rules, *, as_list=False):
    source = (ROOT / "site/static/rules.js").read_text("utf-8")
    return list(map(int, page.evaluate(RUN, [source, rules, as_list])))


def rules_of(question):
    return cli("count", question, "--json").json()["rules"]


@pytest.mark.parametrize("prime", [2, 3, 5])
def test_terms(page, prime):
    rules = rules_of(f"x + y in base {prime} where x + y = n, carries >= 2")
    divided = [sum(comb(n, k) % prime**2 == 0 for k in range(n + 1)) for n in range(90)]
    assert run(page, rules) == divided


def test_coefficients_may_be_fractions(page):
    # a(n) = n + 2, in the basis a(n), a(2n).
    basis = [{"modulus": m, "residue": "0", "first": "2"} for m in "12"]
    rows = [("2", "1", ["1", "1/2"]), ("4", "0", ["-2", "3"]), ("4", "2", ["0", "2"])]
    steps = [{"modulus": m, "residue": r, "coefficients": row} for m, r, row in rows]
    assert run(page, {"base": "2", "basis": basis, "steps": steps}) == list(range(2, 92))


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("n + (2n) in base 2 where no carry", [n for n in range(99) if not n & 2 * n][:20]),
        ("n + (n + 1) in base 2 where no carry", [2**k - 1 for k in range(20)]),
        ("n + 5 in base 10 where no carry, n < 12", [0, 1, 2, 3, 4, 10, 11]),
    ],
)
def test_lists_of_n(page, question, expected):
    assert run(page, rules_of(question), as_list=True) == expected
