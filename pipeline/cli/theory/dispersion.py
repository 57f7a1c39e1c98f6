"""`dispersion`: how the carries of a GEN/PROP/KILL word bunch."""

from typing import Annotated

import typer

from ....db.model.errors import InputError, quoted
from ....db.model.records import DispersionRow
from ... import limits
from ..options import AsJson
from ..output import Fields, print_fields, print_json, spaced


def dispersion_fields(row: DispersionRow) -> Fields:
    if row.first_values is None:
        yield "dispersion", "undefined: with no GEN digit there is never a carry"
    else:
        yield "dispersion", f"{row.regime}: D∞ = {row.limit_value}"
        yield "D(1), D(2), …", spaced(row.first_values)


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
        print_fields(dispersion_fields(row))
