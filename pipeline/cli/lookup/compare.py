"""`compare`: two systems under the three equivalences."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ....db.formats import expressions
from ....db.model.integers import join
from ..options import DEFAULT_OUT, SYSTEM_HELP, AsJson, Out, tell_notes_on
from ..output import Fields, aligned, print_fields, print_json

if TYPE_CHECKING:
    from ...analysis.comparison import Comparison, Similarity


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
        ", ".join(expressions.descending(join(factor), "λ") for factor in factors)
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


def _with_long_integers_as_text(value: Any, *, in_list: bool = False) -> Any:
    if isinstance(value, dict):
        return {key: _with_long_integers_as_text(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_with_long_integers_as_text(item, in_list=True) for item in value]
    return str(value) if in_list else value


def compare(
    first: Annotated[str, typer.Argument(metavar="A", help=SYSTEM_HELP)],
    second: Annotated[str, typer.Argument(metavar="B", help="Likewise.")],
    witness: Annotated[
        bool, typer.Option("--witness", help="Work S out even if it has millions of digits.")
    ] = False,
    as_json: AsJson = False,
    out: Out = DEFAULT_OUT,
) -> None:
    """Say under which of the three equivalences two systems agree.

    Similar matrices come with a checked S such that B = S A S⁻¹, and others with the invariant
    that tells them apart.

    \b
    Examples:
      cascadefree compare add-k5-n2-f1 add-k5-n2-f3
      cascadefree compare examples/system_c.toml examples/system_d.toml
    """
    from ...analysis import comparison
    from ...readers.system_names import find_system

    result = comparison.compare(find_system(first, out), find_system(second, out), witness=witness)
    tell_notes_on(first, second)
    if as_json:
        print_json(_with_long_integers_as_text(asdict(result)))
    else:
        print_fields(comparison_fields(result))
