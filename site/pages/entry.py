"""A sequence's page, and the addresses of its labels."""

import tomllib
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ...db.formats.json_form import Json, entry_json
from ...db.formats.oeis_text import programs
from ...db.formats.text_templates import template_source
from ...db.model.entries import Entry, SystemEntry
from ...db.model.records import MoveRow, SequenceRow
from ..directory import Directory, Listed, ListedSystem
from ..manifest import key_of
from ..output import Output
from . import figures
from .results import results_covering
from .worked_example import worked_example

_SHOWN_TERMS = 100
_FOUND_IN_THE_PAGE = {
    "name",
    "labels",
    "terms",
    "gf_denominator",
    "systems",
    "description",
    "matrix",
    "shadow_class",
    "chain_class",
}


class ShadowGroup(NamedTuple):
    """The entry's systems whose matrices are similar."""

    systems: list[SystemEntry]
    eigenvalues: list[figures.Eigenvalue]
    plot: figures.EigenvaluePlot | None


def _shadow_groups(entry: Entry, find_eigenvalues: figures.FindEigenvalues) -> list[ShadowGroup]:
    members: dict[str, list[SystemEntry]] = {}
    for system in entry.systems:
        members.setdefault(system.shadow.shadow_class, []).append(system)
    groups = []
    for systems in members.values():
        eigenvalues = find_eigenvalues(systems[0].factors, entry.sequence.signature)
        base = systems[0].operation.n if systems[0].top_carry else None
        plot = figures.eigenvalue_plot(eigenvalues, base or 10) if eigenvalues[1:] else None
        groups.append(ShadowGroup(systems, eigenvalues, plot))
    return groups


def _adjacent(system: SystemEntry, directory: Directory) -> list[ListedSystem]:
    """The stored systems that differ by one in the base, or in the bound on ripples."""
    op = system.operation
    if op.family in ("gpk", "ripple"):
        triple, bound = f"{op.gen}-{op.prop}-{op.kill}", op.bound or 1
        labels = [
            f"ripple-{triple}-m{m}" if m != 1 else f"gpk-{triple}" for m in (bound - 1, bound + 1)
        ]
    else:
        base = op.n or 0
        labels = [system.label.replace(f"-n{base}-", f"-n{base + step}-") for step in (-1, 1)]
    return [
        directory.systems[name]
        for name in labels
        if name != system.label and name in directory.systems
    ]


@cache
def _named_in_the_paper() -> dict[str, list[list[str]]]:
    return tomllib.loads(template_source("in_the_paper.toml"))


def _places_in_the_paper(entry: Entry) -> list[list[str]]:
    """For each mention: the label, what the system is there, and the statement's key."""
    places = [
        [label, *place] for label in entry.labels for place in _named_in_the_paper().get(label, [])
    ]
    for system in entry.systems:
        if system.top_carry and system.label not in _named_in_the_paper():
            key = f"theorem-5.6-c-{min(system.operation.states, 4)}"
            places.append([system.label, "a case of Theorem 5.6(c)", key])
    return places


def _has_root_system(sequence: SequenceRow) -> bool:
    """Whether Q has a degree r ≥ 3 and e_r > 0, as the answer to Question 7.1 needs."""
    coefficients = sequence.gf_denominator.split(",")
    return len(coefficients) > 3 and coefficients[-1].startswith("-") == (
        len(coefficients) % 2 == 0
    )


class Surroundings(NamedTuple):
    """All that an entry's page takes from the rest of the catalogue."""

    preview: str
    neighbours: tuple[Listed | None, Listed | None]
    # By label: of the first system, and of those that are GEN/PROP/KILL.
    adjacent: dict[str, list[ListedSystem]]
    classes_with_pages: list[str]
    labels_with_formulas: list[str]
    spectra: list[int]


def _surroundings(entry: Entry, directory: Directory) -> Surroundings:
    systems = entry.systems
    sums = [system for system in systems if system.operation.family == "add"]
    shadows = dict.fromkeys(system.shadow.shadow_class for system in systems)
    return Surroundings(
        directory.sequences[entry.sequence_id].terms,
        directory.neighbours(entry.sequence_id),
        {
            system.label: _adjacent(system, directory)
            for system in systems
            if system is systems[0] or system.operation.gen is not None
        },
        [name for name in shadows if directory.has_page(name)],
        [s.label for s in sums if (s.operation.k, s.row.forbidden) in directory.formulas],
        [k for system in sums if (k := system.operation.k) in directory.spectra],
    )


def _script_data(entry: Entry) -> Json:
    """The values of the entry's JSON that static/entry/downloads.js cannot find in the page."""
    record = entry_json(entry)
    return {
        "count": len(record["terms"]),
        "sequence": [value for key, value in record.items() if key not in _FOUND_IN_THE_PAGE],
        "systems": [
            [value for key, value in system.items() if key not in _FOUND_IN_THE_PAGE]
            for system in record["systems"]
        ],
    }


def _values(entry: Entry, find_eigenvalues: figures.FindEigenvalues) -> dict[str, Any]:
    terms = entry.sequence.terms.split(",", _SHOWN_TERMS)[:_SHOWN_TERMS]
    first_of_family = {system.family.family: system for system in reversed(entry.systems)}
    return {
        "entry": entry,
        "terms": terms,
        "plot": figures.term_plot(terms),
        "example": worked_example(entry.systems[0]),
        "groups": _shadow_groups(entry, find_eigenvalues),
        "diagrams": {s.label: figures.state_diagram(s) for s in first_of_family.values()},
        "places": _places_in_the_paper(entry),
        "results": results_covering(entry),
        "has_root_system": _has_root_system(entry.sequence),
        "programs": programs(entry),
        "data": _script_data(entry),
    }


@lru_cache(maxsize=256)
def _moves_key(moves: tuple[MoveRow, ...]) -> str:
    """Many systems have the same moves, and those are most of an entry."""
    return key_of(moves).hex()


def render_entry(
    output: Output, entry: Entry, directory: Directory, find_eigenvalues: figures.FindEigenvalues
) -> None:
    path, around = f"sequence/{entry.sequence_id}.html", _surroundings(entry, directory)
    systems = [
        vars(system) | {"moves": _moves_key(tuple(system.moves))} for system in entry.systems
    ]
    key = output.key(vars(entry) | {"systems": systems}, around)
    if not output.take_over(path, key):
        output.render(path, "entry.html", key, around=around, **_values(entry, find_eigenvalues))
    for position, label in enumerate(entry.labels):
        if not output.take_over(alias := f"system/{label}.html", key):
            address = f"../{path}#{label}" if position else f"../{path}"
            output.render(alias, "label.html", key, label=label, address=address)
