"""Stored rules, read and followed in plain integers and fractions.

V(n) is the list of the basis's values at n. A digit d takes V(n) to V(Nn + d).
"""

import json
from collections import Counter
from fractions import Fraction
from math import lcm
from operator import mul
from typing import Any

from ..report import expect, require

# (m, r) stands for n ↦ a(mn + r).
Place = tuple[int, int]
Vector = tuple[Any, ...]


def _exact(text: str) -> int | Fraction:
    top, _, bottom = text.partition("/")
    return Fraction(int(top), int(bottom)) if bottom else int(top)


def _spelt(base: int, firsts: dict[Place, int], steps: dict[Place, Vector]) -> str:
    def parts(values: dict[Place, Any], name: str) -> list[dict[str, Any]]:
        return [
            {"modulus": str(m), "residue": str(r), name: values[m, r]} for m, r in sorted(values)
        ]

    basis = parts({place: str(first) for place, first in firsts.items()}, "first")
    rest = parts({place: list(map(str, row)) for place, row in steps.items()}, "coefficients")
    return json.dumps({"base": str(base), "basis": basis, "steps": rest}, separators=(",", ":"))


class Rules:
    """Only the one set of rules that a sequence has is accepted."""

    def __init__(self, text: str) -> None:
        def place(part: dict[str, str]) -> Place:
            return int(part["modulus"]), int(part["residue"])

        stored = json.loads(text)
        firsts = {place(part): int(part["first"]) for part in stored["basis"]}
        self.base, self.basis, self._start = int(stored["base"]), list(firsts), (*firsts.values(),)
        self.steps = {place(s): tuple(map(_exact, s["coefficients"])) for s in stored["steps"]}
        require(text == _spelt(self.base, firsts, self.steps), "rules are misspelt or out of order")
        # The matrices are kept whole, as fractions are slow.
        self._scale = lcm(*(c.denominator for row in self.steps.values() for c in row))
        self._matrices = self._matrices_if_complete()
        require(self._after(self._start, 0) == self._start, "rules contradict their first values")
        # The first n at which the V(n) span everything. A step's values there fix its coefficients.
        self.telling = self._spanning()
        require(len(self.telling) == len(self.basis), "the basis of the rules is not independent")
        self._vectors = {0: self._start}

    def _matrices_if_complete(self) -> list[list[Vector]]:
        base, basis, rank = self.base, self.basis, len(self.basis)
        require(base >= 2 and rank, "rules have no base or no basis")
        expect("the number of steps", len(self.steps), rank * (base - 1) + 1)
        children = [[(m * base, r + digit * m) for m, r in basis] for digit in range(base)]
        expected = sorted([(1, 0), *(child for row in children for child in row)])
        require(sorted([*basis, *self.steps]) == expected, "rules lack a child of their basis")
        for place, row in self.steps.items():
            expect(f"the number of coefficients of the step {place}", len(row), rank)
            used = (each for each, coefficient in zip(basis, row, strict=True) if coefficient)
            require(
                all(each < place for each in used), f"the step {place} uses a later subsequence"
            )
        rows = self.steps | {each: tuple(int(each == other) for other in basis) for each in basis}
        whole = {place: tuple(int(c * self._scale) for c in row) for place, row in rows.items()}
        return [[whole[child] for child in row] for row in children]

    def _applied(self, matrix: list[Vector], vector: Vector) -> Vector:
        scaled = (divmod(sum(map(mul, row, vector)), self._scale) for row in matrix)
        values, rests = zip(*scaled, strict=True)
        require(not any(rests), "rules give a fraction")
        return values

    def _after(self, vector: Vector, digit: int) -> Vector:
        return self._applied(self._matrices[digit], vector)

    def _spanning(self) -> list[int]:
        queue, found = [(0, self._start)], []
        echelon: dict[int, list[Any]] = {}
        for n, vector in queue:
            rest = list(vector)
            for pivot, row in echelon.items():
                if times := rest[pivot]:
                    rest = [ours - times * its for ours, its in zip(rest, row, strict=True)]
            if any(rest):
                pivot = next(place for place, value in enumerate(rest) if value)
                echelon[pivot] = [Fraction(value, rest[pivot]) for value in rest]
                found.append(n)
                if len(found) == len(vector):
                    break
                queue += [(n * self.base + d, self._after(vector, d)) for d in range(self.base)]
        return found

    def term(self, n: int) -> int:
        higher, missing = n, []
        while higher not in self._vectors:
            missing.append(higher)
            higher //= self.base
        for each in reversed(missing):
            self._vectors[each] = self._after(self._vectors[each // self.base], each % self.base)
        return self._vectors[n][0]

    def sums(self, number: int) -> list[int]:
        """Of a(n) over n < Nᴸ, for L from 0."""
        by_row = zip(*self._matrices, strict=True)
        matrix = [tuple(map(sum, zip(*rows, strict=True))) for rows in by_row]
        vector, sums = self._start, []
        for _ in range(number):
            sums.append(vector[0])
            vector = self._applied(matrix, vector)
        return sums

    def _live_moves(self) -> dict[Vector, list[tuple[int, Vector]]]:
        """Between the values of V, leaving out moves after which no digits give a 1."""
        queue, met, moves = [self._start], {self._start}, {}
        for vector in queue:
            require(set(vector) <= {0, 1}, "its rules give terms other than 0 and 1")
            moves[vector] = [self._after(vector, digit) for digit in range(self.base)]
            queue += set(moves[vector]) - met
            met.update(moves[vector])
        live = {vector for vector in moves if vector[0]}
        while more := {v for v in moves if v not in live and not live.isdisjoint(moves[v])}:
            live |= more
        return {v: [(d, to) for d, to in enumerate(moves[v]) if to in live] for v in moves}

    def holds_for(self, wanted: int) -> list[int]:
        """The first n with a(n) = 1, however sparse, one number of digits after another."""
        moves, found = self._live_moves(), [0] * self._start[0]
        layer = [(digit, vector) for digit, vector in moves[self._start] if digit]
        while layer and len(found) < wanted:
            found += [n for n, vector in layer if vector[0]]
            # Prefixes with one V go on alike, so only the least `wanted` of them can matter.
            seen: Counter[Vector] = Counter()
            longer = []
            for n, vector in layer if len(found) < wanted else ():
                seen[vector] += 1
                if seen[vector] <= wanted:
                    longer += [(n * self.base + digit, to) for digit, to in moves[vector]]
            layer = longer
        return found[:wanted]
