"""The article of results: the counts in its text, and which entries each result covers."""

from ...db.catalog import Catalog
from ...db.formats.explanations import is_explained_drop
from ...db.model.entries import Entry, SystemEntry
from ..directory import Directory
from ..output import Output

_ADDITIONS = "FROM catalog JOIN system_details USING (label) WHERE family = 'add'"
_MOST_LISTED = 40


def _covering(system: SystemEntry, order: int) -> dict[str, bool]:
    op, is_sum = system.operation, system.operation.family == "add"
    return {
        "chebyshev": is_sum and order <= 2 and sum(map(len, system.blocks)) == 2,
        "top-carry": system.top_carry is not None,
        "irreducible": system.top_carry is not None and op.states > 2,
        "drops": is_sum and is_explained_drop(op.k, op.n, system.row.forbidden),
        "ripples": op.family == "ripple",
    }


def results_covering(entry: Entry) -> list[str]:
    """The sections of the article that speak of one of the entry's systems."""
    covering = (_covering(system, entry.sequence.recurrence_order) for system in entry.systems)
    return list(dict.fromkeys(key for each in covering for key, holds in each.items() if holds))


def render_results(output: Output, catalog: Catalog, directory: Directory) -> None:
    pure = catalog.sql(
        f"SELECT label, reachable_states {_ADDITIONS} AND chebyshev = 'chebyshev'"
        " ORDER BY k, n, label"
    )
    unexplained = catalog.sql(
        f"SELECT label, k, n, forbidden {_ADDITIONS} AND merged_states > recurrence_order"
        " ORDER BY k, n, forbidden"
    )
    (extent,) = catalog.sql(
        f"SELECT count(*), max(k), max(n) {_ADDITIONS} AND reachable_states > 2"
    )
    output.page(
        "results.html",
        "theory/results.html",
        stored=directory.systems,
        pure=[label for label, reachable in pure if reachable == 2],
        counterexamples=[label for label, reachable in pure if reachable > 2],
        extent=extent,
        unexplained=len(unexplained),
        still_open=[
            label for label, *parameters in unexplained if not is_explained_drop(*parameters)
        ],
        most_listed=_MOST_LISTED,
    )
