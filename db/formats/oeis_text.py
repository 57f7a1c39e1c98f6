"""An entry's programs, and the entry in the OEIS's formats. No user's text enters a program."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice
from typing import Any

from flint import fmpz

from ..model.entries import Entry
from ..model.integers import to_text, without_final_zeros
from ..model.records import SequenceRow
from ..model.recurrence import all_terms
from .expressions import generating_function
from .sum_of_powers import sum_of_powers_of
from .text_templates import text_environment

LANGUAGES = {
    "Python": "python",
    "PARI/GP": "gp",
    "Mathematica": "mathematica",
    "Maple": "maple",
    "Sage": "sage",
}
PROGRAM_TERMS = 20
_IN_A_BASE = ("add", "mul", "question")
_DATA_CHARACTERS = 260
_LEAST_TERMS = 4
_LINE_CHARACTERS = 80 - len("%S A000000 ")
_ASCII_SIGNS = str.maketrans(
    {
        "−": "-",
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "²": "^2",
        "ⁿ": "^n",
        "ᵏ": "^k",
        "–": "-",
        "—": "-",
        "’": "'",
        "×": "*",
        "·": "*",
    }
)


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


def in_ascii(text: str) -> str:
    """Signs are spelt out and accents dropped. Any other letter of a user's is escaped."""
    if text.isascii():
        return text
    decomposed = unicodedata.normalize("NFKD", text.translate(_ASCII_SIGNS))
    plain = "".join(character for character in decomposed if not unicodedata.combining(character))
    return plain.encode("ascii", "backslashreplace").decode()


def _in_n(text: str) -> str:
    """The OEIS calls the index n, and writes formulas in ASCII."""
    return in_ascii(re.sub(r"\bL\b", "n", text))


def _title(name: str, question: str | None) -> str:
    """In the OEIS a name stands alone, and an n-digit number has no leading zero."""
    if question and (base := re.search("in base [0-9]+", question)):
        # A description shows only the ends of a huge base.
        name = re.sub(r"in base [0-9]+…[0-9]+ \([0-9]+ digits\)", base[0], name)
    is_padded = re.search("L-digit numbers|numbers of L digits", name) and "leading" not in name
    return _in_n(name) + ("; leading zeros are allowed" if is_padded else "")


def stripped_line(terms: str, number: str) -> str:
    return f"{number} ,{terms},\n"


def names_line(name: str, number: str, question: str | None = None) -> str:
    return f"{number} {_title(name, question)}.\n"


def _data(numbers: Iterable[int | fmpz]) -> list[str]:
    terms: list[str] = []
    length = 0
    for term in map(to_text, numbers):
        length += len(term) + 1
        if length > _DATA_CHARACTERS + 1 and len(terms) >= _LEAST_TERMS:
            break
        terms.append(term)
    return terms


def _data_lines(terms: list[str]) -> list[str]:
    """%S and %T fill their 80 columns and end in a comma; %U takes the rest."""
    lines = [""]
    for term in terms:
        if lines[-1] and len(lines) < 3 and len(lines[-1] + term) >= _LINE_CHARACTERS:
            lines.append("")
        lines[-1] += term + ","
    return [*lines[:-1], lines[-1].removesuffix(",")]


def data_fields(numbers: Iterable[int | fmpz]) -> dict[str, Any]:
    """What a template of the internal format says of the first of these."""
    terms = _data(numbers)
    # The OEIS's second offset: where the first term above 1 in size stands, counting from 1.
    large = (place for place, term in enumerate(terms, 1) if term not in ("-1", "0", "1"))
    return {
        "data": list(zip("STU", _data_lines(terms), strict=False)),
        "data_count": len(terms),
        "first_large": next(large, 1),
    }


def internal_format(entry: Entry, number: str) -> str:
    """As `export` writes it and as the entry's page shows it."""
    # The OEIS's index knows a recurrence by the denominator alone, with no final zeros.
    signature = without_final_zeros(entry.sequence.signature)
    text = (
        text_environment()
        .get_template("formats/oeis_internal.txt")
        .render(
            data_fields(all_terms(entry.sequence)),
            entry=entry,
            number=number,
            title=_title(entry.name, entry.systems[0].operation.question),
            in_n=_in_n,
            powers=sum_of_powers_of(entry),
            indexed=None if signature == "0" else signature,
            has_base=entry.systems[0].operation.family in _IN_A_BASE,
            programs=programs(entry.sequence),
        )
    )
    return in_ascii(text) + "\n"
