"""The other ordinary readings of a question's text. Each rule rewrites the text to say one."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...db.model.integers import to_int, to_text
from .linear import ONE, read_number
from .model import RELATIONS, CarrySet, Question
from .note_tables import PATTERNS
from .permanent.spelling import comparison_text, set_text
from .sums import Term, read_terms
from .tokens import Tokens, plainly

_MOST_LISTED, _MOST_ZEROS = 12, 9
_RADICES = {"x": 16, "b": 2, "o": 8}


class Parts(NamedTuple):
    total: str
    sum: str
    base: str
    digits: str
    conditions: tuple[str, ...]
    # Whether nothing but a comma follows each condition.
    commas: tuple[bool, ...] = ()

    @property
    def text(self) -> str:
        where = f"where {', '.join(self.conditions)}" if self.conditions else ""
        return " ".join(filter(None, (self.total, self.sum, self.base, self.digits, where)))


class Reading(NamedTuple):
    # A key of TEXTS, and what fills its places.
    kind: str
    words: tuple[str, ...]
    parts: Parts | None


def parts_of(text: str, question: Question) -> Parts:
    found = PATTERNS["parts"].findall(plainly(text))[0]
    total, the_sum, base, digits, where = (part.strip() for part in found)
    pieces = [piece.strip() for piece in PATTERNS["separator"].split(where)] if where else []
    base = base or f"in base {to_text(question.base)}"
    commas = tuple(separator == "," for separator in pieces[1::2])
    return Parts(total, the_sum, base, digits, tuple(pieces[::2]), commas)


def _letters(text: str) -> list[str]:
    return PATTERNS["letter"].findall(text)


class _Addend(NamedTuple):
    signs: str
    text: str
    term: Term

    @property
    def is_constant(self) -> bool:
        return not self.term.inside and not _letters(self.text)


def _addends(text: str) -> list[_Addend]:
    """The terms of a sum as they were typed, with no bracket round the whole."""
    pieces, depth = [["", ""]], 0
    for character in text:
        body = pieces[-1][1].strip()
        if character in "+-" and not depth and body and body[-1] not in "*^+-":
            pieces.append(["", ""])
        is_sign = character in "+- " and not pieces[-1][1]
        pieces[-1][0 if is_sign else 1] += character
        depth += (character == "(") - (character == ")")
    terms = read_terms(Tokens(text, "the sum"))
    if len(terms) == 1 and terms[0].inside and text.startswith("("):
        return _addends(text[1:-1].strip())
    pairs = zip(pieces, terms, strict=True)
    return [_Addend(signs.strip(), body.strip(), term) for (signs, body), term in pairs]


def _joined(addends: list[_Addend]) -> str:
    first, *rest = addends
    return first.signs + first.text + "".join(f" {each.signs} {each.text}" for each in rest)


def _as_one(addends: list[_Addend]) -> _Addend:
    first = addends[0]
    return first._replace(text=f"({_joined([first._replace(signs=''), *addends[1:]])})")


def _repeats(addend: _Addend, text: str) -> bool:
    own = _letters(addend.text)
    return not addend.term.inside and any(_letters(text).count(x) > own.count(x) for x in own)


def groups(parts: Parts, _: Question) -> Reading | None:
    """x + x + 1 may be x + (x + 1)."""
    rest, done, named = _addends(parts.sum), [], []
    while rest:
        addend = rest.pop(0)
        if rest and rest[0].is_constant and addend.term.sign > 0 and _repeats(addend, parts.sum):
            addend = _as_one([addend, rest.pop(0)])
            named.append(addend.text[1:-1])
        done.append(addend)
    return Reading("group", (named[0],), parts._replace(sum=_joined(done))) if named else None


def brackets(parts: Parts, question: Question) -> Reading | None:
    """x + 25 and x + 2x may be x + (25) and x + (2x)."""
    rest, done, found = _addends(parts.sum), [], []
    while rest:
        run = [rest.pop(0)]
        _, text, (sign, value, inside) = run[0]
        is_long = abs(value.get(ONE, 0)) > question.highest_digit > 0
        is_multiple = any(abs(times) > 1 for name, times in value.items() if name != ONE)
        if not inside and is_long and question.operands and not question.adds_n:
            # 2^8 - 1 is one number.
            if "^" in text and sign > 0 and rest and rest[0].is_constant:
                run.append(rest.pop(0))
            kind = "constant" if run[0].is_constant else "repeated"
        elif is_multiple and _repeats(run[0], parts.sum):
            kind = "repeated"
        else:
            done += run
            continue
        done.append(_as_one(run))
        found.append(Reading(kind, (done[-1].text[1:-1],), None))
    return found[0]._replace(parts=parts._replace(sum=_joined(done))) if found else None


def products(parts: Parts, _: Question) -> Reading | None:
    """12 * 34 may be a multiplication with carries."""
    if not (match := PATTERNS["product"].search(parts.sum)):
        return None
    times, number = sorted(match.groups(), key=to_int)
    other = parts._replace(sum=f"{times}*x", conditions=(f"x = {number}", *parts.conditions))
    return Reading("product", (parts.sum, times), other)


def _with_numbers(parts: Parts, rewrite: Callable[[str], str]) -> Parts:
    """Counts of carries are left alone."""
    is_count = PATTERNS["statistic"].search
    conditions = tuple(each if is_count(each) else rewrite(each) for each in parts.conditions)
    return parts._replace(sum=rewrite(parts.sum), conditions=conditions)


def literals(parts: Parts, question: Question) -> Reading | None:
    """1e3 and 0x10, unless e3 or x10 also stands by itself."""
    pattern, found = PATTERNS["literal"], []
    honest = _letters(pattern.sub("", parts.text))

    def number(match: re.Match[str]) -> str:
        if _letters(match[0])[0] in honest:
            return match[0]
        found.append(match[0])
        if not match[1]:
            return to_text(int(match[0][2:], _RADICES[match[0][1].lower()]))
        zeros = int(match[2])
        return match[1] + ("0" * zeros if zeros <= _MOST_ZEROS else f"*10^{zeros}")

    other = _with_numbers(parts, lambda text: pattern.sub(number, text))
    if not found:
        return None
    bracketed = brackets(other, question) if _letters(other.sum) else None
    return Reading("literal", (found[0],), bracketed.parts if bracketed else other)


def _in_decimal(digits: str, base: int) -> str:
    """As a sum of powers, where the decimal digits could again be taken for those of the base."""
    powers = [(int(digit), len(digits) - place) for place, digit in enumerate(digits, 1)]
    text = to_text(sum(digit * base**power for digit, power in powers))
    if len(text) == 1 or int(max(text)) >= base:
        return text
    return f"({' + '.join(f'{digit}*{base}^{power}' for digit, power in powers if digit)})"


def numerals(parts: Parts, question: Question) -> Reading | None:
    """1011 in base 2, and the numbers of a sum that has nothing else, may be in that base."""
    pattern, base, found = PATTERNS["numeral"], question.base, []
    if base >= 10 or question.lowest_digit:
        return None

    def number(match: re.Match[str]) -> str:
        found.append(match[0])
        return _in_decimal(match[0], base)

    other = _with_numbers(parts, lambda text: pattern.sub(number, text))
    named = [each for each in found if base == 2 and PATTERNS["like_bits"].search(each)]
    named = named if _letters(parts.sum) else found
    is_sound = all(int(digit) < base for digit in "".join(found))
    return Reading("numeral", (named[0], str(base)), other) if named and is_sound else None


def run_ons(parts: Parts, _: Question) -> Reading | None:
    """x > 0 y > 0 may be two conditions."""
    conditions, found = list[str](), list[str]()
    for condition in parts.conditions:
        rest = condition
        while match := PATTERNS["run_on"].search(rest):
            found.append(condition)
            conditions.append(match[1])
            rest = match[2]
        conditions.append(rest)
    other = parts._replace(conditions=tuple(conditions))
    return Reading("run_on", (found[0],), other) if found else None


def lists(parts: Parts, question: Question) -> Reading | None:
    """1 <= a, b <= 4 may bound both from both sides."""
    conditions, found = list(parts.conditions), []
    for place, is_comma in enumerate(parts.commas):
        pair = conditions[place : place + 2]
        left, right = ([x.strip() for x in PATTERNS["relation"].split(each)] for each in pair)
        if not is_comma or len(left) != 3 or len(right) < 3:
            continue
        (low, before, first), (second, after, *high) = left, right
        is_list = (
            first != second
            and {first, second} <= set(question.operands)
            and before[0] + after[0] in ("<<", ">>")
            and not set(_letters(low)) & set(question.operands)
            and not set(_letters(" ".join(high))) & {first, second}
        )
        if is_list:
            found.append((pair[0], first, pair[1], second))
            both = (" ".join([low, before, name, after, *high]) for name in (first, second))
            conditions[place : place + 2] = both
    other = parts._replace(conditions=tuple(conditions))
    return Reading("list", found[0], other) if found else None


def dashes(parts: Parts, _: Question) -> Reading | None:
    """carries = 1-2 may be a range."""
    conditions, found = [], []
    for condition in parts.conditions:
        written = condition
        if match := PATTERNS["dash"].search(condition):
            subject, low, high = match.groups()
            if read_number(low, "a bound") <= read_number(high, "a bound"):
                written = f"{low} <= {subject} <= {high}"
        elif (match := PATTERNS["dash_in_set"].search(condition)) and match[1] < match[2]:
            carries = tuple(range(to_int(match[1]), to_int(match[2]) + 1))
            written = condition.replace(match[0], set_text(CarrySet(True, carries)))
        conditions.append(written)
        found += [condition] if written != condition else []
    other = parts._replace(conditions=tuple(conditions))
    return Reading("dash", (found[0],), other) if found else None


def _carries_of_sign(question: Question, sign: int) -> tuple[int, ...] | None:
    """Those that a column may leave, and the question allows; None if they are too many."""
    total = question.extent(question.multipliers)[sign > 0]
    furthest = max(0, sign * question.carry_of(total + question.carry_in))
    while (further := sign * question.carry_of(total + sign * furthest)) > furthest:
        furthest = further
    if furthest > _MOST_LISTED:
        return None
    carries = sorted(sign * size for size in range(1, furthest + 1))
    sets = question.carry_sets
    return tuple(c for c in carries if all((c in s.carries) == s.is_allowed for s in sets))


def kinds(parts: Parts, question: Question) -> Reading | None:
    """`carries` and `borrows` are one count, of every carry other than 0."""
    texts = [parts.total, *parts.conditions]
    has = {"carries": question.can_carry, "borrows": question.can_borrow}
    absences = [text for text in texts if PATTERNS["none"].search(text)]
    # Whoever forbids each by its name means both.
    if len({"borrow" in text for text in absences}) == 2:
        return None
    for text in [*absences, *texts]:
        none = text in absences
        if not (none or "carries" in text or "borrows" in text):
            continue
        own, other, sign = ("borrows", "carries", -1) if "borrow" in text else (*has, 1)
        if not has[other]:
            continue
        # `carries` is the documented name of the count, and the only one with signed digits.
        if own == "carries" and (question.lowest_digit or not (has[own] or text.startswith("no"))):
            continue
        if not has[own]:
            one = "carry" if other == "carries" else "borrow"
            said = [f"no {one}" if t in absences else t.replace(own, other) for t in texts]
            changed = parts._replace(total=said[0], conditions=tuple(said[1:]))
            return Reading("other_kind", (own, text, other), changed)
        unwanted = _carries_of_sign(question, -sign)
        if unwanted == ():
            continue
        kind, named = ("none", own) if none else ("count", other)
        listed = _carries_of_sign(question, sign) if none else unwanted
        if not listed:
            return Reading(f"{kind}_of_many", (text, named), None)
        condition = f"carry not in {set_text(CarrySet(False, listed))}"
        at = texts.index(text) if none else len(texts)
        texts[at : at + 1] = [condition]
        return Reading(
            f"{kind}_of_both", (text, named), parts._replace(conditions=tuple(texts[1:]))
        )
    return None


def _past_zero(question: Question, sign: int) -> Iterator[tuple[str, str]]:
    """The comparisons with a number of the sign that the digits lack, and who meets each."""
    for each in question.comparisons:
        turned = each.swapped() if min(each.form, default=0) < 0 else each
        rest = [sign * value for value in (turned.of_n, turned.of_power, turned.constant)]
        if not any(turned.form) or min(turned.form) < 0 or min(rest) < 0:
            continue
        at_zero, beyond = (RELATIONS[turned.relation](value, 0) for value in (0, sign))
        # x > -1 is a way to say x >= 0.
        is_idle = rest == [0, 0, 1] and turned.relation == ">"
        is_certain = rest[1] or rest[2] or not (at_zero or beyond)
        if (is_certain or rest[0]) and not is_idle and (sign > 0 or not beyond):
            who = f"{'every' if beyond else 'no'} input{'' if is_certain else ' once n > 0'}"
            yield comparison_text(question, turned), who


def signs(parts: Parts, question: Question) -> Reading | None:
    """-8 <= a needs digits that write negative numbers."""
    if question.lowest_digit and question.highest_digit:
        return None
    sign, base = 1 if question.highest_digit else -1, question.base
    # One that nothing meets says most.
    found = sorted(_past_zero(question, sign), key=lambda each: each[1] != "no input")
    if not found:
        return None
    lowest = 0 if (base, sign) == (2, -1) else -(base // 2)
    other = parts._replace(digits=f"digits {to_text(lowest)}..{to_text(lowest + base - 1)}")
    words = ("negative" if sign > 0 else "positive", *found[0])
    return Reading("sign_of_bits" if base == 2 else "sign", words, other)


# In this order: each reads the text as those before it have rewritten it.
RULES = (lists, run_ons, numerals, literals, groups, brackets, products, dashes, kinds, signs)
