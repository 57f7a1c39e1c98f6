"""A generating function, a recurrence or a signature, as a query.

formula_text.py cuts the text into pieces, this finds the formula among them, and beside_formula.py
accounts for the others. site/static/search/formula.js and its neighbours read the same;
tests/search_cases.toml is run on both.
"""

import re
from typing import NamedTuple

from flint import fmpz

from ....db.model.errors import InputError, quoted
from ....db.model.integers import join
from .beside_formula import MENTION, Beside, read_beside, whole_numbers
from .expansions import (
    Recurrence,
    as_equation,
    continued,
    excess,
    expansion,
    parse_recurrence,
    shift_of,
    signature_of,
)
from .formula_text import Piece, listed, pieces_of, tidied
from .quotients import TERM, parse_quotient

MAX_FORMULA_CHARACTERS = 100_000
# A list this long outweighs a formula beside it; a shorter one may be the formula's first terms.
LEAST_BESIDE_A_FORMULA = 5

# The words before a list of coefficients, and whether that of the oldest term comes first.
OLDEST_FIRST = {
    "signature": False,
    "linearrecurrence": False,
    "linrec": False,
    "from_recurrence": True,
}
COEFFICIENTS = re.compile(
    r"signature ?[:=]? ?\( ?-?[0-9]+[ ,)]|\b(?:linearrecurrence|linrec|from_recurrence) ?\("
    r"|\bbinaryrecurrencesequence\b"
)
# A fraction's bar, perhaps a line of exponents, and a denominator.
DRAWN = re.compile(
    r"\n[^\n|]{0,60}[-─]{3}[^\n|]{0,200}\n(?:[ 0-9]+\n)?(?=[^\n]*[-+])[-+*⋅^()0-9 ]*[a-zA-Z]\b"
)
LETTER = re.compile(r"(?<![a-z])[a-z](?![a-z0-9_]| ?\(-?[0-9]+\))")
USUAL_VARIABLE = re.compile(r"(?<![a-z])[xzt](?![a-z])")
DIVISION = re.compile(r"/ ?-?[0-9]*[a-z]* ?\(|/ ?[0-9]*[a-z]\b|frac|\^ ?\(?-|[xz][^/]{0,99}/")
CLOSED_FORM = re.compile(
    r"\^ ?\(?[-+*0-9 ]{0,20}[i-n](?![a-z])|binomial\([0-9*]{0,9}[i-n]\b|\b[i-n]\)?!"
    r"|\b[a-z]\(([i-n])\) ?=[^=,\n]{0,200}?(?:[-+*/(0-9] ?\1(?![-a-z])|\b\1 ?[-+*/^] ?[0-9(])"
)
# Such as A(x) = 1 + x*A(x).
FUNCTIONAL_EQUATION = re.compile(
    r"(?:[-+*)] ?|\b[xzt] ?|[0-9])[a-su-wy]\([xzt](?:\^[0-9]+)?\)|\b[a-su-wy]\([xzt]\) ?[-+*^]"
)
CHARACTERISTIC = re.compile(r"characteristic|charpoly|minpoly")
UNFINISHED = re.compile(r"\+ ?(?:[oO] ?[(\[]|\.\.\.|…)")


class UnreadKindError(InputError):
    """A kind of formula that is not read, such as a closed form. It may be the title of terms."""


class Formula(NamedTuple):
    """Terms that settle the sequence or, where no first terms were given, only the signature."""

    kind: str
    terms: list[int] | None = None
    signature: list[int] | None = None
    # The terms from which a recurrence started.
    first: list[int] | None = None
    # How doubtful input was read; the user must see these.
    notes: tuple[str, ...] = ()


def _sequence_names(text: str) -> list[str]:
    """The names that have terms at two shifts, or one letter that has a term at any but 0."""
    shifts: dict[str, set[int]] = {}
    for term in TERM.finditer(text):
        shifts.setdefault(term[1], {0} if len(term[1]) == 1 else set()).add(shift_of(term))
    return [name for name, found in shifts.items() if len(found) > 1]


def _variable(text: str) -> str:
    match = USUAL_VARIABLE.search(text) or LETTER.search(text)
    return match[0] if match else ""


def _is_recurrence(text: str, names: list[str]) -> bool:
    terms = list(TERM.finditer(text))
    has_shift = any(shift_of(term) for term in terms)
    return len(terms) > 1 and has_shift and any(term[1] in names for term in terms)


def _is_closed_form(text: str) -> bool:
    return bool(CLOSED_FORM.search(text)) and not USUAL_VARIABLE.search(text)


def _is_quotient(text: str) -> bool:
    has_parts = DIVISION.search(text) and LETTER.search(text) and re.search("[0-9]", text)
    return bool(has_parts) and not _is_closed_form(text)


def _sides(pieces: list[Piece], names: list[str]) -> list[Piece]:
    """With the sides of A(x) = P/Q = 1 + 4x + … as pieces of their own."""
    found = []
    for piece in pieces:
        sides = [side.strip() for side in piece.text.split("=")]
        is_other = _is_recurrence(piece.text, names) or _is_closed_form(piece.text)
        if is_other or not any(map(_is_quotient, sides)):
            sides = [piece.text]
        found += [piece._replace(text=side) for side in sides if side]
    return found


def _from_coefficients(word: str, text: str) -> Recurrence:
    items = listed(text)
    if not items:
        raise InputError(f"{quoted(word)} needs a list of whole numbers, not {quoted(text)}")
    signature = whole_numbers(items[::-1] if OLDEST_FIRST[word] else items)
    return Recurrence([fmpz(1), *(fmpz(-c) for c in signature)])


def _first_terms(beside: Beside, recurrence: Recurrence) -> list[int]:
    indices = sorted(beside.indexed)
    if indices and indices[-1] - indices[0] >= len(indices):
        raise InputError("the first terms must have consecutive indices")
    first = [beside.indexed[index] for index in indices]
    if not first and beside.lists:
        first = beside.lists[0]
    # A list may count from 0 or from 1.
    last = indices[-1] if indices else len(first)
    if first and beside.start is not None and beside.start + recurrence.latest > last + 1:
        raise InputError(
            f"the recurrence holds only from index {beside.start + recurrence.latest}, "
            "so it needs all the terms before that"
        )
    return first


def _differ(some: list[int], others: list[int]) -> bool:
    return some[: len(others)] != others[: len(some)]


def _require_start(terms: list[int], lists: list[list[int]]) -> None:
    # A list may leave out a(0), or the first zeros.
    zeros = next((place for place, term in enumerate(terms) if term), 0)
    for given in lists:
        if all(_differ(given, terms[start:]) for start in (0, 1, zeros)):
            shown = quoted(join(terms[: max(len(given), 6)]))
            raise InputError(f"the formula gives {shown}, but {quoted(join(given))} is beside it")


def _from_recurrence(recurrence: Recurrence, beside: Beside, kind: str) -> Formula:
    first = _first_terms(beside, recurrence)
    if not first:
        return Formula(kind, signature=signature_of(recurrence), notes=tuple(beside.notes))
    terms = continued(recurrence, first)
    _require_start(terms, beside.lists)
    for place in range(len(recurrence.coefficients) - 1, len(first)):
        if excess(recurrence, first, place):
            term = quoted(join([first[place]]))
            beside.notes.append(f"the recurrence does not give the term {term}, which was kept")
            break
    return Formula("recurrence", terms, first=first, notes=tuple(beside.notes))


def _from_quotients(texts: list[str], recurrences: list[Recurrence], beside: Beside) -> Formula:
    terms, *others = (expansion(*parse_quotient(text, _variable(text))) for text in texts)
    for text, other in zip(texts[1:], others, strict=True):
        if _differ(other, terms):
            raise InputError(f"{quoted(texts[0])} and {quoted(text)} differ; give one formula")
    for recurrence in recurrences:
        last_places = range(max(len(terms) // 2, len(recurrence.coefficients) - 1), len(terms))
        if not last_places or any(excess(recurrence, terms, place) for place in last_places):
            raise InputError(f"{quoted(texts[0])} and the recurrence differ; give one formula")
    _require_start(terms, beside.lists)
    for index, value in beside.indexed.items():
        if not 0 <= index < len(terms) or terms[index] != value:
            raise InputError(f"the term at {index} is not that of {quoted(texts[0])}")
    return Formula("generating function", terms, notes=tuple(beside.notes))


def _from_pieces(pieces: list[Piece], names: list[str]) -> Formula | None:
    recurrences: dict[int, Recurrence] = {}
    quotients: dict[int, str] = {}
    notes: list[str] = []
    kind, before = "recurrence", Piece("")
    for place, piece in enumerate(pieces):
        if before.text in OLDEST_FIRST and (before.in_call or listed(piece.text)):
            recurrences[place] = _from_coefficients(before.text, piece.text)
            kind = "signature" if before.text == "signature" else kind
        elif _is_recurrence(piece.text, names):
            recurrences[place] = parse_recurrence(as_equation(piece.text))
            if as_equation(piece.text) != piece.text:
                notes.append(f"the expression was read as {quoted(as_equation(piece.text))}")
        elif "=" not in piece.text and _is_quotient(piece.text):
            quotients[place] = piece.text
        before = piece
    places = sorted([*recurrences, *quotients])
    if not places:
        return None
    rules, texts = list(recurrences.values()), list(quotients.values())
    # A fault in the formula itself is told before one that it may have caused beside it.
    for text in texts:
        parse_quotient(text, _variable(text))
    beside = read_beside(
        pieces, places, rules[0].name if rules else "", _variable(texts[0]) if texts else ""
    )
    beside.notes += notes
    if texts:
        return _from_quotients(texts, rules, beside)
    if any(signature_of(other) != signature_of(rules[0]) for other in rules[1:]):
        raise InputError("the text has two different recurrences; give one formula")
    return _from_recurrence(rules[0], beside, kind)


def _lone_polynomial(text: str) -> list[int]:
    """The coefficients, if a tidied text has one polynomial and no other mathematics."""
    try:
        sides = [
            side.strip()
            for piece in pieces_of(text, [])
            for side in piece.text.removesuffix("= 0").removesuffix("=0").split("=")
            if not piece.is_word and not MENTION.fullmatch(side.strip())
        ]
        if len(sides) != 1 or not _variable(sides[0]):
            return []
        top, bottom = parse_quotient(sides[0], _variable(sides[0]))
    except InputError:
        return []
    return list(map(int, top.coeffs())) if bottom == 1 and top.degree() > 0 else []


def _as_characteristic(coefficients: list[int]) -> list[int] | None:
    if not coefficients or abs(coefficients[-1]) != 1:
        return None
    return [-c * coefficients[-1] for c in coefficients[-2::-1]]


def polynomial_advice(text: str) -> str | None:
    """What else than a series a text may mean, if it is one polynomial.

    >>> polynomial_advice("x^2 - 4*x + 2")
    'as a characteristic polynomial it is `signature (4,-2)`'
    """
    if len(text) > MAX_FORMULA_CHARACTERS or UNFINISHED.search(text):
        return None
    coefficients = _lone_polynomial(tidied(text))
    # Such as k-1 or n^2 are seldom meant as polynomials.
    if len(coefficients) < 3 or not any(coefficients[:-1]):
        return None
    if signature := _as_characteristic(coefficients):
        return f"as a characteristic polynomial it is `signature ({join(signature)})`"
    if coefficients[0] == 1 and min(coefficients) < 0:
        signature = [-c for c in coefficients[1:]]
        return f"as a denominator it is `signature ({join(signature)})`"
    return None


def _line_of(match: re.Match[str]) -> str:
    start = match.string.rfind("\n", 0, match.start()) + 1
    return quoted(match.string[start:].partition("\n")[0].strip(" ;"))


def parse_formula(text: str) -> Formula | None:
    """None for a text that is not meant as a formula; InputError for one that is but is wrong.

    >>> parse_formula("a(n) = 4a(n-1) - 2a(n-2)").signature
    [4, -2]
    >>> parse_formula("G.f.: x/(1 - 3x + x²)").terms[:5]
    [0, 1, 3, 8, 21]
    """
    if len(text) > MAX_FORMULA_CHARACTERS:
        return None
    if DRAWN.search(text):
        raise InputError("a fraction drawn over several lines is not read; print it on one line")
    text = tidied(text)
    names = _sequence_names(text)
    if not names and (match := FUNCTIONAL_EQUATION.search(text)):
        raise UnreadKindError(
            f"{_line_of(match)}: an equation for a function is not solved, "
            "so give the function as a quotient, or some terms"
        )
    may_divide = DIVISION.search(text) and LETTER.search(text)
    may_have_one = names or may_divide or COEFFICIENTS.search(text)
    if may_have_one:
        pieces = _sides(pieces_of(text, names), names)
        if formula := _from_pieces(pieces, names):
            return formula
    if match := COEFFICIENTS.search(text):
        raise InputError(f"{_line_of(match)}: a recurrence is not read as part of an expression")
    if CHARACTERISTIC.search(text) and (signature := _as_characteristic(_lone_polynomial(text))):
        return Formula("signature", signature=signature)
    if match := CLOSED_FORM.search(text):
        raise UnreadKindError(f"{_line_of(match)}: closed forms are not read, so give some terms")
    return None
