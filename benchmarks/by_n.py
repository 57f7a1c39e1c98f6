"""Sequences by n beside another release, and beside Sage's RegularSequenceRing if it is there.

    python benchmarks/by_n.py [--release CASCADEFREE] [--sage PYTHON]

Sage is in the packages passagemath-combinat and passagemath-modules. It is handed our matrices, so
its times leave out finding the rules, which ours include. Neither includes starting up.
"""

import json
import subprocess
import sys
import time
from argparse import ArgumentParser

from measure import CASCADEFREE, measure

from cascadefree.db.model.rules import Rules
from cascadefree.pipeline.api import count

QUESTIONS = {
    "Gould": "x + y in base 2 where x + y = n, no carry",
    "Stern": "x + y in base 2 where x + 2y = n - 1, no carry",
    "Pascal mod 7": "x + y in base 7 where x + y < n, no carry",
}
TERMS, HUGE = 100_000, 10**1000
IN_SAGE = f"""
import json, sys, time
import passagemath_combinat, passagemath_modules
from sage.combinat.regular_sequence import RegularSequenceRing
from sage.matrix.constructor import matrix
from sage.modules.free_module_element import vector
from sage.rings.rational_field import QQ

matrices, start = json.load(sys.stdin)
left = vector(QQ, [1] + [0] * (len(start) - 1))
sequence = RegularSequenceRing(len(matrices), QQ)(
    [matrix(QQ, [list(map(QQ, row)) for row in rows]) for rows in matrices], left, vector(QQ, start)
)
times = [time.perf_counter()]
total = sum(sequence[n] for n in range({TERMS}))
times.append(time.perf_counter())
value = sequence[10**1000]
times.append(time.perf_counter())
print(json.dumps([times[1] - times[0], times[2] - times[1], str(total), str(value)]))
"""


def beside_sage(python: str, name: str, question: str) -> None:
    started = time.perf_counter()
    answer = count(question, TERMS)
    middle = time.perf_counter()
    value = count(question, at=HUGE).count
    ours = middle - started, time.perf_counter() - middle
    rules = Rules.from_json(answer.rules or {})
    matrices = [[list(map(str, row)) for row in each.tolist()] for each in rules.matrices]
    given = json.dumps([matrices, [each.first for each in rules.basis]])
    run = subprocess.run([python, "-c", IN_SAGE], input=given, capture_output=True, text=True)
    if run.returncode:
        print(f"{name}: {ours[0]:.3f} s and {ours[1]:.3f} s; Sage is not installed")
        return
    *theirs, total, their_value = json.loads(run.stdout)
    if (total, their_value) != (str(sum(answer.terms or ())), str(value)):
        sys.exit(f"{name}: Sage has other terms")
    for work, our, their in zip((f"{TERMS:,} terms", "n = 10^1000"), ours, theirs, strict=True):
        print(f"{name}, {work}: {our:.3f} s, Sage {their:.3f} s, {their / our:.1f}× as fast")


if __name__ == "__main__":
    parser = ArgumentParser()
    parser.add_argument("--release", help="the command of another release")
    parser.add_argument("--sage", default=sys.executable, help="a Python that has Sage")
    options = parser.parse_args()
    for name, question in QUESTIONS.items():
        beside_sage(options.sage, name, question)
    if options.release:
        arguments = "count", QUESTIONS["Gould"], "--terms", TERMS, "--bfile"
        now, then = (measure(each, *arguments).seconds for each in (CASCADEFREE, options.release))
        print(f"Gould's b-file, with start-up: {now:.1f} s against {then:.1f} s, {then / now:.0f}×")
