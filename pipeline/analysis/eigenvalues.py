"""Eigenvalues for the site's pictures. Storing them would cost the batch much of its speed."""

from flint import arb, ctx, fmpz_poly

from ...db.model.integers import split
from ...site.pages.figures import Eigenvalue
from ..maths.algebra.decimals import complex_roots

_DIGITS = 8


def _decimal(ball: arb) -> str:
    return ball.mid().str(_DIGITS, radius=False)


def eigenvalues(factors: list[str], signature: str) -> list[Eigenvalue]:
    """The roots of a matrix's stored factors, largest first; none if they are too crowded."""
    minimal = fmpz_poly([-c for c in reversed(split(signature))] + [1])
    found = []
    with ctx.workprec(64):
        for text in dict.fromkeys(factors):
            factor = fmpz_poly(split(text)[::-1])
            times = factors.count(text)
            kept = max(power for power in range(times + 1) if minimal % factor**power == 0)
            if (roots := complex_roots(factor)) is None:
                return []
            for root in roots:
                shown = str(-factor[0]) if factor.degree() == 1 else _decimal(root.real)
                if not root.imag.is_zero():
                    imaginary = f"{'+' if root.imag > 0 else '−'} {_decimal(abs(root.imag))}i"
                    # A real part too small to tell from 0 has no digits to show.
                    shown = f"{'0' if root.real.contains(0) else shown} {imaginary}"
                size = None if root.is_zero() else float(abs(root).log_base(10))
                angle = float(root.mid().arg())
                found.append(Eigenvalue(shown, factor.degree() == 1, size, angle, times, kept))
    return sorted(found, key=lambda e: (e.log_size is None, -(e.log_size or 0), abs(e.angle)))
