"""A text, cut into words and the stretches of mathematics between them.

One rule finds a formula in any wrapper: a text falls apart at its punctuation, at its words, and at
the brackets of calls and collections, but never beside an arithmetic sign. So whatever is joined to
a formula stays in its piece, and is then either read or refused.

site/static/search/formula_text.js cuts with these very patterns.
"""

import re
from functools import reduce
from typing import NamedTuple

from ....db.model.errors import InputError
from ....db.model.typography import MARK_POWERS, normal_form, rewritten
from .quotients import MAX_TOKENS

_DATE = r"(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]{0,6} [0-9]{1,2},? [0-9]{4}\b"
_PERSON = r"[a-zà-ž][a-zà-ž .']{2,40}(?:-[a-zà-ž][a-zà-ž .']{1,30})?"
_PAIR = r"-?[0-9]+, ?-?[0-9]+"
_NUMBERS = r"-?[0-9]+(?: ?, ?-?[0-9]+)*"
_SUMMED_OVER = r"[^{}0-9]{1,20}(?:[0-9][^{}0-9]{0,12})?"
_SUMMAND = r"[a-z]_?[({]?[a-z][)}]? ?\*? ?[a-z]\^(?:[a-z]|\{[a-z]\})"
MARK_INDICES = ("[₀-₉ₙ][₀-₉₊₋]*", r"_(\g<0>)")

# Each stage may rely on what those before it have done; `STAGES` has their order.
_SPACING = [
    (r"[^\S\n]+", " "),
    (r" ?\n\s*", "\n"),
]
# Prompts, credits, imports, and the marks of comments and quotations go. Most leave a semicolon,
# so that what stood on their two sides is not joined.
_NO_DATA = [
    (r"(^|\n)(?:(?:in|out) ?\[[0-9]+\] ?:?=?|%[0-9]+ =|\(%[io][0-9]+\)|>+|\?)", r"\1"),
    (r"(^|\n)(?:\([0-9]+\) (?:->|(?=\[))|%[a-z] a[0-9]{6}|[-*] (?=[a-z]\([0-9]+\) ?=))", r"\1"),
    (r"(?:- )?(?<![a-z0-9])_[a-z][^_\n=0-9]{2,60}_(?![a-z0-9])", ";"),
    (rf"(?:(?:-|\bfrom|\bby|\\\\|\(\*) {_PERSON}, )?{_DATE}", ";"),
    (r"\bin (?:his|her) [0-9]{4}\b|\b(?:order|offset)(?::| ?=)? ?[0-9]+(?![0-9]*\.[0-9])", ";"),
    (r"\b(?:from [a-z.]{1,60} )?import \*|\b[a-z]\.<[a-z]>", ";"),
    # Mathematica's `f // Name` is a call, and no comment.
    (r"(?<=[)\]]) ?// ?([a-z]{2,30})(?= ?(?://|$))", r"; \1()"),
    (r"\(\*|\*\)|/\*|\*/|//|/@|\\\\|\\[\[\]()]|#|(?<!\S)%(?= [a-z]{2})", ";"),
    (r"(?<![a-z0-9)])'([a-z])\b(?![a-z ,]{0,20}')", r"\1"),
    (r"(?<![a-z0-9)])'([^'\n]{0,500})'", r"\1"),
]
# What only says that a function generates the terms: G.f., [x^n], a sum over n, the name's font.
# These know LaTeX by its braces and square brackets, which the next stage makes round.
_NAMING = [
    (r"\b(?:([a-z])\. ?)?g\. ?f\b\.?", r"\1gf "),
    # Maple's package:-name.
    (r"(?<=[a-z]):-(?=[a-z]{3})", "."),
    (r"\[[a-z]\^\{?[a-z]\}?\]", " "),
    (rf"\\?sum_?\{{{_SUMMED_OVER}\}}(?:\^\{{?\\?[a-z]+\}}?)? ?{_SUMMAND}", ""),
    (r"\\math[a-z]{2,4} ?\{([a-z])\}", r"\1"),
    (r"\b([a-z])_(?:\{[^{}]{1,20}\}|[a-z0-9]{1,9})(?=\([a-z]\) ?=)", r"\1"),
]
# One spelling for each sign. After this, all brackets are round, and no line ends beside a sign.
_OPERATORS = [
    (r"\\[dt]?frac", " frac"),
    (r"\\(?:begin|end)\{[a-z*]+\}", ";"),
    (r"\\(?:left|right|[,;! ]|displaystyle)|[$`\"&]", " "),
    (r"\\q?quad|\\text", ";"),
    (r"\\[lc]?dots", "..."),
    (r"\\(?:cdot|times)|[·×⋅]", "*"),
    (r"\\geq?|≥", ">="),
    (r"λ|\\lambda", "l"),
    (r"\*\*", "^"),
    (r"\\?[\[{]", "("),
    (r"\\?[\]}]", ")"),
    (r":=|==", "="),
    (r"->|=>", ":"),
    (r" +", " "),
    (r"(?<=[-+*/^=(]) ?\n| ?\n ?(?=[-+*/^=)])", " "),
]
# How far a series is to be expanded goes: + O(x^9), (0:9).
_PRECISION = [
    (r"\+ ?(?:[a-z] ?\* ?)?o ?\( ?[a-z](?: ?\^ ?(?:\w+|\(\w+\)))? ?\)(?: ?\^ ?\w+)?", ""),
    (r"\(0?:[0-9]+\)", ""),
]
# A term becomes a(n-1), a first term a(0) = 1, and a list of first terms `values (1, 4)`.
_TERMS = [
    (r"(?<![a-z])([a-z])_([a-z]\b|[0-9]+)", r"\1(\2)"),
    (r"(?<![a-z])([a-z])_\(", r"\1("),
    (r"(?<![a-z])([a-z])([0-9]{1,2})(?= ?=)", r"\1(\2)"),
    (r"\(([a-z])_(?:integer)?\)", r"(\1)"),
    (r"([a-z])\( ?([0-9]+) ?\+ ?(?!\1)([a-z]) ?\)", r"\1(\3+\2)"),
    (r"([a-z])\( ?-([0-9]+) ?\+ ?(?!\1)([a-z]) ?\)", r"\1(\3-\2)"),
    (r"([a-z]\(-?[0-9]+\)) ?:(?= ?-?[0-9])", r"\1 ="),
    (r"(?<=[(,]) ?([0-9]+) ?:(?= ?-?[0-9]+ ?[,)])", r"(\1) ="),
    (r"(?<=[0-9)]) (?=[a-z]\(-?[0-9]+\) ?=)", ", "),
    (r"\b[a-z](?:\([01] ?\.\. ?[0-9]+\) ?=| ?= ?(?=\(-?[0-9]+,))", "; values "),
    (r"\b[a-z]\(([a-z])\) ?/ ?[a-z]\(\1\) ?=", ""),
]
# A recurrence by its coefficients becomes a word and then lists in brackets: signature (4, -2).
_COEFFICIENT_LISTS = [
    (rf"binaryrecurrencesequence\(({_PAIR})\)", r"linrec((\1), (0, 1))"),
    (rf"binaryrecurrencesequence\(({_PAIR}), ?({_PAIR})\)", r"linrec((\1), (\2))"),
    (r"(linearrecurrence\(\([^()]*\), ?\([^()]*\)), ?\( ?[0-9]+(?:, ?[0-9]+)? ?\)", r"\1"),
    (rf"signature ?[:=]? ?(?:\( ?({_NUMBERS}) ?\)|({_NUMBERS}))", r"signature (\1\2)"),
    (r"\bcoeff(?:icient)?s ?= ?", ""),
]
# A list with commas ends at a full stop or a line's end: a lone number there is set apart.
_LIST_ENDS = [
    (r"([0-9], ?-?[0-9]+)(?:\.? ?[;\n]|\. )[ ;\n]*(?=[0-9]+(?![0-9]| ?,))", r"\1; end "),
]
STAGES = (
    _SPACING,
    _NO_DATA,
    _NAMING,
    _OPERATORS,
    _PRECISION,
    _TERMS,
    _COEFFICIENT_LISTS,
    _LIST_ENDS,
)

TOKEN = re.compile(
    r"[0-9]+(?:\.[0-9]+)?|(?:add|mul|gpk|ripple)(?:-[a-z]?[0-9][0-9.]*){3,4}"
    r"|(?:[a-z]{2,30}|[a-w])(?:-[a-z]{2,30}){1,5}\b(?!\()|[a-z][a-z0-9_]*(?:'s)?|\.{2,}|\n|\S"
)
WORD = re.compile(r"(?!frac$)[a-z].+")
LIST = re.compile(r"\( ?(-?[0-9]+(?:(?: ?, ?-?[0-9]+)*|(?: -?[0-9]+)*))(?: ?,)? ?(?:\.\.\. ?)?\)")
SIGNS = ("+", "-", "*", "/", "^")
PUNCTUATION = (",", ";", ":", ".")


class Piece(NamedTuple):
    text: str
    is_word: bool = False
    # A word that is called, or mathematics among the arguments of a call.
    in_call: bool = False


def tidied(text: str) -> str:
    """The text in lower case, and in the one spelling that the other steps know.

    >>> tidied("In[1]:= a[n_] := 4 a[n-1] − 2·aₙ₋₂")
    ' a(n) = 4 a(n-1) - 2*a(n-2)'
    """
    plain = normal_form(text, MARK_POWERS, MARK_INDICES)
    return reduce(rewritten, STAGES, plain.lower().strip())


def listed(text: str) -> list[str] | None:
    """The items of a text that is a list of whole numbers in brackets."""
    match = LIST.fullmatch(text)
    return re.findall("-?[0-9]+", match[1]) if match else None


class _Cutter:
    def __init__(self, text: str, sequences: list[str]) -> None:
        self._text, self._sequences = text, sequences
        self._matches = list(TOKEN.finditer(text))
        if len(self._matches) > MAX_TOKENS:
            raise InputError(f"the formula has more than {MAX_TOKENS:,} parts")
        # The empty token stands both after the last and before the first.
        self._tokens = [*(match[0] for match in self._matches), ""]
        self._closing: dict[int, int] = {}
        opened = []
        for place, token in enumerate(self._tokens):
            if token == "(":
                opened.append(place)
            elif token == ")" and opened:
                self._closing[opened.pop()] = place

    def _span(self, first: int, last: int) -> str:
        return self._text[self._matches[first].start() : self._matches[last].end()]

    def _is_word(self, token: str) -> bool:
        return bool(WORD.fullmatch(token)) and token not in self._sequences

    def _is_joined(self, first: int, last: int) -> bool:
        return self._tokens[first - 1] in SIGNS or self._tokens[last + 1] in SIGNS

    def _is_collection(self, opening: int) -> bool:
        closing = self._closing[opening]
        inside = self._tokens[opening + 1 : closing]
        return not listed(self._span(opening, closing)) and any(
            token in (*PUNCTUATION, "=", ">") or self._is_word(token) for token in inside
        )

    def _is_call(self, place: int) -> bool:
        name, opening = self._tokens[place], place + 1
        if opening not in self._closing or self._span(place, opening) != f"{name}(":
            return False
        if not re.fullmatch("[a-z]", name):
            return self._is_word(name)
        # One letter before a bracket is mostly a term, a(n), or a factor, x(1 + x).
        inside = self._tokens[opening : self._closing[opening]]
        return "/" in inside and name not in inside and name not in self._sequences

    def _stands_alone(self, place: int) -> bool:
        """Whether a token is punctuation or a word, and no part of any mathematics."""
        before, token, after = (self._tokens[place + step] for step in (-1, 0, 1))
        if token in (*PUNCTUATION, "\n"):
            return True
        is_joined = before in SIGNS or after in ("*", "/", "^")
        return (token == "..." or self._is_word(token)) and not is_joined

    def pieces(self) -> list[Piece]:
        found: list[Piece] = []
        # For each wrapper that is open: its closing bracket, its name, and whether a call is open.
        wrappers = [(len(self._matches), "", False)]
        stretch, place = "", 0
        while place <= len(self._matches):
            token = self._tokens[place]
            closing, name, in_call = wrappers[-1]
            is_call = self._is_call(place)
            opening = place + 1 if is_call else place
            last = self._closing.get(opening, place)
            opens = is_call or (last > place and self._is_collection(opening))
            opens = opens and not self._is_joined(place, last)
            if token == "," and name == "eq":
                stretch += " ="
            elif opens or place == closing or (not is_call and self._stands_alone(place)):
                found.append(Piece(stretch.strip(" ="), in_call=in_call))
                stretch = ""
                if is_call or self._is_word(token):
                    found.append(Piece(token, is_word=True, in_call=is_call))
                if opens:
                    wrappers.append((last, token, in_call or is_call))
                    last = opening
                elif place == closing:
                    wrappers.pop()
            else:
                is_spaced = self._text[self._matches[place].start() - 1] == " "
                stretch += (" " if is_spaced else "") + self._span(place, last).replace("\n", " ")
            place = last + 1
        return [piece for piece in found if piece.text]


def pieces_of(text: str, sequences: list[str]) -> list[Piece]:
    """The pieces of a tidied text. The names of `sequences` are mathematics, not words.

    >>> [piece.text for piece in pieces_of("rsolve(u(n+1) - 2*u(n), u(n), (1))", ["u"])]
    ['rsolve', 'u(n+1) - 2*u(n)', 'u(n)', '(1)']
    """
    return _Cutter(text, sequences).pieces()
