"""From transfer matrices to their characteristic polynomials and shadow classes."""

from collections.abc import Sequence
from operator import itemgetter

from flint import fmpz, fmpz_mat, fmpz_poly

from ...db.model import identifiers
from ...db.model.integers import coefficients_text
from ...db.model.records import ShadowRow
from ..maths.algebra.factoring import Factors, factor_many
from ..maths.algebra.similarity import invariant_factors


def _shadow_row(matrix: fmpz_mat, charpoly: str, factors: Factors) -> ShadowRow:
    simple = max(map(itemgetter(1), factors)) == 1
    irreducible = simple and len(factors) == 1
    invariant, parts = charpoly, None
    if not simple:
        invariant = ";".join(map(coefficients_text, invariant_factors(matrix, factors)))
    if not irreducible:
        parts = ";".join(coefficients_text(f) for f, times in factors for _ in range(times))
    return ShadowRow(
        identifiers.shadow_class(invariant),
        matrix.nrows(),
        irreducible,
        simple,
        charpoly,
        parts,
        None if invariant == charpoly else invariant,
    )


def _likely_roots(matrix: fmpz_mat) -> tuple[fmpz, fmpz]:
    """In a small base, the lowest or the highest carry is often entered from no other."""
    last = matrix.nrows() - 1
    return matrix[0, 0], matrix[last, last]


def shadow_rows(matrices: Sequence[fmpz_mat], charpolys: Sequence[fmpz_poly]) -> list[ShadowRow]:
    """A row for each matrix. A polynomial that several have is factored once."""
    texts = list(map(coefficients_text, charpolys))
    places = {text: place for place, text in enumerate(texts)}
    found = factor_many(
        (charpolys[i] for i in places.values()),
        (_likely_roots(matrices[i]) for i in places.values()),
    )
    factors = dict(zip(places, found, strict=True))
    rows, latest = [], {}
    for matrix, text in zip(matrices, texts, strict=True):
        # With simple eigenvalues, the characteristic polynomial settles similarity too.
        if text not in latest or not latest[text].h1:
            latest[text] = _shadow_row(matrix, text, factors[text])
        rows.append(latest[text])
    return rows
