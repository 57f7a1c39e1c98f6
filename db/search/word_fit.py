"""How well a system fits the words of a query. static/search/word_fit.js does the same."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache, partial
from itertools import pairwise
from typing import NamedTuple

from ..catalog import Catalog
from ..model.entries import naming_rank
from ..model.records import AnnotationRow, OperationRow, SystemRow
from .known_names import known_names
from .query import Query, stems


class Fit(NamedTuple):
    """The less, the better."""

    # Of the query's words, those that the text lacks, and the neighbours that it does not join.
    missing: int
    parted: int
    # The family, k and N of a system, if its own text fits better than its sequence's known name.
    complexity: tuple[int, ...] = ()


def phrases_of(query: Query) -> list[str]:
    return [c.value for group in query for c in group if c.field == "words" and not c.negated]


def fit_of_text(phrases: list[str], text: str) -> Fit:
    said = stems(text)
    return Fit(
        missing=sum(phrase not in said for phrase in phrases),
        parted=sum(first.rstrip() + second not in said for first, second in pairwise(phrases)),
    )


def word_fits(catalog: Catalog, phrases: list[str], labels: Iterable[str]) -> dict[str, Fit]:
    """By label, the best fit among the texts that a hit shows: description, names, known name."""
    fit_of = cache(partial(fit_of_text, phrases))
    systems = catalog.find(SystemRow, labels)
    operations = catalog.find(OperationRow, (system.operation for system in systems))
    operation_named = {op.operation: op for op in operations}
    names = defaultdict(list)
    for note in catalog.find(AnnotationRow, (system.label for system in systems)):
        if note.kind == "name":
            names[note.label].append(note.text)
    fits = {}
    for system in systems:
        op = operation_named[system.operation]
        own = min(map(fit_of, [op.description.replace("{F}", ""), *names[system.label]]))
        own = own._replace(complexity=(naming_rank(op.family), op.k or 0, op.n or 0))
        fits[system.label] = min(own, fit_of(known_names().get(system.sequence_id, "")))
    return fits
