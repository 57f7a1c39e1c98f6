"""The page of a sequence by n."""

from typing import Any

from ...db.catalog import Catalog
from ...db.formats.by_n_text import internal_format_by_n, programs_by_n
from ...db.formats.json_form import entry_by_n_json
from ...db.model.entries_by_n import HOLDS_FOR, EntryByN
from ..directory import Directory
from ..output import Output
from . import figures
from .supplied import Supplied


def _values(entry: EntryByN, supplied: Supplied) -> dict[str, Any]:
    base = entry.sequence.base
    plotted = entry.rules.terms(figures.plotted_terms(base))
    plot = figures.plot_in_rows if HOLDS_FOR in entry.forms else figures.plot_by_n
    data = entry_by_n_json(entry)
    listed = len(data[HOLDS_FOR] or ())
    return {
        "entry": entry,
        "example": supplied.example_by_n(entry),
        "plot": plot(plotted, base),
        "plotted": len(plotted),
        "programs": programs_by_n(entry),
        "oeis_format": internal_format_by_n(entry, entry.sequence_id),
        "data": data,
        "list_ends": listed and len(list(entry.numbers(HOLDS_FOR, listed + 1))) == listed,
    }


def _surroundings(entry: EntryByN, directory: Directory) -> dict[str, Any]:
    """All that its page takes from the rest of the catalogue."""
    other_bases = [
        [(each.base, each.sequence_id) for each in directory.in_bases[question]]
        for question in entry.in_any_base
    ]
    return {"sums": directory.sequences.get(entry.sequence.sums_id), "bases": other_bases}


def render_entries_by_n(
    ids: list[str], supplied: Supplied, output: Output, catalog: Catalog, directory: Directory
) -> None:
    for entry in catalog.entries_by_n(ids):
        path, around = f"sequence/{entry.sequence_id}.html", _surroundings(entry, directory)
        key = output.key(entry.sequence, entry.questions, entry.links, around)
        if not output.take_over([path], key):
            output.render(path, "entry_by_n.html", key, **around, **_values(entry, supplied))
