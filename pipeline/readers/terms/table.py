"""Rows and columns: which column holds the terms, and whether its index is sound."""

import re
from itertools import pairwise
from typing import NamedTuple

from ....db.model.errors import InputError, quoted
from .cells import integer, looks_numeric, refuse_grouped, shown
from .given import GivenTerms, Reading, Source, Token

_TERM_HEADING = re.compile(r"a\s*[(\[_]?\s*[nl]\s*[)\]]?|a|terms?|values?|counts?|sequence", re.I)
# A cell that could as well hold the term: `1/2`, `2^8`, or `n=0: 1` before a decimal comma.
_RIVAL = re.compile(r"^-?[0-9]+ ?[/^*]+ ?[0-9]+$|[0-9]\)? ?[:=] -?[0-9]+$")
_TWO_NUMBERS = re.compile(r"-?[0-9]+ +-?[0-9]+")
_INDEX_HEADING = re.compile(r"[nl]|index|length", re.I)


class Row(NamedTuple):
    number: int
    cells: list[str]
    # If the row was picked out of a phrase: the token of each cell, then those of its parameters.
    tokens: tuple[Token, ...] = ()

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def numeric(self) -> list[int]:
        """The columns whose cells are meant as numbers. All cells of a phrase are."""
        return [i for i, cell in enumerate(self.cells) if self.tokens or looks_numeric(cell)]

    def with_digits(self) -> list[int]:
        """The columns that hold a number, be it plain or not. A name such as run3 holds none."""
        return [i for i, cell in enumerate(self.cells) if re.search(r"\b[0-9]", cell)]


def as_index_cells(numbers: list[int]) -> list[str]:
    """A number too large to be an index makes an empty cell."""
    return [str(number) if abs(number) < 10**18 else "" for number in numbers]


def steps(cells: list[str]) -> list[int]:
    """The differences between cells that could be indices; none if any could not."""
    if not all(re.fullmatch(r"-?[0-9]{1,18}(\.0*)?", cell) for cell in cells):
        return []
    return [b - a for a, b in pairwise(int(cell.partition(".")[0]) for cell in cells)]


def counts_up(cells: list[str]) -> bool:
    """Whether most steps are +1, as in an index that may have a gap."""
    differences = steps(cells)
    return 2 * differences.count(1) > len(differences)


def is_shuffled_index(cells: list[str]) -> bool:
    """Whether the cells are four or more consecutive numbers, in any order."""
    if len(steps(cells)) < 3:
        return False
    return set(steps(sorted(cells, key=float))) == {1}


def require_consecutive(indices: list[tuple[int, int]], source: Source, advice: str = "") -> None:
    """Each index comes with the number of its line. `advice` is for one that may be no index."""
    cells = as_index_cells([index for index, _ in indices])
    for (before, _), (index, number) in pairwise(indices):
        if index == before + 1:
            continue
        if len(cells) > 2 and max(steps(cells), default=0) < 0:
            advice = "; the list runs backwards, so reverse it"
        elif is_shuffled_index(cells):
            advice = "; the list is out of order, so sort it by its index"
        elif counts_up(cells):
            advice = ""
        raise InputError(
            f"{source.line(number)}: the index goes from {shown(before)} to {shown(index)}, "
            f"but must rise by 1{advice}"
        )


def looks_like_index(cells: list[str]) -> bool:
    """Whether the cells are meant as an index, be it sound or not."""
    return counts_up(cells) or counts_up(cells[::-1]) or is_shuffled_index(cells)


class Table:
    def __init__(self, rows: list[Row], headings: list[str], source: Source) -> None:
        self.rows, self.headings, self.source = rows, headings, source
        self.width = max(len(row.cells) for row in rows)
        self.numeric = next(filter(None, map(Row.numeric, reversed(rows))), [])

    def cells(self, column: int) -> list[str]:
        return [row.at(column) for row in self.rows]

    def is_index(self, column: int) -> bool:
        return counts_up(self.cells(column))

    def transposed(self) -> "Table":
        """For a table whose indices run along its first row, after any cell that names the row."""
        first = self.numeric[0]
        names = [" ".join(filter(None, row.cells[:first])) for row in self.rows]
        for row, name in zip(self.rows, names, strict=True):
            if re.search(r"\b[0-9]", name):
                self.source.note(row.number, f"took {quoted(name, 80)} for the name of a row")
            elif len(filled := row.with_digits()) == 1:
                self.source.note(row.number, f"{quoted(row.cells[filled[0]])} is alone in its row")
        number = self.rows[0].number
        rows = [Row(number, self.cells(column)) for column in range(first, self.width)]
        return Table(rows, names if any(names) else [], self.source)

    def headed_column(self) -> int | None:
        """The one column headed a(n) or the like, unless that word belongs to a title."""
        headed = [i for i, name in enumerate(self.headings) if _TERM_HEADING.fullmatch(name)]
        if len(headed) != 1 or len(self.headings) < max(2, self.width):
            return None
        columns = {*self.numeric, *self.rows[0].with_digits()}
        is_the_index = self.is_index(headed[0]) and not all(map(self.is_index, columns))
        return None if is_the_index else headed[0]

    def read(self, wanted: str | None) -> Reading:
        """The column that is asked for, or the only one that can be meant."""
        if wanted is not None:
            return self._column(self._find(wanted))
        if (headed := self.headed_column()) is not None:
            return self._column(headed)
        first, *others = self.numeric
        if not others and self.is_index(first):
            # Terms that are missing or spoilt must not turn the index into the terms.
            beside = [c for row in self.rows for c in row.with_digits() if c > first]
            if beside:
                return self._column(min(beside))
        self._check_other_cells()
        if not others:
            return self._column(first)
        if len(others) == 1:
            if self._runs_backwards(others[0]) and not looks_like_index(self.cells(first)):
                return self._column(first, index=others[0])
            self._refuse_matrix(first)
            self._require_an_index(first, others[0])
            return self._column(others[0], index=first)
        # Beside the terms, a data frame may have both its own index and the user's.
        rest = [column for column in others if not self.is_index(column)]
        if self.is_index(first) and rest == others[-1:]:
            return self._column(rest[0], index=others[-2])
        for row in self.rows:
            if any(re.fullmatch("0[0-9]{2}", cell) for cell in row.cells):
                refuse_grouped(" ".join(row.cells[1:]), self.source.line(row.number))
        named = f" ({quoted(', '.join(self.headings), 80)})" if self.headings else ""
        raise InputError(
            f"{self.source.name} has several columns of numbers{named}; pick one with --column"
        )

    def _require_an_index(self, first: int, second: int) -> None:
        """In `1:7, 8:7, 60:7` the fault is the 7, and not a gap between indices."""
        has_even_steps = len(set(steps(self.cells(first)))) == 1
        is_constant = len(set(self.cells(second))) == 1
        if is_constant and not (has_even_steps or looks_like_index(self.cells(first))):
            row = self.rows[0]
            raise InputError(
                f"{self.source.line(row.number)}: {quoted(row.at(second))} is left over beside "
                f"{quoted(row.at(first))} and each number after it; give plain terms"
            )

    def _refuse_matrix(self, first: int) -> None:
        """Two bare rows are too few to show that their first column was meant as an index."""
        cells = self.cells(first)
        is_bare = not self.headings and not self.rows[0].tokens
        may_be_index = cells[0] == "0" or counts_up(cells)
        if is_bare and len(self.rows) == 2 and steps(cells) and not may_be_index:
            raise InputError(
                f"{self.source.name} holds 2 rows of 2 numbers, as a matrix does, and their first "
                "numbers do not count up; give one list, or pick a column with --column"
            )

    def _runs_backwards(self, column: int) -> bool:
        return len(self.rows) > 2 and counts_up(self.cells(column)[::-1])

    def _check_other_cells(self) -> None:
        """A number with words or a unit needs a heading or a note; a rival term is refused."""
        for row in self.rows:
            for column in set(row.with_digits()).difference(self.numeric):
                is_named_extra = self.numeric[-1] < column < len(self.headings)
                if not is_named_extra and _RIVAL.search(row.cells[column]):
                    raise InputError(
                        f"{self.source.line(row.number)}: {quoted(row.cells[column])} is left "
                        "over beside the other numbers; remove it, or give --column"
                    )
        explained = {*range(len(self.headings)), *self.numeric}
        for row in self.rows:
            if unread := [column for column in row.with_digits() if column not in explained]:
                cell = quoted(row.cells[unread[0]])
                self.source.note(row.number, f"left out {cell} and its column")
                return

    def _find(self, wanted: str) -> int:
        names = [name.lower() for name in self.headings]
        if wanted.lower() in names:
            return names.index(wanted.lower())
        if re.fullmatch("[0-9]{1,6}", wanted) and 1 <= int(wanted) <= self.width:
            return int(wanted) - 1
        known = f", named {quoted(', '.join(self.headings), 80)}" if self.headings else ""
        raise InputError(
            f"{self.source.name} has no column {quoted(wanted)}; it has {self.width}{known}"
        )

    def _index_beside(self, column: int) -> int | None:
        # An index that is spoilt in the last row is an index all the same.
        others = sorted({*self.numeric, *self.rows[0].numeric()} - {column})
        for i, name in enumerate(self.headings):
            if i in others and _INDEX_HEADING.fullmatch(name):
                return i
        if others and len(self.rows) > 2 and looks_like_index(self.cells(others[0])):
            return others[0]
        return None

    def _numbers(self, column: int) -> list[int]:
        return [integer(row.at(column), self.source.line(row.number)) for row in self.rows]

    def _column(self, column: int, index: int | None = None) -> Reading:
        index = self._index_beside(column) if index is None else index
        indices = [] if index is None else self._numbers(index)
        lines = (row.number for row in self.rows)
        advice = " (if that column is no index, give --column)"
        require_consecutive(list(zip(indices, lines, strict=False)), self.source, advice)
        width = max(len(self.headings), column + 1, self.numeric[-1] + 1)
        for row in self.rows:
            if extra := [cell for cell in row.cells[width:] if looks_numeric(cell)]:
                where = self.source.line(row.number)
                refuse_grouped(" ".join(row.cells[column:]), where)
                raise InputError(
                    f"{where}: {quoted(extra[0])} makes more numbers than on the other lines"
                )
            for cell in row.cells[:column] + row.cells[column + 1 :]:
                if _TWO_NUMBERS.fullmatch(cell):
                    self.source.note(row.number, f"left out {quoted(cell)}, two numbers in a cell")
        given = GivenTerms(self._numbers(column), first_index=indices[0] if indices else None)
        terms = [row.tokens[column] for row in self.rows if row.tokens]
        labels = [t for row in self.rows for i, t in enumerate(row.tokens) if i != column]
        return Reading([given], terms=terms, labels=labels)
