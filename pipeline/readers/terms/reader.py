"""The way in: a text, and which of its sequences is meant."""

import csv
import re

from ....db.model.errors import InputError, quoted
from ....db.model.integers import join
from ...limits import MAX_GIVEN_TERMS, MAX_TERMS_FILE_BYTES
from .accounts import account_for_unread
from .cells import shown
from .formats import declared_entries
from .free_text import free_text_terms
from .given import GivenTerms, Line, Source

_MOST_NOTES = 10
_OPENING_NUMBER = re.compile(r"\s*(-?[0-9]+)(?:\s*$|\s+[^-0-9,;\s])")
_SINGLE_PRECISION = re.compile(r"float(16|32)|\bsingle (row|column)", re.I)


def _too_many(source: str) -> InputError:
    return InputError(f"{source} has more than the limit of {MAX_GIVEN_TERMS:,} terms")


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


def _free_entries(text: str, name: str, column: str | None) -> list[GivenTerms]:
    if max(text.count(mark) for mark in ",;\n") > 20 * MAX_GIVEN_TERMS:
        raise _too_many(name)
    source = Source(name)
    entries = free_text_terms(text, source, column)
    largest = max((abs(term) for entry in entries for term in entry.terms), default=0)
    if largest >= 2**24 and _SINGLE_PRECISION.search(text):
        raise InputError(f"{name}: single-precision floats this large may have been rounded")
    notes = list(dict.fromkeys(source.notes))
    if len(notes) > _MOST_NOTES:
        notes[_MOST_NOTES:] = [f"{name}: and {len(notes) - _MOST_NOTES:,} more such notes"]
    for entry in entries:
        entry.notes = notes.copy()
        if _may_open_with_count(entry):
            entry.notes.append(f"{name}: read {entry.terms[0]} as a term, but it may be a count")
    return entries


def _note_unkeyed(text: str, name: str, entries: list[GivenTerms]) -> None:
    """A declared format has a key, a tag or a heading for its numbers: none opens a line alone."""
    lines = (Line(number, line) for number, line in enumerate(text.split("\n"), 1))
    openings = [Line(n, match[1]) for n, line in lines if (match := _OPENING_NUMBER.match(line))]
    if not openings:
        return
    terms = {join([term]) for entry in entries for term in entry.terms[-1:]}
    source = Source(name)
    account_for_unread([line for line in openings if line.text not in terms], source)
    for entry in entries:
        entry.notes += source.notes


def read_entries(text: str, source: str, column: str | None) -> tuple[list[GivenTerms], bool]:
    """The sequences, and whether the text's format is one that is made to hold several."""
    csv.field_size_limit(MAX_TERMS_FILE_BYTES)
    try:
        # Pasted text may still have its Markdown fence.
        declared = declared_entries(re.sub("(?m)^```.*", "", text), source, column)
        entries = _free_entries(text, source, column) if declared is None else declared
    except csv.Error as error:
        raise InputError(f"{source} is not valid CSV: {error}") from None
    if not entries or not all(entry.terms for entry in entries):
        raise InputError(f"{source} holds no terms")
    if declared:
        _note_unkeyed(text, source, declared)
    for entry in entries:
        if len(entry.terms) > MAX_GIVEN_TERMS:
            raise _too_many(source)
        if _looks_rounded(entry.terms):
            entry.notes.append(
                "every long term ends in zeros after 15 digits: did a spreadsheet round them?"
            )
    return entries, declared is not None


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
