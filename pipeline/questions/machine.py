"""A question as a digit machine, whose states are made as they are reached.

A comparison is a carry too: it starts from the constant, and each column adds its digits and
divides by the base. The whole is at least 0 just if the last carry is, and is 0 just if the last
carry and every remainder are. A given n is only a part of the constant.

A written number has a carry of its own too, so it needs no operand. Its digit in a column is what
that column adds to it, less the base times its next carry. So the sum's next carry is that of all
the numbers added as one, less the next carries of the written ones.

A total counts the pairs of an input and one of its carries: where a column carries, a second move
marks that carry as the one.

The last columns may be special: the top one has no zeros, or N^(L − 2) joins a carry two columns
before the end. They are the machine's `tail`.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import lru_cache
from math import ceil, floor
from operator import mul
from typing import Any, NamedTuple

from ...db.model.errors import InputError
from . import budget as cost
from .budget import Budget
from .columns import ColumnClass
from .model import LinearCondition, Question, bits_of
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
    # Each written number's carry: what is left of it, if only zeros follow.
    written: tuple[int, ...] = ()
    is_marked: bool = False

    @property
    def carries(self) -> tuple[int, ...]:
        return self.carry, *(carry or 0 for carry in self.compared), *self.written


class EndlessCarryError(InputError):
    def __init__(self) -> None:
        super().__init__(
            "for some inputs the carry never ends, as in x - y with x < y, so their carries are "
            "infinitely many; rule those out, as with x >= y"
        )


class Move(NamedTuple):
    target: State
    columns: ColumnSet
    # GEN, PROP or KILL, if ripples or runs of PROP are asked about.
    kind: str | None


class _Test:
    """A comparison, turned so that its relation is one of >, >=, = and !=."""

    def __init__(self, question: Question, comparison: LinearCondition, reads_n: bool) -> None:
        self.comparison = comparison.swapped() if "<" in comparison.relation else comparison
        self.is_exact = comparison.relation in ("=", "!=")
        least, most = question.extent(self.comparison.form)
        if reads_n:
            ends = 0, self.comparison.of_n * (question.base - 1)
            least, most = least + min(ends), most + max(ends)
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


def _kind_of_column(without_carry: int, with_carry: int) -> str:
    """From the carry that it leaves when none comes in, and when one does."""
    if without_carry:
        return "GEN"
    return "PROP" if with_carry else "KILL"


class Machine:
    """With a `watched` statistic, states and moves tell enough to measure it.

    One that `reads_n` starts from n = 0, and is given a digit of n before each column.
    """

    def __init__(
        self,
        question: Question,
        budget: Budget,
        watched: str | None = None,
        *,
        reads_n: bool = False,
    ) -> None:
        self.question, self.budget = question, budget
        self._tests = [_Test(question, each, reads_n) for each in question.comparisons]
        self._counters = Counters(question.bounds, watched)
        self._tallies_after = lru_cache(maxsize=65_536)(self._counters.after)
        asked = {watched, *(bound.statistic for bound in question.bounds)} - {None}
        self._follows_sum = bool(
            asked or question.carry_sets or question.no_overflow or question.is_total
        )
        # A column's kind shows in what it does to each of the two carries.
        self._rippling = question.rippling_carry if asked - {"carries"} else None
        # For about so many columns, a walk finds ever more states.
        self.growing_columns = self._counters.range
        self.probes = [Probe(test.comparison.form, test.is_exact) for test in self._tests]
        self.probes += [Probe(number.form) for number in question.written]
        self.probes += [Probe(question.value.form)] * (2 if self._rippling else self._follows_sum)
        self._times = [number.times for number in question.written]
        self._zeros = ColumnSet([ColumnClass((), 1, lambda _: (0,) * len(question.form))])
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
        carry = self.question.carry_in if self._follows_sum else 0
        written = tuple(number.value((), n) for number in self.question.written)
        return State(carry, tuple(compared), Tallies(), written)

    def with_digit_of_n(self, state: State, digit: int) -> State:
        compared = (
            None if carry is None else carry + test.comparison.of_n * digit
            for test, carry in zip(self._tests, state.compared, strict=True)
        )
        numbers = zip(self.question.written, state.written, strict=True)
        written = (carry + number.of_n * digit for number, carry in numbers)
        return state._replace(compared=tuple(compared), written=tuple(written))

    def entering_tail(self, state: State) -> State:
        power = self.question.base**self.tail
        compared = (
            None if carry is None else carry + int(test.comparison.of_power * power)
            for test, carry in zip(self._tests, state.compared, strict=True)
        )
        return state._replace(compared=tuple(compared))

    def _unwritten(self, written: Iterable[int]) -> int:
        """What the written numbers have still to add to the sum."""
        return sum(map(mul, self._times, written))

    def split(self, state: State) -> tuple[tuple[int, ...], tuple[int, ...]]:
        """For each probe, its carry over the base, and the residue on which a column acts."""
        carries = [carry or 0 for carry in state.compared]
        lowest = self.question.lowest_digit
        if state.written:
            carries += [carry - lowest for carry in state.written]
            lowest -= self._unwritten(state.written)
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
        carries: list[Any] = [
            None if o is None else w + o for w, o in zip(wholes, outcome, strict=True)
        ]
        for place, test in enumerate(self._tests):
            if state.compared[place] is None:
                carries[place] = None
            if test.is_hopeless(carries[place]):
                return None
        tests = len(self._tests)
        written = tuple(carries[tests : tests + len(self._times)])
        unwritten = self._unwritten(written) if written else 0
        carry, kind = 0, None
        if self._rippling:
            without_carry, with_carry = carries[-2] - unwritten, carries[-1] - unwritten
            carry = with_carry if state.carry else without_carry
            kind = _kind_of_column(without_carry, with_carry)
        elif self._follows_sum:
            carry = carries[-1] - unwritten
        for is_allowed, listed in self.question.carry_sets:
            if (carry in listed) != is_allowed:
                return None
        tallies = self._tallies_after(state.tallies, carry != 0, kind)
        if tallies is None:
            return None
        return State(carry, tuple(carries[:tests]), tallies, written, state.is_marked), kind

    def _with_marks(self, moves: list[Move]) -> list[Move]:
        if not self.question.is_total:
            return moves
        carrying = (move for move in moves if move.target.carry and not move.target.is_marked)
        return moves + [m._replace(target=m.target._replace(is_marked=True)) for m in carrying]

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
            moves = [Move(step[0], columns, step[1]) for step, columns in steps if step]
            yield state, self._with_marks(moves)

    def moves(self, state: State, columns_left: int = 0) -> list[Move]:
        return next(self.moves_of([state], columns_left))[1]

    def _overflows(self, state: State) -> bool:
        return self.question.no_overflow and state.carry + self._unwritten(state.written) != 0

    def moves_on_zeros(self, state: State) -> list[Move]:
        """Past the operands' last digits. The first move, if there is any, marks nothing."""
        wholes, residues = self.split(state)
        step = self.after(state, wholes, self.outcomes.of_zeros(residues))
        if not step or self._overflows(state):
            return []
        return self._with_marks([Move(step[0], self._zeros, step[1])])

    def _meets_conditions(self, state: State) -> bool:
        holds = map(_Test.holds, self._tests, state.compared)
        return not self._overflows(state) and all(holds) and self._counters.accepts(state.tallies)

    def _padded(self, state: State) -> tuple[State, int] | None:
        """If zeros follow for ever: the state that they end in, and how many of them carry.

        They change no comparison. None if a condition fails, or a number cannot be written.
        """
        carries = 0
        while moves := self.moves_on_zeros(state):
            after = moves[0].target
            if (after.carry, after.written) == (state.carry, state.written):
                if after.carry:
                    after = after._replace(
                        tallies=self._counters.after_endless_carry(after.tallies)
                    )
                return None if any(after.written) else (after, carries)
            if after.written:
                self.budget.build(cost.new_move(len(after.carries), bits_of([after.carries])))
            state, carries = after, carries + bool(after.carry)
        return None

    def worth(self, state: State, *, is_padded: bool = False) -> int:
        """What an input that ends in this state adds to the answer: 1 or 0, unless it is a total.

        Zeros follow for ever if no length is given, and also wherever a number is written.
        """
        later_carries = 0
        if is_padded or state.written:
            if not (end := self._padded(state)):
                return 0
            state, later_carries = end
        if not self._meets_conditions(state):
            return 0
        if not self.question.is_total:
            return 1
        if state.carry and (is_padded or state.written):
            raise EndlessCarryError
        return 1 if state.is_marked else later_carries

    def accepts(self, state: State, *, is_padded: bool = False) -> bool:
        return self.worth(state, is_padded=is_padded) > 0
