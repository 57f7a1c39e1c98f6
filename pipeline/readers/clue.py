"""What `identify` has to go on: terms, or a formula."""

import re
from typing import NamedTuple

from ...db.model.errors import InputError
from .formulas.formula import (
    LEAST_BESIDE_A_FORMULA,
    Formula,
    UnreadKindError,
    parse_formula,
    polynomial_advice,
)
from .terms.given import GivenTerms
from .terms.reader import read_one
from .terms.transcript import without_prompts

_LEAST_UNDER_A_TITLE = 3
_LINE_OF_NUMBERS = re.compile(r"^[^a-z0-9\n]*[0-9][^a-z\n]*$", re.I | re.M)


class Clue(NamedTuple):
    given: GivenTerms
    # The kind of formula that gave the terms, or that gave only a signature.
    formula: str | None = None
    signature: list[int] | None = None


def _from_formula(formula: Formula, source: str) -> Clue:
    notes = [f"{source}: {note}" for note in formula.notes]
    return Clue(GivenTerms(formula.terms or [], notes=notes), formula.kind, formula.signature)


def _is_table(text: str) -> bool:
    """In a table, what looks like a faulty formula is a heading."""
    return len(_LINE_OF_NUMBERS.findall(text)) >= _LEAST_UNDER_A_TITLE


def _without_terms(text: str, source: str, problem: InputError) -> Clue:
    """The text has no list that could be read, and `problem` says why."""
    try:
        formula = parse_formula(text)
    except InputError as error:
        raise (problem if _is_table(text) else InputError(f"{source}: {error}")) from None
    if formula:
        return _from_formula(formula, source)
    if advice := polynomial_advice(text):
        raise InputError(f"{source}: a polynomial alone is not read; {advice}")
    raise problem


def _with_terms(text: str, source: str, given: GivenTerms) -> Clue:
    is_long = len(given.terms) >= LEAST_BESIDE_A_FORMULA
    # The numbers of a formula on one line are its own, however much they look like a list.
    is_printed = is_long and "\n" in text.strip()
    try:
        formula = parse_formula(text)
    except InputError as error:
        has_title = isinstance(error, UnreadKindError) and len(given.terms) >= _LEAST_UNDER_A_TITLE
        if has_title or is_printed or _is_table(text):
            return Clue(given)
        if not is_long:
            raise InputError(f"{source}: {error}") from None
        given.notes.append(f"{source}: only the terms were read, since {error}")
        return Clue(given)
    if formula and (not is_printed or formula.first == given.terms):
        return _from_formula(formula, source)
    if advice := polynomial_advice(text):
        given.notes.append(f"{source}: the polynomial was read as a series; {advice}")
    return Clue(given)


def read_clue(text: str, source: str, column: str | None = None, entry: str | None = None) -> Clue:
    """Printed terms count before a formula beside them, such as the one that was typed."""
    if column is not None or entry is not None:
        return Clue(read_one(text, source, column, entry))
    try:
        given = read_one(text, source)
    except InputError as problem:
        return _without_terms(without_prompts(text), source, problem)
    return _with_terms(without_prompts(text), source, given)
