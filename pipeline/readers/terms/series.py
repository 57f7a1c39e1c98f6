"""The coefficients of a power series that is written out on one line."""

import re

from ....db.model.errors import InputError, quoted
from ...limits import MAX_GIVEN_TERMS
from .cells import integer
from .given import LEAST_LISTED, GivenTerms, Line, Reading, Source
from .text import holds_a_list
from .tokens import numbers_in
from .values import values_of

_MONOMIAL = re.compile(
    r"(?P<sign>[-+]?)(?P<coefficient>[0-9]*)"
    r"(?:(?:(?<=[0-9])\*)?(?P<letter>[A-Za-z])(?:\^\{?(?P<power>[0-9]{1,9})\}?)?)?"
)
_ORDER_TERM = re.compile(
    r"\+[Oo](?:\([A-Za-z](?:\^\{?([0-9]{1,9})\}?)?\)|\[[A-Za-z]\]\^([0-9]{1,9}))$"
)
_END_OF_LABEL = re.compile(r"=|:(?=\s*\S)|\b(?:is|be|begins|starts|gives)\b")
_SIDE_BY_SIDE = re.compile(r"(?<![0-9])([0-9]+)\s+([0-9]+)")


def _monomials(text: str) -> dict[int, str] | None:
    """The coefficient of each power, if the text is a sum of distinct powers of one letter."""
    coefficients: dict[int, str] = {}
    letters = set()
    for piece in re.split(r"(?<!^)(?=[-+])", text):
        match = _MONOMIAL.fullmatch(piece)
        if not match or not (match["coefficient"] or match["letter"]):
            return None
        power = int(match["power"] or "1") if match["letter"] else 0
        if power in coefficients:
            return None
        letters.add(match["letter"])
        coefficients[power] = match["sign"] + (match["coefficient"] or "1")
    return coefficients if len(letters - {None}) == 1 else None


def _after_label(line: Line, lines: list[Line]) -> str:
    """Beside other lists only `=` ends a label: after a colon or a verb, a title is likelier."""
    if len(lines) > LEAST_LISTED or holds_a_list([other for other in lines if other != line]):
        return line.text.rpartition("=")[2]
    return _END_OF_LABEL.split(line.text)[-1]


def read_series(line: Line, lines: list[Line], source: Source) -> Reading | None:
    """One of the lines as `1 + 4*x + 14*x^2 + O(x^3)`, from the constant term on."""
    written = _after_label(line, lines)
    text = "".join(written.replace("**", "^").split()).rstrip(";:").rstrip(".").removesuffix("+")
    order = _ORDER_TERM.search(text[-40:])
    coefficients = _monomials(text.removesuffix(order[0]) if order else text)
    if not coefficients or (not order and len(coefficients) < LEAST_LISTED):
        return None
    where = source.line(line.number)
    if pair := _SIDE_BY_SIDE.search(written):
        raise InputError(
            f"{where}: no sign stands between {quoted(pair[1])} and {quoted(pair[2])} in the "
            "series; add one, or remove the number that is left over"
        )
    # The terms up to O(x^n) that are not written are zeros.
    count = int(order[1] or order[2] or "1") if order else max(coefficients) + 1
    if order and not re.search(f"(?<![A-Za-z]){order[0][3]}", text.removesuffix(order[0])):
        raise InputError(f"{where}: {quoted(order[0][1:])} is in another letter than the series")
    if order and max(coefficients) > count:
        raise InputError(
            f"{where}: the power {max(coefficients)} lies beyond {quoted(order[0][1:])}, "
            "so the terms before it are unknown"
        )
    count = max(count, max(coefficients) + 1)
    if count > MAX_GIVEN_TERMS:
        return None
    given = GivenTerms([integer(coefficients.get(power, "0"), where) for power in range(count)])
    # The numbers of a label are left to the accounting.
    start = len(line.text) - len(written)
    numbers = numbers_in(values_of(line, source)) if start else []
    own = [number for number in numbers if number.start >= start]
    return Reading([given], [] if own == numbers else [line], labels=own)
