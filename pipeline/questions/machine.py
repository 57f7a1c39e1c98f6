"""A question as a digit machine, whose states are made as they are reached.

A comparison is a carry too: it starts from the constant, and each column adds its digits and
divides by the base. The whole is at least 0 just if the last carry is, and is 0 just if the last
carry and every remainder are. A given n is only a part of the constant.

The last columns may be special: the top one has no zeros, or N^(L − 2) joins a carry two columns
before the end. They are the machine's `tail`.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import lru_cache
from math import ceil, floor
from typing import NamedTuple

from .budget import Budget
from .model import LinearCondition, Question
from .outcomes import ColumnSet, Outcome, Outcomes, Probe
from .tallies import Counters, Tallies

# To watch this is to learn each move's kind, and keep no run in the states.
KINDS = "kinds"


class State(NamedTuple):
    # The sum's carry; always 0 if nothing asks about it.
    carry: int
    # Each comparison's carry; None once the sides are known to differ.
    compared: tuple[int | None, ...]
    tallies: Tallies


class Move(NamedTuple):
    target: State
    columns: ColumnSet
    # GEN, PROP or KILL, if ripples or runs of PROP are asked about.
    kind: str | None


class _Test:
    """A comparison, turned so that its relation is one of >, >=, = and !=."""

    def __init__(self, question: Question, comparison: LinearCondition) -> None:
        self.comparison = comparison.swapped() if "<" in comparison.relation else comparison
        self.is_exact = comparison.relation in ("=", "!=")
        least, most = question.extent(self.comparison.form)
        # A power that is still to come could turn any carry round.
        self._never_rises = most <= 0 and not comparison.of_power
        self._never_falls = least >= 0 and not comparison.of_power

    def start(self, constant: Fraction) -> int | None:
        if self.is_exact:
            return int(constant) if constant.denominator == 1 else None
        return ceil(constant) - 1 if self.comparison.relation == ">" else floor(constant)

    def holds(self, carry: int | None) -> bool:
        if self.is_exact:
            return (carry == 0) == (self.comparison.relation == "=")
        return carry is not None and carry >= 0

    def is_hopeless(self, carry: int | None) -> bool:
        if self.comparison.relation == "!=":
            return False
        if carry is None or (carry < 0 and self._never_rises):
            return True
        return self.is_exact and carry > 0 and self._never_falls


def _kind_of_column(without_carry: int | None, with_carry: int | None) -> str:
    """From the carry that it leaves when none comes in, and when one does."""
    if without_carry:
        return "GEN"
    return "PROP" if with_carry else "KILL"


class Machine:
    """With a `watched` statistic, states and moves tell enough to measure it."""

    def __init__(self, question: Question, budget: Budget, watched: str | None = None) -> None:
        self.question, self.budget = question, budget
        self._tests = [_Test(question, comparison) for comparison in question.comparisons]
        self._counters = Counters(question.bounds, watched)
        self._tallies_after = lru_cache(maxsize=65_536)(self._counters.after)
        asked = {watched, *(bound.statistic for bound in question.bounds)} - {None}
        self._follows_sum = bool(asked or question.carry_sets or question.no_overflow)
        # A column's kind shows in what it does to each of the two carries.
        self._rippling = question.rippling_carry if asked - {"carries"} else None
        # For about so many columns, a walk finds ever more states.
        self.growing_columns = self._counters.range
        self.probes = [Probe(test.comparison.form, test.is_exact) for test in self._tests]
        if self._rippling:
            self.probes += [Probe(question.form), Probe(question.form)]
        elif self._follows_sum:
            self.probes.append(Probe(question.form))
        self.outcomes = Outcomes(question, self.probes, budget)
        powers = [question.split_power(c.of_power) for c in question.comparisons if c.of_power]
        tails = [max(1, -exponent) for _, exponent in powers]
        self.tail = max(tails, default=1 if question.no_leading_zeros else 0)
        # What the columns and the tail can add to the size of a state.
        self.added_bits = self.outcomes.bits + sum(
            whole.bit_length() + (exponent + self.tail) * question.base.bit_length()
            for whole, exponent in powers
        )
        # Those that lead nowhere too, as the measure of work.
        self.moves_tried = 0

    def start(self, n: int = 0, length: int | None = None) -> State:
        """Only a length that is shorter than the tail matters here."""
        power = 0 if length is None or length >= self.tail else self.question.base**length
        compared = []
        for test in self._tests:
            _, of_n, of_power, constant, _ = test.comparison
            compared.append(test.start(of_n * n + of_power * power + constant))
        return State(self.question.carry_in if self._follows_sum else 0, tuple(compared), Tallies())

    def entering_tail(self, state: State) -> State:
        power = self.question.base**self.tail
        compared = (
            None if carry is None else carry + int(test.comparison.of_power * power)
            for test, carry in zip(self._tests, state.compared, strict=True)
        )
        return state._replace(compared=tuple(compared))

    def split(self, state: State) -> tuple[tuple[int, ...], tuple[int, ...]]:
        """For each probe, its carry over the base, and the residue on which a column acts."""
        carries = [carry or 0 for carry in state.compared]
        lowest = self.question.lowest_digit
        if self._rippling:
            carries += [-lowest, self._rippling - lowest]
        elif self._follows_sum:
            carries.append(state.carry - lowest)
        parts = [divmod(carry, self.question.base) for carry in carries]
        return tuple(whole for whole, _ in parts), tuple(residue for _, residue in parts)

    def after(
        self, state: State, wholes: tuple[int, ...], outcome: Outcome
    ) -> tuple[State, str | None] | None:
        """The next state and the column's kind; None if the conditions can no longer be met."""
        carries = [None if o is None else w + o for w, o in zip(wholes, outcome, strict=True)]
        for place, test in enumerate(self._tests):
            if state.compared[place] is None:
                carries[place] = None
            if test.is_hopeless(carries[place]):
                return None
        carry, kind = 0, None
        if self._rippling:
            with_carry, without_carry = carries.pop(), carries.pop()
            carry = (with_carry if state.carry else without_carry) or 0
            kind = _kind_of_column(without_carry, with_carry)
        elif self._follows_sum:
            carry = carries.pop() or 0
        for is_allowed, listed in self.question.carry_sets:
            if (carry in listed) != is_allowed:
                return None
        tallies = self._tallies_after(state.tallies, carry != 0, kind)
        return None if tallies is None else (State(carry, tuple(carries), tallies), kind)

    def moves_of(
        self, states: Iterable[State], columns_left: int = 0
    ) -> Iterator[tuple[State, list[Move]]]:
        """`columns_left` counts this column too, and is given only within the tail."""
        enters_tail = columns_left and columns_left == self.tail
        nonzero = columns_left == 1 and self.question.no_leading_zeros
        sources = {state: self.entering_tail(state) if enters_tail else state for state in states}
        parts = list(map(self.split, sources.values()))
        all_groups = self.outcomes.grouped([residues for _, residues in parts], nonzero=nonzero)
        for (state, source), (wholes, _), groups in zip(
            sources.items(), parts, all_groups, strict=True
        ):
            self.moves_tried += len(groups)
            steps = ((self.after(source, wholes, outcome), columns) for outcome, columns in groups)
            yield state, [Move(step[0], columns, step[1]) for step, columns in steps if step]

    def moves(self, state: State, columns_left: int = 0) -> list[Move]:
        return next(self.moves_of([state], columns_left))[1]

    def after_zeros(self, state: State) -> State | None:
        wholes, residues = self.split(state)
        found = self.after(state, wholes, self.outcomes.of_zeros(residues))
        return found[0] if found else None

    def accepts(self, state: State) -> bool:
        if self.question.no_overflow and state.carry:
            return False
        holds = map(_Test.holds, self._tests, state.compared)
        return all(holds) and self._counters.accepts(state.tallies)

    def accepts_padded(self, state: State) -> bool:
        """Whether the conditions hold if zeros follow for ever. They change no comparison."""
        while after := self.after_zeros(state):
            if after.carry == state.carry:
                tallies = after.tallies
                if after.carry:
                    tallies = self._counters.after_endless_carry(tallies)
                return self.accepts(after._replace(tallies=tallies))
            state = after
        return False
