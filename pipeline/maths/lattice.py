"""Counting and numbering the points of a box that strips cut, at a cost free of its size."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property, partial
from itertools import combinations, compress, pairwise
from math import ceil, comb, floor
from typing import NamedTuple

from .unranking import value_at

# The least and the greatest value of each coordinate.
Box = tuple[tuple[int, int], ...]


class Strip(NamedTuple):
    """The points with low ≤ direction·point ≤ high."""

    direction: tuple[int, ...]
    low: int
    high: int


class Region(ABC):
    size: int
    # How much work finding the size took; a step is about one operation on a Fraction.
    steps: int

    @abstractmethod
    def point(self, index: int) -> tuple[int, ...]:
        """In dictionary order."""


class _Line(NamedTuple):
    """(slope·x + offset)/scale, with a positive scale."""

    slope: int
    offset: int
    scale: int

    def at(self, x: int) -> Fraction:
        return Fraction(self.slope * x + self.offset, self.scale)

    def floor_sum(self, first: int, count: int) -> int:
        """Of the floors at `count` places from `first` on, by Euclid's algorithm."""
        slope, offset, scale = self.slope, self.offset + self.slope * first, self.scale
        total = 0
        while count:
            whole_slope, slope = divmod(slope, scale)
            whole_offset, offset = divmod(offset, scale)
            total += whole_slope * count * (count - 1) // 2 + whole_offset * count
            # What is left is a triangle of points, which is counted with the axes swapped.
            count, offset = divmod(slope * count + offset, scale)
            slope, scale = scale, slope
        return total


class _Slab(NamedTuple):
    """The points with first ≤ x < past, y ≤ top(x) and −y ≤ bottom(x)."""

    first: int
    past: int
    top: _Line
    bottom: _Line

    def points_below(self, x: int) -> int:
        count = x - self.first
        return (
            self.top.floor_sum(self.first, count) + self.bottom.floor_sum(self.first, count) + count
        )


class Polygon(Region):
    """In the plane. No strip may be parallel to the y axis; narrow the box instead.

    >>> triangle = Polygon(((0, 9), (0, 9)), [Strip((1, 1), 10, 18), Strip((1, -1), 1, 9)])
    >>> triangle.size, triangle.point(0)
    (20, (6, 4))
    """

    def __init__(self, box: Box, strips: Sequence[Strip]) -> None:
        (left, right), (lowest, highest) = box
        tops, bottoms = [_Line(0, highest, 1)], [_Line(0, -lowest, 1)]
        for (a, b), low, high in strips:
            if b < 0:
                a, b, low, high = -a, -b, -high, -low
            tops.append(_Line(-a, high, b))
            bottoms.append(_Line(a, -low, b))
        edges = [*tops, *(_Line(-slope, -offset, scale) for slope, offset, scale in bottoms)]
        cuts = {left, right + 1}
        for one, other in combinations(edges, 2):
            if parting := one.slope * other.scale - other.slope * one.scale:
                crossing = Fraction(other.offset * one.scale - one.offset * other.scale, parting)
                cuts |= {x for x in (ceil(crossing), floor(crossing) + 1) if left < x <= right}
        # No edges cross within a slab, so its first x tells which two bound it.
        self._slabs: list[tuple[_Slab, int]] = []
        for first, past in pairwise(sorted(cuts)):
            top, bottom = (min(of, key=partial(_Line.at, x=first)) for of in (tops, bottoms))
            if top.at(first) + bottom.at(first) >= 0:
                slab = _Slab(first, past, top, bottom)
                self._slabs.append((slab, slab.points_below(past)))
        self.size = sum(size for _, size in self._slabs)
        self.steps = len(edges) * (len(edges) + 3 * len(cuts))

    def point(self, index: int) -> tuple[int, ...]:
        for slab, size in self._slabs:
            if index < size:
                x = value_at(index, slab.first, slab.past - 1, slab.points_below)
                return x, -floor(slab.bottom.at(x)) + index - slab.points_below(x)
            index -= size
        raise IndexError(index)


def slice_steps(dimension: int) -> int:
    """Those of a `Slice`, besides its inclusions and exclusions."""
    return 10 + 3 * dimension


class Slice(Region):
    """In any dimension, with one strip whose direction has only the entries −1, 0 and 1.

    >>> Slice(((0, 9),) * 3, Strip((1, 1, 1), 0, 9)).size
    220
    """

    def __init__(self, box: Box, strip: Strip) -> None:
        self._box, self._strip = box, strip
        self._widths = [high - low + 1 for low, high in box]
        self.size = self._count() if min(self._widths) > 0 else 0
        self.steps = slice_steps(len(box)) + len(self._overflows) * (2 + len(box) // 8)

    @cached_property
    def _overflows(self) -> dict[int, int]:
        """∏(1 − t^width) over the coordinates of the sum, for inclusion and exclusion."""
        product = {0: 1}
        summed = compress(self._widths, self._strip.direction)
        for width, times in Counter(summed).items():
            terms, product = product, Counter[int]()
            for exponent, weight in terms.items():
                for taken in range(times + 1):
                    product[exponent + taken * width] += weight * (-1) ** taken * comb(times, taken)
        return product

    def _count(self) -> int:
        direction, low, high = self._strip
        least, summands, free = 0, 0, 1
        for sign, ends, width in zip(direction, self._box, self._widths, strict=True):
            least += min(sign * end for end in ends)
            summands += abs(sign)
            free *= 1 if sign else width

        def at_most(total: int) -> int:
            spare = ((total - least - used, weight) for used, weight in self._overflows.items())
            return sum(weight * comb(s + summands, summands) for s, weight in spare if s >= 0)

        return free * (at_most(high) - at_most(low - 1))

    def point(self, index: int) -> tuple[int, ...]:
        box = list(self._box)

        def points_below(place: int, value: int) -> int:
            lower = (*box[:place], (box[place][0], value - 1), *box[place + 1 :])
            return Slice(lower, self._strip).size

        for place, (low, high) in enumerate(self._box):
            value = value_at(index, low, high, partial(points_below, place))
            index -= points_below(place, value)
            box[place] = value, value
        return tuple(value for value, _ in box)
