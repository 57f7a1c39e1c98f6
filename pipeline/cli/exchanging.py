"""Commands that take in terms and OEIS data, and give out files."""

import re
import sys
from collections.abc import Iterable
from contextlib import ExitStack, nullcontext
from dataclasses import asdict, replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ...db.entries import Entry
from ...db.errors import InputError, quoted
from ...db.integers import to_text
from ...db.records import DEFAULT_TERMS
from .. import limits
from . import reports
from .common import DEFAULT_OUT, AsJson, Out, counted, joined_words, print_json, shortened, tell

if TYPE_CHECKING:
    from ..readers.terms import GivenTerms


def _given_terms(argument: str, column: str | None, wanted: str | None) -> "GivenTerms":
    from ..readers.terms import read_terms
    from ..readers.text import names_a_file, read_file, read_stream

    limit = limits.MAX_TERMS_FILE_BYTES
    if argument in ("", "-"):
        if not argument and sys.stdin.isatty():
            raise InputError("give terms such as 1,3,8,21, a file, or - for standard input")
        source = "standard input"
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
    from ...db.catalog import catalog_exists, reading
    from ..oeis.identify import identify as find

    given = _given_terms(joined_words(terms or []).strip(), column, entry)
    for note in given.notes:
        tell(note)
    with reading(out) if catalog_exists(out) else nullcontext() as catalog:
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


class Format(StrEnum):
    BFILE = "bfile"
    INTERNAL = "internal"
    STRIPPED = "stripped"
    NAMES = "names"
    CSV = "csv"
    JSONL = "jsonl"


def _named_entries(names: list[str], out: Path) -> list[Entry]:
    """One entry for each sequence, with just the systems that were asked for."""
    from ...db.catalog import catalog_exists, reading
    from ..analysis import analyse_one
    from ..subjects import find_system

    entries: dict[str, Entry] = {}
    systems = [find_system(name, out) for name in names]
    with reading(out) if catalog_exists(out) else nullcontext() as catalog:
        for name, system in zip(names, systems, strict=True):
            entry = analyse_one(system, catalog.term_count if catalog else DEFAULT_TERMS)
            if stored := catalog and catalog.entry_of(entry.sequence_id):
                whole = name.strip().lower() == stored.sequence_id
                entry = stored if whole else replace(stored, systems=entry.systems)
            known = entries.setdefault(entry.sequence_id, replace(entry, systems=[]))
            known.systems += [s for s in entry.systems if s.label not in known.labels]
    return list(entries.values())


def _write_b_files(entries: Iterable[Entry], terms: int | None, folder: Path) -> None:
    from ..oeis.export import b_file, write_whole

    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file, but several b-files need a folder")
    folder.mkdir(parents=True, exist_ok=True)
    for entry in entries:
        write_whole(folder / f"b-{entry.sequence_id}.txt", b_file(entry, terms))


def export(
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="[LABEL]...", help="Labels, machine files or sequence ids."),
    ] = None,
    query: Annotated[str | None, typer.Option(help="Export what a search finds.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="Export the whole catalogue.")] = False,
    file_format: Annotated[Format, typer.Option("--format", help="What to write.")] = Format.BFILE,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", help="A file, or a folder for b-files; else standard output."
        ),
    ] = None,
    terms: Annotated[
        int | None, typer.Option(metavar="N", help="How many terms (not for internal or names).")
    ] = None,
    a_number: Annotated[
        str | None, typer.Option(metavar="A000000", help="Write this in place of the sequence id.")
    ] = None,
    out: Out = DEFAULT_OUT,
) -> None:
    """Write entries in an OEIS format, as CSV or as JSON Lines.

    \b
    Examples:
      cascadefree export gpk-1-1-1 --terms 100 --output b.txt
      cascadefree export add-k3-n2-f2 --format internal --a-number A999999
      cascadefree export --query chebyshev:mixed --format csv --output mixed.csv
    """
    from ...db.catalog import reading
    from ...db.file import FILE_NAME
    from ...db.integers import to_int
    from ...db.search import search
    from ..oeis import export as formats

    if bool(names) + (query is not None) + everything != 1:
        raise InputError("say what to export: labels, --query or --all, but only one of them")
    if a_number is not None and not re.fullmatch("A[0-9]{6}", a_number):
        raise InputError(f"--a-number: {quoted(a_number)} is not A and six digits")
    if output and output.name.startswith(FILE_NAME):
        raise InputError(f"--output {output} would overwrite a catalogue")

    def checked(entry: Entry) -> Entry:
        if terms is not None:
            moves = entry.systems[0].moves
            limits.require_printable_terms(
                terms, sum(to_int(m.digits) for m in moves if not m.source)
            )
        return entry

    if terms is not None:
        limits.require_between("--terms", terms, 1, limits.MAX_TERMS)
    with ExitStack() as stack:
        if names:
            chosen = _named_entries(names, out)
            entries, count = map(checked, chosen), len(chosen)
        else:
            catalog = stack.enter_context(reading(out))
            hits = catalog.sequence_ids() if query is None else dict(search(catalog, query))
            ids = list(hits)
            entries, count = map(checked, catalog.entries(ids)), len(ids)
            if not ids:
                raise InputError(f"nothing to export. {catalog.coverage()}")
        if a_number and count > 1:
            raise InputError(f"--a-number names one sequence, but {count:,} were chosen")
        if file_format != Format.BFILE:
            extended = (formats.with_terms(entry, terms) for entry in entries)
            pieces = formats.text_formats(a_number)[file_format](extended)
        elif output and (count > 1 or output.is_dir()):
            pieces = _write_b_files(entries, terms, output)
        elif count > 1:
            raise InputError(f"{count:,} b-files need a folder: give --output")
        else:
            pieces = formats.b_file(next(entries), terms)
        if pieces is not None and output:
            formats.write_whole(output, pieces)
        elif pieces is not None:
            sys.stdout.writelines(pieces)
    if output:
        tell(f"Wrote {counted(count, 'sequence')} to {output}.")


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
    from ..oeis.link import link_oeis as link

    report = link(out, stripped, names)
    print(
        f"OEIS entries read: {report.entries_read:,}. Linked: {report.entries_linked:,}, to "
        f"{counted(report.sequences_linked, 'sequence')}. `cascadefree site` shows the links."
    )
