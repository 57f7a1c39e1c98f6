"""Coordinates for the pictures, which templates draw as SVG. Floats here only place ink."""

from collections.abc import Sequence
from itertools import count, pairwise
from math import ceil, cos, floor, isqrt, log10, sin
from typing import NamedTuple

from ...db.model.entries import SystemEntry
from ...db.model.integers import to_int
from ...db.model.records import MoveRow

_MOST_DRAWN_STATES = 5
_STATE_SPACING = 110
_FEWEST_PLOTTED, _MOST_PLOTTED = 300, 2500
_MOST_WRITTEN_ZEROS = 4
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Eigenvalue(NamedTuple):
    text: str
    is_exact: bool
    log_size: float | None
    angle: float
    multiplicity: int
    # Its multiplicity in the sequence's recurrence: lower where it drops out.
    kept: int


def _ticks(low: int, high: int, most: int) -> range:
    return range(low, high + 1, max(1, ceil((high - low) / most)))


def _power(base: object, exponent: int) -> str:
    return f"{base}{str(exponent).translate(_RAISED)}"


def _dots(points: list[tuple[int, int]]) -> str:
    """A path of strokes with no length, which round caps turn into dots.

    >>> _dots([(50, 150), (65, 143)])
    'm50 150h0m15 -7h0'
    """
    steps = pairwise([(0, 0), *points])
    return "".join(f"m{x - u} {y - v}h0" for (u, v), (x, y) in steps)


class TermPlot(NamedTuple):
    dots: str
    heights: list[tuple[str, int]]
    indices: list[tuple[int, int]]


def term_plot(terms: list[str]) -> TermPlot:
    """log₁₀ a(L) against L in a box from (50, 10) to (330, 150). Zero terms are left out."""
    logs = {index: log10(to_int(term)) for index, term in enumerate(terms) if term != "0"}
    top = max(1, ceil(max(logs.values(), default=0)))

    def x(index: int) -> int:
        return round(50 + 280 * index / (len(terms) - 1))

    def y(exponent: float) -> int:
        return round(150 - 140 * exponent / top)

    return TermPlot(
        _dots([(x(index), y(size)) for index, size in logs.items()]),
        [(_power(10, exponent), y(exponent)) for exponent in _ticks(0, top, 4)],
        [(index, x(index)) for index in _ticks(0, len(terms) - 1, 4)],
    )


def _round_heights(most: int) -> list[tuple[str, int]]:
    """At most five round numbers, from 0 to `most` or just past it, each with its text.

    >>> [text for text, _ in _round_heights(130) + _round_heights(3 * 10**9)]
    ['0', '50', '100', '150', '0', '1·10⁹', '2·10⁹', '3·10⁹']
    """
    sizes = ((lead, zeros) for zeros in count() for lead in (1, 2, 5))
    lead, zeros = next(size for size in sizes if 4 * size[0] * 10 ** size[1] >= most)
    step, heights = lead * 10**zeros, []
    for number in range(max(1, -(-most // step)) + 1):
        is_long = number and zeros > _MOST_WRITTEN_ZEROS
        text = f"{number * lead}·{_power(10, zeros)}" if is_long else str(number * step)
        heights.append((text, number * step))
    return heights


def _scatter(
    points: list[tuple[int, int]], width: int, base: int, heights: list[tuple[str, int]]
) -> TermPlot:
    """In the box of `term_plot`, but on linear scales, and with dots in half units."""
    top = heights[-1][1]
    unit = max(1, width // (4 if base == 2 else base))
    indices = (unit * number for number in _ticks(0, width // unit, 5))
    dots = dict.fromkeys((100 + 560 * x // width, 300 - 280 * y // top) for x, y in points)
    return TermPlot(
        _dots(list(dots)),
        [(text, 150 - 140 * height // top) for text, height in heights],
        [(index, 50 + 280 * index // width) for index in indices],
    )


def _power_from(base: int, least: int) -> int:
    return next(base**exponent for exponent in count(1) if base**exponent >= least)


def plotted_terms(base: int) -> int:
    """A power of the base, which shows the self-similarity whole, unless that is too many."""
    return min(_power_from(base, _FEWEST_PLOTTED), _MOST_PLOTTED)


def plot_by_n(terms: list[int], base: int) -> TermPlot:
    return _scatter(list(enumerate(terms)), len(terms), base, _round_heights(max(terms)))


def plot_in_rows(terms: list[int], base: int) -> TermPlot:
    """The n whose term is 1, in rows whose length is a power of the base."""
    width = _power_from(base, isqrt(len(terms)))
    points = [(n % width, n - n % width) for n, term in enumerate(terms) if term]
    rows = ceil(len(terms) / width)
    step = ceil(rows / (4 if base == 2 else min(base, 5)))
    starts = range(0, (rows + step) * width - width + 1, step * width)
    return _scatter(points, width, base, [(str(start), start) for start in starts])


class EigenvaluePlot(NamedTuple):
    on_a_line: bool
    ticks: list[tuple[str, int]]
    # The eigenvalues that are in the sequence, and those that drop out.
    dots: str
    rings: list[tuple[int, int]]


def eigenvalue_plot(eigenvalues: list[Eigenvalue], base: int = 10) -> EigenvaluePlot:
    """Positive eigenvalues among the powers of `base`; any others in the complex plane."""
    sizes = [e.log_size for e in eigenvalues if e.log_size is not None]
    on_a_line = len(sizes) == len(eigenvalues) and not any(e.angle for e in eigenvalues)
    ticks, points = [], []
    if on_a_line:
        exponents = [size / log10(base) for size in sizes]
        low = floor(min(exponents))
        high = max(low + 1, ceil(max(exponents)))

        def x(exponent: float) -> int:
            return round(25 + 290 * (exponent - low) / (high - low))

        points = [(x(exponent), 18) for exponent in exponents]
        ticks = [(_power(base if base < 100 else "N", n), x(n)) for n in _ticks(low, high, 7)]
    else:
        for e in eigenvalues:
            radius = 0 if e.log_size is None else 50 * 10 ** (e.log_size - max(sizes))
            points.append((round(170 + radius * cos(e.angle)), round(60 - radius * sin(e.angle))))
    placed = list(zip(points, eigenvalues, strict=True))
    dots = _dots([point for point, e in placed if e.kept])
    return EigenvaluePlot(on_a_line, ticks, dots, [p for p, e in placed if not e.kept])


class Arc(NamedTuple):
    path: str
    x: int
    y: int
    digits: str
    allowed: bool


class State(NamedTuple):
    x: int
    # "forbidden", "unreached", "merged", or nothing.
    kind: str
    # Its mark, and that of the first state that behaves like it.
    text: str


class StateDiagram(NamedTuple):
    view_box: tuple[int, int, int, int]
    states: list[State]
    arcs: list[Arc]


def _arc(move: MoveRow, *, allowed: bool) -> Arc:
    start, end = move.source * _STATE_SPACING, move.target * _STATE_SPACING
    middle, span = (start + end) // 2, abs(move.target - move.source)
    # In SVG, y grows downwards: -1 is above the line of states.
    is_below = move.blocked if span == 0 else end < start
    side = 1 if is_below else -1
    if span == 0:
        height = 38
        curve, points = "C", [(start - 6, 15), (start - 20, 46), (start + 20, 46), (start + 7, 17)]
    else:
        height = 22 if span == 1 else 14 + 26 * span
        if move.blocked:
            height += 16
        curve = "Q"
        points = [(start - 13 * side, 9), (middle, 2 * height - 10), (end + 15 * side, 11)]
    first, *rest = (f"{x} {y * side}" for x, y in points)
    label_y = height * side + (13 if side > 0 else -4)
    return Arc(f"M{first}{curve}{' '.join(rest)}", middle, label_y, move.digits, allowed)


def state_diagram(system: SystemEntry, marks: Sequence[str]) -> StateDiagram | None:
    """States on a line, moves up above it and moves down below; None for a large machine."""
    size = system.operation.states
    if size > _MOST_DRAWN_STATES or any(len(move.digits) > 9 for move in system.moves):
        return None
    moves = (move for move in system.moves if move.source not in system.forbidden)
    arcs = [_arc(move, allowed=system.allows(move)) for move in moves]
    top, bottom = min(-20, *(arc.y - 14 for arc in arcs)), max(20, *(arc.y + 6 for arc in arcs))
    kinds = dict.fromkeys(system.unreached_states, "unreached") | dict.fromkeys(
        system.forbidden, "forbidden"
    )
    like = {state: block[0] for block in system.blocks if len(block) > 1 for state in block}
    states = [
        State(
            state * _STATE_SPACING,
            "merged" if state in like else kinds.get(state, ""),
            mark if like.get(state, state) == state else f"{mark}≡{marks[like[state]]}",
        )
        for state, mark in enumerate(marks)
    ]
    return StateDiagram((-45, top, (size - 1) * _STATE_SPACING + 90, bottom - top), states, arcs)
