"""`link-oeis`: links from the catalogue to the OEIS's bulk files."""

from pathlib import Path
from typing import Annotated

import typer

from ....db.model.prose import counted
from ..options import DEFAULT_OUT, Out
from ..output import tell


def link_oeis(
    stripped: Annotated[Path, typer.Argument(help="The OEIS's file of terms, gzipped or not.")],
    names: Annotated[Path | None, typer.Argument(help="Its file of names.")] = None,
    out: Out = DEFAULT_OUT,
) -> None:
    """Link the catalogue to the OEIS entries that agree with it.

    Every listed term must agree, at least 8 of them besides leading zeros. The entry may have up
    to three more such zeros, or lack up to three terms after ours. It is safe to repeat.

    \b
    Example:
      cascadefree link-oeis stripped.gz names.gz
    """
    from ...oeis.link import link_oeis as link

    report = link(out, stripped, names, tell)
    print(
        f"OEIS entries read: {report.entries_read:,}. Linked: {report.entries_linked:,}, to "
        f"{counted(report.sequences_linked, 'sequence')}. `cascadefree site` shows the links."
    )
