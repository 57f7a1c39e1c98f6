"""What the reader hands on."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Line(NamedTuple):
    """A line of the text, or several that continue one another; `number` is that of the first."""

    number: int
    text: str


@dataclass
class GivenTerms:
    terms: list[int]
    name: str | None = None
    first_index: int | None = None
    # How doubtful input was read; the user must see these.
    notes: list[str] = field(default_factory=list)


@dataclass
class Source:
    """Where a text came from, and the notes that reading it has given rise to."""

    name: str
    notes: list[str] = field(default_factory=list)

    def line(self, number: int) -> str:
        return f"{self.name}, line {number}"

    def note(self, number: int, text: str) -> None:
        self.notes.append(f"{self.line(number)}: {text}")
