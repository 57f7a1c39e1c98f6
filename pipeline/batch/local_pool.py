"""Worker processes on this machine.

Each worker has a pipe of its own, so either side sees the other's death as the end of the pipe.
The standard pools share one queue, and hang when a worker is killed while it writes to that.
"""

import multiprocessing
import pickle
import signal
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from importlib import import_module
from multiprocessing import resource_tracker
from queue import SimpleQueue
from typing import Any, TypeVar

from ...db.model.errors import RunError
from ..settings import apply_settings

Result = TypeVar("Result")


def _serve(pipe: Any, modules: Sequence[str]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    apply_settings()
    for name in modules:
        import_module(f"cascadefree.{name}")
    with suppress(EOFError, OSError):
        while True:
            task = pipe.recv()
            try:
                outcome = task()
            except Exception as error:
                outcome = error
            pipe.send(outcome)


def _hide_ctrl_c_from_children() -> None:
    """A child that is still starting would answer with a traceback. It inherits this thread's mask.

    Ignoring the signal instead would lose the parent's copy of it.
    """
    if hasattr(signal, "pthread_sigmask"):
        # Starting the tracker, as the first child would, lifts the mask.
        resource_tracker.ensure_running()
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])


class LocalPool:
    def __init__(self, jobs: int, modules: Sequence[str]) -> None:
        self.window = 6 * jobs
        self._threads = ThreadPoolExecutor(jobs)
        self._idle: SimpleQueue[Any] = SimpleQueue()
        self._processes = []
        # Only the main thread is interrupted, so no child is left half started.
        self._threads.submit(self._start, jobs, modules).result()

    def _start(self, jobs: int, modules: Sequence[str]) -> None:
        _hide_ctrl_c_from_children()
        # Spawn everywhere: one behaviour on every system, and no inherited database handle.
        context = multiprocessing.get_context("spawn")
        for _ in range(jobs):
            ours, theirs = context.Pipe()
            process = context.Process(target=_serve, args=(theirs, modules), daemon=True)
            process.start()
            theirs.close()
            self._processes.append(process)
            self._idle.put(ours)

    def submit(self, task: Callable[[], Result]) -> Callable[[], Result]:
        # Pickled now: by its turn, the caller may be in the middle of using what the task holds.
        future = self._threads.submit(self._exchange, pickle.dumps(task))

        def wait() -> Result:
            outcome = pickle.loads(future.result())
            if isinstance(outcome, Exception):
                raise outcome
            return outcome

        return wait

    def _exchange(self, task: bytes) -> bytes:
        pipe = self._idle.get()
        try:
            pipe.send_bytes(task)
            return pipe.recv_bytes()
        except (EOFError, OSError):
            raise RunError(
                "a worker process died; what is stored is safe, and the same command continues"
            ) from None
        finally:
            self._idle.put(pipe)

    def close(self) -> None:
        for process in self._processes:
            process.kill()
        self._threads.shutdown(cancel_futures=True)
        for process in self._processes:
            process.join()
