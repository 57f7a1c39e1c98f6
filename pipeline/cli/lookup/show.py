"""`show`: all about one system, or one sequence by n."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ....db.formats import expressions
from ....db.formats.explanations import order_reason, status_reason
from ....db.formats.json_form import entry_by_n_json, system_json
from ....db.formats.meanings import classical
from ....db.formats.sum_of_powers import sum_of_powers_of
from ....db.model.entries import Entry
from ....db.model.entries_by_n import EntryByN
from ....db.model.records import DEFAULT_TERMS
from ....db.search.known_names import known_names
from ...families import restored
from ..options import DEFAULT_OUT, SYSTEM_HELP, AsJson, Out, tell_notes_on
from ..output import Fields, aligned, print_fields, print_json, shortened, spaced, yes_or_no
from ..stored import link_lines, rule_lines, stored_entry
from ..theory.dispersion import dispersion_fields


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
    if "0" in sequence.constants.split(","):
        yield "", "Where C is 0, the terms are 0 or of a lower order."


def _chebyshev(entry: Entry) -> Fields:
    form, status = entry.closed_form, entry.sequence.chebyshev
    if status == "none":
        status += f": {status_reason(entry.sequence)}"
    elif form and form.coupling:
        status += f": τ = {form.tau}, δ = {form.delta}, β = {form.beta}, x = {form.coupling}"
    yield "Chebyshev status", status
    if powers := sum_of_powers_of(entry):
        lines = [powers.equation()]
    else:
        lines = [f"a(L) = {form.binet}"] if form else []
    if form and form.chebyshev_form:
        lines.append(f"a(L) = {form.chebyshev_form}")
    yield "closed form", lines


def system_fields(entry: Entry) -> Fields:
    sequence, system = entry.sequence, entry.systems[0]
    shadow = system.shadow
    operation, forbidden = restored(system)
    yield "label", system.label
    yield "name", system.names
    yield "question", operation.question(forbidden)
    yield "counts", [system.description + ".", system.family.rule, *system.notes]
    yield "terms", spaced(sequence.terms)
    yield (
        "recurrence",
        f"a(L) = {expressions.recurrence(sequence.signature)} for L ≥ {sequence.recurrence_order}",
    )
    yield "signature", f"({spaced(sequence.signature)})"
    yield "generating function", expressions.generating_function(sequence)
    yield from _chebyshev(entry)
    yield from _growth(entry)
    yield "matrix M[to][from]", aligned(system.matrix, right=True)
    if system.operation.accepting:
        yield "accepting states", spaced(system.operation.accepting)
    yield "charpoly", expressions.descending(shadow.charpoly, "λ")
    yield (
        "factors",
        "irreducible" if shadow.irreducible else expressions.product(system.factors, "λ"),
    )
    yield "order, dimension", f"{sequence.recurrence_order}, {shadow.dimension}"
    yield "reachable, merged", f"{sum(map(len, system.blocks))}, {len(system.blocks)}"
    yield "", order_reason(system, sequence.recurrence_order, operation.state_names())
    yield (
        "H1, H2",
        f"{yes_or_no(shadow.h1)}, {yes_or_no(sequence.recurrence_order == shadow.dimension)}",
    )
    if system.top_carry:
        yield "eigenvalues ≈", spaced(system.top_carry.eigenvalues)
    if system.dispersion:
        yield from dispersion_fields(system.dispersion)
    yield "known as", known_names().get(entry.sequence_id)
    yield "OEIS", link_lines(entry.links)
    yield "sequence id", entry.sequence_id
    yield "shadow class", shadow.shadow_class
    yield "chain class", system.chain.chain_class


def _fields_by_n(entry: EntryByN, sums: str) -> Fields:
    asked, known = entry.questions[0], classical(entry)
    yield "label", asked.label
    yield "name", known.names
    yield "question", asked.question
    yield "counts", [asked.description + ".", *known.meanings]
    yield "terms from n = 0", spaced(entry.sequence.terms)
    yield "holds for n =", entry.holds_for and spaced(entry.holds_for)
    yield "rules", rule_lines(entry.rules)
    yield "base, rank", f"{entry.rules.base}, {entry.rules.rank}"
    yield f"sums over n < {entry.rules.base}^L", sums
    yield "also asked as", [row.question for row in entry.questions[1:]]
    yield "OEIS", link_lines(entry.links)
    yield "sequence id", entry.sequence_id


def _show_by_n(entry: EntryByN, terms: int, as_json: bool, out: Path) -> None:
    from ...analysis.by_n import with_terms_by_n
    from ...readers.names_by_n import with_stored

    stored = stored_entry(entry.sequence_id, out)
    if isinstance(stored, EntryByN):
        entry = with_stored(entry, stored)
    entry = with_terms_by_n(entry, terms)
    if as_json:
        _print_record(entry_by_n_json(entry), is_stored=stored is not None)
        return
    sums = entry.sequence.sums_id
    if by_length := stored_entry(sums, out):
        sums += f": {shortened(by_length.labels, 3)}"
    print_fields(_fields_by_n(entry, sums))


def _print_record(record: dict[str, Any], *, is_stored: bool) -> None:
    if not is_stored:
        # Nothing is known, and an empty list would say that there are no links.
        del record["oeis_links"]
    print_json(record)


def show(
    system: Annotated[list[str], typer.Argument(metavar="SYSTEM", help=SYSTEM_HELP)],
    terms: Annotated[int, typer.Option(metavar="N", help="How many terms.")] = DEFAULT_TERMS,
    as_json: AsJson = False,
    out: Out = DEFAULT_OUT,
) -> None:
    """Show one system or one sequence by n, stored or not.

    \b
    Examples:
      cascadefree show add-k4-n2-f2.3
      cascadefree show examples/tripling.toml --terms 50 --json
      cascadefree show "x + y in base 10 where no overflow"
      cascadefree show "x + y in base 2 where x + y = n, no carry"
    """
    from ...analysis.systems import analyse_one
    from ...readers.names_by_n import find_by_n
    from ...readers.system_names import find_system, one_name

    name = one_name(system)
    if by_n := find_by_n(name, out):
        _show_by_n(by_n, terms, as_json, out)
        tell_notes_on(name)
        return
    entry = analyse_one(find_system(name, out), terms)
    tell_notes_on(name)
    stored = stored_entry(entry.sequence_id, out)
    entry.links = stored.links if isinstance(stored, Entry) else []
    if as_json:
        _print_record(system_json(entry, entry.labels[0]), is_stored=stored is not None)
    else:
        print_fields(system_fields(entry))
