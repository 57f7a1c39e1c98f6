"""For each condition, a small automaton that reads columns from the low end."""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from .reader import Bound, CarrySet, Condition, Constraint, NoLeadingZeros, NoOverflow, Question


@dataclass(frozen=True)
class Watcher:
    """It sees a column only through its total under `form`, or if that is None, its zeros."""

    form: tuple[int, ...] | None
    start: Any
    step: Callable[[Any, int], Any]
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

    def step(value: int, total: int) -> int:
        units, lost = divmod(value + total * unit, base)
        part = units % unit
        below = cuts[bisect_right(cuts, part) - 1]
        is_on_cut = part == below and not lost
        return units - part + (below if is_on_cut else below + 1)

    start = condition.constant * unit
    return Watcher(condition.form, start, step, lambda value: condition.relation(value, goal))


def _with_carry(
    question: Question, start: Any, step: Callable[[Any, int], Any], accepts: Callable[[Any], bool]
) -> Watcher:
    """A watcher of the carries out of the columns."""

    def step_both(state: tuple[int, Any], total: int) -> tuple[int, Any]:
        carry = question.carry_of(state[0] + total)
        return carry, step(state[1], carry)

    return Watcher(
        question.form, (question.carry_in, start), step_both, lambda state: accepts(state[1])
    )


def _longest_run(question: Question, bound: Bound) -> Watcher:
    """The state is the run under way (None if no ripple is), and the longest run's verdict.

    That verdict is the sign of longest − bound. Once it is positive, nothing more matters.
    """
    between_runs = 0 if bound.statistic == "propagate" else None

    def sign(run: int) -> int:
        return (run > bound.value) - (run < bound.value)

    def step(state: tuple[int | None, int], total: int) -> tuple[int | None, int]:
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

    start = (0 if question.carry_in else between_runs), sign(0)
    return Watcher(question.form, start, step, lambda state: bound.relation(state[1], 0))


def watcher_of(condition: Condition, question: Question) -> Watcher:
    match condition:
        case Constraint():
            return _comparison(condition, question.base)
        case Bound("carries", relation, value):
            return _with_carry(
                question,
                0,
                lambda count, carry: count + 1 if carry and count <= value else count,
                lambda count: relation(count, value),
            )
        case Bound():
            return _longest_run(question, condition)
        case CarrySet(listed, is_allowed):
            return _with_carry(
                question, True, lambda held, carry: held and (carry in listed) == is_allowed, bool
            )
        case NoOverflow():
            return _with_carry(question, question.carry_in == 0, lambda _, carry: carry == 0, bool)
        case NoLeadingZeros():
            return Watcher(None, False, lambda _, has_zero: not has_zero, bool)
