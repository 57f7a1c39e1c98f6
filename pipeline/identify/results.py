"""What `identify` finds."""

from dataclasses import dataclass, field
from fractions import Fraction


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


@dataclass
class Identification:
    signature: list[Fraction] | None
    terms_given: int
    spare_terms: int
    terms_needed: int | None
    matches: list[Match] = field(default_factory=list)
    near_misses: list[NearMiss] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
