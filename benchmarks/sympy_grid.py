"""The same job as grid.gp in plain SymPy: python sympy_grid.py GREATEST_K GREATEST_N."""

import os
import sys
from itertools import combinations, product

os.environ["SYMPY_GROUND_TYPES"] = "python"

from sympy import Matrix, Poly, Symbol, ones

x = Symbol("x")


def main(greatest_k: int, greatest_base: int) -> None:
    for k, base in product(range(2, greatest_k + 1), range(2, greatest_base + 1)):
        counts = Matrix.zeros(k)
        for (total,), ways in (Poly([1] * base, x) ** k).terms():
            for carry in range(k):
                counts[(total + carry) // base, carry] += ways
        for kept in ([0, *rest] for n in range(k - 1) for rest in combinations(range(1, k), n)):
            matrix, sums, terms = counts.extract(kept, kept), ones(1, len(kept)), []
            for _ in range(20):
                terms.append(sums[0])
                sums *= matrix
            charpoly = Poly(matrix.charpoly().all_coeffs(), x)
            top = (Poly(terms[: len(kept)], x) * charpoly).quo(Poly(x ** len(kept), x))
            top, bottom = top.cancel(charpoly, include=True)
            growth = bottom.real_roots(radicals=False)[-1].evalf(15)
            print(k, base, kept, charpoly, terms, charpoly.factor_list(), top, bottom, growth)


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
