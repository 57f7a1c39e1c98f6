"""Answering a query from the database."""

from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import chain
from math import inf
from typing import Any, NamedTuple

from sqlalchemy import Text, and_, cast, func, null, or_, select

from .. import schema
from ..catalog import Catalog
from ..model.errors import InputError, quoted
from ..schema import annotations, families, oeis_entries, oeis_matches, sequences
from .known_names import known_names
from .query import Condition, Query, stems
from .run_candidates import DEAD_ENDS, Clause, holds_run
from .runs import find_run, terms_for, zeros_before_start
from .word_fit import Fit, phrases_of, word_fits

SORTS = ("rank", "growth", "order", "parameters")
_q = sequences.c
# These hold for all the systems of a sequence or for none.
_FIELDS_OF_SEQUENCES = ("seq", "signature", "chebyshev", "oeis", "growth", "order")


class Hit(NamedTuple):
    sequence_id: str
    # For each run of the query, the indices of its numbers, or None if the sequence lacks it.
    places: list[list[int] | None]
    # The systems that match best; none if the query says nothing about systems.
    labels: frozenset[str] = frozenset()

    @property
    def indices(self) -> list[int]:
        return [index for indices in self.places for index in indices or []]


class _Systems:
    """One use of the tables that describe a system."""

    def __init__(self) -> None:
        system, operation = schema.systems.alias(), schema.operations.alias()
        shadow = schema.shadow_classes.alias()
        self.s, self.o, self.c = system.c, operation.c, shadow.c
        self.joined = system.join(operation, self.s.operation == self.o.operation).join(
            shadow, self.s.shadow_class == self.c.shadow_class
        )


_LINKED = _q.sequence_id.in_(select(oeis_matches.c.sequence_id))


def _within(column: Any, ranges: Sequence[tuple[float, float]]) -> Clause:
    return or_(*(column.between(low, high) for low, high in ranges))


def _run_columns(columns: Any) -> tuple[Any, ...]:
    may_fall = columns.sequence_id.in_(DEAD_ENDS)
    return columns.terms, columns.gf_numerator, columns.signature, may_fall


def _with_signature(signature: str) -> Any:
    """Final zeros, which only delay the start of a recurrence, may be left out."""
    # In a query of its own, and as one range, or SQLite would pass over the index.
    own = sequences.alias().c
    zeros = func.trim(func.substr(own.signature, len(signature) + 1), ",0") == ""
    return select(own.sequence_id).where(own.signature.between(signature, signature + ",0~"), zeros)


def _named(name: str, system: _Systems) -> Clause:
    if name.startswith("A"):
        linked = select(oeis_matches.c.sequence_id).where(oeis_matches.c.a_number == name)
        return _q.sequence_id.in_(linked)
    columns = {"cf": _q.sequence_id, "sh": system.s.shadow_class, "ch": system.o.chain_class}
    return columns.get(name.partition("-")[0], system.s.label) == name


def _worded(phrase: str, system: _Systems) -> Clause:
    def says(column: Any) -> Clause:
        return func.instr(func.stems(column), phrase) > 0

    titled = select(families.c.family).where(says(families.c.family + " " + families.c.title))
    named = select(annotations.c.label).where(
        annotations.c.kind == "name", says(annotations.c.text)
    )
    linked = select(oeis_matches.c.sequence_id).join(oeis_entries).where(says(oeis_entries.c.name))
    return or_(
        says(_q.chebyshev),
        says(func.replace(system.o.description, "{F}", "")),
        system.o.family.in_(titled),
        system.s.label.in_(named),
        _q.sequence_id.in_(linked),
        _q.sequence_id.in_([key for key, name in known_names().items() if phrase in stems(name)]),
    )


class _Search:
    def __init__(self, catalog: Catalog, query: Query) -> None:
        self.query = query
        self.catalog = catalog
        self.runs = [c.value for group in self.query for c in group if c.field == "seq"]
        self.locate = lru_cache(maxsize=256)(self._locate)

    def _locate(self, number: int, *sequence: Any) -> list[int] | None:
        *texts, may_fall = sequence
        run = self.runs[number]
        return find_run(run, terms_for(run, *texts, may_fall=may_fall))

    def holds(self, condition: Condition, system: _Systems) -> Clause:
        field, value, negated = condition
        if negated:
            # A sequence is excluded if any of its systems has the property.
            other = _Systems()
            holds = self.holds(Condition(field, value), other)
            same = other.s.sequence_id == _q.sequence_id
            found = select(1).select_from(other.joined).where(same, holds)
            return ~found.correlate(sequences).exists()
        match field:
            case "seq":
                has_run = partial(func.has_run, self.runs.index(value))
                return holds_run(self.catalog, value, lambda c: has_run(*_run_columns(c)) == 1)
            case "id":
                return _named(value, system)
            case "words":
                return _worded(value, system)
            case "signature":
                return _q.sequence_id.in_(_with_signature(value))
            case "forbidden":
                top = cast(system.o.k - 1, Text)
                return system.s.forbidden == (top if value == "top" else value)
            case "family":
                return system.o.family == value
            case "chebyshev":
                return _q.chebyshev == value
            case "irreducible":
                return system.c.irreducible == (value == "yes")
            case "oeis":
                return _LINKED if value == "yes" else ~_LINKED
            case "growth":
                if value[0][1] == inf:
                    # A rate that is too large for a double is stored as NULL.
                    return or_(_within(_q.growth, value), _q.growth.is_(None))
                return _within(_q.growth, value)
            case "order":
                return _within(_q.recurrence_order, value)
            case "bound":
                return and_(system.o.family == "ripple", _within(system.o.states - 1, value))
            case "dimension":
                return _within(system.c.dimension, value)
            case _:
                return _within(system.o[field], value)


def size_key(terms: str, sequence_id: str) -> tuple[Any, ...]:
    """Orders sequences by a(1) and then a(2), or by their first two terms after any zeros."""
    later = terms.lstrip("0,") if terms.startswith("0") else terms.partition(",")[2]
    first, second, *_ = f"{later},".split(",", 2)
    # Terms that are all zeros as far as they are stored say nothing, and come last.
    return not later, len(first), first, len(second), second, sequence_id


def _sort_keys(catalog: Catalog, sort: str) -> dict[str, Any]:
    """By parameters, a sequence stands at its system with the least k, N, GEN and PROP."""
    if sort != "parameters":
        column = {"growth": "growth", "order": "recurrence_order"}.get(sort)
        if column is None:
            raise InputError(f"{quoted(sort)} is not one of {', '.join(SORTS)}")
        rows = catalog.sql(f"SELECT sequence_id, {column} FROM sequences")
        return {key: inf if value is None else value for key, value in rows}
    keys: dict[str, Any] = {}
    for key, *values in catalog.sql(
        "SELECT sequence_id, k, n, gen, prop FROM systems JOIN operations USING (operation)"
    ):
        parameters = [inf if value is None else value for value in values]
        keys[key] = min(keys.get(key, parameters), parameters)
    return keys


def _best_fits(
    catalog: Catalog, query: Query, matched: dict[str, set[str]]
) -> dict[str, tuple[Fit, frozenset[str]]]:
    """For each sequence, the best fit of its matching systems, and those that have it."""
    phrases = phrases_of(query)
    if not phrases:
        return {key: (Fit(0, 0), frozenset(labels)) for key, labels in matched.items()}
    fits = word_fits(catalog, phrases, chain.from_iterable(matched.values()))
    found = {}
    for key, labels in matched.items():
        best = min(fits[label] for label in labels)
        found[key] = best, frozenset(label for label in labels if fits[label] == best)
    return found


def hits_of(catalog: Catalog, query: Query, sort: str = "rank") -> list[Hit]:
    """The sequences that match, best first.

    They rank by earliest match, fewest zeros left before a(0), fit to the words, a link to the
    OEIS, lowest order, and size.
    Conditions on systems must all hold for one and the same system of a sequence.
    """
    state = _Search(catalog, query)
    system = _Systems()
    # Without a run to locate, three terms are enough to rank a sequence.
    first_terms = [func.first_terms(_q.terms)]
    columns = _run_columns(_q) if state.runs else first_terms
    about_systems = any(
        c.field not in _FIELDS_OF_SEQUENCES and not c.negated for group in query for c in group
    )
    label_column = system.s.label if about_systems else null()
    statement = select(
        _q.sequence_id, label_column, _q.recurrence_order, _LINKED, *columns
    ).distinct()
    statement = statement.select_from(
        system.joined.join(sequences, system.s.sequence_id == _q.sequence_id)
    ).where(*(or_(*(state.holds(c, system) for c in group)) for group in state.query))
    wanted = [
        state.runs.index(condition.value)
        for group in state.query
        for condition in group
        if condition.field == "seq" and not condition.negated
    ]
    functions = {
        "stems": lru_cache(maxsize=64)(lambda text: stems(text or "")),
        "first_terms": lambda terms: ",".join(terms.split(",", 3)[:3]),
        "has_run": lambda *given: state.locate(*given) is not None,
    }
    details: dict[str, list[Any]] = {}
    matched: dict[str, set[str]] = {}
    for sequence_id, label, *row in catalog.fetch_calling(statement, functions):
        details[sequence_id] = row
        labels = matched.setdefault(sequence_id, set())
        if label:
            labels.add(label)
    ranked = {}
    for sequence_id, (fit, best) in _best_fits(catalog, query, matched).items():
        order, linked, *sequence = details[sequence_id]
        hit = Hit(sequence_id, [state.locate(number, *sequence) for number in wanted], best)
        size = size_key(str(sequence[0]), sequence_id)
        unmatched = sum(
            zeros_before_start(state.runs[number], indices)
            for number, indices in zip(wanted, hit.places, strict=True)
            if indices
        )
        ranked[min(hit.indices, default=0), unmatched, fit, not linked, order, *size] = hit
    hits = [ranked[rank] for rank in sorted(ranked)]
    if sort != "rank":
        keys = _sort_keys(catalog, sort)
        hits.sort(key=lambda hit: keys[hit.sequence_id])
    return hits
