"""A line as numbers, words, marks and the groups that brackets make of them."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import TypeVar

from ....db.model.errors import InputError
from .given import Line, Source, Token

_MAX_DEPTH = 12
# The tokens within which an opening is looked for.
_OPENING = 40
# A number takes the letters that cling to it and a word its digits, so int64 holds no number.
_TOKEN = re.compile(
    r"""(?P<number>(?:(?<![\w)\]}])[-+])?(?:(?<![\w.)\]}])\.)?[0-9]\w*
        (?:(?:['’](?=[0-9])|\.(?!\.)|(?<=[0-9.][eE])[-+](?=[0-9]))\w*)*)
    | (?P<comma>[,;]|\band\b)
    | (?P<word>[^\W0-9]\w*(?:[.-]\w+)*)
    | (?P<dots>\.{2,})
    | (?P<open>[(\[{]|<\|)
    | (?P<close>[)\]}]|\|>)
    | (?P<newline>\n)
    | (?P<mark>:=|={1,3}>|==|-{1,3}>|<-(?=\ )|[<>!]=|<<|>>|\*\*|//|[^ "'’])
    """,
    re.X,
)


Tokens = tuple[Token, ...]
_Item = TypeVar("_Item")


def tokens_of(line: Line, source: Source) -> Tokens:
    """Quotation marks are dropped. A bracket that is never closed ends with the line."""
    number = line.number
    levels: list[list[Token]] = [[]]

    def close(end: int) -> None:
        opening, *inside = levels.pop()
        levels[-1].append(opening._replace(kind="group", end=end, inside=tuple(inside)))

    for match in _TOKEN.finditer(line.text):
        depth = len(levels) - 1
        token = Token(match.lastgroup or "", match[0], number, *match.span(), line.text, depth)
        if token.kind == "newline":
            number += 1
        if token.kind == "open":
            if depth >= _MAX_DEPTH:
                raise InputError(f"{source.line(number)}: brackets are nested too deeply")
            levels.append([token])
        elif token.kind == "close" and depth:
            close(token.end)
        else:
            levels[-1].append(token)
    while len(levels) > 1:
        close(len(line.text))
    return tuple(levels[0])


def leaves(tokens: Tokens) -> Iterator[Token]:
    """Every token in reading order; a group stands before what is inside it."""
    for token in tokens:
        if token.kind != "newline":
            yield token
            yield from leaves(token.inside)


def text_of(tokens: Sequence[Token]) -> str:
    """As it was written, from the first token to the last."""
    return tokens[0].within[tokens[0].start : tokens[-1].end]


def numbers_in(tokens: Tokens) -> list[Token]:
    return [token for token in leaves(tokens) if token.kind == "number"]


def _opening(tokens: Tokens) -> list[str | None]:
    """The first tokens' texts, with None for each number."""
    first_few = islice(leaves(tokens), _OPENING)
    return [None if token.kind == "number" else token.text.lower() for token in first_few]


def opens_alike(item: Tokens, model: Tokens, beyond: int = 0) -> bool:
    """Whether an item goes on after being the model up to its first number, and so far beyond."""
    ours, theirs = _opening(item), _opening(model)
    if None not in theirs:
        return False
    # A number with nothing before it opens titles and footers too.
    length = max(2, theirs.index(None) + 1 + beyond)
    return len(ours) > length and ours[:length] == theirs[:length]


def stretches(
    items: Iterable[_Item], goes_on: Callable[[list[_Item], _Item], bool]
) -> list[list[_Item]]:
    """Each item joins the stretch before it if that goes on with it, and else starts another."""
    found: list[list[_Item]] = []
    for item in items:
        if not found or not goes_on(found[-1], item):
            found.append([])
        found[-1].append(item)
    return found


def split(tokens: Tokens, kind: str) -> list[Tokens]:
    """The non-empty stretches between the tokens of one kind, without their line ends."""
    items: list[list[Token]] = [[]]
    for token in tokens:
        if token.kind == kind:
            items.append([])
        elif token.kind != "newline":
            items[-1].append(token)
    return [tuple(item) for item in items if item]
