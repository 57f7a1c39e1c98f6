"""Printing results, notes and progress."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from threading import Timer
from typing import TYPE_CHECKING

from ..progress import Listener, heard_by
from .attendant import hush

if TYPE_CHECKING:
    from rich.progress import Progress

# Starting up comes on top, and the bar should be there before the attendant would speak.
_QUIET_SECONDS = 1.3

Fields = Iterator[tuple[str, str | list[str] | None]]


def spaced(stored_list: str) -> str:
    return stored_list.replace(",", ", ")


def yes_or_no(truth: object) -> str:
    return "yes" if truth else "no"


def print_json(value: object) -> None:
    print(json.dumps(value, indent=2))


def tell(message: str) -> None:
    """Say something that is not part of the result."""
    print(message, file=sys.stderr)


def tell_notes(notes: Iterable[str]) -> None:
    for note in notes:
        tell(f"Note: {note}")


def shortened(items: Sequence[str], most: int) -> str:
    more = f" and {len(items) - most:,} more" if len(items) > most else ""
    return ", ".join(items[:most]) + more


def aligned(rows: Iterable[Sequence[object]], *, right: bool = False) -> list[str]:
    """Rows as lines with their columns lined up; nothing is cut or wrapped."""
    cells = [["" if cell is None else str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    pad = str.rjust if right else str.ljust
    return ["  ".join(map(pad, row, widths)).rstrip() for row in cells]


def print_table(rows: Iterable[Sequence[object]]) -> None:
    print("\n".join(aligned(rows)))


def print_fields(fields: Iterable[tuple[str, str | list[str] | None]]) -> None:
    """Print `heading  value` lines, leaving out empty values."""
    rows = []
    for heading, value in fields:
        lines = [value] if isinstance(value, str) else value or []
        rows += [(heading if i == 0 else "", line) for i, line in enumerate(lines)]
    width = max(len(heading) for heading, _ in rows)
    for heading, line in rows:
        print(f"{heading:{width}}  {line}")


def _bar() -> "Progress":
    """With an estimate of the time left. It goes when the work is done."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    hush()
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    return Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)


@contextmanager
def progress_bar(title: str, total: int) -> Iterator[Callable[[int], None]]:
    """A bar on a terminal, and nothing in a pipe."""
    if not sys.stderr.isatty():
        yield lambda done: None
        return
    with _bar() as bar:
        task = bar.add_task(title, total=total)
        yield lambda done: bar.advance(task, done)


@contextmanager
def _counting_bar() -> Iterator[Listener]:
    with _bar() as bar:
        task = bar.add_task("Counting", total=None)
        yield lambda what, done, total: bar.update(
            task, description=f"Counting {what}", completed=done, total=total
        )


@contextmanager
def progress_if_slow() -> Iterator[None]:
    """On a terminal, a bar for whatever is `tracked`, once the work has proved to be slow."""
    if not sys.stderr.isatty():
        yield
        return
    updates: list[Listener] = []

    def listen(what: str, done: int, total: int) -> None:
        for update in updates:
            update(what, done, total)

    with ExitStack() as shown, heard_by(listen):
        timer = Timer(_QUIET_SECONDS, lambda: updates.append(shown.enter_context(_counting_bar())))
        timer.start()
        try:
            yield
        finally:
            timer.cancel()
            timer.join()
