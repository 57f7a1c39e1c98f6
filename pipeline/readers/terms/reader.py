"""The way in: the first reading that fits a text, the accounting, and which sequence is meant."""

import csv
import re

from ....db.model.errors import InputError, quoted
from ...limits import MAX_GIVEN_TERMS, MAX_TERMS_FILE_BYTES
from . import formats, free_text
from .accounts import account_for
from .cells import shown
from .given import GivenTerms, Source
from .text import Text, too_many

# Each is given the text in turn. It passes (None), refuses the text (InputError), or reads it, and
# then no later one is asked. The last never passes.
READINGS = (
    formats.json_documents,  # {"data": "1,4,14"}
    formats.oeis_internal,  # %S A007070 1,4,14
    formats.oeis_page,  # 1, 4, 14 (list; graph; refs)
    formats.oeis_stripped,  # A007070 ,1,4,14,
    formats.catalog_csv,  # our export, with the headings label and terms
    free_text.plain_columns,  # a b-file or a column, and nothing else
    free_text.repeated_phrase,  # a(0) = 1, a(1) = 4, … over several lines
    free_text.lists_in_lines,  # 1, 4, 14 or x = [1, 4, 14] or 1 + 4*x + 14*x^2
    free_text.computed_list,  # [1, 4, 14]/2
    free_text.bracketed_pairs,  # [[3, 1], [1, 1]]
    free_text.lines_of_cells,  # CSV or another table, or a list that was wrapped
)
_MOST_NOTES = 10
_SINGLE_PRECISION = re.compile(r"float(16|32)|\bsingle (row|column)", re.I)


def _looks_rounded(terms: list[int]) -> bool:
    """Spreadsheets keep 15 digits and fill the rest with zeros."""
    long = [str(abs(term)) for term in terms if 10**16 <= abs(term) < 10**300]
    significant = [len(digits.rstrip("0")) for digits in long]
    return len(long) > 1 and max(significant) == 15 and min(significant) >= 13


def _may_open_with_count(entry: GivenTerms) -> bool:
    """Whether the first term says how many follow, and is out of step with them."""
    terms = entry.terms
    if entry.first_index is not None or len(terms) <= 3:
        return False
    first, *rest = terms
    return first == len(rest) and first > rest[0]


def read_entries(text: str, source: str, column: str | None) -> tuple[list[GivenTerms], bool]:
    """The sequences, and whether the text's format is one that is made to hold several."""
    csv.field_size_limit(MAX_TERMS_FILE_BYTES)
    given = Text(text, Source(source), column)
    try:
        reading = next(found for read in READINGS if (found := read(given)))
    except csv.Error as error:
        raise InputError(f"{source} is not valid CSV: {error}") from None
    if not reading.entries or not all(entry.terms for entry in reading.entries):
        raise InputError(f"{source} holds no terms")
    account_for(reading, given)
    largest = max(abs(term) for entry in reading.entries for term in entry.terms)
    if not reading.is_declared and largest >= 2**24 and _SINGLE_PRECISION.search(text):
        raise InputError(f"{source}: single-precision floats this large may have been rounded")
    notes = list(dict.fromkeys(given.source.notes))
    if len(notes) > _MOST_NOTES:
        notes[_MOST_NOTES:] = [f"{source}: and {len(notes) - _MOST_NOTES:,} more such notes"]
    for entry in reading.entries:
        if len(entry.terms) > MAX_GIVEN_TERMS:
            raise too_many(source)
        entry.notes = notes.copy()
        if not reading.is_declared and _may_open_with_count(entry):
            entry.notes.append(f"{source}: read {entry.terms[0]} as a term, but it may be a count")
        if _looks_rounded(entry.terms):
            entry.notes.append(
                "every long term ends in zeros after 15 digits: did a spreadsheet round them?"
            )
    return reading.entries, reading.is_declared


def _described(entries: list[GivenTerms]) -> str:
    def one(number: int, entry: GivenTerms) -> str:
        start = ", ".join(shown(term, 12) for term in entry.terms[:3])
        name = f" {quoted(entry.name, 20)}" if entry.name else ""
        return f"{number}{name} ({start}, …)"

    first_few = [one(number, entry) for number, entry in enumerate(entries[:4], 1)]
    if len(entries) > len(first_few):
        first_few.append("…")
    return "; ".join(first_few)


def read_one(
    text: str, source: str, column: str | None = None, wanted: str | None = None
) -> GivenTerms:
    """The only sequence in a text, or the one with the `wanted` name or number."""
    entries, is_declared = read_entries(text, source, column)
    if wanted is not None:
        named = [entry for entry in entries if (entry.name or "").lower() == wanted.lower()]
        numbered = [entry for number, entry in enumerate(entries, 1) if str(number) == wanted]
        if not (named or numbered):
            raise InputError(
                f"{source} has no entry {quoted(wanted)}; it has {_described(entries)}"
            )
        return (named or numbered)[0]
    if len(entries) > 1:
        count = "two" if len(entries) == 2 else f"{len(entries):,}"
        several = f"{source} holds {count} lists: {_described(entries)}"
        if not is_declared:
            raise InputError(f"{several}; pick one with --entry")
        entries[0].notes.append(f"{several}. Took the first; --entry picks another")
    return entries[0]
