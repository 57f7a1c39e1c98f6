"""Inclusive ranges and lists of them, such as `2,3,10..16`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ...db.model.errors import InputError, quoted
from ..limits import require_between

_PIECE = re.compile(r"\s*(-?[0-9]{1,30})\s*(?:\.\.\s*(-?[0-9]{1,30})\s*)?")


@dataclass(frozen=True)
class Ranges:
    """Disjoint ascending ranges, never written out, so that a huge one costs nothing."""

    pieces: tuple[range, ...] = ()

    @classmethod
    def parse(cls, text: str, option: str, low: int, high: int) -> "Ranges":
        bounds = []
        for piece in text.split(","):
            match = _PIECE.fullmatch(piece)
            if not match:
                raise InputError(f"{option}: {quoted(text)} is not a range such as 2..8 or 2,3,10")
            first, last = (
                require_between(option, int(n), low, high) for n in match.groups(match[1])
            )
            if first > last:
                raise InputError(f"{option}: the range {first}..{last} is empty")
            bounds.append((first, last + 1))
        merged: list[range] = []
        for start, stop in sorted(bounds):
            if merged and start <= merged[-1].stop:
                merged[-1] = range(merged[-1].start, max(stop, merged[-1].stop))
            else:
                merged.append(range(start, stop))
        return cls(tuple(merged))

    def __iter__(self) -> Iterator[int]:
        return (value for piece in self.pieces for value in piece)

    def __len__(self) -> int:
        return sum(map(len, self.pieces))

    def __contains__(self, value: int) -> bool:
        return any(value in piece for piece in self.pieces)

    def __str__(self) -> str:
        return ",".join(f"{p[0]}..{p[-1]}" if len(p) > 1 else str(p[0]) for p in self.pieces)

    @property
    def largest(self) -> int:
        return self.pieces[-1][-1]
