"""The rules of a question by n, from a machine that reads n's digits beside the columns."""

from flint import fmpz, fmpz_mat

from ...db.model.integers import fraction
from ...db.model.rules import Rules, Step, Subsequence
from .. import limits
from ..maths.regular import column_span, kernel
from .budget import FEWER_STATES, REDUCED_BIT, SECOND, Budget, TooLargeError, require_at_most
from .counting import columns_still_needed, require_sound_place
from .machine import EndlessCarryError, Machine, State
from .model import Question


def _matrices(machine: Machine) -> tuple[list[State], list[fmpz_mat]]:
    """The states, of which the first is the start, and M(d) as [from][to] for each digit of n."""
    base = machine.question.base
    states, numbers = [machine.start()], {machine.start(): 0}
    entries: list[tuple[int, int, int, int]] = []
    for source, state in enumerate(states):
        with_digits = [machine.with_digit_of_n(state, digit) for digit in range(base)]
        moves = dict(machine.moves_of(with_digits))
        for digit, shifted in enumerate(with_digits):
            for target, columns, _ in moves[shifted]:
                if numbers.setdefault(target, len(states)) == len(states):
                    states.append(target)
                entries.append((digit, source, numbers[target], columns.size))
        size = base * len(states) ** 2
        require_at_most(size, limits.MAX_RULE_ENTRIES, "entries in its matrices", FEWER_STATES)
        require_at_most(machine.moves_tried, limits.MAX_RULE_MOVES, "moves", FEWER_STATES)
    matrices = [fmpz_mat(len(states), len(states)) for _ in range(base)]
    for digit, source, target, columns in entries:
        matrices[digit][source, target] += columns
    return states, matrices


def _ways_to_finish(machine: Machine, states: list[State], on_zero: fmpz_mat) -> list[fmpz] | None:
    """From each state, while n has only zeros left. None if that is infinite for some state."""
    try:
        further = columns_still_needed(machine, dict.fromkeys(states, 1))
        ways = fmpz_mat([[machine.worth(state, is_padded=True)] for state in states])
    except EndlessCarryError:
        return None
    if further is None:
        return None
    for _ in range(further):
        ways = on_zero * ways
    return ways.entries()


def rules_of(question: Question) -> Rules | None:
    """None if some term is infinite; TooLargeError past the limits on rules.

    >>> from .parser import parse_question
    >>> rules_of(parse_question("x + y in base 2 where x + y = n, no carry")).terms(8)
    [1, 2, 2, 4, 2, 4, 4, 8]
    """
    require_sound_place(question, None, 0)
    require_at_most(question.base, limits.MAX_RULE_BASE, "digits in its base")
    budget = Budget(building=limits.MAX_RULE_SECONDS * SECOND)
    machine = Machine(question, budget, reads_n=True)
    states, matrices = _matrices(machine)
    end = _ways_to_finish(machine, states, matrices[0])
    if end is None:
        return None
    if not any(end):
        return Rules(question.base, (), (Step(1, 0, ()),))

    def meter(bits: int) -> None:
        budget.build(bits * REDUCED_BIT)

    span = column_span(matrices, end, limits.MAX_RULE_DIMENSION, meter)
    if span is None:
        reason = f"its rules need over {limits.MAX_RULE_DIMENSION} dimensions"
        raise TooLargeError(reason, FEWER_STATES)
    basis, steps = kernel(matrices, span, meter)
    return Rules(
        question.base,
        tuple(Subsequence(*place, int(first)) for place, first in basis.items()),
        tuple(Step(*place, tuple(map(fraction, weights))) for place, weights in steps.items()),
    )
