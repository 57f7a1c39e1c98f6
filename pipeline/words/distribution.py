"""The exact law of a statistic over all words of one length."""

import re
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import accumulate

from flint import fmpq, fmpz

from ...db.model.errors import InputError, quoted
from ...db.model.integers import fraction
from .. import limits
from ..analysis.systems import machine_of
from ..families.base import Operation
from ..families.ripple import BoundedRipple
from ..maths.carries import ripples
from ..maths.carries.carry_counts import carry_counts, squaring_pays
from .operations import triple_of

_AT_MOST = {"ripple": ripples.no_ripple_above, "propagate": ripples.no_prop_run_above}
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


def read_confidence(given: object) -> Fraction:
    """A decimal, a fraction or a percentage, exactly as it is written."""
    match = _CONFIDENCE.fullmatch(str(given).strip().lower())
    confidence = match and Fraction(match[1]) / (100 if match[2] else 1)
    if confidence is None or not 0 <= confidence <= 1:
        raise InputError(
            f"the confidence {quoted(given)} is not from 0 to 1, as 0.999, 999/1000 or 99.9%"
        )
    return confidence


def _counts(operation: Operation, statistic: str, length: int) -> list[fmpz]:
    limits.require_between("the length", length, 0, limits.MAX_WORD_LENGTH)
    digits = (length + 1) * length * (operation.alphabet - 1).bit_length() * 3 // 10
    if digits > limits.MAX_DIGITS_OF_COUNTS:
        raise InputError(
            f"the counts would have about {digits:,} digits; the limit is "
            f"{limits.MAX_DIGITS_OF_COUNTS:,}"
        )
    if statistic in _AT_MOST:
        triple = triple_of(operation)
        at_most = (_AT_MOST[statistic](triple, bound, length) for bound in range(length + 1))
        return ripples.counts_by_longest(at_most)
    if statistic != "carries":
        raise InputError(f"{quoted(statistic)} is not one of ripple, propagate, carries")
    machine = machine_of(operation.digits if isinstance(operation, BoundedRipple) else operation)
    steps = machine.states * 100 if squaring_pays(machine.states, length) else length
    if len(machine.moves) * steps * digits > limits.MAX_CARRIES_WORK:
        raise InputError(
            f"with {machine.states} states, length {length:,} is past the limit on work"
        )
    return carry_counts(machine, length)


def distribution(
    operation: Operation, statistic: str, length: int, confidence: object = None
) -> Distribution:
    wanted = None if confidence is None else read_confidence(confidence)
    counts = _counts(operation, statistic, length)
    words = fmpz(operation.alphabet) ** length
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
