"""Worker processes on this machine."""

import time
from contextlib import closing
from functools import partial

from cascadefree.pipeline.batch.local_pool import LocalPool


def test_a_waiting_task_is_what_it_was_when_it_was_submitted():
    with closing(LocalPool(1, ())) as pool:
        pool.submit(partial(time.sleep, 0.2))
        numbers = [1, 2]
        wait = pool.submit(partial(sum, numbers))
        # As `verify` goes on reading from a catalogue that it has handed over.
        numbers.append(4)
        assert wait() == 3
