"""`export`: entries as files."""

import re
import sys
from contextlib import ExitStack
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ....db.model.entries import Entry
from ....db.model.entries_by_n import EntryByN
from ....db.model.errors import InputError, quoted
from ....db.model.prose import counted
from ... import limits
from ...questions.hints import starts_like_a_question
from ..options import DEFAULT_OUT, Out, tell_notes_on
from ..output import tell


class Format(StrEnum):
    BFILE = "bfile"
    INTERNAL = "internal"
    STRIPPED = "stripped"
    NAMES = "names"
    CSV = "csv"
    JSONL = "jsonl"


def export(
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="SYSTEM", help="Labels, questions, machine files or sequence ids."),
    ] = None,
    query: Annotated[
        str | None, typer.Option("--query", metavar="QUERY", help="Export what a search finds.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Export every system.")] = False,
    by_n: Annotated[
        bool, typer.Option("--by-n", help="With --all or --query: the sequences by n instead.")
    ] = False,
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
      cascadefree export --all --by-n --format stripped
    """
    from ....db.catalog import reading
    from ....db.file.location import FILE_NAME, at_home, belongs_to_a_database
    from . import export_files as formats

    if bool(names) + (query is not None) + everything != 1:
        raise InputError("say what to export: labels, --query or --all, but only one of them")
    if a_number is not None and not re.fullmatch("A[0-9]{6}", a_number):
        raise InputError(f"--a-number: {quoted(a_number)} is not A and six digits")
    if query is not None and starts_like_a_question(query):
        names = [query]
    output = output and at_home(output)
    if output and (output.name.startswith(FILE_NAME) or belongs_to_a_database(output)):
        raise InputError(f"--output {output} would overwrite a catalogue")

    with ExitStack() as stack:
        if names:
            chosen = formats.named_entries(names, out)
            tell_notes_on(*names)
            entries, count, kinds = iter(chosen), len(chosen), set(map(type, chosen))
        elif by_n:
            found = formats.selection_by_n(stack.enter_context(reading(out)), query)
            entries, count, kinds = iter(found), len(found), {EntryByN}
        else:
            catalog = stack.enter_context(reading(out))
            ids = formats.selection_by_length(catalog, query)
            entries, count, kinds = catalog.entries(ids), len(ids), {Entry}
        if terms is not None:
            most = limits.MAX_TERMS if Entry in kinds else limits.MAX_TERMS_BY_N
            limits.require_between("--terms", terms, 1, most)
        entries = (formats.within_limits(entry, terms) for entry in entries)
        if a_number and count > 1:
            raise InputError(f"--a-number names one sequence, but {count:,} were chosen")
        if file_format != Format.BFILE:
            extended = (formats.with_terms(entry, terms) for entry in entries)
            pieces = formats.text_formats(a_number, formats.csv_columns(kinds))[file_format](
                extended
            )
        elif output and (count > 1 or output.is_dir()):
            pieces = None
            formats.write_b_files(entries, terms, output)
        elif count > 1:
            raise InputError(f"{count:,} b-files need a folder: give --output")
        else:
            pieces = formats.b_file_of(next(entries), terms)
        if pieces is not None and output:
            formats.write_whole(output, pieces)
        elif pieces is not None:
            sys.stdout.writelines(pieces)
    if output:
        tell(f"Wrote {counted(count, 'sequence')} to {output}.")
