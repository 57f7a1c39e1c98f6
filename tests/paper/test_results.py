"""Each claim of the site's article of results, against direct computation."""

import html
import re
from itertools import combinations, combinations_with_replacement, pairwise, product
from math import prod

import pytest
import sympy
from flint import fmpz_mat, fmpz_poly
from support import cli, commas, recur, sql, succeed
from sympy.functions.combinatorial.numbers import stirling

from cascadefree.db.formats.explanations import is_explained_drop
from cascadefree.pipeline.api import analyse
from cascadefree.pipeline.maths.carries.holte import holte_counts

z = sympy.Symbol("z")


def test_the_matrix_lists_coefficients_that_rise_strictly_to_their_middle():
    for k, n in product(range(2, 8), range(2, 7)):
        b = (sympy.Poly([1] * n, z) ** (k + 1)).all_coeffs()
        assert all(x < y for x, y in pairwise(b[: (len(b) + 1) // 2]))
        at = dict(enumerate(b))
        assert holte_counts(k, n) == [
            [at.get(e * n + n - 1 - i, 0) for i in range(k)] for e in range(k)
        ]


def test_two_carries_are_purely_chebyshev_just_at_the_mirror():
    for k, n in product(range(3, 17), range(2, 7)):
        pure = [
            c
            for c in range(1, k)
            if analyse(
                f"add-k{k}-n{n}-f" + ".".join(str(f) for f in range(1, k) if f != c), 4
            ).chebyshev
            == "chebyshev"
        ]
        assert pure == [c for c in range(k) if c * (2 * n - 1) == (k - 1) * (n - 1)]
        assert all(holte_counts(k, n)[c][0] > 0 for c in pure)
        assert bool(pure) == ((k - 1) % (2 * n - 1) == 0)


def test_the_conjecture_on_the_default_grid(default):
    query = "SELECT DISTINCT reachable_states FROM catalog JOIN system_details USING (label)"
    assert sql(default, f"{query} WHERE family = 'add' AND chebyshev = 'chebyshev'") == [(2,)]


@pytest.mark.parametrize(("k", "n"), [(2, 5), (3, 2), (4, 2), (5, 10), (8, 3), (12, 7)])
def test_the_fraction_without_the_top_carry(k, n):
    c = [stirling(k, k - j, kind=1) / sympy.factorial(k) for j in range(k)]

    def without(*left_out):
        return prod(
            (sympy.Poly(1 - n ** (k - i) * z, z) for i in range(k) if i not in left_out),
            start=sympy.Poly(1, z),
        )

    top = 2 * sum(without(0, j) * c[j] for j in range(1, k, 2))
    bottom = sum(without(j) * c[j] for j in range(k))
    found = analyse(f"add-k{k}-n{n}-f{k - 1}")
    assert [tuple(part.all_coeffs()[::-1]) for part in (top, bottom)] == [
        found.gf_numerator,
        found.gf_denominator,
    ]


def without_the_top_carry(k, base):
    """The characteristic polynomial in z, from Holte's formula for the matrix; any base will do."""

    def entry(to, source):
        tops = (k - 1 - source + (to + 1 - q) * base for q in range(to + 1))
        choose_k = (prod(top - i for i in range(k)) / sympy.factorial(k) for top in tops)
        return sum((-1) ** q * sympy.binomial(k + 1, q) * c for q, c in enumerate(choose_k))

    return sympy.Matrix(k - 1, k - 1, entry).expand().charpoly(z).as_expr()


@pytest.mark.parametrize("k", [3, 4, 5])
def test_the_steps_of_the_proof_of_irreducibility(k):
    n, t = sympy.symbols("n t")
    chi = without_the_top_carry(k, n)
    w = [stirling(k, m, kind=1) for m in range(1, k + 1)]
    assert len(sympy.factor_list(chi)[1]) == 1
    assert sympy.cancel(chi.subs(z, n) / prod(n - n**i for i in range(2, k + 1))).is_Rational

    def roots_of_order(power, end):
        """The t ≠ 0 for which a root is asymptotic to t·N^power, at one end of N's range."""
        coefficient = sympy.Poly(chi.subs(z, t * n**power), n).coeffs()[end]
        return {root: times for root, times in sympy.roots(coefficient, t).items() if root}

    assert roots_of_order(1, -1) == {1 - w[0] / sum(w): 1}
    for m in range(1, k):
        assert roots_of_order(m + 1, 0) == {sum(w[:m]) / sum(w[: m + 1]): 1}


def test_the_discriminant_for_three_summands():
    n = sympy.Symbol("n")
    square = (n * (n - 1) / 6) ** 2
    found = sympy.discriminant(without_the_top_carry(3, n), z)
    assert sympy.expand(found - square * (25 * n**2 + 32 * n + 16)) == 0


def test_no_base_in_the_observed_range_is_an_exception():
    for k, base in {*product(range(3, 19), range(2, 41)), *product(range(3, 7), range(2, 1501))}:
        chi = fmpz_mat([row[:-1] for row in holte_counts(k, base)[:-1]]).charpoly()
        assert chi.factor()[1] == [(chi, 1)], (k, base)


U_4 = sympy.Matrix([1, 0, -9, 16, -9, 0, 1])
V_4 = sympy.Matrix([[1624, 49, -56, 49, -56, 49, 1624]])


def adding_seven(base, forbidden):
    """The system, its reachable carries, the forbidden ones that they enter, and M on the first."""
    counts, reached = holte_counts(7, base), [0]
    for carry in reached:
        reached += [c for c in range(7) if counts[c][carry] and c not in (*forbidden, *reached)]
    reached.sort()
    entered = [f for f in forbidden if any(counts[f][carry] for carry in reached)]
    system = analyse(f"add-k7-n{base}-f{'.'.join(map(str, forbidden))}")
    return system, reached, entered, fmpz_mat([[counts[t][s] for s in reached] for t in reached])


def recurrence_of(system):
    return fmpz_poly([*(-c for c in reversed(system.signature)), 1])


def test_holtes_fourth_eigenvectors_for_seven_summands():
    # The entries of T have degree 7 in N, so eight bases settle all.
    for n in range(2, 10):
        counts = sympy.Matrix(holte_counts(7, n))
        assert (counts * U_4, V_4 * counts) == (n**3 * U_4, n**3 * V_4)


def test_each_case_of_a_drop_meets_the_hypotheses_of_a_theorem():
    only_by_v = []
    for base, size in product(range(2, 17), range(1, 7)):
        for forbidden in combinations(range(1, 7), size):
            if not is_explained_drop(7, base, commas(forbidden)):
                continue
            system, reached, entered, matrix = adding_seven(base, forbidden)
            if any(U_4[carry] for carry in range(7) if carry not in reached):
                only_by_v.append(system.label)
            assert {V_4[carry] for carry in entered} == {49}
            dropped = fmpz_poly([-(base**3), 1])
            assert (dropped, 1) in matrix.charpoly().factor()[1]
            assert merged(matrix).charpoly() == recurrence_of(system) * dropped
    assert only_by_v == ["add-k7-n2-f1.3", "add-k7-n2-f1.5", "add-k7-n2-f1.5.6"]


def merged(matrix):
    """On the fewest blocks whose states send equally many digits into each block."""
    states = range(matrix.nrows())
    blocks = [list(states)]
    for _ in states:
        sent = [tuple(sum(matrix[t, s] for t in block) for block in blocks) for s in states]
        blocks = [[s for s in states if sent[s] == each] for each in dict.fromkeys(sent)]
    return fmpz_mat([[sum(matrix[t, of[0]] for t in to) for of in blocks] for to in blocks])


def test_the_eigenvalue_8_in_base_2():
    assert analyse("add-k7-n2-f1.3").matrix[0] == (8, 0, 0, 0, 0)
    vector = fmpz_mat([[-5], [26], [-40], [19]])
    for forbidden in ((1, 5), (1, 5, 6)):
        _, reached, entered, matrix = adding_seven(2, forbidden)
        assert (reached, entered, matrix * vector) == ([0, 2, 3, 4], [1, 5], 8 * vector)


def test_it_is_not_enough_that_u_vanishes_on_the_forbidden_carries():
    system, reached, _, matrix = adding_seven(2, (5,))
    assert (reached, system.matrix[-1]) == ([0, 1, 2, 3, 4], (0, 0, 0, 0, 0, 8))
    assert matrix.charpoly() == recurrence_of(system)
    assert not is_explained_drop(7, 2, "5")


def complete(degree, values):
    return sum(map(prod, combinations_with_replacement(values, degree)))


def test_the_answer_to_question_7_1():
    h = recur([0, 0, 1], [25, -165, 280], 12)
    assert h[2:6] == [1, 25, 460, 7655]
    assert (
        tuple(h[n + 2] - 9 * h[n + 1] + 20 * h[n] for n in range(10))
        == analyse("add-k4-n2-f3", 10).terms
    )
    # The eigenvalues 2, 9 and 12 have the product 6³.
    roots = [2, 9, 12]
    e = [sum(map(prod, combinations(roots, size))) for size in (1, 2, 3)]
    u = recur([0, 0, 1], [sympy.Rational(e[0], 6), -sympy.Rational(e[1], 36), 1], 9)[2:]
    assert [6**n * value for n, value in enumerate(u)] == [complete(n, roots) for n in range(7)]


def test_those_polynomials_are_orthogonal():
    """Weyl's integral over SU(3) is a constant term."""
    a, b = sympy.symbols("a b")
    torus = [a, b, 1 / (a * b)]
    measure = prod(1 - x / y for x, y in product(torus, repeat=2) if x != y) / 6
    for m, n in combinations_with_replacement(range(3), 2):
        integrand = sympy.expand(complete(m, torus) * complete(n, [1 / x for x in torus]) * measure)
        assert integrand.as_coeff_Add()[0] == int(m == n)


def test_the_cases_are_just_the_drops_that_merging_leaves(default):
    rows = sql(
        default,
        "SELECT label, merged_states > recurrence_order, k, n, forbidden "
        "FROM catalog JOIN system_details USING (label) WHERE family = 'add'",
    )
    left = [label for label, drops, *_ in rows if drops]
    assert [label for label, _, *system in rows if is_explained_drop(*system)] == left
    assert len(left) == 46


@pytest.mark.parametrize(
    ("label", "counts", "sentence"),
    [
        ("add-k4-n2-f3", [3, 3], "the order equals the dimension"),
        ("add-k4-n2-f2", [2, 2], "The order is 2, not 3: carry 3 is never reached."),
        (
            "add-k7-n3-f1.5",
            [5, 3],
            "carries 0 and 6 behave alike; carries 2 and 4 behave alike; the eigenvalue 3³",
        ),
        ("add-k7-n3-f1", [6, 6], "the eigenvalue 3³ drops out"),
    ],
)
def test_an_entry_says_why_its_order_is_what_it_is(label, counts, sentence):
    shown = cli("show", label, "--json").json()
    assert [shown["reachable_states"], shown["merged_states"]] == counts
    assert sentence in succeed("show", label)


def text_of(path):
    return " ".join(html.unescape(re.sub("<[^>]*>", "", path.read_text("utf-8"))).split())


def test_the_article_and_the_entries_point_at_each_other(small):
    ((pure,),) = sql(
        small, "SELECT count(*) FROM catalog WHERE family = 'add' AND chebyshev = 'chebyshev'"
    )
    article = text_of(small / "site" / "results.html")
    assert f"This catalogue has {pure} such systems: add-k4-n2-f2, add-k4-n2-f2.3." in article
    assert not re.search(r"[$\\]", article)
    page = small / "site" / "sequence" / f"{analyse('add-k4-n2-f3').sequence_id}.html"
    assert "add-k4-n2-f3 is Question 7.1's own sequence" in text_of(page)
    assert "a(L) = h(L) − 9h(L−1) + 20h(L−2)" in text_of(page)
    assert "none: the order is 3" in text_of(page)
    assert set(re.findall(r"results.html#([\w-]+)", page.read_text("utf-8"))) == {
        "irreducible",
        "question",
        "top-carry",
    }
    assert re.search(
        r"@misc\{cf-\w+, title = \{[^{}]+\}, howpublished = \{[^{}]+\},", text_of(page)
    )


def test_no_statement_is_left_in_plain_notation(small):
    assert not re.search(r"[_^]|\[\[", text_of(small / "site" / "statements.html"))
