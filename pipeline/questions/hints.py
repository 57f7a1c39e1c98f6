"""Telling a question from other text, and what to ask for someone who wrote in words."""

import re
from collections.abc import Sequence

from .permanent.spelling import operand_names

_NUMBERS = {"two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8}
NAMED_BASES = {"binary": "2", "ternary": "3", "octal": "8", "decimal": "10", "hex": "16"}
_VERB = re.compile(
    r"(?:[a-z]{2,20} ){0,4}?(add|sum|subtract|borrow|doubl|tripl|multipl)[a-z]*\b(?!-)"
)
_MANY = re.compile(rf"\b(?:by )?({'|'.join(_NUMBERS)}|[2-9]|[1-5][0-9])\b(?![ -]digit)")
_BASE = re.compile(r"\bbase[ -]?([0-9]{1,80}(?:\^[0-9]{1,3})?)")
_TYPED_TERM = r"\(*(?:[0-9]*[a-z][0-9]?|[0-9]+)\)*"
_TYPED_SUM = re.compile(rf" ({_TYPED_TERM}(?:(?: ?\+ ?| - ){_TYPED_TERM})+)(?=$|[ ,])")
_CONDITIONS = re.compile(r" (?:[Ww]here|WHERE) ([ -~≤≥≠]{1,300})$")
_NO_CARRY = re.compile(r"\b(?:no|without) (?:carr[iy]|borrow)")
_IN_BASE = r"\sin\s+base\b"
_BEFORE_THE_BASE = re.compile(rf"(?is)(.*?){_IN_BASE}")
_LIKE_A_SUM = re.compile(r"\S\s+\S|\+|^[0-9]*[a-z](-[a-z])?$")
_BEFORE_CONDITIONS = re.compile(r"(?i)((?:[-+*() 0-9]|[a-z](?!\())*?) where ")
_TOTAL = re.compile(r"(?i)^\s*(?:carries|borrows)\s+of\s")
# A sum of operands, perhaps an equation, and then a base or a condition however it is spelt.
_ADDEND = r"\(?(?:[0-9]+ ?\*? ?)?(?:[a-z][0-9]{0,2}|[0-9][0-9,]*)\)?"
MISSPELT_QUESTION = re.compile(
    rf"^ *(?=[^a-z]*[a-z]\b|[^a-z]*[a-z][0-9]|[0-9]+ ?\+)"
    rf"(?:{_ADDEND}(?: ?\+ ?{_ADDEND}| - {_ADDEND}|-[a-z]\b)+|[0-9]+\*?[a-z](?= in | where | base))"
    r"(?: ?[<>=]+ ?[0-9n][0-9,^]*)?,? (?:[a-z]+ ){0,3}"
    rf"(?:(?:base|radix) ?[-=:]? ?[0-9]|carr[iy]|borrow|overflow|{'|'.join(NAMED_BASES)})",
    re.IGNORECASE,
)


def could_be_a_question(text: str, *, could_be_a_path: bool) -> bool:
    """The loose rule, for a system's name: it has a clause or, unless it is like a path, a sum."""
    if re.search(rf"(?i){_IN_BASE}|\swhere\s", text):
        return True
    return not could_be_a_path and bool(_LIKE_A_SUM.search(text.strip()))


def starts_like_a_question(text: str) -> bool:
    """The strict rule, for a search: a sum, with no word or A-number in it, and then `in base`.

    After a plain sum `where` will do, so that the parser can say that the base is missing.

    >>> [starts_like_a_question(text) for text in ("3x - y in base 2", "doubling in base 3")]
    [True, False]
    """
    text = _TOTAL.sub("", text)
    if MISSPELT_QUESTION.match(text[:200]):
        return True
    found = _BEFORE_THE_BASE.match(text) or _BEFORE_CONDITIONS.match(text)
    head = found[1] if found else ""
    is_sum = re.search("[A-Za-z]|[0-9)] ?[-+−] ?[(0-9]", head)
    return bool(is_sum) and not re.search('[A-Za-z]{2}|[Aa][0-9]{6}|[:=,|"]', head)


def _first(found: Sequence[str], otherwise: str) -> str:
    return found[0] if found else otherwise


def _sum_named(verb: str, words: str) -> str:
    many = _first(_MANY.findall(_BASE.sub("", words)), "3" if verb == "multipl" else "2")
    count = _NUMBERS.get(many) or int(many)
    sums = {"subtract": "x - y", "borrow": "x - y", "doubl": "2x", "tripl": "3x"}
    return (sums | {"multipl": f"{count}x"}).get(verb) or " + ".join(operand_names(count))


def question_meant_by(text: str) -> str | None:
    """For a text that names an operation in words, the question; a sum and conditions are kept.

    >>> question_meant_by("Subtracting in base 10")
    'x - y in base 10 where x >= y'
    """
    line = " ".join(text.split())
    words = _CONDITIONS.sub("", line)[:200].lower()
    verb = _VERB.match(words)
    if not verb or (_TOTAL.match(text) and starts_like_a_question(text)):
        return None
    named = [digits for name, digits in NAMED_BASES.items() if name in words]
    base = _first(_BASE.findall(words) or named, "10")
    typed = _TYPED_SUM.findall(words)
    the_sum = _first(typed, _sum_named(verb[1], words))
    conditions = ["x >= y"] if the_sum == "x - y" and not typed else []
    conditions += ["no borrow" if "-" in the_sum else "no carry"] if _NO_CARRY.search(words) else []
    conditions += _CONDITIONS.findall(line)
    return f"{the_sum} in base {base}{' where ' if conditions else ''}{', '.join(conditions)}"
