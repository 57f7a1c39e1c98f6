"""What people type or paste, put into the query language. It is tried when the text as it stands
finds nothing, so no query that has hits changes its meaning.

Pasted terms are read by the reader of `identify`. site/static/search/rewording.js does the rest
with these very patterns; tests/search_cases.toml is run on both.
"""

import re
from typing import NamedTuple

from ...db.model.errors import InputError
from ...db.model.integers import join
from .formulas.formula import (
    LEAST_BESIDE_A_FORMULA,
    UnreadKindError,
    parse_formula,
    polynomial_advice,
)
from .labels import naming_query, plain_line
from .terms.paste import read_paste

FIELDS_AFTER = re.compile(
    r"(?: -?(?:family|k|n|gen|prop|kill|bound|order|dimension"
    r"|chebyshev|irreducible|oeis|growth):\S+)+$"
)
# Three numbers with no word between them, one odd item between two, or part of a series.
SEEMS_A_LIST = re.compile(
    r"[0-9](?:[^a-z0-9]{1,6}(?:[a-z][^a-z0-9]{1,6})?[0-9]{1,999}){2}"
    r"|[0-9][a-z)]{0,2}, ?[^ ,]{1,20}, ?[^ ,]{0,20}[0-9]"
    r"|[a-z](?:\^|\*\*)[{ ]?[0-9]{1,9}[} ]{0,2}[-+] ?[0-9]+[ *]{0,3}[a-z](?:\^|\*\*)"
)
LEAST_PASTED = 3
QUERY_SYNTAX = re.compile(r"\||(^| )-[a-z(\[]|(^|[ ,])_|[a-z]:[a-z0-9.]")
SIGNATURE_FIELD = re.compile(r"(?:^|[ |-])signature ?:")


class Rewording(NamedTuple):
    query: str
    # How doubtful input was read; the user must see these.
    notes: tuple[str, ...] = ()


class UnreadListError(InputError):
    """The text seems to be a pasted list, and was refused. It may be a sound query all the same."""


def _pasted_terms(text: str) -> tuple[list[int], list[str], UnreadListError | None]:
    """Terms and notes, or why a seeming list is refused; neither for a query or other text."""
    plain = plain_line(text)
    if QUERY_SYNTAX.search(plain):
        return [], [], None
    try:
        terms, notes = read_paste(text)
    except InputError as error:
        return [], [], UnreadListError(str(error)) if SEEMS_A_LIST.search(plain) else None
    return (terms, notes, None) if len(terms) >= LEAST_PASTED else ([], [], None)


def _formula_or_terms(text: str) -> Rewording | None:
    terms, notes, refusal = _pasted_terms(text)
    try:
        formula = parse_formula(text)
    except UnreadKindError:
        if not terms:
            raise
    except InputError as error:
        if len(terms) < LEAST_BESIDE_A_FORMULA:
            raise
        notes.append(f"only the terms were read, since {error}")
    else:
        if formula and formula.terms:
            return Rewording(join(formula.terms), formula.notes)
        if formula and formula.signature:
            return Rewording(f"signature:{join(formula.signature)}", formula.notes)
    if advice := polynomial_advice(text):
        if not terms:
            raise InputError(f"a polynomial alone is not read; {advice}")
        notes.append(f"the polynomial was read as a series; {advice}")
    if refusal:
        raise refusal
    return Rewording(join(terms), tuple(notes)) if terms else None


def reworded(text: str) -> Rewording | None:
    """Another query that the text may mean. A formula or a list that is wrong raises InputError.

    >>> [reworded(text).query for text in ("signature (4, -2)", "oeis.org/A007070", "k=4 N=2")]
    ['signature:4,-2', 'a007070', 'k:4 n:2']
    """
    plain = plain_line(text)
    if query := naming_query(plain):
        return Rewording(query)
    if SIGNATURE_FIELD.search(plain):
        return None
    fields_after = FIELDS_AFTER.search(plain[-2000:])
    rest = fields_after[0] if fields_after else ""
    before = text.rsplit(maxsplit=len(rest.split()))[0] if rest else text
    found = _formula_or_terms(before)
    return Rewording(found.query + rest, found.notes) if found else None
