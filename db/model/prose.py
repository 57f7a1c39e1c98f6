"""Parts of sentences."""

import re
from collections.abc import Iterable

_PLURAL = re.compile("s(?=[ ,]|$)")


def with_and(phrases: Iterable[str]) -> str:
    """One or more phrases as a list in words.

    >>> with_and(["2", "3", "5"]), with_and(["2"])
    ('2, 3 and 5', '2')
    """
    *first, last = phrases
    return f"{', '.join(first)} and {last}" if first else last


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def tallied(number: int, plural: str) -> str:
    """For a phrase whose head is a plural noun.

    >>> tallied(1, "rows of moves"), tallied(1, "direct counts, too large"), tallied(2, "rows")
    ('1 row of moves', '1 direct count, too large', '2 rows')
    """
    return f"{number:,} {re.sub(_PLURAL, '', plural, count=1) if number == 1 else plural}"
