"""The OEIS's bulk files `stripped` and `names`, gzipped or not, as streams."""

import gzip
import io
import re
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from ...db.model.errors import InputError, quoted
from ..limits import MAX_BULK_LINE_BYTES
from .text import encoding_of, open_file, refuse_other_kinds

# Our own exports have a sequence id in place of an A-number.
ENTRY_ID = r"(?:A[0-9]{6,7}|c[fn]-[0-9a-z]{12})"
_ENTRY = re.compile(rf"({ENTRY_ID})(?:(?:\s*[,;]|\s)\s*(.*))?")
_TERMS = re.compile(r"(?:-?[0-9]+,)*")
_LIST = re.compile(r"(?:[,;\t]-?[0-9]+){3}")
_MAX_HEADING_LINES = 5


def file_lines(path: Path) -> Iterator[str]:
    with open_file(path) as file:
        stream: Any = file
        try:
            if stream.peek(2).startswith(b"\x1f\x8b"):
                stream = gzip.GzipFile(fileobj=stream)
            start = stream.peek(4096)[:4096]
            encoding = encoding_of(start)
            refuse_other_kinds(start.decode(encoding, "ignore"), str(path))
            # Bytes that do not decode survive as surrogates; only a name that is kept needs them.
            text = io.TextIOWrapper(stream, encoding, errors="surrogateescape")
            for number, line in enumerate(iter(lambda: text.readline(MAX_BULK_LINE_BYTES), ""), 1):
                if len(line) == MAX_BULK_LINE_BYTES:
                    raise InputError(f"{path}, line {number}: longer than the limit of 1 MiB")
                yield line
        except (OSError, EOFError, zlib.error, UnicodeError) as error:
            raise InputError(f"{path} is damaged or incomplete ({error})") from None


def _entries(lines: Iterable[str], source: str) -> Iterator[tuple[int, str, str]]:
    headings, found = 0, False
    for number, line in enumerate(lines, 1):
        line = line.strip().strip("\ufeff\x1a")
        if match := _ENTRY.fullmatch(line):
            found = True
            yield number, match[1], match[2] or ""
        elif line.strip(",; \t") and not line.startswith("#"):
            headings += 1
            if found or _LIST.search(line) or headings > _MAX_HEADING_LINES:
                raise InputError(f"{source}, line {number}: {quoted(line)} has no A-number")
    if not found:
        raise InputError(f"{source} holds no entries such as `A000045 ,0,1,1,2,`")


def parse_stripped(lines: Iterable[str], source: str) -> Iterator[tuple[str, str]]:
    """Each entry's number and its terms, joined by commas."""
    for number, name, listed in _entries(lines, source):
        terms = listed.rstrip(",; \t")
        if terms and not _TERMS.fullmatch(terms + ","):
            terms = re.sub(r"\s*[,;\t]\s*", ",", terms).replace("−", "-")
            if not _TERMS.fullmatch(terms + ","):
                raise InputError(
                    f"{source}, line {number}: {quoted(listed)} is not a list of terms"
                )
        if terms:
            yield name, terms


def parse_names(lines: Iterable[str], source: str) -> Iterator[tuple[str, str]]:
    """Each entry's number and its name."""
    for number, name, text in _entries(lines, source):
        if text.endswith(",") and _TERMS.fullmatch(text):
            raise InputError(f"{source}, line {number}: these are terms, not names")
        if re.search("[\udc80-\udcff]", text):
            raise InputError(f"{source}, line {number}: not valid text; save it as UTF-8")
        yield name, text
