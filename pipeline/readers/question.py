"""What `identify` is asked about: terms, or a formula."""

from typing import NamedTuple

from ...db.model.errors import InputError
from ...db.search.formulas import parse_formula
from .terms.given import GivenTerms
from .terms.reader import read_one
from .terms.transcript import without_prompts

# A list this long outweighs a formula beside it; a shorter one may be the formula's first terms.
_LEAST_BESIDE_A_FORMULA = 5


class Question(NamedTuple):
    given: GivenTerms
    # The kind of formula that gave the terms, or that gave only a signature.
    formula: str | None = None
    signature: list[int] | None = None


def read_question(
    text: str, source: str, column: str | None = None, entry: str | None = None
) -> Question:
    """Printed terms count before a formula beside them, such as the one that was typed."""
    given = problem = None
    try:
        given = read_one(text, source, column, entry)
    except InputError as error:
        problem = error
    # The numbers of a formula on one line are its own, however much they look like a list.
    has_own_line = "\n" in text.strip() and given and len(given.terms) >= _LEAST_BESIDE_A_FORMULA
    if column is None and entry is None and not has_own_line:
        try:
            if formula := parse_formula(without_prompts(text)):
                return Question(GivenTerms(formula.terms or []), formula.kind, formula.signature)
        except InputError as error:
            if not given or len(given.terms) < _LEAST_BESIDE_A_FORMULA:
                problem = InputError(f"{source}: {error}")
    if problem or not given:
        raise problem or InputError(f"{source} holds no terms")
    return Question(given)
