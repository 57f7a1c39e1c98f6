"""Laying given terms against one form of a sequence by n, up to a shift and a factor."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from flint import fmpq, fmpz

from ...db.model.entries_by_n import HOLDS_FOR, EntryByN
from ...db.model.integers import fraction, leading_zeros
from ...db.search.runs import HORIZON

LEAST_TERMS = 3
# So many terms sift all places at once, before any place is followed to the end.
_OPENING = 8
# A list of n is read only until it passes this multiple of the given terms.
_LARGEST_DIVISOR = 1000


class Numbers:
    """One form of a sequence, worked out only as far as it is read."""

    def __init__(self, entry: EntryByN, form: str) -> None:
        self.entry, self.form = entry, form
        self.known: list[int] = []
        self._rest = entry.rules.holds_for()

    def reach(self, wanted: int) -> bool:
        """Whether there are so many; if so, they are now known."""
        if wanted > len(self.known):
            if self.form == HOLDS_FOR:
                self.known += islice(self._rest, wanted - len(self.known))
            else:
                self.known = self.entry.rules.terms(max(wanted, 4 * len(self.known)))
        return wanted <= len(self.known)

    def at(self, index: int) -> int | None:
        return self.known[index] if index < len(self.known) or self.reach(index + 1) else None


class Place(NamedTuple):
    numbers: Numbers
    shift: int
    # The sequence's numbers are this multiple of the shape's.
    multiple: int
    factor: Fraction


class Shape:
    """Given terms without their common divisor, so that whatever fits is a whole multiple.

    If the first is `free`, it stands just before a(0) and is not compared.
    """

    def __init__(self, given: list[int], *, free: bool) -> None:
        self._free = free
        terms = [0, *given[1:]] if free else given
        self._zeros = leading_zeros(terms)
        self._is_zero = self._zeros == len(terms)
        self._divisor = fmpz(self._is_zero)
        for term in terms:
            self._divisor = self._divisor.gcd(term)
        if not self._is_zero and terms[self._zeros] < 0:
            self._divisor = -self._divisor
        self._terms = [int(term // self._divisor) for term in terms]
        self._opening = self._terms[self._zeros : self._zeros + _OPENING]
        self._rises = self._opening == sorted(set(self._opening)) and not self._is_zero
        self._largest = max(map(abs, self._opening), default=0)
        # Places tend to fail where the last one did.
        self._last_failure = len(terms) - 1

    def _anchors(self, numbers: Numbers) -> list[int]:
        """Where in the sequence our first term that is not 0 may stand."""
        last = self._zeros + (-1 if self._free else HORIZON)
        if numbers.form == HOLDS_FOR:
            if not self._rises:
                return []
            bound = self._opening[0] * abs(int(self._divisor)) * _LARGEST_DIVISOR
            last = next((i for i in range(last) if (numbers.at(i) or 0) > bound), last)
        # Our zeros begin within the horizon, so the first other number past it ends them.
        last = next((i for i in range(HORIZON, last) if numbers.at(i)), last)
        numbers.reach(last + len(self._opening))
        known, first = numbers.known, self._opening[0]
        # This spares multiplying every number by a huge given one.
        if max(known, default=0) < self._largest:
            return []
        anchors = [i for i in range(min(last, len(known) - len(self._opening)) + 1) if known[i]]
        # Zeros may stand before a(0), but not in the place of other terms.
        anchors = anchors[:1] + [i for i in anchors[1:] if i >= self._zeros]
        for step, term in enumerate(self._opening[1:], 1):
            anchors = [i for i in anchors if known[i + step] * first == known[i] * term]
        return [i for i in anchors if known[i] % first == 0]

    def places(self, numbers: Numbers) -> Iterator[Place]:
        """Where the opening fits, with enough terms to bear the adjustments."""
        if self._is_zero:
            if not self._free and numbers.form != HOLDS_FOR:
                starts = (i for i in range(HORIZON + 1) if not numbers.at(i))
                yield from (Place(numbers, -start, 1, Fraction(1)) for start in starts)
            return
        factors: dict[int, Fraction] = {}
        for anchor in self._anchors(numbers):
            shift, multiple = self._zeros - anchor, numbers.known[anchor] // self._opening[0]
            is_scaled = multiple != self._divisor
            # Any one term fits some factor, and any term at all may be the free one.
            least = LEAST_TERMS + is_scaled + 2 * self._free
            compared = len(self._terms) - max(0, shift)
            is_forced = is_scaled and len(self._opening) < LEAST_TERMS
            if compared >= least and not is_forced and (shift == 1 or not self._free):
                if multiple not in factors:
                    factors[multiple] = fraction(fmpq(self._divisor, multiple))
                yield Place(numbers, shift, multiple, factors[multiple])

    def fits(self, place: Place) -> bool:
        """Whether every term agrees that does not stand before a(0)."""
        numbers, shift, multiple, _ = place

        def differs(position: int) -> bool:
            return numbers.at(position - shift) != self._terms[position] * multiple

        # Far terms are looked at early only if that costs nothing.
        if 0 <= self._last_failure - shift < len(numbers.known) and differs(self._last_failure):
            return False
        failure = next(filter(differs, range(max(0, shift), len(self._terms))), None)
        if failure is not None:
            self._last_failure = failure
        return failure is None
