"""`scaling`: the bases in which the scaling law holds."""

from typing import Annotated

import typer

from ..options import AsJson
from ..output import print_json, print_table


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
