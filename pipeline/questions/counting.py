"""How many inputs meet a question, for one length, one n, or both."""

from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from ...db.model.errors import InputError
from ...db.model.integers import abridged
from .. import limits
from ..progress import tracked, untracked
from .budget import Budget
from .machine import Machine, State
from .model import Question
from .walks import Layer, Walk, leading_to, reachable, total_of

ENDLESS_PROP = (
    "zeros follow a written number for ever, and here they are PROP, so that run has no end; "
    "ask about `ripple` instead"
)


class Counted(NamedTuple):
    total: int
    # That which was given; or else one that is long enough for every input that is counted.
    length: int


def has_endless_prop(question: Question) -> bool:
    """Whether a column of zeros is a PROP, as in a subtraction."""
    carry = question.rippling_carry
    return carry is not None and question.carry_of(carry) == carry


def _bounds_endless_prop(question: Question) -> bool:
    return has_endless_prop(question) and any(b.statistic == "propagate" for b in question.bounds)


def condition_on_the_length(question: Question) -> str | None:
    if question.no_leading_zeros:
        return "`no leading zeros`"
    if question.no_overflow:
        return "`no overflow`"
    if any(comparison.of_power for comparison in question.comparisons):
        return "a power with L"
    if _bounds_endless_prop(question):
        return "`propagate`, which leading zeros lengthen here,"
    return None


def require_finite_runs(question: Question) -> None:
    if question.written and _bounds_endless_prop(question):
        raise InputError(ENDLESS_PROP)


def require_sound_place(question: Question, length: int | None, n: int | None) -> None:
    """That a length and an n are given where the question needs them, and only there."""
    require_finite_runs(question)
    if length is not None:
        limits.require_between("the length", length, 0, limits.MAX_WORD_LENGTH)
    if n is not None and not question.has_n:
        raise InputError("the question has no n for --at to set; its index is the length")
    if n is None and question.has_n:
        raise InputError("the question has n, so give its value with --at")
    if n is not None and (n < 0 or n.bit_length() > limits.MAX_NUMBER_BITS):
        raise InputError(f"n must be 0 or more, with at most {limits.MAX_NUMBER_BITS:,} bits")
    if length is None and (condition := condition_on_the_length(question)):
        raise InputError(f"{condition} needs a length; give one with --length")


def columns_to_use_up(state: State, base: int) -> int:
    """How many columns it takes until nothing is left of the constants."""
    largest, columns = max(map(abs, state.carries)), 0
    while largest:
        largest, columns = largest // base, columns + 1
    return columns


def columns_still_needed(machine: Machine, layer: Layer) -> int | None:
    """How much further a counted input can have a digit other than 0; None if there is no end."""
    graph = reachable(machine, layer)
    alive = leading_to(graph, (state for state in graph if machine.accepts(state, is_padded=True)))

    def takes_a_digit(state: State) -> bool:
        onwards = sum(move.columns.size for move in graph[state] if move.target in alive)
        of_zeros = sum(move.target in alive for move in machine.moves_on_zeros(state))
        return onwards > of_zeros

    growing = leading_to(graph, filter(takes_a_digit, alive))
    later = {state: {move.target for move in graph[state]} & growing for state in growing}
    needed: dict[State, int] = {}
    try:
        for state in TopologicalSorter(later).static_order():
            needed[state] = 1 + max((needed[target] for target in later[state]), default=0)
    except CycleError:
        return None
    return max((needed.get(state, 0) for state in layer), default=0)


def count_of_length(machine: Machine, length: int, n: int = 0) -> Counted:
    if length == 0 and machine.question.no_leading_zeros:
        return Counted(0, 0)
    walk = Walk(machine, {machine.start(n, length): 1})
    return Counted(total_of(machine, walk.advance(length)), length)


def count_of_any_length(machine: Machine, n: int = 0) -> Counted | None:
    """None if infinitely many inputs add to it."""
    start = machine.start(n)
    walk = Walk(machine, {start: 1})
    layer = walk.advance(columns_to_use_up(start, machine.question.base))
    further = columns_still_needed(machine, layer)
    if further is None:
        return None
    return Counted(total_of(machine, walk.advance(further), is_padded=True), walk.length)


def counted(machine: Machine, length: int | None, n: int | None) -> Counted:
    require_sound_place(machine.question, length, n)
    if length is not None:
        return count_of_length(machine, length, n or 0)
    if found := count_of_any_length(machine, n or 0):
        return found
    if n is None:
        raise InputError("give the number of digits with --length, or bound every operand")
    raise InputError(
        f"the count is infinite for n = {abridged(n)}; bound every operand, or give --length"
    )


def terms_by_n(question: Question, count: int, length: int | None) -> list[int]:
    machine, terms = Machine(question, Budget()), []
    for n in tracked(range(count), "terms"):
        before = machine.budget.counted
        with untracked():
            terms.append(counted(machine, length, n).total)
        machine.budget.foresee((machine.budget.counted - before) * (count - n - 1))
    return terms
