"""`identify`: the recurrence and the systems behind some terms."""

import sys
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ....db.model.errors import InputError, quoted
from ....db.model.integers import to_text
from ... import limits
from ..attendant import hush
from ..options import DEFAULT_OUT, AsJson, Out, joined_words
from ..output import counted, print_json, shortened, tell

if TYPE_CHECKING:
    from ...readers.terms.formats import GivenTerms
if TYPE_CHECKING:
    from ...identify.matching import Identification, Match


def _given_terms(argument: str, column: str | None, wanted: str | None) -> "GivenTerms":
    from ...readers.terms.formats import read_terms
    from ...readers.text import names_a_file, read_file, read_stream

    limit = limits.MAX_TERMS_FILE_BYTES
    if argument in ("", "-"):
        if not argument and sys.stdin.isatty():
            raise InputError("give terms such as 1,3,8,21, a file, or - for standard input")
        source = "standard input"
        if sys.stdin.isatty():
            hush()
        text = read_stream(sys.stdin.buffer, source, limit, words_matter=False)
    elif names_a_file(argument):
        source, text = argument, read_file(Path(argument), limit, words_matter=False)
    else:
        source, text = "the argument", argument.replace("\r\n", "\n").replace("\r", "\n")
    entries = read_terms(text, source, column)
    chosen = [e for e in entries if wanted is None or (e.name or "").lower() == wanted.lower()]
    names = shortened([entry.name or "?" for entry in entries], 4)
    if not chosen:
        raise InputError(f"{source} has no entry {quoted(wanted)}; it has {quoted(names, 80)}")
    if len(entries) > 1 and wanted is None:
        tell(f"{source} holds {quoted(names, 80)}: took the first; --entry picks another")
    return chosen[0]


def _match_lines(match: "Match") -> Iterator[str]:
    where = match.a_numbers if match.stored else ["(not stored)"]
    yield "  ".join([match.sequence_id, *where])
    yield f"  {match.name}."
    yield f"  {shortened(match.labels, 8)}"
    left = f"the {match.transform} of your terms" if match.transformed == "given" else "your terms"
    factor = "" if match.factor == "1" else f"{match.factor} × "
    first = max(0, -match.shift)
    right = f"a({first}), a({first + 1}), …"
    if match.transformed == "sequence":
        right = f"the {match.transform} of a, from position {first}"
    zeros = f" after {counted(match.shift, 'zero')}" if match.shift > 0 else ""
    yield f"  {left} = {factor}{right}{zeros}"
    yield f"  transform: {match.transform}; shift {match.shift}; {match.terms_agreed} terms agree"


def identification_lines(result: "Identification", max_order: int) -> Iterator[str]:
    if result.signature is not None:
        signature = ", ".join(result.signature)
        yield (
            f"Recurrence of order {len(result.signature)}, signature ({signature}), "
            f"confirmed by {counted(result.spare_terms, 'spare term')}."
        )
    elif result.terms_needed is None:
        yield f"No linear recurrence of order up to {max_order} fits."
    else:
        order = (result.terms_given + result.terms_needed) // 2
        yield (
            f"Too few terms to confirm a recurrence: any that fits has order {order} or more, "
            f"which takes at least {counted(result.terms_needed, 'more term')}."
        )
    for match in result.matches:
        yield ""
        yield from _match_lines(match)
    if not result.matches:
        yield "No system matches."
    yield from result.notes


def identify(
    terms: Annotated[
        list[str] | None,
        typer.Argument(metavar="TERMS|FILE", help="Terms, a file, or - for standard input."),
    ] = None,
    column: Annotated[
        str | None, typer.Option(metavar="NAME|N", help="Which column of a table, from 1.")
    ] = None,
    entry: Annotated[
        str | None, typer.Option(metavar="NAME", help="Which entry of a file with several.")
    ] = None,
    as_json: AsJson = False,
    out: Out = DEFAULT_OUT,
) -> None:
    """Find the recurrence and the systems behind some terms.

    Reads plain lists, b-files, CSV, and the OEIS's internal format and JSON. It also names
    systems that were never stored, and works without a catalogue.

    \b
    Examples:
      cascadefree identify 0,1,3,8,21,55
      cascadefree identify 1 100 9550 910000 86702500 --json
    """
    from ....db.catalog import reading_if_any
    from ...identify.matching import identify as find

    given = _given_terms(joined_words(terms or []).strip(), column, entry)
    for note in given.notes:
        tell(note)
    with reading_if_any(out) as catalog:
        result = find(given.terms, catalog)
    if catalog is None and (out != DEFAULT_OUT or not result.matches):
        tell(f"There is no catalogue in {out}, so only GEN/PROP/KILL and k ≤ 8 were tried.")
    if as_json:
        print_json(asdict(result) | {"first_index": given.first_index})
        return
    start = [t if len(t) < 30 else t[:27] + "…" for t in map(to_text, given.terms[:6])]
    start += ["…"] * (len(given.terms) > len(start))
    print(f"Read {counted(len(given.terms), 'term')}: {', '.join(start)}")
    print(*identification_lines(result, limits.MAX_GUESSED_ORDER), sep="\n")
