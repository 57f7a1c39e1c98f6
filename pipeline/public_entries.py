"""Entries as the Python interface gives them. `api.py` declares the names that are public."""

from dataclasses import dataclass, field, fields
from typing import Any

from ..db.formats.json_form import entry_by_n_json, system_json
from ..db.model.entries import Entry
from ..db.model.entries_by_n import EntryByN
from ..db.model.errors import InputError
from ..db.model.integers import abridged, to_int
from ..db.model.reprs import short_repr
from ..db.model.rules import Rules
from .questions.linear import read_number
from .readers.numbers import whole_number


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
    bound: int | None = None
    question: str | None = None
    accept_states: tuple[int, ...] | None = None

    def __repr__(self) -> str:
        return short_repr(self)

    def generating_function(self, variable: Any = "z") -> Any:
        """As a SymPy expression, in a symbol or in the symbol of that name."""
        from sympy import Poly, Symbol

        z = Symbol(variable) if isinstance(variable, str) else variable
        top, bottom = (Poly(part[::-1], z) for part in (self.gf_numerator, self.gf_denominator))
        return top.as_expr() / bottom.as_expr()

    def _repr_html_(self) -> str:
        from ..site.environment import environment

        return environment().get_template("partials/_notebook.html").render(self.details)


@dataclass(frozen=True)
class Sequence:
    """A stored sequence and the systems that give it."""

    sequence_id: str
    name: str
    terms: tuple[int, ...]
    a_numbers: tuple[str, ...]
    systems: tuple[System, ...] = field(repr=False)

    def __repr__(self) -> str:
        return short_repr(self)


@dataclass(frozen=True)
class SequenceByN:
    """A sequence by n: the columns of the view `by_n` for one question, and its rules."""

    sequence_id: str
    name: str
    label: str
    question: str
    base: int
    rank: int
    terms: tuple[int, ...]
    # None unless it is true or false of each n.
    holds_for: tuple[int, ...] | None
    # Empty unless it was read from a catalogue.
    a_numbers: tuple[str, ...] = field(compare=False)
    # As in JSON.
    rules: dict[str, Any] = field(repr=False, compare=False)
    # All that `cascadefree show --json` prints.
    details: dict[str, Any] = field(repr=False, compare=False)

    def __repr__(self) -> str:
        return short_repr(self)

    def term(self, n: int | str) -> int:
        """a(n), from the rules. n may be text, such as "10^100"."""
        index = read_number(n, "n") if isinstance(n, str) else whole_number(n, "n")
        if index < 0:
            raise InputError(f"n must be 0 or more, not {abridged(index)}")
        return Rules.from_json(self.rules).term(index)


def sequence_by_n_of(entry: EntryByN, label: str | None = None) -> SequenceByN:
    details = entry_by_n_json(entry, label)
    as_they_are = ("sequence_id", "name", "label", "question", "base", "rank", "rules")
    return SequenceByN(
        **{key: details[key] for key in as_they_are},
        terms=_integers(details["terms"]),
        holds_for=None if details["holds_for"] is None else _integers(details["holds_for"]),
        a_numbers=tuple(dict.fromkeys(link.a_number for link in entry.links)),
        details=details,
    )


def _integers(items: list[Any]) -> tuple[Any, ...]:
    return tuple(_integers(item) if isinstance(item, list) else to_int(item) for item in items)


def system_of(entry: Entry, label: str) -> System:
    details = system_json(entry, label)
    values = {f.name: details[f.name] for f in fields(System) if f.name != "details"}
    columns: dict[str, Any] = {
        k: _integers(v) if isinstance(v, list) else v for k, v in values.items()
    }
    return System(**columns, details=details)
