"""All that a search answers: hits or, failing them, what else the text may mean."""

import re
from dataclasses import dataclass, field

from ..db.catalog import Catalog
from ..db.model.errors import InputError
from ..db.model.integers import to_int
from ..db.search.hits import Hit, hits_of
from ..db.search.query import Query, parse_query, require_short
from ..db.search.suggestions import Suggestion, suggestions
from ..db.search.topics import Topic, topics_named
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

    def suggestions(self, catalog: Catalog) -> list[Suggestion]:
        """For a query with no hit that is just a run of terms."""
        conditions = [condition for group in self.query for condition in group]
        if self.hits or len(conditions) != 1:
            return []
        name, run, negated = conditions[0]
        if name != "seq" or negated or any(item[0] == "_" for item in run):
            return []
        return suggestions(catalog, list(map(to_int, run)))


def answer(catalog: Catalog, text: str, sort: str = "rank") -> Answer:
    require_short(text)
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


def selection(catalog: Catalog, text: str | None, purpose: str) -> list[str]:
    """The ids of the sequences that match, or of all if there is no query. Never empty."""
    if text is None:
        ids = catalog.sequence_ids()
    else:
        ids = [hit.sequence_id for hit in answer(catalog, text).hits]
    if not ids:
        raise InputError(f"nothing to {purpose}. {catalog.coverage()}")
    return ids
