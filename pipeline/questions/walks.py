"""Going through a question's machine: column by column, or to every state that can be reached."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from .. import limits
from ..progress import tracked
from .budget import Purpose, require_at_most
from .machine import Machine, Move, State

# How many inputs reach each state: a number, or a polynomial that sorts them by a statistic.
Layer = dict[State, Any]
Graph = dict[State, list[Move]]


class _Meter:
    """Holds the moves that are made from here on to the limits.

    They are sized like one state, with all that its carries can grow by.
    """

    def __init__(self, machine: Machine, state: State) -> None:
        self._machine, self._before = machine, machine.moves_tried
        bits = sum((carry or 0).bit_length() for carry in (state.carry, *state.compared))
        bits += machine.added_bits
        self.move_bytes = 300 + 40 * len(state.compared) + bits // 8
        self._move_microseconds = 4 + len(state.compared) + bits // 4000

    @property
    def made(self) -> int:
        return self._machine.moves_tried - self._before

    def require_room(self, known_moves: int = 0) -> None:
        most = limits.MAX_MACHINE_BYTES // self.move_bytes
        require_at_most(known_moves + self.made, most, "moves at a time")

    @property
    def microseconds(self) -> int:
        return self.made * self._move_microseconds


class Walk:
    """`entering` changes what has reached a state, where that is a polynomial."""

    def __init__(
        self,
        machine: Machine,
        layer: Layer,
        entering: Callable[[State, Any], Any] | None = None,
    ) -> None:
        self._machine, self._entering = machine, entering
        self.layer = layer
        self.length = 0
        self._bytes_if_kept = 0

    def advance(self, columns: int) -> Layer:
        """Over so many columns, of which the last are the machine's tail."""
        for _ in self.graphs(columns):
            pass
        return self.layer

    def graphs(self, columns: int) -> Iterator[Graph]:
        """Advances, and after each column gives the moves that were made in it."""
        machine = self._machine
        column_bits = machine.question.alphabet.bit_length()
        final_bits = (self.length + columns) * column_bits
        terms = self.length + columns + 1 if machine.budget.purpose is Purpose.LAW else 1
        # FLINT's polynomials and Python's integers take about as long for each machine word.
        nanoseconds = 500 + terms * (10 + final_bits * (60 + column_bits) // 1500)
        graph: Graph = {}
        for left in tracked(range(columns, 0, -1), "columns"):
            if not self.layer:
                break
            meter = _Meter(machine, next(iter(self.layer)))
            if left <= machine.tail:
                graph = self._moves(meter, {}, left)
            else:
                graph = self._moves(meter, graph, 0)
            steps = sum(map(len, graph.values()))
            meter.require_room(max(0, steps - meter.made))
            cost = meter.microseconds + steps * nanoseconds // 1000
            machine.budget.count(cost)
            machine.budget.foresee(cost * (left - 1))
            self._step(graph, terms * (8 + (self.length + 1) * column_bits // 8))
            self._bytes_if_kept += meter.made * meter.move_bytes
            self._bytes_if_kept += len(self.layer) * (100 + final_bits // 16)
            if machine.budget.purpose is Purpose.SAMPLE:
                require_at_most(self._bytes_if_kept, limits.MAX_SAMPLING_BYTES, "bytes to draw by")
            yield graph

    def _moves(self, meter: _Meter, known: Graph, columns_left: int) -> Graph:
        """A state that the last column had too keeps its moves; all others are let go."""
        graph: Graph = {}
        for state in self.layer:
            moves = known.get(state)
            if moves is None:
                moves = self._machine.moves(state, columns_left)
                meter.require_room()
            graph[state] = moves
        return graph

    def _step(self, graph: Graph, bytes_per_state: int) -> None:
        after: Layer = {move.target: 0 for moves in graph.values() for move in moves}
        require_at_most(len(after), limits.MAX_QUESTION_STATES, "states")
        require_at_most(len(after) * bytes_per_state, limits.MAX_MACHINE_BYTES, "bytes of counts")
        for moves, weight in zip(graph.values(), self.layer.values(), strict=True):
            for target, columns, _ in moves:
                after[target] += weight * columns.size
        if self._entering:
            after = {state: self._entering(state, weight) for state, weight in after.items()}
        self.layer = after
        self.length += 1


def reachable(
    machine: Machine, starts: Iterable[State], most: int = limits.MAX_QUESTION_STATES
) -> Graph:
    """Every state that columns before the tail lead to, with its moves."""
    graph: Graph = {}
    waiting = list(starts)
    if not waiting:
        return graph
    seen, meter = set(waiting), _Meter(machine, waiting[0])
    for state in waiting:
        graph[state] = machine.moves(state)
        for move in graph[state]:
            if move.target not in seen:
                seen.add(move.target)
                waiting.append(move.target)
        require_at_most(len(seen), most, "states")
        meter.require_room()
    machine.budget.count(meter.microseconds)
    return graph


def leading_to(graph: Graph, goals: Iterable[State]) -> set[State]:
    """The goals, and the states from which one of them can be reached."""
    sources: dict[State, list[State]] = {state: [] for state in graph}
    for state, moves in graph.items():
        for move in moves:
            sources[move.target].append(state)
    waiting = list(goals)
    found = set(waiting)
    for state in waiting:
        fresh = set(sources[state]) - found
        found |= fresh
        waiting += fresh
    return found
