"""Results as plain text."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ....db.formats import expressions
from ....db.model.entries import Entry
from ....db.model.records import DispersionRow
from ..output import aligned, counted, shortened

if TYPE_CHECKING:
    from ...analysis.comparison import Comparison, Similarity
    from ...identify.matching import Identification, Match

Fields = Iterator[tuple[str, str | list[str] | None]]


def spaced(stored_list: str) -> str:
    return stored_list.replace(",", ", ")


def _yes(truth: object) -> str:
    return "yes" if truth else "no"


def _growth(entry: Entry) -> Fields:
    sequence = entry.sequence
    if sequence.constants is None:
        yield "growth", "0: the terms end in zeros"
        return
    by_residue = f" for L ≡ 0, 1, … mod {sequence.period}" if sequence.period > 1 else ""
    yield "growth", f"ρ ≈ {sequence.growth_decimal}"
    yield (
        "",
        f"a(L) ~ {expressions.asymptotic(sequence)}, C ≈ {spaced(sequence.constants)}{by_residue}",
    )


def _chebyshev(entry: Entry) -> Fields:
    form, status = entry.closed_form, entry.sequence.chebyshev
    if form and form.coupling:
        status += f": τ = {form.tau}, δ = {form.delta}, β = {form.beta}, x = {form.coupling}"
    yield "Chebyshev status", status
    forms = [form.binet, form.chebyshev_form] if form else []
    yield "closed form", [f"a(L) = {text}" for text in forms if text]


def dispersion_fields(row: DispersionRow) -> Fields:
    if row.first_values is None:
        yield "dispersion", "undefined: with no GEN digit there is never a carry"
    else:
        yield "dispersion", f"{row.regime}: D∞ = {row.limit_value}"
        yield "D(1), D(2), …", spaced(row.first_values)


def system_fields(entry: Entry) -> Fields:
    sequence, system = entry.sequence, entry.systems[0]
    shadow = system.shadow
    yield "label", system.label
    yield "name", system.names
    yield "counts", [system.description + ".", system.family.rule, *system.notes]
    yield "terms", spaced(sequence.terms)
    yield (
        "recurrence",
        f"a(L) = {expressions.recurrence(sequence)} for L ≥ {sequence.recurrence_order}",
    )
    yield "signature", f"({spaced(sequence.signature)})"
    yield "generating function", expressions.generating_function(sequence)
    yield from _chebyshev(entry)
    yield from _growth(entry)
    yield "matrix M[to][from]", aligned(system.matrix, right=True)
    yield "charpoly", expressions.descending(shadow.charpoly, "λ")
    yield (
        "factors",
        "irreducible" if shadow.irreducible else expressions.product(system.factors, "λ"),
    )
    yield "order, dimension", f"{sequence.recurrence_order}, {shadow.dimension}"
    yield "H1, H2", f"{_yes(shadow.h1)}, {_yes(sequence.recurrence_order == shadow.dimension)}"
    if system.top_carry:
        yield "eigenvalues ≈", spaced(system.top_carry.eigenvalues)
    if system.dispersion:
        yield from dispersion_fields(system.dispersion)
    yield "sequence id", entry.sequence_id
    yield "shadow class", shadow.shadow_class
    yield "chain class", system.chain.chain_class


def hit_lines(entry: Entry, indices: list[int]) -> Iterator[str]:
    yield "  ".join([entry.sequence_id, *(link.a_number for link in entry.links)])
    yield f"  {entry.name}."
    terms = entry.sequence.terms.split(",")[:10]
    marked = [f"[{term}]" if index in indices else term for index, term in enumerate(terms)]
    while len(marked) > 2 and sum(map(len, marked)) > 80:
        marked.pop()
    place = f"  (matches from a({min(indices)}))" if indices else ""
    yield f"  {', '.join(marked)}, …{place}"
    yield f"  {shortened(entry.labels, 6)}"


def _similarity_lines(relation: "Similarity") -> list[str]:
    if relation.matrix_omitted:
        return [
            f"yes: {relation.classes[0]}, as the invariant factors agree",
            "an S with B = S A S⁻¹ would be very large; --witness works it out",
        ]
    if relation.matrix:
        rows = aligned(relation.matrix, right=True)
        return [f"yes: {relation.classes[0]}, and B = S A S⁻¹ (checked) with S =", *rows]
    invariants = (
        ", ".join(expressions.descending(",".join(factor), "λ") for factor in factors)
        for factors in relation.invariant_factors
    )
    return ["no: the invariant factors differ", *map("{}: {}".format, "AB", invariants)]


def comparison_fields(comparison: "Comparison") -> Fields:
    yield "A", comparison.labels[0]
    yield "B", comparison.labels[1]
    if difference := comparison.first_difference:
        a, b = difference.terms
        yield "same sequence", f"no: a({difference.index}) is {a} for A and {b} for B"
    else:
        yield "same sequence", f"yes: {comparison.sequence_ids[0]}"
    yield "same shadow class", _similarity_lines(comparison.shadow)
    yield "same chain class", _similarity_lines(comparison.chain)


def _match_lines(match: "Match") -> Iterator[str]:
    where = match.a_numbers if match.stored else ["(not stored)"]
    yield "  ".join([match.sequence_id, *where])
    yield f"  {match.name}."
    yield f"  {shortened(match.labels, 8)}"
    left = f"the {match.transform} of your terms" if match.transformed == "given" else "your terms"
    factor = "" if match.factor == "1" else f"{match.factor} × "
    first = max(0, -match.shift)
    right = f"a({first}), a({first + 1}), …"
    if match.transformed == "sequence":
        right = f"the {match.transform} of a, from position {first}"
    zeros = f" after {counted(match.shift, 'zero')}" if match.shift > 0 else ""
    yield f"  {left} = {factor}{right}{zeros}"
    yield f"  transform: {match.transform}; shift {match.shift}; {match.terms_agreed} terms agree"


def identification_lines(result: "Identification", max_order: int) -> Iterator[str]:
    if result.signature is not None:
        signature = ", ".join(result.signature)
        yield (
            f"Recurrence of order {len(result.signature)}, signature ({signature}), "
            f"confirmed by {counted(result.spare_terms, 'spare term')}."
        )
    elif result.terms_needed is None:
        yield f"No linear recurrence of order up to {max_order} fits."
    else:
        order = (result.terms_given + result.terms_needed) // 2
        yield (
            f"Too few terms to confirm a recurrence: any that fits has order {order} or more, "
            f"which takes at least {counted(result.terms_needed, 'more term')}."
        )
    for match in result.matches:
        yield ""
        yield from _match_lines(match)
    if not result.matches:
        yield "No system matches."
    yield from result.notes
