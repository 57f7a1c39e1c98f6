"""What a family provides."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from flint import fmpz_poly

from ...db.model.records import AnnotationRow
from ..maths.machine import Move

Forbidden = tuple[int, ...]


class Operation(ABC):
    """A digit machine before any state is forbidden. Subclasses are frozen dataclasses."""

    family: ClassVar[str]

    @property
    @abstractmethod
    def name(self) -> str:
        """The label of its systems, without their forbidden set."""

    @property
    @abstractmethod
    def states(self) -> int: ...

    @property
    @abstractmethod
    def alphabet(self) -> int:
        """The number of digits, counted with their weights."""

    @abstractmethod
    def moves(self) -> Iterable[Move]: ...

    @abstractmethod
    def description(self) -> str:
        """What a(L) counts; `{F}` stands for the forbidden set."""

    @abstractmethod
    def parameters(self) -> dict[str, Any]:
        """Its values for the optional columns of the table `operations`."""

    def label(self, forbidden: Forbidden) -> str:
        return self.name

    def annotations(self) -> Iterable[AnnotationRow]:
        return ()

    def theory(self, forbidden: Forbidden, charpoly: fmpz_poly) -> Iterable[tuple[Any, ...]]:
        """Further records that only this family has for a system."""
        return ()


class System(NamedTuple):
    """An operation and the states that it must not enter."""

    operation: Operation
    forbidden: Forbidden = ()

    @property
    def label(self) -> str:
        return self.operation.label(self.forbidden)


@dataclass(frozen=True)
class Block:
    """Part of a grid, whose size is known before any of its systems is made."""

    family: str
    options: str
    size: int
    largest_alphabet: int
    most_states: int
    systems: Callable[[], Iterator[System]]


@dataclass(frozen=True)
class Family:
    name: str
    title: str
    rule: str
    parse: Callable[[str], System]
    # The grid options that name this family, those that it only uses, and what it makes of them.
    named_by: tuple[str, ...] = ()
    uses: tuple[str, ...] = ()
    block: Callable[[Mapping[str, str]], Block] | None = None
