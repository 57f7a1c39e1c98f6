"""The formats that say what they are: the OEIS's and our own exports."""

import csv
import io
import json
import re
from collections.abc import Iterator
from typing import Any

from ....db.model.errors import InputError, quoted
from ..bulk import ENTRY_ID, parse_stripped
from .cells import integer
from .given import GivenTerms, Reading
from .text import Text


def _listed(text: str, where: str) -> list[int]:
    return [integer(cell, where) for cell in text.strip("[], \t").split(",")]


def _left_over(text: str, where: str) -> InputError:
    return InputError(
        f"{where}: {quoted(text.strip())} is no part of the format; mend or remove it"
    )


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
    elif isinstance(document, list):
        for item in document:
            yield from _json_entries(item, source)
    elif document is not None:
        raise _left_over(str(document), source)


_JSON = re.compile(r'\s*(\[\s*)?\{.{0,10000}?"(results|data|terms)"\s*:|\s*null\s*$', re.S)


def json_documents(text: Text) -> Reading | None:
    """One document, or one to a line. Numbers stay text until they are known to be exact."""
    if not _JSON.match(text.unfenced):
        return None
    source, entries = text.source.name, []
    decoder = json.JSONDecoder(parse_int=str, parse_float=str)
    position, content = 0, re.compile(r"\S")
    while start := content.search(text.unfenced, position):
        try:
            document, position = decoder.raw_decode(text.unfenced, start.start())
        except json.JSONDecodeError as error:
            raise InputError(
                f"{source}, line {error.lineno}: not valid JSON ({error.msg})"
            ) from None
        except RecursionError:
            raise InputError(f"{source}: the JSON is nested too deeply") from None
        entries += _json_entries(document, source)
    return Reading(entries, is_declared=True)


_INTERNAL_LINE = re.compile(rf"^[ \t]*%([A-Za-z])[ \t]+({ENTRY_ID})(?:[ \t]+(.*))?$", re.M)

_TERMS_TAG = re.compile(r"^[-0-9 \t]*%[S-X]\b")


def oeis_internal(text: Text) -> Reading | None:
    if not _INTERNAL_LINE.search(text.unfenced):
        return None
    source, entries = text.source.name, []
    tagged: dict[str, dict[str, tuple[str, str]]] = {}
    for number, line in enumerate(text.unfenced.split("\n"), 1):
        match = _INTERNAL_LINE.match(line)
        if not match and _TERMS_TAG.search(line):
            raise _left_over(line, text.source.line(number))
        if match and match[1] in "STUVWXO":
            tag, name, content = match.groups("")
            where, lines = text.source.line(number), tagged.setdefault(name, {})
            if lines.setdefault(tag, (content, where))[0] != content:
                raise InputError(f"{where}: {name} has a second, different %{tag} line")
    for name, lines in tagged.items():
        contents = {tag: content for tag, (content, _) in lines.items()}
        # Old entries give absolute values in S, T, U and the signed terms in V, W, X.
        tags = "VWX" if "V" in lines else "STU"
        present = [tag for tag in tags if contents.get(tag, "").strip()]
        if not present or not tags.startswith("".join(present)):
            missing = next(tag for tag in tags if tag not in present)
            raise InputError(f"{source}: {name} has no %{missing} line of terms")
        terms = [term for tag in present for term in _listed(*lines[tag])]
        entries.append(GivenTerms(terms, name, _offset(contents.get("O"))))
    return Reading(entries, is_declared=True)


_CATALOG_HEADING = re.compile(
    r"^(?=.*\b(?:label|sequence_id)\b)(?=.*\bterms\b)[\w\" ]*([,;\t])", re.M | re.I
)
_STRIPPED_LINE = re.compile(rf"^[ \t]*{ENTRY_ID}(?:[ \t]+,|(?:\s?[,;\t]-?[0-9]+){{3}})", re.M)


def oeis_stripped(text: Text) -> Reading | None:
    if not _STRIPPED_LINE.search(text.unfenced):
        return None
    source = text.source.name
    lines = parse_stripped(text.unfenced.split("\n"), source)
    entries = [GivenTerms(_listed(terms, f"{source}, {name}"), name) for name, terms in lines]
    return Reading(entries, is_declared=True)


def catalog_csv(text: Text) -> Reading | None:
    if text.column is not None or not (heading := _CATALOG_HEADING.search(text.unfenced[:10_000])):
        return None
    table = io.StringIO(text.unfenced[heading.start() :])
    rows = csv.reader(table, delimiter=heading[1], skipinitialspace=True)
    names = [name.strip().lower() for name in next(rows)]
    above, entries = text.unfenced.count("\n", 0, heading.start()), []
    for row in rows:
        if "".join(row).strip():
            where = text.source.line(above + rows.line_num)
            if len(row) == 1:
                raise _left_over(row[0], where)
            cells = dict(zip(names, map(str.strip, row), strict=False))
            terms = _listed(cells.get("terms", ""), where)
            entries.append(GivenTerms(terms, cells.get("label") or cells.get("sequence_id")))
    return Reading(entries, is_declared=True)


_A_NUMBER_LINE = re.compile(r"^\s*(A[0-9]{6,7})\b")
_DATA_LINE = re.compile(r"\s*(-?[0-9]+(?:, ?-?[0-9]+)*),?\s*(\(\s*list\b[^0-9]*)?")
_MEANT_AS_DATA = re.compile(r"[-0-9\s]*,[-0-9,\s]*(\(\s*list\b.*)?|[-0-9\s]*\(\s*list\b.*[0-9].*")
_OFFSET_LINE = re.compile(r"\s*(?:OFFSET\s*)?(-?[0-9]{1,18}),[0-9]+\s*")
_END_OF_DATA = re.compile(r"^[ \t]*OFFSET\b|\(\s*list\s*;\s*(graph|table|constant)", re.M)


def oeis_page(text: Text) -> Reading | None:
    """On a page that was copied from the OEIS, the terms stand just before `(list;` or `OFFSET`."""
    if not _END_OF_DATA.search(text.unfenced):
        return None
    name, listed, entries = None, [], []
    given: GivenTerms | None = None
    leads_on = False
    spoilt: InputError | None = None
    for number, line in enumerate(text.unfenced.split("\n"), 1):
        data = _DATA_LINE.fullmatch(line)
        offset = _OFFSET_LINE.fullmatch(line) if given else None
        if given and offset:
            given.first_index, given = int(offset[1]), None
        elif data and ("," in line or leads_on):
            listed += _listed(data[1], text.source.line(number))
        elif not data and _MEANT_AS_DATA.fullmatch(line):
            spoilt = _left_over(line, text.source.line(number))
        if line.strip():
            leads_on = bool(data) and line.rstrip().endswith(",")
        if spoilt and _END_OF_DATA.search(line):
            raise spoilt
        if listed and _END_OF_DATA.search(line):
            # Its offset comes further down, and is filled in then.
            given = GivenTerms(listed, name)
            entries.append(given)
        if line.strip() and (not data or data[2]):
            listed = []
            spoilt = spoilt if _MEANT_AS_DATA.fullmatch(line) else None
            if title := _A_NUMBER_LINE.match(line):
                name = title[1]
    return Reading(entries, is_declared=True) if entries else None
