"""A user's terms, in whichever format they come."""

import csv
import io
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ....db.model.errors import InputError
from ...limits import MAX_GIVEN_TERMS, MAX_TERMS_FILE_BYTES
from ..bulk import ENTRY_ID, parse_stripped
from .cells import integer
from .table import Table


@dataclass
class GivenTerms:
    terms: list[int]
    name: str | None = None
    first_index: int | None = None
    # How doubtful input was read; the user must see these.
    notes: list[str] = field(default_factory=list)


def _listed(text: str, where: str) -> list[int]:
    return [integer(cell, where) for cell in text.strip("[], \t").split(",")]


def _offset(text: object) -> int | None:
    match = re.match(r"\s*(-?[0-9]{1,18})\b", str(text))
    return int(match[1]) if match else None


def _json_entries(document: Any, source: str) -> Iterator[GivenTerms]:
    if isinstance(document, dict) and "results" in document:
        yield from _json_entries(document["results"], source)
    elif isinstance(document, dict):
        terms = document.get("data", document.get("terms"))
        if not isinstance(terms, str | list):
            raise InputError(f'{source}: the JSON has neither "data" nor "terms"')
        name = document.get("label") or document.get("sequence_id")
        if "number" in document:
            name = f"A{document['number']!s:0>6}"
        cells = terms.strip(", ").split(",") if isinstance(terms, str) else terms
        numbers = [integer(str(cell), source) for cell in cells]
        yield GivenTerms(numbers, name and str(name), _offset(document.get("offset")))
    elif isinstance(document, list) and document and not isinstance(document[0], dict):
        yield from _json_entries({"terms": document}, source)
    elif isinstance(document, list):
        for item in document:
            yield from _json_entries(item, source)


def _from_json(text: str, source: str) -> Iterator[GivenTerms]:
    """One document, or one to a line. Numbers stay text until they are known to be exact."""
    decoder = json.JSONDecoder(parse_int=str, parse_float=str)
    position, content = 0, re.compile(r"\S")
    while start := content.search(text, position):
        try:
            document, position = decoder.raw_decode(text, start.start())
        except json.JSONDecodeError as error:
            raise InputError(
                f"{source}, line {error.lineno}: not valid JSON ({error.msg})"
            ) from None
        except RecursionError:
            raise InputError(f"{source}: the JSON is nested too deeply") from None
        yield from _json_entries(document, source)


_INTERNAL_LINE = re.compile(rf"^[ \t]*%([A-Za-z])[ \t]+({ENTRY_ID})(?:[ \t]+(.*))?$", re.M)


def _from_internal(text: str, source: str) -> Iterator[GivenTerms]:
    entries: dict[str, dict[str, tuple[str, str]]] = {}
    for number, line in enumerate(text.split("\n"), 1):
        if (match := _INTERNAL_LINE.match(line)) and match[1] in "STUVWXO":
            tag, name, content = match.groups("")
            where, lines = f"{source}, line {number}", entries.setdefault(name, {})
            if lines.setdefault(tag, (content, where))[0] != content:
                raise InputError(f"{where}: {name} has a second, different %{tag} line")
    for name, lines in entries.items():
        # Old entries give absolute values in S, T, U and the signed terms in V, W, X.
        tags = "VWX" if "V" in lines else "STU"
        present = [tag for tag in tags if lines.get(tag, ("",))[0].strip()]
        if not present or not tags.startswith("".join(present)):
            missing = next(tag for tag in tags if tag not in present)
            raise InputError(f"{source}: {name} has no %{missing} line of terms")
        terms = [term for tag in present for term in _listed(*lines[tag])]
        yield GivenTerms(terms, name, _offset(lines.get("O", ("",))[0]))


_CATALOG_HEADING = re.compile(
    r"^(?=.*\b(?:label|sequence_id)\b)(?=.*\bterms\b)[\w\" ]*([,;\t])", re.M | re.I
)
_STRIPPED_LINE = re.compile(rf"^[ \t]*{ENTRY_ID}(?:[ \t]+,|(?:\s?[,;\t]-?[0-9]+){{3}})", re.M)


def _from_catalog_csv(text: str, heading: re.Match[str], source: str) -> Iterator[GivenTerms]:
    rows = csv.reader(
        io.StringIO(text[heading.start() :]), delimiter=heading[1], skipinitialspace=True
    )
    names = [name.strip().lower() for name in next(rows)]
    above = text.count("\n", 0, heading.start())
    for row in rows:
        if "".join(row).strip():
            cells = dict(zip(names, map(str.strip, row), strict=False))
            terms = _listed(cells.get("terms", ""), f"{source}, line {above + rows.line_num}")
            yield GivenTerms(terms, cells.get("label") or cells.get("sequence_id"))


def _entries(text: str, source: str, column: str | None) -> Iterator[GivenTerms]:
    if re.match(r'\s*(\{\s*"|\[\s*[{"\]]|null\s*$)', text):
        yield from _from_json(text, source)
    elif _INTERNAL_LINE.search(text):
        yield from _from_internal(text, source)
    elif _STRIPPED_LINE.search(text):
        for name, terms in parse_stripped(text.split("\n"), source):
            yield GivenTerms(_listed(terms, f"{source}, {name}"), name)
    elif column is None and (heading := _CATALOG_HEADING.search(text[:10_000])):
        yield from _from_catalog_csv(text, heading, source)
    else:
        if max(text.count(mark) for mark in ",;\n") > 20 * MAX_GIVEN_TERMS:
            raise _too_many(source)
        table = Table(text, source)
        terms = table.terms(column)
        yield GivenTerms(terms, None, table.first_index, table.notes)


def _too_many(source: str) -> InputError:
    return InputError(f"{source} has more than the limit of {MAX_GIVEN_TERMS:,} terms")


def _looks_rounded(terms: list[int]) -> bool:
    """Spreadsheets keep 15 digits and fill the rest with zeros."""
    long = [str(abs(term)) for term in terms if 10**16 <= abs(term) < 10**300]
    significant = [len(digits.rstrip("0")) for digits in long]
    return len(long) > 1 and max(significant) == 15 and min(significant) >= 13


def read_terms(text: str, source: str, column: str | None = None) -> list[GivenTerms]:
    """Every sequence in a text: most formats hold one, OEIS answers and exports several."""
    csv.field_size_limit(MAX_TERMS_FILE_BYTES)
    try:
        # Pasted text may still have its Markdown fence.
        entries = list(_entries(re.sub("(?m)^```.*", "", text), source, column))
    except csv.Error as error:
        raise InputError(f"{source} is not valid CSV: {error}") from None
    if not entries or not all(entry.terms for entry in entries):
        raise InputError(f"{source} holds no terms")
    for entry in entries:
        if len(entry.terms) > MAX_GIVEN_TERMS:
            raise _too_many(source)
        if _looks_rounded(entry.terms):
            entry.notes.append(
                "every long term ends in zeros after 15 digits: did a spreadsheet round them?"
            )
    return entries
