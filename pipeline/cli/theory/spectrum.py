"""Commands for the paper's theory. None needs a database."""

from typing import Annotated, Any

import typer

from ....db.formats import expressions
from ....db.model.errors import InputError, quoted
from ....db.model.records import SpectrumRow
from ... import limits
from ..lookup import show as reports
from ..output import AsJson, print_fields, print_json, print_table

K = Annotated[int, typer.Argument(metavar="K", help="The number of summands.")]
Latex = Annotated[bool, typer.Option("--latex", help="Print LaTeX.")]


def _one_form(as_json: bool, latex: bool) -> None:
    if as_json and latex:
        raise InputError("give --json or --latex, not both")


def _top_carry(k: int, base: int) -> dict[str, Any]:
    from ...analysis.systems import machine_of
    from ...families.addition import Addition

    operation = Addition(k, limits.require_between("--base", base, 2, limits.MAX_BASE))
    charpoly = machine_of(operation).transfer_matrix([k - 1]).charpoly()
    (row,) = operation.theory((k - 1,), charpoly)
    lists = {name: getattr(row, name).split(",") for name in ("stirling_lagrange", "eigenvalues")}
    return row._asdict() | lists | {"powers": [str(base**j) for j in range(k, 0, -1)]}


def _print_top_carry(top: dict[str, Any]) -> None:
    pairs = zip(top["powers"], top["eigenvalues"], strict=False)
    chain = [f"{power} > {value} >" for power, value in pairs] + top["powers"][-1:]
    print()
    print_fields(
        [
            ("F = {k-1}", top["label"]),
            ("Stirling–Lagrange", expressions.descending(",".join(top["stirling_lagrange"]), "λ")),
            ("determinant", top["determinant"]),
            ("interlacing", " ".join(chain) if top["interlaces"] else "fails"),
        ]
    )


def spectrum(
    k: K,
    base: Annotated[
        int | None, typer.Option(metavar="N", help="Also show F = {k−1} in this base.")
    ] = None,
    as_json: AsJson = False,
    latex: Latex = False,
) -> None:
    """Show the spectrum of Holte's matrix for adding K numbers.

    In the layout T[to][from], T u_j = N⁻ʲ u_j and v_jᵀ T = N⁻ʲ v_jᵀ.

    \b
    Examples:
      cascadefree spectrum 5 --latex
      cascadefree spectrum 4 --base 2
    """
    from ...analysis.shared_rows import spectrum_records

    _one_form(as_json, latex)
    rows = spectrum_records(limits.require_between("K", k, 2, limits.MAX_K)).of(SpectrumRow)
    top = None if base is None else _top_carry(k, base)
    if latex:
        from .latex import spectrum_tables

        print(spectrum_tables(rows, top))
    elif as_json:
        print_json(
            {
                "k": k,
                "eigenvalues": [f"N^-{row.j}" if row.j else "1" for row in rows],
                "stationary": rows[0].u.split(","),
                "weights": [row.weight for row in rows],
                **{name: [getattr(row, name).split(",") for row in rows] for name in "uvq"},
                "reversible": rows[0].reversible,
                "top_carry": top,
            }
        )
    else:
        law = reports.spaced(rows[0].u)
        print_fields(
            [("stationary law", law), ("reversible", "yes" if rows[0].reversible else "no")]
        )
        for row in rows:
            print(f"\nj = {row.j}: eigenvalue N^-{row.j}, weight c({k}, {row.j}) = {row.weight}")
            vectors = [(f"  {name}", reports.spaced(getattr(row, name))) for name in "uv"]
            print_fields([*vectors, ("  Q", expressions.ascending(row.q, "x"))])
        if top:
            _print_top_carry(top)


def formula(
    k: K,
    forbidden: Annotated[str, typer.Argument(metavar="F", help="Carries such as 2.3, or top.")],
    as_json: AsJson = False,
    latex: Latex = False,
) -> None:
    """Show addition's polynomials for every base N at once.

    \b
    Examples:
      cascadefree formula 3 top
      cascadefree formula 4 2 --latex
    """
    from ...analysis.shared_rows import formula_row
    from ...families.carries import parse_forbidden

    _one_form(as_json, latex)
    limits.require_between("K", k, 2, limits.MAX_FORMULA_K)
    row = formula_row(k, (k - 1,) if forbidden == "top" else parse_forbidden(forbidden, k))
    charpoly = expressions.descending(row.charpoly, "λ")
    fraction = expressions.quotient(row.gf_numerator, row.gf_denominator, "z")
    if latex:
        from .latex import formula_equations

        print(formula_equations(row))
    elif as_json:
        lists = {name: v.split(",") for name, v in row._asdict().items() if isinstance(v, str)}
        print_json(row._asdict() | {"order_drops": []} | lists)
    else:
        drops = f"lower just for N = {row.order_drops}" if row.order_drops else "in every base"
        order = f"{row.recurrence_order}, {drops.replace(',', ', ')}"
        print_fields([("charpoly", charpoly), ("generating function", fraction), ("order", order)])


def moduli(
    alphabet: Annotated[int, typer.Argument(metavar="N", help="The size of the alphabet.")],
    as_json: AsJson = False,
) -> None:
    """List the GEN/PROP/KILL classes (N, d) and their triples.

    Every d with 4d ≤ N² is listed; it has a triple just if σ(d) ≤ N.

    \b
    Example:
      cascadefree moduli 6
    """
    from ...maths.carries.two_states import sigma, triples

    limits.require_between("N", alphabet, 2, limits.MAX_MODULI_N)
    points = [
        (d, sigma(d), ["gpk-{}-{}-{}".format(*triple) for triple in triples(alphabet, d)])
        for d in range(alphabet**2 // 4 + 1)
    ]
    if as_json:
        print_json(
            [{"n": alphabet, "d": d, "sigma": s, "labels": labels} for d, s, labels in points]
        )
    else:
        rows = [(d, s, " ".join(labels) or "none") for d, s, labels in points]
        print_table([("d", "σ(d)", "systems"), *rows])


def dispersion(
    label: Annotated[str, typer.Argument(metavar="LABEL", help="A GEN/PROP/KILL label.")],
    length: Annotated[int, typer.Option(metavar="L", help="Give D(1) to D(L).")] = 8,
    as_json: AsJson = False,
) -> None:
    """Show the exact dispersion of a GEN/PROP/KILL system.

    D(L) is the variance of the number of carries in L digits, divided by their mean.

    \b
    Example:
      cascadefree dispersion gpk-1-1-1 --length 4
    """
    from ...families import parse_label
    from ...families.gpk import GenPropKill

    operation = parse_label(label).operation
    if not isinstance(operation, GenPropKill):
        raise InputError(f"{quoted(label)} is not a GEN/PROP/KILL label such as gpk-1-1-1")
    limits.require_between("--length", length, 1, limits.MAX_DISPERSION_LENGTH)
    row = operation.dispersion(length)
    if as_json:
        print_json(
            row._asdict() | {"first_values": row.first_values and row.first_values.split(",")}
        )
    else:
        print_fields(reports.dispersion_fields(row))


def scaling(
    bases: Annotated[str, typer.Argument(metavar="RANGE", help="The bases p.")] = "2..16",
    as_json: AsJson = False,
) -> None:
    """Say in which bases the scaling law holds.

    It says that in base p, adding counts pᴸ times as many words as doubling.

    \b
    Example:
      cascadefree scaling 2..9
    """
    from ...analysis.shared_rows import scaling_row
    from ...families.gpk import MAX_NAMED_BASE
    from ...families.ranges import Ranges

    rows = [scaling_row(base) for base in Ranges.parse(bases, "RANGE", 2, MAX_NAMED_BASE)]
    if as_json:
        print_json([row._asdict() for row in rows])
    else:
        lines = [(*row[:3], "yes" if row.holds else "no") for row in rows]
        print_table([("base", "adding", "doubling", "holds"), *lines])
