"""What the reader hands on."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple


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
    # For the kind "group": what stands between its brackets.
    inside: tuple["Token", ...] = ()
    # For the kind "number": whether several tokens make it, as they do 1/2.
    is_compound: bool = False


@dataclass
class GivenTerms:
    terms: list[int]
    name: str | None = None
    first_index: int | None = None
    # How doubtful input was read; the user must see these.
    notes: list[str] = field(default_factory=list)


class Ledger:
    """What the readings of a text have accounted for."""

    def __init__(self) -> None:
        # The lines that were read to the last character, or recognised as no data.
        self.lines: set[int] = set()
        self._is_term: dict[tuple[int, int], bool] = {}

    def enter(self, tokens: Iterable[Token], *, as_terms: bool) -> None:
        self._is_term.update({(token.line, token.start): as_terms for token in tokens})

    def has(self, token: Token) -> bool:
        return (token.line, token.start) in self._is_term

    def is_term(self, token: Token) -> bool:
        return self._is_term.get((token.line, token.start), False)


@dataclass
class Source:
    """Where a text came from, and the notes and accounts of reading it."""

    name: str
    notes: list[str] = field(default_factory=list)
    ledger: Ledger = field(default_factory=Ledger)
    has_series: bool = False

    def line(self, number: int) -> str:
        return f"{self.name}, line {number}"

    def note(self, number: int, text: str) -> None:
        self.notes.append(f"{self.line(number)}: {text}")
