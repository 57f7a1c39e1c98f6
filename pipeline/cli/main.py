"""The entry point. It imports little, as every worker process imports it again."""

import gc
import io
import os
import sys
from typing import NoReturn

from ...db.model.errors import InputError, RunError
from ..settings import apply_settings
from . import attendant

# The commands that write, or run workers or a server, and what an interrupt leaves behind.
_AFTER_AN_INTERRUPT = {
    "build": "nothing stored was lost, the old site is whole, and the same command continues",
    "compute": "nothing stored was lost, and the same command continues",
    "site": "the old site is whole",
    "link-oeis": "the catalogue has all of the new links or none",
    "verify": "the check is unfinished",
    "serve": "the site is no longer served",
}


class _Terminal(io.TextIOWrapper):
    """Once a result is appearing, a notice of work would only land in the middle of it."""

    def write(self, text: str) -> int:
        attendant.hush()
        return super().write(text)


def _command() -> str:
    return sys.argv[1] if sys.argv[1:] else ""


def _interruption() -> str:
    return f"interrupted; {_AFTER_AN_INTERRUPT.get(_command(), 'no catalogue was changed')}"


def _fail(message: object, status: int) -> NoReturn:
    attendant.take_last_word()
    print("cascadefree:", " ".join(str(message).split()), file=sys.stderr)
    sys.exit(status)


def _refuse(error: object, status: int) -> NoReturn:
    from .repaired_command import leading_on

    _fail(leading_on(error, sys.argv[1:]), status)


def _replace_closed_streams() -> None:
    """Otherwise the next file to be opened would take a stream's number, and get its text."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            # A new descriptor gets the lowest free number, which is this stream's.
            descriptor = os.open(os.devnull, os.O_RDWR)
            os.set_inheritable(descriptor, True)
            setattr(sys, name, os.fdopen(descriptor, mode, closefd=False))


def main() -> None:
    """Run a command as a process of its own, with an attendant."""
    _replace_closed_streams()
    try:
        attendant.attend(f"cascadefree: {_interruption()}\n")
        if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.isatty():
            sys.stdout = _Terminal(sys.stdout.detach(), line_buffering=True)
        try:
            run()
        finally:
            attendant.stop_interrupting()
    except KeyboardInterrupt:
        _fail(_interruption(), attendant.INTERRUPTED)
    finally:
        # Python would go through every object once more as it exits, for a tenth of a second.
        gc.freeze()


@attendant.interrupt_comes_first()
def _invoke() -> int | None:
    import typer

    from .commands import application, shielded

    app = application(_command())
    arguments = list(map(shielded, sys.argv[1:])) or ["--help"]
    try:
        return app(arguments, prog_name="cascadefree", standalone_mode=False)
    except typer.TyperException as error:
        _refuse(error.format_message(), error.exit_code)


def run() -> None:
    """Run a command, and report any failure in one line. An interrupt around it is for `main`."""
    apply_settings()
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    try:
        status = _invoke()
        sys.stdout.flush()
        # Typer turns an interrupt inside a command into this status.
        if status == attendant.INTERRUPTED:
            _fail(_interruption(), status)
        sys.exit(status)
    except InputError as error:
        _refuse(error, 2)
    except RunError as error:
        _fail(error, 1)
    except OSError as error:
        # What is still buffered cannot be written either, and would fail again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(1)
        if error.filename:
            _fail(f"{error.strerror}: {error.filename}", 2)
        _fail(f"{error.strerror}: standard output", 1)
