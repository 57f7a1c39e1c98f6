"""What only a system's family, or a question, can say about an entry."""

from typing import NamedTuple

from .state_names import StateNames


class RealExample(NamedTuple):
    is_counted: bool
    length: int
    # The operands, their sum and its carries, in a sentence.
    text: str


class Explanation(NamedTuple):
    state_names: StateNames
    # The question that counts the same, if the language can say it.
    question: str | None = None
    # Only for a system that a question defines.
    examples: tuple[RealExample, ...] = ()


class SumInColumns(NamedTuple):
    is_counted: bool
    # Its numbers and its value, in a sentence.
    text: str
    # As on paper; each row starts with its heading.
    rows: list[list[str]]


class ExampleByN(NamedTuple):
    """One term of a sequence by n, with the real numbers behind it."""

    text: str
    sums: list[SumInColumns]
