"""Section 4: the biorthogonal eigenvector system."""

from collections.abc import Iterator
from functools import partial
from itertools import product
from math import comb

from flint import fmpq, fmpq_mat, fmpq_poly

from ..maths.carries import holte
from .objects import ADDITIONS, additions, counts, q_division, u_vector, v_vector
from .statement import Case, Statement, holds

_RANGE = "2 ≤ k ≤ 9, every j"
_X = fmpq_poly([0, 1])


def _modes() -> Iterator[tuple[str, int, int]]:
    for k in range(2, 10):
        yield from ((f"k = {k}, j = {j}", k, j) for j in range(k))


def _factorisation(base: fmpq_poly) -> Iterator[Case]:
    for where, k, j in _modes():
        printed = holte.stirling_weight(k, j) * base**j * fmpq_poly(holte.eulerian_numbers(k - j))
        yield Case(where, printed.coeffs(), u_vector(k, j))


def _sides(*, u_on_the_left: bool) -> Iterator[Case]:
    for where, k, base in additions():
        matrix = counts(k, base) if u_on_the_left else counts(k, base).transpose()
        for j, mode in enumerate(holte.spectrum(k)):
            u, v, value = fmpq_mat(1, k, mode.u), fmpq_mat(k, 1, mode.v), base ** (k - j)
            yield holds(f"{where}, j = {j}", u * matrix == u * value and matrix * v == v * value)


def _returns() -> Iterator[Case]:
    for (where, k, base), steps in product(additions(), range(1, 4)):
        found = (counts(k, base) ** steps)[0, 0]
        yield Case(f"{where}, n = {steps}", comb(base**steps + k - 1, k), found)


def _centrosymmetry() -> Iterator[Case]:
    for where, k, base in additions():
        entries = counts(k, base).entries()
        yield Case(where, entries[::-1], entries)


def _palindromes() -> Iterator[Case]:
    for where, k, j in _modes():
        q, remainder = q_division(k, j)
        mirrored = [(-1) ** j * c for c in reversed(q.coeffs())]
        yield holds(
            where, remainder == 0 and q.degree() == j and q[0] == 1 and q.coeffs() == mirrored
        )


def _special_vectors() -> Iterator[Case]:
    for k in range(2, 10):
        where, signs = f"k = {k}", [(-1) ** i * comb(k - 1, i) for i in range(k)]
        yield Case(where, [fmpq(sign, k) for sign in signs], u_vector(k, k - 1))
        yield Case(where, [fmpq(k - 1 - 2 * i, k - 1) for i in range(k)], v_vector(k, 1))
        yield Case(where, [fmpq(1, sign) for sign in signs], v_vector(k, k - 1))
        u, v = (fmpq_mat([vector(k, j) for j in range(k)]) for vector in (u_vector, v_vector))
        yield holds(where, u * v.transpose() == u**0)


def _by_biorthogonality() -> Iterator[Case]:
    for k in range(2, 10):
        inverse = fmpq_mat([u_vector(k, j) for j in range(k)]).inv().transpose().tolist()
        for j, mode in enumerate(holte.spectrum(k)):
            yield Case(f"k = {k}, j = {j}", inverse[j], mode.v)


def _closed_forms() -> Iterator[Case]:
    for k in range(4, 13):
        second = ((3 * k - 1) * (1 + _X**2) - 2 * (3 * k - 5) * _X) / (3 * k - 1)
        yield Case(f"k = {k}, j = 2", second, q_division(k, 2)[0])
        if k >= 5:
            third = -(_X - 1) * (k * _X**2 - 2 * (k - 4) * _X + k) / k
            yield Case(f"k = {k}, j = 3", third, q_division(k, 3)[0])


def _rates() -> Iterator[Case]:
    for k in range(5, 13):
        errors = [q_division(k, j)[0] - (1 - _X) ** j for j in (2, 3)]
        yield Case(f"k = {k}", [8 * _X / (3 * k - 1), 8 * _X * (1 - _X) / k], errors)


_TABLE_2 = [
    ([1, 26, 66, 26, 1], "1 1 1 1 1", _X**0),
    ([10, 100, 0, -100, -10], "1 1/2 0 -1/2 -1", 1 - _X),
    ([35, 70, -210, 70, 35], "1 1/7 -1/7 1/7 1", (7 * _X**2 - 10 * _X + 7) / 7),
    ([50, -100, 0, 100, -50], "1 -1/10 0 1/10 -1", -(_X - 1) * (5 * _X**2 - 2 * _X + 5) / 5),
    ([24, -96, 144, -96, 24], "1 -1/4 1/6 -1/4 1", _X**4 - _X**3 + _X**2 - _X + 1),
]


def _table_2() -> Iterator[Case]:
    for j, (u, v, q) in enumerate(_TABLE_2):
        yield Case(f"u_{j}", u, [120 * entry for entry in u_vector(5, j)])
        yield Case(f"v_{j}", v.split(), list(map(str, v_vector(5, j))))
        yield Case(f"Q_{j}", q, q_division(5, j)[0])


STATEMENTS = [
    Statement(
        "section-4-sides",
        "Section 4",
        "The u_j are left and the v_j right eigenvectors of the matrix T of equation (1).",
        ADDITIONS,
        partial(_sides, u_on_the_left=True),
        "That is a matter of convention: it is so in the layout [from][to]. In equation (1)'s "
        "layout [to][from], T u_j = N⁻ʲ u_j and v_jᵀ T = N⁻ʲ v_jᵀ.",
        partial(_sides, u_on_the_left=False),
        weight="misprint",
    ),
    Statement(
        "proposition-4.1",
        "Proposition 4.1",
        "Σ u_j[i] xⁱ = (−1)ʲ c(k, j) (x − 1)ʲ A_(k−j)(x), with c(k, j) = |s(k, k−j)|/k!.",
        _RANGE,
        partial(_factorisation, 1 - _X),
    ),
    Statement(
        "abstract-sign",
        "Abstract",
        "Σ u_j[i] xⁱ = c(k, j) (x − 1)ʲ A_(k−j)(x).",
        _RANGE,
        partial(_factorisation, _X - 1),
        "The factor is (1 − x)ʲ, as in Proposition 4.1.",
        partial(_factorisation, 1 - _X),
        weight="misprint",
    ),
    Statement(
        "equation-10",
        "Equation (10)",
        "C(Nⁿ + k − 1, k) choices of k numbers of n digits end with no carry.",
        ADDITIONS + ", n ≤ 3",
        _returns,
    ),
    Statement(
        "lemma-4.2", "Lemma 4.2", "The Holte matrix is centrosymmetric.", ADDITIONS, _centrosymmetry
    ),
    Statement(
        "proposition-4.3",
        "Proposition 4.3",
        "Σ C(k−1, i) v_j[i] xⁱ = (1 + x)^(k−1−j) Q_j(x), where Q_j has degree j, Q_j(0) = 1 and "
        "xʲ Q_j(1/x) = (−1)ʲ Q_j(x).",
        _RANGE,
        _palindromes,
    ),
    Statement(
        "proposition-4.3-special",
        "Propositions 4.1 and 4.3",
        "The system is biorthogonal, and u_(k−1), v_1 and v_(k−1) have the closed forms given.",
        "2 ≤ k ≤ 9",
        _special_vectors,
    ),
    Statement(
        "remark-4.4",
        "Remark 4.4",
        "The v_j, and so the Q_j, are determined by biorthogonality. (The paper says that it has "
        "no closed form for Q_j with j ≥ 4. It credits Holte with a formula for the entries of "
        "v_j, and that is what they are compared with here.)",
        _RANGE,
        _by_biorthogonality,
    ),
    Statement(
        "proposition-4.5",
        "Proposition 4.5",
        "The closed forms of Q_2 (k ≥ 4) and Q_3 (k ≥ 5).",
        "k ≤ 12",
        _closed_forms,
    ),
    Statement(
        "remark-4.6",
        "Remark 4.6",
        "Q_2 − (1 − x)² = 8x/(3k − 1) and Q_3 − (1 − x)³ = 8x(1 − x)/k.",
        "5 ≤ k ≤ 12",
        _rates,
    ),
    Statement("table-2", "Table 2", "The eigenvector system for k = 5.", "every entry", _table_2),
]
