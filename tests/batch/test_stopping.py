"""Real processes that are killed, starved and crowded."""

import os
import resource
import shutil
import signal
import time
from itertools import count

import pytest
from sqlalchemy.engine.default import DefaultDialect
from stopped_runs import BY_N, GRID, finishes_the_job, stored, workers_of
from support import COMMAND, cli, content, is_gone, sql, succeed, wait_until

from cascadefree.pipeline.analysis.by_n import analyse_by_n


def kill_a_worker(run):
    workers_of(run)[0].kill()


def holds_the_lock(run):
    return any("lock" in file.path for child in run.children() for file in child.open_files())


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
    children = run.children(recursive=True)
    blow(run)
    _, errors = run.communicate(timeout=60)
    assert errors.count("\n") == bool(message), errors
    assert (run.returncode, message in errors) == (status, True)
    wait_until(lambda: all(map(is_gone, children)))
    assert sql(tmp_path / "out", "PRAGMA integrity_check") == [("ok",)]
    assert sql(tmp_path / "out", "SELECT * FROM complete_grids") == []
    finishes_the_job(tmp_path / "out", reference)


def test_ctrl_c_inside_each_statement_of_a_run(tmp_path, monkeypatch):
    addition = ("compute", "--label", "add-k9-n2-f3", "--question", BY_N[0])
    succeed("compute", "--alphabet", 2, "--out", "before")
    shutil.copytree("before", "after")
    succeed(*addition, "--out", "after")
    whole_states = [content(tmp_path / name) for name in ("before", "after")]
    execute = DefaultDialect.do_execute

    for unlucky in count():
        statements = count()

        def interrupted(*arguments, statements=statements, unlucky=unlucky):
            if next(statements) == unlucky:
                raise KeyboardInterrupt
            execute(*arguments)

        monkeypatch.setattr(DefaultDialect, "do_execute", interrupted)
        out = shutil.copytree("before", tmp_path / str(unlucky))
        outcome = cli(*addition, "--out", out)
        if next(statements) <= unlucky:
            break
        assert (outcome.status, outcome.err.count("\n")) == (130, 1)
        found = content(out)
        for tables in (["systems"], ["by_n_sequences", "by_n_questions"]):
            assert any(all(found[t] == whole[t] for t in tables) for whole in whole_states)
        assert sql(out, "PRAGMA foreign_key_check") == []
    assert unlucky > 20


def test_being_killed_again_and_again_from_the_very_start(tmp_path, start, reference):
    for pause in (0, 0.005, 0.02, 0.1, 0.3, 0.6):
        run = start(COMMAND, "compute", *GRID, "--jobs", 2)
        wait_until(lambda run=run: holds_the_lock(run))
        time.sleep(pause)
        run.kill()
        run.communicate(timeout=60)
    finishes_the_job(tmp_path / "out", reference)


def test_a_run_that_stops_among_the_questions_by_n_continues(tmp_path, monkeypatch, reference):
    asked = ["compute", *(f"--question={text}" for text in BY_N), "--jobs", 1]

    def stops_at_the_last_chunk(questions):
        if questions[-1].text.endswith("carries < 1"):
            raise KeyboardInterrupt
        return analyse_by_n(questions)

    with monkeypatch.context() as patch:
        patch.setattr("cascadefree.pipeline.batch.filling.analyse_by_n", stops_at_the_last_chunk)
        assert cli(*asked).status == 130
    left = len(BY_N) - len(content(tmp_path / "out")["by_n_questions"])
    assert 0 < left < len(BY_N)
    assert f"added {left} questions" in succeed(*asked)
    finished = content(tmp_path / "out")
    for table in ("by_n_sequences", "by_n_questions", "by_n_matches"):
        assert finished[table] == reference[table] != set()
    succeed(*asked)
    assert content(tmp_path / "out") == finished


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
    os.killpg(run.pid, signal.SIGSTOP)
    second = cli("compute", "--alphabet", 3)
    assert (second.status, "another cascadefree is writing" in second.err) == (1, True)
    assert cli("search", "add-k9-n2-f1", "--json").json()
    os.killpg(run.pid, signal.SIGCONT)
    assert run.wait(120) == 0
    assert content(tmp_path / "out") == reference


def test_the_order_of_grids_does_not_matter(tmp_path):
    grids = [
        ["--summands", "2..4", "--bases", "2..3"],
        ["--alphabet", "2..15"],
        ["--multipliers", "3", "--question", BY_N[0]],
        ["--question", BY_N[-1]],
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
