"""Multiplying by k in base N."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from ..maths.carries import two_states
from ..maths.digit_machine import Move
from .base import Arithmetic, Digit, Family, Kinds
from .carries import CarryOperation
from .gpk import GenPropKill


@dataclass(frozen=True)
class Multiplication(CarryOperation):
    family = "mul"

    @property
    def alphabet(self) -> int:
        return self.base

    def moves(self) -> Iterator[Move]:
        for source in range(self.k):
            for target in range(self.k):
                first, past = (self._least_digit(source, carry) for carry in (target, target + 1))
                yield Move(source, target, past - first, str(first))

    def _least_digit(self, carry_in: int, carry_out: int) -> int:
        """The least digit that carries `carry_out` or more; the base if none does."""
        return min(self.base, max(0, -((carry_in - carry_out * self.base) // self.k)))

    @property
    def arithmetic(self) -> Arithmetic:
        return Arithmetic(self.base, (self.k,))

    def digit(self, move: Move, index: int) -> Digit:
        return (self._least_digit(move.source, move.target) + index,)

    def kinds(self) -> Kinds | None:
        return GenPropKill(*two_states.doubling(self.base)).kinds() if self.k == 2 else None

    def description(self) -> str:
        return (
            f"Number of L-digit numbers in base {self.base} whose multiplication by {self.k} "
            "has no carry in {F}"
        )


FAMILY = Family(
    name="mul",
    title="Multiplication",
    rule="The number is multiplied digit by digit from the right, and may have leading zeros. "
    "No carry may take a forbidden value, not even the one out of the last digit.",
    parse=Multiplication.parse,
    named_by=("multipliers",),
    uses=("bases", "forbidden"),
    block=partial(Multiplication.block, "multipliers"),
)
