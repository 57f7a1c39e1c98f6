"""Which shared records a catalogue lacks.

The database itself is asked, so a run that was interrupted needs no record of how far it came.
"""

from collections.abc import Callable, Iterator
from functools import partial

from ...db.catalog import Catalog, batched
from ...db.model.integers import split
from ...db.model.records import Records, StatementRow, SystemRow
from ..analysis import shared_rows as theory
from ..limits import MAX_STORED_FORMULA_K
from ..oeis.known_links import missing_known_links
from ..paper import outdated_statements, statement_records

Task = Callable[[], Records]

# σ(d) is stored for every d under the parabola N² = 4d up to this N, so that gaps can be drawn.
DRAWN_ALPHABET = 32


def _column(catalog: Catalog, query: str) -> list[int]:
    return [value for (value,) in catalog.sql(query)]


def _missing_formulas(catalog: Catalog) -> list[tuple[int, list[int]]]:
    pairs = catalog.sql(
        "SELECT k, forbidden FROM operations JOIN systems USING (operation) "
        "WHERE family = 'add' AND k <= ? EXCEPT SELECT k, forbidden FROM formulas",
        MAX_STORED_FORMULA_K,
    )
    return [(k, split(forbidden)) for k, forbidden in pairs]


def _missing_sigmas(catalog: Catalog) -> list[int]:
    wanted = set(_column(catalog, "SELECT gen * prop FROM operations WHERE family = 'gpk'"))
    if wanted:
        wanted.update(range(DRAWN_ALPHABET**2 // 4 + 1))
    return sorted(wanted.difference(_column(catalog, "SELECT d FROM sigmas")))


def _missing_scalings(catalog: Catalog) -> Records:
    bases = _column(
        catalog,
        "SELECT prop FROM operations WHERE family = 'gpk' AND n = prop * prop AND gen = kill "
        "EXCEPT SELECT base FROM scalings",
    )
    rows = map(theory.scaling_row, bases)
    return Records(r for r in rows if len(catalog.find(SystemRow, [r.adding, r.doubling])) == 2)


def missing_cross_references(catalog: Catalog) -> list[Records]:
    """Rows that tie stored systems to each other or to the OEIS; they need no worker."""
    return [_missing_scalings(catalog), missing_known_links(catalog)]


def missing_verdicts(catalog: Catalog) -> Iterator[Task]:
    for keys in batched(outdated_statements(catalog.rows(StatementRow)), 16):
        yield partial(statement_records, keys)


def missing_theory(catalog: Catalog) -> Iterator[Task]:
    """The theory of the systems that are stored."""
    for k in _column(
        catalog, "SELECT k FROM operations WHERE family = 'add' EXCEPT SELECT k FROM spectra"
    ):
        yield partial(theory.spectrum_records, k)
    # The largest first, so that the workers finish together.
    for pairs in batched(sorted(_missing_formulas(catalog), reverse=True), 16):
        yield partial(theory.formula_records, pairs)
    for products in batched(_missing_sigmas(catalog), 10_000):
        yield partial(theory.sigma_records, products)
