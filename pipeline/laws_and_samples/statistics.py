"""The statistics of a word, and how many words of an operation have each value."""

from collections.abc import Callable
from typing import NamedTuple

from flint import fmpz

from ...db.model.errors import InputError, quoted
from .. import limits
from ..families.base import Operation
from ..families.gpk import GenPropKill
from ..maths.carries import ripples
from ..maths.carries.carry_counts import carry_counts, squaring_pays
from ..maths.carries.two_states import Triple
from ..maths.digit_machine import DigitMachine
from ..progress import tracked

# For a triple, a bound and a length: how many words have no run above the bound.
_AtMost = Callable[[Triple, int, int], fmpz]


def _by_carries(operation: Operation, length: int) -> list[fmpz]:
    # However many states measure its ripples, two are enough to count its carries.
    if kinds := operation.kinds():
        operation = GenPropKill(*kinds.triple)
    machine = DigitMachine(operation.states, operation.moves())
    steps = machine.states * 100 if squaring_pays(machine.states, length) else length
    digits = limits.digits_of_counts(length, operation.alphabet)
    if len(machine.moves) * steps * digits > limits.MAX_CARRIES_WORK:
        raise InputError(
            f"with {machine.states} states, length {length:,} is past the limit on work"
        )
    return carry_counts(machine, length)


class Statistic(NamedTuple):
    name: str
    meaning: str
    # Only for the length of a longest run, which needs GEN and PROP digits.
    at_most: _AtMost | None = None
    at_most_with_carry_in: _AtMost | None = None

    def of_triple(self, triple: Triple, length: int, has_carry_in: bool = False) -> list[fmpz]:
        at_most = self.at_most_with_carry_in if has_carry_in else self.at_most
        if at_most is None:
            raise ValueError(f"{self.name} is not the length of a run")
        bounds = tracked(range(length + 1), "values")
        return ripples.counts_by_longest(at_most(triple, m, length) for m in bounds)

    def of_operation(self, operation: Operation, length: int) -> list[fmpz]:
        """For the values 0, 1, …, L, over all words of length L."""
        if self.at_most is None:
            return _by_carries(operation, length)
        return self.of_triple(operation.required_kinds().triple, length)


_TABLE = (
    Statistic(
        "ripple",
        "the longest ripple: a GEN and the PROPs that directly follow it",
        ripples.no_ripple_above,
        ripples.no_ripple_above_with_carry_in,
    ),
    Statistic(
        "propagate",
        "the longest run of PROP, carrying or not",
        ripples.no_prop_run_above,
        ripples.no_prop_run_above,
    ),
    Statistic("carries", "the number of positions that leave a carry"),
)
STATISTICS = {statistic.name: statistic for statistic in _TABLE}


def statistic_named(name: object) -> Statistic:
    if not isinstance(name, str) or name not in STATISTICS:
        raise InputError(f"{quoted(name)} is not one of {', '.join(STATISTICS)}")
    return STATISTICS[name]
