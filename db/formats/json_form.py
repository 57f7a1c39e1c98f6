"""Entries as JSON. Integers that can be long are decimal strings, which no parser rounds."""

import json
from dataclasses import asdict
from typing import Any

from ..model.entries import Entry, SystemEntry
from ..model.entries_by_n import EntryByN
from ..model.integers import to_text
from ..model.records import ClosedFormRow, DispersionRow, TopCarryRow
from ..model.reduction import state_counts
from .meanings import classical
from .sum_of_powers import sum_of_powers_of

Json = dict[str, Any]


def _list(text: str | None) -> list[str] | None:
    return None if text is None else text.split(",")


def _closed_form(row: ClosedFormRow | None) -> Json | None:
    if row is None:
        return None
    return {name: value for name, value in row._asdict().items() if name != "sequence_id"}


def _dispersion(row: DispersionRow | None) -> Json | None:
    if row is None:
        return None
    return {
        "first_values": _list(row.first_values),
        "limit_value": row.limit_value,
        "regime": row.regime,
    }


def _top_carry(row: TopCarryRow | None) -> Json | None:
    if row is None:
        return None
    return {
        "stirling_lagrange": _list(row.stirling_lagrange),
        "determinant": row.determinant,
        "eigenvalues": _list(row.eigenvalues),
        "interlaces": bool(row.interlaces),
    }


def _sequence_part(entry: Entry) -> Json:
    sequence = entry.sequence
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
        "closed_form": _closed_form(entry.closed_form),
        "oeis_links": [asdict(link) for link in entry.links],
    }


def _system_part(entry: Entry, system: SystemEntry) -> Json:
    operation, shadow = system.operation, system.shadow
    order = entry.sequence.recurrence_order
    reachable_states, merged_states = state_counts(system.matrix, order, system.accept_vector)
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
        "h2": order == shadow.dimension,
        "reachable_states": reachable_states,
        "merged_states": merged_states,
    }


def _rarely_set(system: SystemEntry) -> Json:
    operation = system.operation
    return {"accept_states": _list(operation.accepting), "question": operation.question}


def _listed_system(entry: Entry, system: SystemEntry) -> Json:
    is_set = {key: value for key, value in _rarely_set(system).items() if value is not None}
    return _system_part(entry, system) | is_set


def system_json(entry: Entry, label: str) -> Json:
    """All about one system: the columns of `catalog`, and more."""
    system = entry.system(label)
    definition, powers = system.operation.definition, sum_of_powers_of(entry)
    return {
        **_system_part(entry, system),
        **_sequence_part(entry),
        "sum_of_powers": powers and powers.as_json(),
        "factors": [_list(factor) for factor in system.factors],
        "invariant_factors": [_list(factor) for factor in system.invariant_factors],
        "definition": json.loads(definition) if definition else None,
        "dispersion": _dispersion(system.dispersion),
        "top_carry": _top_carry(system.top_carry),
        **_rarely_set(system),
    }


def summary_json(entry: Entry) -> Json:
    """A sequence and the labels of its systems."""
    names = {"sequence_id": entry.sequence_id, "name": entry.name, "labels": entry.labels}
    return names | _sequence_part(entry)


def entry_json(entry: Entry) -> Json:
    """A sequence and each of its systems."""
    return summary_json(entry) | {"systems": [_listed_system(entry, s) for s in entry.systems]}


def entry_by_n_json(entry: EntryByN, label: str | None = None) -> Json:
    """A sequence by n: the columns of `by_n` for one question, the first if none is named."""
    sequence, known = entry.sequence, classical(entry)
    question = entry.questions[entry.labels.index(label) if label else 0]
    return {
        "sequence_id": entry.sequence_id,
        "name": entry.name,
        "labels": entry.labels,
        "label": question.label,
        "question": question.question,
        "description": question.description,
        "base": sequence.base,
        "rank": sequence.rank,
        "terms": _list(sequence.terms),
        "holds_for": _list(entry.holds_for),
        "rules": json.loads(sequence.rules),
        "sums_id": sequence.sums_id,
        "names": known.names,
        "meanings": known.meanings,
        "oeis_links": [asdict(link) for link in entry.links],
    }
