"""Bytes to text, in the one place that knows about encodings and line ends."""

import codecs
import re
from pathlib import Path
from typing import BinaryIO

from ...db.file.location import at_home, belongs_to_a_database
from ...db.model.errors import InputError, quoted

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_HTML = re.compile(
    r"\s*(<\?xml.*?>\s*)?(<!--.*?-->\s*)?<(!doctype|html|head|body|pre|meta)", re.I | re.S
)


def encoding_of(start: bytes) -> str:
    """The encoding that a byte-order mark declares, or that the place of zero bytes shows."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0:200:2].count(0), start[1:200:2].count(0)
    if max(even, odd) * 3 > len(start[:200]) and min(even, odd) == 0:
        return "utf-16-be" if even else "utf-16-le"
    return "utf-8-sig"


def refuse_other_kinds(start: str, source: str) -> None:
    if _HTML.match(start):
        raise InputError(f"{source} is an HTML page, not data; download the file itself")
    if start.startswith("PK\x03\x04"):
        raise InputError(f"{source} is a spreadsheet or an archive; save it as CSV or plain text")
    if "\0" in start:
        raise InputError(f"{source} is not a text file")


def read_stream(stream: BinaryIO, source: str, limit: int, *, words_matter: bool) -> str:
    """Decode a stream, with LF line ends. If only its numbers matter, any code page will do."""
    data = stream.read(limit + 1)
    if len(data) > limit:
        raise InputError(f"{source} is larger than the limit of {limit // 2**20} MiB")
    if data.startswith(b"\x1f\x8b"):
        raise InputError(f"{source} is compressed; unpack it first")
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if words_matter or encoding != "utf-8-sig":
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(f"{source}, line {line}: not valid text; save it as UTF-8") from None
        text = data.decode("cp1252", errors="replace")
    refuse_other_kinds(text[:4096], source)
    # Ctrl-Z closes files from DOS tools; marks inside a file come from joining two.
    return re.sub(r"\r*\n|\r", "\n", text).replace("\ufeff", "").rstrip("\x1a")


def open_file(path: Path) -> BinaryIO:
    path = at_home(path)
    if belongs_to_a_database(path):
        raise InputError(
            f"{path} is a database or part of one, not text; a catalogue goes in --out"
        )
    try:
        return path.open("rb")
    except ValueError:
        raise InputError(f"{quoted(path)} is not the name of a file") from None
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def read_file(path: Path, limit: int, *, words_matter: bool) -> str:
    with open_file(path) as stream:
        return read_stream(stream, str(path), limit, words_matter=words_matter)


def names_a_file(argument: str) -> bool:
    """Whether a command's argument is meant as a path, be the file there or not."""
    try:
        if argument and at_home(argument).exists():
            return True
    except (OSError, ValueError):
        return False
    # A formula has slashes and LaTeX has backslashes, but those come with marks that paths lack.
    if re.search(r"[$^*={}\[\]\n]|[/\\]\(|\\[lc]?dots", argument):
        return False
    return bool(re.search(r"^\S*[a-z.][/\\]|^~?/|\.[a-z]{2,5}$", argument, re.I))
