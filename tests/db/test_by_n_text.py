"""The programs and the OEIS's format of sequences by n, against direct counts."""

import ast
import shutil
import subprocess
import sys
from functools import cache
from itertools import chain, combinations, islice
from math import comb

import pytest

from cascadefree.db.formats.by_n_text import internal_format_by_n, programs_by_n
from cascadefree.db.formats.oeis_text import in_ascii
from cascadefree.db.formats.template_files import template_source
from cascadefree.pipeline.analysis.by_n import QuestionByN, analyse_one_by_n
from cascadefree.pipeline.questions.parser import parse_question


def carries(x, y, base):
    def digit_sum(n):
        return n and n % base + digit_sum(n // base)

    return (digit_sum(x) + digit_sum(y) - digit_sum(x + y)) // (base - 1)


def direct_counts():
    first = range(20)
    for base in (2, 3, 5, 10):
        rows = [[carries(x, n - x, base) for x in range(n + 1)] for n in first]
        for sign, compared in (("=", rows), ("<", [list(chain(*rows[:n])) for n in first])):
            asked = f"x + y in base {base} where x + y {sign} n"
            yield f"carries of {asked}", [sum(row) for row in compared]
            for wanted in range(3):
                yield f"{asked}, carries = {wanted}", [row.count(wanted) for row in compared]
        yield f"carries of n + (2n) in base {base}", [carries(n, 2 * n, base) for n in first]
        free = (n for n in range(10**4) if not carries(n, 2 * n, base))
        yield f"n + (2n) in base {base} where no carry", list(islice(free, 20))
    # Lists that are sparse, start late and end.
    yield "n + (n + 1) in base 2 where no carry", [2**k - 1 for k in first]
    late = sorted(sum(2**k for k in ones) for ones in combinations(range(31), 30))
    yield "n + n in base 2 where carries = 30", late[:20]
    yield "n + n in base 10 where no carry, n < 12", [0, 1, 2, 3, 4, 10, 11]


@cache
def entry(question):
    return analyse_one_by_n(QuestionByN.of(parse_question(question)))


@pytest.mark.parametrize(
    ("language", "runner"), [("Python", [sys.executable]), ("PARI/GP", ["gp", "-q", "-f"])]
)
def test_programs_print_what_is_counted(language, runner):
    if not shutil.which(runner[0]):
        pytest.skip(f"{language} is not installed")
    expected = dict(direct_counts())
    steps = [step for question in expected for step in entry(question).rules.steps]
    assert any(c.denominator > 1 for step in steps for c in step.coefficients)
    code = "".join(programs_by_n(entry(question))[language] + "\n" for question in expected)
    printed = subprocess.check_output(runner, input=code, text=True, timeout=60).splitlines()
    # As text, so that a float would show.
    assert printed == list(map(str, expected.values()))


def lines_of(question):
    text, lines = internal_format_by_n(entry(question), "A999999"), {}
    assert text.isascii()
    for line in text.splitlines():
        lines.setdefault(line[1], []).append(line[len("%S A999999 ") :])
    data = "".join(line for tag in "STU" for line in lines.get(tag, []))
    return lines, list(ast.literal_eval(data))


def test_terms_in_the_internal_format():
    lines, data = lines_of("x + y in base 2 where x + y = n, no carry")
    assert data[:60] == [sum(comb(n, k) % 2 for k in range(n + 1)) for n in range(60)]
    assert lines["F"] == ["a(0) = 1, and for n >= 0:", "a(2*n) = a(n).", "a(2*n+1) = 2*a(n)."]
    assert (lines["K"], lines["O"]) == (["nonn,base,easy"], ["0,2"])
    assert "2^2 divides" in lines_of("x + y in base 2 where x + y = n, carries >= 2")[0]["C"][0]


def test_a_list_in_the_internal_format():
    lines, data = lines_of("n + (2n) in base 2 where no carry")
    assert data[:50] == [n for n in range(600) if not n & 2 * n][:50]
    assert lines["N"] == [
        "Numbers k such that the addition k + (2k) in base 2 is one with no carry."
    ]
    assert lines["O"] == ["1,3"]
    assert not any("a(" in line for line in lines["F"] + lines["o"])
    lines, data = lines_of("n + n in base 10 where no carry, n < 12")
    assert (data, lines["K"]) == ([0, 1, 2, 3, 4, 10, 11], ["nonn,base,easy,fini,full"])


def test_every_classical_meaning_can_be_written_in_ascii():
    assert in_ascii(template_source("meanings_by_n.toml")).isascii()
