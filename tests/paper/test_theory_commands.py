"""The paper's objects and statements, against the values printed in it."""

from fractions import Fraction
from functools import cache
from itertools import accumulate, product

import pytest
import sympy
from support import cli, commas, sql, succeed


def spectrum(k, *options):
    return cli("spectrum", k, "--json", *options).json()


@pytest.mark.parametrize("row", [[1, 4, 1], [1, 11, 11, 1], [1, 26, 66, 26, 1]])
def test_table_1(row):
    found = spectrum(len(row))
    assert [Fraction(p) * sum(row) for p in found["stationary"]] == row
    assert found["reversible"] == (len(row) == 3)


def test_table_2():
    found = spectrum(5)
    assert [commas(120 * Fraction(x) for x in u) for u in found["u"]] == [
        "1,26,66,26,1",
        "10,100,0,-100,-10",
        "35,70,-210,70,35",
        "50,-100,0,100,-50",
        "24,-96,144,-96,24",
    ]
    assert list(map(commas, found["v"][1:])) == [
        "1,1/2,0,-1/2,-1",
        "1,1/7,-1/7,1/7,1",
        "1,-1/10,0,1/10,-1",
        "1,-1/4,1/6,-1/4,1",
    ]
    assert list(map(commas, found["q"])) == [
        "1",
        "1,-1",
        "1,-10/7,1",
        "1,-7/5,7/5,-1",
        "1,-1,1,-1,1",
    ]
    assert found["weights"] == ["1/120", "1/12", "7/24", "5/12", "1/5"]


def test_modes_past_the_papers_closed_forms():
    assert [137 * Fraction(c) for c in spectrum(6)["q"][4]] == [137, -202, 222, -202, 137]
    found = spectrum(64)
    for i, j in ((40, 40), (40, 7), (63, 63)):
        pairs = zip(found["u"][i], found["v"][j], strict=True)
        assert sum(Fraction(a) * Fraction(b) for a, b in pairs) == (i == j)


def test_latex():
    lines = succeed("spectrum", 5, "--latex").splitlines()
    assert r"$2$ & $N^{-2}$ & $\frac{7}{24}$ & $(35, 70, -210, 70, 35)$ \\" in lines
    assert lines.count(r"\begin{tabular}{cll}") + lines.count(r"\begin{tabular}{cccl}") == 2
    assert r"\frac{1 - N z}" in succeed("formula", 3, "top", "--latex")


def test_question_7_1_from_the_spectrum_alone():
    top = spectrum(4, "--base", 2)["top_carry"]
    assert (top["stirling_lagrange"], top["determinant"]) == (["1", "-25", "165", "-280"], "280")
    roots = sympy.Poly([1, -25, 165, -280], sympy.Symbol("x")).real_roots()[::-1]
    assert top["eigenvalues"] == [str(root.evalf(15)) for root in roots]
    assert top["interlaces"]


def test_three_summands_in_every_base():
    found = cli("formula", 3, 2, "--json").json()
    expected = ["1", "-N*(5*N^2+3*N+4)/6", "N^3*(N+1)*(2*N+1)/6"]
    assert [
        sympy.sympify(f"{a} - ({b})", {"N": sympy.Symbol("N")}).expand()
        for a, b in zip(found["charpoly"], expected, strict=True)
    ] == [0] * 3
    assert found["gf_numerator"] == ["1", "-N"]


def test_formulas_agree_with_the_numbers_in_every_stored_base(default):
    rows = sql(
        default,
        "SELECT n, f.charpoly, f.gf_numerator, f.gf_denominator, f.recurrence_order, order_drops, "
        "c.charpoly, c.terms, c.recurrence_order FROM base_formulas AS f "
        "JOIN catalog AS c USING (k, forbidden) WHERE family = 'add' ORDER BY k, forbidden",
    )
    assert len(rows) == 247 * 15
    compiled = cache(lambda text: compile(text.replace("^", "**"), "formula", "eval"))
    for base, *columns, generic, drops, charpoly, terms, order in rows:
        values, top, bottom = (
            [eval(compiled(c), {"N": Fraction(base)}) for c in text.split(",")] for text in columns
        )
        assert commas(values) == charpoly
        a = list(map(int, terms.split(",")))
        series = [sum(q * a[n - i] for i, q in enumerate(bottom[: n + 1])) for n in range(16)]
        assert series == top + [0] * (16 - len(top))
        assert order < generic if str(base) in (drops or "").split(",") else order == generic
    assert sql(
        default, "SELECT order_drops FROM base_formulas WHERE k = 4 AND forbidden = '2'"
    ) == [("2",)]


def test_figure_2(default):
    gaps = {5: [5], 6: [7], 7: [7, 11], 8: [11, 13, 14], 12: [13, 17, 19]}
    gaps |= dict.fromkeys((9, 10, 11), [11, 13, 17, 19])  # noqa: RUF024
    for n in range(2, 13):
        points = [point for point in cli("moduli", n, "--json").json() if point["d"] <= 21]
        assert [point["d"] for point in points if not point["labels"]] == gaps.get(n, [])
        stored = sql(default, "SELECT d, sigma, label FROM moduli WHERE n = ? AND d <= 21", n)
        assert set(stored) == {(p["d"], p["sigma"], label) for p in points for label in p["labels"]}


@pytest.mark.parametrize(
    ("label", "values", "limit", "regime"),
    [
        ("gpk-1-1-1", ["2/3", "50/63", "394/459", "5146/5751"], "1", "Poisson"),
        ("gpk-2-1-1", ["1/2", "13/24", "53/96"], "5/9", "under-dispersed"),
        ("gpk-1-2-1", ["3/4"], "3/2", "over-dispersed"),
        ("gpk-0-3-2", None, None, "undefined"),
    ],
)
def test_dispersion(label, values, limit, regime):
    found = cli("dispersion", label, "--length", len(values or "1"), "--json").json()
    assert found == {"label": label, "first_values": values, "limit_value": limit, "regime": regime}


def test_dispersion_against_every_word():
    step = {"G": lambda _: 1, "P": lambda carry: carry, "K": lambda _: 0}
    words = product("GGPPPK", repeat=5)
    carries = [sum(accumulate(word, lambda c, digit: step[digit](c), initial=0)) for word in words]
    mean = Fraction(sum(carries), len(carries))
    variance = sum((count - mean) ** 2 for count in carries) / len(carries)
    assert cli("dispersion", "gpk-2-3-1", "--json").json()["first_values"][4] == str(
        variance / mean
    )


def test_the_scaling_law_holds_in_odd_bases(default):
    assert sql(default, "SELECT base, holds FROM scaling_law") == [(p, p % 2) for p in range(2, 17)]
    assert [row["holds"] for row in cli("scaling", "9,10", "--json").json()] == [True, False]
