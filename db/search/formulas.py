"""A generating function, a recurrence or a signature, as a query.

site/static/search/parse_formula.js reads the same with these very patterns, so they keep to the
syntax that Python and JavaScript share. tests/search_cases.toml is run on both.
"""

import re
import unicodedata
from typing import NamedTuple

from flint import fmpz, fmpz_poly

from ..model.errors import InputError, quoted
from ..model.integers import split
from .polynomials import parse_quotient

MAX_ORDER = 100
MAX_FORMULA_CHARACTERS = 100_000
# No system has an order above 64, so a sequence of order r that agrees with one of ours on r + 64
# terms is that sequence.
_DECIDING_TERMS = 64
_MAX_TERM_BITS = 100_000


class Formula(NamedTuple):
    """Terms that settle the sequence or, where no first terms were given, only the signature."""

    kind: str
    terms: list[int] | None = None
    signature: list[int] | None = None


_SPELLINGS = [
    (r"[\u2010-\u2015\u2212]", "-"),
    (r"\\[dt]?frac", " frac"),
    (r"\\(left|right|[,;! ]|q?quad)|[$`]", " "),
    (r"\\(cdot|times)|[·×⋅]", "*"),
    (r"\\geq?|≥", ">="),
    (r"\*\*", "^"),
    (r"[\[{]", "("),
    (r"[\]}]", ")"),
    (r":=|==", "="),
    (r"\b([a-z])_([a-z]\b|[0-9]+)", r"\1(\2)"),
    (r"\b([a-z])_\(", r"\1("),
    (r"(?<=[0-9])([a-z])_([a-z]\b)", r"\1(\2)"),
    (r"(?<=[0-9])([a-z])_\(", r"\1("),
    (r"[^\S\n]+", " "),
]
_LINEAR_RECURRENCE = re.compile(r"linearrecurrence ?\( ?\(([-0-9, ]+)\) ?, ?\(([-0-9, ]+)\)")
_SIGNATURE = re.compile(r"signature ?[:=]? ?\(?([-0-9, ]+)\)?$")
_BETWEEN_CLAUSES = re.compile(r"[,;:\n]|\.(?= )|\b(?:with|and|for|where|if|when)\b")
_TERM = re.compile(r"(?<![a-z])([a-z]) ?\( ?([nlki])_? ?(?:([-+]) ?([0-9]{1,9}))? ?\)")
_FIRST_TERMS = re.compile(r"((?:[a-z] ?\( ?-?[0-9]{1,9} ?\) ?= ?)+)(-?[0-9]+)")
_RANGE = re.compile(r"(all )?[nlki] ?>=? ?[0-9]+|")
# A series that a program is asked to expand: its name before, and the number of terms after.
_EXPANSION = re.compile(r"(?:[a-z]{3,} ?\( ?){1,4}(?<!frac\()(.*?)(?:\+ ?o ?\(|,).*")


def _tidied(text: str) -> str:
    raised = re.sub("[⁻⁰¹²³⁴-⁹]+", r"^\g<0>", text)
    text = unicodedata.normalize("NFKC", raised).lower()
    for pattern, replacement in _SPELLINGS:
        text = re.sub(pattern, replacement, text)
    return text.strip(" \n.;")


def _numbers(listed: str) -> list[int]:
    if not re.fullmatch(r"-?[0-9]{1,4000}(,-?[0-9]{1,4000})*", bare := listed.replace(" ", "")):
        raise InputError(f"{quoted(listed)} is not a list of whole numbers")
    return split(bare)


def _divided(number: fmpz, divisor: fmpz) -> fmpz:
    if number % divisor:
        raise InputError("the formula does not give whole numbers")
    if number.bit_length() > _MAX_TERM_BITS:
        raise InputError("the formula's terms grow too fast to be compared; give the first few")
    return number // divisor


def _expansion(kind: str, top: fmpz_poly, bottom: fmpz_poly) -> Formula:
    while bottom[0] == 0:
        if top[0] != 0:
            raise InputError("the formula has a pole at 0, and so no power series")
        top, bottom = top.right_shift(1), bottom.right_shift(1)
    order = max(bottom.degree(), top.degree() + 1)
    terms: list[fmpz] = []
    for n in range(order + max(order + 1, _DECIDING_TERMS)):
        earlier = (bottom[i] * terms[n - i] for i in range(1, min(n, bottom.degree()) + 1))
        terms.append(_divided(top[n] - sum(earlier), bottom[0]))
    return Formula(kind, list(map(int, terms)))


def _from_start(kind: str, bottom: fmpz_poly, first: list[int], order: int) -> Formula:
    if len(first) < order:
        raise InputError(f"a recurrence of order {order} needs {order} first terms, or none")
    if max(order, len(first)) > 2 * MAX_ORDER:
        raise InputError(f"the formula has more than {2 * MAX_ORDER} first terms")
    return _expansion(kind, (fmpz_poly(first) * bottom).truncate(len(first)), bottom)


def _first_terms(clauses: list[str]) -> list[int]:
    given: dict[int, int] = {}
    for clause in clauses:
        if match := _FIRST_TERMS.fullmatch(clause):
            (value,) = _numbers(match[2])
            for index in map(int, re.findall("-?[0-9]+", match[1])):
                if given.setdefault(index, value) != value:
                    raise InputError(f"the term at {index} is given twice")
        elif not _RANGE.fullmatch(clause):
            raise InputError(f"{quoted(clause)} is not a first term such as a(0) = 1")
    if given and max(given) - min(given) >= len(given):
        raise InputError("the first terms must have consecutive indices")
    return [given[index] for index in sorted(given)]


def _linear_parts(equation: str) -> tuple[fmpz_poly, fmpz]:
    """Q and c in Q₀·a(n) + Q₁·a(n−1) + … + c = 0.

    Each a(n − i) is parsed as x^(lift + i). A product of two terms then has twice that degree, and
    a constant none, so that both can be told from the linear part.
    """
    terms = list(_TERM.finditer(equation))
    shifts = [int((term[3] or "") + (term[4] or "0")) for term in terms]
    lift = MAX_ORDER + 1
    if max(shifts) - min(shifts) > MAX_ORDER:
        raise InputError(f"the recurrence has an order above {MAX_ORDER}")
    powers = iter(lift + max(shifts) - shift for shift in shifts)
    left, _, right = _TERM.sub(lambda _: f"(#^{next(powers)})", equation).partition("=")
    top, bottom = parse_quotient(f"({left})-({right})", "#")
    is_one_sequence = len({term.group(1, 2) for term in terms}) == 1
    if bottom.degree() > 0 or top.degree() >= 2 * lift or not top[lift] or not is_one_sequence:
        raise InputError("the recurrence is not linear in one sequence")
    return top.right_shift(lift), top[0]


def _recurrence(text: str) -> Formula:
    parts = _BETWEEN_CLAUSES.split(text)
    clauses = [part.strip(" .") for part in parts]
    equation = next(clause for clause in clauses if _TERM.search(clause))
    bottom, constant = _linear_parts(equation)
    # Words before the first colon name the formula.
    named = 1 if re.match(r"[a-z .]+:", text) else 0
    first = _first_terms([clause for clause in clauses[named:] if clause is not equation])
    order = bottom.degree()
    if constant:
        # Taking differences removes the constant, at the price of one more first term.
        if len(first) >= order and first:
            rest = sum((bottom[i] * first[-i] for i in range(1, order + 1)), constant)
            first.append(int(_divided(-rest, bottom[0])))
        bottom *= fmpz_poly([1, -1])
    if first:
        return _from_start("recurrence", bottom, first, order)
    signature = [int(_divided(-c, bottom[0])) for c in bottom.coeffs()[1:]]
    return Formula("recurrence", signature=signature or [0])


def _generating_function(text: str) -> Formula:
    text = re.split("[=:]", text.replace("\n", " "))[-1].strip()
    if match := _EXPANSION.fullmatch(text):
        text = match[1]
    quotient = parse_quotient(text, "z" if re.search(r"(?<![a-z])z", text) else "x")
    return _expansion("generating function", *quotient)


def parse_formula(text: str) -> Formula | None:
    """None for a text that is not meant as a formula; InputError for one that is but is wrong.

    >>> parse_formula("a(n) = 4a(n-1) - 2a(n-2)").signature
    [4, -2]
    >>> parse_formula("G.f.: x/(1 - 3x + x²)").terms[:5]
    [0, 1, 3, 8, 21]
    """
    if len(text) > MAX_FORMULA_CHARACTERS:
        return None
    text = _tidied(text)
    if match := _LINEAR_RECURRENCE.search(text):
        signature, first = _numbers(match[1]), _numbers(match[2])
        bottom = fmpz_poly([1, *(-c for c in signature)])
        return _from_start("recurrence", bottom, first, len(signature))
    if match := _SIGNATURE.search(text):
        return Formula("signature", signature=_numbers(match[1]))
    if "=" in text and len(_TERM.findall(text)) > 1:
        return _recurrence(text)
    if re.search(r"/|frac|\^ ?\(?-", text) and re.search(r"(?<![a-z])[xz](?![a-z])", text):
        return _generating_function(text)
    return None
