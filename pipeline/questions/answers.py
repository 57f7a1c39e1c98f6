"""All that `count` says about a question."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

from ...db.model import identifiers
from ...db.model.errors import InputError
from ...db.model.integers import join
from ...db.model.records import DEFAULT_TERMS
from ...db.model.recurrence import expand
from ...db.model.reprs import short_repr
from ...db.model.rules import Rules
from .. import limits
from .budget import SECOND, Budget, TooLargeError
from .by_length import series_by_length
from .by_n import rules_of
from .chain import Chain, chain_of
from .counting import (
    condition_on_the_length,
    count_of_any_length,
    count_of_length,
    counted,
    require_finite_runs,
    require_sound_place,
    terms_by_n,
)
from .holding import holds_for
from .machine import EndlessCarryError, Machine
from .model import Question
from .wording import sentence

_SHORT_LENGTH, _TRYING_TIME = 3, SECOND // 3


@dataclass(frozen=True)
class Count:
    """Either one `count`, or `terms` from the `index` 0 on; by L, also their recurrence."""

    understood: str
    count: int | None = None
    index: str | None = None
    terms: tuple[int, ...] | None = None
    signature: tuple[int, ...] | None = None
    gf_numerator: tuple[int, ...] | None = None
    gf_denominator: tuple[int, ...] | None = None
    # By L, None if every term is 0. By n, None where the rules are.
    sequence_id: str | None = None
    chain: Chain | None = field(default=None, repr=False)
    # By L: the answer over inputs of any length, if they are finitely many.
    in_all: int | None = None
    # If the question is true or false of each n: the first n for which it holds.
    holds_for: tuple[int, ...] | None = None
    # The other ordinary readings of the question's text.
    notes: tuple[str, ...] = field(default=(), repr=False)

    # By n, as in JSON; None with a length, if some term is infinite, or past the limits on rules.
    rules: dict[str, Any] | None = field(default=None, repr=False, compare=False)

    def __repr__(self) -> str:
        return short_repr(self, with_none=False)


def _one_length(question: Question) -> str | None:
    """The advice to count a single length, if that has been seen to work."""
    with suppress(TooLargeError):
        machine = Machine(question, Budget(building=_TRYING_TIME))
        count_of_length(machine, _SHORT_LENGTH)
        return f"one length needs less, as with --length {_SHORT_LENGTH}"
    return None


def in_all(machine: Machine) -> int | None:
    """The answer over inputs of any length; None unless the question is bounded."""
    question = machine.question
    if question.has_n or condition_on_the_length(question):
        return None
    inputs = Machine(replace(question, is_total=False), Budget()) if question.is_total else machine
    found = count_of_any_length(inputs)
    if found and question.is_total:
        try:
            found = count_of_any_length(machine)
        except EndlessCarryError:
            return None
    return found.total if found else None


def _with_recurrence(machine: Machine, terms: int, answer: Count) -> Count:
    series = series_by_length(machine)
    signature = tuple(map(int, series.signature()))
    numerator, denominator = (tuple(map(int, part)) for part in series.fraction())
    key = identifiers.sequence_id(join(numerator), join(denominator)) if signature else None
    return replace(
        answer,
        terms=tuple(map(int, islice(expand(numerator, signature), terms))),
        signature=signature,
        gf_numerator=numerator,
        gf_denominator=denominator,
        sequence_id=key,
    )


def _by_length(question: Question, terms: int, answer: Count) -> Count:
    limits.require_printable_terms(terms, question.alphabet)
    require_finite_runs(question)
    try:
        machine = Machine(question, Budget())
        answer = replace(answer, index="L", in_all=in_all(machine))
        if answer.in_all is not None:
            answer = replace(answer, understood=sentence(question, is_bounded=True))
        return _with_recurrence(machine, terms, answer)
    except TooLargeError as error:
        if answer.in_all is None:
            raise TooLargeError(error.reason, _one_length(question) or error.advice) from None
    # Long bounds make a long recurrence, which those who give them do not need.
    machine = Machine(question, Budget())
    first = (count_of_length(machine, length).total for length in range(terms))
    return replace(answer, terms=tuple(first))


def _rules_if_any(question: Question, length: int | None) -> Rules | None:
    with suppress(TooLargeError):
        return rules_of(question) if question.has_n and length is None else None
    return None


def _one_value(question: Question, rules: Rules | None, length: int | None, n: int | None) -> int:
    if rules is None or n is None:
        return counted(Machine(question, Budget()), length, n).total
    require_sound_place(question, length, n)
    return rules.term(n)


def is_one_value(question: Question, length: int | None, n: int | None) -> bool:
    if question.has_n or n is not None:
        return n is not None
    return length is not None or not question.operands


def answer(question: Question, terms: int | None, length: int | None, n: int | None) -> Count:
    if length is not None:
        limits.require_between("the length", length, 0, limits.MAX_WORD_LENGTH)
    found = Count(sentence(question, length, n))
    if rules := _rules_if_any(question, length):
        found = replace(found, rules=rules.as_json(), sequence_id=rules.sequence_id)
    if is_one_value(question, length, n):
        if terms is not None and length is None and n is None:
            raise InputError("this sum has no operand and no n, and so no terms; leave out --terms")
        if terms is not None:
            raise InputError(f"give --terms or --{'length' if n is None else 'at'}, not both")
        found = replace(found, count=_one_value(question, rules, length, n))
    elif question.has_n:
        terms = DEFAULT_TERMS if terms is None else terms
        limits.require_between("the number of terms", terms, 1, limits.MAX_TERMS_BY_N)
        by_n = rules.terms(terms) if rules else terms_by_n(question, terms, length)
        found = replace(found, index="n", terms=tuple(by_n))
        if question.is_true_or_false:
            found = replace(found, holds_for=tuple(holds_for(question, terms, length)))
    else:
        found = _by_length(question, DEFAULT_TERMS if terms is None else terms, found)
    return replace(found, chain=chain_of(question))
