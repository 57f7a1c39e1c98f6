"""Reading a sum: which of its terms multiply digits, and which are numbers that are written out.

docs/asking.md has the rules. Whatever release 3 read with no such number keeps its meaning.
"""

from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple

from .. import limits
from .linear import DEEPEST, ONE, TOO_DEEP, Linear, LinearReader, plus
from .model import Question, Written
from .permanent.spelling import sum_text
from .tokens import Token, Tokens


class Term(NamedTuple):
    sign: int
    value: Linear
    # The terms within it, if it is a bracket with no factor.
    inside: tuple["Term", ...] = ()


def _value_of(terms: tuple[Term, ...]) -> Linear:
    return reduce(lambda total, term: plus(total, term.value, term.sign), terms, {})


def _objection(name: str) -> str | None:
    return "L is the length, and cannot be an operand" if name == "L" else None


def _term(tokens: Tokens, depth: int) -> Term:
    sign = 1
    while given := tokens.take_if("+", "-"):
        sign *= 1 if given == "+" else -1
    after = tokens.after_bracket()
    if tokens.next.text != "(" or after.is_letter or after.text in ("*", "/", "^", "("):
        reader = LinearReader(tokens, "an operand such as x, or a number", _objection)
        return Term(sign, reader.product())
    if depth == DEEPEST:
        tokens.fail(TOO_DEEP)
    tokens.take()
    inside = read_terms(tokens, depth + 1)
    tokens.expect(")")
    return Term(sign, _value_of(inside), inside)


def read_terms(tokens: Tokens, depth: int = 0) -> tuple[Term, ...]:
    start, terms = tokens.next, [_term(tokens, depth)]
    while tokens.next.text in ("+", "-"):
        terms.append(_term(tokens, depth))
    if len(_operands(tuple(terms))) > limits.MAX_OPERANDS:
        tokens.fail(f"a sum has at most {limits.MAX_OPERANDS} operands", start)
    return tuple(terms)


def _operands(terms: tuple[Term, ...]) -> tuple[str, ...]:
    names = dict.fromkeys(name for term in terms for name in term.value)
    return tuple(name for name in names if name not in (ONE, "n"))


def addends(terms: tuple[Term, ...]) -> Iterator[Term]:
    """With no bracket round the whole sum, and the minus of a bracket's one term outside it."""
    while len(terms) == 1 and terms[0].inside and terms[0].sign > 0:
        terms = terms[0].inside
    for term in terms:
        sign, value, inside = term
        while len(inside) == 1:
            sign, value, inside = sign * inside[0].sign, inside[0].value, inside[0].inside
        yield Term(sign, value, term.inside)


def _is_single(value: Linear, digits: range) -> bool:
    """Whether it is one operand, n or one digit, to which a bracket can make no difference."""
    used = {name: coefficient for name, coefficient in value.items() if coefficient}
    if used.keys() <= {ONE}:
        return int(used.get(ONE, 0)) in digits
    return list(used.values()) == [1]


def question_of(terms: tuple[Term, ...], base: int, lowest_digit: int) -> Question:
    """The sum, with no conditions yet."""
    operands, has_n = _operands(terms), "n" in _value_of(terms)

    def number(times: int, value: Linear) -> Written:
        form = tuple(int(value.get(name, 0)) for name in operands)
        return Written(times, form, int(value.get("n", 0)), int(value.get(ONE, 0)))

    loose: Linear = {}
    written: list[Written] = []
    for sign, value, inside in addends(terms):
        if inside and not _is_single(value, range(lowest_digit, lowest_digit + base)):
            written.append(number(sign, value))
            continue
        loose = plus(loose, value, sign)
        constant = sign * int(value.get(ONE, 0))
        if constant and (has_n or not operands):
            loose = plus(loose, {ONE: value[ONE]}, -sign)
            written.append(number(1 if constant > 0 else -1, {ONE: abs(value[ONE])}))
    _, form, times_n, carry_in = number(1, loose)
    if times_n or (has_n and not any(each.of_n for each in written)):
        written.insert(0, Written(times_n, (0,) * len(operands), 1, 0))
    return Question(
        operands, form, carry_in, base, lowest_digit, has_n=has_n, written=tuple(written)
    )


def with_brackets(terms: tuple[Term, ...]) -> tuple[Term, ...]:
    """The other reading of a sum, in which every term is a number of its own."""
    numbers = (Term(sign, value, (Term(1, value),)) for sign, value, _ in addends(terms))
    # A second term keeps a single bracket from standing round the whole sum.
    return (*numbers, Term(1, {}))


def require_clear(terms: tuple[Term, ...], question: Question, tokens: Tokens, at: Token) -> None:
    """n + 2n could be two numbers or 3n, and no release has said which."""
    with_n = [term.value["n"] for term in addends(terms) if "n" in term.value and not term.inside]
    if len(with_n) > 1 and any(abs(times) > 1 for times in with_n):
        numbers = question_of(with_brackets(terms), question.base, question.lowest_digit)
        tokens.fail(
            f"write {sum_text(numbers)} to add them as numbers, "
            f"or {sum_text(question)} to multiply each digit of n",
            at,
        )
    if len(question.written) > limits.MAX_OPERANDS:
        tokens.fail(f"a sum has at most {limits.MAX_OPERANDS} written numbers", at)
