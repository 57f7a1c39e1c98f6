"""Writing entries in the OEIS's formats, as CSV and as JSON Lines."""

import csv
import io
import json
import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

from ....db.catalog import Catalog, reading_if_any
from ....db.formats.b_file import b_file
from ....db.formats.by_n_text import b_file_by_n, internal_format_by_n, title_by_n
from ....db.formats.json_form import entry_by_n_json, system_json
from ....db.formats.oeis_text import internal_format, names_line, stripped_line
from ....db.model.entries import Entry
from ....db.model.entries_by_n import EntryByN
from ....db.model.errors import InputError, RunError
from ....db.model.integers import join
from ....db.model.records import DEFAULT_TERMS
from ....db.model.recurrence import all_terms
from ...analysis.by_n import with_terms_by_n
from ...analysis.systems import analyse_one
from ...families.base import System
from ...limits import require_printable_terms
from ...readers.names_by_n import find_by_n
from ...readers.system_names import find_system
from ...search import answer, selection
from ..stored import Stored

_CSV_COLUMNS = [
    "label",
    "family",
    "k",
    "n",
    "forbidden",
    "gen",
    "prop",
    "kill",
    "sequence_id",
    "shadow_class",
    "chain_class",
    "terms",
    "signature",
    "recurrence_order",
    "dimension",
    "gf_numerator",
    "gf_denominator",
    "charpoly",
    "irreducible",
    "chebyshev",
    "growth",
    "description",
    "names",
    "bound",
    "question",
    "accept_states",
]
_CSV_COLUMNS_BY_N = [
    "label",
    "question",
    "description",
    "sequence_id",
    "base",
    "rank",
    "terms",
    "holds_for",
    "sums_id",
    "names",
]


def csv_columns(kinds: set[type]) -> list[str]:
    """Where both kinds are named, the further columns by n come last."""
    columns = _CSV_COLUMNS * (Entry in kinds) + _CSV_COLUMNS_BY_N * (EntryByN in kinds)
    return list(dict.fromkeys(columns))


def with_terms(entry: Stored, count: int | None) -> Stored:
    if count is None:
        return entry
    if isinstance(entry, EntryByN):
        return with_terms_by_n(entry, count)
    terms = join(islice(all_terms(entry.sequence), count))
    return replace(entry, sequence=entry.sequence._replace(terms=terms))


def b_file_of(entry: Stored, count: int | None) -> Iterator[str]:
    if isinstance(entry, Entry):
        return b_file(all_terms(entry.sequence), count)
    if count is None:
        return b_file_by_n(entry)
    return b_file_by_n(with_terms_by_n(entry, count), as_listed=True)


def _cell(value: object) -> str:
    """Text that no spreadsheet rounds or runs: lists get brackets, formulas an apostrophe."""
    if isinstance(value, list):
        return f"[{', '.join(value)}]"
    text = "" if value is None else str(int(value) if isinstance(value, bool) else value)
    return "'" + text if text.lstrip().startswith(tuple("=+-@＝＋－＠")) else text


def _csv_line(cells: Iterable[str]) -> str:
    line = io.StringIO()
    # Quoting all keeps a semicolon from opening a new cell where that is the separator.
    csv.writer(line, quoting=csv.QUOTE_ALL, lineterminator="\n").writerow(cells)
    return line.getvalue()


def _records(entries: Iterable[Stored]) -> Iterator[dict[str, Any]]:
    for entry in entries:
        for label in entry.labels:
            yield (
                system_json(entry, label)
                if isinstance(entry, Entry)
                else entry_by_n_json(entry, label)
            )


def _csv(entries: Iterable[Stored], columns: list[str]) -> Iterator[str]:
    yield ",".join(columns) + "\n"
    for record in _records(entries):
        record["names"] = " / ".join(record["names"])
        yield _csv_line(_cell(record.get(column)) for column in columns)


def text_formats(
    a_number: str | None, columns: list[str]
) -> dict[str, Callable[[Iterable[Stored]], Iterable[str]]]:
    """The formats that hold any number of entries in one file."""

    def internal(entry: Stored) -> str:
        if isinstance(entry, Entry):
            return internal_format(entry, a_number or entry.sequence_id) + "\n"
        return internal_format_by_n(entry, a_number or entry.sequence_id) + "\n"

    def stripped(entry: Stored) -> str:
        terms = entry.sequence.terms if isinstance(entry, Entry) else entry.listed
        return stripped_line(terms, a_number or entry.sequence_id)

    def names(entry: Stored) -> str:
        name = entry.name if isinstance(entry, Entry) else title_by_n(entry)
        question = entry.systems[0].operation.question if isinstance(entry, Entry) else None
        return names_line(name, a_number or entry.sequence_id, question)

    return {
        "internal": lambda entries: map(internal, entries),
        "stripped": lambda entries: map(stripped, entries),
        "names": lambda entries: map(names, entries),
        "csv": lambda entries: _csv(entries, columns),
        "jsonl": lambda entries: (json.dumps(record) + "\n" for record in _records(entries)),
    }


def write_whole(path: Path, pieces: Iterable[str]) -> None:
    """Stream to a hidden neighbour and rename it, so that no half file is ever left."""
    is_device = path.exists() and not path.is_file()
    target = path if is_device else path.resolve()
    draft = target if is_device else target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        file = draft.open("w", encoding="utf-8", newline="")
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
    try:
        with file:
            file.writelines(pieces)
        if not is_device:
            draft.replace(target)
    except OSError as error:
        raise RunError(f"cannot write {path}: {error.strerror}") from None
    finally:
        if not is_device:
            draft.unlink(missing_ok=True)


def _entry_of(system: System, name: str, catalog: Catalog | None) -> Entry:
    entry = analyse_one(system, catalog.term_count if catalog else DEFAULT_TERMS)
    if stored := catalog and catalog.entry_of(entry.sequence_id):
        whole = name.strip().lower() == stored.sequence_id
        return stored if whole else replace(stored, systems=entry.systems)
    return entry


def named_entries(names: list[str], out: Path) -> list[Stored]:
    """One entry for each sequence, with just the systems or questions that were asked for."""
    by_length: dict[str, Entry] = {}
    by_n: dict[str, EntryByN] = {}
    in_order: dict[str, Stored] = {}
    named = [find_by_n(name, out) or find_system(name, out) for name in names]
    with reading_if_any(out) as catalog:
        for name, found in zip(names, named, strict=True):
            if isinstance(found, EntryByN):
                stored = catalog and catalog.entry_by_n(found.sequence_id)
                known = by_n.setdefault(found.sequence_id, replace(stored or found, questions=[]))
                known.questions += [q for q in found.questions if q.label not in known.labels]
            else:
                entry = _entry_of(found, name, catalog)
                known = by_length.setdefault(entry.sequence_id, replace(entry, systems=[]))
                known.systems += [s for s in entry.systems if s.label not in known.labels]
            in_order[known.sequence_id] = known
    return list(in_order.values())


def selection_by_length(catalog: Catalog, query: str | None) -> list[str]:
    try:
        return selection(catalog, query, "export")
    except InputError:
        if query is not None and answer(catalog, query).by_n:
            raise InputError("only sequences by n match; --by-n exports them") from None
        raise


def selection_by_n(catalog: Catalog, query: str | None) -> list[EntryByN]:
    """Those that match, or all if there is no query. Never empty."""
    if query is None:
        entries = catalog.entries_by_n()
    else:
        entries = [hit.entry for hit in answer(catalog, query).by_n]
    if not entries:
        raise InputError(f"no sequence by n to export. {catalog.coverage()}")
    return entries


def write_b_files(entries: Iterable[Stored], terms: int | None, folder: Path) -> None:
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file, but several b-files need a folder")
    folder.mkdir(parents=True, exist_ok=True)
    for entry in entries:
        write_whole(folder / f"b-{entry.sequence_id}.txt", b_file_of(entry, terms))


def within_limits(entry: Stored, count: int | None) -> Stored:
    if count is not None and isinstance(entry, Entry):
        require_printable_terms(count, entry.systems[0].alphabet)
    return entry
