"""`search`: the stored sequences that match a query."""

import sys
from collections.abc import Iterator
from contextlib import nullcontext, redirect_stdout
from dataclasses import replace
from enum import StrEnum
from itertools import starmap, zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ....db.formats.json_form import summary_json
from ....db.model.entries import Entry, SystemEntry
from ....db.model.entries_by_n import EntryByN
from ....db.model.errors import InputError, quoted
from ....db.model.integers import abridged
from ....db.model.prose import counted
from ....db.model.records import SystemRow
from ....db.search.known_names import known_names
from ...questions.hints import starts_like_a_question
from ..options import DEFAULT_OUT, AsJson, Out, joined_words
from ..output import print_json, shortened, spaced, tell
from ..stored import stored_entry

if TYPE_CHECKING:
    from ....db.catalog import Catalog
    from ....db.search.hits import Hit
    from ....db.search.suggestions import Suggestion
    from ...search import Answer

_HITS_AS_TEXT = 20
_BY_N_BESIDE_OTHERS = 5
_WHAT_NEXT = (
    "Try fewer terms or conditions, or leave out the first term. `cascadefree identify` also tries "
    "transforms and systems that are not stored, and `cascadefree show LABEL` works out any system."
)


class Sort(StrEnum):
    RANK = "rank"
    GROWTH = "growth"
    ORDER = "order"
    PARAMETERS = "parameters"


def _matched_system(entry: Entry, hit: "Hit") -> SystemEntry:
    return next(
        (system for system in entry.systems if system.label in hit.labels), entry.systems[0]
    )


def _hit_json(entry: Entry, hit: "Hit") -> dict[str, Any]:
    system = _matched_system(entry, hit)
    matched = {"matched_label": system.label, "matched_name": system.description}
    return summary_json(entry) | {"indices": hit.indices} | matched


def hit_lines(entry: Entry, hit: "Hit | None" = None) -> Iterator[str]:
    """The sequence goes by the name of the system that matched, which is listed first."""
    system = _matched_system(entry, hit) if hit else entry.systems[0]
    indices = hit.indices if hit else []
    yield "  ".join([entry.sequence_id, *(link.a_number for link in entry.links)])
    yield f"  {system.description}."
    terms = entry.sequence.terms.split(",")[:10]
    marked = [f"[{term}]" if index in indices else term for index, term in enumerate(terms)]
    while len(marked) > 2 and sum(map(len, marked)) > 80:
        marked.pop()
    place = f"  (matches from a({min(indices)}))" if indices else ""
    yield f"  {', '.join(marked)}, …{place}"
    others = [label for label in entry.labels if label != system.label]
    yield f"  {shortened([system.label, *others], 6)}"
    if hit and hit.labels and system.names:
        yield f"  {system.label}: {'; '.join(system.names)}"
    if known := known_names().get(entry.sequence_id):
        yield f"  known as {known}"


def _suggestion_lines(entry: Entry, suggestion: "Suggestion") -> Iterator[str]:
    if found := suggestion.difference:
        expected, given = abridged(found.expected), abridged(found.given)
        yield f"Near miss: term {found.position + 1} should be {expected}, not {given}, for"
    else:
        start = max(0, -suggestion.shift)
        yield f"Multiple: your terms are {suggestion.factor} times those from a({start}) of"
    yield from hit_lines(entry)


def _worked_out_lines(label: str, catalog: "Catalog") -> Iterator[str]:
    from ...analysis.systems import analyse_one
    from ...families import parse_label

    try:
        entry = analyse_one(parse_label(label), 10)
    except InputError as error:
        yield f"{label} is no system: {error}"
        return
    yield f"{label} is not stored, and was worked out:"
    yield from list(hit_lines(entry))[1:3]
    sequence = entry.sequence
    yield f"  signature ({spaced(sequence.signature)}), Chebyshev status {sequence.chebyshev}"
    if stored := catalog.entry_of(entry.sequence_id):
        yield f"  its sequence is stored as {stored.sequence_id}: {shortened(stored.labels, 4)}"
    yield f"  for the rest: cascadefree show {label}"


def _beside_the_hits(text: str, found: "Answer", catalog: "Catalog") -> Iterator[list[str]]:
    """What answers the query although it is no stored sequence that matches."""
    from ...readers.labels import labels_in

    for label in labels_in(text):
        if not catalog.find(SystemRow, [label]):
            yield list(_worked_out_lines(label, catalog))
    for suggestion in found.suggestions(catalog):
        for entry in catalog.entries([suggestion.sequence_id]):
            yield list(_suggestion_lines(entry, suggestion))
    for topic in found.topics:
        command = f", or: cascadefree {topic.command}" if topic.command else ""
        yield [f"{topic.title}: {topic.summary}", f"  on the site at {topic.address}{command}"]


def _answer_question(text: str, out: Path, *, as_json: bool, by_n: bool) -> None:
    """As `count` does. Its stored sequence, if there is one, is the one hit."""
    from ....db.search.hits import Hit
    from ....db.search.hits_by_n import HitByN
    from ...questions.answers import answer
    from ...questions.notes import notes_on
    from ...questions.parser import parse_question
    from ..carries.count import print_answer
    from .found_by_n import hit_json

    question = parse_question(text)
    found = replace(answer(question, None, None, None), notes=notes_on(text, with_answers=True))
    stored = stored_entry(found.sequence_id, out)
    with redirect_stdout(sys.stderr) if as_json else nullcontext():
        print_answer(question, found, stored)
    if as_json and by_n:
        is_hit = isinstance(stored, EntryByN)
        print_json([hit_json(HitByN(stored, stored.forms[0], []))] if is_hit else [])
    elif as_json:
        print_json(
            [_hit_json(stored, Hit(stored.sequence_id, []))] if isinstance(stored, Entry) else []
        )


def _give_by_n(found: "Answer", catalog: "Catalog", limit: int | None, *, as_json: bool) -> None:
    from .found_by_n import hit_json, hits_text

    needed = found.terms_needed()
    if as_json:
        print_json(list(starmap(hit_json, zip_longest(found.by_n, needed)))[:limit])
    elif found.by_n:
        print(hits_text(found.by_n, needed, limit or _HITS_AS_TEXT))
    if not found.by_n:
        others = f" Without --by-n: {counted(len(found.hits), 'sequence')}." if found.hits else ""
        tell(f"No match by n.{others} {catalog.coverage()}")


def _give_all(
    text: str, found: "Answer", catalog: "Catalog", limit: int | None, *, as_json: bool
) -> None:
    from .found_by_n import hits_text

    hits = found.hits
    shown = {hit.sequence_id: hit for hit in hits[: limit or (None if as_json else _HITS_AS_TEXT)]}
    entries = ((entry, shown[entry.sequence_id]) for entry in catalog.entries(shown))
    others = ["\n".join(lines) + "\n" for lines in _beside_the_hits(text, found, catalog)]
    say = tell if as_json else print
    most = limit or (_BY_N_BESIDE_OTHERS if hits else _HITS_AS_TEXT)
    by_n = hits_text(found.by_n, found.terms_needed(), most) if found.by_n else ""
    if by_n and found.by_n_leads:
        say(by_n)
        if hits and not as_json:
            print(f"{counted(len(hits), 'sequence')} by length.\n")
    elif by_n:
        others.insert(0, by_n)
    if as_json:
        print_json([_hit_json(entry, hit) for entry, hit in entries])
    else:
        for entry, hit in entries:
            print(*hit_lines(entry, hit), sep="\n", end="\n\n")
    for other in others:
        say(other)
    if not (hits or by_n or found.topics):
        tell(f"No match. {catalog.coverage()}")
    if not (hits or by_n or others):
        tell(_WHAT_NEXT)
    elif len(shown) < len(hits):
        tell(f"The first {len(shown)} of {counted(len(hits), 'sequence')}; --limit shows more.")


def search(
    query: Annotated[
        list[str],
        typer.Argument(
            metavar="QUERY", help="Terms, a formula, labels, words, fields, or a question."
        ),
    ],
    limit: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Most hits to print; 20 if unset, or all as JSON."),
    ] = None,
    sort: Annotated[Sort, typer.Option(help="The order of the hits.")] = Sort.RANK,
    by_n: Annotated[
        bool, typer.Option("--by-n", help="Give the sequences by n alone, also as JSON.")
    ] = False,
    as_json: AsJson = False,
    out: Out = DEFAULT_OUT,
) -> None:
    """Search the catalogue, in the same language as on the site.

    Commas mean consecutive terms and spaces any order; _ is one unknown term, __ any run, | is
    or, and - excludes. Fields: seq, id, signature, family, k, n, gen, prop, kill, bound,
    order, dimension, forbidden, chebyshev, irreducible, oeis, growth. A formula, a pasted list or
    parameters such as k=4 N=2 F={3} work too, and a question is answered as by `count`. JSON
    lists the exact hits by length alone, or with --by-n those by n.

    \b
    Examples:
      cascadefree search 8,21,55
      cascadefree search "1/(1-4z+2z^2)"
      cascadefree search 1,2,2,4,2,4,4,8 --by-n
      cascadefree search "k:4 n:2..10 chebyshev:mixed" --sort growth --json
    """
    from ....db.catalog import reading
    from ...search import answer

    text = joined_words(query)
    if starts_like_a_question(text):
        _answer_question(text, out, as_json=as_json, by_n=by_n)
        return
    with reading(out) as catalog:
        found = answer(catalog, text, sort)
        if found.read_as:
            tell(f"Read as {quoted(found.read_as, 70)}.")
        for note in found.notes:
            tell(f"Note: {note}.")
        if by_n:
            _give_by_n(found, catalog, limit, as_json=as_json)
        else:
            _give_all(text, found, catalog, limit, as_json=as_json)
