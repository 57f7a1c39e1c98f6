"""How commands behave in a shell."""

import os
import subprocess
import sys

import pytest
from support import COMMAND, succeed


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
