"""The text of a question as tokens, and errors that show their place."""

import re
from typing import NamedTuple, NoReturn

from ...db.model.errors import InputError
from ...db.model.typography import normal_form, rewritten
from ..limits import MAX_QUESTION_CHARACTERS

# An exponent may be a sum, as in 2ᴸ⁺¹, so it gets brackets.
_MARK_EXPONENTS = ("[⁰¹²³⁴-⁹ᴸ⁺⁻]+", r"^(\g<0>)")
_SPELLINGS = ((r"[·×⋅]", "*"), (r"\s+", " "))
_SYNONYMS = {
    "**": "^",
    "==": "=",
    "≠": "!=",
    "<>": "!=",
    "≤": "<=",
    "⩽": "<=",
    "≥": ">=",
    "⩾": ">=",
    "...": "..",
    "∈": "in",
}
_TOKEN = re.compile(r"[0-9]+(?:_[0-9]{3})*|[A-Za-z]+[0-9]*|\*\*|[=!<>]=|<>|\.\.\.?|\S")
_LETTER = re.compile(r"[A-Za-z][0-9]*")
_SHOWN_AROUND = 24


class Token(NamedTuple):
    # Empty at the end. Words are in lower case; single letters keep theirs.
    text: str
    start: int

    @property
    def is_number(self) -> bool:
        return bool(re.match("[0-9]", self.text))

    @property
    def is_letter(self) -> bool:
        return bool(_LETTER.fullmatch(self.text))


def tidied(text: str) -> str:
    return rewritten(normal_form(text, _MARK_EXPONENTS), _SPELLINGS).strip(" ")


def _spelt(match: re.Match[str]) -> str:
    spelt = match[0] if _LETTER.fullmatch(match[0]) else match[0].lower()
    return _SYNONYMS.get(spelt, spelt)


def plainly(text: str) -> str:
    """With its own spacing, and each token as the parser sees it."""
    return _TOKEN.sub(_spelt, tidied(text.replace("∈", " in ")))


class Tokens:
    """A cursor in a text; `subject` names the text in messages."""

    def __init__(self, text: str, subject: str) -> None:
        if len(text) > MAX_QUESTION_CHARACTERS:
            raise InputError(f"{subject} is longer than {MAX_QUESTION_CHARACTERS:,} characters")
        self._text, self._subject = tidied(text), subject
        self._rest = [Token("", len(self._text))]
        for match in reversed(list(_TOKEN.finditer(self._text))):
            self._rest.append(Token(_spelt(match), match.start()))

    @property
    def next(self) -> Token:
        return self._rest[-1]

    def after_bracket(self) -> Token:
        """What follows the bracket that opens at the next token."""
        depth = 0
        for token in reversed(self._rest):
            if depth == 0 and token != self.next:
                return token
            depth += (token.text == "(") - (token.text == ")")
        return self._rest[0]

    def take(self) -> Token:
        return self._rest.pop() if self.next.text else self.next

    def take_if(self, *texts: str) -> str | None:
        return self.take().text if self.next.text in texts else None

    def expect(self, text: str, expected: str | None = None) -> None:
        if self.next.text != text:
            self.fail(f"expected {expected or repr(text)}")
        self.take()

    def fail(self, problem: str, at: Token | None = None) -> NoReturn:
        place = (at or self.next).start
        before, after = self._text[:place], self._text[place:]
        if len(before) > _SHOWN_AROUND:
            before = "…" + before[-_SHOWN_AROUND:]
        if len(after) > _SHOWN_AROUND:
            after = after[:_SHOWN_AROUND] + "…"
        shown = "".join(c if c.isprintable() else "?" for c in f"{before}▸{after}")
        raise InputError(f'in {self._subject}, at "{shown}": {problem}')
