"""A Dask cluster on loopback, whose workers and scheduler fail."""

import os
import socket
import subprocess
import sys
from contextlib import closing
from functools import partial

import pytest
from stopped_runs import GRID, SIZE, finishes_the_job, stored
from support import COMMAND, cli, content, wait_until

from cascadefree.pipeline.batch.cluster import Cluster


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


def test_a_worker_has_our_settings_and_a_scheduler_that_dies_gives_one_line(
    tmp_path, start, scheduler, reference
):
    address, add_worker, process = scheduler
    add_worker(SYMPY_GROUND_TYPES="flint")
    with closing(Cluster(address)) as cluster:
        assert cluster.submit(partial(str, 10**4400))() == "1" + "0" * 4400
        assert cluster.submit(partial(os.getenv, "SYMPY_GROUND_TYPES"))() == "python"

    run = start(COMMAND, "compute", *GRID, "--scheduler", address)
    wait_until(lambda: stored(tmp_path / "out"))
    process.kill()
    _, errors = run.communicate(timeout=120)
    assert (run.returncode, errors.count("\n"), "failed" in errors) == (1, 1, True), errors
    finishes_the_job(tmp_path / "out", reference)


def test_no_workers_and_workers_of_another_version_are_refused(tmp_path, scheduler, monkeypatch):
    address, add_worker, _ = scheduler
    with monkeypatch.context() as patch:
        patch.setattr("cascadefree.pipeline.batch.cluster.WAIT_FOR_WORKERS_SECONDS", 0.3)
        outcome = cli("compute", "--scheduler", address, "--out", "unstaffed")
    assert (outcome.status, "has no workers" in outcome.err) == (1, True)

    release = tmp_path / "other" / "cascadefree-0.0.1.dist-info"
    release.mkdir(parents=True)
    (release / "METADATA").write_text("Metadata-Version: 2.1\nName: cascadefree\nVersion: 0.0.1\n")
    add_worker(PYTHONPATH=str(release.parent))
    assert "runs cascadefree 0.0.1" in cli("compute", "--scheduler", address).refusal()
    assert not (tmp_path / "out").exists()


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
