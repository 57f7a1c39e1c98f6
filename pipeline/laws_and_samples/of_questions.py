"""The inputs that meet a question's conditions."""

from bisect import bisect_left
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial

from flint import fmpz, fmpz_poly

from ...db.model.errors import InputError
from .. import limits
from ..families.base import Arithmetic
from ..maths.unranking import Step, Words
from ..questions import budget as cost
from ..questions.budget import Budget, Purpose, TooLargeError
from ..questions.counting import (
    ENDLESS_PROP,
    Counted,
    counted,
    has_endless_prop,
    require_sound_place,
)
from ..questions.machine import Machine, State
from ..questions.model import Bound, LinearCondition, Question
from ..questions.parser import NO_RIPPLES
from ..questions.walks import Walk, total_of
from ..questions.wording import inputs_in_words, understood
from .question_laws import QuestionLaws, triple_of
from .statistics import Statistic
from .subjects import Ranges, Subject, ranges_of


def _steps(machine: Machine, columns_left: int, state: State) -> list[Step]:
    moves = machine.moves(state, columns_left)
    return [Step(target, columns.size, columns.column) for target, columns, _ in moves]


class QuestionSubject(Subject):
    def __init__(self, question: Question, length: int | None, n: int | None) -> None:
        if question.is_total:
            raise InputError("`carries of` gives one total, for `count`; leave those words out")
        require_sound_place(question, length, n)
        self._question, self._length, self._n = question, length, n
        self._arithmetic = Arithmetic(
            question.base, question.value.form, question.value.value((), n or 0)
        )
        self.arithmetic = self._arithmetic
        self.has_ripples = question.rippling_carry is not None

    def in_words(self) -> str:
        return understood(self._question, self._length, self._n, any_length=True)

    def understood(self) -> str:
        return self.in_words()

    def _some(self, machine: Machine) -> Counted:
        found = counted(machine, self._length, self._n)
        if not found.total:
            inputs = inputs_in_words(machine.question, self._length, self._n, any_length=True)
            raise InputError(f"there are no {inputs}")
        return found

    def counts(self, statistic: Statistic) -> list[fmpz]:
        question, length = self._question, self._length
        if statistic.at_most and not self.has_ripples:
            raise InputError(NO_RIPPLES)
        if length is not None:
            limits.require_printable_counts(length, question.alphabet)
            if statistic.at_most and question.is_bare and not question.written:
                return statistic.of_triple(triple_of(question), length, bool(question.carry_in))
        is_padded = length is None or bool(question.written)
        if is_padded and statistic.name == "propagate" and has_endless_prop(question):
            lengthened = "leading zeros lengthen a run of PROP here; give --length"
            raise InputError(ENDLESS_PROP if question.written else lengthened)
        columns = self._some(Machine(question, Budget(Purpose.LAW))).length
        laws = QuestionLaws(question, columns, self._n or 0, is_padded=is_padded)
        counts = laws.longest(statistic.name) if statistic.at_most else laws.carries()
        # They end at the length, or at the largest value that occurs.
        return counts[: max(length or 0, fmpz_poly(counts).degree()) + 1]

    def _with_ripple(self, ripple: int | None) -> Question:
        question = self._question
        if ripple is None:
            return question
        if not self.has_ripples:
            raise InputError(NO_RIPPLES)
        return replace(question, bounds=(*question.bounds, Bound("ripple", "=", ripple)))

    def words(self, wanted: int, ripple: int | None, *, by_line: bool) -> Words:
        question = self._with_ripple(ripple)
        if not question.operands:
            raise InputError("this sum has no operand to draw; `count` answers it")
        if self._length is not None:
            limits.require_between("the length", self._length, 1, limits.MAX_WORD_LENGTH)
        machine = Machine(question, Budget(Purpose.SAMPLE))
        found = self._some(machine)
        length = max(1, found.length)
        time = cost.drawn_column(machine.outcomes.columns.column_time(), found.total.bit_length())
        draws = min(wanted, found.total) if by_line else wanted
        limits.require_time_for_sampling(draws * length, microseconds_each=time // 1000)
        tail = min(length, machine.tail)
        steps = [partial(_steps, machine, 0)] * (length - tail)
        steps += [partial(_steps, machine, left) for left in range(tail, 0, -1)]
        accepts = partial(machine.accepts, is_padded=self._length is None)
        return Words(steps, machine.start(self._n or 0, length), accepts)

    def _digits_needed(self, question: Question) -> int:
        """With no length given, that of the longest input."""
        machine = Machine(question, Budget())
        found = self._some(machine)
        walk = Walk(machine, {machine.start(self._n or 0): 1})
        layers = [walk.layer]
        layers += (walk.advance(1) for _ in range(found.length))

        return bisect_left(layers, found.total, key=partial(total_of, machine, is_padded=True))

    def _can_be_negative(self, question: Question) -> bool:
        _, form, of_n, constant = question.value
        negative = LinearCondition(form, of_n, Fraction(0), constant, "<")
        narrowed = replace(question, comparisons=(*question.comparisons, negative))
        with suppress(TooLargeError):
            return counted(Machine(narrowed, Budget()), self._length, self._n).total > 0
        return True

    def ranges(self, ripple: int | None) -> Ranges:
        question, length = self._question, self._length
        if length is None:
            # It may be only the ripple that makes the inputs finite.
            question = self._with_ripple(ripple)
            length = self._digits_needed(question)
        ranges = ranges_of(self._arithmetic, length, question.lowest_digit)
        least, most = ranges.result
        if least < 0 and not self._can_be_negative(question):
            return ranges._replace(result=(0, most))
        return ranges
