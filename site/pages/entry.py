"""A sequence's page, and the addresses of its labels."""

import tomllib
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

from ...db.formats.json_form import entry_json
from ...db.formats.oeis_text import internal_format, programs
from ...db.formats.sum_of_powers import sum_of_powers_of
from ...db.formats.template_files import template_source
from ...db.model.entries import Entry, SystemEntry
from ...db.model.records import SequenceRow
from ..output import Output
from . import figures
from .results import results_covering
from .supplied import Supplied
from .surroundings import Surroundings
from .worked_example import worked_example

_SHOWN_TERMS = 100


class ShadowGroup(NamedTuple):
    """The entry's systems whose matrices are similar."""

    systems: list[SystemEntry]
    eigenvalues: list[figures.Eigenvalue]
    plot: figures.EigenvaluePlot | None


def _shadow_groups(entry: Entry, supplied: Supplied) -> list[ShadowGroup]:
    members: dict[str, list[SystemEntry]] = {}
    for system in entry.systems:
        members.setdefault(system.shadow.shadow_class, []).append(system)
    groups = []
    for systems in members.values():
        eigenvalues = supplied.eigenvalues(systems[0].factors, entry.sequence.signature)
        base = systems[0].operation.n if systems[0].top_carry else None
        plot = figures.eigenvalue_plot(eigenvalues, base or 10) if len(eigenvalues) > 1 else None
        groups.append(ShadowGroup(systems, eigenvalues, plot))
    return groups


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
    degree = len(coefficients) - 1
    # Q's last coefficient is (−1)ʳ e_r.
    is_negative, is_odd = coefficients[-1].startswith("-"), degree % 2 == 1
    return degree >= 3 and is_negative == is_odd


def _values(entry: Entry, supplied: Supplied) -> dict[str, Any]:
    terms = entry.sequence.terms.split(",", _SHOWN_TERMS)[:_SHOWN_TERMS]
    first_of_family = {system.family.family: system for system in reversed(entry.systems)}
    explained = {system.label: supplied.explanation(system) for system in entry.systems}
    drawn = first_of_family.values()
    return {
        "entry": entry,
        "explained": explained,
        "terms": terms,
        "plot": figures.term_plot(terms),
        "example": worked_example(entry.systems[0]),
        "groups": _shadow_groups(entry, supplied),
        "diagrams": {
            s.label: figures.state_diagram(s, explained[s.label].state_names.marks) for s in drawn
        },
        "places": _places_in_the_paper(entry),
        "results": results_covering(entry),
        "powers": sum_of_powers_of(entry),
        "has_root_system": _has_root_system(entry.sequence),
        "programs": programs(entry.sequence),
        "oeis_format": internal_format(entry, entry.sequence_id),
        "data": entry_json(entry),
    }


def entry_paths(sequence_id: str, labels: Iterable[str]) -> list[str]:
    """The page, and then the address of each label."""
    return [f"sequence/{sequence_id}.html", *[f"system/{label}.html" for label in labels]]


def render_entry(
    output: Output,
    entry: Entry,
    around: Surroundings,
    key: bytes,
    supplied: Supplied,
) -> None:
    path, *aliases = entry_paths(entry.sequence_id, entry.labels)
    output.render(path, "entry.html", key, around=around, **_values(entry, supplied))
    for label, alias in zip(entry.labels, aliases, strict=True):
        # The top of the page describes the first system.
        anchor = "" if label == entry.labels[0] else f"#{label}"
        output.render(alias, "label.html", key, label=label, address=f"../{path}{anchor}")
