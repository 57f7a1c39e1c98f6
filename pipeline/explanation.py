"""Explaining a stored system: the names of its states, its question, and real numbers."""

from collections.abc import Iterator, Sequence

from ..db.model.entries import SystemEntry
from ..db.model.explanation import Explanation, RealExample
from ..db.model.integers import abridged
from ..db.model.state_names import StateNames
from .families import FAMILIES, restored
from .laws_and_samples.sampling import number_of
from .maths.unranking import Step, Words
from .questions.columns import Column
from .questions.minimal import MinimalMachine, minimal_machine
from .questions.model import Question
from .questions.permanent.ranking import ranks
from .questions.permanent.spelling import sum_text
from .questions.wording import typeset
from .questions.worked import worked_sum

_PREFERRED_LENGTH = 3
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def _operand(question: Question, digits: Sequence[int]) -> str:
    """With its digits, from the high end, unless these are just its decimal ones."""
    value = abridged(number_of(digits, question.base))
    shown = [abridged(digit) for digit in reversed(digits)]
    base = abridged(question.base).translate(_LOWERED)
    if question.lowest_digit or question.base > 10:
        return f"({', '.join(shown)}){base} = {value}"
    return "".join(shown) if question.base == 10 else f"{''.join(shown)}{base} = {value}"


def _in_words(question: Question, word: list[Column]) -> str:
    rows = list(zip(*word, strict=True))
    named = zip(question.operands, rows, strict=True)
    operands = ", ".join(f"{name} = {_operand(question, row)}" for name, row in named)
    values = [number_of(row, question.base) for row in rows]
    worked = worked_sum(question, values, length=len(word))
    if worked is None:
        return typeset(f"{operands}. Then these digits cannot write a number in its brackets")
    carries = [*map(abridged, worked.carries), *(["…"] if worked.is_endless else [])]
    return typeset(
        f"{operands}. Then {sum_text(question)} = {abridged(question.value.value(values, 0))}, "
        f"and from the right the columns carry {', '.join(carries)}"
    )


def _some_word(machine: MinimalMachine, *, is_counted: bool) -> list[Column] | None:
    def ends_well(state: int) -> bool:
        return (state in machine.accepting) == is_counted

    def steps(state: int) -> list[Step]:
        return [Step(to, columns.size, columns.column) for to, columns, _ in machine.moves[state]]

    longer = range(_PREFERRED_LENGTH, _PREFERRED_LENGTH + len(machine.moves))
    for length in (*longer, *range(_PREFERRED_LENGTH - 1, 0, -1)):
        words = Words([steps] * length, 0, ends_well)
        if words.count:
            return words[next(ranks(0, words.count))]
    return None


def _real_examples(question: Question) -> Iterator[RealExample]:
    machine = minimal_machine(question)
    for is_counted in (True, False):
        if word := _some_word(machine, is_counted=is_counted):
            yield RealExample(is_counted, len(word), _in_words(question, word))


def explain(stored: SystemEntry) -> Explanation:
    """A catalogue may hold a family that this installation lacks; its states are just numbered."""
    if stored.operation.family not in FAMILIES:
        return Explanation(StateNames.numbered(stored.operation.states))
    operation, forbidden = restored(stored)
    defining = operation.defining_question
    examples = tuple(_real_examples(defining)) if defining else ()
    return Explanation(operation.state_names(), operation.question(forbidden), examples)
