"""How commands behave in a shell."""

import os
import resource
import select
import signal
import subprocess
import sys

import pytest
from support import COMMAND, sql, succeed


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


@pytest.mark.parametrize(
    ("arguments", "work"),
    [
        (("count", "x + y in base 2 where carries = 2000", "--length", 5000), b"Counting columns"),
        (("distribution", "x - y in base 10 where x > y", "--length", 1500), b"Counting values"),
    ],
)
def test_slow_counting_shows_its_progress_on_a_terminal(start, arguments, work):
    ours, theirs = os.openpty()
    run = start(COMMAND, *arguments, stderr=theirs, env=os.environ | {"TERM": "xterm"})
    shown = b""
    while work not in shown:
        assert select.select([ours], [], [], 30)[0], shown
        shown += os.read(ours, 1000)
    run.send_signal(signal.SIGINT)
    assert run.wait(60) == 130


def test_a_closed_pipe_and_an_ascii_locale_give_no_traceback():
    script = f"LC_ALL=C PYTHONUTF8=0 '{COMMAND}' show gpk-1-1-1 --terms 3000 | head -c 5"
    done = subprocess.run(script, shell=True, capture_output=True)
    assert (done.stdout, done.stderr) == (b"label", b"")


def ignore_children():
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)


def hold_1100_descriptors():
    _, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (2048, most))
    null = os.open(os.devnull, os.O_RDONLY)
    os.set_inheritable(null, True)
    for number in range(3, 1103):
        os.dup2(null, number)


def close_standard_error():
    os.close(2)


def run_after(preparation, *arguments):
    command = [COMMAND, *arguments]
    return subprocess.run(
        command, preexec_fn=preparation, close_fds=False, capture_output=True, text=True
    )


@pytest.mark.parametrize(
    "preparation", [ignore_children, hold_1100_descriptors, close_standard_error]
)
def test_what_a_command_inherits_changes_neither_result_nor_status(preparation):
    shown = run_after(preparation, "show", "gpk-1-1-1")
    assert (shown.returncode, shown.stderr, "1, 3, 8, 21, 55" in shown.stdout) == (0, "", True)
    refused = run_after(preparation, "show", "nonsense")
    assert (refused.returncode, refused.stdout) == (2, "")


def test_a_writer_and_its_workers_need_no_standard_stream(tmp_path):
    def prepare():
        ignore_children()
        hold_1100_descriptors()
        os.closerange(0, 3)

    label = "add-k20-n2-f19"
    assert run_after(prepare, "compute", "--label", label, "--jobs", "2").returncode == 0
    assert sql(tmp_path / "out", "SELECT label FROM catalog") == [(label,)]


def test_version_and_completion():
    assert succeed("--version").split()[0] == "cascadefree"
    asking = {
        "_CASCADEFREE_COMPLETE": "complete_bash",
        "COMP_WORDS": "cascadefree se",
        "COMP_CWORD": "1",
    }
    done = subprocess.run([COMMAND], env=os.environ | asking, capture_output=True, text=True)
    assert sorted(done.stdout.split()) == ["search", "serve"]
