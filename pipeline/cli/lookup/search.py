"""`search`: the stored sequences that match a query."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from ....db.formats.json_form import summary_json
from ....db.model.entries import Entry
from ..options import DEFAULT_OUT, AsJson, Out, joined_words
from ..output import counted, print_json, shortened, tell

if TYPE_CHECKING:
    pass

_HITS_AS_TEXT = 20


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
                print(*hit_lines(entry, indices), sep="\n", end="\n\n")
        if not hits:
            tell(f"No match. {catalog.coverage()}")
        elif len(shown) < len(hits):
            tell(f"The first {len(shown)} of {counted(len(hits), 'sequence')}; --limit shows more.")
