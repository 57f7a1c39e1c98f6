"""Sections 2 and 3: the carry chain and the Holte spectrum."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import product
from math import comb, factorial, prod

from flint import fmpq, fmpz_mat, fmpz_poly

from ..families.gpk import GenPropKill
from ..maths.carries import two_states
from ..maths.carries.holte import X, eulerian_numbers
from ..maths.digit_machine import DigitMachine
from .objects import (
    ADDITIONS,
    TRIPLES,
    additions,
    cascade_free_counts,
    chebyshev_terms,
    counts,
    eigenvector,
    triples,
    u_vector,
)
from .statement import Case, Statement, holds


def _entries() -> Iterator[Case]:
    for k, base in product(range(2, 5), range(2, 6)):
        sums = list(map(sum, product(range(base), repeat=k)))
        seen = Counter(((total + carry) // base, carry) for total in sums for carry in range(k))
        counted = [seen[to, carry] for to in range(k) for carry in range(k)]
        yield Case(f"k = {k}, N = {base}", counts(k, base).entries(), counted)


def _two_state_count(*, transposed: bool) -> Iterator[Case]:
    # A counterexample says more if it has digits of every kind.
    for label, (g, t, r) in sorted(triples(), key=lambda pair: 0 in pair[1]):
        matrix = fmpz_mat([[r + t, g], [r, g]])
        matrix = matrix.transpose() if transposed else matrix
        printed = [(matrix**length)[0, 0] + (matrix**length)[1, 0] for length in range(4)]
        yield Case(label, printed, cascade_free_counts((g, t, r))[:4])


def _figure_1() -> Iterator[Case]:
    for label, (g, t, r) in triples():
        machine = DigitMachine(2, GenPropKill(g, t, r).moves())
        yield Case(label, [r + t, r, g, g + t], machine.count_matrix().entries())


def _invariants() -> Iterator[Case]:
    for label, (g, t, r) in triples():
        charpoly = fmpz_mat([[r + t, g], [r, g]]).charpoly()
        yield Case(label, X**2 - (g + t + r) * X + g * t, charpoly)


def _universality() -> Iterator[Case]:
    for label, (g, t, r) in triples():
        terms = [1, g + t + r]
        while len(terms) < 6:
            terms.append((g + t + r) * terms[-1] - g * t * terms[-2])
        yield Case(label, terms, cascade_free_counts((g, t, r)))


def _chebyshev() -> Iterator[Case]:
    for label, (g, t, r) in triples():
        if g * t:
            yield Case(label, chebyshev_terms(g + t + r, g * t, 6), cascade_free_counts((g, t, r)))


def _scaling() -> Iterator[Case]:
    for p in range(3, 32, 2):
        doubling = cascade_free_counts(two_states.doubling(p))
        scaled = [p**length * term for length, term in enumerate(doubling)]
        yield Case(f"p = {p}", scaled, cascade_free_counts(two_states.adding(p)))


def _fibonacci() -> Iterator[Case]:
    step = fmpz_mat([[1, 1], [1, 0]])
    for length, term in enumerate(cascade_free_counts((1, 1, 1), 8)):
        yield Case(f"L = {length}", (step ** (2 * length + 2))[0, 1], term)


def _uniform() -> Iterator[Case]:
    for where, k, base in additions(1):
        residues = fmpz_poly([1] * base) ** k % (X**base - 1)
        yield Case(where, [base ** (k - 1)] * base, residues.coeffs())


def _eigenvalues() -> Iterator[Case]:
    for where, k, base in additions():
        yield Case(where, prod(X - base ** (k - j) for j in range(k)), counts(k, base).charpoly())


def _stationary() -> Iterator[Case]:
    for where, k, base in additions():
        yield Case(where, eulerian_numbers(k), eigenvector(k, base, 0, of_transpose=False))


def _free_of_base() -> Iterator[Case]:
    for where, k, base in additions():
        for j, side in product(range(k), (False, True)):
            first, other = (eigenvector(k, n, j, of_transpose=side) for n in (2, base))
            yield Case(f"{where}, j = {j}", first, other)


def _worpitzky() -> Iterator[Case]:
    for k, n in product(range(1, 9), range(9)):
        total = sum(a * comb(n + k - 1 - c, k) for c, a in enumerate(eulerian_numbers(k)))
        yield Case(f"k = {k}, n = {n}", n**k, total)


def _reversibility() -> Iterator[Case]:
    for where, k, base in additions():
        law, matrix = u_vector(k, 0), counts(k, base)
        pairs = product(range(k), repeat=2)
        yield Case(
            where, k <= 3, all(law[a] * matrix[b, a] == law[b] * matrix[a, b] for a, b in pairs)
        )
    law, matrix = u_vector(4, 0), counts(4, 2)
    flows = [law[0] * matrix[1, 0] / 16, law[1] * matrix[0, 1] / 16]
    yield Case("k = 4, N = 2", [fmpq(10, 384), fmpq(11, 384)], flows)


def _table_1() -> Iterator[Case]:
    for row in ([1, 4, 1], [1, 11, 11, 1], [1, 26, 66, 26, 1]):
        k = len(row)
        yield Case(f"k = {k}", row, [entry * factorial(k) for entry in u_vector(k, 0)])


def _spectrum_decides() -> Iterator[Case]:
    seen = set()
    for where, k, base in additions():
        stochastic = counts(k, base).charpoly()(X * base**k)
        key = tuple(fmpq(c, stochastic.leading_coefficient()) for c in stochastic.coeffs())
        yield holds(where, key not in seen and stochastic.discriminant() != 0)
        seen.add(key)


_WORDS = TRIPLES + ", L ≤ 5"
STATEMENTS = [
    Statement(
        "equation-1",
        "Equation (1)",
        "The digit tuples that turn the carry c into c′ number "
        "B_k(c′N − c) + … + B_k(c′N − c + N − 1), where B_k(s) counts those with the sum s.",
        "2 ≤ k ≤ 4, 2 ≤ N ≤ 5, every tuple of digits",
        _entries,
    ),
    Statement(
        "equation-2",
        "Equation (2)",
        "With T = [[r+t, g], [r, g]], the cascade-free count is a(L) = 1ᵀTᴸe₀.",
        TRIPLES + ", L ≤ 3",
        partial(_two_state_count, transposed=False),
        "The formula holds for the transpose, [[r+t, r], [g, g]]. Trace and determinant are the "
        "same, so the theorems that follow are not affected.",
        partial(_two_state_count, transposed=True),
        weight="misprint",
    ),
    Statement(
        "figure-1",
        "Figure 1",
        "The unrestricted chain moves with probabilities (r+t)/N, g/N, r/N and (g+t)/N.",
        TRIPLES,
        _figure_1,
    ),
    Statement(
        "lemma-2.1",
        "Lemma 2.1",
        "The characteristic polynomial is λ² − Nλ + d.",
        TRIPLES,
        _invariants,
    ),
    Statement(
        "theorem-2.3",
        "Theorem 2.3",
        "a(0) = 1, a(1) = N and a(L) = N·a(L−1) − d·a(L−2).",
        _WORDS,
        _universality,
    ),
    Statement(
        "theorem-2.4", "Theorem 2.4", "For d > 0, a(L) = (√d)ᴸ U_L(N/(2√d)).", _WORDS, _chebyshev
    ),
    Statement(
        "theorem-2.5-scaling",
        "Theorem 2.5",
        "In an odd prime base p, adding counts pᴸ times as many words as doubling.",
        "every odd p ≤ 31, prime or not, L ≤ 5",
        _scaling,
    ),
    Statement(
        "theorem-2.5-fibonacci",
        "Theorem 2.5",
        "Doubling in base 3 counts the Fibonacci numbers F(2L + 2).",
        "L ≤ 8",
        _fibonacci,
    ),
    Statement(
        "lemma-3.1",
        "Lemma 3.1",
        "A sum of k uniform digits is uniform modulo N.",
        "1 ≤ k ≤ 8, 2 ≤ N ≤ 8",
        _uniform,
    ),
    Statement(
        "theorem-3.2-i",
        "Theorem 3.2(i), Remark 6.7",
        "The Holte matrix has the simple eigenvalues 1, N⁻¹, …, N^(1−k).",
        ADDITIONS,
        _eigenvalues,
    ),
    Statement(
        "theorem-3.2-ii",
        "Theorem 3.2(ii)",
        "The stationary law is A(k, i)/k!, with the Eulerian numbers A.",
        ADDITIONS,
        _stationary,
    ),
    Statement(
        "theorem-3.2-iii",
        "Theorem 3.2(iii)",
        "The eigenvectors do not depend on N.",
        ADDITIONS,
        _free_of_base,
    ),
    Statement(
        "equation-4",
        "Equations (4) and (5)",
        "The explicit Eulerian numbers satisfy Worpitzky's identity.",
        "1 ≤ k ≤ 8, 0 ≤ n ≤ 8",
        _worpitzky,
    ),
    Statement(
        "remark-3.3",
        "Remark 3.3",
        "The chain is reversible just for k ≤ 3; for k = 4, N = 2 two flows are 10/384 and 11/384.",
        ADDITIONS,
        _reversibility,
    ),
    Statement("table-1", "Table 1", "The stationary laws for k = 3, 4, 5.", "every row", _table_1),
    Statement(
        "corollary-3.4",
        "Corollary 3.4",
        "The eigenvalues are simple and tell the Holte matrices apart.",
        ADDITIONS,
        _spectrum_decides,
    ),
]
