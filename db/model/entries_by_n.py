"""Records put together: a sequence by n, with the questions that give it."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from .entries import OeisLink
from .records import MatchByNRow, OeisEntryRow, QuestionByNRow, Records, SequenceByNRow
from .rules import Rules

TERMS, HOLDS_FOR = "terms", "holds_for"


@dataclass
class OeisLinkByN(OeisLink):
    form: str


@dataclass
class EntryByN:
    sequence: SequenceByNRow
    # The one that names it comes first.
    questions: list[QuestionByNRow] = field(default_factory=list)
    links: list[OeisLinkByN] = field(default_factory=list)

    @property
    def sequence_id(self) -> str:
        return self.sequence.sequence_id

    @property
    def name(self) -> str:
        return self.questions[0].description

    @property
    def labels(self) -> list[str]:
        return [question.label for question in self.questions]

    @cached_property
    def rules(self) -> Rules:
        return Rules.from_json(json.loads(self.sequence.rules))

    @property
    def holds_for(self) -> str | None:
        """The stored n for which it holds, if one of its questions is true or false of each."""
        return next((row.holds_for for row in self.questions if row.holds_for is not None), None)

    @property
    def listed(self) -> str:
        """The stored numbers of the first of its forms."""
        return self.holds_for or self.sequence.terms

    @property
    def in_any_base(self) -> list[str]:
        """Its questions, each with N for the base."""
        base = self.sequence.base
        return [row.question.replace(f"base {base}", "base N") for row in self.questions]

    @property
    def forms(self) -> tuple[str, ...]:
        """The lists that it is known by; the n for which it holds come first, if it has them."""
        return (HOLDS_FOR, TERMS) if self.holds_for else (TERMS,)

    def numbers(self, form: str, wanted: int) -> Iterator[int]:
        """So many of one form. A list of n may end sooner, and is found only as it is read."""
        if form == HOLDS_FOR:
            return islice(self.rules.holds_for(), wanted)
        return iter(self.rules.terms(wanted))

    def simplicity(self) -> tuple[int, int, int, str]:
        """A sort key."""
        sequence = self.sequence
        return sequence.base, sequence.rank, len(self.questions[0].question), self.sequence_id


def assemble_by_n(records: Records) -> dict[str, EntryByN]:
    """Join records, fresh from the pipeline or read from a database. The simplest come first."""
    entries = {row.sequence_id: EntryByN(row) for row in records.of(SequenceByNRow)}
    for row in sorted(records.of(QuestionByNRow), key=lambda row: (len(row.question), row.label)):
        if row.sequence_id in entries:
            entries[row.sequence_id].questions.append(row)
    names = {row.a_number: row.name for row in records.of(OeisEntryRow)}
    for key, a_number, form, shift, compared in sorted(records.of(MatchByNRow)):
        if key in entries:
            link = OeisLinkByN(a_number, shift, compared, names.get(a_number), form)
            entries[key].links.append(link)
    whole = (entry for entry in entries.values() if entry.questions)
    return {entry.sequence_id: entry for entry in sorted(whole, key=EntryByN.simplicity)}
