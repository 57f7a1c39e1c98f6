"""Adding k numbers in base N."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from flint import fmpz_poly

from ...db.model.integers import join, to_text
from ...db.model.records import TopCarryRow
from ..maths.carries import top_carry, two_states
from ..maths.carries.holte import holte_counts
from ..maths.digit_machine import Move
from ..maths.unranking import column_cost, column_with_sum
from .base import Arithmetic, Digit, Family, Forbidden, Kinds
from .carries import CarryOperation
from .gpk import GenPropKill


@dataclass(frozen=True)
class Addition(CarryOperation):
    family = "add"

    @property
    def alphabet(self) -> int:
        return self.base**self.k

    def moves(self) -> Iterator[Move]:
        for target, row in enumerate(holte_counts(self.k, self.base)):
            for source, digits in enumerate(row):
                yield Move(source, target, digits, self._column(target * self.base - source))

    def _column(self, total: int) -> str:
        """k digits, largest first, whose sum is `total` or as near to it as digits allow."""
        top = self.base - 1
        full, rest = divmod(max(0, total), top)
        return "+".join(([str(top)] * full + [str(rest)] + ["0"] * self.k)[: self.k])

    @property
    def arithmetic(self) -> Arithmetic:
        return Arithmetic(self.base, (1,) * self.k)

    def digit(self, move: Move, index: int) -> Digit:
        least = move.target * self.base - move.source
        return column_with_sum(self.k, self.base, least, least + self.base, index)

    def digit_microseconds(self) -> int:
        return column_cost(self.k, self.base)

    def kinds(self) -> Kinds | None:
        return GenPropKill(*two_states.adding(self.base)).kinds() if self.k == 2 else None

    def description(self) -> str:
        return (
            f"Number of ways to add {self.k} numbers of L digits in base {self.base} "
            "with no carry in {F}"
        )

    def theory(self, forbidden: Forbidden, charpoly: fmpz_poly) -> list[TopCarryRow]:
        if forbidden != (self.k - 1,):
            return []
        eigenvalues = top_carry.interlacing_roots(charpoly, self.k, self.base)
        row = TopCarryRow(
            self.label(forbidden),
            join(top_carry.stirling_lagrange(self.k, self.base).coeffs()[::-1]),
            to_text(top_carry.determinant(self.k, self.base)),
            ",".join(eigenvalues),
            len(eigenvalues) == self.k - 1,
        )
        return [row]


FAMILY = Family(
    name="add",
    title="Addition",
    rule="The numbers are added column by column from the right, and may have leading zeros. "
    "No carry may take a forbidden value, not even the one out of the last column.",
    parse=Addition.parse,
    named_by=("summands",),
    uses=("bases", "forbidden"),
    block=partial(Addition.block, "summands"),
)
