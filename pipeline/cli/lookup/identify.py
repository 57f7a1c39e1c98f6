"""Commands that take in terms and OEIS data."""

import sys
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ....db.model.errors import InputError, quoted
from ....db.model.integers import to_text
from ... import limits
from ..attendant import hush
from ..output import DEFAULT_OUT, AsJson, Out, counted, joined_words, print_json, shortened, tell
from . import show as reports

if TYPE_CHECKING:
    from ...readers.terms.formats import GivenTerms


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
    print(*reports.identification_lines(result, limits.MAX_GUESSED_ORDER), sep="\n")


def link_oeis(
    stripped: Annotated[Path, typer.Argument(help="The OEIS's file of terms, gzipped or not.")],
    names: Annotated[Path | None, typer.Argument(help="Its file of names.")] = None,
    out: Out = DEFAULT_OUT,
) -> None:
    """Link the catalogue to the OEIS entries that agree with it.

    Every listed term must agree, at least 8 of them, after up to three leading zeros or from
    a(1), a(2) or a(3). It is safe to repeat.

    \b
    Example:
      cascadefree link-oeis stripped.gz names.gz
    """
    from ...oeis.link import link_oeis as link

    report = link(out, stripped, names)
    print(
        f"OEIS entries read: {report.entries_read:,}. Linked: {report.entries_linked:,}, to "
        f"{counted(report.sequences_linked, 'sequence')}. `cascadefree site` shows the links."
    )
