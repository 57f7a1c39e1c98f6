"""All that a search answers: hits or, failing them, what else the text may mean."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache

from ..db.catalog import Catalog
from ..db.model.errors import InputError
from ..db.model.integers import to_int
from ..db.search.hits import SORTS, Hit, hits_of
from ..db.search.hits_by_n import Candidate, HitByN, hits_by_n, may_match_by_n, terms_to_tell_apart
from ..db.search.query import Condition, Query, parse_query, require_short
from ..db.search.suggestions import Suggestion, suggestions
from ..db.search.topics import Topic, topics_named
from .questions.hints import starts_like_a_question
from .readers.rewording import UnreadListError, reworded

# A query that is just terms needs no second reading.
_PLAIN_TERMS = re.compile(r"[(\[{]?[-0-9,. ]*[)\]}]?")


@dataclass
class Answer:
    hits: list[Hit] = field(default_factory=list)
    # The query that was answered, if it is not the text as it stands.
    read_as: str | None = None
    # How doubtful input was read; the user must see these.
    notes: tuple[str, ...] = ()
    query: Query = field(default_factory=list)
    topics: list[Topic] = field(default_factory=list)
    by_n: list[HitByN] = field(default_factory=list)
    # How many of the first of those have the query's numbers as one run.
    in_a_row: int = 0

    @property
    def by_n_leads(self) -> bool:
        """Numbers in a row are a better match than the same in any order."""
        return not self.hits or (self.in_a_row > 0 and not _is_one_run(self.query))

    def terms_needed(self) -> list[int | None]:
        """To tell apart the hits by n of one run, if there are several."""
        return terms_to_tell_apart(self.by_n[: self.in_a_row]) if self.in_a_row > 1 else []

    def suggestions(self, catalog: Catalog) -> list[Suggestion]:
        """For a query with no hit that is just a run of terms."""
        conditions = [condition for group in self.query for condition in group]
        if self.hits or len(conditions) != 1:
            return []
        name, run, negated = conditions[0]
        if name != "seq" or negated or any(item[0] == "_" for item in run):
            return []
        return suggestions(catalog, list(map(to_int, run)))


def _runs(query: Query) -> list[list[Condition]]:
    """The groups that ask for terms."""
    return [group for group in query if any(c.field == "seq" and not c.negated for c in group)]


def _is_one_run(query: Query) -> bool:
    return [len(group) for group in _runs(query)] == [1]


def _by_length(catalog: Catalog, text: str, sort: str) -> Answer:
    found, problem = Answer(topics=topics_named(catalog, text)), None
    try:
        found.query = parse_query(text)
        found.hits = hits_of(catalog, found.query, sort)
    except InputError as error:
        problem = error
    try:
        other = None if found.hits else reworded(text)
    except UnreadListError as refusal:
        if problem and not found.topics:
            raise
        if not _PLAIN_TERMS.fullmatch(text.strip()):
            found.notes = (f"this was searched as it stands, and not as one list: {refusal}",)
        return found
    if other:
        try:
            query = parse_query(other.query)
        except InputError as error:
            raise problem or error from None
        if query != found.query:
            found.query, found.read_as, found.notes = query, other.query, other.notes
            found.hits = hits_of(catalog, query, sort)
    elif problem and not found.topics:
        raise problem
    return found


def _add_by_n(catalog: Catalog, text: str, found: Answer) -> None:
    """Small numbers stand somewhere in most of them, so the reading as a list comes first."""
    typed: Query = []
    with suppress(InputError):
        typed = parse_query(text)
    other = found.query if found.read_as else []
    if not other and len(_runs(typed)) > 1:
        with suppress(InputError):
            other = parse_query(pasted.query) if (pasted := reworded(text)) else []
    candidates = cache(lambda: list(map(Candidate, catalog.entries_by_n())))
    if may_match_by_n(other):
        found.by_n = hits_by_n(candidates(), other)
        found.in_a_row = len(found.by_n) * _is_one_run(other)
    if not may_match_by_n(typed) or (found.read_as and (found.by_n or found.hits)):
        return
    listed = {hit.entry.sequence_id for hit in found.by_n}
    found.by_n += hits_by_n((c for c in candidates() if c.entry.sequence_id not in listed), typed)
    if _is_one_run(typed):
        found.in_a_row = len(found.by_n)
    if found.read_as and found.by_n:
        found.notes += ("that has no match; the hits by n are for the text as it stands",)


def _stored_answer(catalog: Catalog, question: str, *, by_n: bool) -> Answer:
    """The one hit of a question is its sequence, if that is stored."""
    # Imported here, as other searches should not wait for the machinery of counting.
    from .questions import answers
    from .questions.parser import parse_question

    key = answers.answer(parse_question(question), None, None, None).sequence_id or ""
    entries_by_n = catalog.entries_by_n([key]) if by_n else []
    return Answer(
        hits=[Hit(entry.sequence_id, []) for entry in catalog.entries([key])],
        by_n=[HitByN(entry, entry.forms[0], []) for entry in entries_by_n],
    )


def answer(catalog: Catalog, text: str, sort: str = "rank", *, by_n: bool = True) -> Answer:
    """The hits by n never change how the text is read for the others."""
    if starts_like_a_question(text):
        return _stored_answer(catalog, text, by_n=by_n)
    require_short(text)
    try:
        found, problem = _by_length(catalog, text, sort), None
    except InputError as error:
        found, problem = Answer(), error
    if by_n:
        _add_by_n(catalog, text, found)
    if problem and not (found.by_n and sort in SORTS):
        raise problem
    return found


def selection(catalog: Catalog, text: str | None, purpose: str, *, by_n: bool = False) -> list[str]:
    """The ids of the sequences that match, or of all if there is no query. Never empty.

    With `by_n`, the ids of the sequences by n follow the others.
    """
    if text is None:
        ids = catalog.sequence_ids()
        ids += [entry.sequence_id for entry in catalog.entries_by_n()] if by_n else []
    else:
        found = answer(catalog, text, by_n=by_n)
        ids = [hit.sequence_id for hit in found.hits]
        ids += [hit.entry.sequence_id for hit in found.by_n]
    if not ids and text and starts_like_a_question(text):
        raise InputError(
            f"nothing to {purpose}: the catalogue holds no sequence of this question. "
            "`compute --question` stores one"
        )
    if not ids:
        raise InputError(f"nothing to {purpose}. {catalog.coverage()}")
    return ids
