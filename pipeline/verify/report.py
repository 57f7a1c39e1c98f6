"""What a verification found."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from ...db.model.errors import quoted
from ...db.model.records import checksum_of


class Fault(Exception):
    """A stored value is wrong."""


def expect(column: str, stored: Any, computed: Any) -> None:
    if stored == computed:
        return
    if isinstance(stored, str) and isinstance(computed, str):
        pairs = enumerate(zip(stored.split(","), computed.split(","), strict=False))
        for position, (first, second) in pairs:
            if first != second and "," in stored:
                raise Fault(f"{column}[{position}] is {quoted(first)}, not {quoted(second)}")
    raise Fault(f"{column} is {quoted(stored)}, not {quoted(computed)}")


def require(truth: object, complaint: str) -> None:
    if not truth:
        raise Fault(complaint)


def expect_checksum(row: tuple[Any, ...]) -> None:
    require(row[-1] == checksum_of(row), "its text does not match its checksum")


def commas(values: Iterable[object]) -> str:
    return ",".join(map(str, values))


@dataclass
class Reach:
    """How far the rules of a question by n were held to direct counts."""

    label: str
    every_n_below: int
    further_n: int
    steps: int
    steps_reached: int
    # Those counted at so many n that no other coefficients would fit.
    steps_fixed: int


@dataclass
class Report:
    checked: dict[str, int] = field(default_factory=dict)
    not_checked: dict[str, int] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)
    by_n: list[Reach] = field(default_factory=list)

    def count(self, what: str, number: int = 1) -> None:
        if number:
            self.checked[what] = self.checked.get(what, 0) + number

    def skip(self, what: str, number: int = 1) -> None:
        if number:
            self.not_checked[what] = self.not_checked.get(what, 0) + number

    def absorb(self, other: "Report") -> None:
        for ours, theirs in ((self.checked, other.checked), (self.not_checked, other.not_checked)):
            for what, number in theirs.items():
                ours[what] = ours.get(what, 0) + number
        self.faults += other.faults
        self.by_n += other.by_n

    @contextmanager
    def row(self, table: str, key: object) -> Iterator[None]:
        """Check one row. A value too malformed to work with is a fault like any other."""
        try:
            yield
        except Fault as fault:
            self.faults.append(f"{table} {key}: {fault}")
        except (
            ArithmeticError,
            AttributeError,
            LookupError,
            SyntaxError,
            TypeError,
            ValueError,
        ) as error:
            self.faults.append(f"{table} {key}: a value is malformed ({quoted(repr(error), 80)})")
        self.count(f"rows of {table}")
