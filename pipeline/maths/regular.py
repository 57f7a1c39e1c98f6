"""From a(n) = u·M(d₀)·M(d₁)···v, over the digits of n from the low end, to its rules.

The subsequence (m, r) is a row u·M(d₀)···. Two rows give one subsequence just if they agree on the
span of all the columns M(d)···v, so the rules are proved and not guessed.
"""

from collections.abc import Callable, Iterator, Sequence

from flint import fmpq, fmpq_mat, fmpz, fmpz_mat

# A modulus and a residue.
Place = tuple[int, int]
_Vector = list[fmpz]
# Is told the bits of each matrix before it is reduced, and may raise an error to stop the work.
_Meter = Callable[[int], None]


def _relations(vectors: Sequence[_Vector], meter: _Meter) -> Iterator[list[fmpq] | None]:
    """For each, None if it is independent of those before it; or else its weights on those."""
    meter(sum(len(vector) * max(map(abs, vector)).bit_length() for vector in vectors))
    reduced, denominator, rank = fmpz_mat(vectors).transpose().rref()
    independent = 0
    for place in range(len(vectors)):
        if independent < rank and reduced[independent, place]:
            independent += 1
            yield None
        else:
            yield [fmpq(reduced[row, place], denominator) for row in range(independent)]


def column_span(
    matrices: Sequence[fmpz_mat], end: _Vector, most: int, meter: _Meter
) -> fmpz_mat | None:
    """v, and then a basis of the columns M(d)···v; None if that needs over `most`."""
    transposed = [matrix.transpose() for matrix in matrices]
    basis, newest = [end], [end]
    while newest:
        found = [row for matrix in transposed for row in (fmpz_mat(newest) * matrix).tolist()]
        relations = list(_relations(basis + found, meter))[len(basis) :]
        newest = [row for row, known in zip(found, relations, strict=True) if known is None]
        basis += newest
        if len(basis) > most:
            return None
    # In echelon form its numbers are short, and all the work of `kernel` grows with them.
    reduced, _ = fmpq_mat(fmpz_mat(basis)).rref()
    return fmpz_mat([end, *reduced.numer_denom()[0].tolist()]).transpose()


def kernel(
    matrices: Sequence[fmpz_mat], span: fmpz_mat, meter: _Meter
) -> tuple[dict[Place, fmpz], dict[Place, list[fmpq]]]:
    """The basis with its first values, and the steps with their coefficients; u picks state 0."""
    basis: dict[Place, _Vector] = {}
    steps: dict[Place, list[fmpq]] = {}
    level = {(1, 0): fmpz_mat(1, span.nrows(), [1] + [0] * (span.nrows() - 1))}
    while level:
        on_span = {place: (row * span).entries() for place, row in level.items()}
        relations = list(_relations([*basis.values(), *on_span.values()], meter))[len(basis) :]
        for place, weights in zip(level, relations, strict=True):
            if weights is None:
                basis[place] = on_span[place]
            else:
                steps[place] = weights
        level = {
            (modulus * len(matrices), residue + digit * modulus): row * matrix
            for digit, matrix in enumerate(matrices)
            for (modulus, residue), row in level.items()
            if (modulus, residue) in basis
        }
    padded = {place: w + [fmpq(0)] * (len(basis) - len(w)) for place, w in steps.items()}
    return {place: values[0] for place, values in basis.items()}, padded
