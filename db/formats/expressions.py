"""Stored coefficient lists as expressions that people, SymPy and PARI/GP all read."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from math import lcm

from ..model.integers import to_text
from ..model.records import SequenceRow
from ..model.rules import Rules, Step


def _term(size: str, symbol: str) -> str:
    if not symbol:
        return size
    return symbol if size == "1" else f"{size}*{symbol}"


def _sum(parts: Iterable[tuple[str, str]]) -> str:
    """Add up (coefficient, symbol) pairs; a coefficient is a product with an optional sign."""
    text = ""
    for coefficient, symbol in parts:
        size = coefficient.removeprefix("-")
        if size != "0":
            sign = " - " if coefficient.startswith("-") else " + "
            text += sign + _term(size, symbol)
    if text.startswith(" - "):
        return "-" + text.removeprefix(" - ")
    return text.removeprefix(" + ") or "0"


def _power(variable: str, exponent: int) -> str:
    if exponent == 0:
        return ""
    return variable if exponent == 1 else f"{variable}^{exponent}"


def ascending(coefficients: str, variable: str) -> str:
    """A polynomial that is stored with its constant term first.

    >>> ascending("1,-3,1", "z")
    '1 - 3*z + z^2'
    """
    return _sum((c, _power(variable, i)) for i, c in enumerate(coefficients.split(",")))


def descending(coefficients: str, variable: str) -> str:
    """A polynomial that is stored with its leading coefficient first."""
    parts = coefficients.split(",")
    return _sum((c, _power(variable, len(parts) - i)) for i, c in enumerate(parts, 1))


def product(factors: Sequence[str], variable: str) -> str:
    """Stored factors, of which equal ones stand together, as a product of powers."""
    powers = ((descending(f, variable), len(list(group))) for f, group in groupby(factors))
    return "*".join(_power(f"({text})" if " " in text else text, times) for text, times in powers)


def quotient(numerator: str, denominator: str, variable: str) -> str:
    top, bottom = ascending(numerator, variable), ascending(denominator, variable)
    if bottom == "1":
        return top
    return f"({top})/({bottom})" if " " in top else f"{top}/({bottom})"


def generating_function(sequence: SequenceRow, variable: str = "z") -> str:
    return quotient(sequence.gf_numerator, sequence.gf_denominator, variable)


def recurrence(signature: str, index: str = "L") -> str:
    """The right side of a(L) = …, which holds from L = the order on."""
    return _sum((c, f"a({index} - {i})") for i, c in enumerate(signature.split(","), 1))


def in_h(sequence: SequenceRow) -> str:
    """a(L) in terms of h(L), the coefficients of 1/Q."""
    parts = enumerate(sequence.gf_numerator.split(","))
    return _sum((c, f"h(L - {i})" if i else "h(L)") for i, c in parts)


def asymptotic(sequence: SequenceRow) -> str:
    """The right side of a(L) ~ …, for a sequence that does not end in zeros."""
    return "*".join(filter(None, ["C", _power("L", sequence.multiplicity - 1), "ρ^L"]))


def _subsequence(modulus: int, residue: int, times: str, name: str) -> str:
    index = "n" if modulus == 1 else f"{to_text(modulus)}{times}n"
    return f"{name}({index}+{to_text(residue)})" if residue else f"{name}({index})"


def basis(rules: Rules, times: str, name: str) -> list[str]:
    return [_subsequence(modulus, residue, times, name) for modulus, residue, _ in rules.basis]


def first_values(rules: Rules, name: str = "a") -> list[str]:
    firsts = {residue: first for _, residue, first in rules.basis}
    return [f"{name}({to_text(n)}) = {to_text(first)}" for n, first in firsts.items()]


def steps(rules: Rules, times: str = "", name: str = "a") -> list[str]:
    """Each holds for all n ≥ 0, as `a(2n+1) = 2*a(n)` does. `times` stands between 2 and n."""
    symbols = basis(rules, times, name)
    return [
        f"{_subsequence(modulus, residue, times, name)} = "
        + _sum(zip(map(str, coefficients), symbols, strict=True))
        for modulus, residue, coefficients in rules.steps
    ]


def in_whole_numbers(rules: Rules, step: Step, division: str, name: str) -> str:
    """A step's right side over one denominator, which divides it exactly."""
    denominator = lcm(*(c.denominator for c in step.coefficients))
    whole = (to_text(c.numerator * denominator // c.denominator) for c in step.coefficients)
    text = _sum(zip(whole, basis(rules, "*", name), strict=True))
    return text if denominator == 1 else f"({text}){division}{to_text(denominator)}"
