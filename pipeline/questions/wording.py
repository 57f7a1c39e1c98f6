"""A question in plain words."""

from dataclasses import replace

from ...db.model.integers import abridged, to_text
from ...db.model.prose import with_and
from .model import RELATIONS, Bound, Question, Written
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


def _names_of_carries(question: Question) -> tuple[str, str]:
    """For one, and for many. `carries` counts every carry other than 0, and so borrows too."""
    if not question.can_borrow:
        return "carry", "carries"
    return (
        ("carry or borrow", "carries or borrows") if question.can_carry else ("borrow", "borrows")
    )


def _bound_in_words(question: Question, bound: Bound) -> str:
    amount = f"{_AMOUNTS[bound.relation]} {typeset(to_text(bound.value))}"
    if bound.statistic != "carries":
        return f"a longest {'ripple' if bound.statistic == 'ripple' else 'PROP run'} of {amount}"
    one, many = _names_of_carries(question)
    going_out = " out of the columns" if question.carry_in else ""
    if (bound.relation, bound.value) == ("=", 0):
        return f"no {one}{going_out}"
    return f"{amount.replace('less', 'fewer')} {one if bound.value == 1 else many}{going_out}"


def _conditions_in_words(question: Question) -> list[str]:
    coming_in = f"a carry of {typeset(to_text(question.carry_in))} coming in"
    phrases = [coming_in] if question.carry_in else []
    phrases += [typeset(comparison_text(question, each)) for each in question.comparisons]
    phrases += [_bound_in_words(question, bound) for bound in question.bounds]
    for each in question.carry_sets:
        phrases.append(f"{'every' if each.is_allowed else 'no'} carry in {typeset(set_text(each))}")
    if question.no_overflow:
        phrases.append("no overflow")
    if question.no_leading_zeros:
        phrases.append("no leading zeros")
    return phrases


def _kind_of_sum(question: Question) -> str:
    multipliers = [times for times in question.form if times or not question.written]
    for number in question.written:
        # 2n is spelt n + n.
        multipliers += [1, 1] if number.is_just_n and number.times == 2 else [number.times]
    if set(multipliers) == {1}:
        return "addition"
    if set(multipliers) == {1, -1}:
        return "subtraction"
    return "multiplication" if len(multipliers) == 1 and not question.carry_in else "sum"


def _school_name(question: Question) -> str | None:
    """What teachers call an addition or a subtraction that is chosen by its carries."""
    kind = {"addition": "Addition", "subtraction": "Subtraction"}.get(_kind_of_sum(question))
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


def _the_sum(question: Question) -> str:
    return typeset(sum_text(replace(question, carry_in=0)))


def _the_base(question: Question) -> str:
    text = f"in base {abridged(question.base)}"
    if question.lowest_digit:
        lowest, highest = (to_text(d) for d in (question.lowest_digit, question.highest_digit))
        text += typeset(f" (digits {lowest} to {highest})")
    return text


def _with_conditions(question: Question, length: int | None, n: int | None) -> str:
    conditions = _conditions_in_words(question)
    text = f" with {with_and(conditions)}" if conditions else ""
    given = [f"L = {length}"] if length is not None and not question.operands else []
    given += [] if n is None else [f"n = {abridged(n)}"]
    return f"{text}, for {with_and(given)}" if given else text


def inputs_in_words(
    question: Question, length: int | None = None, n: int | None = None, *, any_length: bool = False
) -> str:
    """The inputs that meet the conditions, as a plural. With n and no length, they have any.

    >>> from .parser import parse_question
    >>> inputs_in_words(parse_question("a - b in base 10 where b <= a, borrows = 1"))
    'subtractions a − b of L-digit numbers in base 10 with a ≥ b and exactly 1 borrow'
    """
    numbers = f"{'L' if length is None else length}-digit numbers"
    if length is None and (question.has_n or any_length):
        numbers = "numbers of any length"
    text = f"{_kind_of_sum(question)}s {_the_sum(question)}"
    if question.form == (1,) and not question.written:
        text = numbers.replace("numbers", f"numbers {question.operands[0]}")
    elif not question.written:
        text += f" of {numbers}" if question.operands else ""
    elif question.operands:
        names = with_and(question.operands)
        text += f", for {numbers.replace('numbers', f'numbers {names}')},"
    return f"{text} {_the_base(question)}{_with_conditions(question, length, n)}"


def _may_be_unwritable(question: Question, number: Written) -> bool:
    """Only digits of both signs write every number."""
    if question.lowest_digit and question.highest_digit:
        return False
    sign = 1 if question.highest_digit else -1
    return min([*number.form, sign * number.of_n, sign * number.constant]) < 0


def _remarks(question: Question, *, has_length: bool) -> str:
    """What is easily overlooked."""
    remarks = []
    if has_length and question.operands and not question.no_leading_zeros:
        remarks.append("leading zeros are allowed")
    asks_for_carries = question.bounds or question.carry_sets or question.is_total
    if has_length and question.operands and question.written and asks_for_carries:
        remarks.append("carries past the operands' last digits count")
    if any(_may_be_unwritable(question, number) for number in question.written):
        remarks.append("a sum with a number that these digits cannot write is left out")
    return "".join(f"; {remark}" for remark in remarks)


def understood(
    question: Question, length: int | None = None, n: int | None = None, *, any_length: bool = False
) -> str:
    """As `inputs_in_words`, and what is easily overlooked."""
    has_length = length is not None or not (question.has_n or any_length)
    inputs = inputs_in_words(question, length, n, any_length=any_length)
    return inputs + _remarks(question, has_length=has_length)


def _bounded_in_words(question: Question) -> str:
    is_number = question.form == (1,) and not question.written
    inputs = f"{'number' if is_number else _kind_of_sum(question)}s {_the_sum(question)}"
    names = f" {with_and(question.operands)}" if question.written else ""
    return (
        f"{inputs} {_the_base(question)}{_with_conditions(question, None, None)}: "
        f"over numbers of any length, and then over L-digit numbers{names}"
        f"{_remarks(question, has_length=True)}"
    )


def sentence(
    question: Question, length: int | None = None, n: int | None = None, *, is_bounded: bool = False
) -> str:
    """What `count` answers.

    >>> from .parser import parse_question
    >>> sentence(parse_question("carries of n + n in base 2"))
    'Number of carries in the addition n + n in base 2.'
    """
    carries = _names_of_carries(question)[1].replace(" or ", " and ")
    if question.operands:
        subject = f"Total number of {carries} in all" if question.is_total else "Number of"
        inputs = _bounded_in_words(question) if is_bounded else understood(question, length, n)
        return f"{subject} {inputs}."
    kind, the_sum = _kind_of_sum(question), f"{_the_sum(question)} {_the_base(question)}"
    conditions = _with_conditions(question, length, n)
    remarks = _remarks(question, has_length=False)
    if question.is_total:
        condition = ", if it is one" if _conditions_in_words(question) else ""
        return f"Number of {carries} in the {kind} {the_sum}{condition}{conditions}{remarks}."
    if _conditions_in_words(question):
        return f"Whether the {kind} {the_sum} is one{conditions}: 1 if so, and 0 if not{remarks}."
    return (
        f"The {kind} {the_sum}{conditions}: 1, as it has no condition to fail{remarks}. "
        f'To count its {carries}, start with "{carries.split()[0]} of".'
    )
