"""Running a stored recurrence."""

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import count, islice
from operator import mul

from flint import fmpz

from .integers import split, to_int
from .records import SequenceRow


def expand(numerator: Sequence[int], signature: Sequence[int]) -> Iterator[fmpz]:
    """Yield the coefficients of P(z)/(1 − c₁z − c₂z² − …) without end.

    >>> terms = expand([1], [3, -1])
    >>> [next(terms) for _ in range(5)]
    [1, 3, 8, 21, 55]
    """
    coefficients = [fmpz(c) for c in signature]
    recent: deque[fmpz] = deque(maxlen=len(coefficients))
    for index in count():
        term = fmpz(numerator[index] if index < len(numerator) else 0)
        for coefficient, earlier in zip(coefficients, recent, strict=False):
            term += coefficient * earlier
        recent.appendleft(term)
        yield term


def continued(known: Sequence[str], numerator: str, signature: str) -> Iterator[int]:
    """Yield the terms that follow the known ones, without end.

    >>> next(continued(["1", "3", "8"], "1", "3,-1")), next(continued(["1"], "1", "3,-1"))
    (21, 3)
    """
    coefficients = split(signature)
    if len(known) < len(coefficients):
        yield from map(int, islice(expand(split(numerator), coefficients), len(known), None))
    recent = deque(map(to_int, known[-len(coefficients) :][::-1]), len(coefficients))
    while True:
        recent.appendleft(sum(map(mul, coefficients, recent)))
        yield recent[0]


def all_terms(sequence: SequenceRow) -> Iterator[fmpz]:
    """Yield a(0), a(1), … of a sequence without end."""
    return expand(split(sequence.gf_numerator), split(sequence.signature))
