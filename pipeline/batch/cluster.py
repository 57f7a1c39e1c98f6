"""Workers on a Dask distributed cluster."""

import re
import threading
import time
import warnings
from collections.abc import Callable
from concurrent.futures import CancelledError
from importlib import import_module, metadata
from typing import Any, TypeVar

from ...db.model.errors import InputError, RunError, quoted
from ..settings import apply_settings
from ..version import version

Result = TypeVar("Result")

CONNECT_SECONDS = 5
WAIT_FOR_WORKERS_SECONDS = 20

# FLINT's working precision belongs to the process, so a worker's threads take turns.
_ONE_AT_A_TIME = threading.Lock()


def _other_release(worker: str, theirs: object, ours: str) -> InputError:
    has = f"runs cascadefree {theirs}" if isinstance(theirs, str) else "lacks cascadefree"
    return InputError(f"{worker} {has}; install version {ours} on every worker")


def _run(release: str, task: Callable[[], Result]) -> Result:
    # Workers may join after the check at the start.
    if version() != release:
        raise _other_release("a worker", version(), release)
    with _ONE_AT_A_TIME:
        apply_settings(keep_log=True)
        return task()


class Cluster:
    def __init__(self, address: str) -> None:
        try:
            self._dask: Any = import_module("distributed")
        except ImportError:
            raise InputError(
                "--scheduler needs the extra `cluster`: pip install '.[cluster]' in the checkout"
            ) from None
        if not re.fullmatch(r"((tcp|tls)://)?([\w.-]+|\[[0-9a-f:]+\]):[0-9]{1,5}", address):
            raise InputError(
                f"--scheduler: {quoted(address)} is not an address like tcp://head:8786"
            )
        self._address = address
        try:
            with warnings.catch_warnings(action="ignore"):
                self._client = self._dask.Client(
                    address, timeout=CONNECT_SECONDS, set_as_default=False
                )
        except (OSError, ValueError, RuntimeError):
            raise InputError(f"cannot reach a Dask scheduler at {quoted(address)}") from None
        try:
            self.window = 6 * self._await_workers()
            releases = self._client.run(metadata.version, "cascadefree", on_error="return")
            for worker, release in releases.items():
                if release != version():
                    raise _other_release(f"the worker {worker}", release, version())
        except BaseException:
            self.close()
            raise

    def _await_workers(self) -> int:
        deadline = time.monotonic() + WAIT_FOR_WORKERS_SECONDS
        while not (workers := self._client.nthreads()):
            if time.monotonic() > deadline:
                raise RunError(
                    f"the scheduler at {self._address} has no workers; start some and run the "
                    "same command"
                )
            time.sleep(0.2)
        return len(workers)

    def submit(self, task: Callable[[], Result]) -> Callable[[], Result]:
        if self._client.status != "running":
            raise self._lost()
        future = self._client.submit(_run, version(), task, pure=False)

        def wait() -> Result:
            try:
                while True:
                    try:
                        return future.result(timeout=2)
                    except TimeoutError:
                        if self._client.status != "running":
                            raise self._lost() from None
                        self._await_workers()
            except (OSError, CancelledError, self._dask.KilledWorker):
                raise self._lost() from None

        return wait

    def _lost(self) -> RunError:
        return RunError(
            f"the cluster at {self._address} failed; what is stored is safe, and the same "
            "command continues"
        )

    def close(self) -> None:
        self._client.close()
