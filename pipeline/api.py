"""The public Python interface. These names keep working in later releases; all others may change.

>>> analyse("gpk-1-1-1", terms=5).terms
(1, 3, 8, 21, 55)
"""

import os
from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import Any, Literal, overload

from ..db import catalog as database
from ..db.model.errors import InputError, RunError, quoted
from ..db.model.integers import abridged, join
from ..db.model.records import DEFAULT_TERMS
from .analysis import comparison
from .analysis.by_n import QuestionByN, with_terms_by_n
from .analysis.comparison import Comparison
from .analysis.systems import analyse_one
from .families import base, canonical_label
from .families.question import question_system
from .identify import identification
from .identify.results import Identification
from .laws_and_samples import sampling
from .laws_and_samples.distribution import Distribution, chosen_statistic
from .laws_and_samples.distribution import distribution as law_of
from .laws_and_samples.operations import find_subject, subject_of_system
from .laws_and_samples.sampling import Sample
from .laws_and_samples.subjects import Subject
from .limits import MAX_TERMS_FILE_BYTES
from .public_entries import Sequence, SequenceByN, System, sequence_by_n_of, system_of
from .questions import answers
from .questions.answers import Count
from .questions.chain import Chain
from .questions.linear import read_number
from .questions.notes import notes_on
from .questions.parser import parse_question
from .readers.clue import Clue, read_clue
from .readers.machine_file import machine_from, read_machine
from .readers.names_by_n import find_by_n
from .readers.numbers import whole_number, whole_numbers
from .readers.system_names import find_system, is_a_question, question_asked
from .readers.terms.given import GivenTerms
from .readers.text import names_a_file, read_file
from .search import answer

__all__ = [
    "Catalog",
    "Chain",
    "Comparison",
    "Count",
    "Distribution",
    "Identification",
    "InputError",
    "RunError",
    "Sample",
    "Sequence",
    "SequenceByN",
    "System",
    "analyse",
    "compare",
    "count",
    "distribution",
    "identify",
    "open_catalog",
    "sample",
]

_OUT = Path("out")


_Named = str | os.PathLike[str] | Mapping[str, Any] | System | SequenceByN


def _found(system: _Named) -> base.System:
    if isinstance(system, SequenceByN):
        return question_system(system.question)
    if isinstance(system, System):
        if definition := system.details["definition"]:
            return machine_from(definition)
        if system.question:
            return question_system(system.question)
        return find_system(system.label, _OUT)
    if isinstance(system, str):
        return find_system(system, _OUT)
    if isinstance(system, Mapping):
        return machine_from(dict(system))
    if isinstance(system, os.PathLike):
        return read_machine(Path(system))
    raise InputError(f"{quoted(system)} is not a label, a machine's file or keys, or a System")


def analyse(system: _Named, terms: int = DEFAULT_TERMS) -> System | SequenceByN:
    """Analyse a label, a question, a machine file, or a mapping with its keys.

    Only a question by n, its label or its id gives a `SequenceByN`.

    >>> analyse("x + y in base 2 where x + y = n, no carry", terms=8).terms
    (1, 2, 2, 4, 2, 4, 4, 8)
    """
    name = system.question if isinstance(system, SequenceByN) else system
    if isinstance(name, str) and (by_n := find_by_n(name, _OUT)):
        return sequence_by_n_of(with_terms_by_n(by_n, whole_number(terms, "terms")))
    found = _found(system)
    return system_of(analyse_one(found, whole_number(terms, "terms")), found.label)


def compare(first: _Named, second: _Named, *, witness: bool = False) -> Comparison:
    """Two systems under the three equivalences, as `cascadefree compare` reports them.

    >>> found = compare("add-k5-n2-f1", "add-k5-n2-f3")
    >>> found.same_sequence, found.shadow.equivalent, found.first_difference.terms
    (False, True, [12, 32])
    """
    return comparison.compare(_found(first), _found(second), witness=witness)


def identify(
    terms: str | os.PathLike[str] | Iterable[Any],
    catalog: "Catalog | str | os.PathLike[str] | None" = None,
) -> Identification:
    """What `cascadefree identify` finds for whole numbers, for a text or for a file.

    With no `catalog`, that in the folder `out` is used if there is one.

    >>> identify([1, 4, 14, 48, 164]).matches[0].labels[0]
    'gpk-1-2-1'
    """
    if isinstance(terms, os.PathLike) or (isinstance(terms, str) and names_a_file(terms)):
        text = read_file(Path(terms), MAX_TERMS_FILE_BYTES, words_matter=False)
        clue = read_clue(text, str(terms))
    elif isinstance(terms, str):
        clue = read_clue(terms, "the text")
    else:
        clue = Clue(GivenTerms(whole_numbers(terms)))
    if catalog is None:
        reading = database.reading_if_any(_OUT)
    else:
        reading = (catalog if isinstance(catalog, Catalog) else Catalog(catalog))._reading()
    with reading as stored:
        result = identification.identify(clue, stored)
    result.notes[:0] = clue.given.notes
    return result


def _whole_or_none(value: int | None, name: str) -> int | None:
    return None if value is None else whole_number(value, name)


def _n(at: int | str | None) -> int | None:
    return read_number(at, "at") if isinstance(at, str) else _whole_or_none(at, "at")


def count(
    question: str,
    terms: int | None = None,
    *,
    length: int | None = None,
    at: int | str | None = None,
) -> Count:
    """What `cascadefree count` answers.

    >>> count("x + y in base 10 where no overflow", terms=4).terms
    (1, 55, 5050, 500500)
    >>> count("x + y in base 7 where x + y < n, no carry", at="10^2").count
    2361
    """
    if not isinstance(question, str):
        raise InputError(f"{quoted(question)} is not the text of a question")
    asked = question_asked(question)
    terms, length = _whole_or_none(terms, "terms"), _whole_or_none(length, "length")
    found = answers.answer(asked, terms, length, n := _n(at))
    return replace(found, notes=notes_on(question, None, length, n, with_answers=True))


def _subject(system: _Named, length: int | None, at: int | str | None) -> Subject:
    length, n = _whole_or_none(length, "length"), _n(at)
    if isinstance(system, SequenceByN):
        system = system.question
    if isinstance(system, str):
        return find_subject(system, _OUT, length, n)
    return subject_of_system(_found(system), length, n)


def distribution(
    system: _Named,
    statistic: str | None = None,
    length: int | None = None,
    confidence: str | float | Fraction | None = None,
    *,
    at: int | str | None = None,
) -> Distribution:
    """The exact law of `ripple`, `propagate` or `carries`. A float confidence is read as printed.

    >>> distribution("adding in base 2", "ripple", 3).counts
    (27, 21, 12, 4)
    """
    subject = _subject(system, length, at)
    law = law_of(subject, chosen_statistic(subject, statistic), confidence)
    return replace(law, notes=notes_on(system, None, length)) if isinstance(system, str) else law


def sample(
    system: _Named,
    length: int | None = None,
    count: int = 10,
    seed: int = 0,
    ripple: int | None = None,
    *,
    at: int | str | None = None,
    distinct: bool = False,
    result: bool = False,
    radix: int | None = None,
) -> list[Sample]:
    """Uniform draws from what a question or a system counts, as `cascadefree sample` makes them."""
    samples = sampling.sample(
        _subject(system, length, at),
        whole_number(count, "count"),
        whole_number(seed, "seed"),
        ripple=_whole_or_none(ripple, "ripple"),
        distinct=distinct,
        result=result,
        radix=_whole_or_none(radix, "radix"),
    )
    return list(samples)


class Catalog:
    """A read-only view of a database. It holds nothing open between calls."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        with database.reading(Path(path)) as catalog:
            self._path = catalog.path.resolve()

    def _reading(self) -> AbstractContextManager[database.Catalog]:
        return database.reading(self._path, trusted=True)

    def system(self, label: str) -> System | None:
        """The stored system with this label, if there is one."""
        label = canonical_label(label)
        with self._reading() as catalog:
            entry = catalog.entry_of(label)
        return system_of(entry, label) if entry and label in entry.labels else None

    def sequence_by_n(self, name: str) -> SequenceByN | None:
        """The stored sequence by n with this id, or of this label or question, if there is one."""
        if not isinstance(name, str):
            raise InputError(f"{quoted(name)} is not an id, a label or the text of a question")
        key = label = name.strip().lower()
        if is_a_question(name):
            question = parse_question(name)
            label = QuestionByN.of(question).label
            key = (question.has_n and count(name, 1).sequence_id) or ""
        with self._reading() as catalog:
            entry = catalog.entry_by_n(key)
        return sequence_by_n_of(entry, label if label in entry.labels else None) if entry else None

    @overload
    def search(
        self,
        query: str | Iterable[Any],
        limit: int | None = None,
        sort: str = "rank",
        *,
        by_n: Literal[False] = False,
    ) -> list[Sequence]: ...

    @overload
    def search(
        self,
        query: str | Iterable[Any],
        limit: int | None = None,
        sort: str = "rank",
        *,
        by_n: Literal[True],
    ) -> list[SequenceByN]: ...

    def search(
        self,
        query: str | Iterable[Any],
        limit: int | None = None,
        sort: str = "rank",
        *,
        by_n: bool = False,
    ) -> list[Sequence] | list[SequenceByN]:
        """The sequences that `cascadefree search` finds for a query, a question or some terms.

        They are those by length, or with `by_n` those by n.
        """
        text = query if isinstance(query, str) else "seq:" + join(whole_numbers(query))
        if limit is not None and limit < 0:
            raise InputError(f"limit must be None, 0 or more, not {abridged(limit)}")
        with self._reading() as catalog:
            if by_n:
                entries = [hit.entry for hit in answer(catalog, text, sort).by_n]
                return [sequence_by_n_of(entry) for entry in entries[:limit]]
            ids = [hit.sequence_id for hit in answer(catalog, text, sort, by_n=False).hits]
            found = []
            for entry in catalog.entries(ids[:limit]):
                systems = tuple(system_of(entry, label) for label in entry.labels)
                a_numbers = tuple(link.a_number for link in entry.links)
                found.append(
                    Sequence(entry.sequence_id, entry.name, systems[0].terms, a_numbers, systems)
                )
        return found

    def sql(self, query: str, *parameters: Any, **named: Any) -> list[dict[str, Any]]:
        """The rows of an SQL query. Each `?` takes a parameter, and each `:name` a named one.

        The parameters may also come in one list, tuple or mapping, as for `sqlite3`.
        """
        if parameters and named:
            raise InputError("give the parameters by position or by name, not both")
        given = named or parameters
        if len(parameters) == 1 and isinstance(parameters[0], Mapping | list | tuple):
            (packed,) = parameters
            given = dict(packed) if isinstance(packed, Mapping) else tuple(packed)
        with self._reading() as catalog:
            return catalog.user_query(query, given)


def open_catalog(path: str | os.PathLike[str] = "out") -> Catalog:
    """Open a catalogue's folder or its database file."""
    return Catalog(path)
