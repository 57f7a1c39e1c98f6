"""One spelling for each question. Labels derive from it, so it can never change."""

import re
from collections.abc import Iterable
from dataclasses import replace

from ....db.model.integers import to_text
from ..model import CarrySet, LinearCondition, Question, Written

# A coefficient, and what it multiplies: nothing for a constant.
_Term = tuple[int, str]


def _sum(terms: Iterable[_Term]) -> str:
    text = ""
    for coefficient, name in terms:
        digits = to_text(abs(coefficient))
        if name and digits == "1":
            digits = ""
        times = "*" if digits and name[:1].isdigit() else ""
        text += f" {'-' if coefficient < 0 else '+'} {digits}{times}{name}"
    if text.startswith(" - "):
        return "-" + text.removeprefix(" - ")
    return text.removeprefix(" + ") or "0"


def linear_text(question: Question, number: Written) -> str:
    """A number's value, whatever its `times`."""
    terms = [*zip(number.form, question.operands, strict=True), (number.of_n, "n")]
    return _sum(term for term in [*terms, (number.constant, "")] if term[0])


def _written_terms(question: Question, number: Written) -> list[_Term]:
    if number.is_just_n:
        return [(1, "n")] * 2 if number.times == 2 else [(number.times, "n")]
    text = linear_text(question, number)
    # Where n is added or there is no operand, a constant needs no bracket.
    if text.isdigit() and (question.adds_n or not question.operands):
        return [(number.times * number.constant, "")]
    # The minus of a single term would be read as standing outside.
    is_negated = text.startswith("-") and " " not in text
    return [(number.times, f"(0 - {text[1:]})" if is_negated else f"({text})")]


def _names_in(terms: Iterable[_Term], operands: tuple[str, ...]) -> tuple[str, ...]:
    names = (name for _, text in terms for name in re.findall("[A-Za-z][0-9]*", text))
    return tuple(name for name in dict.fromkeys(names) if name in operands)


def _last_place(term: _Term, operands: tuple[str, ...]) -> int:
    """Of the operands that it names; a term with none comes after all."""
    return max(map(operands.index, _names_in([term], operands)), default=len(operands))


def sum_text(question: Question) -> str:
    """It reads back as the same sum, with the operands in the same order.

    >>> from ..parser import parse_question
    >>> [sum_text(parse_question(f"{text} in base 10")) for text in ("(1000) - y", "(y + 1) + x")]
    ['(1000) - y', '(y + 1) + x']
    """
    operands = list(zip(question.form, question.operands, strict=True))
    written = [term for number in question.written for term in _written_terms(question, number)]
    carry_in = [(question.carry_in, "")] if question.carry_in else []
    if written:
        used = [term for term in operands if term[0]]
        of_n, others = ([t for t in written if (t[1] == "n") == is_n] for is_n in (True, False))
        terms = [*of_n, *used, *others]
        for order in (lambda term: term[0] < 0, lambda term: _last_place(term, question.operands)):
            tidy = sorted(terms, key=order)
            # A bracket by itself would be one round the whole sum.
            is_alone = len(tidy) + len(carry_in) == 1 and tidy[0][1].startswith("(")
            if _names_in(tidy, question.operands) == question.operands:
                return _sum([*tidy, *carry_in]) + (" + 0" if is_alone else "")
    return _sum([*operands, *written, *carry_in])


def comparison_text(question: Question, comparison: LinearCondition) -> str:
    """With the first operand on the left, and no minus sign where that can be helped."""
    coefficients = (*comparison.form, comparison.of_n, comparison.of_power, comparison.constant)
    if next(filter(None, coefficients), 0) < 0:
        comparison = comparison.swapped()
    times, shift = question.split_power(comparison.of_power)
    exponent = f"(L {'-' if shift < 0 else '+'} {abs(shift)})" if shift else "L"
    terms = [
        *zip(comparison.form, question.operands, strict=True),
        (comparison.of_n, "n"),
        (times, f"{to_text(question.base)}^{exponent}"),
        (comparison.constant, ""),
    ]
    left = _sum((c, name) for c, name in terms if c > 0)
    right = _sum((-c, name) for c, name in terms if c < 0)
    return f"{left} {comparison.relation} {right}"


def set_text(carry_set: CarrySet) -> str:
    return "{" + ", ".join(map(to_text, carry_set.carries)) + "}"


def operand_names(count: int) -> list[str]:
    return list("xyzw"[:count]) if count <= 4 else [f"x{i}" for i in range(1, count + 1)]


def canonical_text(question: Question) -> str:
    """Free of spacing, of the operands' names, and of the order and sides of the conditions.

    >>> from ..parser import parse_question
    >>> canonical_text(parse_question("a-b in base 2^4 where no borrow and 0 < b < a"))
    'x - y in base 16 where x > y, y > 0, carries = 0'
    """
    question = replace(
        question,
        operands=tuple(operand_names(len(question.operands))),
        written=tuple(sorted(question.written, key=lambda w: (w.is_constant, *w[1:], w.times))),
    )
    text = f"{sum_text(question)} in base {to_text(question.base)}"
    if question.is_total:
        text = f"carries of {text}"
    if question.lowest_digit:
        text += f" digits {to_text(question.lowest_digit)}..{to_text(question.highest_digit)}"
    conditions = sorted({comparison_text(question, each) for each in question.comparisons})
    if question.has_n and not (question.adds_n or any(c.of_n for c in question.comparisons)):
        # Its n has cancelled out, but it is still a question by n.
        conditions.append("n >= 0")
    for statistic, relation, value in sorted(set(question.bounds)):
        conditions.append(f"{statistic} {relation} {to_text(value)}")
    for each in sorted(set(question.carry_sets)):
        conditions.append(f"carry {'in' if each.is_allowed else 'not in'} {set_text(each)}")
    if question.no_overflow:
        conditions.append("no overflow")
    if question.no_leading_zeros:
        conditions.append("no leading zeros")
    return f"{text} where {', '.join(conditions)}" if conditions else text
