"""The readings of a text that declares no format. `reader.READINGS` gives their order."""

import re
from collections import Counter

from ....db.model.errors import InputError, quoted
from ..formulas.beside_formula import refuse_other_kind
from .cells import integer, looks_numeric, magnitude
from .delimited import read_cells
from .given import LEAST_LISTED, GivenTerms, Line, Reading, Source, together
from .phrases import lists_in, repeated_rows
from .series import read_series
from .table import as_index_cells, counts_up, require_consecutive
from .text import OPENS_WITH_NUMBER, Text, holds_a_list
from .tokens import numbers_in, split, stretches
from .transcript import joined
from .values import values_of, with_thousands_joined

# A list shorter than this, in a title above a table, is part of the title.
_LEAST_RIVAL = 5
_ONLY_NUMBERS = re.compile(r"[-+0-9eE.,;|_'\"\s]*")
_ONE_OR_TWO_NUMBERS = re.compile(r"-?[0-9]+(?:[,;\s]+-?[0-9]+)?")
# The commas of `n=3: 4,015` make no cells.
_LABELLED_THOUSANDS = re.compile(r"(?:(?<=[:=>])|(?<=[^0-9,] )) ?-?[0-9]{1,3}(?:,[0-9]{3})+\b")
_RECURRENCE_CALL = re.compile(r"binaryrecurrencesequence|linearrecurrence|linrec|from_recurrence")
_ENDS_IN_LIST = re.compile(r"(?:[0-9],\s*-?[0-9]+,|[0-9][, ]+-?[0-9]+[, ]+-?([0-9]+))$")


def _cells(line: Line) -> list[str]:
    return re.split(r"[,;|\t]", line.text)


def _is_row(line: Line) -> bool:
    """Whether a line is made of cells, one of which is just a number."""
    cells = _cells(line)
    if len(cells) == 1:
        has_marks = re.search(r"[=:>→↦()\[\]{}]", line.text)
        return not has_marks and looks_numeric(line.text.split()[0])
    has_number = any(looks_numeric(cell) and " " not in cell.strip() for cell in cells)
    return has_number and not re.match(r"[^,;|\t]*[(\[{]", line.text)


def plain_columns(text: Text) -> Reading | None:
    """The last reading would make the same of a long b-file, but only after the others' search."""
    is_plain = all(_ONE_OR_TWO_NUMBERS.fullmatch(line.text) for line in text.lines)
    return lines_of_cells(text) if is_plain else None


def repeated_phrase(text: Text) -> Reading | None:
    """Lines that repeat one phrase, once or several times each, and are no rows of cells."""
    lines, source = text.lines, text.source
    if len(lines) == 1 and not _ONLY_NUMBERS.fullmatch(lines[0].text):
        return None
    ungrouped = (Line(line.number, _LABELLED_THOUSANDS.sub("0", line.text)) for line in lines)
    if 2 * sum(map(_is_row, ungrouped)) > len(lines):
        return None
    whole = [with_thousands_joined(values_of(line, source)) for line in lines]
    parts = [item for tokens in whole for item in split(tokens, "comma")]
    for items, with_words in ((parts, True), (whole, True), (whole, False)):
        table = repeated_rows(items, source, with_words=with_words)
        if table and (table.width <= 2 or (table.is_index(0) and len(table.rows) > 2)):
            used = {row.number for row in table.rows}
            for line, tokens in zip(lines, whole, strict=True):
                if line.number not in used and len(numbers_in(tokens)) >= _LEAST_RIVAL:
                    return None
            return together([table.read(text.column)], lines)
    return None


def _carries_on(above: list[Line], line: Line) -> bool:
    """Whether a line of numbers continues a list that started after some words."""
    opening = re.match(r"-?([0-9]+)", line.text)
    if not opening or OPENS_WITH_NUMBER.match(above[0].text):
        return False
    end = _ENDS_IN_LIST.search(" ".join(part.text[-2000:] for part in above[-3:]))
    if not end:
        return False
    # With no comma to lead on, only a number that is at least as large does.
    return end[1] is None or magnitude(opening[1]) >= magnitude(end[1])


def _rows_of_a_table(lines: list[Line], column: str | None) -> list[Line]:
    """All rows if a column is asked for; otherwise those of the usual width, if they are many."""
    rows = [line for line in lines if _is_row(line)]
    if column is not None or not rows:
        return rows
    width, times = Counter(len(_cells(row)) for row in rows).most_common(1)[0]
    if times < max(width, LEAST_LISTED):
        return []
    return [row for row in rows if len(_cells(row)) == width]


def _each_series(lines: list[Line], text: Text) -> dict[Line, Reading]:
    found = {line: series for line in lines if (series := read_series(line, lines, text.source))}
    if found:
        for number, words in text.chosen + text.layers.remarks:
            refuse_other_kind(words, f"{text.source.line(number)}: ")
    return found


def _line_by_line(lines: list[Line], text: Text) -> dict[Line, Reading]:
    """The lines that hold lists of their own. Lines of cells are kept for a table."""
    source, column = text.source, text.column
    numbered = [line for line in lines if OPENS_WITH_NUMBER.match(line.text)]
    of_cells = {
        *_rows_of_a_table(lines, column),
        *(line for line in lines if _ONLY_NUMBERS.fullmatch(line.text)),
        *(numbered if len(numbered) > 1 else []),
    }
    series = _each_series(lines, text)
    found = {}
    for line in lines:
        if line in series:
            found[line] = series[line]
        elif line not in of_cells:
            if lists := list(lists_in(values_of(line, source), source, column, LEAST_LISTED)):
                found[line] = together(lists, [line])
        elif numbered == [line] and column is None and holds_a_list([line]):
            # One line of numbers needs no table to be made of the words around it.
            found[line] = read_cells([line], source, None)
    return found


def _without_titles(lists: list[GivenTerms], source: Source) -> list[GivenTerms]:
    for given in lists:
        if len(given.terms) < _LEAST_RIVAL:
            source.notes.append(f"{source.name}: took {quoted(given.terms)} for a title")
    return [given for given in lists if len(given.terms) >= _LEAST_RIVAL]


def _without_indices(lists: list[GivenTerms], source: Source) -> list[GivenTerms]:
    """Each list once. Beside other lists, one that counts up holds their indices."""
    distinct: dict[tuple[int, ...], GivenTerms] = {}
    for given in lists:
        distinct.setdefault(tuple(given.terms), given)
    counting = [list(terms) for terms in distinct if counts_up(as_index_cells(list(terms)))]
    others = [given for given in distinct.values() if given.terms not in counting]
    if not others:
        return list(distinct.values())
    by_length = {len(terms): terms for terms in counting}
    indices = []
    for given in others:
        if index := by_length.pop(len(given.terms), None):
            require_consecutive([(n, 1) for n in index], source)
            given.first_index = index[0]
        if given.first_index is not None:
            indices.append([given.first_index + n for n in range(len(given.terms))])
    for terms in counting:
        if terms not in indices:
            listed = quoted(terms, 200)
            source.notes.append(f"{source.name}: left out {listed}, which counts up like an index")
    return others


def lists_in_lines(text: Text) -> Reading | None:
    """Lists and power series within a line each, and a table if the other lines make one."""
    source = text.source
    lines = [joined(stretch) for stretch in stretches(text.lines, _carries_on)]
    if not (found := _line_by_line(lines, text)):
        return None
    others = [line for line in lines if line not in found]
    if any(OPENS_WITH_NUMBER.match(line.text) and _is_row(line) for line in others):
        lists, table = together([*found.values()], []), read_cells(others, source, text.column)
        if len(table.entries[0].terms) >= LEAST_LISTED and others[-1] == text.lines[-1]:
            lists.entries = _without_titles(lists.entries, source)
        reading = together([lists, table], [])
    else:
        reading = together([*found.values()], others)
    reading.entries = _without_indices(reading.entries, source)
    name = reading.entries[0].name or ""
    if len(reading.entries) == 1 and _RECURRENCE_CALL.fullmatch(name.lower()):
        raise InputError(f"{source.name}: the numbers of {quoted(name)} are no list of terms")
    return reading


def computed_list(text: Text) -> None:
    """Refuses `[1, 4, 14]/2` whole, before its commas cut it into cells."""
    if len(text.lines) == 1:
        for number in numbers_in(values_of(text.lines[0], text.source)):
            if number.is_compound and "," in number.text:
                integer(number.text, text.source.line(number.line))


def bracketed_pairs(text: Text) -> Reading | None:
    """Pairs in brackets of their own, as in a 2×2 matrix, unless each is an index and its term."""
    lines, source = text.lines, text.source
    if len(lines) > 2 or not all(re.search(r"[(\[{]", line.text) for line in lines):
        return None
    found: list[Reading] = []
    for line in lines:
        found += lists_in(values_of(line, source), source, None, least=2)
    firsts = [pair.entries[0].terms[0] for pair in found]
    is_indexed = len(found) == len(lines) == 2 and firsts[1] == firsts[0] + 1
    return together(found, lines) if len(found) > 1 and not is_indexed else None


def lines_of_cells(text: Text) -> Reading:
    """A table, a column, or one list that was wrapped. What is none of these is refused."""
    return read_cells(text.lines, text.source, text.column)
