"""The one accounting, after whichever reading: no number of the text vanishes unnamed."""

import re
from collections.abc import Iterator

from ....db.model.errors import InputError, quoted
from ....db.model.integers import join
from .cells import magnitude, refuse_grouped
from .given import LEAST_LISTED, Line, Reading, Source, Token
from .text import Text
from .tokens import leaves, opens_alike
from .values import LABEL_MARK, values_of

_MOST_NAMED = 6
_THREE_LISTED = re.compile(r"[0-9][-+,;| \t]+[0-9]+[-+,;| \t]+[0-9]")
_OPENING_NUMBER = re.compile(r"\s*(-?[0-9]+)(?:\s*$|\s+[^-0-9,;\s])")
# A number that no sign, comma or bracket ties to what is before it, or that a space alone parts
# from the next item. One with a unit is loose only after another number.
_LOOSE = re.compile(
    r"""(?: (?:^|(?<![-+*/^=,<>(\[{\s])(?<![^.]\.\.)(?<!Length:)\s) \s* (?=-?[0-9]+(?:$|\s))
          | [,(\[{] \s* (?=-?[0-9]+\s+[-\w(\[{])
          | (?<=\s) (?=[0-9]+\s+[0-9]) )
        (-?[0-9]+) (?![0-9]|\s+(?:[-+*/^=<>]\s|(?:rows?|columns?|ms|s|sec|min)\b))
        | (?<=[0-9]\s) ([0-9]+)
    """,
    re.X,
)


def _is_label(tokens: list[Token], place: int) -> bool:
    """The colon of `3: 1, 4` is one, but not that of `3:1`."""
    around = tokens[max(0, place - 1) : place + 2]
    is_ratio = tokens[place].text == ":" and around[0].end + 1 == around[-1].start
    return not is_ratio and bool(LABEL_MARK.fullmatch(tokens[place].text))


def _clauses(tokens: list[Token]) -> Iterator[range]:
    """The places between one word or label and the next."""
    start = 0
    for place, token in enumerate(tokens):
        if token.kind in ("word", "close") or _is_label(tokens, place):
            yield range(start, place)
            start = place + 1
    yield range(start, len(tokens))


class _Account:
    """The numbers of one line that the reading has not used."""

    def __init__(self, line: Line, source: Source, terms: set[tuple[int, int]]) -> None:
        self._source = source
        self.line, self.values = line, values_of(line, source)
        self._tokens = [token for token in leaves(self.values) if token.kind != "group"]
        self.terms = {i: token for i, token in enumerate(self._tokens) if token.position in terms}

    def _kind(self, place: int) -> str:
        return self._tokens[place].kind if 0 <= place < len(self._tokens) else ""

    def _range_start(self, place: int) -> int:
        """The end of `n = 0..5` is whatever its start is."""
        is_end = self._kind(place - 1) == "dots" and self._kind(place - 2) == "number"
        return place - 2 if is_end else place

    def _is_named(self, place: int) -> bool:
        place = self._range_start(place)
        return self._kind(place - 2) == "word" and self._tokens[place - 1].text == "="

    def _has_word(self, place: int) -> bool:
        return "word" in (self._kind(self._range_start(place) - 1), self._kind(place + 1))

    def _could_be_next(self, number: Token) -> bool:
        """Whether a number follows the terms of its line, and is larger than the last."""
        last = next(reversed(self.terms.values()), None)
        if last is None or number.start <= last.start or not number.text.isdigit():
            return False
        return magnitude(number.text) > magnitude(last.text)

    def left_out(self, used: set[tuple[int, int]], counts: set[str]) -> Iterator[str]:
        """Those that need a note. One that could as well be a term is refused."""
        is_bare = not self.terms and not re.search(r"[^\W\d]", self.line.text)
        for clause in _clauses(self._tokens):
            depths = {self.terms[place].depth for place in clause if place in self.terms}
            for place in clause:
                token = self._tokens[place]
                if token.kind != "number" or token.position in used or self._is_named(place):
                    continue
                is_doubtful = is_bare or token.depth in depths or self._could_be_next(token)
                if is_doubtful and not self._has_word(place) and token.text not in counts:
                    raise InputError(
                        f"{self._source.line(token.line)}: {quoted(token.text)} is left over "
                        "beside the terms; make it one of them, or remove it"
                    )
                yield token.text


def _left_out(numbers: list[str]) -> str:
    named = ", ".join(map(quoted, numbers[:_MOST_NAMED]))
    more = f" and {len(numbers) - _MOST_NAMED:,} more" if len(numbers) > _MOST_NAMED else ""
    return f"left out {named}{more} as no data"


def _judge_rest(reading: Reading, source: Source) -> None:
    terms = {token.position for token in reading.terms}
    used = terms | {token.position for token in reading.labels}
    counts = {str(len(entry.terms)) for entry in reading.entries}
    rest = sorted(line for line in reading.rest if re.search("[0-9]", line.text))
    accounts = [_Account(line, source, terms) for line in rest]
    model = next((account.values for account in accounts if account.terms), ())
    noted: set[str] = set()
    for account in accounts:
        left = dict.fromkeys(account.left_out(used, counts))
        # A line that opens as those with the terms do is no title and no footer.
        if left and not account.terms and opens_alike(account.values, model, beyond=1):
            for line in rest:
                refuse_grouped(line.text, source.line(line.number))
            number, text = account.line
            raise InputError(f"{source.line(number)}: {quoted(text)} is unlike its neighbours")
        if fresh := [text for text in left if text not in noted]:
            noted.update(fresh)
            source.note(account.line.number, _left_out(fresh))


def _refuse_longer_list(reading: Reading, text: Text) -> None:
    terms = reading.entries[0].terms
    is_scrap = len(reading.entries) == 1 and len(terms) < LEAST_LISTED
    if not is_scrap or reading.is_declared or text.column is not None:
        return
    for number, line in text.chosen + text.layers.remarks:
        if _THREE_LISTED.search(line):
            raise InputError(
                f"{text.source.line(number)}: {quoted(line)} does not make one list with "
                f"{' and '.join(map(quoted, terms))}; remove what is left over"
            )


def _asides(reading: Reading, text: Text) -> list[Line]:
    """Where no terms were looked for: the other layers, or in a format what has no key or tag."""
    if not reading.is_declared:
        return sorted({line for layer in text.layers for line in layer}.difference(text.chosen))
    last_terms = {join(entry.terms[-1:]) for entry in reading.entries}
    openings = enumerate(map(_OPENING_NUMBER.match, text.raw.split("\n")), 1)
    return [Line(n, match[1]) for n, match in openings if match and match[1] not in last_terms]


def account_for(reading: Reading, text: Text) -> None:
    """Refuse or note what the reading has not used.

    1. In the lines that it looked at, a number is a named parameter; or words or brackets set it
       apart, or it counts the terms, and it is noted; or it is refused.
    2. One or two terms are refused if a longer list stands anywhere.
    3. Commands, comments and a format's other fields own their numbers, but a loose one is noted.
    """
    _judge_rest(reading, text.source)
    _refuse_longer_list(reading, text)
    spaced = ((number, " ".join(line.split())) for number, line in _asides(reading, text))
    if loose := {m[1] or m[2]: number for number, line in spaced for m in _LOOSE.finditer(line)}:
        text.source.note(min(loose.values()), _left_out(list(loose)))
