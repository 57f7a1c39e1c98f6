"""Keeping a long command answerable: it says that it is working, and Ctrl-C ends it.

Python handles a signal only between two of its own steps, and FLINT can spend minutes in one,
during which no other thread runs either. So a command that works in its own process is attended
from a parent process. One that leaves the mathematics to workers is attended from a thread, since
it can only be held up in SQLite or on the disk, and those let threads run.
"""

import os
import select
import signal
import socket
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from types import FrameType
from typing import NoReturn

INTERRUPTED = 130
_SILENT_SECONDS = 1.8
# How long an interrupted command has to tidy up and leave by itself.
_GRACE_SECONDS = 1.2
_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)
# Python writes each signal's number to this socket, at once and from C. We add two more bytes.
_events: socket.socket | None = None
_HUSH, _SPOKEN = 0, 255
_was_interrupted = False


def _send(event: int) -> None:
    if _events is not None:
        with suppress(OSError):
            _events.send(bytes([event]))


def hush() -> None:
    """The command shows life by itself from here on, or is waiting for the user."""
    _send(_HUSH)


def take_last_word() -> None:
    """The command says why it ends, so the attendant must not, however long the exit takes."""
    _send(_SPOKEN)


def _waits_for_its_reader() -> bool:
    """Whether the output is stuck in a full pipe, such as that of a pager."""
    with suppress(OSError, ValueError):
        return not select.select([], [sys.stdout], [], 0)[1]
    return False


def _attend(events: socket.socket, notice: str, last_words: str) -> str | None:
    """Watch until the command ends. If an interrupted one overstays, return what is left to say."""
    speak_at = time.monotonic() + _SILENT_SECONDS if sys.stderr.isatty() else None
    give_up_at = None
    while True:
        deadline = give_up_at or speak_at
        wait = deadline and max(0, deadline - time.monotonic())
        if select.select([events], [], [], wait)[0]:
            if not (received := events.recv(256)):
                return None
            if _HUSH in received:
                speak_at = None
            if _SPOKEN in received:
                speak_at, last_words = None, ""
            if give_up_at is None and any(number in received for number in _STOP_SIGNALS):
                give_up_at = time.monotonic() + _GRACE_SECONDS
        elif give_up_at:
            return last_words
        else:
            speak_at = None
            if not _waits_for_its_reader():
                os.write(2, notice.encode())


def _interrupt_once(number: int, frame: FrameType | None) -> NoReturn:
    """A second signal, such as the copy that the parent passes on, must not spoil the tidying."""
    global _was_interrupted
    _was_interrupted = True
    stop_interrupting()
    # Python prints and drops what is raised in a finalizer. The attendant then ends the command.
    sys.unraisablehook = lambda _: None
    raise KeyboardInterrupt


def stop_interrupting() -> None:
    """From here on a signal raises nothing; the attendant still hears it."""
    _handle_stop_signals(lambda *_: None)


@contextmanager
def interrupt_comes_first() -> Iterator[None]:
    """An interrupt can land in any library, which may wrap it or trip over what it left undone."""
    try:
        yield
    except Exception:
        if _was_interrupted:
            raise KeyboardInterrupt from None
        raise


def _handle_stop_signals(handler: Callable[[int, FrameType | None], None]) -> None:
    for number in _STOP_SIGNALS:
        # A shell starts its background jobs with Ctrl-C ignored.
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, handler)


def _report_to(events: socket.socket) -> None:
    global _events
    _events = events
    events.setblocking(False)
    signal.set_wakeup_fd(events.fileno(), warn_on_full_buffer=False)
    _handle_stop_signals(_interrupt_once)


def _leave(last_words: str) -> NoReturn:
    # A progress bar may have hidden the cursor.
    os.write(2, (("\r\x1b[K\x1b[?25h" if os.isatty(2) else "") + last_words).encode())
    os._exit(INTERRUPTED)


def attend_from_thread(notice: str, last_words: str) -> None:
    watched, events = socket.socketpair()

    def watch() -> None:
        if (unsaid := _attend(watched, notice, last_words)) is not None:
            from multiprocessing import active_children

            for worker in active_children():
                worker.kill()
            _leave(unsaid)

    _report_to(events)
    threading.Thread(target=watch, daemon=True).start()


def _die_with_parent(lifeline: int) -> None:
    """When the parent's end of the pipe closes, the system sends SIGIO, which is fatal on Linux."""
    import fcntl

    fcntl.fcntl(lifeline, fcntl.F_SETOWN, os.getpid())
    fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC)


def attend_from_parent(notice: str, last_words: str) -> None:
    """Returns in a new child process; this one waits, and leaves with the child's status."""
    watched, events = socket.socketpair()
    lifeline, held = os.pipe()
    signal.pthread_sigmask(signal.SIG_BLOCK, _STOP_SIGNALS)
    child = os.fork()
    if child:
        _handle_stop_signals(lambda number, _: os.kill(child, number))
        events.close()
    else:
        watched.close()
        os.close(held)
        _die_with_parent(lifeline)
        _report_to(events)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, _STOP_SIGNALS)
    if not child:
        return
    if (unsaid := _attend(watched, notice, last_words)) is not None:
        os.kill(child, signal.SIGKILL)
        _leave(unsaid)
    stop_interrupting()
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status < 0:
        os.write(2, f"cascadefree: ended by signal {-status}; was memory short?\n".encode())
    os._exit(status if status >= 0 else 1)
