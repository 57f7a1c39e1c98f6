"""Going through a question's machine: column by column, or to every state that can be reached."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from typing import Any

from .. import limits
from ..progress import tracked
from .budget import FEWER_STATES, LESS_COUNTING, Purpose, require_at_most
from .machine import Machine, Move, State

# How many inputs reach each state: a number, or a polynomial that sorts them by a statistic.
Layer = dict[State, Any]
Graph = dict[State, list[Move]]

_UNMADE: list[Move] = []
_TREND_COLUMNS = 16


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
        require_at_most(known_moves + self.made, most, "moves at a time", FEWER_STATES)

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
        sizes = []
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
            sizes.append(len(graph))
            columns_ahead = (left - 1) * self._growth(sizes, left)
            machine.budget.count(cost)
            machine.budget.foresee(int(cost * columns_ahead))
            self._step(graph, terms * (8 + (self.length + 1) * column_bits // 8))
            kept = meter.made * meter.move_bytes + len(self.layer) * (100 + final_bits // 16)
            self._bytes_if_kept += kept
            if machine.budget.is_slow:
                # Half, as a layer's size may swing with the digits of n.
                _require_room_for_counts(len(self.layer) * terms * (8 + final_bits // 8) // 2)
            if machine.budget.purpose is Purpose.SAMPLE:
                later = int(kept * columns_ahead) // 2 if machine.budget.is_slow else 0
                require_at_most(
                    self._bytes_if_kept + later,
                    limits.MAX_SAMPLING_BYTES,
                    "bytes to draw by",
                    LESS_COUNTING,
                )
            yield graph

    def _growth(self, sizes: list[int], left: int) -> Fraction:
        """How many times as large as the last layer those still to come will be, on average.

        Layers grow until the counters have all their values. To be safe, only three quarters of
        the slowest recent growth is expected.
        """
        done, machine = len(sizes), self._machine
        if not machine.budget.is_slow or done < _TREND_COLUMNS:
            return Fraction(1)
        earlier, now = max(sizes[: done // 2]), min(sizes[-done // 8 :])
        slope = Fraction(3, 4) * max(0, now - earlier) / (done - done // 2)
        growing = int(max(0, min(left, machine.growing_columns - self.length)))
        return 1 + slope * (growing - Fraction(growing**2, 2 * left)) / sizes[-1]

    def _moves(self, meter: _Meter, known: Graph, columns_left: int) -> Graph:
        """A state that the last column had too keeps its moves; all others are let go."""
        graph = {state: known.get(state, _UNMADE) for state in self.layer}
        new = [state for state, moves in graph.items() if moves is _UNMADE]
        for state, moves in self._machine.moves_of(new, columns_left):
            graph[state] = moves
            meter.require_room()
        return graph

    def _step(self, graph: Graph, bytes_per_state: int) -> None:
        after: Layer = {move.target: 0 for moves in graph.values() for move in moves}
        require_at_most(len(after), limits.MAX_QUESTION_STATES, "states", FEWER_STATES)
        _require_room_for_counts(len(after) * bytes_per_state)
        for moves, weight in zip(graph.values(), self.layer.values(), strict=True):
            for target, columns, _ in moves:
                after[target] += weight * columns.size
        if self._entering:
            after = {state: self._entering(state, weight) for state, weight in after.items()}
        self.layer = after
        self.length += 1


def _require_room_for_counts(size: int) -> None:
    require_at_most(size, limits.MAX_MACHINE_BYTES, "bytes of counts", LESS_COUNTING)


def reachable(
    machine: Machine, starts: Iterable[State], most: int = limits.MAX_QUESTION_STATES
) -> Graph:
    """Every state that columns before the tail lead to, with its moves, by breadth."""
    graph: Graph = {}
    waiting = list(starts)
    if not waiting:
        return graph
    seen, meter = set(waiting), _Meter(machine, waiting[0])
    while waiting:
        level, waiting = waiting, []
        for state, moves in machine.moves_of(level):
            graph[state] = moves
            for move in moves:
                if move.target not in seen:
                    seen.add(move.target)
                    waiting.append(move.target)
            require_at_most(len(seen), most, "states", FEWER_STATES)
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
