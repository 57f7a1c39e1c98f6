"""The largest real root of a polynomial, without isolating any other.

This is for polynomials whose largest real root ρ is also the largest real part of any root, as
Perron–Frobenius says of ours. Expand one of degree n at a real x. Its coefficients t₀, t₁, … are
all positive exactly when x > ρ, and then t₀/t₁ ≤ x − ρ ≤ n·t₀/t₁.
"""

from flint import arb, arb_poly, fmpz_poly


def _expanded_above(polynomial: arb_poly, x: arb) -> list[arb] | None:
    """The coefficients at x, if they prove that x is above the root."""
    coefficients = polynomial(arb_poly([x, 1])).coeffs()
    return coefficients if all(c > 0 for c in coefficients) else None


def _cluster_size(coefficients: list[arb]) -> int:
    """How many roots look like one from here (Schröder). It only sets a trial step's length."""
    t0, t1, t2 = [*coefficients, arb(0)][:3]
    estimate = t1 * t1 / (t1 * t1 - 2 * t0 * t2)
    return next((m for m in range(len(coefficients) - 1, 1, -1) if estimate > m - 0.5), 1)


def largest_root(monic: fmpz_poly) -> arb:
    """A ball around ρ, about as narrow as the working precision allows.

    Newton's method crawls towards a cluster of m roots, so each step first tries nearly m times
    Newton's length, the nearer the more often that has worked.

    >>> largest_root(fmpz_poly([1, -3, 1])).str(10, radius=False)
    '2.618033989'
    """
    polynomial, degree = arb_poly(monic), monic.degree()
    # Fujiwara's bound on every root, rounded up to a power of 2.
    exponent = max(-(-monic[degree - i].bit_length() // i) for i in range(1, degree + 1))
    above = arb(2) ** (exponent + 2)
    coefficients = polynomial(arb_poly([above, 1])).coeffs()
    boldness = 1
    while True:
        step, size = coefficients[0] / coefficients[1], _cluster_size(coefficients)
        lengths = [size * (1 - arb(2) ** -boldness)]
        lengths += [arb(size) / 2**halvings for halvings in range(1, size.bit_length() + 1)]
        for attempt, length in enumerate(lengths):
            trial = (above - length * step).mid()
            if trial < above and (expanded := _expanded_above(polynomial, trial)):
                above, coefficients = trial, expanded
                boldness = 2 * boldness if attempt == 0 else max(1, boldness // 2)
                break
        else:
            return (above - step).union(above - degree * step)
