"""Terms from a plain list, a column, a b-file or a CSV table, as people save them."""

import csv
import re
import unicodedata
from itertools import pairwise
from typing import NamedTuple

from ...db.errors import InputError, quoted
from .cells import GROUPED, MISSING, grouping_error, integer, looks_numeric

_TERM_HEADING = re.compile(r"a\s*[(\[_]?\s*[nl]\s*[)\]]?|a|terms?|values?|counts?|sequence", re.I)
_COMMENT = re.compile(rf"\s#(\s.*|$)|^\s*(?!{MISSING})#.*", re.I)
_INDEX_HEADING = re.compile(r"[nl]|index|length", re.I)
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


def _lines(text: str) -> list[Line]:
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


def _split(line: Line, delimiter: str) -> Cells:
    if delimiter == " " or delimiter not in line.text:
        cells = line.text.split() if delimiter == " " else [line.text]
    else:
        cells = next(csv.reader([line.text], delimiter=delimiter, skipinitialspace=True))
    cells = [cell.strip() for cell in cells]
    while len(cells) > 1 and not cells[-1]:
        cells.pop()
    return Cells(line.number, cells, line.text.rstrip().endswith((",", ";")))


def _delimiter(lines: list[Line]) -> str:
    sample = [re.sub(r'"[^"]*"', "0", line.text.strip()) for line in lines[-3:]]
    numeric = [text for text in sample if not re.search(r"[^\W\d]{2}", text)] or sample[-1:]
    if len(numeric) > 1 and all(len(t.split()) == 2 and not re.search("[,;|]", t) for t in numeric):
        return " "
    return next((mark for mark in "\t;|," if any(mark in text for text in numeric)), " ")


def _counts_up(cells: list[str]) -> bool:
    """Whether most steps are +1, as in an index column that may have a gap."""
    if not all(re.fullmatch(r"-?[0-9]{1,18}(\.0+)?", cell) for cell in cells):
        return False
    steps = [b - a for a, b in pairwise(int(cell.partition(".")[0]) for cell in cells)]
    return 2 * steps.count(1) > len(steps)


class Table:
    """The rows of a text, without the title and headings above them."""

    def __init__(self, text: str, source: str) -> None:
        self.source = source
        self.notes: list[str] = []
        self.first_index: int | None = None
        lines = _lines(text)
        self.delimiter = _delimiter(lines) if lines else " "
        rows = [_split(line, self.delimiter) for line in lines]
        last = next((row for row in reversed(rows) if any(map(looks_numeric, row.cells))), None)
        if last is None:
            found = f"; {quoted(lines[-1].text)} is not a list of whole numbers" if lines else ""
            raise InputError(f"{source} holds no terms{found}")
        self.numeric = [i for i, cell in enumerate(last.cells) if looks_numeric(cell)]
        words_in_rows = self.delimiter != " " or len(self.numeric) < len(last.cells)
        start = next(i for i, row in enumerate(rows) if self._is_data(row, words_in_rows))
        if start > 1 and self._is_spoilt_data(rows[start - 2], rows[start - 1], lines[start - 1]):
            start -= 1
        self.lines, self.rows = lines[start:], rows[start:]
        self.headings = rows[start - 1].cells if start else []
        if start:
            number, heading = lines[start - 1]
            self.notes.append(f"{self._where(number)}: took {quoted(heading)} for the heading")

    def _is_spoilt_data(self, above: Cells, row: Cells, line: Line) -> bool:
        """Under real headings, a row that is empty or partly numbers is no second heading."""
        one_column = self.delimiter == " " and self.numeric == [0] and len(above.cells) == 1
        cells = [line.text.strip('"')] if one_column else [row.at(i) for i in self.numeric]
        headed = all(re.fullmatch(r"\D+", above.at(i)) for i in self.numeric)
        return headed and bool(
            line.text == '""' or any(re.search(r"(^|\s)[0-9]+$", c) for c in cells)
        )

    def _is_data(self, row: Cells, words_in_rows: bool) -> bool:
        cells = [row.at(i) for i in self.numeric] if words_in_rows else row.cells
        return any(cells) and all(looks_numeric(cell) for cell in cells if cell)

    def _where(self, number: int) -> str:
        return f"{self.source}, line {number}"

    def terms(self, column: str | None) -> list[int]:
        if column is not None:
            return self._column(self._find(column))
        self._refuse_thousands()
        rows = self.rows
        if len(rows) == 1:
            return self._in_reading_order(rows)
        if (
            len(rows) == 2
            and len(self.numeric) > 3
            and _counts_up([rows[0].at(i) for i in self.numeric])
        ):
            self.notes.append(f"{self.source}: took line {rows[0].number} for the indices")
            return self._in_reading_order(rows[1:])
        width = max(len(row.cells) for row in rows)
        if (headed := self._headed_column(width)) is not None:
            return self._column(headed)
        indexed = width > 1 and self._is_index(self.numeric[0])
        wrapped = all(row.continues for row in rows[:-1]) and not indexed
        if width == 1:
            self._note_blank_lines()
        if width == 1 or wrapped:
            return self._in_reading_order(rows)
        if indexed and len(self.numeric) == 1 and not all(map(self._only_one_number, rows)):
            return self._column(self.numeric[0] + 1)
        if len(self.numeric) == 1 and all(map(self._only_one_number, rows)):
            return self._column(self.numeric[0])
        if len(self.numeric) == 2 and (indexed or width == 2):
            self._require_consecutive(self.numeric[0])
            return self._column(self.numeric[1])
        if indexed or len(self.headings) == width:
            raise InputError(
                f"{self.source} has several columns of numbers; pick one with --column"
            )
        self.notes.append(f"{self.source}: read the lines one after another, as one list")
        return self._in_reading_order(rows)

    def _headed_column(self, width: int) -> int | None:
        """The one column headed a(n) or the like, unless that word belongs to a title."""
        headed = [i for i, name in enumerate(self.headings) if _TERM_HEADING.fullmatch(name)]
        fits = len(self.headings) == width if self.delimiter == " " else len(self.headings) >= width
        if len(headed) != 1 or len(self.headings) < 2 or not fits:
            return None
        is_the_index = self._is_index(headed[0]) and not all(map(self._is_index, self.numeric))
        return None if is_the_index else headed[0]

    @staticmethod
    def _only_one_number(row: Cells) -> bool:
        return sum(map(looks_numeric, row.cells)) <= 1

    def _is_index(self, column: int) -> bool:
        return _counts_up([row.at(column) for row in self.rows])

    def _note_blank_lines(self) -> None:
        gaps = [a.number + 1 for a, b in pairwise(self.rows) if b.number > a.number + 1]
        if gaps:
            self.notes.append(
                f"{self._where(gaps[0])}: no term here; read on as if none is missing"
            )

    def _refuse_thousands(self) -> None:
        """In `16 255 4,015`, or in such a column, the comma is not what separates terms."""
        if len(self.lines) == 1:
            pieces = [Line(self.lines[0].number, p) for p in self.lines[0].text.split()]
            if len(pieces) == 1 and re.fullmatch(GROUPED, pieces[0].text) and "," in pieces[0].text:
                self.notes.append(
                    f"read {quoted(pieces[0].text)} as separate terms, not one number"
                )
                return
        elif self.delimiter == "," and any(" " in row.at(0) for row in self.rows):
            pieces = [Line(line.number, p) for line in self.lines for p in line.text.split()]
        else:
            pieces = self.lines
        texts = [piece.text.removesuffix(",") for piece in pieces]
        plain = [bool(re.fullmatch("-?[0-9]+", text)) for text in texts]
        grouped = [bool(re.fullmatch(GROUPED, text)) for text in texts]
        if any(plain) and any(grouped) and all(map(max, plain, grouped)):
            piece = pieces[grouped.index(True)]
            raise grouping_error(piece.text, self._where(piece.number))

    def _find(self, column: str) -> int:
        names = [name.lower() for name in self.headings]
        if column.lower() in names:
            return names.index(column.lower())
        width = max(len(row.cells) for row in self.rows)
        if re.fullmatch("[0-9]{1,6}", column) and 1 <= int(column) <= width:
            return int(column) - 1
        known = f", named {quoted(', '.join(self.headings), 80)}" if self.headings else ""
        raise InputError(f"{self.source} has no column {quoted(column)}; it has {width}{known}")

    def _column(self, column: int) -> list[int]:
        others = [i for i in self.numeric if i != column]
        named = [
            i
            for i, name in enumerate(self.headings)
            if i in others and _INDEX_HEADING.fullmatch(name)
        ]
        if named or (others and len(self.rows) > 2 and self._is_index(others[0])):
            self._require_consecutive((named or others)[0])
        width = max(len(self.headings), column + 1, self.numeric[-1] + 1)
        for row in self.rows:
            if len(row.cells) > width and looks_numeric(row.cells[width]):
                raise InputError(f"{self._where(row.number)}: more numbers than on the other lines")
        return [integer(row.at(column), self._where(row.number)) for row in self.rows]

    def _require_consecutive(self, column: int) -> None:
        indices = [(integer(r.at(column), self._where(r.number)), r.number) for r in self.rows]
        for (before, _), (index, number) in pairwise(indices):
            if index != before + 1:
                raise InputError(
                    f"{self._where(number)}: the index goes from {before} to {index}, but must "
                    "rise by 1 (if the first column is no index, give --column)"
                )
        self.first_index = indices[0][0]

    def _in_reading_order(self, rows: list[Cells]) -> list[int]:
        terms = []
        for row in rows:
            cells = row.cells
            if row is rows[0] and len(cells) > 1 and re.fullmatch(r"([^\W\d].*)?", cells[0]):
                self.notes += [f"took {quoted(cells[0])} for a heading"] * bool(cells[0])
                cells = cells[1:]
            for cell in cells:
                parts = [cell] if re.fullmatch(GROUPED, cell) else cell.split() or [""]
                terms += [integer(part, self._where(row.number)) for part in parts]
        return terms
