"""A user's own digit machine, given by its table."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ...db.model.entries import SystemEntry
from ...db.model.errors import InputError, quoted
from ...db.model.identifiers import machine_label
from ...db.model.records import AnnotationRow, sealed
from ..maths.digit_machine import Move
from .base import Family, Operation, System, merged


@dataclass(frozen=True)
class CustomMachine(Operation):
    next: tuple[tuple[int, ...], ...]
    weights: tuple[int, ...]
    forbid_states: tuple[int, ...] = ()
    forbid_steps: tuple[tuple[int, int], ...] = ()
    # These two describe the file, not the machine, and so have no part in the label.
    title: str | None = None
    note: str | None = None
    # Allowed states only, and None rather than all of them, so that one machine has one label.
    accept_states: tuple[int, ...] | None = None

    family = "machine"

    @cached_property
    def definition(self) -> str:
        table = {
            "next": self.next,
            "weights": [str(weight) for weight in self.weights],
            "forbid_states": self.forbid_states,
            "forbid_steps": self.forbid_steps,
        }
        if self.accept_states is not None:
            table["accept_states"] = self.accept_states
        return json.dumps(table, separators=(",", ":"))

    @property
    def name(self) -> str:
        return machine_label(self.definition)

    @property
    def states(self) -> int:
        return len(self.next)

    @property
    def alphabet(self) -> int:
        return sum(self.weights)

    @property
    def accepting(self) -> tuple[int, ...] | None:
        return self.accept_states

    def system(self) -> System:
        return System(self, self.forbid_states)

    def drawn_moves(self) -> Iterator[Move]:
        blocked = set(self.forbid_steps)
        for source, row in enumerate(self.next):
            for digit, (target, weight) in enumerate(zip(row, self.weights, strict=True)):
                yield Move(source, target, weight, str(digit), (source, digit) in blocked)

    def moves(self) -> list[Move]:
        return merged(self.drawn_moves())

    def description(self) -> str:
        weighted = ", counted with their weights" if set(self.weights) != {1} else ""
        ending = "" if self.accept_states is None else ", ending in an accepting state"
        return (
            f"Number of words of length L that a {self.states}-state, {len(self.weights)}-digit "
            f"machine reads with no forbidden step{ending}{weighted}"
        )

    def parameters(self) -> dict[str, Any]:
        return {"definition": self.definition}

    def annotations(self) -> list[AnnotationRow]:
        texts = {"name": self.title, "note": self.note}
        return [sealed(AnnotationRow(self.name, kind, t)) for kind, t in texts.items() if t]


def _parse(label: str) -> System:
    raise InputError(f"{quoted(label)} does not say what the machine is: give its file")


def _restore(stored: SystemEntry) -> System:
    table = json.loads(stored.operation.definition or "")
    return CustomMachine(
        tuple(map(tuple, table["next"])),
        tuple(map(int, table["weights"])),
        tuple(table["forbid_states"]),
        tuple(map(tuple, table["forbid_steps"])),
        " / ".join(stored.names) or None,
        " / ".join(stored.notes) or None,
        tuple(table["accept_states"]) if "accept_states" in table else None,
    ).system()


FAMILY = Family(
    name="machine",
    title="Custom machine",
    rule="The machine starts in state 0 and reads one digit at a time. It may neither enter a "
    "forbidden state nor take a forbidden step. A digit of weight w counts as w digits.",
    parse=_parse,
    restore=_restore,
)
