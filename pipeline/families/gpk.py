"""GEN/PROP/KILL: two states, and digits that generate, propagate or kill a carry."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from math import comb, isqrt
from typing import Any

from flint import fmpz_poly

from ...db.model.errors import InputError, quoted
from ...db.model.records import AnnotationRow, DispersionRow, sealed
from ...db.model.state_names import StateNames
from ..limits import MAX_BASE, require_between
from ..maths.carries import two_states
from ..maths.digit_machine import Move
from ..maths.unranking import column_with_sum
from .base import Arithmetic, Block, Digit, Family, Forbidden, Kinds, Operation, System
from .ranges import Ranges

STORED_DISPERSION_VALUES = 6
MAX_NAMED_BASE = isqrt(MAX_BASE)


def ripple_moves(triple: two_states.Triple, bound: int) -> Iterator[Move]:
    """A move for each kind of digit, where the state is the length of the ripple under way."""
    gen, prop, kill = triple
    for length in range(bound + 1):
        longer = length + 1 if length else 0
        yield Move(length, 1, gen, "GEN")
        yield Move(length, min(longer, bound), prop, "PROP", blocked=longer > bound)
        yield Move(length, 0, kill, "KILL")


def _added_digits(base: int, kind: str, index: int) -> Digit:
    sums = {"GEN": (base, 2 * base), "PROP": (base - 1, base), "KILL": (0, base - 1)}[kind]
    return column_with_sum(2, base, *sums, index)


def _doubled_digit(base: int, kind: str, index: int) -> Digit:
    least = {"GEN": (base + 1) // 2, "PROP": base // 2, "KILL": 0}[kind]
    return (least + index,)


def _name_of_kind(kind: str, index: int) -> Digit:
    return kind


@dataclass(frozen=True)
class GenPropKill(Operation):
    gen: int
    prop: int
    kill: int

    family = "gpk"

    @property
    def triple(self) -> two_states.Triple:
        return self.gen, self.prop, self.kill

    @property
    def name(self) -> str:
        return f"gpk-{self.gen}-{self.prop}-{self.kill}"

    @property
    def states(self) -> int:
        return 2

    @property
    def alphabet(self) -> int:
        return sum(self.triple)

    def moves(self) -> list[Move]:
        return [
            Move(0, 0, self.kill + self.prop, "KILL" if self.kill else "PROP"),
            Move(0, 1, self.gen, "GEN"),
            Move(1, 0, self.kill, "KILL"),
            Move(1, 1, self.gen, "GEN"),
            Move(1, 1, self.prop, "PROP", blocked=True),
        ]

    def state_names(self) -> StateNames:
        return StateNames.carries([0, 1])

    @property
    def arithmetic(self) -> Arithmetic | None:
        if self.prop > 1 and self.triple == two_states.adding(self.prop):
            return Arithmetic(self.prop, (1, 1))
        if self.triple == two_states.doubling(self.alphabet):
            return Arithmetic(self.alphabet, (2,))
        return None

    @cached_property
    def _kinds(self) -> Kinds:
        match self.arithmetic:
            case Arithmetic(base, (1, 1)):
                return Kinds(self.triple, partial(_added_digits, base))
            case Arithmetic(base, (2,)):
                return Kinds(self.triple, partial(_doubled_digit, base))
        return Kinds(self.triple, _name_of_kind)

    def kinds(self) -> Kinds:
        return self._kinds

    def drawn_moves(self) -> Iterator[Move]:
        return ripple_moves(self.triple, 1)

    def digit(self, move: Move, index: int) -> Digit:
        return self._kinds.digit(move.example, index)

    def question_with_ripples_up_to(self, bound: int) -> str | None:
        if self.arithmetic is None:
            return None
        return f"{self.arithmetic.as_question()} where ripple <= {bound}"

    def question(self, forbidden: Forbidden) -> str | None:
        return self.question_with_ripples_up_to(1)

    def description(self) -> str:
        return (
            f"Number of words of length L over {self.gen} GEN, {self.prop} PROP and {self.kill} "
            "KILL digits in which no carry is passed on"
        )

    def parameters(self) -> dict[str, Any]:
        return {"n": self.alphabet, "gen": self.gen, "prop": self.prop, "kill": self.kill}

    def annotations(self) -> Iterator[AnnotationRow]:
        for name, triple_in, base in (
            ("Doubling", two_states.doubling, self.alphabet),
            ("Adding 2 numbers", two_states.adding, self.prop),
        ):
            if self.triple == triple_in(base):
                yield sealed(AnnotationRow(self.name, "name", f"{name} in base {base}"))

    def dispersion(self, length: int) -> DispersionRow:
        values = limit = None
        if self.gen:
            values = ",".join(map(str, two_states.dispersion_values(self.triple, length)))
            limit = str(two_states.dispersion_limit(self.triple))
        return DispersionRow(self.name, values, limit, two_states.regime(self.triple))

    def theory(self, forbidden: Forbidden, charpoly: fmpz_poly) -> list[DispersionRow]:
        return [self.dispersion(STORED_DISPERSION_VALUES)]


def _parse(label: str) -> System:
    match = re.fullmatch(r"gpk-([0-9]{1,30})-([0-9]{1,30})-([0-9]{1,30})", label)
    if not match:
        raise InputError(f"{quoted(label)} is not a label such as gpk-1-1-1")
    operation = GenPropKill(*map(int, match.groups()))
    require_between("GEN + PROP + KILL", operation.alphabet, 2, MAX_BASE)
    return System(operation)


@dataclass(frozen=True)
class Triples:
    """Those that --alphabet and --named choose; `named` leaves out what the alphabets cover."""

    options: str
    alphabets: Ranges
    named: list[two_states.Triple]

    @classmethod
    def chosen_by(cls, options: Mapping[str, str]) -> "Triples":
        given = {
            name: Ranges.parse(options[name], f"--{name}", 2, limit)
            for name, limit in (("alphabet", MAX_BASE), ("named", MAX_NAMED_BASE))
            if name in options
        }
        alphabets = given.get("alphabet", Ranges())
        named = [
            triple
            for base in given.get("named", ())
            for triple in (two_states.doubling(base), two_states.adding(base))
            if sum(triple) not in alphabets
        ]
        return cls(
            " ".join(f"--{name} {values}" for name, values in given.items()), alphabets, named
        )

    def __iter__(self) -> Iterator[two_states.Triple]:
        for n in self.alphabets:
            for g in range(n + 1):
                yield from ((g, t, n - g - t) for t in range(n - g + 1))
        yield from self.named

    @property
    def largest(self) -> int:
        return max([piece[-1] for piece in self.alphabets.pieces] + list(map(sum, self.named)))


def _block(options: Mapping[str, str]) -> Block:
    triples = Triples.chosen_by(options)
    pieces = triples.alphabets.pieces
    size = len(triples.named) + sum(comb(p.stop + 2, 3) - comb(p.start + 2, 3) for p in pieces)

    def systems() -> Iterator[System]:
        return (System(GenPropKill(*triple)) for triple in triples)

    return Block("gpk", triples.options, size, triples.largest, 2, systems)


FAMILY = Family(
    name="gpk",
    title="GEN/PROP/KILL",
    rule="A GEN digit makes a carry, a KILL digit clears it and a PROP digit keeps it as it is. "
    "Carries are allowed; only a cascade, a PROP digit that meets a carry, is forbidden.",
    parse=_parse,
    named_by=("alphabet", "named"),
    block=_block,
)
