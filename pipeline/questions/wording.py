"""A question in plain words."""

from ...db.model.integers import abridged, to_text
from ...db.model.prose import with_and
from .model import RELATIONS, Bound, Question
from .permanent.spelling import comparison_text, set_text, sum_text

_SIGNS = {"!=": "≠", "<=": "≤", ">=": "≥", "-": "−"}
_AMOUNTS = {
    "=": "exactly",
    "!=": "other than",
    "<": "less than",
    "<=": "at most",
    ">": "more than",
    ">=": "at least",
}


def typeset(text: str) -> str:
    for plain, sign in _SIGNS.items():
        text = text.replace(plain, sign)
    return text


def _bound_in_words(question: Question, bound: Bound) -> str:
    amount = f"{_AMOUNTS[bound.relation]} {typeset(to_text(bound.value))}"
    if bound.statistic != "carries":
        return f"a longest {'ripple' if bound.statistic == 'ripple' else 'PROP run'} of {amount}"
    one, many = ("borrow", "borrows") if question.only_borrows else ("carry", "carries")
    if (bound.relation, bound.value) == ("=", 0):
        return f"no {one}"
    return f"{amount.replace('less', 'fewer')} {one if bound.value == 1 else many}"


def _conditions_in_words(question: Question) -> list[str]:
    phrases = [typeset(comparison_text(question, each)) for each in question.comparisons]
    phrases += [_bound_in_words(question, bound) for bound in question.bounds]
    for each in question.carry_sets:
        phrases.append(f"{'every' if each.is_allowed else 'no'} carry in {typeset(set_text(each))}")
    if question.no_overflow:
        phrases.append("no overflow")
    if question.no_leading_zeros:
        phrases.append("no leading zeros")
    return phrases


def _kind_of_sum(question: Question) -> str:
    if set(question.form) == {1}:
        return "additions"
    if set(question.form) == {1, -1}:
        return "subtractions"
    return "multiplications" if len(question.form) == 1 and not question.carry_in else "sums"


def _school_name(question: Question) -> str | None:
    """What teachers call an addition or a subtraction that is chosen by its carries."""
    kind = {"additions": "Addition", "subtractions": "Subtraction"}.get(_kind_of_sum(question))
    bounds = [bound for bound in question.bounds if bound.statistic == "carries"]
    if not kind or not bounds:
        return None
    if Bound("carries", "=", 0) in bounds:
        return f"{kind} without regrouping"
    allows_none = all(RELATIONS[bound.relation](0, bound.value) for bound in bounds)
    return None if allows_none else f"{kind} with regrouping"


def usual_names(question: Question) -> list[str]:
    """What people would search for, besides the words of `inputs_in_words`."""
    is_balanced_ternary = (question.base, question.lowest_digit) == (3, -1)
    names = [_school_name(question), "Balanced ternary" if is_balanced_ternary else None]
    return [name for name in names if name]


def inputs_in_words(question: Question, length: int | None = None, n: int | None = None) -> str:
    """The inputs that meet the conditions, as a plural.

    >>> from .parser import parse_question
    >>> inputs_in_words(parse_question("a - b in base 10 where b <= a, borrows = 1"))
    'subtractions a − b of L-digit numbers in base 10 with a ≥ b and exactly 1 borrow'
    """
    numbers = f"{'L' if length is None else length}-digit numbers"
    if question.has_n and length is None:
        numbers = "numbers of any length"
    text = f"{_kind_of_sum(question)} {typeset(sum_text(question))} of {numbers}"
    text += f" in base {abridged(question.base)}"
    if question.lowest_digit:
        lowest, highest = (to_text(d) for d in (question.lowest_digit, question.highest_digit))
        text += typeset(f" (digits {lowest} to {highest})")
    if conditions := _conditions_in_words(question):
        text += f" with {with_and(conditions)}"
    return text if n is None else f"{text}, for n = {abridged(n)}"


def understood(question: Question, length: int | None = None, n: int | None = None) -> str:
    """As `inputs_in_words`, and what is easily overlooked."""
    has_length = length is not None or not question.has_n
    remark = "; leading zeros are allowed" if has_length and not question.no_leading_zeros else ""
    return inputs_in_words(question, length, n) + remark
