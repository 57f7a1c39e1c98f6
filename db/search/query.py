"""The search language.

site/static/search/query.js reads the same language; tests/search_cases.toml is run on both.
"""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from ..model.errors import InputError, quoted
from ..model.integers import without_final_zeros
from ..model.typography import normal_form, rewritten

MAX_QUERY_CHARACTERS = 100_000
MAX_CONDITIONS = 100
STATUSES = ("geometric", "chebyshev", "mixed", "none")

_INTEGER = re.compile(r"-?[0-9]+")
_ENDING = re.compile(r"(?<=...)(ications?|itions?|(?<=ct)ions?|ying|ing|ies|ed|s|y|e)$")


class Condition(NamedTuple):
    field: str
    value: Any
    negated: bool = False


# Every inner list must hold; it holds if one of its conditions does.
Query = list[list[Condition]]


def stems(text: str) -> str:
    """A text's words without case and common endings, each between spaces.

    >>> stems("Adding numbers, base 10")
    ' add number bas 10 '
    """
    words = re.findall(r"[^\W_]+", normal_form(text).lower())
    return f" {' '.join(_ENDING.sub('', word) for word in words)} "


def _integer(text: str) -> str:
    if not _INTEGER.fullmatch(text):
        raise InputError(f"{quoted(text)} is not a whole number")
    digits = text.lstrip("-").lstrip("0")
    if not digits:
        return "0"
    return f"-{digits}" if text.startswith("-") else digits


def _run(text: str) -> tuple[str, ...]:
    items = text.split(",")
    if "" in items:
        raise InputError(f"a term is missing in {quoted(text)}; write _ for an unknown one")
    run = [item if item in ("_", "__") else _integer(item) for item in items]
    while run and run[-1][0] == "_":
        run.pop()
    if not run:
        raise InputError(f"{quoted(text)} needs at least one number")
    return tuple(run)


def _signature(text: str) -> str:
    return without_final_zeros(",".join(map(_integer, text.split(","))))


def _bounds(text: str, number: str) -> tuple[str, str]:
    match = re.fullmatch(rf"({number})?(\.\.)?({number})?", text)
    if not match or not (match[1] or match[3]) or (match[3] and not match[2]):
        raise InputError(f"{quoted(text)} is not a number or a range such as 2..10")
    low, high = match[1] or "0", (match[3] or "inf") if match[2] else match[1]
    if float(low) > float(high):
        raise InputError(f"the range {quoted(text)} is empty")
    return low, high


def _whole_ranges(text: str) -> list[tuple[float, float]]:
    # Up to 15 digits, a double holds each bound exactly.
    bounds = (_bounds(piece, "[0-9]{1,15}") for piece in text.split(",", MAX_CONDITIONS))
    return [(float(low), float(high)) for low, high in bounds]


def _growth(text: str) -> list[tuple[float, float]]:
    low, high = _bounds(text, r"[0-9]{1,15}(?:\.[0-9]{1,14})?")
    if ".." in text or "." not in text:
        return [(float(low), float(high))]
    # 2.618 stands for whatever rounds to it or begins with it.
    digits, places = int(low.replace(".", "")), len(low.partition(".")[2])
    return [(float(f"{digits * 10 - 5}e-{places + 1}"), float(f"{digits + 1}e-{places}"))]


def _forbidden(text: str) -> str:
    if text == "top":
        return text
    if not re.fullmatch(r"[0-9]{1,9}([.,][0-9]{1,9})*", text):
        raise InputError(f"{quoted(text)} is not top or a set of carries such as 2.3")
    return ",".join(map(str, sorted(set(map(int, re.split("[.,]", text))))))


def _choice(*choices: str) -> Callable[[str], str]:
    def read(text: str) -> str:
        if text not in choices:
            raise InputError(f"{quoted(text)} is not one of {', '.join(choices)}")
        return text

    return read


def _family(text: str) -> str:
    if not re.fullmatch("[a-z]+", text):
        raise InputError(f"{quoted(text)} is not a family such as add, gpk, mul or question")
    return text


def _id(text: str) -> str:
    """A label, a sequence id, a class or an A-number."""
    if re.fullmatch("a[0-9]{1,7}", text):
        return "A" + text[1:].zfill(6)
    if not re.fullmatch(
        r"(cf|cn|sh|ch|machine|question)-[a-z0-9]+|[a-z]+-[a-z]?[0-9][a-z0-9.-]*", text
    ):
        raise InputError(f"{quoted(text)} is not a label, an id or an A-number")
    return text


FIELDS: dict[str, Callable[[str], Any]] = {
    "seq": _run,
    "id": _id,
    "signature": _signature,
    "family": _family,
    **dict.fromkeys(
        ("k", "n", "gen", "prop", "kill", "bound", "order", "dimension"), _whole_ranges
    ),
    "forbidden": _forbidden,
    "chebyshev": _choice(*STATUSES),
    "irreducible": _choice("yes", "no"),
    "oeis": _choice("yes", "no"),
    "growth": _growth,
}

# Applied in order, outside quotes, to turn pasted text into plain tokens.
TIDYING = [
    (r"\s+", " "),
    (r"(?<![0-9]e)\+|;", ","),
    (r"(^|\s)-[(\[{]\s*", r"\1-"),
    (r"[()\[\]{}\u200b\ufeff]", " "),
    (r"\s*([|:])\s*", r"\1"),
    (r"(?<=[0-9])\s*\.\.\s*(?=[0-9])", ".."),
    (r"\.{3,}", ",__,"),
    (r"\s*,\s*(?=[,_]|-?[0-9])", ","),
    (r",+__,+", ",__,"),
    (r"(^|\s),__,", r"\1"),
    (r"\b(base|by)[\s-]+([0-9]+)(?![0-9,.])", r'"\1 \2"'),
    (r"(?<![^\s])([0-9]+)\s+(numbers|gen|prop|kill)(?![^\s])", r'"\1 \2"'),
    (r"(?<![^\s])(1 carry|[0-9] carries|[0-9] borrows?)(?![^\s])", r'"\1"'),
]


def _tokens(text: str) -> list[str]:
    parts = re.sub("[“”]", '"', normal_form(text)).lower().split('"')
    if len(parts) % 2 == 0:
        raise InputError("a quotation mark is not closed")
    for index, part in enumerate(parts):
        # A quoted list of terms is still a list of terms.
        if index % 2 and re.search(r"[^\W\d_]", part):
            parts[index] = '"' + part.replace("|", " ") + '"'
            continue
        parts[index] = rewritten(part, TIDYING)
    tokens = re.findall(r'(?:"[^"]*"|\S)+', "".join(parts))
    trimmed = (token.rstrip(",").lstrip(",.") for token in tokens)
    return [token for token in (re.sub(r"(?<!\.)\.$", "", t) for t in trimmed) if token]


def _condition(text: str, earlier: Condition | None) -> Condition:
    negated = text.startswith("-")
    text = text.removeprefix("-").strip(",")
    if not text:
        raise InputError("| and - need something to apply to")
    if match := re.fullmatch(r"([a-z]+):(.*)", text):
        field, value = match.groups()
        if field not in FIELDS:
            raise InputError(f"{quoted(field)} is not a field; the fields are {', '.join(FIELDS)}")
        try:
            return Condition(field, FIELDS[field](value), negated)
        except InputError as error:
            raise InputError(f"{field}: {error}") from None
    # In k:4|5 the field carries over.
    if earlier and earlier.field in FIELDS:
        with suppress(InputError):
            return Condition(earlier.field, FIELDS[earlier.field](text), negated)
    if re.match(r"[0-9_]", text) and not re.fullmatch(r"[0-9]+-[a-z]+", text):
        return Condition("seq", _run(text), negated)
    with suppress(InputError):
        return Condition("id", _id(text), negated)
    if not stems(text).strip():
        raise InputError(f"{quoted(text)} is neither terms nor words")
    return Condition("words", stems(text), negated)


def require_short(text: str) -> None:
    if len(text) > MAX_QUERY_CHARACTERS:
        raise InputError(f"the query is longer than {MAX_QUERY_CHARACTERS:,} characters")


def parse_query(text: str) -> Query:
    """Read a query, or raise InputError to say what is wrong with it."""
    query: Query = []
    for token in _tokens(text):
        alternatives: list[Condition] = []
        for piece in token.split("|"):
            alternatives.append(_condition(piece, alternatives[-1] if alternatives else None))
        query.append(alternatives)
    if not query:
        raise InputError("the query is empty; try 1,3,8,21 or k:4 n:2")
    if sum(map(len, query)) > MAX_CONDITIONS:
        raise InputError(f"the query has more than {MAX_CONDITIONS} parts; join terms by commas")
    return query
