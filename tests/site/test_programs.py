"""The programs on entries' pages."""

import ast
import html
import re
import shutil
import subprocess
import sys

import pytest
import sympy
from support import commas, sql


def programs(small, language):
    """Each entry's program as it stands on its page, with the terms that it should print."""
    for key, terms in sql(small, "SELECT sequence_id, terms FROM sequences"):
        page = (small / "site" / "sequence" / f"{key}.html").read_text("utf-8")
        yield (
            html.unescape(re.search(f'"{language} program"[^>]*>(.*?)</pre>', page, re.S)[1]),
            terms,
        )


@pytest.mark.parametrize(
    ("language", "runner"), [("Python", [sys.executable]), ("PARI/GP", ["gp", "-q", "-f"])]
)
def test_printed_programs_run(small, language, runner):
    if not shutil.which(runner[0]):
        pytest.skip(f"{language} is not installed")
    code, terms = zip(*programs(small, language), strict=True)
    printed = subprocess.check_output(runner, input="\n".join(code) + "\n", text=True)
    assert [commas(ast.literal_eval(line)) for line in printed.splitlines()] == list(terms)


@pytest.mark.parametrize(
    ("language", "pattern"),
    [
        ("Mathematica", r"Series\[(.*), \{x"),
        ("Maple", r"series\((.*), x, 20"),
        ("Sage", r"R\((.*)\)\.padded"),
    ],
)
def test_programs_that_cannot_be_run_expand_the_right_fraction(small, language, pattern):
    x = sympy.Symbol("x")
    for code, terms in list(programs(small, language))[::5]:
        top, bottom = sympy.fraction(sympy.sympify(re.search(pattern, code)[1]))
        series = sympy.Poly(list(map(int, terms.split(",")))[::-1], x)
        assert (series * sympy.Poly(bottom, x) - sympy.Poly(top, x)).rem(sympy.Poly(x**20)).is_zero
