"""The law of a longest ripple or run of PROP, where a question's machine has few states.

Let T be the matrix of a column, P its PROPs, and G the columns that open a run. An input that had
no run over m gets one just if it ends in G and then enough PROPs. So for ripples

    f(L) = T·f(L − 1) − Pᵐ·G·f(L − m − 1),

as without conditions. A constant, n or the tail gives some columns matrices of their own.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from flint import fmpz, fmpz_mat

from ..progress import tracked
from ..questions.machine import State
from ..questions.walks import Graph

# By the kind of a move, and the numbers of its target and its source: its columns of digits.
_Entries = tuple[tuple[str | None, int, int, int], ...]


class Run(NamedTuple):
    """What a statistic measures: a column of an opening kind, and the PROPs that follow it."""

    opening: tuple[str, ...]
    # How much the opening column adds to the length.
    opened: int
    # Whether the first PROPs make a run with no such column.
    is_open_at_start: bool


class _Column(NamedTuple):
    every: fmpz_mat
    prop: fmpz_mat
    opening: fmpz_mat


def _columns(graphs: Sequence[Graph], last: Sequence[State], run: Run) -> list[_Column]:
    """Columns that are alike are one object."""

    @cache
    def column(targets: int, sources: int, entries: _Entries) -> _Column:
        def matrix(*kinds: str) -> fmpz_mat:
            counts = fmpz_mat(targets, sources)
            for kind, target, source, size in entries:
                counts[target, source] += size if kind in kinds else 0
            return counts

        return _Column(matrix("GEN", "PROP", "KILL"), matrix("PROP"), matrix(*run.opening))

    columns = []
    for graph, after in zip(graphs, [*graphs[1:], last], strict=False):
        number = {state: place for place, state in enumerate(after)}
        entries = tuple(
            (move.kind, number[move.target], source, move.columns.size)
            for source, moves in enumerate(graph.values())
            for move in moves
        )
        columns.append(column(len(after), len(graph), entries))
    return columns


def _lengthened(runs: list[fmpz_mat], columns: Sequence[_Column]) -> list[fmpz_mat]:
    """Each run's matrix with one PROP more. A product that recurs is worked out once."""
    products: dict[tuple[int, int], fmpz_mat] = {}
    longer = []
    for matrix, column in zip(runs, columns, strict=False):
        key = id(matrix), id(column)
        if key not in products:
            products[key] = column.prop * matrix
        longer.append(products[key])
    return longer


def no_run_above(graphs: Sequence[Graph], accepted: dict[State, bool], run: Run) -> Iterator[fmpz]:
    """For m = 0, 1, …, L, how many of the accepted inputs have no run longer than m.

    There is a graph for each column, and `accepted` has the states after the last.
    """
    columns = _columns(graphs, list(accepted), run)
    ending = fmpz_mat(1, len(accepted), list(map(int, accepted.values())))
    unbounded = [fmpz_mat([[1]])]
    for column in columns:
        unbounded.append(column.every * unbounded[-1])
    only_props = unbounded[0]
    # For each column, the runs that open there and take `span` columns.
    runs, span = [column.opening for column in columns], 1
    for bound in tracked(range(len(columns)), "values"):
        while span - 1 + run.opened <= bound:
            runs, span = _lengthened(runs, columns[span:]), span + 1
        only_props = columns[bound].prop * only_props
        ways = unbounded[: bound + 1]
        for length in range(bound + 1, len(columns) + 1):
            after = columns[length - 1].every * ways[-1]
            if length >= span:
                after -= runs[length - span] * ways[length - span]
            if length == bound + 1 and run.is_open_at_start:
                after -= only_props
            ways.append(after)
        yield (ending * ways[-1])[0, 0]
    yield (ending * unbounded[-1])[0, 0]
