"""A sequence by n as its rules, which are its identity as P/Q is by length.

It is N-regular in the sense of Allouche and Shallit (1992). With V(n) the values at n of the
subsequences in its basis, each digit d has a matrix with V(Nn + d) = A(d)·V(n).
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import count
from typing import Any, NamedTuple

from flint import fmpq, fmpq_mat

from . import identifiers
from .integers import fraction, to_int, to_text


class Subsequence(NamedTuple):
    """n ↦ a(modulus·n + residue), which starts with `first`."""

    modulus: int
    residue: int
    first: int


class Step(NamedTuple):
    """For all n ≥ 0, a(modulus·n + residue) is this combination of the basis."""

    modulus: int
    residue: int
    coefficients: tuple[Fraction, ...]


def _exact(number: Fraction) -> fmpq:
    return fmpq(number.numerator, number.denominator)


# A search reads all stored rules, in which most coefficients recur.
@lru_cache(maxsize=1024)
def _coefficient(text: str) -> Fraction:
    return fraction(fmpq(text))


@dataclass(frozen=True)
class Rules:
    """Both lists go by rising modulus, and then by rising residue."""

    base: int
    basis: tuple[Subsequence, ...]
    steps: tuple[Step, ...]

    @property
    def rank(self) -> int:
        return len(self.basis)

    @property
    def largest_modulus(self) -> int:
        return self.steps[-1].modulus

    def as_json(self) -> dict[str, Any]:
        def place(part: Subsequence | Step) -> dict[str, str]:
            return {"modulus": to_text(part.modulus), "residue": to_text(part.residue)}

        return {
            "base": to_text(self.base),
            "basis": [place(each) | {"first": to_text(each.first)} for each in self.basis],
            "steps": [
                place(step) | {"coefficients": [str(_exact(c)) for c in step.coefficients]}
                for step in self.steps
            ],
        }

    @cached_property
    def text(self) -> str:
        """As it is stored. The id derives from this, so it can never change."""
        return json.dumps(self.as_json(), separators=(",", ":"))

    @property
    def sequence_id(self) -> str:
        return identifiers.sequence_id_by_n(self.text)

    @staticmethod
    def from_json(stored: dict[str, Any]) -> "Rules":
        def place(part: dict[str, str]) -> tuple[int, int]:
            return to_int(part["modulus"]), to_int(part["residue"])

        basis = (Subsequence(*place(each), to_int(each["first"])) for each in stored["basis"])
        steps = (
            Step(*place(step), tuple(map(_coefficient, step["coefficients"])))
            for step in stored["steps"]
        )
        return Rules(to_int(stored["base"]), tuple(basis), tuple(steps))

    @cached_property
    def matrices(self) -> list[fmpq_mat]:
        """A(d) for each digit."""
        rows = {step[:2]: list(map(_exact, step.coefficients)) for step in self.steps}
        for place, each in enumerate(self.basis):
            rows[each[:2]] = [fmpq(int(other == place)) for other in range(self.rank)]
        return [
            fmpq_mat([rows[m * self.base, r + digit * m] for m, r, _ in self.basis])
            for digit in range(self.base)
        ]

    @property
    def start(self) -> fmpq_mat:
        """V(0)."""
        return fmpq_mat(self.rank, 1, [each.first for each in self.basis])

    def term(self, n: int) -> int:
        if not self.rank:
            return 0
        digits, values = [], self.start
        while n:
            n, digit = divmod(n, self.base)
            digits.append(digit)
        for digit in reversed(digits):
            values = self.matrices[digit] * values
        return int(values[0, 0].p)

    def sums(self) -> list[int]:
        """Over n < Nᴸ, which is (A(0) + … + A(N − 1))ᴸ·V(0), for the L that fix the rest."""
        every_digit, values, sums = sum(self.matrices[1:], self.matrices[0]), self.start, []
        for _ in range(2 * self.rank + 1):
            sums.append(int(values[0, 0].p))
            values = every_digit * values
        return sums

    def terms(self, wanted: int) -> list[int]:
        """a(high·Nᵏ + low) is a row for `low` times V(high), so one product gives them all.

        >>> doubling = (Step(2, 0, (Fraction(1),)), Step(2, 1, (Fraction(2),)))
        >>> Rules(2, (Subsequence(1, 0, 1),), doubling).terms(8)
        [1, 2, 2, 4, 2, 4, 4, 8]
        """
        if not self.rank:
            return [0] * wanted
        lows = [fmpq_mat(1, self.rank, [1] + [0] * (self.rank - 1))]
        while len(lows) ** 2 * self.base < wanted:
            lows = [row * matrix for matrix in self.matrices for row in lows]
        highs = [self.start]
        while len(highs) * len(lows) < wanted:
            higher, digit = divmod(len(highs), self.base)
            highs.append(self.matrices[digit] * highs[higher])
        left, right = (fmpq_mat([vector.entries() for vector in of]) for of in (highs, lows))
        whole, _ = (left * right.transpose()).numer_denom()
        return list(map(int, whole.entries()[:wanted]))

    @cached_property
    def ends_constant(self) -> bool:
        """Whether all terms from some n on are equal.

        Let the rows (V(n), 1) for the n with at least L digits span S(L). These spans shrink until
        two are equal, so within rank + 1 steps, and the terms are equal just if a(n) is one
        multiple of the 1 throughout the last.
        """
        size = self.rank + 1
        steps = [
            fmpq_mat([[*row, 0] for row in matrix.transpose().tolist()] + [[0] * self.rank + [1]])
            for matrix in self.matrices
        ]

        def spanned(rows: list[fmpq_mat]) -> fmpq_mat:
            reduced, rank = fmpq_mat([row for each in rows for row in each.tolist()]).rref()
            return fmpq_mat(reduced.tolist()[:rank])

        zero = fmpq_mat([[*self.start.entries(), 1]])
        span = spanned([zero * step for step in steps[1:]])
        for _ in range(size):
            span = spanned([span, *(span * step for step in steps)])
        for _ in range(size):
            span = spanned([span * step for step in steps])
        return fmpq_mat([[row[0], row[-1]] for row in span.tolist()]).rank() == 1

    def _automaton(self) -> tuple[list[list[int]], set[int]]:
        """For terms that are 0 or 1: the moves between the values of V, and those with a(n) = 1."""
        vectors, numbers, moves = [self.start], {tuple(self.start.entries()): 0}, []
        for vector in vectors:
            targets = []
            for after in (matrix * vector for matrix in self.matrices):
                targets.append(numbers.setdefault(tuple(after.entries()), len(vectors)))
                if targets[-1] == len(vectors):
                    vectors.append(after)
            moves.append(targets)
        return moves, {number for number, vector in enumerate(vectors) if vector[0, 0]}

    def holds_for(self) -> Iterator[int]:
        """For terms that are 0 or 1: the n that give 1, rising, each found from its top digit."""
        if not self.rank:
            return
        moves, accepting = self._automaton()
        yield from [0] * (0 in accepting)
        # For each number of digits still to come, the states from which they can end in a 1.
        hopeful, barren = [accepting], 0
        for length in count(1):
            waiting = [(length, 0, 0)]
            barren += 1
            while waiting:
                left, state, n = waiting.pop()
                if not left:
                    barren = 0
                    yield n
                    continue
                for digit in reversed(range(0 if n else 1, self.base)):
                    if moves[state][digit] in hopeful[left - 1]:
                        waiting.append((left - 1, moves[state][digit], n * self.base + digit))
            # A longer n has a loop, without which it would have one of the last so many lengths.
            if barren > len(moves):
                return
            hopeful.append({s for s, to in enumerate(moves) if not hopeful[-1].isdisjoint(to)})
