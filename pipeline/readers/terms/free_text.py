"""Terms from a text of no declared format: every reading is found, and only one may remain."""

import re
from collections import Counter
from collections.abc import Iterator

from ....db.model.errors import InputError, quoted
from ..formulas.beside_formula import refuse_other_kind
from .accounts import account_for, account_for_unread
from .cells import integer, looks_numeric, magnitude
from .delimited import delimited_terms
from .given import GivenTerms, Line, Source
from .phrases import LEAST_LISTED, ListFinder, repeated_rows
from .series import series_terms
from .table import as_index_cells, counts_up, require_consecutive, steps
from .tokens import Tokens, numbers_in, split
from .transcript import joined, layers
from .values import values_of, with_thousands_joined

# A list shorter than this, in a title above a table, is part of the title.
_LEAST_RIVAL = 5
_ONLY_NUMBERS = re.compile(r"[-+0-9eE.,;|_'\"\s]*")
_NO_PHRASE = re.compile(r"-?[0-9]+(?:[,;\s]+-?[0-9]+)?")
_OPENS_WITH_NUMBER = re.compile(r"[|,;\s\"']*[-+]?[0-9]")
# The commas of `n=3: 4,015` make no cells.
_LABELLED_THOUSANDS = re.compile(r"(?:(?<=[:=>])|(?<=[^0-9,] )) ?-?[0-9]{1,3}(?:,[0-9]{3})+\b")
_RECORD = re.compile(r"[\w.]+\((\w+\()?(?P<index>[0-9]+)\)?, ?(?P<term>-?[0-9]+)\)[.,;]?")
_THREE_IN_A_ROW = re.compile(r"[0-9]\W{1,4}[0-9]+\W{1,4}[0-9]")
_THREE_LISTED = re.compile(r"[0-9][-+,;| \t]+[0-9]+[-+,;| \t]+[0-9]")
_RECURRENCE_CALL = re.compile(r"binaryrecurrencesequence|linearrecurrence|linrec|from_recurrence")
_ENDS_IN_LIST = re.compile(r"(?:[0-9],\s*-?[0-9]+,|[0-9][, ]+-?[0-9]+[, ]+-?([0-9]+))$")


def _carries_on(above: list[Line], line: Line) -> bool:
    """Whether a line of numbers continues a list that started after some words."""
    opening = re.match(r"-?([0-9]+)", line.text)
    if not above or not opening or _OPENS_WITH_NUMBER.match(above[0].text):
        return False
    end = _ENDS_IN_LIST.search(" ".join(part.text[-2000:] for part in above[-3:]))
    if not end:
        return False
    # With no comma to lead on, only a number that is at least as large does.
    return end[1] is None or magnitude(opening[1]) >= magnitude(end[1])


def _with_lists_continued(lines: list[Line]) -> Iterator[Line]:
    pending: list[Line] = []
    for line in lines:
        if pending and not _carries_on(pending, line):
            yield joined(pending)
            pending = []
        pending.append(line)
    if pending:
        yield joined(pending)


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


def _as_phrases(lines: list[Line], source: Source, column: str | None) -> GivenTerms | None:
    """A text whose lines repeat one phrase, once or several times each."""
    is_bare = len(lines) == 1 and _ONLY_NUMBERS.fullmatch(lines[0].text)
    ungrouped = (Line(number, _LABELLED_THOUSANDS.sub("0", text)) for number, text in lines)
    rows = [line for line in ungrouped if _is_row(line)]
    if (len(lines) < 2 and not is_bare) or 2 * len(rows) > len(lines):
        return None
    whole: list[Tokens] = [
        with_thousands_joined(values_of(line, source), line.text) for line in lines
    ]
    parts = [item for tokens in whole for item in split(tokens, "comma")]
    for items, with_words in ((parts, True), (whole, True), (whole, False)):
        table = repeated_rows(items, source, with_words=with_words)
        if table and (table.width <= 2 or (table.is_index(0) and len(table.rows) > 2)):
            used = {row.number for row in table.rows}
            for line, tokens in zip(lines, whole, strict=True):
                if line.number not in used and len(numbers_in(tokens)) >= _LEAST_RIVAL:
                    return None
            return table.terms(column)
    return None


def _without_indices(found: list[GivenTerms], source: Source) -> list[GivenTerms]:
    """Beside other lists, one that counts up holds their indices."""
    rest, indices = [], {}
    for given in found:
        if counts_up(as_index_cells(given.terms)):
            indices[len(given.terms)] = given.terms
        else:
            rest.append(given)
    for given in rest:
        if listed := indices.pop(len(given.terms), None):
            require_consecutive([(index, 1) for index in listed], source)
            given.first_index = listed[0]
    for given in found if rest else []:
        is_index = any(
            (other.first_index, len(other.terms)) == (given.terms[0], len(given.terms))
            for other in rest
        )
        if given not in rest and not (is_index and set(steps(as_index_cells(given.terms))) == {1}):
            listed = quoted(given.terms, 200)
            source.notes.append(f"{source.name}: left out {listed}, which counts up like an index")
    return rest or found


def _without_count(lines: list[Line], source: Source) -> list[Line]:
    """Without a first line that says how many terms, or lines of terms, stand under it."""
    if len(lines) < 2 or not re.fullmatch("[0-9]{1,6}", lines[0].text.strip()):
        return lines
    widths = [len(re.findall("[0-9]+", line.text)) for line in lines[1:]]
    count = int(lines[0].text)
    has_pairs = set(widths) == {2}
    terms_below = len(widths) if has_pairs else sum(widths)
    if widths[0] < 2 or count != terms_below:
        return lines
    source.note(lines[0].number, f"left out {count}, which may be a count of the terms below it")
    return lines[1:]


def _with_records_opened(lines: list[Line], source: Source) -> list[Line]:
    """Lines such as `case(2, 14)` are pairs if their first numbers, and only those, count up."""
    matches = {line: _RECORD.fullmatch(line.text) for line in lines}
    records = {line: match for line, match in matches.items() if match}
    indices = [record["index"] for record in records.values()]
    terms = [record["term"] for record in records.values()]
    if len(records) < LEAST_LISTED or not counts_up(indices) or len(set(steps(terms))) < 2:
        return lines
    first = next(iter(records))
    source.note(first.number, f"took {quoted(first.text)} for an index and its term")
    pairs = {
        line: Line(line.number, f"({match['index']}, {match['term']})")
        for line, match in records.items()
    }
    return [pairs.get(line, line) for line in lines]


def _lists_in_lines(
    lines: list[Line], source: Source, column: str | None
) -> tuple[list[GivenTerms], list[Line]]:
    """The lists and series that stand within one line each, and the lines that hold none."""
    widths = Counter(len(_cells(line)) for line in lines if _is_row(line))
    width, times = widths.most_common(1)[0] if widths else (0, 0)
    has_many_rows = times >= max(width, LEAST_LISTED)
    numbered = {line for line in lines if _OPENS_WITH_NUMBER.match(line.text)}
    found: list[GivenTerms] = []
    rest = []
    for line in lines:
        is_numbered = line in numbered
        is_like_many = has_many_rows and len(_cells(line)) == width
        in_table = _is_row(line) and (column is not None or is_like_many)
        is_one_of_several = is_numbered and len(numbered) > 1
        is_cells = is_one_of_several or in_table or _ONLY_NUMBERS.fullmatch(line.text)
        lists = []
        is_alone = len(lines) <= LEAST_LISTED and not _holds_a_list([x for x in lines if x != line])
        if terms := series_terms(line, source, is_alone=is_alone):
            lists = [GivenTerms(terms)]
        elif not is_cells:
            lists = list(ListFinder(line, source, column).lists(values_of(line, source)))
        elif is_numbered and len(numbered) == 1 and column is None and _holds_a_list([line]):
            # One line of numbers needs no table to be made of the words around it.
            lists = [delimited_terms([line], source, None)]
        found += lists
        if not lists:
            rest.append(line)
    return found, rest


def _short_lists(lines: list[Line], source: Source) -> list[GivenTerms]:
    """Pairs in brackets of their own, as in a 2×2 matrix, unless each is an index and its term."""
    if len(lines) > 2 or not all(re.search(r"[(\[{]", line.text) for line in lines):
        return []
    found = []
    for line in lines:
        found += ListFinder(line, source, None, least=2).lists(values_of(line, source))
    is_indexed = len(found) == len(lines) == 2 and found[1].terms[0] == found[0].terms[0] + 1
    return found if len(found) > 1 and not is_indexed else []


def _refuse_computed_list(lines: list[Line], source: Source) -> None:
    """Name `[1, 4, 14]/2` whole, before its commas cut it into cells."""
    if len(lines) == 1:
        for number in numbers_in(values_of(lines[0], source)):
            if number.is_compound and "," in number.text:
                integer(number.text, source.line(number.line))


def _readings(
    lines: list[Line], source: Source, column: str | None
) -> tuple[list[GivenTerms], list[Line]]:
    """The sequences, and the lines as they were joined to read them."""
    if all(_NO_PHRASE.fullmatch(line.text) for line in lines):
        return [delimited_terms(lines, source, column)], lines
    if phrases := _as_phrases(lines, source, column):
        return [phrases], lines
    continued = list(_with_lists_continued(lines))
    found, rest = _lists_in_lines(continued, source, column)
    if not found:
        _refuse_computed_list(lines, source)
        return _short_lists(lines, source) or [delimited_terms(lines, source, column)], lines
    if any(_OPENS_WITH_NUMBER.match(line.text) and _is_row(line) for line in rest):
        table = delimited_terms(rest, source, column)
        if len(table.terms) >= LEAST_LISTED and rest[-1] == lines[-1]:
            for given in found:
                if len(given.terms) < _LEAST_RIVAL:
                    source.notes.append(f"{source.name}: took {quoted(given.terms)} for a title")
            found = [given for given in found if len(given.terms) >= _LEAST_RIVAL]
        found.append(table)
    distinct: dict[tuple[int, ...], GivenTerms] = {}
    for given in found:
        distinct.setdefault(tuple(given.terms), given)
    return _without_indices(list(distinct.values()), source), continued


def _holds_a_list(lines: list[Line]) -> bool:
    """Whether there are three numbers, leaving aside those inside words."""
    numbers = re.findall(r"(?<![\w.])[0-9]+", "\n".join(line.text for line in lines))
    return len(numbers) >= LEAST_LISTED


def _lines_to_read(
    printed: list[Line], typed: list[Line], remarks: list[Line], source: Source
) -> list[Line]:
    """What was printed comes first, then what was typed, and only then a list in a remark."""
    lines = next((layer for layer in (printed, typed) if _holds_a_list(layer)), printed or typed)
    has_rows = any(_OPENS_WITH_NUMBER.match(line.text) for line in lines)
    if has_rows or _THREE_IN_A_ROW.search(" ".join(line.text for line in lines)):
        return lines
    listing = [line for line in remarks if re.search(r"([0-9], ?-?[0-9]*){4}", line.text)]
    if listing:
        source.note(listing[0].number, "the only list is in a comment; read that")
    return listing or lines


def _refuse_scrap(entries: list[GivenTerms], lines: list[Line], source: Source) -> None:
    """A number or two are not the terms of a text that has a longer list."""
    if len(entries) > 1 or not 0 < len(entries[0].terms) < LEAST_LISTED:
        return
    if longer := next((line for line in lines if _THREE_LISTED.search(line.text)), None):
        scrap = " and ".join(map(quoted, entries[0].terms))
        raise InputError(
            f"{source.line(longer.number)}: {quoted(longer.text)} does not make one list with "
            f"{scrap}; remove what is left over"
        )


def free_text_terms(text: str, source: Source, column: str | None) -> list[GivenTerms]:
    """Every sequence in a text, provided that all its other numbers are accounted for."""
    printed, typed, remarks, descriptions = layers(text, source)
    chosen = _lines_to_read(printed, typed, remarks, source)
    lines = _with_records_opened(_without_count(chosen, source), source)
    entries, lines = _readings(lines, source, column)
    account_for(lines, source, {len(entry.terms) for entry in entries})
    if column is None:
        _refuse_scrap(entries, chosen + remarks, source)
    if len(entries) == 1 and _RECURRENCE_CALL.fullmatch((entries[0].name or "").lower()):
        raise InputError(
            f"{source.name}: the numbers of {quoted(entries[0].name)} are no list of terms"
        )
    if source.has_series:
        for line in chosen + remarks:
            refuse_other_kind(line.text, f"{source.line(line.number)}: ")
    unread = {*printed, *typed, *remarks, *descriptions}.difference(chosen)
    account_for_unread(list(unread), source)
    return entries
