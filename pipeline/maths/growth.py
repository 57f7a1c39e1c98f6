"""How a sequence grows: a(L) ~ C·L^(m−1)·ρ^L, where m is the multiplicity of the root ρ.

If other roots of that multiplicity share ρ's modulus, C depends on L modulo a period.
"""

from collections.abc import Sequence
from math import lcm
from typing import NamedTuple

from flint import acb, arb, arb_poly, ctx, fmpz, fmpz_mat, fmpz_poly

from .decimals import complex_roots, real_roots, rounded
from .series import Series

MAX_CONSTANTS = 64
_NEARBY = arb(1, 2.0**-40)


class Growth(NamedTuple):
    rate: str
    multiplicity: int
    period: int
    constants: list[str]


def growth_of(series: Series, terms: Sequence[fmpz], states: int, *, aperiodic: bool) -> Growth:
    """The growth of a machine's sequence; `aperiodic` promises a loop on each of its states."""
    minimal = series.minimal
    if minimal[0] == 0 and minimal == fmpz_poly([1]).left_shift(minimal.degree()):
        return Growth("0", minimal.degree(), 1, [])
    precision = 128
    if aperiodic and len(terms) > 1:
        # Not ctx.workprec, which costs a fifth as much as the work inside it.
        before, ctx.prec = ctx.prec, precision
        try:
            if growth := _by_newton(series, arb(terms[-1]) / terms[-2]):
                return growth
        finally:
            ctx.prec = before
    while True:
        with ctx.workprec(precision):
            if growth := _by_isolation(series, states):
                return growth
        precision *= 2


def _by_newton(series: Series, estimate: arb) -> Growth | None:
    """The common case, a simple root, without isolating the others. None if nothing is proved."""
    minimal = series.minimal
    derivative = minimal.derivative()
    value, slope = arb_poly(minimal), arb_poly(derivative)
    for _ in range(8):
        point = estimate.mid()
        around = point * _NEARBY
        estimate = point - value(point) / slope(around)
        # An interval Newton step that lands inside its interval encloses a simple root.
        if around.contains(estimate):
            break
    else:
        return None
    below = estimate.lower().floor().unique_fmpz()
    # With no negative coefficient past the constant, the polynomial only rises from `below` on.
    if below is None or min(derivative(fmpz_poly([below, 1])).coeffs()) < 0:
        return None
    rate, constant = rounded(estimate), rounded(series.residue(estimate) / slope(estimate))
    return Growth(rate, 1, 1, [constant]) if rate and constant else None


def _by_isolation(series: Series, states: int) -> Growth | None:
    """Every case, from all the roots. None if the working precision is too low."""
    roots = complex_roots(series.minimal)
    rate, multiplicity = real_roots(roots)[-1]
    dominant = [root for root, m in roots if m == multiplicity and not abs(root) < rate]
    period = _period(series.minimal, multiplicity, [root / rate for root in dominant], states)
    if period is None:
        return None
    derivative = series.minimal
    for _ in range(multiplicity):
        derivative = derivative.derivative()
    weights = [
        multiplicity * series.residue(root) / (derivative(root) * root ** (multiplicity - 1))
        for root in dominant
    ]
    constants = []
    for residue in range(min(period, MAX_CONSTANTS)):
        parts = (w * (root / rate) ** residue for w, root in zip(weights, dominant, strict=True))
        constants.append(rounded(sum(parts, acb(0)).real))
    digits = rounded(rate)
    return Growth(digits, multiplicity, period, constants) if digits and all(constants) else None


def _period(minimal: fmpz_poly, multiplicity: int, turns: list[acb], states: int) -> int | None:
    """The common order of `turns`, once each is proved to be a root of unity.

    By Perron–Frobenius, a root of modulus ρ is ρ times a root of unity of order at most `states`.
    """
    if len(turns) == 1:
        return 1
    orders = set()
    for turn in turns:
        order = next((d for d in range(1, states + 1) if (turn**d).contains(acb(1))), None)
        if order is None:
            return None
        orders.add(order)
    simple = next(part for part, m in minimal.factor_squarefree()[1] if m == multiplicity)
    for order in orders - {1}:
        # The roots z with z^d = ρ^d are counted by the multiplicity of ρ^d among all the z^d.
        powers = complex_roots((_companion(simple) ** order).charpoly())
        if real_roots(powers)[-1][1] != sum((turn**order).contains(acb(1)) for turn in turns):
            return None
    return lcm(*orders)


def _companion(monic: fmpz_poly) -> fmpz_mat:
    size = monic.degree()
    matrix = fmpz_mat(size, size)
    for i in range(size):
        matrix[i, size - 1] = -monic[i]
        if i:
            matrix[i, i - 1] = 1
    return matrix
