"""The rows of a sequence and of a shadow class, against one matrix that gives them."""

from ...db.model.records import ClosedFormRow, SequenceRow, ShadowRow
from . import algebra
from .algebra import Polynomial, Walks
from .expression import evaluate
from .report import Report, commas, expect, require

_MOST_FACTORED_BITS = 8000


def check_sequence(
    row: SequenceRow, top: Polynomial, minimal: Polynomial, terms: list[int]
) -> None:
    expect("terms", row.terms, commas(terms))
    numerator, denominator = algebra.as_series(top), algebra.as_series(minimal)
    expect("gf_numerator", row.gf_numerator, numerator)
    expect("gf_denominator", row.gf_denominator, denominator)
    expect("signature", row.signature, commas(-c for c in minimal[1:]))
    degrees = numerator.count(","), denominator.count(",")
    expect("recurrence_order", row.recurrence_order, max(degrees[0] + 1, degrees[1]))
    status = "none"
    if degrees in ((0, 0), (0, 1)):
        status = "geometric"
    elif degrees in ((0, 2), (1, 2)) and top[0] == 1 and minimal[2] > 0:
        status = "mixed" if degrees[0] else "chebyshev"
    expect("chebyshev", row.chebyshev, status)


def check_closed_form(row: ClosedFormRow, minimal: Polynomial, walks: Walks) -> None:
    # The formula and the sequence each have order 2 at most, so four equal terms make them equal.
    terms = walks.counts(5)
    tau, delta = -minimal[1], (*minimal, 0)[2]
    expect("tau, delta, beta", commas(row[1:4]), commas([tau, delta, terms[1] - tau * terms[0]]))
    formulas = [("binet", row.binet, tau**2 - 4 * delta)]
    if delta > 0:
        formulas.append(("chebyshev_form", row.chebyshev_form or "", delta))
        trace = evaluate(f"2*({row.coupling})*sqrt({delta})", delta)
        require(trace.equals(tau), "coupling is not τ/(2√δ)")
    else:
        expect("the Chebyshev form", (row.coupling, row.chebyshev_form), (None, None))
    for column, text, radicand in formulas:
        for length, term in enumerate(terms):
            found = evaluate(text, radicand, "L", length)
            require(found.equals(term), f"{column} does not give a({length})")


def _factors(row: ShadowRow, charpoly: Polynomial, report: Report) -> list[Polynomial]:
    if max(map(abs, charpoly)).bit_length() <= _MOST_FACTORED_BITS:
        return algebra.factors(charpoly)
    stored = [tuple(map(int, part.split(","))) for part in (row.factors or row.charpoly).split(";")]
    require(algebra.product(stored) == charpoly, "factors do not multiply to the polynomial")
    report.skip("polynomials too large to factor again (the stored factors do multiply out)")
    return stored


def check_shadow(
    row: ShadowRow, charpoly: Polynomial, invariants: list[Polynomial], report: Report
) -> None:
    factors = _factors(row, charpoly, report)
    expect("dimension", row.dimension, len(charpoly) - 1)
    expect("charpoly", row.charpoly, commas(charpoly))
    expect("irreducible", row.irreducible, len(factors) == 1)
    expect("h1", row.h1, len(set(factors)) == len(factors))
    for column, parts in (("factors", factors), ("invariant_factors", invariants)):
        expect(column, getattr(row, column), algebra.listing(parts) if len(parts) > 1 else None)


def state_counts(walks: Walks) -> tuple[int, int]:
    """Reachable states, and their classes once every pair that can be told apart is struck out."""
    matrix, reached = walks.matrix, {0}
    for _ in matrix:
        reached |= {to for to, row in enumerate(matrix) if any(row[source] for source in reached)}
    alike = {
        s: frozenset(t for t in reached if walks.accepts(t) == walks.accepts(s)) for s in reached
    }
    for _ in reached:
        classes = list(set(alike.values()))
        sent = {s: [sum(matrix[to][s] for to in each) for each in classes] for s in reached}
        alike = {s: frozenset(t for t in alike[s] if sent[t] == sent[s]) for s in reached}
        if len(set(alike.values())) == len(classes):
            break
    return len(reached), len(set(alike.values()))
