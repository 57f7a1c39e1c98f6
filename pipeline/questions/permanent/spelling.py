"""One spelling for each question. Labels derive from it, so it can never change."""

from dataclasses import replace

from ....db.model.integers import to_text
from ..hints import operand_names
from ..model import Question
from ..wording import comparison_text, set_text, sum_text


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
