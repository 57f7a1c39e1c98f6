"""Formulas as MathML."""

from xml.etree import ElementTree

import pytest

from cascadefree.site.pages.mathml import mathml


@pytest.mark.parametrize(
    ("formula", "reading"),
    [
        ("1 - (2 + x)", "1−(2+x)"),
        ("2*3^L", "2·3L"),
        ("(-1)^L*(N + 1)^2", "(−1)L(N+1)2"),
        ("a(L) = 10*a(L - 1) - 20*a(L - 2)", "a(L)=10a(L−1)−20a(L−2)"),
        (f"({'9' * 5000} + z)^2", f"({'9' * 5000}+z)2"),
    ],
    ids=range(5),
)
def test_formulas_keep_their_brackets_and_digits(formula, reading):
    assert (
        "".join(
            ElementTree.fromstring(f"<p>{str(mathml(formula)).replace('<wbr>', '')}</p>").itertext()
        )
        == reading
    )
