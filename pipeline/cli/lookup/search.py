"""Commands that show, find and compare systems."""

from dataclasses import asdict
from typing import Annotated

import typer

from ....db.formats.json_form import summary_json, system_json
from ....db.model.records import DEFAULT_TERMS
from ..output import DEFAULT_OUT, AsJson, Out, counted, joined_words, print_fields, print_json, tell
from . import show as reports

_SUBJECT = "A label, a machine file, or a sequence id from the catalogue."
_HITS_AS_TEXT = 20


def show(
    system: Annotated[str, typer.Argument(metavar="LABEL|FILE", help=_SUBJECT)],
    terms: Annotated[int, typer.Option(metavar="N", help="How many terms.")] = DEFAULT_TERMS,
    as_json: AsJson = False,
    out: Out = DEFAULT_OUT,
) -> None:
    """Show one system, stored or not.

    \b
    Examples:
      cascadefree show add-k4-n2-f2.3
      cascadefree show examples/tripling.toml --terms 50 --json
    """
    from ...analysis.systems import analyse_one
    from ...readers.system_names import find_system

    entry = analyse_one(find_system(system, out), terms)
    if as_json:
        record = system_json(entry, entry.labels[0])
        # No catalogue was consulted, and an empty list would say that there are no links.
        del record["oeis_links"]
        print_json(record)
    else:
        print_fields(reports.system_fields(entry))


def search(
    query: Annotated[list[str], typer.Argument(metavar="QUERY", help="Terms, words or fields.")],
    limit: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Most hits to print; 20 if unset, or all as JSON."),
    ] = None,
    as_json: AsJson = False,
    out: Out = DEFAULT_OUT,
) -> None:
    """Search the catalogue, in the same language as on the site.

    Commas mean consecutive terms and spaces any order; _ is one unknown term, __ any run, | is
    or, and - excludes. Fields: seq, id, signature, family, k, n, gen, prop, kill, order,
    dimension, forbidden, chebyshev, irreducible, oeis, growth.

    \b
    Examples:
      cascadefree search 8,21,55
      cascadefree search "k:4 n:2..10 chebyshev:mixed" --json
    """
    from ....db.catalog import reading
    from ....db.search.hits import search as find

    with reading(out) as catalog:
        hits = find(catalog, joined_words(query))
        shown = dict(hits[: limit or (None if as_json else _HITS_AS_TEXT)])
        entries = ((entry, shown[entry.sequence_id]) for entry in catalog.entries(shown))
        if as_json:
            print_json([summary_json(entry) | {"indices": indices} for entry, indices in entries])
        else:
            for entry, indices in entries:
                print(*reports.hit_lines(entry, indices), sep="\n", end="\n\n")
        if not hits:
            tell(f"No match. {catalog.coverage()}")
        elif len(shown) < len(hits):
            tell(f"The first {len(shown)} of {counted(len(hits), 'sequence')}; --limit shows more.")


def compare(
    first: Annotated[str, typer.Argument(metavar="A", help=_SUBJECT)],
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
    if as_json:
        print_json(asdict(result))
    else:
        print_fields(reports.comparison_fields(result))
