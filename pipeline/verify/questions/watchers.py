"""For each condition, a small automaton that reads columns from the low end."""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import Any

from .reader import (
    Bound,
    CarrySet,
    Condition,
    Constraint,
    NoLeadingZeros,
    NoOverflow,
    Number,
    Question,
    dot,
)

# What a watcher sees of a column.
Seen = tuple[int, ...]
# The carry, what is left of each written number, and what one condition keeps.
_Adding = tuple[int, tuple[int, ...], Any]


@dataclass(frozen=True)
class Watcher:
    """It sees a column only through its totals under `forms`, or if that is None, its zeros."""

    forms: tuple[tuple[int, ...], ...] | None
    start: Any
    step: Callable[[Any, Seen], Any]
    accepts: Callable[[Any], bool]


def _comparison(condition: Constraint, base: int) -> Watcher:
    """Follows v = (form·operands + constant)/base^L, which must end in relation to −of_power.

    A column takes v to (v + total)/base. So of v's fractional part it only matters where it lies
    among the cuts: 0 and the fractional parts of −of_power·base^j. The state is v in units so fine
    that every cut is even, and the odd number after a cut stands for all up to the next.
    """
    unit = 2 * condition.of_power.denominator
    goal = -2 * condition.of_power.numerator
    found, cut = {0}, goal % unit
    while cut not in found:
        found.add(cut)
        cut = cut * base % unit
    cuts = sorted(found)

    def step(value: int, seen: Seen) -> int:
        units, lost = divmod(value + seen[0] * unit, base)
        part = units % unit
        below = cuts[bisect_right(cuts, part) - 1]
        is_on_cut = part == below and not lost
        return units - part + (below if is_on_cut else below + 1)

    start = condition.constant * unit
    return Watcher((condition.form,), start, step, lambda value: condition.relation(value, goal))


def _rest_of(number: Number, question: Question, accepts: Callable[[int], bool]) -> Watcher:
    """Follows what is left of a number once its digits so far are taken off."""
    return Watcher(
        (number.form,),
        number.constant,
        lambda rest, seen: question.carry_of(rest + seen[0]),
        accepts,
    )


def _writable(number: Number, question: Question) -> Watcher:
    """Digits of one sign write no number of the other."""
    least, most = question.digits[0], question.digits[-1]
    return _rest_of(number, question, lambda rest: rest * least > 0 or rest * most > 0 or not rest)


def _of_the_sum(
    question: Question,
    start: Any,
    step: Callable[[Any, int, int], Any],
    accepts: Callable[[Any, bool], bool],
) -> Watcher:
    """`step` gets each column's total and carry out; `accepts`, whether the carry never ends."""
    forms = (question.form, *(number.form for number in question.written))

    def add(state: _Adding, seen: Seen) -> _Adding:
        carry, rests, own = state
        values = [rest + more for rest, more in zip(rests, seen[1:], strict=True)]
        digits = tuple((v - question.lowest) % question.base + question.lowest for v in values)
        total = seen[0] + dot(question.signs, digits)
        carry = question.carry_of(carry + total)
        return carry, tuple(map(question.carry_of, values)), step(own, total, carry)

    def accepts_at_the_end(state: _Adding) -> bool:
        if not question.written:
            return accepts(state[2], False)
        while True:
            before, state = state, add(state, (0,) * len(forms))
            if state[:2] == before[:2]:
                return accepts(state[2], state[0] != 0)

    constants = tuple(number.constant for number in question.written)
    return Watcher(forms, (question.carry_in, constants, start), add, accepts_at_the_end)


def _longest_run(question: Question, bound: Bound) -> Watcher:
    """The state is the run under way (None if no ripple is), and the longest run's verdict.

    That verdict is the sign of longest − bound. Once it is positive, nothing more matters.
    """
    between_runs = 0 if bound.statistic == "propagate" else None

    def sign(run: int) -> int:
        return (run > bound.value) - (run < bound.value)

    def step(state: tuple[int | None, int], total: int, _: int) -> tuple[int | None, int]:
        run, verdict = state
        kind = question.kind_of(total)
        if kind == "P":
            run = None if run is None else run + 1
        elif kind == "G" and bound.statistic == "ripple":
            run = 1
        else:
            run = between_runs
        verdict = max(verdict, sign(run or 0))
        return (None if verdict > 0 else run), verdict

    def accepts(state: tuple[int | None, int], is_endless: bool) -> bool:
        if question.written and bound.statistic == "propagate":
            is_endless = question.kind_of(0) == "P"
        return bound.relation(1 if is_endless else state[1], 0)

    start = (0 if question.carry_in else between_runs), sign(0)
    return _of_the_sum(question, start, step, accepts)


def _watcher_of(condition: Condition, question: Question) -> Watcher:
    match condition:
        case Constraint():
            return _comparison(condition, question.base)
        case Bound("carries", relation, value):
            return _of_the_sum(
                question,
                0,
                lambda count, _, carry: count + 1 if carry and count <= value else count,
                lambda count, is_endless: relation(inf if is_endless else count, value),
            )
        case Bound():
            return _longest_run(question, condition)
        case CarrySet(listed, is_allowed):
            return _of_the_sum(
                question,
                True,
                lambda held, _, carry: held and (carry in listed) == is_allowed,
                lambda held, _: held,
            )
        case NoOverflow():
            return _rest_of(question.result, question, lambda rest: rest == 0)
        case NoLeadingZeros():
            return Watcher(None, False, lambda _, zeros: not any(zeros), bool)


def watchers_of(question: Question) -> list[Watcher]:
    # Long counters come last, when other conditions may have cut them short.
    conditions = sorted(question.conditions, key=lambda c: c.value if isinstance(c, Bound) else 0)
    writable = [_writable(number, question) for number in question.written]
    return writable + [_watcher_of(condition, question) for condition in conditions]
