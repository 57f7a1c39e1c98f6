"""A sequence's page, and the addresses of its labels."""

import tomllib
from functools import cache
from typing import NamedTuple

from ...db.formats.json_form import entry_json
from ...db.formats.oeis_text import internal_format, programs
from ...db.formats.text_templates import template_source
from ...db.model.entries import Entry, SystemEntry
from ...db.model.records import SequenceRow
from ..directory import Directory, ListedSystem
from ..output import Output
from . import figures
from .results import results_covering
from .worked_example import worked_example

_SHOWN_TERMS = 100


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
        plot = figures.eigenvalue_plot(eigenvalues, base or 10) if eigenvalues else None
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


def render_entry(
    output: Output, entry: Entry, directory: Directory, find_eigenvalues: figures.FindEigenvalues
) -> None:
    terms, code = entry.sequence.terms.split(",")[:_SHOWN_TERMS], programs(entry)
    first_of_family = {system.family.family: system for system in reversed(entry.systems)}
    output.page(
        f"sequence/{entry.sequence_id}.html",
        "entry.html",
        entry=entry,
        terms=terms,
        plot=figures.term_plot(terms),
        example=worked_example(entry.systems[0]),
        groups=_shadow_groups(entry, find_eigenvalues),
        diagrams={
            system.label: figures.state_diagram(system) for system in first_of_family.values()
        },
        adjacent=_adjacent(entry.systems[0], directory),
        bounds={
            s.label: _adjacent(s, directory) for s in entry.systems if s.operation.gen is not None
        },
        places=_places_in_the_paper(entry),
        results=results_covering(entry),
        has_root_system=_has_root_system(entry.sequence),
        programs=code,
        oeis_format=internal_format(entry, entry.sequence_id, code),
        data=entry_json(entry),
    )
    for label in entry.labels:
        values = {"label": label, "is_first": label == entry.labels[0]}
        output.render(f"system/{label}.html", "label.html", sequence_id=entry.sequence_id, **values)
