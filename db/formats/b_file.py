"""The OEIS's b-files."""

from collections.abc import Iterable, Iterator
from itertools import islice, takewhile

from flint import fmpz

from ..model.integers import to_text

B_FILE_TERMS = 1001
B_FILE_DIGITS = 1000


def b_file(terms: Iterable[int | fmpz], count: int | None, first_index: int = 0) -> Iterator[str]:
    """`count` terms, or by default 1001 as far as they keep to 1000 digits. A list starts at 1."""
    texts = map(to_text, islice(terms, count or B_FILE_TERMS))
    if count is None:
        texts = takewhile(lambda digits: len(digits) <= B_FILE_DIGITS, texts)
    return (f"{index} {digits}\n" for index, digits in enumerate(texts, first_index))
