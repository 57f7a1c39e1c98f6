"""Grids: which systems to compute. A grid is streamed, and its size is known beforehand."""

import tomllib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ...db.model.errors import InputError
from ..analysis.by_n import QuestionByN
from ..families import FAMILIES
from ..families.base import Block, System
from ..families.question import question_system
from ..families.ranges import Ranges
from ..limits import (
    MAX_BASE,
    MAX_DIGITS_OF_GRID,
    MAX_GRID_SIZE,
    digits_of_terms,
    require_printable_terms,
)
from ..questions.parser import parse_question

RANGE_OPTIONS = tuple(
    dict.fromkeys(name for f in FAMILIES.values() for name in (*f.named_by, *f.uses))
)


def blocks_of(options: Mapping[str, str]) -> list[Block]:
    """One block for each family that the options name."""
    named = [f for f in FAMILIES.values() if any(name in options for name in f.named_by)]
    # With --bounds, --alphabet describes ripples and no longer names a family of its own.
    borrowed = {name for family in named for name in family.uses}
    named = [family for family in named if borrowed.isdisjoint(family.named_by)]
    for name in options:
        if not named:
            named = [family for family in FAMILIES.values() if name in family.uses][:1]
        if not any(name in (*family.named_by, *family.uses) for family in named):
            owners = (f"--{f.named_by[0]}" for f in FAMILIES.values() if name in f.uses)
            raise InputError(f"--{name} goes with {' or '.join(owners)}")
    return [family.block(options) for family in named if family.block]


@dataclass
class Grid:
    blocks: list[Block] = field(default_factory=list)
    listed: list[System] = field(default_factory=list)
    by_n: list[QuestionByN] = field(default_factory=list)

    def __add__(self, other: "Grid") -> "Grid":
        return Grid(self.blocks + other.blocks, self.listed + other.listed, self.by_n + other.by_n)

    def __iter__(self) -> Iterator[System]:
        for block in self.blocks:
            yield from block.systems()
        yield from self.listed

    @property
    def size(self) -> int:
        """The number of systems and questions by n; one that is named twice counts twice."""
        return sum(block.size for block in self.blocks) + len(self.listed) + len(self.by_n)

    @property
    def most_states(self) -> int:
        listed = (system.operation.states for system in self.listed)
        return max([*(block.most_states for block in self.blocks), *listed], default=0)

    def require_within_limits(self, term_count: int) -> None:
        if self.size > MAX_GRID_SIZE:
            raise InputError(
                f"the grid has {self.size:,} systems; the limit for one run is {MAX_GRID_SIZE:,}"
            )
        parts = [(block.size, block.largest_alphabet) for block in self.blocks]
        parts += [(1, system.operation.alphabet) for system in self.listed]
        require_printable_terms(term_count, max((alphabet for _, alphabet in parts), default=1))
        digits = sum(size * digits_of_terms(term_count, alphabet) for size, alphabet in parts)
        if digits > MAX_DIGITS_OF_GRID:
            raise InputError(
                f"the terms of these {self.size:,} systems could take {digits // 10**9:,} GB; "
                f"the limit for one run is {MAX_DIGITS_OF_GRID // 10**9} GB"
            )


def _grid_of(texts: Iterable[str]) -> Grid:
    grid = Grid()
    for text in texts:
        question = parse_question(text)
        if question.has_n:
            grid.by_n.append(QuestionByN.of(question))
        else:
            grid.listed.append(question_system(text))
    return grid


def grid_of_questions(texts: Iterable[str]) -> Grid:
    """One that cannot be stored is refused here, before anything is written."""
    grid = _grid_of(texts)
    for question in grid.by_n:
        question.rules()
    return grid


def _classical_questions() -> Grid:
    shelf = tomllib.loads(Path(__file__).with_name("classical_questions.toml").read_text("utf-8"))
    return _grid_of(
        text.replace("base N", f"base {base}")
        for text, bases in shelf.items()
        for base in Ranges.parse(bases, text, 2, MAX_BASE)
    )


def default_grid() -> Grid:
    parts = (
        {"summands": "2..8", "bases": "2..16", "forbidden": "all"},
        {"summands": "9..16", "bases": "2..16", "forbidden": "top"},
        {"alphabet": "2..32", "named": "2..16"},
        {"multipliers": "2..6", "bases": "2..10", "forbidden": "all"},
        {"bounds": "2..8", "alphabet": "2..5", "named": "2..4,8,10,16"},
    )
    blocks = [block for options in parts for block in blocks_of(options)]
    return Grid(blocks) + _classical_questions()
