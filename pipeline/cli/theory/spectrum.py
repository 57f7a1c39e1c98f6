"""`spectrum`: the eigenvectors of Holte's matrix."""

from typing import Annotated, Any

import typer

from ....db.formats import expressions
from ....db.model.records import SpectrumRow
from ... import limits
from ..options import AsJson, K, Latex, require_one_form
from ..output import print_fields, print_json, spaced

_CREDIT = [
    "Holte (1997) found the eigenvalues and both families of eigenvectors.",
    "Diaconis and Fulman (2012) identified them as Foulkes characters and Eulerian idempotents.",
    "The generating functions and the polynomials Q_j are Moj's (2026).",
]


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

    require_one_form(json=as_json, latex=latex)
    rows = spectrum_records(limits.require_between("K", k, 2, limits.MAX_K)).of(SpectrumRow)
    top = None if base is None else _top_carry(k, base)
    if latex:
        from .latex import spectrum_tables

        print(*(f"% {line}" for line in _CREDIT), spectrum_tables(rows, top), sep="\n")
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
                "credit": " ".join(_CREDIT),
            }
        )
    else:
        law = spaced(rows[0].u)
        print_fields(
            [
                ("due to", _CREDIT),
                ("stationary law", law),
                ("reversible", "yes" if rows[0].reversible else "no"),
            ]
        )
        for row in rows:
            print(f"\nj = {row.j}: eigenvalue N^-{row.j}, weight c({k}, {row.j}) = {row.weight}")
            vectors = [(f"  {name}", spaced(getattr(row, name))) for name in "uv"]
            print_fields([*vectors, ("  Q", expressions.ascending(row.q, "x"))])
        if top:
            _print_top_carry(top)
