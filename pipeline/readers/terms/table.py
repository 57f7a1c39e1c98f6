"""Rows and columns: which column holds the terms, and whether its index is sound."""

import re
from itertools import pairwise
from typing import NamedTuple

from ....db.model.errors import InputError, quoted
from .cells import integer, looks_numeric
from .given import GivenTerms, Source

_TERM_HEADING = re.compile(r"a\s*[(\[_]?\s*[nl]\s*[)\]]?|a|terms?|values?|counts?|sequence", re.I)
_INDEX_HEADING = re.compile(r"[nl]|index|length", re.I)


class Row(NamedTuple):
    number: int
    cells: list[str]

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def steps(cells: list[str]) -> list[int]:
    """The differences between cells that could be indices; none if any could not."""
    if not all(re.fullmatch(r"-?[0-9]{1,18}(\.0*)?", cell) for cell in cells):
        return []
    return [b - a for a, b in pairwise(int(cell.partition(".")[0]) for cell in cells)]


def counts_up(cells: list[str]) -> bool:
    """Whether most steps are +1, as in an index that may have a gap."""
    differences = steps(cells)
    return 2 * differences.count(1) > len(differences)


def require_consecutive(indices: list[tuple[int, int]], source: Source, advice: str = "") -> None:
    """Each index comes with the number of its line."""
    for (before, _), (index, number) in pairwise(indices):
        if index != before + 1:
            raise InputError(
                f"{source.line(number)}: the index goes from {quoted(before)[1:-1]} to "
                f"{quoted(index)[1:-1]}, but must rise by 1{advice}"
            )


class Table:
    def __init__(self, rows: list[Row], headings: list[str], source: Source) -> None:
        self.rows, self.headings, self.source = rows, headings, source
        self.width = max(len(row.cells) for row in rows)
        last = next(row for row in reversed(rows) if any(map(looks_numeric, row.cells)))
        self.numeric = [i for i, cell in enumerate(last.cells) if looks_numeric(cell)]

    def cells(self, column: int) -> list[str]:
        return [row.at(column) for row in self.rows]

    def is_index(self, column: int) -> bool:
        return counts_up(self.cells(column))

    def transposed(self) -> "Table":
        """For a table whose indices run along its first row, after any cell that names the row."""
        first = self.numeric[0]
        names = [" ".join(filter(None, row.cells[:first])) for row in self.rows]
        number = self.rows[0].number
        rows = [Row(number, self.cells(column)) for column in range(first, self.width)]
        return Table(rows, names if any(names) else [], self.source)

    def headed_column(self) -> int | None:
        """The one column headed a(n) or the like, unless that word belongs to a title."""
        headed = [i for i, name in enumerate(self.headings) if _TERM_HEADING.fullmatch(name)]
        if len(headed) != 1 or len(self.headings) < max(2, self.width):
            return None
        is_the_index = self.is_index(headed[0]) and not all(map(self.is_index, self.numeric))
        return None if is_the_index else headed[0]

    def terms(self, wanted: str | None) -> GivenTerms:
        """The column that is asked for, or the only one that can be meant."""
        if wanted is not None:
            return self._column(self._find(wanted))
        if (headed := self.headed_column()) is not None:
            return self._column(headed)
        first, *others = self.numeric
        if not others:
            # A last row that lacks its term must not turn the index into the terms.
            has_pairs = any(sum(map(looks_numeric, row.cells)) > 1 for row in self.rows)
            return self._column(first + 1 if has_pairs and self.is_index(first) else first)
        if len(others) == 1:
            return self._column(others[0], index=first)
        # Beside the terms, a data frame may have both its own index and the user's.
        rest = [column for column in others if not self.is_index(column)]
        if self.is_index(first) and rest == others[-1:]:
            return self._column(rest[0], index=others[-2])
        named = f" ({quoted(', '.join(self.headings), 80)})" if self.headings else ""
        raise InputError(
            f"{self.source.name} has several columns of numbers{named}; pick one with --column"
        )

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
        others = [i for i in self.numeric if i != column]
        for i, name in enumerate(self.headings):
            if i in others and _INDEX_HEADING.fullmatch(name):
                return i
        return others[0] if others and len(self.rows) > 2 and self.is_index(others[0]) else None

    def _column(self, column: int, index: int | None = None) -> GivenTerms:
        def numbers(place: int) -> list[int]:
            return [integer(row.at(place), self.source.line(row.number)) for row in self.rows]

        index = self._index_beside(column) if index is None else index
        indices = [] if index is None else numbers(index)
        lines = (row.number for row in self.rows)
        advice = " (if that column is no index, give --column)"
        require_consecutive(list(zip(indices, lines, strict=False)), self.source, advice)
        width = max(len(self.headings), column + 1, self.numeric[-1] + 1)
        for row in self.rows:
            if len(row.cells) > width and looks_numeric(row.cells[width]):
                raise InputError(
                    f"{self.source.line(row.number)}: more numbers than on the other lines"
                )
        return GivenTerms(numbers(column), first_index=indices[0] if indices else None)
