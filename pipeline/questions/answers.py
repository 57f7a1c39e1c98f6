"""All that `count` says about a question."""

from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice

from ...db.model import identifiers
from ...db.model.errors import InputError
from ...db.model.integers import join
from ...db.model.records import DEFAULT_TERMS
from ...db.model.recurrence import expand
from ...db.model.reprs import short_repr
from .. import limits
from .budget import SECOND, Budget, TooLargeError
from .by_length import series_by_length
from .chain import Chain, chain_of
from .counting import count_of_length, counted, terms_by_n
from .machine import Machine
from .model import Question
from .wording import understood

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
    # None if every term is 0.
    sequence_id: str | None = None
    chain: Chain | None = field(default=None, repr=False)

    def __repr__(self) -> str:
        return short_repr(self, with_none=False)


def _one_length(question: Question) -> str | None:
    """The advice to count a single length, if that has been seen to work."""
    with suppress(TooLargeError):
        machine = Machine(question, Budget(building=_TRYING_TIME))
        count_of_length(machine, _SHORT_LENGTH)
        return f"one length needs less, as with --length {_SHORT_LENGTH}"
    return None


def _by_length(question: Question, terms: int, words: str) -> Count:
    limits.require_printable_terms(terms, question.alphabet)
    try:
        series = series_by_length(question)
    except TooLargeError as error:
        raise TooLargeError(error.reason, _one_length(question) or error.advice) from None
    signature = tuple(map(int, series.signature()))
    numerator, denominator = (tuple(map(int, part)) for part in series.fraction())
    first = tuple(map(int, islice(expand(numerator, signature), terms)))
    key = identifiers.sequence_id(join(numerator), join(denominator)) if signature else None
    return Count(
        words,
        index="L",
        terms=first,
        signature=signature,
        gf_numerator=numerator,
        gf_denominator=denominator,
        sequence_id=key,
        chain=chain_of(question),
    )


def answer(question: Question, terms: int | None, length: int | None, n: int | None) -> Count:
    if length is not None:
        limits.require_between("the length", length, 0, limits.MAX_WORD_LENGTH)
    words = f"Number of {understood(question, length, n)}."
    if n is not None or (length is not None and not question.has_n):
        if terms is not None:
            raise InputError(f"give --terms or --{'length' if n is None else 'at'}, not both")
        count = counted(Machine(question, Budget()), length, n).total
        return Count(words, count, chain=chain_of(question))
    terms = DEFAULT_TERMS if terms is None else terms
    if not question.has_n:
        return _by_length(question, terms, words)
    limits.require_between("the number of terms", terms, 1, limits.MAX_TERMS_BY_N)
    by_n = tuple(terms_by_n(question, terms, length))
    return Count(words, index="n", terms=by_n, chain=chain_of(question))
