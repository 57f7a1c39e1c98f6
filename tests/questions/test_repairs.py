"""A refusal leads somewhere: each command that it prints is pasted, and held to a direct count."""

import json
import shlex
import subprocess
import sys
from itertools import product
from pathlib import Path

import pytest
from miswritten import REPAIRABLE, UNCLEAR
from support import cli, succeed

from cascadefree.pipeline.api import InputError, count


def offered(message):
    return shlex.split(message.split(": cascadefree ")[1])


@pytest.mark.parametrize(("text", "base", "length", "is_meant"), REPAIRABLE)
def test_the_repaired_command_gives_the_meant_count(text, base, length, is_meant):
    options = [] if length else ["--length", 2]
    message = cli("count", *options, "--json", "--", text).refusal()
    pairs = product(range(base ** (length or 2)), repeat=2)
    assert "▸" in message
    assert cli(*offered(message)).json()["count"] == str(sum(bool(is_meant(*p)) for p in pairs))


@pytest.mark.parametrize("text", UNCLEAR)
def test_with_no_evident_repair_there_is_an_example_that_works(text):
    message = cli("count", text).refusal()
    assert "try" not in message
    assert "docs/asking.md" in message
    succeed("count", message.split('"')[-2])


def test_how_many_carries_is_offered_as_a_total():
    # 5 + 5, then 5 + 5 + 1, then 1 + 2 + 1.
    message = cli("count", "how many carries in 155 + 255?", "--json").refusal()
    assert cli(*offered(message)).json()["count"] == "2"


def test_a_sum_with_two_readings_names_both():
    message = cli("count", "n + 2n in base 2").refusal()
    assert "write n + (2n) to add them as numbers, or 3n to" in message


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (
            "search 'x + y base=10 carry=2' --limit 3",
            "search 'x + y in base 10 where carries=2' --limit 3",
        ),
        ("search x + y = 9 in binary", "search 'x + y in base 2 where x + y = 9'"),
        ("search '2x in hex, L = 3' --limit 3 --json", "count '2x in base 16' --json --length 3"),
        ("show '2x in hex' --terms=4", "show '2x in base 16' --terms 4"),
        ("export '2x in hex' --terms 4", "export '2x in base 16' --terms 4"),
        ("compare '2x in hex' 'x + y in binary'", "compare '2x in base 16' 'x + y in base 2'"),
        (
            "compute --question='2x in hex' --out \"o's $x\"",
            "compute --question '2x in base 16' --out \"o's $x\"",
        ),
        ("count '2x, 3 digits' --terms 5 --base 7", "count '2x in base 7' --base 7 --length 3"),
        ("count 'x + 1,000 in base 10'", "count 'x + (1000) in base 10'"),
        ("sample '2x in hex' --seed 3", "sample '2x in base 16' --seed 3 --length 4"),
        ("sample '2x in hex, x < 1,000'", "sample '2x in base 16 where x < 1000'"),
        ("distribution '2x in hex, x < n'", "distribution '2x in base 16 where x < n' --at 100"),
    ],
)
def test_the_command_and_its_options_are_kept(typed, meant, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    command = offered(cli(*shlex.split(typed)).refusal())
    assert command == shlex.split(meant)
    succeed(*command, *["--jobs", 1] * (command[0] == "compute"))


def test_python_gets_the_question_and_its_length():
    with pytest.raises(InputError, match=r'▸.*; try "x \+ y in base 2" with length 8$'):
        count("x + y in binary where L = 8")


@pytest.mark.parametrize("relation", [">=", "<="])
def test_what_the_shell_took_is_put_back(relation, tmp_path):
    def in_a_shell(arguments):
        program = shlex.quote(str(Path(sys.executable).with_name("cascadefree")))
        return subprocess.run(
            f"{program} {arguments}", shell=True, cwd=tmp_path, capture_output=True, text=True
        )

    (tmp_path / "=").touch()
    typed = f"count x - y in base 10 where x {relation} y, borrows = 1 --length 2 --json"
    message = in_a_shell(typed).stderr
    assert f'the shell took "{relation}" to mean the file "="' in message
    answer = json.loads(in_a_shell(message.split(": cascadefree ")[1]).stdout)
    pairs = product(range(100), repeat=2)
    one_borrow = [(x, y) for x, y in pairs if (x % 10 < y % 10) + (x < y) == 1]
    assert int(answer["count"]) == sum((x > y) == (relation == ">=") for x, y in one_borrow)


@pytest.mark.parametrize(
    "typed",
    [
        "count x - y in base 10 where x y, borrows = 1",
        "count x -y in base 10",
        "export x + y in base 10",
        "compare x + y in base 10 gpk-1-1-1",
        "compute --question x + y in base 10",
    ],
)
def test_a_question_without_quotes_leads_to_quotes(typed):
    assert "put the question in quotes" in cli(*typed.split()).refusal()
