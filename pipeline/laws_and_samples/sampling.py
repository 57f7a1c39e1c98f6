"""Test vectors, drawn exactly uniformly: a random rank among the counted words picks one."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from operator import mul
from typing import Any

from flint import fmpz

from ...db.model.errors import InputError
from ...db.model.reprs import short_repr
from .. import limits
from ..families.base import Arithmetic
from ..questions.permanent.ranking import ranks
from .subjects import Subject


@dataclass(frozen=True)
class Sample:
    """Real numbers where the system is arithmetic, and otherwise the word, low end first."""

    operands: tuple[int, ...] = ()
    word: tuple[str, ...] = ()
    # The value of the sum, and the line's columns in a radix; each only if it was asked for.
    result: int | None = None
    in_radix: tuple[str, ...] | None = None

    def __repr__(self) -> str:
        return short_repr(self, with_none=False)


def _without_repeats(drawn: Iterable[int]) -> Iterator[int]:
    seen = set()
    for rank in drawn:
        if rank not in seen:
            seen.add(rank)
            yield rank


def _require_enough(total: int, wanted: int) -> None:
    if wanted > total:
        exist = "line exists" if total == 1 else "lines exist"
        raise InputError(f"only {total} distinct {exist}; ask for no more than that")
    limits.require_room_for_sampling(wanted * (90 + total.bit_length() // 8))


def number_of(digits: Sequence[int], base: int) -> int:
    number = 0
    for digit in reversed(digits):
        number = number * base + digit
    return number


def _writer(radix: int, extremes: tuple[int, int]) -> Callable[[int], str]:
    """Writes every number between the extremes in one width, which includes any minus sign."""
    width = max(len(fmpz(extreme).str(radix)) for extreme in extremes)
    return lambda number: fmpz(number).str(radix).lower().zfill(width)


def _as_numbers(
    words: Iterable[list[Any]],
    arithmetic: Arithmetic,
    writers: Sequence[Callable[[int], str]],
    *,
    with_result: bool,
) -> Iterator[Sample]:
    base, coefficients, constant = arithmetic
    for word in words:
        operands = tuple(number_of(row, base) for row in zip(*word, strict=True))
        result = sum(map(mul, coefficients, operands), constant) if with_result else None
        columns = operands if result is None else (*operands, result)
        in_radix = tuple(write(value) for write, value in zip(writers, columns, strict=False))
        yield Sample(operands, (), result, in_radix or None)


def sample(
    subject: Subject,
    wanted: int,
    seed: int,
    *,
    ripple: int | None = None,
    distinct: bool = False,
    result: bool = False,
    radix: int | None = None,
) -> Iterator[Sample]:
    """Draws from the words that are counted, or from those with this longest ripple.

    All that can be refused is refused before the first draw.
    """
    arithmetic, writers = subject.arithmetic, []
    if arithmetic is None and (result or radix is not None):
        raise InputError("--result and --radix need real numbers, and this system has only words")
    numbered = subject.words(wanted, ripple, by_line=distinct)
    drawn = ranks(seed, numbered.count)
    if distinct:
        _require_enough(numbered.count, wanted)
        drawn = _without_repeats(drawn)
    words = (numbered[rank] for rank in islice(drawn, wanted))
    if arithmetic is None:
        return (Sample(word=tuple(word)) for word in words)
    if radix is not None:
        limits.require_between("the radix", radix, 2, limits.MAX_RADIX)
        ranges = subject.ranges(ripple)
        writers = [_writer(radix, ranges.operand) for _ in arithmetic.coefficients]
        writers.append(_writer(radix, ranges.result))
    return _as_numbers(words, arithmetic, writers, with_result=result)
