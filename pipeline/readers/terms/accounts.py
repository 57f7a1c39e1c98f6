"""The rule over all readings: every number of the text is accounted for.

A reading enters in the ledger what it took for terms and indices. Any other number is a named
parameter, or is left out with a note because words or brackets set it apart from the terms, or is
refused.
"""

import re
from collections.abc import Iterator

from ....db.model.errors import InputError, quoted
from .cells import magnitude, refuse_grouped
from .given import Line, Source, Token
from .tokens import Tokens, opens_alike
from .values import LABEL_MARK, values_of

_MOST_NAMED = 6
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


def _with_depths(tokens: Tokens, depth: int = 0) -> Iterator[tuple[Token, int]]:
    """Every token but the brackets, and how many of those are around it."""
    for token in tokens:
        if token.kind == "group":
            yield from _with_depths(token.inside, depth + 1)
        elif token.kind != "newline":
            yield token, depth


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


def _exceeds(number: Token, term: Token) -> bool:
    return number.text.isdigit() and magnitude(number.text) > magnitude(term.text)


class _Account:
    """The numbers of one line that no reading has taken."""

    def __init__(self, line: Line, source: Source, lengths: set[str]) -> None:
        self._source, self._lengths = source, lengths
        self.line, self.values = line, values_of(line, source)
        placed = list(_with_depths(self.values))
        self._tokens = [token for token, _ in placed]
        self._depths = [depth for _, depth in placed]
        self.terms = [token for token in self._tokens if source.ledger.is_term(token)]

    def _kind(self, place: int) -> str:
        return self._tokens[place].kind if 0 <= place < len(self._tokens) else ""

    def _range_start(self, place: int) -> int:
        """The end of `n = 0..5` is whatever its start is."""
        is_end = self._kind(place - 1) == "dots" and self._kind(place - 2) == "number"
        return place - 2 if is_end else place

    def _is_named(self, place: int) -> bool:
        place = self._range_start(place)
        return self._kind(place - 2) == "word" and self._tokens[place - 1].text == "="

    def _is_set_apart(self, place: int) -> bool:
        """Whether the number has a word of its own, or says how many terms there are."""
        start = self._range_start(place)
        has_word = "word" in (self._kind(start - 1), self._kind(place + 1))
        return has_word or self._tokens[place].text in self._lengths

    def _could_be_next(self, number: Token) -> bool:
        """Whether a number follows the terms of its line, and is larger than the last."""
        if not self.terms:
            return False
        last = self.terms[-1]
        return number.start > last.start and _exceeds(number, last)

    def left_out(self) -> Iterator[Token]:
        """Those that need a note. One that could as well be a term is refused."""
        ledger = self._source.ledger
        is_bare = not self.terms and not re.search(r"[^\W\d]", self.line.text)
        for clause in _clauses(self._tokens):
            depths = {
                self._depths[place] for place in clause if ledger.is_term(self._tokens[place])
            }
            for place in clause:
                token = self._tokens[place]
                if token.kind != "number" or ledger.has(token) or self._is_named(place):
                    continue
                is_among_terms = self._depths[place] in depths
                is_doubtful = is_bare or is_among_terms or self._could_be_next(token)
                if is_doubtful and not self._is_set_apart(place):
                    raise InputError(
                        f"{self._source.line(token.line)}: {quoted(token.text)} is left over "
                        "beside the terms; make it one of them, or remove it"
                    )
                yield token


def _dropped_line_error(dropped: Line, lines: list[Line], source: Source) -> InputError:
    for number, text in lines:
        refuse_grouped(text, source.line(number))
    where = source.line(dropped.number)
    return InputError(f"{where}: {quoted(dropped.text)} is unlike its neighbours")


def _left_out(numbers: list[str]) -> str:
    named = ", ".join(map(quoted, numbers[:_MOST_NAMED]))
    more = f" and {len(numbers) - _MOST_NAMED:,} more" if len(numbers) > _MOST_NAMED else ""
    return f"left out {named}{more} as no data"


def account_for(lines: list[Line], source: Source, lengths: set[int]) -> None:
    """Refuse or note what the readings of these lines have left; `lengths` are those of theirs."""
    counts = {str(length) for length in lengths}
    noted: set[str] = set()
    unread = [line for line in lines if line.number not in source.ledger.lines]
    accounts = [_Account(line, source, counts) for line in unread if re.search("[0-9]", line.text)]
    model = next((account.values for account in accounts if account.terms), ())
    for account in accounts:
        left = dict.fromkeys(token.text for token in account.left_out())
        # A line that opens as those with the terms do is no title and no footer.
        if left and not account.terms and opens_alike(account.values, model, beyond=1):
            raise _dropped_line_error(account.line, unread, source)
        if fresh := [text for text in left if text not in noted]:
            noted.update(fresh)
            source.note(account.line.number, _left_out(fresh))


def account_for_unread(lines: list[Line], source: Source) -> None:
    """Commands, comments and a program's remarks own their numbers, but not the loose ones."""
    spaced = ((number, " ".join(text.split())) for number, text in sorted(lines))
    loose = {m[1] or m[2]: number for number, text in spaced for m in _LOOSE.finditer(text)}
    if loose:
        source.note(min(loose.values()), _left_out(list(loose)))
