"""Lines of cells, as in a b-file, a column, CSV or a Markdown table."""

import csv
import re
from itertools import pairwise
from statistics import mode

from ....db.model.errors import InputError, quoted
from .cells import integer, looks_numeric
from .flat import flat_terms, refuse_thousands
from .given import GivenTerms, Line, Reading, Source
from .table import Row, Table, counts_up, looks_like_index, steps
from .tokens import stretches
from .values import values_of

_ROUGH_NUMBER = re.compile(r"(about|approx\.?|around|roughly|circa|ca\.|[~≈<>]) ?-?[0-9]+", re.I)
_PROSE = re.compile(r"[^\W\d]{2}(:| [^\W\d]{2}|\s[0-9.]+ ?[^\W\d])")
_TOTAL = re.compile(r"[^\W\d]{2,}[\s=,;|]+-?[0-9]+")
_COUNT_UNDER_COLUMN = re.compile(r"-?[0-9]+\n-?[0-9]+\s+[^\W\d]{2,}[^0-9]*")
_ARITHMETIC = re.compile(r"\W{0,3}[0-9][\W0-9]*")
_VALUE = re.compile(r"\W{0,3}([^\W\d]+[(\[{^])?[0-9][^=:]*")
_TWO_CELLS = re.compile(r"-?[0-9]+([,;|\t]| +[-0-9|])")


def _unadorned(lines: list[Line]) -> list[Line]:
    """Without brackets around bare numbers, a table's outer bars, and dots at the very end."""
    bare = []
    for number, text in lines:
        # Brackets further inside would set some numbers apart from the others.
        inside = text.lstrip("([{ \t\n").rstrip(")]} \t\n,;.")
        if not re.search(r"[a-df-z()\[\]{}]", inside, re.I):
            text = re.sub(r"[()\[\]{}]", " ", text).strip(" ")
        text = re.sub(r"[,| ]\.{3}[| ]*$", "", text) if "|" in text else text
        bare.append(Line(number, text.removeprefix("|").strip(" ")))
    while bare and not bare[-1].text.strip(".,;| \t"):
        bare.pop()
    if bare:
        number, text = bare[-1]
        content = text.rstrip(".,; \t")
        if "." in text.removeprefix(content):
            bare[-1] = Line(number, content)
    return [line for line in bare if line.text.strip(",;| \t")]


def _is_prose(text: str) -> bool:
    is_total = _TOTAL.fullmatch(text) and not _ROUGH_NUMBER.fullmatch(text)
    return bool(is_total or _PROSE.search(text)) and not _TWO_CELLS.match(text)


def _set_aside(line: Line, role: str, source: Source) -> set[int]:
    """The line's number if the note shows all of it; if not, it is left to the accounting."""
    source.note(line.number, f"took {quoted(line.text)} for {role}")
    is_shown = quoted(line.text) == repr(line.text) and re.search(r"[^\W\d]", line.text)
    return {line.number} if is_shown else set()


def _footer_start(lines: list[Line]) -> int:
    """Where the closing lines of prose begin, if they stand under a line of bare numbers."""
    end = len(lines)
    while end and _is_prose(lines[end - 1].text):
        end -= 1
    if end == len(lines) and _COUNT_UNDER_COLUMN.fullmatch("\n".join(x.text for x in lines[-2:])):
        end -= 1
    has_numbers_above = end > 1 and not re.search(r"[^\W\d]{2}", lines[end - 1].text)
    return end if has_numbers_above else len(lines)


def _delimiter_of(lines: list[Line]) -> str:
    with_digits = [line for line in lines if re.search("[0-9]", line.text)] or lines
    sample = [re.sub(r'"[^"]*"', "0", line.text.strip()) for line in with_digits[-3:]]
    numeric = [text for text in sample if not re.search(r"[^\W\d]{2}", text)] or sample[-1:]
    are_pairs = all(len(text.split()) == 2 and not re.search("[,;|]", text) for text in numeric)
    if len(numeric) > 1 and are_pairs:
        return " "
    return next((mark for mark in "\t;|," if any(mark in text for text in numeric)), " ")


def _spaced_cells(line: Line, source: Source) -> list[str]:
    """The spaces inside a value, such as `1 / 2`, part no cells."""
    if re.fullmatch(r"[-0-9\s]*", line.text):
        return line.text.split()
    compounds = [token for token in values_of(line, source) if token.is_compound]
    inside = {place for token in compounds for place in range(token.start + 1, token.end)}
    cells = stretches(re.finditer(r"\S+", line.text), lambda _, piece: piece.start() in inside)
    return [" ".join(piece[0] for piece in cell) for cell in cells]


def _row(line: Line, delimiter: str, source: Source) -> Row:
    if delimiter == " ":
        cells = _spaced_cells(line, source)
    elif delimiter not in line.text:
        cells = [line.text]
    else:
        text = line.text.replace("\n", " ")
        cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    cells = [cell.strip() for cell in cells]
    while len(cells) > 1 and not cells[-1]:
        cells.pop()
    return Row(line.number, cells)


def _refuse_rows_of_no_plain_number(rows: list[Row], source: Source) -> None:
    """If most rows hold values such as 1/2, those are at fault, and not a title or a footer."""
    spoilt = [row for row in rows if not row.numeric() and _VALUE.fullmatch(row.cells[0])]
    if 2 * len(spoilt) > len(rows):
        integer(spoilt[0].cells[0], source.line(spoilt[0].number))


def _numbers_the_columns(first: Row, below: list[Row]) -> bool:
    """A data frame heads columns that have no names 0, 1, …, and puts nothing over its index."""
    headings = first.cells if first.at(0) else first.cells[1:]
    is_numbered = headings == [str(column) for column in range(len(headings))]
    indices = [row.at(0) for row in below]
    # Above an index that starts at 1, a 0 may as well be an index that has lost its term.
    has_index = counts_up(indices) and steps([first.at(0), indices[0]]) != [1]
    return is_numbered and has_index and {len(row.cells) for row in below} == {len(headings) + 1}


class _Delimited:
    """The rows of a text, without the title and headings above them and the footer below."""

    def __init__(self, lines: list[Line], source: Source) -> None:
        self.source = source
        # The numbers of the lines that are read to the last character.
        self.used: set[int] = set()
        if (footer := _footer_start(lines)) < len(lines):
            self.used |= _set_aside(lines[footer], "a footer", source)
            lines = lines[:footer]
        self.delimiter = _delimiter_of(lines)
        rows = [_row(line, self.delimiter, source) for line in lines]
        _refuse_rows_of_no_plain_number(rows, source)
        last = next((row for row in reversed(rows) if row.numeric()), None)
        if last is None:
            found = f"{quoted(lines[-1].text)} is not a list of whole numbers"
            raise InputError(f"{source.name} holds no terms; {found}")
        self.numeric = last.numeric()
        words_in_rows = self.delimiter != " " or len(self.numeric) < len(last.cells)
        start = next(i for i, row in enumerate(rows) if self._is_data(row, words_in_rows))
        if start and self._is_spoilt_data(rows[:start], lines[start - 1], rows[start]):
            start -= 1
        if _numbers_the_columns(rows[0], rows[1:]):
            start = 1
            self.used.add(rows[0].number)
        end = self._end_of_data(lines, rows.index(last) + 1)
        self.lines, self.rows = lines[start:end], rows[start:end]
        self.headings = rows[start - 1].cells if start else []
        self.used.update(line.number for line in self.lines)
        if start:
            self.used |= _set_aside(lines[start - 1], "the heading", source)

    def _end_of_data(self, lines: list[Line], after_numbers: int) -> int:
        """Under one column, a word may stand for a term; under more, it is a closing remark."""
        end = len(lines)
        if len(self.numeric) > 1:
            while end > after_numbers and not re.search("[0-9]", lines[end - 1].text):
                end -= 1
        return end

    def _is_spoilt_data(self, rows: list[Row], line: Line, below: Row) -> bool:
        """An empty cell or a spoilt value is no heading, nor is a row with numbers under one."""
        if line.text == '""' or _ROUGH_NUMBER.fullmatch(line.text):
            return True
        if self.numeric == [0] and _ARITHMETIC.fullmatch(line.text):
            return True
        index, *others = re.split(r"[,;|\s]+", line.text)
        has_value = re.search("[0-9]", "".join(others))
        if has_value and len(self.numeric) > 1 and steps([index, below.at(0)]) == [1]:
            return True
        if len(rows) < 2:
            return False
        above, row = rows[-2:]
        one_column = self.delimiter == " " and self.numeric == [0] and len(above.cells) == 1
        cells = [line.text.strip('"')] if one_column else [row.at(i) for i in self.numeric]
        headed = all(re.fullmatch(r"\D+", above.at(i)) for i in self.numeric)
        return headed and any(re.search(r"(^|\s)[0-9]+$", cell) for cell in cells)

    def _is_data(self, row: Row, words_in_rows: bool) -> bool:
        cells = [row.at(i) for i in self.numeric] if words_in_rows else row.cells
        return any(cells) and all(looks_numeric(cell) for cell in cells if cell)

    def _table(self) -> Table:
        table = Table(self.rows, self.headings, self.source)
        if self.delimiter == " " and len(self.headings) != table.width:
            # A data frame prints no heading over its own index; other words are a title.
            usual_width = mode(len(row.cells) for row in self.rows)
            has_own_index = len(self.headings) == usual_width - 1 and table.is_index(0)
            table.headings = ["", *self.headings] if has_own_index else []
        return table

    def _lies_on_its_side(self, table: Table) -> bool:
        """Whether the first row is an index, with a row of terms under it."""
        is_named = self.numeric[0] > 0
        first_row = [self.rows[0].at(i) for i in self.numeric]
        if len(self.numeric) <= 3 or not looks_like_index(first_row) or self._wraps():
            return False
        return len(self.rows) == 2 or (is_named and not table.is_index(self.numeric[0]))

    def _wraps(self) -> bool:
        """Whether each line ends in a comma that leads on to the next."""
        *above, last = self.lines
        if self.numeric[0] > 0 or not all(line.text.endswith(",") for line in above):
            return False
        # Two rows of a CSV file may both end in an empty cell.
        return " " in self.lines[0].text or len(self.rows) > 2 or not last.text.endswith(",")

    def _as_one_list(self) -> Reading:
        number, text = self.lines[0]
        first = self.rows[0].cells[0]
        is_word = re.fullmatch(r"[^\W\d].*", first) and not looks_numeric(first)
        if is_word and len(self.rows[0].cells) > 1:
            if first not in text:
                raise InputError(f"{self.source.line(number)}: remove the heading {quoted(first)}")
            self.source.note(number, f"took {quoted(first)} for a heading")
            text = text.partition(first)[2].lstrip('"')
        return Reading([GivenTerms(flat_terms([Line(number, text), *self.lines[1:]], self.source))])

    def _one_column(self, table: Table) -> Reading:
        first = self.rows[0]
        if len(self.headings) > 1 and self.lines[0].text.endswith("\t") and table.is_index(0):
            raise InputError(f"{self.source.line(first.number)}: an index, but no term")
        if not self.headings and first.cells == ["0"]:
            doubt = "read 0 as a term, but it may be the heading of a data frame's column"
            self.source.note(first.number, doubt)
        if gaps := [a.number + 1 for a, b in pairwise(self.rows) if b.number > a.number + 1]:
            self.source.note(gaps[0], "no term here; read on as if none is missing")
        return table.read(None)

    def read(self, column: str | None) -> Reading:
        """In turn: on its side, the column asked for, one row, one column, a table, one list."""
        table, rows = self._table(), self.rows
        if len(rows) > 1 and self._lies_on_its_side(table):
            self.source.note(rows[0].number, "took this line for the indices")
            return table.transposed().read(column)
        if column is not None:
            return table.read(column)
        if len(rows) == 1:
            return self._as_one_list()
        refuse_thousands(self.lines, self.source)
        if self.delimiter == "," and any(" " in row.at(0) for row in rows):
            pieces = [Line(line.number, p) for line in self.lines for p in line.text.split()]
            refuse_thousands(pieces, self.source)
        if table.width == 1:
            return self._one_column(table)
        if self._is_table(table):
            return table.read(None)
        if not self._wraps():
            name = self.source.name
            self.source.notes.append(f"{name}: read the lines one after another, as one list")
        return self._as_one_list()

    def _is_table(self, table: Table) -> bool:
        """Whether lines of several cells make columns, rather than one list that was wrapped."""
        first = self.numeric[0]
        if len(self.rows) == 2 and len(self.rows[0].cells) == 1 and len(self.numeric) > 2:
            return False
        if table.headed_column() is not None or table.is_index(first):
            return True
        # A wrapped list may happen to end in a line of two numbers.
        are_full_above = all(len(row.numeric()) > 2 for row in self.rows[:-1])
        if self._wraps() or (are_full_above and len(self.numeric) == 2):
            return False
        has_even_steps = len(self.rows) > 2 and len(set(steps(table.cells(first)))) == 1
        only_one_number = all(len(row.numeric()) <= 1 for row in self.rows)
        is_headed = len(table.headings) == table.width
        return len(self.numeric) == 2 or only_one_number or has_even_steps or is_headed


def read_cells(lines: list[Line], source: Source, column: str | None) -> Reading:
    """The one sequence of these lines."""
    if not (bare := _unadorned(lines)):
        raise InputError(f"{source.name} holds no terms")
    cells = _Delimited(bare, source)
    rest = [line for line in lines if line.number not in cells.used]
    return Reading(cells.read(column).entries, rest)
