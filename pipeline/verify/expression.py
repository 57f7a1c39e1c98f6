"""Exact values of stored formulas. They are parsed and walked, never run."""

import ast
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from math import isqrt

from .report import Fault, require


@dataclass(slots=True)
class Surd:
    """a + b√radicand, where b is 0 if the radicand is a square."""

    a: Fraction | int
    b: Fraction | int
    radicand: int

    def like(self, a: Fraction | int, b: Fraction | int = 0) -> "Surd":
        return Surd(a, b, self.radicand)

    def __add__(self, other: "Surd") -> "Surd":
        return self.like(self.a + other.a, self.b + other.b)

    def __neg__(self) -> "Surd":
        return self.like(-self.a, -self.b)

    def __mul__(self, other: "Surd") -> "Surd":
        a = self.a * other.a + self.b * other.b * self.radicand
        return self.like(a, self.a * other.b + self.b * other.a)

    def __pow__(self, exponent: int) -> "Surd":
        if exponent < 0:
            norm = Fraction(self.a**2 - self.b**2 * self.radicand)
            return self.like(self.a / norm, -self.b / norm) ** -exponent
        if not self.b:
            return self.like(self.a**exponent)
        return self * self ** (exponent - 1) if exponent else self.like(1)

    def small_integer(self) -> int:
        require(not self.b and self.a.denominator == 1 and abs(self.a) < 500, "a bad exponent")
        return int(self.a)

    def square_root(self) -> "Surd":
        number = int(self.a)
        if isqrt(number) ** 2 == number:
            return self.like(isqrt(number))
        root = isqrt(number * self.radicand)
        require(root and root**2 == number * self.radicand, f"sqrt({number}) does not belong here")
        return self.like(0, Fraction(root, self.radicand))


def _chebyshev_u(index: int, x: Surd) -> Surd:
    previous, current = x.like(-1), x.like(0)
    for _ in range(index + 1):
        previous, current = current, (x + x) * current + -previous
    return current


@lru_cache(maxsize=64)
def _parsed(text: str) -> ast.expr:
    return ast.parse(text.replace("^", "**"), mode="eval").body


def evaluate(text: str, radicand: int = 0, **variables: int) -> Surd:
    zero = Surd(0, 0, radicand)

    def walk(node: ast.expr) -> Surd:
        match node:
            case ast.Constant(value=int(number)):
                return zero.like(number)
            case ast.Name(id=name):
                return zero.like(variables[name])
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return -walk(operand)
            case ast.BinOp(left=left, op=ast.Add(), right=right):
                return walk(left) + walk(right)
            case ast.BinOp(left=left, op=ast.Sub(), right=right):
                return walk(left) + -walk(right)
            case ast.BinOp(left=left, op=ast.Mult(), right=right):
                return walk(left) * walk(right)
            case ast.BinOp(left=left, op=ast.Div(), right=right):
                return walk(left) * walk(right) ** -1
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return walk(left) ** walk(right).small_integer()
            case ast.Call(func=ast.Name(id="sqrt"), args=[argument]):
                return walk(argument).square_root()
            case ast.Call(func=ast.Name(id="U"), args=[index, argument]):
                return _chebyshev_u(walk(index).small_integer(), walk(argument))
        raise Fault("a formula holds something that is no arithmetic")

    return walk(_parsed(text))
