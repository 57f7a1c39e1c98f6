"""Multiplying by k in base N."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from ..maths.machine import Move
from .base import Family
from .carries import CarryOperation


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
