"""Real processes that are killed, starved and crowded."""

import os
import resource
import signal
import socket
import sqlite3
import subprocess
import sys
import time
from contextlib import closing, suppress

import pytest
from support import COMMAND, cli, content, is_gone, sql, succeed, wait_until

GRID = ["--summands", "9..11", "--bases", "2..8"]
SIZE = (255 + 511 + 1023) * 7


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reference")
    succeed("compute", *GRID, "--jobs", 1, "--out", folder)
    return content(folder)


def stored(folder):
    uri = f"file:{folder}/cascadefree.sqlite?mode=ro"
    with suppress(sqlite3.OperationalError), closing(sqlite3.connect(uri, uri=True)) as connection:
        return connection.execute("SELECT count(*) FROM catalog").fetchone()[0]
    return 0


def finishes_the_job(folder, reference):
    done = stored(folder)
    assert done < SIZE
    assert f"Added {SIZE - done:,} systems" in succeed("compute", *GRID, "--out", folder)
    assert content(folder) == reference
    assert [path.name for path in folder.iterdir()] == ["cascadefree.sqlite"]


def kill_a_worker(run):
    next(child for child in run.children() if "spawn_main" in " ".join(child.cmdline())).kill()


@pytest.mark.parametrize(
    ("blow", "status", "message"),
    [
        (lambda run: run.kill(), -9, ""),
        (lambda run: os.killpg(run.pid, signal.SIGINT), 130, "interrupted"),
        (lambda run: run.terminate(), 130, "interrupted"),
        (kill_a_worker, 1, "a worker process died"),
    ],
    ids=["kill -9", "Ctrl-C", "SIGTERM", "dead worker"],
)
def test_a_stopped_run_continues(tmp_path, start, reference, blow, status, message):
    run = start(COMMAND, "compute", *GRID, "--jobs", 2)
    wait_until(lambda: stored(tmp_path / "out"))
    children = run.children()
    blow(run)
    _, errors = run.communicate(timeout=60)
    assert errors.count("\n") == bool(message), errors
    assert (run.returncode, message in errors) == (status, True)
    wait_until(lambda: all(map(is_gone, children)))
    assert sql(tmp_path / "out", "PRAGMA integrity_check") == [("ok",)]
    assert sql(tmp_path / "out", "SELECT * FROM complete_grids") == []
    finishes_the_job(tmp_path / "out", reference)


def test_being_killed_again_and_again_from_the_very_start(tmp_path, start, reference):
    for pause in (0, 0.005, 0.02, 0.1, 0.3, 0.6):
        run = start(COMMAND, "compute", *GRID, "--jobs", 2)
        wait_until(lambda run=run: any("lock" in file.path for file in run.open_files()))
        time.sleep(pause)
        run.kill()
        run.communicate(timeout=60)
    finishes_the_job(tmp_path / "out", reference)


def test_a_full_disk(tmp_path, start, reference):
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (8 * 2**20,) * 2)

    run = start(COMMAND, "compute", *GRID, "--jobs", 2, preexec_fn=limit_files)
    _, errors = run.communicate(timeout=120)
    assert (run.returncode, errors.count("\n"), "free some disk space" in errors) == (1, 1, True)
    finishes_the_job(tmp_path / "out", reference)


def test_a_second_writer_is_told_and_readers_work(tmp_path, start, reference):
    run = start(COMMAND, "compute", *GRID, "--jobs", 1)
    wait_until(lambda: stored(tmp_path / "out"))
    run.suspend()
    second = cli("compute", "--alphabet", 3)
    assert (second.status, "another cascadefree is writing" in second.err) == (1, True)
    assert cli("search", "add-k9-n2-f1", "--json").json()
    run.resume()
    assert run.wait(120) == 0
    assert content(tmp_path / "out") == reference


def test_the_order_of_grids_does_not_matter(tmp_path):
    grids = [
        ["--summands", "2..4", "--bases", "2..3"],
        ["--alphabet", "2..15"],
        ["--multipliers", "3"],
    ]
    for folder, ordered in (("a", grids), ("b", grids[::-1])):
        for grid in ordered:
            succeed("compute", *grid, "--out", folder)
    assert content(tmp_path / "a") == content(tmp_path / "b")


def test_a_finished_file_needs_no_log_and_reading_writes_nothing(copy):
    succeed("compute", "--alphabet", 7, "--out", copy)
    # Bytes 18 and 19 are 2 in a file that needs its write-ahead log, and so a writable folder.
    assert (copy / "cascadefree.sqlite").read_bytes()[18:20] == b"\1\1"
    modified = copy.stat().st_mtime_ns
    assert cli("search", "gpk-1-1-5", "--json", "--out", copy).json()
    assert copy.stat().st_mtime_ns == modified


@pytest.fixture
def scheduler(tmp_path, start):
    pytest.importorskip("distributed", reason="the extra `cluster` is not installed")
    # Dask would otherwise look for this machine's outside address and open a dashboard on it.
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    common = [*local, "--scheduler-file", tmp_path / "scheduler.json"]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = start(sys.executable, "-m", "dask", "scheduler", "--port", 0, *common, **quiet)
    from distributed import Client

    with Client(scheduler_file=str(tmp_path / "scheduler.json"), timeout=120) as client:

        def add_worker(**environment):
            count = len(client.nthreads())
            command = [
                sys.executable,
                "-m",
                "dask",
                "worker",
                "--no-nanny",
                "--nthreads",
                1,
                *common,
            ]
            worker = start(*command, env=os.environ | environment, **quiet)
            client.wait_for_workers(count + 1, 120)
            return worker

        yield client.scheduler.address, add_worker, process


def test_a_cluster_that_loses_a_worker_gives_the_same_rows(tmp_path, start, scheduler, reference):
    address, add_worker, _ = scheduler
    victim, _ = add_worker(), add_worker()
    run = start(COMMAND, "compute", *GRID, "--scheduler", address)
    wait_until(lambda: stored(tmp_path / "out"))
    victim.kill()
    assert stored(tmp_path / "out") < SIZE
    _, errors = run.communicate(timeout=120)
    assert (run.returncode, errors) == (0, "")
    assert content(tmp_path / "out") == reference


def test_a_scheduler_that_dies_gives_one_line(tmp_path, start, scheduler, reference):
    address, add_worker, process = scheduler
    add_worker()
    run = start(COMMAND, "compute", *GRID, "--scheduler", address)
    wait_until(lambda: stored(tmp_path / "out"))
    process.kill()
    _, errors = run.communicate(timeout=120)
    assert (run.returncode, errors.count("\n"), "failed" in errors) == (1, 1, True), errors
    finishes_the_job(tmp_path / "out", reference)


def test_workers_of_another_version_are_refused(tmp_path, scheduler):
    address, add_worker, _ = scheduler
    release = tmp_path / "other" / "cascadefree-0.0.1.dist-info"
    release.mkdir(parents=True)
    (release / "METADATA").write_text("Metadata-Version: 2.1\nName: cascadefree\nVersion: 0.0.1\n")
    add_worker(PYTHONPATH=str(release.parent))
    assert "runs cascadefree 0.0.1" in cli("compute", "--scheduler", address).refusal()
    assert not (tmp_path / "out").exists()


def test_a_scheduler_with_no_workers_does_not_hang(scheduler, monkeypatch):
    monkeypatch.setattr("cascadefree.pipeline.batch.cluster.WAIT_FOR_WORKERS_SECONDS", 0.3)
    outcome = cli("compute", "--scheduler", scheduler[0])
    assert (outcome.status, "has no workers" in outcome.err) == (1, True)


def test_an_unreachable_scheduler(monkeypatch):
    pytest.importorskip("distributed", reason="the extra `cluster` is not installed")
    monkeypatch.setattr("cascadefree.pipeline.batch.cluster.CONNECT_SECONDS", 0.5)
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unused.getsockname()[1]}"
        assert "cannot reach a Dask scheduler" in cli("compute", "--scheduler", address).refusal()
    assert "is not an address" in cli("compute", "--scheduler", "head").refusal()


def test_a_missing_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "needs the extra `cluster`" in cli("compute", "--scheduler", "127.0.0.1:0").refusal()
