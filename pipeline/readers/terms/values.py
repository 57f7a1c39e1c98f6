"""Whole values: a number and whatever arithmetic ties to it are one token, such as `2^1`.

No reading sees the pieces, so none can take one for a term.
"""

import re
import unicodedata

from .cells import GROUPED
from .given import Line, Source, Token
from .tokens import Tokens, leaves, stretches, text_of, tokens_of

# What leads from a name or an index to its value.
LABEL_MARK = re.compile(r":=?|=+>?|-+>|<-|[\u2190-\u21ff\u27f5-\u27ff]")
_OPERATORS = {"^", "*", "**", "/", "//", "%", "·", "@", "<<", ">>"}
_OPERATOR_WORDS = {"mod", "modulo", "times", "plus", "minus", "over", "div", "choose", "x"}
_PREFIXES = {"√", "∛", "±", "≈", "~", "≤", "≥", "≠", "<=", ">=", "!="}
_PREFIX_WORDS = {"sqrt", "log", "ln", "exp", "minus", "about", "approx"}
_SUFFIXES = {"!", "?", "%", "‰", "°"}
_OPENS_QUESTION = re.compile(r"what|which|wh[oy]|how|is|are|do(es)?|can|ha(s|ve)|any\w+", re.I)
_FACTOR_WORD = re.compile(r"hundred|thousand|\w+illion|percent|squared|cubed|factorial|pi", re.I)
# Calls that only hold numbers, as np.int64(8) does. Any other, such as sqrt(8), works on them.
_HOLDER = re.compile(
    r"(\w+\.)*(u?int\w*|big\w*|long|float\w*|decimal|n?mp[zf]|fmpz|zz|s|number|some|ok"
    r"|c|list|array|tensor|vector|matrix|tuple|pair|point|row|record|entry|values)",
    re.I,
)
_NOTHING = Token("nothing", "", 0, -1, -1)


def _is_factor(token: Token) -> bool:
    """Whether a word is a variable, a unit or a multiplier rather than prose."""
    is_letter = len(token.text) == 1
    return token.kind == "word" and (is_letter or bool(_FACTOR_WORD.fullmatch(token.text)))


class _Level:
    """The tokens between one pair of brackets, or outside all."""

    def __init__(self, tokens: Tokens) -> None:
        self._tokens, self._is_enclosed = tokens, tokens[0].depth > 0
        self._has_commas = any(token.kind == "comma" for token in tokens)
        places = (i for i, token in enumerate(tokens) if token.kind in ("number", "group"))
        self._last_value = max(places, default=0)
        self._has_angle_brackets = {"<", ">"} <= {token.text for token in tokens}

    def _at(self, place: int) -> Token:
        return self._tokens[place] if 0 <= place < len(self._tokens) else _NOTHING

    def _clings(self, place: int) -> bool:
        """Whether nothing stands between this token and the one before it."""
        return self._at(place - 1).end == self._at(place).start

    def _ends_item(self, place: int) -> bool:
        after = self._at(place + 1)
        return after.kind in ("comma", "newline", "nothing") or after.text == "."

    def _is_argument(self, place: int) -> bool:
        is_group = self._at(place).kind == "group"
        return is_group and self._clings(place) and self._at(place - 1).kind in ("word", "group")

    def _is_operand(self, place: int) -> bool:
        token = self._at(place)
        return (
            token.kind in ("number", "group") or _is_factor(token) or self._is_argument(place + 1)
        )

    def _is_assigned(self, place: int) -> bool:
        """Whether the token stands where the 1 does in `a(0) = 1` and in `0: 1`."""
        has_label = LABEL_MARK.fullmatch(self._at(place - 1).text)
        return bool(has_label) and self._at(place - 2).kind in ("group", "number")

    def _is_infix(self, place: int) -> bool:
        left, token, right = (self._at(place + step) for step in (-1, 0, 1))
        if token.kind == "word":
            has_numbers = left.kind == "number" and self._is_operand(place + 1)
            return has_numbers and token.text.lower() in _OPERATOR_WORDS
        if token.kind != "mark":
            return False
        is_tight = self._clings(place) and self._clings(place + 1)
        has_operands = self._is_operand(place - 1) and self._is_operand(place + 1)
        if token.text in ("*", "/", "^", "+") and right.kind == "word":
            has_operands = has_operands or (left.kind == "number" and self._is_assigned(place - 1))
        # These three may also part a list, or an index from its term.
        if token.text == "+":
            is_list = (left.text + right.text).isdigit() and not self._has_commas
            return has_operands and (self._is_assigned(place - 1) or not is_list)
        if token.text == "-":
            return has_operands and (is_tight or self._is_enclosed or self._is_assigned(place - 1))
        if token.text == ":":
            return has_operands and is_tight and self._is_assigned(place - 1)
        if LABEL_MARK.fullmatch(token.text) or token.text in ("|", "<", ">"):
            return False
        is_operator = token.text in _OPERATORS or unicodedata.category(token.text[0]) == "Sm"
        is_operator = is_operator and (token.text not in _PREFIXES or token.text == "±")
        has_word = is_tight and {left.kind, right.kind} == {"word", "number"}
        return is_operator and (has_operands or has_word)

    def _is_prefix(self, place: int) -> bool:
        before, token = self._at(place - 1), self._at(place)
        if token.text in _PREFIX_WORDS and self._is_assigned(place):
            return self._at(place + 1).kind == "number"
        if token.kind != "mark" or not self._is_operand(place + 1):
            return False
        if token.text == "-":
            # A dash that opens a line is a bullet.
            opens_item = before.kind in ("comma", "mark") or (self._is_enclosed and place == 0)
            return opens_item or (self._clings(place + 1) and not self._clings(place))
        if token.text in ("<", ">"):
            return not self._has_angle_brackets
        return token.text in _PREFIXES

    def _is_suffix(self, place: int) -> bool:
        token = self._at(place)
        if self._at(place - 1).kind != "number" or self._at(place - 1).text.endswith("."):
            return False
        if token.kind == "group":
            return self._clings(place)
        if token.text == "+":
            return self._clings(place) and self._ends_item(place)
        if token.text in _SUFFIXES and not self._ends_question(place):
            return self._clings(place) or self._ends_item(place)
        if self._is_argument(place + 1):
            return self._is_function(place)
        return _is_factor(token) and (len(token.text) > 1 or self._ends_item(place))

    def _ends_question(self, place: int) -> bool:
        """The mark of `What is 1, 4, 14?` is the sentence's, and casts no doubt on the 14."""
        is_last_mark = self._at(place).text == "?" and place == len(self._tokens) - 1
        return is_last_mark and bool(_OPENS_QUESTION.fullmatch(self._at(0).text))

    def _is_function(self, place: int) -> bool:
        """Whether a call such as `sqrt(8)` starts here, and is no label and holds no list."""
        if self._at(place).kind != "word" or _HOLDER.fullmatch(self._at(place).text):
            return False
        if self._at(place - 1).text == "=" and self._at(place - 2).kind == "number":
            # In 8 = a(2) it is the name of the term.
            return False
        last = place
        while self._is_argument(last + 1):
            last += 1
        is_between = self._at(place - 1).kind == self._at(last + 1).kind == "number"
        # A single letter, as in `T(3) 1 4 14`, labels the numbers after it.
        has_long_name = len(self._at(place).text) > 1
        opens_list = (
            has_long_name and self._at(last + 1).kind == self._at(last + 2).kind == "number"
        )
        is_last = self._ends_item(last) or last == self._last_value
        if last == place or not (opens_list or is_between or is_last):
            return False
        inside = list(leaves(self._tokens[place + 1 : last + 1]))
        has_labels = any(LABEL_MARK.fullmatch(token.text) for token in inside)
        count = sum(token.kind == "number" for token in inside)
        return 1 <= count <= 2 and not has_labels

    def _is_bracketed_item(self, place: int) -> bool:
        """Whether a list has an item such as `(1/2)` here."""
        inside = self._at(place).inside
        opens_item = self._at(place - 1).kind in ("comma", "nothing")
        is_value = len(inside) == 1 and inside[0].is_compound
        return is_value and self._has_commas and opens_item and self._ends_item(place)

    def joined(self) -> Tokens:
        """Each stretch that arithmetic ties together, and that has a number, as one token."""
        tied: list[list[Token]] = []
        computed: set[int] = set()
        awaits_operand = False
        for place, token in enumerate(self._tokens):
            is_infix, is_suffix = self._is_infix(place), self._is_suffix(place)
            if awaits_operand or is_infix or is_suffix or self._is_argument(place):
                tied[-1].append(token)
            else:
                tied.append([token])
            awaits_operand = is_infix or self._is_prefix(place)
            is_computed = self._is_function(place) or self._is_bracketed_item(place)
            if awaits_operand or is_suffix or is_computed:
                computed.add(len(tied) - 1)
        tokens: list[Token] = []
        for place, stretch in enumerate(tied):
            if place in computed and any(t.kind == "number" for t in leaves(tuple(stretch))):
                tokens.append(_as_one(stretch))
            else:
                tokens += stretch
        return tuple(tokens)


def _as_one(tokens: list[Token]) -> Token:
    text, end = text_of(tokens), tokens[-1].end
    return tokens[0]._replace(kind="number", text=text, end=end, inside=(), is_compound=True)


def _values(tokens: Tokens) -> Tokens:
    if all(token.kind in ("number", "comma", "newline") for token in tokens):
        return tokens
    inner = (t._replace(inside=_values(t.inside)) if t.inside else t for t in tokens)
    return _Level(tuple(inner)).joined()


def values_of(line: Line, source: Source) -> Tokens:
    """The tokens of a line, in which each of the kind "number" is a whole value."""
    return _values(tokens_of(line, source))


def _clings_by_comma(before: list[Token], token: Token) -> bool:
    return before[-1].end == token.start and {before[-1].kind, token.kind} == {"number", "comma"}


def with_thousands_joined(tokens: Tokens) -> Tokens:
    """Among items such as `n=3: 4,015`, a comma inside the digits parts nothing."""
    joined: list[Token] = []
    for stretch in stretches(tokens, _clings_by_comma):
        end = len(stretch) - 1 if stretch[-1].kind == "comma" else len(stretch)
        digits = "".join(token.text for token in stretch[:end]).removesuffix(".")
        if end > 1 and re.fullmatch(GROUPED, digits):
            joined += [_as_one(stretch[:end]), *stretch[end:]]
        else:
            joined += stretch
    return tuple(joined)
