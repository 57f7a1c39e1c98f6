"""The Markov chain of a bare sum's carries. For x + y + … this is Holte's matrix."""

from dataclasses import dataclass
from fractions import Fraction

from flint import fmpz_mat

from ...db.model.reprs import short_repr
from .. import limits
from .budget import SECOND, Budget, TooLargeError
from .machine import Machine
from .model import Question
from .walks import reachable

_TIME = 2 * SECOND


@dataclass(frozen=True)
class Chain:
    """The carries that can occur, rising; the count matrix [to][from]; the long-run law."""

    carries: tuple[int, ...]
    matrix: tuple[tuple[int, ...], ...]
    stationary: tuple[Fraction, ...]

    def __repr__(self) -> str:
        return short_repr(self)


def chain_of(question: Question) -> Chain | None:
    """None if it is too large, or if a written number makes the columns depend on each other."""
    if question.written or not question.operands:
        return None
    try:
        machine = Machine(question.bare, Budget(building=_TIME), watched="carries")
        graph = reachable(machine, [machine.start()], limits.MAX_CHAIN_CARRIES)
    except TooLargeError:
        return None
    carries = sorted(state.carry for state in graph)
    if len(carries) * question.alphabet.bit_length() > limits.MAX_CHAIN_BITS:
        return None
    counts = fmpz_mat(len(carries), len(carries))
    for state, moves in graph.items():
        for target, columns, _ in moves:
            counts[carries.index(target.carry), carries.index(state.carry)] += columns.size
    matrix = tuple(tuple(map(int, row)) for row in counts.tolist())
    for place in range(len(carries)):
        counts[place, place] -= question.alphabet
    # Columns of extreme digits lead every carry to the same one, so the law is unique.
    kernel, _ = counts.nullspace()
    law = [int(kernel[place, 0]) for place in range(len(carries))]
    return Chain(tuple(carries), matrix, tuple(Fraction(share, sum(law)) for share in law))
