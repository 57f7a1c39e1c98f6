"""The leading digits of a sequence's first terms: small enough to scan for a run of terms."""

from collections.abc import Iterable

from .records import TermHeadsRow

INDEXED_TERMS = 20
HEAD_DIGITS = 5


def heads_of(terms: Iterable[str]) -> str:
    """Each term's leading digits, between commas.

    >>> heads_of(["1", "16", "15226125"])
    ',1,16,15226,'
    """
    return f",{','.join([term[:HEAD_DIGITS] for term in terms])},"


def term_heads_row(sequence_id: str, terms: list[str]) -> TermHeadsRow:
    first = terms[:INDEXED_TERMS]
    return TermHeadsRow(len(first[-1]), heads_of(first), sequence_id)
