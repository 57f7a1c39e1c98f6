"""What a family provides."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from flint import fmpz_poly

from ...db.model.entries import SystemEntry
from ...db.model.errors import InputError
from ...db.model.records import AnnotationRow
from ...db.model.reduction import useful
from ...db.model.state_names import StateNames
from ..maths.carries.two_states import Triple
from ..maths.digit_machine import DigitMachine, Move
from ..questions.model import Question
from ..questions.permanent.spelling import operand_names, sum_text

Forbidden = tuple[int, ...]
# A column with one real digit of each operand or, where there is no arithmetic, a name.
Digit = tuple[int, ...] | str
KINDS = ("GEN", "PROP", "KILL")


class Arithmetic(NamedTuple):
    """The sum that a machine works out: each operand times its coefficient, and a constant."""

    base: int
    coefficients: tuple[int, ...]
    constant: int = 0

    def as_question(self) -> str:
        names = tuple(operand_names(len(self.coefficients)))
        bare = Question(names, self.coefficients, self.constant, self.base)
        return f"{sum_text(bare)} in base {self.base}"


class Kinds(NamedTuple):
    """How many digits are GEN, PROP and KILL; `digit(kind, i)` is the i-th of one kind."""

    triple: Triple
    digit: Callable[[str, int], Digit]


def merged(moves: Iterable[Move]) -> list[Move]:
    """Moves that are alike but for their digits as one, which keeps the first example."""
    found: dict[tuple[int, int, bool], Move] = {}
    for move in moves:
        key = move.source, move.target, move.blocked
        if key in found:
            found[key] = found[key]._replace(digits=found[key].digits + move.digits)
        elif move.digits:
            found[key] = move
    return list(found.values())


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

    def state_names(self) -> StateNames:
        return StateNames.numbered(self.states)

    @property
    def accepting(self) -> tuple[int, ...] | None:
        """The states in which a word must end, ascending; None if it may end in any."""
        return None

    @property
    def arithmetic(self) -> Arithmetic | None:
        """If it has one, `digit` gives real digits, and samples are real numbers."""
        return None

    def drawn_moves(self) -> Iterable[Move]:
        """The moves, split as far as `digit` needs. Their order is part of what a seed means."""
        return self.moves()

    def digit(self, move: Move, index: int) -> Digit:
        """One of the digits of a drawn move; each index below their number gives another."""
        return move.example

    def digit_microseconds(self) -> int:
        """About how long `digit` takes, where that can limit a sample."""
        return 0

    def kinds(self) -> Kinds | None:
        """Its GEN, PROP and KILL digits, if it has ripples."""
        return None

    def required_kinds(self) -> Kinds:
        if kinds := self.kinds():
            return kinds
        raise InputError(
            f"{self.name} has no GEN and PROP digits, and so no ripples; adding two numbers, "
            "doubling, and gpk and ripple labels have them"
        )

    def question(self, forbidden: Forbidden) -> str | None:
        """The question that counts the same, if the language can say it."""
        return None

    @property
    def defining_question(self) -> Question | None:
        """If it has one, its laws and samples are those of that question."""
        return None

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

    def accepts(self) -> list[bool] | None:
        """f in a(L) = fᵀMᴸe₀, over the allowed states; None if it is 1 throughout."""
        accepting = self.operation.accepting
        if accepting is None:
            return None
        states = range(self.operation.states)
        return [state in accepting for state in states if state not in self.forbidden]

    def require_something_counted(self) -> None:
        """The sequence 0, 0, 0, … has no recurrence, growth or closed form to store."""
        accepts = self.accepts()
        if accepts is None:
            return
        machine = DigitMachine(self.operation.states, self.operation.moves())
        if not useful(machine.transfer_matrix(self.forbidden).tolist(), accepts):
            question = self.operation.question(self.forbidden)
            name = f"{self.label} ({question})" if question else self.label
            raise InputError(
                f"{name} counts nothing at any length: no allowed word ends in an accepting state"
            )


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
    # For a family whose labels are digests: the system that some stored rows describe.
    restore: Callable[[SystemEntry], System] | None = None
