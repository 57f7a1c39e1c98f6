"""Notes: where a text has a second ordinary reading, they name it and say how to write it."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from ...db.model.errors import InputError
from ...db.model.integers import abridged
from ..progress import untracked
from .answers import in_all, is_one_value
from .budget import LESS_COUNTING, SECOND, Budget, TooLargeError
from .counting import counted
from .machine import Machine
from .model import Question
from .note_tables import TEXTS
from .parser import parse_question
from .permanent.spelling import comparison_text, sum_text
from .rereading import RULES, brackets, groups, parts_of

_TERMS_SHOWN, _TRYING_TIME = 8, SECOND // 2
_LONGEST_CUT = 4096


class _Brief(Budget):
    """An answer in a note is a courtesy, for which nobody should wait."""

    def foresee(self, time: int) -> None:
        if self.counted + time > _TRYING_TIME:
            raise TooLargeError("a note has little time", LESS_COUNTING)


def _filled(kind: str, *words: str, question: str = "") -> str:
    places = {str(place): word for place, word in enumerate(words)} | {"question": question}
    return re.sub(r"\{(\w+)\}", lambda match: places[match[1]], TEXTS[kind])


def _answer(question: Question, length: int | None, n: int | None) -> str:
    machine = Machine(question, _Brief(building=_TRYING_TIME))
    if is_one_value(question, length, n):
        return _filled("answer", abridged(counted(machine, length, n).total))
    if (total := in_all(machine)) is not None:
        return _filled("in_all", abridged(total))
    places = ((length, i) if question.has_n else (i, None) for i in range(_TERMS_SHOWN))
    terms = ", ".join(abridged(counted(machine, *place).total) for place in places)
    return _filled("terms", terms, "n" if question.has_n else "L")


def _cut_short(question: Question, length: int) -> Iterator[str]:
    """For each upper bound on one operand that so many digits cannot reach."""
    if question.lowest_digit or not 0 < length <= _LONGEST_CUT:
        return
    for each in question.comparisons:
        each = each.swapped() if sum(each.form) < 0 else each
        is_plain = sum(map(abs, each.form)) == 1 and not (each.of_n or each.of_power)
        if not is_plain or each.relation not in ("<", "<=", "="):
            continue
        rest, needed = -each.constant - (each.relation == "<"), 0
        while rest > 0:
            rest, needed = rest // question.base, needed + 1
        if needed > length:
            name, most = question.operands[each.form.index(1)], question.base**length - 1
            bound = comparison_text(question, each)
            yield _filled("length", str(length), name, abridged(most), bound, str(needed))


def _readings(text: str, question: Question, answer: Callable[[Question], str]) -> Iterator[str]:
    parts = parts_of(text, question)
    for rule in RULES:
        # A reading that is past a limit of the language is not offered.
        with suppress(InputError):
            if not (reading := rule(parts, question)):
                continue
            kind, words, offered = reading
            if offered is None:
                yield _filled(kind, *words)
                continue
            other = parse_question(offered.text)
            is_of_the_sum = rule in (groups, brackets)
            if is_of_the_sum and sum_text(other) == sum_text(question):
                continue
            note = _filled(kind, *words, question=offered.text)
            yield f"{note} {answer(other)}".strip() if is_of_the_sum else note
            # Grouping and bracketing each term are two choices, and both are offered.
            if rule is not groups:
                parts, question = offered, other


def notes_on(
    text: str,
    base: int | None = None,
    length: int | None = None,
    n: int | None = None,
    *,
    with_answers: bool = False,
) -> tuple[str, ...]:
    """A text that is no sound question has none.

    >>> notes_on("x + y + 1 in base 10 where carries = 2")
    ()
    >>> notes_on("x + 25 in base 10 where no carry", length=2, with_answers=True)[0][-52:]
    '"x + (25) in base 10 where no carry". That gives 40.'
    """

    def answer(other: Question) -> str:
        with suppress(InputError), untracked():
            return _answer(other, length, n) if with_answers else ""
        return ""

    try:
        question = parse_question(text, base)
    except InputError:
        return ()
    # One bound that is cut short makes the point.
    return (*_readings(text, question, answer), *list(_cut_short(question, length or 0))[:1])
