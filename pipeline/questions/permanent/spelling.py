"""One spelling for each question. Labels derive from it, so it can never change."""

from collections.abc import Iterable
from dataclasses import replace

from ....db.model.integers import to_text
from ..model import CarrySet, LinearCondition, Question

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


def sum_text(question: Question) -> str:
    constant = [(question.carry_in, "")] if question.carry_in else []
    return _sum([*zip(question.form, question.operands, strict=True), *constant])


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
    question = replace(question, operands=tuple(operand_names(len(question.operands))))
    text = f"{sum_text(question)} in base {to_text(question.base)}"
    if question.lowest_digit:
        text += f" digits {to_text(question.lowest_digit)}..{to_text(question.highest_digit)}"
    conditions = sorted({comparison_text(question, each) for each in question.comparisons})
    for statistic, relation, value in sorted(set(question.bounds)):
        conditions.append(f"{statistic} {relation} {to_text(value)}")
    for each in sorted(set(question.carry_sets)):
        conditions.append(f"carry {'in' if each.is_allowed else 'not in'} {set_text(each)}")
    if question.no_overflow:
        conditions.append("no overflow")
    if question.no_leading_zeros:
        conditions.append("no leading zeros")
    return f"{text} where {', '.join(conditions)}" if conditions else text
