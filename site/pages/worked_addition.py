"""One addition, column by column, with its ripples."""

from typing import NamedTuple


class Column(NamedTuple):
    top: int
    bottom: int
    total: int
    kind: str
    # The length of the ripple so far, or 0 where no carry leaves the column.
    ripple: int


def worked_addition(top: int, bottom: int) -> list[Column]:
    """In base 10, high end first."""
    columns, ripple = [], 0
    while top or bottom:
        (top, a), (bottom, b) = divmod(top, 10), divmod(bottom, 10)
        kind = "GEN" if a + b > 9 else "PROP" if a + b == 9 else "KILL"
        total = (a + b + bool(ripple)) % 10
        ripple = {"GEN": 1, "PROP": ripple and ripple + 1, "KILL": 0}[kind]
        columns.append(Column(a, b, total, kind, ripple))
    return columns[::-1]
