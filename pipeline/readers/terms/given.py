"""What the parts of the reader hand to one another."""

from dataclasses import dataclass, field
from typing import NamedTuple

LEAST_LISTED = 3


class Line(NamedTuple):
    """A line of the text, or several that continue one another; `number` is that of the first."""

    number: int
    text: str


class Token(NamedTuple):
    kind: str
    text: str
    line: int
    start: int
    end: int
    # The text in which `start` and `end` count, and the number of brackets around the token.
    within: str = ""
    depth: int = 0
    # For the kind "group": what stands between its brackets.
    inside: tuple["Token", ...] = ()
    # For the kind "number": whether several tokens make it, as they do 1/2.
    is_compound: bool = False

    @property
    def position(self) -> tuple[int, int]:
        return self.line, self.start


@dataclass
class GivenTerms:
    terms: list[int]
    name: str | None = None
    first_index: int | None = None
    # How doubtful input was read; the user must see these.
    notes: list[str] = field(default_factory=list)


@dataclass
class Reading:
    """The sequences that were found, and what was used to make them."""

    entries: list[GivenTerms]
    # The lines that were not read to the last character.
    rest: list[Line] = field(default_factory=list)
    # The numbers in those lines that were taken for terms, and for indices or parameters.
    terms: list[Token] = field(default_factory=list)
    labels: list[Token] = field(default_factory=list)
    # Whether the text is in a format that says what it is.
    is_declared: bool = False


def together(readings: list[Reading], rest: list[Line]) -> Reading:
    """The readings of a text's parts, and the further lines that are left, as one reading."""
    whole = Reading([], rest.copy())
    for part in readings:
        whole.entries += part.entries
        whole.rest += part.rest
        whole.terms += part.terms
        whole.labels += part.labels
    return whole


@dataclass
class Source:
    """Where a text came from, and the notes for its user. No reading depends on a note."""

    name: str
    notes: list[str] = field(default_factory=list)

    def line(self, number: int) -> str:
        return f"{self.name}, line {number}"

    def note(self, number: int, text: str) -> None:
        self.notes.append(f"{self.line(number)}: {text}")
