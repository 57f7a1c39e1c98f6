"""GEN/PROP/KILL words with no ripple longer than a bound."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import comb
from typing import Any

from ...db.model.errors import InputError, quoted
from ...db.model.records import AnnotationRow, sealed
from ...db.model.state_names import StateNames
from ..limits import MAX_BASE, MAX_BOUND, require_between
from ..maths.digit_machine import Move
from . import gpk
from .base import Arithmetic, Block, Digit, Family, Forbidden, Kinds, Operation, System
from .gpk import GenPropKill
from .ranges import Ranges


@dataclass(frozen=True)
class BoundedRipple(Operation):
    """The state is the length of the ripple that is under way, or 0."""

    digits: GenPropKill
    bound: int

    family = "ripple"

    @property
    def name(self) -> str:
        return "ripple-{}-{}-{}-m{}".format(*self.digits.triple, self.bound)

    @property
    def states(self) -> int:
        return self.bound + 1

    @property
    def alphabet(self) -> int:
        return self.digits.alphabet

    def moves(self) -> Iterator[Move]:
        gen, prop, kill = self.digits.triple
        yield from self.digits.moves()[:2]
        for length in range(1, self.states):
            yield Move(length, 0, kill, "KILL")
            yield Move(length, 1, gen, "GEN")
            yield Move(length, min(length + 1, self.bound), prop, "PROP", length == self.bound)

    def state_names(self) -> StateNames:
        return StateNames.numbered(self.states, "ripple length", "ripple lengths")

    @property
    def arithmetic(self) -> Arithmetic | None:
        return self.digits.arithmetic

    def kinds(self) -> Kinds:
        return self.digits.kinds()

    def drawn_moves(self) -> Iterator[Move]:
        return gpk.ripple_moves(self.digits.triple, self.bound)

    def digit(self, move: Move, index: int) -> Digit:
        return self.digits.digit(move, index)

    def question(self, forbidden: Forbidden) -> str | None:
        return self.digits.question_with_ripples_up_to(self.bound)

    def description(self) -> str:
        return (
            "Number of words of length L over {} GEN, {} PROP and {} KILL digits with no ripple "
            "longer than {}"
        ).format(*self.digits.triple, self.bound)

    def parameters(self) -> dict[str, Any]:
        return self.digits.parameters()

    def annotations(self) -> Iterator[AnnotationRow]:
        for row in self.digits.annotations():
            yield sealed(
                AnnotationRow(self.name, "name", f"{row.text}, ripples up to {self.bound}")
            )


def _parse(label: str) -> System:
    match = re.fullmatch(r"ripple-([0-9]{1,30})-([0-9]{1,30})-([0-9]{1,30})-m([0-9]{1,30})", label)
    if not match:
        raise InputError(f"{quoted(label)} is not a label such as ripple-1-2-1-m3")
    gen, prop, kill, bound = map(int, match.groups())
    require_between("GEN + PROP + KILL", gen + prop + kill, 2, MAX_BASE)
    require_between("the bound m", bound, 1, MAX_BOUND)
    return System(BoundedRipple(GenPropKill(gen, prop, kill), bound))


def _block(options: Mapping[str, str]) -> Block:
    """Triples with no GEN or no PROP are left out, as no bound would forbid anything."""
    bounds = Ranges.parse(options["bounds"], "--bounds", 1, MAX_BOUND)
    triples = gpk.Triples.chosen_by(options)
    named = [triple for triple in triples.named if triple[1]]
    size = len(named) + sum(comb(p.stop, 3) - comb(p.start, 3) for p in triples.alphabets.pieces)
    if not size:
        raise InputError("--bounds goes with --alphabet or --named")

    def systems() -> Iterator[System]:
        for gen, prop, kill in triples:
            for bound in bounds if gen and prop else ():
                yield System(BoundedRipple(GenPropKill(gen, prop, kill), bound))

    described = f"--bounds {bounds} {triples.options}"
    return Block(
        "ripple", described, size * len(bounds), triples.largest, bounds.largest + 1, systems
    )


FAMILY = Family(
    name="ripple",
    title="Bounded ripples",
    rule="A ripple is a GEN digit, which makes a carry, with all the PROP digits that directly "
    "follow it and pass that carry on. Its length counts the GEN. A KILL digit clears the carry.",
    parse=_parse,
    named_by=("bounds",),
    uses=("alphabet", "named"),
    block=_block,
)
