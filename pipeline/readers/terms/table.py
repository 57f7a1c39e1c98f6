"""Terms from a plain list, a column, a b-file or a CSV table, as people save them."""

import re
from itertools import pairwise

from ....db.model.errors import InputError, quoted
from .cells import GROUPED, grouping_error, integer, looks_numeric
from .lines import Cells, Line, data_lines, delimiter_of, split_line

_TERM_HEADING = re.compile(r"a\s*[(\[_]?\s*[nl]\s*[)\]]?|a|terms?|values?|counts?|sequence", re.I)
_INDEX_HEADING = re.compile(r"[nl]|index|length", re.I)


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
        lines = data_lines(text)
        self.delimiter = delimiter_of(lines) if lines else " "
        rows = [split_line(line, self.delimiter) for line in lines]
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
