"""The counters in a state, each kept no finer than the conditions on it need."""

from bisect import bisect_right
from collections.abc import Iterable
from math import inf
from typing import NamedTuple

from .model import RELATIONS, Bound


class Tallies(NamedTuple):
    carries: int = 0
    # The longest so far, and the one under way.
    ripple: int = 0
    ripple_run: int = 0
    propagate: int = 0
    propagate_run: int = 0


class _Allowed:
    """The values of one statistic that meet all its bounds."""

    def __init__(self, bounds: Iterable[Bound]) -> None:
        self._bounds = list(bounds)
        near = {bound.value + step for bound in self._bounds for step in (0, 1)}
        changes = (v for v in near if v > 0 and self.holds(v) != self.holds(v - 1))
        self._stretches = [0, *sorted(changes)]
        # From here on, all values are alike.
        self.cap = self._stretches[-1]
        self._fails_from_cap = not self.holds(self.cap)

    def holds(self, value: int) -> bool:
        return all(RELATIONS[bound.relation](value, bound.value) for bound in self._bounds)

    def is_hopeless(self, value: int) -> bool:
        return self._fails_from_cap and value >= self.cap

    def rounded(self, longest: int) -> int:
        """A longest run matters only by the stretch of alike values that it has reached."""
        return self._stretches[bisect_right(self._stretches, longest) - 1]


class Counters:
    """The run of the `watched` statistic is kept even where no condition needs it."""

    def __init__(self, bounds: Iterable[Bound], watched: str | None) -> None:
        bounds = list(bounds)
        self._allowed = {
            name: _Allowed(bound for bound in bounds if bound.statistic == name)
            for name in ("carries", "ripple", "propagate")
        }
        self._watched = watched
        caps = (allowed.cap for allowed in self._allowed.values())
        # So many columns, at least, before the counters have had all their values.
        self.range = inf if watched in ("ripple", "propagate") else max(caps)

    def _longest_and_run(self, statistic: str, longest: int, run: int) -> tuple[int, int]:
        allowed = self._allowed[statistic]
        longest = allowed.rounded(max(longest, run))
        is_settled = longest == allowed.cap and statistic != self._watched
        return longest, 0 if is_settled else run

    def after(self, tallies: Tallies, has_carry: bool, kind: str | None) -> Tallies | None:
        """After a column of this kind; None if the conditions can no longer be met."""
        ripple_run = 0
        if has_carry:
            ripple_run = tallies.ripple_run + 1 if kind == "PROP" else 1
        propagate_run = tallies.propagate_run + 1 if kind == "PROP" else 0
        after = Tallies(
            min(tallies.carries + has_carry, self._allowed["carries"].cap),
            *self._longest_and_run("ripple", tallies.ripple, ripple_run),
            *self._longest_and_run("propagate", tallies.propagate, propagate_run),
        )
        values = ((allowed, getattr(after, name)) for name, allowed in self._allowed.items())
        return None if any(allowed.is_hopeless(value) for allowed, value in values) else after

    def after_endless_carry(self, tallies: Tallies) -> Tallies:
        """A carry that never ends is more than any number."""
        carries, ripple = (self._allowed[name].cap for name in ("carries", "ripple"))
        return tallies._replace(carries=carries, ripple=ripple)

    def accepts(self, tallies: Tallies) -> bool:
        return all(allowed.holds(getattr(tallies, name)) for name, allowed in self._allowed.items())
