"""The words of a labelled system or of a machine file."""

from functools import partial

from flint import fmpz

from ...db.model.errors import InputError
from .. import limits
from ..families.base import KINDS, Kinds, System
from ..maths.unranking import Step, Words
from .statistics import Statistic
from .subjects import Ranges, Subject, ranges_of


class SystemSubject(Subject):
    def __init__(self, system: System, length: int) -> None:
        self._operation, self._forbidden = system
        self._length = length
        self.arithmetic = self._operation.arithmetic
        self.has_ripples = self._operation.kinds() is not None

    def in_words(self) -> str:
        operation = self._operation
        return (
            f"all {operation.alphabet}^{self._length} of {operation.name}, with nothing forbidden"
        )

    def counts(self, statistic: Statistic) -> list[fmpz]:
        limits.require_printable_counts(self._length, self._operation.alphabet)
        return statistic.of_operation(self._operation, self._length)

    def _require_within_limits(self, wanted: int, ripple: int | None) -> None:
        length = limits.require_between("the length", self._length, 1, limits.MAX_WORD_LENGTH)
        states = in_use = self._operation.states
        if ripple is not None:
            states = 2 * limits.require_between("the ripple", ripple, 0, length) + 2
            in_use = min(states, 2 * (length - ripple + 1))
        bits = length * self._operation.alphabet.bit_length()
        limits.require_room_for_sampling(length * (30 * states + in_use * (100 + bits // 16)))
        # Each move that is passed over costs a product as long as the rank.
        rank_cost = self._operation.states * bits // 20_000
        limits.require_time_for_sampling(
            wanted * length, self._operation.digit_microseconds() + rank_cost
        )

    def _with_longest_ripple(self, kinds: Kinds, longest: int) -> Words:
        """A state is the length of the ripple under way, and whether one has been long enough."""

        def steps(state: tuple[int, bool]) -> list[Step]:
            run, has_reached = state
            runs = (1, run + 1 if run else 0, 0)
            return [
                Step((after, has_reached or after == longest), digits, partial(kinds.digit, kind))
                for after, digits, kind in zip(runs, kinds.triple, KINDS, strict=True)
                if digits and after <= longest
            ]

        return Words([steps] * self._length, (0, longest == 0), accepts=lambda state: state[1])

    def _counted(self, *, by_name: bool) -> Words:
        operation = self._operation
        steps: list[list[Step]] = [[] for _ in range(operation.states)]
        for move in operation.drawn_moves():
            if move.digits and not move.blocked and move.target not in self._forbidden:
                digits = 1 if by_name else move.digits
                steps[move.source].append(Step(move.target, digits, partial(operation.digit, move)))
        accepting = range(operation.states) if operation.accepting is None else operation.accepting
        return Words([steps.__getitem__] * self._length, 0, lambda state: state in accepting)

    def words(self, wanted: int, ripple: int | None, *, by_line: bool) -> Words:
        self._require_within_limits(wanted, ripple)
        operation, length = self._operation, self._length
        # Where there are no real digits, all those of one move print as the same name.
        by_name = by_line and self.arithmetic is None
        if ripple is None:
            words = self._counted(by_name=by_name)
        else:
            kinds = operation.required_kinds()
            if by_name:
                gen, prop, kill = (min(digits, 1) for digits in kinds.triple)
                kinds = kinds._replace(triple=(gen, prop, kill))
            words = self._with_longest_ripple(kinds, ripple)
        if not words.count:
            which = "is counted" if ripple is None else f"has a longest ripple of exactly {ripple}"
            raise InputError(f"no word of length {length:,} of {operation.name} {which}")
        return words

    def ranges(self, ripple: int | None) -> Ranges:
        if self.arithmetic is None:
            raise InputError(
                f"{self._operation.name} is no arithmetic, so its words are no numbers"
            )
        return ranges_of(self.arithmetic, self._length)
