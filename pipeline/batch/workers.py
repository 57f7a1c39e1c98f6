"""What the runner needs from those who do the work, and the simplest such: this process."""

from collections.abc import Callable
from typing import Protocol

from ...db.records import Records

# A task must pickle: a module's function, or a partial of one.
Task = Callable[[], Records]


class Workers(Protocol):
    @property
    def window(self) -> int:
        """How many tasks may be in flight, which bounds the memory."""
        ...

    def submit(self, task: Task) -> Callable[[], Records]:
        """Start a task and return the function that waits for its result."""
        ...


class InProcess:
    window = 1

    def submit(self, task: Task) -> Callable[[], Records]:
        return task
