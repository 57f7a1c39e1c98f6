"""Which input a seed draws: the seed gives ranks, and the inputs stand in this order.

1. Inputs are compared column by column from the low end, first by the move that a column makes.
2. A move is the classes of columns that do the same to every carry of the machine: the sum's, each
   written number's and each comparison's. Moves come in the order of their first classes.
3. Classes come in the dictionary order of their values in the `directions`. `is_cut_into_cells`
   says what a class is. Cells of columns with no digit 0 go by the signs of their digits first.
4. Within a class, columns are in dictionary order.

The rest of the rank goes on to the later columns, as `maths/unranking.py` does it.
"""

from collections.abc import Iterable, Iterator, Sequence
from hashlib import shake_256
from itertools import count
from math import gcd, prod

from ....db.model.integers import to_text
from ..model import Form, Question

_LARGEST_TABLE = 50_000


def ranks(seed: int, total: int) -> Iterator[int]:
    """Uniform below `total`, from SHAKE-256, which is the same on every platform."""
    bits, prefix = (total - 1).bit_length(), f"cascadefree {to_text(seed)} "
    for draw in count():
        random_bytes = shake_256(f"{prefix}{draw}".encode()).digest(bits // 8 + 1)
        rank = int.from_bytes(random_bytes) >> (8 - bits % 8)
        if rank < total:
            yield rank


def scale_and_direction(form: Form) -> tuple[int, Form]:
    """A direction has no common factor, and its first coefficient other than 0 is positive."""
    scale = gcd(*form) or 1
    if next(filter(None, form), 0) < 0:
        scale = -scale
    return scale, tuple(coefficient // scale for coefficient in form)


def directions(forms: Iterable[Form]) -> list[Form]:
    """x + y and −2x − 2y have the same direction, and so cost no more together than one."""
    return sorted({scale_and_direction(form)[1] for form in forms})


def operands_in(direction: Form) -> int:
    return sum(coefficient != 0 for coefficient in direction)


def is_cut_into_cells(question: Question, directions: Sequence[Form]) -> bool:
    """Whether a class is the columns between the same cuts, rather than with the same values."""
    if not question.operands:
        return False
    values = prod(most - least + 1 for least, most in map(question.extent, directions))
    if min(values, question.alphabet) * question.base <= _LARGEST_TABLE:
        return False
    wide = [direction for direction in directions if operands_in(direction) > 1]
    is_one_plain_sum = len(wide) <= 1 and all(abs(c) <= 1 for each in wide for c in each)
    return len(question.operands) <= 2 or is_one_plain_sum
