"""The exact law of a statistic over the words of a system, or the inputs of a question."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import accumulate

from flint import fmpq, fmpz

from ...db.model.errors import InputError, quoted
from ...db.model.integers import fraction
from ...db.model.reprs import short_repr
from .statistics import Statistic, statistic_named
from .subjects import Subject

_CONFIDENCE = re.compile(
    r"([0-9]{1,99}/0*[1-9][0-9]{0,99}|[0-9]{0,9}\.?[0-9]{1,999}(?:e-[0-9]{1,3})?) ?(%?)"
)


@dataclass(frozen=True)
class Distribution:
    """`counts[j]` words have the value j. `bound` is the least m that holds with the confidence."""

    counts: tuple[int, ...] = field(repr=False)
    mean: Fraction
    variance: Fraction
    bound: int | None
    # The other ordinary readings of a question's text.
    notes: tuple[str, ...] = field(default=(), repr=False, compare=False)

    def __repr__(self) -> str:
        return short_repr(self)


def read_confidence(given: object) -> Fraction:
    """A decimal, a fraction or a percentage, exactly as it is written."""
    # Python refuses to print a huge number.
    with suppress(ValueError):
        if match := _CONFIDENCE.fullmatch(str(given).strip().lower()):
            confidence = Fraction(match[1]) / (100 if match[2] else 1)
            if 0 <= confidence <= 1:
                return confidence
    raise InputError(
        f"the confidence {quoted(given)} is not from 0 to 1, as 0.999, 999/1000 or 99.9%"
    )


def chosen_statistic(subject: Subject, name: str | None) -> Statistic:
    if name is None:
        name = "ripple" if subject.has_ripples else "carries"
    return statistic_named(name)


def distribution(subject: Subject, statistic: Statistic, confidence: object = None) -> Distribution:
    wanted = None if confidence is None else read_confidence(confidence)
    counts = subject.counts(statistic)
    words = sum(counts, fmpz(0))
    mean, square = (
        fmpq(sum(count * value**power for value, count in enumerate(counts)), words)
        for power in (1, 2)
    )
    bound = None
    if wanted is not None:
        needed = words * wanted.numerator
        bound = next(
            m for m, held in enumerate(accumulate(counts)) if held * wanted.denominator >= needed
        )
    return Distribution(tuple(map(int, counts)), fraction(mean), fraction(square - mean**2), bound)
