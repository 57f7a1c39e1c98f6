"""A question by length, as its minimal machine."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from ...db.model.entries import SystemEntry
from ...db.model.errors import InputError, quoted
from ...db.model.identifiers import question_label
from ...db.model.integers import join
from ...db.model.records import AnnotationRow, sealed
from ..limits import MAX_BASE, MAX_K, MAX_QUESTION_CHARACTERS
from ..maths.digit_machine import Move
from ..questions.budget import TooLargeError, require_at_most
from ..questions.counting import require_finite_runs
from ..questions.minimal import MinimalMachine, minimal_machine
from ..questions.model import Question
from ..questions.parser import parse_question
from ..questions.permanent.spelling import canonical_text
from ..questions.wording import inputs_in_words, usual_names
from .base import Family, Forbidden, Operation, System

_QUOTED_WIDTH = 200
# Those of the largest addition system.
_MOST_BITS = (MAX_BASE**MAX_K).bit_length()
_WRITTEN_RULE = (
    "A bracket makes one number, with as many digits as it needs, and carries are counted over "
    "all columns. Carries inside a bracket do not count. An input is left out if the digits cannot "
    "write a bracket's number."
)


@lru_cache(maxsize=256)
def _machine_of(question: Question) -> MinimalMachine:
    return minimal_machine(question)


@dataclass(frozen=True)
class AskedOperation(Operation):
    # In the canonical spelling.
    text: str

    family = "question"

    @cached_property
    def _question(self) -> Question:
        return parse_question(self.text)

    @property
    def defining_question(self) -> Question:
        return self._question

    @property
    def machine(self) -> MinimalMachine:
        return _machine_of(self._question)

    @property
    def name(self) -> str:
        return question_label(self.text)

    @property
    def states(self) -> int:
        return len(self.machine.moves)

    @property
    def alphabet(self) -> int:
        return self._question.alphabet

    @property
    def accepting(self) -> tuple[int, ...] | None:
        live = self.states if self.machine.dead is None else self.states - 1
        return None if len(self.machine.accepting) == live else self.machine.accepting

    def system(self) -> System:
        return System(self, () if self.machine.dead is None else (self.machine.dead,))

    def moves(self) -> Iterator[Move]:
        for source, moves in enumerate(self.machine.moves):
            for target, columns, first in moves:
                yield Move(source, target, columns.size, join(first))

    def question(self, forbidden: Forbidden) -> str:
        return self.text

    def description(self) -> str:
        return f"Number of {inputs_in_words(self._question)}"

    def parameters(self) -> dict[str, Any]:
        base = self._question.base
        return {"question": self.text, "n": base if base <= MAX_BASE else None}

    def annotations(self) -> Iterator[AnnotationRow]:
        for name in usual_names(self._question):
            yield sealed(AnnotationRow(self.name, "name", name))
        if self._question.written:
            yield sealed(AnnotationRow(self.name, "note", _WRITTEN_RULE))


def no_system_by_n(named: str) -> InputError:
    return InputError(
        f"{named} is by n, so it is no system and has no transfer matrix; `show` gives its rules, "
        "and its id, which is equal just for equal rules"
    )


def question_system(text: str) -> System:
    question, asked = parse_question(text), quoted(text, _QUOTED_WIDTH)
    if question.has_n:
        raise no_system_by_n(asked)
    if question.is_total or not question.operands:
        raise InputError(f"{asked} counts no words, and so is no system; `count` answers it")
    require_finite_runs(question)
    operation = AskedOperation(canonical_text(question))
    try:
        require_at_most(question.alphabet.bit_length(), _MOST_BITS, "bits to count its columns")
        require_at_most(
            len(operation.text), MAX_QUESTION_CHARACTERS, "characters with its numbers written out"
        )
        machine = operation.machine
    except TooLargeError as error:
        raise InputError(
            f"as a system, the question is too large: {error.reason}; try `count` on {asked}"
        ) from None
    if not machine.accepting:
        raise InputError(f"{operation.name}, which is {asked}, counts nothing at any length")
    return operation.system()


def _parse(label: str) -> System:
    raise InputError(f"{quoted(label)} does not say what the question is: give its text")


def _restore(stored: SystemEntry) -> System:
    return AskedOperation(stored.operation.question or "").system()


FAMILY = Family(
    name="question",
    title="Question in arithmetic",
    rule="Each operand has L digits, and may have leading zeros unless a condition forbids them. "
    "The sum is worked out column by column from the right; a borrow is a carry of −1.",
    parse=_parse,
    restore=_restore,
)
