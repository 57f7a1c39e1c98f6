"""From questions by n to records. They are no systems, but go through the same batch."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from ...db.model import identifiers
from ...db.model.entries_by_n import EntryByN, assemble_by_n
from ...db.model.errors import InputError, quoted
from ...db.model.integers import join
from ...db.model.records import STORED_TERMS_BY_N, QuestionByNRow, Records, SequenceByNRow, sealed
from ...db.model.rules import Rules
from ..limits import MAX_QUESTION_CHARACTERS, MAX_TERMS_BY_N, require_between
from ..maths.series import series_from_terms
from ..questions.budget import TooLargeError, require_at_most
from ..questions.by_n import rules_of
from ..questions.counting import condition_on_the_length
from ..questions.holding import holds_for
from ..questions.model import Question
from ..questions.parser import parse_question
from ..questions.permanent.spelling import canonical_text
from ..questions.wording import sentence

_QUOTED_WIDTH = 200


@dataclass(frozen=True)
class QuestionByN:
    # In the canonical spelling.
    text: str

    @staticmethod
    def of(question: Question) -> "QuestionByN":
        return QuestionByN(canonical_text(question))

    @property
    def label(self) -> str:
        return identifiers.question_label(self.text)

    def rules(self) -> Rules:
        """Refuses a question that has none to store."""
        asked, advice = quoted(self.text, _QUOTED_WIDTH), "`count` answers it"
        try:
            what = "characters with its numbers written out"
            require_at_most(len(self.text), MAX_QUESTION_CHARACTERS, what)
            question = parse_question(self.text)
            if condition := condition_on_the_length(question):
                raise InputError(f"{asked} has no rules, as {condition} needs a length; {advice}")
            rules = rules_of(question)
        except TooLargeError as error:
            raise InputError(f"{asked} is too large for rules: {error.reason}; {advice}") from None
        if rules is None:
            raise InputError(f"{asked} is infinite for some n, so it has no rules")
        if not rules.rank:
            raise InputError(f"{asked} is 0 for every n")
        return rules


def _id_of_sums(rules: Rules) -> str:
    return identifiers.sequence_id(*map(join, series_from_terms(rules.sums()).fraction()))


def _rows(asked: QuestionByN) -> Iterator[tuple[Any, ...]]:
    rules, question = asked.rules(), parse_question(asked.text)
    key, terms = rules.sequence_id, join(rules.terms(STORED_TERMS_BY_N))
    yield SequenceByNRow(key, rules.base, rules.rank, rules.text, terms, _id_of_sums(rules))
    listed = None
    if question.is_true_or_false:
        listed = join(islice(rules.holds_for(), STORED_TERMS_BY_N))
    description = sentence(question).removesuffix(".")
    yield sealed(QuestionByNRow(asked.label, asked.text, description, key, listed))


def analyse_by_n(questions: Iterable[QuestionByN]) -> Records:
    return Records(row for question in questions for row in _rows(question))


def analyse_one_by_n(question: QuestionByN) -> EntryByN:
    """The entry of one question, with no database."""
    (entry,) = assemble_by_n(analyse_by_n([question])).values()
    return entry


def with_terms_by_n(entry: EntryByN, count: int) -> EntryByN:
    """With so many terms, and so many n for which it holds, within the limits of `count`."""
    require_between("the number of terms", count, 1, MAX_TERMS_BY_N)

    def extended(row: QuestionByNRow) -> QuestionByNRow:
        if row.holds_for is None:
            return row
        if count <= STORED_TERMS_BY_N:
            return row._replace(holds_for=",".join(row.holds_for.split(",")[:count]))
        return row._replace(holds_for=join(holds_for(parse_question(row.question), count)))

    sequence = entry.sequence._replace(terms=join(entry.rules.terms(count)))
    return replace(entry, sequence=sequence, questions=list(map(extended, entry.questions)))
