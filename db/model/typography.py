"""Typeset characters as plain ones, for every reader of what users type or paste.

site/static/typography.js does the same.
"""

import re
import unicodedata
from collections.abc import Iterable

# A pattern and its replacement.
Rewrite = tuple[str | re.Pattern[str], str]

MARK_POWERS: Rewrite = ("[⁻⁰¹²³⁴-⁹]+", r"^\g<0>")


def rewritten(text: str, rewrites: Iterable[Rewrite]) -> str:
    for pattern, replacement in rewrites:
        text = re.sub(pattern, replacement, text)
    return text


def normal_form(text: str, *marks: Rewrite) -> str:
    """Unicode's compatible form (NFKC), with every dash as a hyphen.

    That form loses what is raised or lowered, so a reader first marks what its language can say.

    >>> normal_form("１ − 10²"), normal_form("１ − 10²", MARK_POWERS)
    ('1 - 102', '1 - 10^2')
    """
    text = unicodedata.normalize("NFKC", rewritten(text, marks))
    return re.sub(r"[\u2010-\u2015\u2212]", "-", text)
