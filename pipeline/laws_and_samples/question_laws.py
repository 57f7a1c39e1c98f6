"""How many of a question's inputs have each value of a statistic.

One walk sorts them all: what reaches a state is a polynomial with a term for each value.
For a longest run among few states, `longest_runs.py` is far quicker.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise

from flint import fmpz, fmpz_poly

from ..maths.carries.ripples import counts_by_longest
from ..maths.carries.two_states import Triple
from ..questions import budget as cost
from ..questions.budget import Budget, Purpose
from ..questions.counting import columns_to_use_up
from ..questions.machine import KINDS, EndlessCarryError, Machine, State
from ..questions.model import Question
from ..questions.tallies import Tallies
from ..questions.walks import Layer, Walk
from .longest_runs import Run, no_run_above

# Products of matrices take time like the cube of this; the polynomials only like the first power.
_FEW_STATES = 32


def triple_of(question: Question) -> Triple:
    """How many columns of a sum with ripples are GEN, PROP and KILL."""
    machine = Machine(question.bare, Budget(), watched=KINDS)
    sizes = Counter[str | None]()
    for move in machine.moves(machine.start()):
        sizes[move.kind] += move.columns.size
    return sizes["GEN"], sizes["PROP"], sizes["KILL"]


def _zeros_to_end(question: Question, columns: int, n: int) -> int:
    """So many zeros after these columns use up every number, and end every carry that ever ends."""
    written = tuple(number.value((), n) for number in question.written)
    constants = State(question.carry_in, (), Tallies(), written)
    forms = (question.multipliers, *(number.form for number in question.written))
    growth = sum((1 + sum(map(abs, form))).bit_length() for form in forms)
    return max(0, columns_to_use_up(constants, question.base) - columns) + growth + 2


class QuestionLaws:
    """Over so many columns; if `is_padded`, all later digits are 0 and carries run on into them."""

    def __init__(self, question: Question, columns: int, n: int, *, is_padded: bool) -> None:
        self._question, self._columns, self._n, self._is_padded = question, columns, n, is_padded
        self._zeros = _zeros_to_end(question, columns, n) if is_padded else 0
        self._last = columns + self._zeros

    def _accepted(self, machine: Machine, layer: Layer, statistic: str) -> dict[State, bool]:
        accepted = {state: machine.accepts(state, is_padded=self._is_padded) for state in layer}
        still_carries = any(state.carry for state in layer if accepted[state])
        if self._is_padded and statistic != "propagate" and still_carries:
            raise EndlessCarryError
        return accepted

    def _total(
        self, statistic: str, first: fmpz_poly, entering: Callable[[State, fmpz_poly], fmpz_poly]
    ) -> fmpz_poly:
        machine = Machine(self._question, Budget(Purpose.LAW), watched=statistic)
        start = machine.start(self._n, self._columns)
        layer = Walk(machine, {start: first}, entering).advance(self._columns, self._zeros)
        accepted = self._accepted(machine, layer, statistic)
        return sum((ways for state, ways in layer.items() if accepted[state]), fmpz_poly())

    def carries(self) -> list[fmpz]:
        def entering(state: State, ways: fmpz_poly) -> fmpz_poly:
            return ways.left_shift(1) if state.carry else ways

        total = self._total("carries", fmpz_poly([1]), entering)
        return [total[value] for value in range(self._last + 1)]

    def _by_matrices(self, statistic: str) -> Iterator[fmpz] | None:
        """None if the states are too many for that."""
        question = self._question
        machine = Machine(question, Budget(), watched=KINDS)
        walk = Walk(machine, {machine.start(self._n, self._columns): 1})
        graphs, states = [], 1
        for graph in walk.graphs(self._columns, self._zeros):
            graphs.append(graph)
            states = max(states, len(walk.layer))
            if states > _FEW_STATES:
                return None
        unlike = sum(before != after for before, after in pairwise(graphs))
        bits = self._columns * question.alphabet.bit_length()
        machine.budget.count(cost.longest_runs(self._last, unlike, states, bits))
        run = Run(("GEN", "KILL"), opened=0, is_open_at_start=True)
        if statistic == "ripple":
            run = Run(("GEN",), opened=1, is_open_at_start=bool(question.carry_in))
        return no_run_above(graphs, self._accepted(machine, walk.layer, statistic), run)

    def _by_polynomials(self, statistic: str) -> Iterator[fmpz]:
        """The coefficient of x^(L − m) counts the inputs that have no run above m so far."""
        last = self._last

        def entering(state: State, ways: fmpz_poly) -> fmpz_poly:
            return ways.truncate(last + 1 - getattr(state.tallies, f"{statistic}_run"))

        total = self._total(statistic, fmpz_poly([1] * (last + 1)), entering)
        return (total[last - bound] for bound in range(last + 1))

    def longest(self, statistic: str) -> list[fmpz]:
        return counts_by_longest(self._by_matrices(statistic) or self._by_polynomials(statistic))
