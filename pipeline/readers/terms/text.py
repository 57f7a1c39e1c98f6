"""A text as the readings get it: as it came, and as the lines in which terms are looked for."""

import re
from functools import cached_property

from ....db.model.errors import InputError, quoted
from ...limits import MAX_GIVEN_TERMS
from .given import LEAST_LISTED, Line, Source
from .table import counts_up, steps
from .transcript import Layers, layers

OPENS_WITH_NUMBER = re.compile(r"[|,;\s\"']*[-+]?[0-9]")
_RECORD = re.compile(r"[\w.]+\((\w+\()?(?P<index>[0-9]+)\)?, ?(?P<term>-?[0-9]+)\)[.,;]?")
_THREE_IN_A_ROW = re.compile(r"[0-9]\W{1,4}[0-9]+\W{1,4}[0-9]")


def too_many(name: str) -> InputError:
    return InputError(f"{name} has more than the limit of {MAX_GIVEN_TERMS:,} terms")


def holds_a_list(lines: list[Line]) -> bool:
    """Whether there are three numbers, leaving aside those inside words."""
    numbers = re.findall(r"(?<![\w.])[0-9]+", "\n".join(line.text for line in lines))
    return len(numbers) >= LEAST_LISTED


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


class Text:
    """Its lines are made when first asked for, so a declared format never pays for them."""

    def __init__(self, raw: str, source: Source, column: str | None) -> None:
        self.raw, self.source, self.column = raw, source, column
        # Pasted text may still have its Markdown fence.
        self.unfenced = re.sub("(?m)^```.*", "", raw)

    @cached_property
    def layers(self) -> Layers:
        if max(self.raw.count(mark) for mark in ",;\n") > 20 * MAX_GIVEN_TERMS:
            raise too_many(self.source.name)
        return layers(self.raw, self.source)

    @cached_property
    def chosen(self) -> list[Line]:
        """What was printed comes first, then what was typed, and only then a list in a remark."""
        printed, typed, remarks, _ = self.layers
        lines = next(filter(holds_a_list, (printed, typed)), printed or typed)
        has_rows = any(OPENS_WITH_NUMBER.match(line.text) for line in lines)
        if has_rows or _THREE_IN_A_ROW.search(" ".join(line.text for line in lines)):
            return lines
        listing = [line for line in remarks if re.search(r"([0-9], ?-?[0-9]*){4}", line.text)]
        if listing:
            self.source.note(listing[0].number, "the only list is in a comment; read that")
        return listing or lines

    @cached_property
    def lines(self) -> list[Line]:
        return _with_records_opened(_without_count(self.chosen, self.source), self.source)
