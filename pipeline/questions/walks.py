"""Going through a question's machine: column by column, or to every state that can be reached."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from typing import Any

from .. import limits
from ..progress import tracked
from . import budget as cost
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
        bits = sum(carry.bit_length() for carry in state.carries)
        self._size = len(state.carries) - 1, bits + machine.added_bits
        self._most = limits.MAX_MACHINE_BYTES // cost.move_bytes(*self._size)

    @property
    def made(self) -> int:
        return self._machine.moves_tried - self._before

    @property
    def time(self) -> int:
        return self.made * cost.new_move(*self._size)

    @property
    def bytes(self) -> int:
        return self.made * cost.move_bytes(*self._size)

    def require_room(self, moves: int = 0) -> None:
        require_at_most(max(moves, self.made), self._most, "moves at a time", FEWER_STATES)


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

    def advance(self, columns: int, zeros: int = 0) -> Layer:
        """Over so many columns, of which the last are the machine's tail, and then over zeros."""
        for _ in self.graphs(columns, zeros):
            pass
        return self.layer

    def graphs(self, columns: int, zeros: int = 0) -> Iterator[Graph]:
        """Advances, and after each column gives the moves that were made in it."""
        machine, budget = self._machine, self._machine.budget
        column_bits = machine.question.alphabet.bit_length()
        final_bits = (self.length + columns) * column_bits
        numbers = self.length + columns + zeros + 1 if budget.purpose is Purpose.LAW else 1
        graph: Graph = {}
        sizes = []
        for left in tracked(range(columns + zeros, 0, -1), "columns"):
            if not self.layer:
                break
            meter = _Meter(machine, next(iter(self.layer)))
            if left <= zeros:
                graph = {state: machine.moves_on_zeros(state) for state in self.layer}
            elif left - zeros <= machine.tail:
                graph = self._moves(meter, {}, left - zeros)
            else:
                graph = self._moves(meter, graph, 0)
            moves = sum(map(len, graph.values()))
            meter.require_room(moves)
            sizes.append(len(graph))
            # The columns still to come, in units of this one.
            ahead = (left - 1) * self._growth(sizes, left)
            time = meter.time + moves * cost.known_move(numbers, final_bits, column_bits)
            budget.count(time)
            budget.foresee(int(time * ahead))
            self._step(graph, cost.count_bytes(numbers, (self.length + 1) * column_bits))
            # Only half of what is ahead is sure, as a layer's size may swing with the digits of n.
            if budget.has_trend:
                _require_room_for_counts(len(graph) // 2 * cost.count_bytes(numbers, final_bits))
            if budget.purpose is Purpose.SAMPLE:
                kept = meter.bytes + len(self.layer) * cost.kept_state_bytes(final_bits)
                self._keep(kept, int(kept * ahead) // 2 if budget.has_trend else 0)
            yield graph

    def _keep(self, now: int, later: int) -> None:
        self._bytes_if_kept += now
        size = self._bytes_if_kept + later
        require_at_most(size, limits.MAX_SAMPLING_BYTES, "bytes to draw by", LESS_COUNTING)

    def _growth(self, sizes: list[int], left: int) -> Fraction | int:
        """How many times as large as the last layer those still to come will be, on average.

        Layers grow until the counters have all their values. To be safe, only three quarters of
        the slowest recent growth is expected.
        """
        done, machine = len(sizes), self._machine
        if not machine.budget.has_trend or done < _TREND_COLUMNS:
            return 1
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


def total_of(machine: Machine, layer: Layer, *, is_padded: bool = False) -> int:
    return sum(ways * machine.worth(state, is_padded=is_padded) for state, ways in layer.items())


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
    machine.budget.count(meter.time)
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
