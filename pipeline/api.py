"""The public Python interface. These names keep working in later releases; all others may change.

>>> analyse("gpk-1-1-1", terms=5).terms
(1, 3, 8, 21, 55)
"""

import os
from collections.abc import Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from ..db import catalog as database
from ..db.formats.json_form import system_json
from ..db.model.entries import Entry
from ..db.model.errors import InputError, RunError
from ..db.model.integers import to_int, to_text
from ..db.model.records import DEFAULT_TERMS
from ..db.search.hits import search
from .analysis.systems import analyse_one
from .families import canonical_label
from .readers.machine_file import machine_from, read_machine
from .readers.system_names import find_system

__all__ = ["Catalog", "InputError", "RunError", "Sequence", "System", "analyse", "open_catalog"]


def _shown(value: object) -> str:
    """A value's repr, with an integer that Python would refuse to print cut short."""
    if isinstance(value, tuple):
        return f"({', '.join(map(_shown, value))}{',' * (len(value) == 1)})"
    if isinstance(value, int) and value.bit_length() > 2000:
        digits = to_text(value)
        return f"<{len(digits.lstrip('-')):,} digits: {digits[:12]}…>"
    return repr(value)


def _repr(record: Any) -> str:
    shown = (f"{f.name}={_shown(getattr(record, f.name))}" for f in fields(record) if f.repr)
    return f"{type(record).__name__}({', '.join(shown)})"


@dataclass(frozen=True)
class System:
    """One system: the columns of the view `catalog` and its matrix, in Python integers."""

    label: str
    family: str
    k: int | None
    n: int | None
    forbidden: tuple[int, ...] | None
    gen: int | None
    prop: int | None
    kill: int | None
    sequence_id: str
    shadow_class: str
    chain_class: str
    terms: tuple[int, ...]
    signature: tuple[int, ...]
    recurrence_order: int
    dimension: int
    gf_numerator: tuple[int, ...]
    gf_denominator: tuple[int, ...]
    charpoly: tuple[int, ...]
    irreducible: bool
    chebyshev: str
    growth: float | None
    matrix: tuple[tuple[int, ...], ...]
    h1: bool
    h2: bool
    # All that `cascadefree show --json` prints.
    details: dict[str, Any] = field(repr=False, compare=False)

    def __repr__(self) -> str:
        return _repr(self)


@dataclass(frozen=True)
class Sequence:
    """A stored sequence and the systems that give it."""

    sequence_id: str
    name: str
    terms: tuple[int, ...]
    a_numbers: tuple[str, ...]
    systems: tuple[System, ...] = field(repr=False)

    def __repr__(self) -> str:
        return _repr(self)


def _integers(items: list[Any]) -> tuple[Any, ...]:
    return tuple(_integers(item) if isinstance(item, list) else to_int(item) for item in items)


def _system(entry: Entry, label: str) -> System:
    details = system_json(entry, label)
    values = (details[column.name] for column in fields(System)[:-1])
    columns: list[Any] = [_integers(v) if isinstance(v, list) else v for v in values]
    return System(*columns, details=details)


def analyse(
    system: str | os.PathLike[str] | Mapping[str, Any], terms: int = DEFAULT_TERMS
) -> System:
    """Analyse a label, a machine file, or a mapping with a machine file's keys."""
    if isinstance(system, str):
        found = find_system(system, Path("out"))
    else:
        found = (
            machine_from(dict(system))
            if isinstance(system, Mapping)
            else read_machine(Path(system))
        )
    return _system(analyse_one(found, terms), found.label)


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
        return _system(entry, label) if entry and label in entry.labels else None

    def search(self, query: str, limit: int | None = None) -> list[Sequence]:
        """The sequences that `cascadefree search` finds, best first."""
        if limit is not None and limit < 0:
            raise InputError(f"limit must be None, 0 or more, not {limit}")
        with self._reading() as catalog:
            found = []
            for entry in catalog.entries(hit.sequence_id for hit in search(catalog, query)[:limit]):
                systems = tuple(_system(entry, label) for label in entry.labels)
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
