"""What tests share: running commands, and counts that use no matrix."""

import contextlib
import io
import json
import re
import shutil
import sqlite3
import sys
import time
from fractions import Fraction
from itertools import product
from math import prod
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

import psutil

from cascadefree.pipeline.cli.main import run

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
COMMAND = str(Path(sys.executable).with_name("cascadefree"))
HOSTILE_NAME = '=1+1 <script>window.hacked=1</script> "it\'s"; {{ 7*7 }} --'


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)

    def refusal(self):
        """The message, having checked that bad input was refused in one line."""
        assert (self.status, self.out, self.err.count("\n")) == (2, "", 1), self
        return self.err


def cli(*arguments, stdin=b""):
    """Run the real entry point in this process."""
    out, err = io.StringIO(), io.StringIO()
    digits = sys.get_int_max_str_digits()
    with (
        patch("sys.argv", ["cascadefree", *map(str, arguments)]),
        patch("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin))),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
    ):
        try:
            run()
        except SystemExit as exit_:
            return Outcome(exit_.code or 0, out.getvalue(), err.getvalue())
        finally:
            sys.set_int_max_str_digits(digits)


def succeed(*arguments, **options):
    outcome = cli(*arguments, **options)
    assert outcome.status == 0, outcome
    return outcome.out


def sql(folder, query, *parameters):
    with (
        contextlib.closing(sqlite3.connect(folder / "cascadefree.sqlite")) as connection,
        connection,
    ):
        return connection.execute(query, parameters).fetchall()


def verify_spoilt_question(sound, folder, question, table, change, rows):
    """A question's label, and what `verify` says of a copy in which its rows were changed."""
    shutil.copy(sound / "cascadefree.sqlite", folder)
    ((label,),) = sql(folder, "SELECT label FROM questions WHERE question = ?", question)
    sql(folder, f"UPDATE {table} SET {change} WHERE operation = ? AND {rows}", label)
    return label, cli("verify", "--out", folder)


def content(folder):
    """Every row of every table, in no particular order."""
    tables = sql(folder, "SELECT name FROM sqlite_master WHERE type = 'table'")
    return {name: set(sql(folder, f"SELECT * FROM {name}")) for (name,) in tables}


def machine_file(folder, file_name="machine.toml", **keys):
    path = folder / file_name
    path.write_text("".join(f"{key} = {json.dumps(value)}\n" for key, value in keys.items()))
    return path


def count_sums(k, base, forbidden, length, times=1):
    """Add k real numbers; the carry into a place is what their lower parts overflow by."""
    places = [base**place for place in range(1, length + 1)]
    return sum(
        all(times * sum(x % place for x in numbers) // place not in forbidden for place in places)
        for numbers in product(range(base**length), repeat=k)
    )


def count_cascade_free(g, t, r, length):
    words = product("G" * g + "P" * t + "K" * r, repeat=length)
    return sum("GP" not in "".join(word) for word in words)


def count_words(table, length):
    """Walk each word through a machine file's table."""
    weights = table.get("weights", [1] * len(table["next"][0]))
    total = 0
    for word in product(range(len(weights)), repeat=length):
        state = 0
        for digit in word:
            if [state, digit] in table.get("forbid_steps", []):
                break
            state = table["next"][state][digit]
            if state in table.get("forbid_states", []):
                break
        else:
            total += prod(Fraction(weights[digit]) for digit in word)
    return total


def recur(start, signature, count):
    terms = list(start)
    while len(terms) < count:
        terms.append(sum(c * terms[-i] for i, c in enumerate(signature, 1)))
    return terms


def commas(terms):
    return ",".join(map(str, terms))


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def graph_machine(edges):
    """The table of a machine with `edges[source, target]` digits for each move, and no others."""
    size = max(map(max, edges)) + 1
    # Moves from different states share a digit where they have the same weight.
    digits = {}
    for (source, target), weight in edges.items():
        copy = next(c for c in range(size + 1) if source not in digits.get((weight, c), {}))
        digits.setdefault((weight, copy), {})[source] = target
    moves = list(digits.values())
    return {
        "next": [[move.get(state, 0) for move in moves] for state in range(size)],
        "weights": [weight for weight, _ in digits],
        "forbid_steps": [
            [s, d] for s in range(size) for d, move in enumerate(moves) if s not in move
        ],
    }


def files_of(folder):
    return {
        path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def column_kinds(x, y, base, length):
    """G, P or K for each column of x + y, low end first."""
    sums = (x // base**i % base + y // base**i % base for i in range(length))
    return "".join("G" if total >= base else "P" if total == base - 1 else "K" for total in sums)


def longest(pattern, word):
    return max(map(len, re.findall(pattern, word)), default=0)
