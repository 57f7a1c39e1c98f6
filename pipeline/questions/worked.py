"""One sum worked out column by column, as on paper."""

from collections.abc import Sequence
from typing import NamedTuple

from ...db.model.integers import leading_zeros, to_text
from .model import Question


class WorkedSum(NamedTuple):
    """Each row has a number for each column, from the low end."""

    # For the operands and then the written numbers: its multiplier, and its digits.
    addends: tuple[tuple[int, tuple[int, ...]], ...]
    # The carry out of each column, and the digit that it writes.
    carries: tuple[int, ...]
    digits: tuple[int, ...]
    # Whether the last column repeats for ever, with its carry.
    is_endless: bool
    carry_in: int

    def rows(self) -> list[list[str]]:
        """Each starts with its heading. A carry stands above the column that it goes into."""

        def row(heading: str, digits: Sequence[int], *, is_endless: bool = False) -> list[str]:
            used = len(digits) - leading_zeros(digits[::-1])
            cells = [to_text(digit) for digit in reversed(digits[: max(1, used)])]
            blanks = [""] * (len(self.digits) - len(cells))
            return [heading, "…" if is_endless else "", *blanks, *cells]

        carries = [to_text(carry) if carry else "" for carry in (0, *self.carries[:-1])][::-1]
        rows = [["carries", "…" if self.is_endless else "", *carries]]
        for times, digits in self.addends:
            if times == 2:
                rows += [row("+", digits)] * 2
            elif times:
                rows.append(row({1: "+", -1: "-"}.get(times, f"{times:+} ×"), digits))
        if abs(self.carry_in) == 1:
            rows.append(row("+" if self.carry_in > 0 else "-", [1]))
        elif self.carry_in:
            # It may be no digit.
            rows.append(row("carry in", [self.carry_in]))
        return [*rows, row("=", self.digits, is_endless=self.is_endless)]


def digits_of(question: Question, number: int) -> list[int] | None:
    """From the low end; None if the digits cannot write it."""
    digits = []
    while number:
        rest = question.carry_of(number)
        if rest == number:
            return None
        digits.append(number - rest * question.base)
        number = rest
    return digits


def worked_sum(
    question: Question, operands: Sequence[int], n: int = 0, length: int | None = None
) -> WorkedSum | None:
    """Over `length` columns if that is where carries are counted, and otherwise to the end.

    None if a number cannot be written.

    >>> from .parser import parse_question
    >>> worked_sum(parse_question("57 + 45 in base 10"), ())[1:3]
    ((1, 1, 0), (2, 0, 1))
    """
    values = [*operands, *(number.value(operands, n) for number in question.written)]
    rows = [row for value in values if (row := digits_of(question, value)) is not None]
    if len(rows) < len(values):
        return None
    width = max([1 if length is None else length, *map(len, rows)])
    is_padded = length is None or bool(question.written)
    carry, carries, digits = question.carry_in, [], []
    while len(digits) < width or (is_padded and carry):
        place = len(digits)
        column = zip(question.multipliers, rows, strict=True)
        total = carry + sum(times * row[place] for times, row in column if place < len(row))
        before, carry = carry, question.carry_of(total)
        carries.append(carry)
        digits.append(total - carry * question.base)
        if place >= width and carry == before:
            break
    padded = (tuple(row + [0] * (len(digits) - len(row))) for row in rows)
    addends = tuple(zip(question.multipliers, padded, strict=True))
    return WorkedSum(
        addends, tuple(carries), tuple(digits), is_padded and carry != 0, question.carry_in
    )
