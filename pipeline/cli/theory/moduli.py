"""`moduli`: the GEN/PROP/KILL classes of one alphabet."""

from typing import Annotated

import typer

from ... import limits
from ..options import AsJson
from ..output import print_json, print_table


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
