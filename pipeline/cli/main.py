"""The entry point. It imports little, as every worker process imports it again."""

import gc
import logging
import os
import signal
import sys
from typing import NoReturn

from ...db.errors import InputError, RunError
from ..limits import GC_THRESHOLD


def _fail(message: object, status: int) -> NoReturn:
    print("cascadefree:", " ".join(str(message).split()), file=sys.stderr)
    sys.exit(status)


def _terminate(number: int, frame: object) -> NoReturn:
    raise KeyboardInterrupt


def run() -> None:
    """Run a command, and report any failure in one line."""
    sys.set_int_max_str_digits(0)
    # SQLAlchemy and Dask log tracebacks for failures that are reported here in one line.
    logging.disable()
    gc.set_threshold(GC_THRESHOLD)
    signal.signal(signal.SIGTERM, _terminate)
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    try:
        import typer

        from .app import app

        try:
            status = app(sys.argv[1:] or ["--help"], prog_name="cascadefree", standalone_mode=False)
        except typer.TyperException as error:
            _fail(error.format_message(), error.exit_code)
        sys.stdout.flush()
        if status == 130:
            raise KeyboardInterrupt
        sys.exit(status)
    except InputError as error:
        _fail(error, 2)
    except RunError as error:
        _fail(error, 1)
    except KeyboardInterrupt:
        _fail("interrupted; nothing stored was lost, and `compute` continues if run again", 130)
    except OSError as error:
        # What is still buffered cannot be written either, and would fail again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(1)
        _fail(
            f"{error.strerror}: {error.filename or 'standard output'}", 2 if error.filename else 1
        )
