"""One list of numbers, which may run over several lines."""

import re
from itertools import pairwise

from ....db.model.errors import InputError, quoted
from .cells import GROUPED, grouping_error, integer, looks_numeric, magnitude, refuse_grouped
from .given import Line, Source

_SEPARATOR = re.compile(r",\s*and\b|[,;|\t]|\band\b|(?<=[0-9] )\+|(?<=[0-9])\+")


def refuse_thousands(pieces: list[Line], source: Source) -> None:
    """Among pieces such as `16`, `255` and `4,015`, the comma is not what parts the terms."""
    texts = [piece.text.removesuffix(",") for piece in pieces]
    plain = [bool(re.fullmatch("-?[0-9]+", text)) for text in texts]
    grouped = [bool(re.fullmatch(GROUPED, text)) and "_" not in text for text in texts]
    has_nothing_else = plain.count(True) + grouped.count(True) == len(texts)
    if any(plain) and any(grouped) and has_nothing_else:
        piece = pieces[grouped.index(True)]
        raise grouping_error(piece.text, source.line(piece.number))


def _is_one_rising_list(rows: list[str]) -> bool:
    """Rows of unequal lengths are no matrix, and if their numbers only rise, no triangle either."""
    numbers = [re.findall("[0-9]+", row) for row in rows]
    sizes = [magnitude(digits) for row in numbers for digits in row]
    has_unequal_rows = len({len(row) for row in numbers}) > 1
    return has_unequal_rows and all(a < b for a, b in pairwise(sizes))


def _require_one_list(text: str, number: int, source: Source) -> None:
    """A second kind of separator makes rows, as in `3, 1; 1, 1`."""
    rows = [row.strip() for row in re.split("[;|]", text)]
    wide = [row for row in rows if re.search(r"[0-9][, ]+-?[0-9]", row)]
    if len(rows) == 1 or not wide:
        return
    where = source.line(number)
    for row in wide:
        refuse_grouped(row, where)
    if not _is_one_rising_list(rows):
        raise InputError(
            f"{where}: {quoted(wide[0])} is one of several rows, as in a matrix; give one list"
        )
    source.note(number, f"read on after {quoted(rows[0])}, as one list")


def _refuse_sums(lines: list[Line], source: Source) -> None:
    """A plus parts terms only where nothing else does, but for a comma before a negative term."""
    text = "\n".join(line.text.strip(",;| \t") for line in lines)
    if re.search(r"[0-9](\s+|\s*[,;|]\s*)[0-9]", text):
        for number, line in lines:
            without_signs = re.sub(r" \+(?=[0-9])", " ", line)
            if added := re.search(r"(?<![0-9])[0-9]+ ?\+ ?[0-9]+", without_signs):
                integer(added[0], source.line(number))


def _terms_of(line: Line, source: Source) -> list[int]:
    text = line.text.strip(",;| \t")
    _require_one_list(text, line.number, source)
    cells = _SEPARATOR.split(text)
    first, *others = (cell.split() for cell in cells)
    is_set_off = len(first) == 2 and looks_numeric(first[0])
    if is_set_off and len(others) > 1 and all(len(cell) == 1 for cell in others):
        refuse_grouped(cells[0], source.line(line.number))
        raise InputError(
            f"{source.line(line.number)}: no comma follows {quoted(first[0])}, so it may be the "
            "first term, or a count or a label; add the comma, or remove it"
        )
    terms = []
    for cell in map(str.strip, cells):
        # Padding alone parts the numbers of a row that has no commas.
        is_one = len(cells) > 1 and re.fullmatch(GROUPED, cell)
        parts = [cell] if is_one else cell.split() or [""]
        terms += [integer(part, source.line(line.number)) for part in parts]
        if len(parts) > 1 and len(cells) > 1:
            source.note(
                line.number, f"read {quoted(cell, 80)} as terms, though only spaces part them"
            )
    return terms


def _rises(terms: list[int]) -> bool:
    return all(abs(a) <= abs(b) for a, b in pairwise(terms))


def _require_clean_break(rows: list[list[int]], above: Line, below: Line, source: Source) -> None:
    """A line that ends with no comma may have been cut inside a number, or end its list."""
    before, after = rows
    has_zero_in_front = re.match(r"\s*0[0-9]", below.text)
    falls = _rises(before[:-1]) and _rises(after[1:]) and not _rises(before[-2:] + after[:2])
    if falls and len(before) <= 2 < len(after):
        raise InputError(
            f"{source.line(above.number)}: {quoted(above.text.strip())} may be a count or a "
            "parameter rather than part of the list; remove it, or end the line with a comma"
        )
    if has_zero_in_front or (falls and len(before) > 2):
        raise InputError(
            f"{source.line(above.number)} may end inside a number, or line {below.number} may "
            "start another list; give one list, with a comma at each line's end"
        )


def _unjoined(line: Line) -> list[Line]:
    numbered = enumerate(line.text.split("\n"), line.number)
    return [Line(number, text) for number, text in numbered if text.strip()]


def flat_terms(lines: list[Line], source: Source) -> list[int]:
    """The numbers in reading order. Dots may stand before and after them, but not between."""
    lines = [single for line in lines for single in _unjoined(line)]
    lines[0] = Line(lines[0].number, re.sub(r"^\s*\.{3},", "", lines[0].text))
    lines[-1] = Line(lines[-1].number, lines[-1].text.rstrip(".,; \t"))
    lines = [line for line in lines if line.text.strip()] or lines[:1]
    pieces = [
        Line(line.number, piece) for line in lines for piece in line.text.split() if piece != "and"
    ]
    if len(pieces) == 1 and "," in pieces[0].text and re.fullmatch(GROUPED, pieces[0].text):
        source.notes.append(f"read {quoted(pieces[0].text)} as separate terms, not one number")
    elif len(pieces) > len(lines):
        refuse_thousands(pieces, source)
    _refuse_sums(lines, source)
    rows = [_terms_of(line, source) for line in lines]
    terms = [term for row in rows for term in row]
    is_square = len(rows) > 1 and all(len(row) == len(rows) for row in rows)
    if is_square and not _rises(terms) and not lines[0].text.rstrip().endswith(","):
        raise InputError(
            f"{source.name} holds {len(rows)} rows of {len(rows)} numbers, as a matrix does; "
            "give one list"
        )
    for i, (above, below) in enumerate(pairwise(lines)):
        if not above.text.rstrip().endswith((",", ";")) and not below.text.lstrip().startswith(","):
            _require_clean_break(rows[i : i + 2], above, below, source)
    return terms
