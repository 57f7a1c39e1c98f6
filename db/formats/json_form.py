"""Entries as JSON. Integers that can be long are decimal strings, which no parser rounds."""

import json
from dataclasses import asdict
from typing import Any

from ..model.entries import Entry, SystemEntry
from ..model.integers import to_text

Json = dict[str, Any]


def _list(text: str | None) -> list[str] | None:
    return None if text is None else text.split(",")


def _sequence_part(entry: Entry) -> Json:
    sequence, form = entry.sequence, entry.closed_form
    return {
        "sequence_id": sequence.sequence_id,
        "terms": _list(sequence.terms),
        "signature": _list(sequence.signature),
        "recurrence_order": sequence.recurrence_order,
        "gf_numerator": _list(sequence.gf_numerator),
        "gf_denominator": _list(sequence.gf_denominator),
        "chebyshev": sequence.chebyshev,
        "growth": sequence.growth,
        "growth_decimal": sequence.growth_decimal,
        "multiplicity": sequence.multiplicity,
        "period": sequence.period,
        "constants": _list(sequence.constants),
        "closed_form": form and {k: v for k, v in form._asdict().items() if k != "sequence_id"},
        "oeis_links": [asdict(link) for link in entry.links],
    }


def _system_part(entry: Entry, system: SystemEntry) -> Json:
    operation, shadow = system.operation, system.shadow
    # The order is at most the number of merged states, so where it is the dimension none is lost.
    h2 = entry.sequence.recurrence_order == shadow.dimension
    return {
        "label": system.label,
        "family": operation.family,
        "k": operation.k,
        "n": operation.n,
        "forbidden": _list(system.row.forbidden),
        "gen": operation.gen,
        "prop": operation.prop,
        "kill": operation.kill,
        "bound": operation.bound,
        "description": system.description,
        "names": system.names,
        "notes": system.notes,
        "shadow_class": shadow.shadow_class,
        "chain_class": operation.chain_class,
        "dimension": shadow.dimension,
        "matrix": [[to_text(cell) for cell in row] for row in system.matrix],
        "charpoly": _list(shadow.charpoly),
        "irreducible": bool(shadow.irreducible),
        "h1": bool(shadow.h1),
        "h2": h2,
        "reachable_states": shadow.dimension if h2 else sum(map(len, system.blocks)),
        "merged_states": shadow.dimension if h2 else len(system.blocks),
    }


def system_json(entry: Entry, label: str) -> Json:
    """All about one system: the columns of `catalog`, and more."""
    system = entry.system(label)
    definition, dispersion, top = system.operation.definition, system.dispersion, system.top_carry
    return {
        **_system_part(entry, system),
        **_sequence_part(entry),
        "factors": [_list(factor) for factor in system.factors],
        "invariant_factors": [_list(factor) for factor in system.invariant_factors],
        "definition": definition and json.loads(definition),
        "dispersion": dispersion
        and {
            "first_values": _list(dispersion.first_values),
            "limit_value": dispersion.limit_value,
            "regime": dispersion.regime,
        },
        "top_carry": top
        and {
            "stirling_lagrange": _list(top.stirling_lagrange),
            "determinant": top.determinant,
            "eigenvalues": _list(top.eigenvalues),
            "interlaces": bool(top.interlaces),
        },
    }


def summary_json(entry: Entry) -> Json:
    """A sequence and the labels of its systems."""
    return {"sequence_id": entry.sequence_id, "name": entry.name, "labels": entry.labels} | (
        _sequence_part(entry)
    )


def entry_json(entry: Entry) -> Json:
    """A sequence and each of its systems."""
    return summary_json(entry) | {"systems": [_system_part(entry, s) for s in entry.systems]}
