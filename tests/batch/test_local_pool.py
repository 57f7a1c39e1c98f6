"""Worker processes on this machine."""

import gc
import os
import sys
import time
from contextlib import closing
from functools import partial

from support import cli, succeed

from cascadefree.pipeline.batch.local_pool import LocalPool


def test_a_waiting_task_is_what_it_was_when_it_was_submitted():
    with closing(LocalPool(1, ())) as pool:
        pool.submit(partial(time.sleep, 0.2))
        numbers = [1, 2]
        wait = pool.submit(partial(sum, numbers))
        # As `verify` goes on reading from a catalogue that it has handed over.
        numbers.append(4)
        assert wait() == 3


def test_a_worker_has_the_settings_of_a_command(monkeypatch):
    succeed("--help")
    monkeypatch.setenv("SYMPY_GROUND_TYPES", "flint")
    with closing(LocalPool(1, ())) as pool:
        assert pool.submit(sys.get_int_max_str_digits)() == 0
        assert pool.submit(gc.get_threshold)() == gc.get_threshold()
        assert pool.submit(partial(os.getenv, "SYMPY_GROUND_TYPES"))() == "python"


def test_workers_verify_a_number_past_pythons_limit_on_digits():
    succeed("compute", "--question", "x in base 10^70 where x > -10^4400")
    assert cli("verify", "--jobs", 2, "--json").json()["faults"] == []
