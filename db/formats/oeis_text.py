"""An entry's programs, and the entry in the OEIS's formats. No user's text enters a program."""

import re
from functools import lru_cache
from itertools import islice

from ..model.entries import Entry
from ..model.records import SequenceRow
from ..model.recurrence import all_terms
from .expressions import generating_function
from .text_templates import text_environment

LANGUAGES = {
    "Python": "python",
    "PARI/GP": "gp",
    "Mathematica": "mathematica",
    "Maple": "maple",
    "Sage": "sage",
}
PROGRAM_TERMS = 20
_DATA_CHARACTERS = 260
_LEAST_TERMS = 4
_LINE_CHARACTERS = 80 - len("%S A000000 ")
_ASCII_SIGNS = str.maketrans({"−": "-", "≤": "<=", "≥": ">=", "≠": "!="})


# An entry's page shows them, and then shows them again in the OEIS's format.
@lru_cache(maxsize=1)
def programs(sequence: SequenceRow) -> dict[str, str]:
    """For each language, a program that prints the first 20 terms."""
    values = {
        "fraction": generating_function(sequence, "x"),
        "count": PROGRAM_TERMS,
        "signature": sequence.signature.split(","),
        "initial": [t.str() for t in islice(all_terms(sequence), sequence.recurrence_order)],
    }
    template = text_environment().get_template
    return {
        name: template(f"programs/{file}.txt").render(values) for name, file in LANGUAGES.items()
    }


def _in_n(text: str) -> str:
    """The OEIS calls the index n, and writes formulas in ASCII."""
    return re.sub(r"\bL\b", "n", text).translate(_ASCII_SIGNS)


def _title(name: str) -> str:
    """In the OEIS a name stands alone, and an n-digit number has no leading zero."""
    is_padded = re.search("L-digit numbers|numbers of L digits", name) and "leading" not in name
    return _in_n(name) + ("; leading zeros are allowed." if is_padded else ".")


def stripped_line(terms: str, number: str) -> str:
    return f"{number} ,{terms},\n"


def names_line(name: str, number: str) -> str:
    return f"{number} {_title(name)}\n"


def _data(entry: Entry) -> list[str]:
    terms: list[str] = []
    length = 0
    for term in all_terms(entry.sequence):
        length += len(term.str()) + 1
        if length > _DATA_CHARACTERS + 1 and len(terms) >= _LEAST_TERMS:
            break
        terms.append(term.str())
    return terms


def _data_lines(terms: list[str]) -> list[str]:
    """%S and %T fill their 80 columns and end in a comma; %U takes the rest."""
    lines = [""]
    for term in terms:
        if lines[-1] and len(lines) < 3 and len(lines[-1] + term) >= _LINE_CHARACTERS:
            lines.append("")
        lines[-1] += term + ","
    return [*lines[:-1], lines[-1].removesuffix(",")]


def internal_format(entry: Entry, number: str) -> str:
    """As `export` writes it and as the entry's page shows it."""
    terms = _data(entry)
    # The OEIS's second offset: where the first term above 1 stands, counting from 1.
    large = (place for place, term in enumerate(terms, 1) if term not in ("0", "1"))
    return (
        text_environment()
        .get_template("formats/oeis_internal.txt")
        .render(
            entry=entry,
            number=number,
            title=_title(entry.name),
            in_n=_in_n,
            data=zip("STU", _data_lines(terms), strict=False),
            programs=programs(entry.sequence),
            first_large=next(large, 1),
        )
        + "\n"
    )
