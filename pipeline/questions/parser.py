"""The grammar of questions.

question  = ["carries of"] sum "in base" number ["digits" number ".." number] ["where" conditions]
condition = side relation side {relation side} | "carry" ["not"] "in" set | "no" something
side      = a linear expression | "carries" | "borrows" | "ripple" | "propagate"
"""

from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from ...db.model.errors import InputError
from .. import limits
from .hints import question_meant_by
from .linear import ONE, POWER, Linear, LinearReader, is_constant, plus, whole_number
from .model import RELATIONS, SWAPPED, Bound, CarrySet, LinearCondition, Question
from .repairs import RefusedQuestionError, repair_of
from .sums import question_of, read_terms, require_clear
from .tokens import Token, Tokens

_STATISTICS = {
    "carries": "carries",
    "borrows": "carries",
    "ripple": "ripple",
    "propagate": "propagate",
}
_A_CONDITION = (
    "a condition, such as x <= y, carries = 2, ripple < 4, carry in {0, 1}, no carry, "
    "no overflow or no leading zeros"
)
NO_RIPPLES = "only a sum with two carries, such as x + y, x - y or 2x, has ripples and runs of PROP"


class _Side(NamedTuple):
    start: Token
    # The name of a statistic, or an expression.
    value: str | Linear


def objection_to_base(base: int) -> str | None:
    is_sound = 2 <= base <= 2**limits.MAX_BASE_BITS
    return None if is_sound else f"the base must be from 2 to 2^{limits.MAX_BASE_BITS}"


class _Parser:
    def __init__(self, text: str, base: int | None) -> None:
        self._tokens = Tokens(text, "the question")
        self._question = self._sum(base)

    def _sum(self, given_base: int | None) -> Question:
        tokens = self._tokens
        is_total = bool(tokens.take_if("carries", "borrows"))
        if is_total:
            tokens.expect("of", "'of', as in carries of x + y in base 10")
        start, terms = tokens.next, read_terms(tokens)
        base = self._base(given_base)
        question = question_of(terms, base, self._lowest_digit(base))
        require_clear(terms, question, tokens, start)
        return replace(question, is_total=is_total)

    def _base(self, given: int | None) -> int:
        tokens, base = self._tokens, given
        place = tokens.next
        if base is None or tokens.next.text == "in":
            tokens.expect("in", "+, - or 'in base N'")
            tokens.expect("base")
            place, base = tokens.next, whole_number(tokens)
        if given not in (None, base):
            tokens.fail("--base gives another base", place)
        if problem := objection_to_base(base):
            tokens.fail(problem, place)
        return base

    def _lowest_digit(self, base: int) -> int:
        tokens = self._tokens
        tokens.take_if(",")
        if tokens.take_if("with"):
            tokens.expect("digits", "'digits'; conditions follow 'where'")
        elif not tokens.take_if("digits"):
            return 0
        place, lowest = tokens.next, whole_number(tokens)
        tokens.expect("..", "'..', as in digits -1..1")
        highest = whole_number(tokens)
        if highest - lowest + 1 != base or not lowest <= 0 <= highest:
            tokens.fail("the digits must be as many as the base, and include 0", place)
        tokens.take_if(",")
        return lowest

    def question(self) -> Question:
        tokens, expected = self._tokens, "'digits', 'where' or the end"
        if tokens.take_if("where"):
            expected = "a comma, 'and' or the end"
            for _ in range(limits.MAX_CONDITIONS):
                self._condition()
                has_comma = tokens.take_if(",")
                if not (tokens.take_if("and") or has_comma):
                    break
            else:
                tokens.fail(f"a question has at most {limits.MAX_CONDITIONS} conditions")
        place = tokens.next
        tokens.take_if("?", ".")
        if tokens.next.text:
            tokens.fail(f"expected {expected}", place)
        return self._question

    def _add(self, **changes: object) -> None:
        self._question = replace(self._question, **changes)

    def _condition(self) -> None:
        if self._tokens.take_if("no"):
            self._absence()
        elif self._tokens.take_if("carry"):
            self._carry_set()
        else:
            self._chain()

    def _absence(self) -> None:
        tokens = self._tokens
        if tokens.take_if("carry", "carries", "borrow", "borrows"):
            self._add(bounds=(*self._question.bounds, Bound("carries", "=", 0)))
        elif tokens.take_if("overflow"):
            self._add(no_overflow=True)
        else:
            tokens.expect("leading", "carry, borrow, overflow or leading zeros")
            if not tokens.take_if("zero", "zeroes"):
                tokens.expect("zeros")
            self._add(no_leading_zeros=True)

    def _carry_set(self) -> None:
        tokens, carries = self._tokens, set[int]()
        is_allowed = not tokens.take_if("not")
        tokens.expect("in", "'in {…}' or 'not in {…}'; to count them, write carries")
        tokens.expect("{")
        if not tokens.take_if("}"):
            carries.add(whole_number(tokens))
            while tokens.take_if(","):
                carries.add(whole_number(tokens))
            tokens.expect("}", "a comma or '}'")
        carry_set = CarrySet(is_allowed, tuple(sorted(carries)))
        self._add(carry_sets=(*self._question.carry_sets, carry_set))

    def _chain(self) -> None:
        tokens, left = self._tokens, self._side(_A_CONDITION)
        if tokens.next.text not in RELATIONS:
            tokens.fail(f"expected one of {' '.join(RELATIONS)}")
        while relation := tokens.take_if(*RELATIONS):
            right = self._side("an operand, n or a number")
            if isinstance(left.value, str):
                self._bound(left.value, relation, right)
            elif isinstance(right.value, str):
                self._bound(right.value, SWAPPED[relation], left)
            else:
                self._comparison(plus(left.value, right.value, -1), relation)
            left = right

    def _objection(self, name: str) -> str | None:
        if name == "L":
            return "L can only be an exponent of the base"
        if name != "n" and name not in self._question.operands:
            listed = ", ".join(self._question.operands) or "it has none"
            return f"expected n, or an operand of the sum: {listed}"
        return None

    def _side(self, expected: str) -> _Side:
        tokens, start = self._tokens, self._tokens.next
        if word := tokens.take_if(*_STATISTICS):
            if _STATISTICS[word] != "carries" and self._question.rippling_carry is None:
                tokens.fail(NO_RIPPLES, start)
            return _Side(start, _STATISTICS[word])
        reader = LinearReader(tokens, expected, self._objection, self._question.base)
        return _Side(start, reader.expression())

    def _bound(self, statistic: str, relation: str, other: _Side) -> None:
        if isinstance(other.value, str) or not is_constant(other.value):
            self._tokens.fail(f"{statistic} can only be compared with a number", other.start)
        bound = Bound(statistic, relation, int(other.value[ONE]))
        self._add(bounds=(*self._question.bounds, bound))

    def _comparison(self, difference: Linear, relation: str) -> None:
        question = self._question
        comparison = LinearCondition(
            tuple(int(difference.get(name, 0)) for name in question.operands),
            int(difference.get("n", 0)),
            difference.get(POWER, Fraction(0)),
            int(difference.get(ONE, 0)),
            relation,
        )
        has_n = question.has_n or "n" in difference
        self._add(comparisons=(*question.comparisons, comparison), has_n=has_n)


def parse_question(text: str, base: int | None = None) -> Question:
    """`base` serves a text that names none.

    >>> parse_question("3x - y + 1 in base 2^4").form
    (3, -1)
    """
    if meant := question_meant_by(text):
        raise InputError(f'ask it in arithmetic: "{meant}"')
    try:
        return _Parser(text, base).question()
    except InputError as error:
        repair = repair_of(text, base, lambda repaired: _Parser(repaired, base).question())
        raise RefusedQuestionError(str(error), text, repair) from None
