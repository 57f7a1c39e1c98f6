"""How far long work has come, for whoever listens. The work need not know who that is."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from typing import TypeVar

_Item = TypeVar("_Item")
# It hears what is being gone through, how many of those are done, and how many there are.
Listener = Callable[[str, int, int], None]

_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def heard_by(listener: Listener | None) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def tracked(items: Sequence[_Item], what: str) -> Iterator[_Item]:
    listener = _listener.get()
    for done, item in enumerate(items):
        if listener:
            listener(what, done, len(items))
        yield item


def untracked() -> AbstractContextManager[None]:
    """For the inner loops of one that is tracked."""
    return heard_by(None)
