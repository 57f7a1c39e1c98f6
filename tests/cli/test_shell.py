"""Grids, bad input, and how commands behave in a shell."""

import os
import subprocess
import sys

import pytest
from support import COMMAND, cli, sql, succeed

from cascadefree.pipeline.batch.grid import Grid, blocks_of


@pytest.mark.parametrize(
    ("options", "size"),
    [
        ({"summands": "2..5", "bases": "2,3,10..11"}, (1 + 3 + 7 + 15) * 4),
        ({"summands": "9", "bases": "2..3,3..4"}, 255 * 3),
        ({"summands": "2..9", "bases": "2", "forbidden": "top"}, 8),
        ({"summands": "2..5", "bases": "2", "forbidden": "3.2"}, 2),
        ({"summands": "3", "multipliers": "3", "bases": "7"}, 6),
        ({"bases": "2"}, 247),
        ({"alphabet": "2,4..5"}, 6 + 15 + 21),
        ({"alphabet": "2..4", "named": "2..5"}, 6 + 10 + 15 + 4),
    ],
)
def test_a_grid_knows_its_size(options, size):
    grid = Grid(blocks_of(options))
    labels = [system.label for system in grid]
    assert grid.size == len(labels) == len(set(labels)) == size


def test_naming_a_family_computes_it_alone(tmp_path):
    succeed("compute", "--multipliers", "3", "--bases", "10", "--forbidden", "2")
    assert sql(tmp_path / "out", "SELECT label FROM catalog") == [("mul-k3-n10-f2",)]


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("show add-k4-n2", "is not a label such as add-k4-n2-f2.3"),
        ("show add-k4-n2-f0", "the carry 0"),
        ("show add-k4-n2-f4", "cannot forbid the carry 4"),
        ("show add-k4-n2-f2.2", "repeats"),
        ("show add-k4-n1-f2", "the base must be between 2 and"),
        ("show add-k65-n2-f2", "k must be between 2 and 64"),
        ("show add-k3-n1000000001-f2", "1,000,000,000"),
        ("show gpk-1-0-0", "GEN + PROP + KILL"),
        ("show nonsense", "is not a label"),
        ("show missing.toml", "cannot read missing.toml"),
        ("show cf-000000000000", "no catalogue in out"),
        ("show gpk-1-1-1 --terms 0", "between 1 and 10,000"),
        ("show gpk-1-1-1 --terms 10001", "between 1 and 10,000"),
        ("show gpk-1-1-1 --terms many", "--terms"),
        ("show add-k64-n1000000000-f1 --terms 10000", "digits; the limit is"),
        ("show", "Missing argument"),
        ("shwo gpk-1-1-1", "No such command"),
        ("compute --summands 2..40 --forbidden all", f"{(2**40 - 41) * 15:,} systems"),
        ("compute --alphabet 2..1000000000", "the limit for one run"),
        ("compute --summands 8..2", "8..2 is empty"),
        ("compute --summands 2-8", "is not a range"),
        ("compute --summands=", "is not a range"),
        ("compute --bases 1..3", "--bases must be between 2"),
        ("compute --summands 3 --forbidden 3", "cannot forbid the carry 3"),
        ("compute --summands 3 --forbidden 0", "the carry 0"),
        ("compute --forbidden some", "is not all, top or a set"),
        ("compute --alphabet 3 --bases 2", "--bases goes with --summands"),
        ("compute --summands 2..8 --terms 9000", "the limit for one run is 200 GB"),
        ("compute --jobs 0", "--jobs must be between"),
        ("compute --terms 3", "--terms must be between 4"),
        ("build --base-url example.org", "--base-url"),
        ("site", "no catalogue"),
        ("serve", "no site"),
        ("search 1,3", "no catalogue"),
        ("verify", "no catalogue"),
        ("spectrum 65", "between 2 and 64"),
        ("formula 13 1", "between 2 and 12"),
        ("dispersion add-k3-n2-f2", "is not a GEN/PROP/KILL label"),
        ("identify 1,2,3 --jsno", "No such option: --jsno"),
    ],
)
def test_bad_input_gets_one_line_and_leaves_nothing(command, message, tmp_path):
    assert message in cli(*command.split()).refusal()
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the grid is empty"),
        ("summand = 3", "did you mean summands?"),
        ("summands = 12\nforbidden = 2.10", "forbidden: '2.1'"),
        ("summands = 2..8", "not valid TOML"),
        ("summands = []", "--summands"),
        ("grid = 3", "expected [[grid]] tables"),
        ('machine = "none.toml"', "cannot read"),
    ],
)
def test_bad_grid_files(tmp_path, text, message):
    (tmp_path / "grid.toml").write_text(text)
    assert message in cli("compute", "--grid", "grid.toml").refusal()


@pytest.mark.parametrize("folder", ["file", "file/below"])
def test_a_folder_that_cannot_be_written(tmp_path, folder):
    (tmp_path / "file").write_text("mine")
    assert "cannot write to" in cli("compute", "--alphabet", "2", "--out", folder).refusal()
    assert (tmp_path / "file").read_text() == "mine"


@pytest.mark.parametrize("arguments", [["--help"], ["show", "gpk-1-1-1"], ["show", "add-k4-n2-f3"]])
def test_quick_commands_import_nothing_slow(arguments):
    command = [sys.executable, "-X", "importtime", COMMAND, *arguments]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    modules = {line.rpartition("|")[2].strip().partition(".")[0] for line in log.splitlines()}
    assert "typer" in modules
    assert not modules & {"sympy", "sqlalchemy", "jinja2"}


def test_progress_shows_on_a_terminal_and_not_in_a_pipe():
    command = [COMMAND, "compute", "--alphabet", "2..12"]
    piped = subprocess.run(command, capture_output=True, check=True)
    assert (piped.stderr, piped.stdout.count(b"\n")) == (b"", 1)
    ours, theirs = os.openpty()
    subprocess.run(command, stderr=theirs, check=True, env=os.environ | {"TERM": "xterm"})
    assert b"451/451" in os.read(ours, 100_000)


def test_a_closed_pipe_and_an_ascii_locale_give_no_traceback():
    script = f"LC_ALL=C PYTHONUTF8=0 '{COMMAND}' show gpk-1-1-1 --terms 3000 | head -c 5"
    done = subprocess.run(script, shell=True, capture_output=True)
    assert (done.stdout, done.stderr) == (b"label", b"")


def test_version_and_completion():
    assert succeed("--version").split()[0] == "cascadefree"
    asking = {
        "_CASCADEFREE_COMPLETE": "complete_bash",
        "COMP_WORDS": "cascadefree se",
        "COMP_CWORD": "1",
    }
    done = subprocess.run([COMMAND], env=os.environ | asking, capture_output=True, text=True)
    assert sorted(done.stdout.split()) == ["search", "serve"]
