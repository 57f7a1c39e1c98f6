"""The generating function of a question by length, proved from its machine.

With d states and a tail of t columns, the counts obey a recurrence of order at most d + t. Two such
sequences that agree on 2(d + t) terms are the same, so a recurrence that fits those is theirs.
"""

from collections import Counter

from flint import fmpz

from .. import limits
from ..maths.series import Series, series_from_terms
from ..progress import tracked, untracked
from . import budget as cost
from .blocks import numbered
from .budget import FEWER_STATES, Budget, require_at_most
from .counting import count_of_length
from .machine import Machine, State
from .walks import Walk, leading_to, reachable, total_of

# For each state, how many columns lead to each other.
_Rows = list[dict[int, int]]


def _require_order(order: int) -> None:
    require_at_most(order, limits.MAX_QUESTION_ORDER, "terms in its recurrence", FEWER_STATES)


def _ways_to_end(machine: Machine, state: State) -> int:
    layer = Walk(machine, {state: 1}).advance(machine.tail) if machine.tail else {state: 1}
    return total_of(machine, layer)


def _blocks(rows: _Rows, endings: list[int], budget: Budget) -> list[int]:
    """The fewest blocks whose states end alike and send equally into each block.

    After a split, only the states that send into a new block are looked at again.
    """
    sources: list[list[int]] = [[] for _ in rows]
    for state, row in enumerate(rows):
        for target in row:
            sources[target].append(state)
    block_of = numbered(endings)
    sizes = Counter(block_of)
    doubtful = set(range(len(rows)))
    while doubtful:
        budget.build(sum(cost.merging(len(rows[state])) for state in doubtful))
        parts: dict[tuple[int, frozenset[tuple[int, int]]], list[int]] = {}
        for state in doubtful:
            sent = frozenset(_sent(rows[state], block_of).items())
            parts.setdefault((block_of[state], sent), []).append(state)
        doubtful = set()
        for (block, _), part in sorted(parts.items(), key=lambda item: len(item[1])):
            # What is left of a block keeps its number.
            if len(part) < sizes[block]:
                new_block = len(sizes)
                sizes[block] -= len(part)
                sizes[new_block] = len(part)
                for state in part:
                    block_of[state] = new_block
                    doubtful.update(sources[state])
        _require_order(len(sizes))
    return numbered(block_of)


def _sent(row: dict[int, int], block_of: list[int]) -> dict[int, int]:
    totals: dict[int, int] = {}
    for target, columns in row.items():
        totals[block_of[target]] = totals.get(block_of[target], 0) + columns
    return totals


def _merged(rows: _Rows, endings: list[int], budget: Budget) -> tuple[_Rows, list[int]]:
    """With one state for each block; 0 stays the start."""
    block_of = _blocks(rows, endings, budget)
    members = {block: state for state, block in enumerate(block_of)}.values()
    return [_sent(rows[state], block_of) for state in members], [endings[s] for s in members]


def _counting_system(machine: Machine) -> tuple[_Rows, list[int]]:
    """The states that lead to anything counted, merged, and how many tails finish each."""
    graph = reachable(machine, [machine.start()])
    endings = {}
    for state in graph:
        before = machine.budget.counted
        endings[state] = _ways_to_end(machine, state)
        machine.budget.build(cost.ENDING + machine.budget.counted - before)
    alive = leading_to(graph, (state for state in graph if endings[state]))
    numbers = {state: number for number, state in enumerate(s for s in graph if s in alive)}
    rows: _Rows = [Counter[int]() for _ in numbers]
    for state, row in zip(numbers, rows, strict=True):
        for target, columns, _ in graph[state]:
            if target in alive:
                row[numbers[target]] += columns.size
    return _merged(rows, [endings[state] for state in numbers], machine.budget)


def series_by_length(machine: Machine) -> Series:
    _require_order(machine.tail)
    with untracked():
        rows, endings = _counting_system(machine)
    needed = 2 * (len(rows) + machine.tail)
    bits = needed * machine.question.alphabet.bit_length()
    moves = sum(map(len, rows)) + machine.tail**2
    machine.budget.count(cost.recurrence(needed, moves, bits))
    terms = [count_of_length(machine, length).total for length in range(machine.tail)]
    # From each state, in how many ways so many more columns and then the tail are counted.
    ways = list(map(fmpz, endings))
    for _ in tracked(range(len(terms), needed), "terms"):
        terms.append(int(ways[0]) if ways else 0)
        ways = [sum(columns * ways[target] for target, columns in row.items()) for row in rows]
    return series_from_terms(terms)
