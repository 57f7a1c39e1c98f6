"""One cell of a user's file as an exact integer, or the reason why it is none."""

import re

from ....db.model.errors import InputError, quoted
from ....db.model.integers import to_int
from ...limits import MAX_TERM_DIGITS

GROUPED = r"[-+]?[0-9]{1,3}(?:[,.'’_ ][0-9]{3})+"
# What spreadsheets and data frames write in place of a number.
MISSING = r"#(?:div/0!|n/a|num!|value!|ref!|name\?|null!)|[-+]?(?:nan|inf|infinity)|n/?a|null"
_NUMBER_LIKE = re.compile(r"[-+]?[0-9][0-9,.'’_ ]*(e[-+]?[0-9]+)?|" + MISSING, re.I)


def _bare(cell: str) -> str:
    """Without the ="…" or leading apostrophe that keeps a spreadsheet from rounding."""
    return cell.strip().removeprefix("=").strip("\"'").strip()


def looks_numeric(cell: str) -> bool:
    """Whether a cell is meant as a number, usable or not."""
    return bool(_NUMBER_LIKE.fullmatch(_bare(cell)))


def grouping_error(cell: str, where: str) -> InputError:
    return InputError(
        f"{where}: {quoted(cell)} may be one number with thousands separators, or not; "
        "write whole numbers as plain digits"
    )


def integer(cell: str, where: str) -> int:
    text = _bare(cell)
    # A spreadsheet's 21.0 is exact below 15 digits; 21.000 could be 21000.
    if match := re.fullmatch(r"([-+]?[0-9]+)|([-+]?[0-9]{1,15})[.,]00?", text):
        if len(text) > MAX_TERM_DIGITS:
            raise InputError(f"{where}: a term has more than {MAX_TERM_DIGITS:,} digits")
        return to_int((match[1] or match[2]).removeprefix("+"))
    if not text:
        raise InputError(f"{where}: an empty cell stands where a term should be")
    if re.fullmatch(r"[-+]?[0-9]+([.,][0-9]+)?e[-+]?[0-9]+", text, re.I):
        raise InputError(
            f"{where}: {quoted(text)} is in scientific notation and has lost digits; "
            "save the terms as text"
        )
    if re.fullmatch(GROUPED + "([.,]00?)?", text):
        raise grouping_error(text, where)
    if re.fullmatch(r"\.{2,}", text):
        raise InputError(f"{where}: dots stand for missing terms; give consecutive terms only")
    raise InputError(f"{where}: {quoted(text)} is not a whole number")
