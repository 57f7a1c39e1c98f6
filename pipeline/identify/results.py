"""What `identify` finds."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from ...db.model.entries import Entry
from ...db.model.reprs import short_repr

# Matches by n are followed for so many terms past the given ones, to see where they part.
FURTHER_TERMS = 1000


@dataclass
class Match:
    sequence_id: str
    labels: list[str]
    shift: int
    factor: Fraction
    transform: str
    # Whose terms were transformed: "given", "sequence", or None for neither.
    transformed: str | None
    terms_agreed: int
    stored: bool
    name: str
    a_numbers: list[str]

    def __repr__(self) -> str:
        return short_repr(self)


@dataclass
class MatchByN:
    sequence_id: str
    labels: list[str]
    # "terms", or "holds_for" for the list of n.
    form: str
    shift: int
    factor: Fraction
    a_numbers: list[str]
    # Given terms that stand before the sequence's first do not count.
    terms_agreed: int
    proves_little: bool
    # How many more terms of the first match would rule this one out. None for the first, and for
    # one that does not part from it within FURTHER_TERMS.
    terms_to_part: int | None
    stored: bool
    name: str
    question: str
    known_as: list[str]

    def __repr__(self) -> str:
        return short_repr(self)


@dataclass
class NearMiss:
    """A sequence that the given terms follow but for a few, or only up to some point."""

    sequence_id: str
    labels: list[str]
    # How many given terms agree, before and after the first that does not.
    terms_agreed: int
    position: int
    given: int
    expected: int
    shift: int
    factor: Fraction

    def __repr__(self) -> str:
        return short_repr(self)


@dataclass
class Identification:
    signature: list[Fraction] | None
    terms_given: int
    spare_terms: int
    terms_needed: int | None
    matches: list[Match] = field(default_factory=list)
    near_misses: list[NearMiss] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    matches_by_n: list[MatchByN] = field(default_factory=list)

    def __repr__(self) -> str:
        return short_repr(self)


def has_direct_match(result: Identification) -> bool:
    """Whether a system gives the terms with no transform."""
    return any(match.transformed is None for match in result.matches)


def plainness(entry: Entry, found: Match | NearMiss) -> tuple[Any, ...]:
    """A sort key: the least adjusted first, and among equals the simplest sequence."""
    simplicity = (entry.sequence.recurrence_order, not entry.links, entry.systems[0].simplicity())
    return (found.factor != 1, abs(found.shift), *simplicity)
