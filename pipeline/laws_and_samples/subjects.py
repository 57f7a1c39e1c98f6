"""What `distribution` and `sample` are asked about: a system or a question, at one size."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from flint import fmpz

from ..families.base import Arithmetic
from ..maths.unranking import Words
from .statistics import Statistic


class Ranges(NamedTuple):
    """Bounds on the least and the greatest value that a sample can show."""

    operand: tuple[int, int]
    result: tuple[int, int]


class Subject(ABC):
    # None where words are no real numbers.
    arithmetic: Arithmetic | None
    has_ripples: bool

    @abstractmethod
    def in_words(self) -> str:
        """The inputs over which a law is taken."""

    def understood(self) -> str | None:
        """What the user's own text was taken to mean; a label needs no such remark."""
        return None

    @abstractmethod
    def counts(self, statistic: Statistic) -> list[fmpz]:
        """How many inputs have each value, from 0 on. There is at least one input."""

    @abstractmethod
    def words(self, wanted: int, ripple: int | None, *, by_line: bool) -> Words:
        """There is at least one. With `by_line`, words that print alike count as one.

        If drawing the wanted number is past a limit, that is found before the words are numbered.
        """

    @abstractmethod
    def ranges(self, ripple: int | None) -> Ranges:
        """Of the `words` with this ripple. Only asked for if there is arithmetic."""


def ranges_of(arithmetic: Arithmetic, length: int, lowest_digit: int = 0) -> Ranges:
    base, coefficients, constant = arithmetic
    ones = (base**length - 1) // (base - 1)
    operand = lowest_digit * ones, (lowest_digit + base - 1) * ones
    parts = [sorted(coefficient * end for end in operand) for coefficient in coefficients]
    least, most = (constant + sum(ends) for ends in zip(*parts, strict=True))
    return Ranges(operand, (least, most))
