"""A text as lines of cells, without comments, brackets and typographic signs."""

import csv
import re
import unicodedata
from typing import NamedTuple

from .cells import MISSING

_COMMENT = re.compile(rf"\s#(\s.*|$)|^\s*(?!{MISSING})#.*", re.I)
_LEAD_IN = re.compile(r"^[^\W\d][^:=]{0,40}[:=]+\s*(?=[\[{(]?\s*-?[0-9]+\s*[,; ]\s*-?[0-9]+[,; ])")


class Line(NamedTuple):
    number: int
    text: str


class Cells(NamedTuple):
    number: int
    cells: list[str]
    continues: bool

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def _tidy(line: str, *, is_alone: bool) -> str:
    # These spaces group digits; NFKC would turn them into the spaces that separate terms.
    line = re.sub(r"(?<=[0-9])[\u00a0\u2009\u202f](?=[0-9]{3}(?![0-9]))", "'", line)
    # NFKC would also read 10² as 102.
    line = re.sub(r"[²³¹\u2070-\u209f]+", r"^\g<0>", line)
    line = re.sub(r"[\u2010-\u2015\u2212]", "-", unicodedata.normalize("NFKC", line))
    line = _COMMENT.sub("", line.replace("\u200b", ""))
    # On a line that the list does not go on from, `for n = 0, 1, 2` is a title.
    if is_alone or line.rstrip().endswith(","):
        line = _LEAD_IN.sub("", line)
    if not re.search(r"[a-df-z]", line, re.I):
        line = re.sub(r"(?<=[0-9])\s*\+\s*(?=[0-9.])", ",", re.sub(r"[()\[\]{}]", " ", line))
    return line.strip(" ")


def data_lines(text: str) -> list[Line]:
    is_alone = "\n" not in text.strip()
    numbered = enumerate(text.split("\n"), 1)
    tidied = (Line(number, _tidy(line, is_alone=is_alone)) for number, line in numbered)
    lines = [line for line in tidied if line.text.strip(",;| \t")]
    if lines:
        number, last = lines[-1]
        bare = last.rstrip(".,; \t")
        if "." in last[len(bare) :]:
            lines[-1:] = [Line(number, bare)] * bool(bare)
    return lines


def split_line(line: Line, delimiter: str) -> Cells:
    if delimiter == " " or delimiter not in line.text:
        cells = line.text.split() if delimiter == " " else [line.text]
    else:
        cells = next(csv.reader([line.text], delimiter=delimiter, skipinitialspace=True))
    cells = [cell.strip() for cell in cells]
    while len(cells) > 1 and not cells[-1]:
        cells.pop()
    return Cells(line.number, cells, line.text.rstrip().endswith((",", ";")))


def delimiter_of(lines: list[Line]) -> str:
    sample = [re.sub(r'"[^"]*"', "0", line.text.strip()) for line in lines[-3:]]
    numeric = [text for text in sample if not re.search(r"[^\W\d]{2}", text)] or sample[-1:]
    if len(numeric) > 1 and all(len(t.split()) == 2 and not re.search("[,;|]", t) for t in numeric):
        return " "
    return next((mark for mark in "\t;|," if any(mark in text for text in numeric)), " ")
