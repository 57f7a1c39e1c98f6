"""Long commands on a terminal, and Ctrl-C inside FLINT."""

import os
import select
import signal
import subprocess
import sys

import pytest
from support import COMMAND, is_gone, wait_until

# The real entry point, with a command that never comes back from one call into FLINT.
STUCK = """
import flint
from cascadefree.pipeline.cli import main
def run():
    print("begun", flush=True)
    (flint.fmpz(2) ** 1277 - 1).factor()
main.run = run
main.main()
"""


@pytest.mark.parametrize(
    "blow",
    [lambda run: os.killpg(run.pid, signal.SIGINT), lambda run: run.terminate()],
    ids=["Ctrl-C", "SIGTERM"],
)
def test_a_command_is_stopped_inside_flint(start, blow):
    run = start(sys.executable, "-c", STUCK, "identify")
    run.stdout.readline()
    (child,) = run.children()
    wait_until(lambda: child.cpu_times().user > 0.2)
    blow(run)
    assert run.communicate(timeout=60)[1] == "cascadefree: interrupted; no catalogue was changed\n"
    assert run.returncode == 130
    wait_until(lambda: is_gone(child))


def test_a_terminal_is_told_of_long_work_and_a_killed_command_leaves_no_process(start):
    ours, theirs = os.openpty()
    run = start(sys.executable, "-c", STUCK, "show", stderr=theirs)
    assert select.select([ours], [], [], 60)[0]
    assert b"still working" in os.read(ours, 1000)
    (child,) = run.children()
    run.kill()
    wait_until(lambda: is_gone(child))


def test_a_writer_leaves_large_systems_to_a_worker_even_with_one_job(start):
    run = start(COMMAND, "compute", "--label", "add-k64-n1000000000-f63", "--jobs", 1)
    wait_until(lambda: any(child.cpu_times().user > 0.5 for child in run.children()))
    children = run.children()
    run.send_signal(signal.SIGINT)
    assert "the same command continues" in run.communicate(timeout=60)[1]
    assert run.returncode == 130
    wait_until(lambda: all(map(is_gone, children)))


def test_the_status_and_the_input_pass_through_the_parent():
    read = subprocess.run([COMMAND, "identify"], input=b"1,3,8,21,55", capture_output=True)
    assert (read.returncode, b"gpk-1-1-1" in read.stdout) == (0, True)
    assert subprocess.run([COMMAND, "show", "nonsense"], capture_output=True).returncode == 2
