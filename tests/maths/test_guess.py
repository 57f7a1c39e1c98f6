"""The shortest recurrence of given terms."""

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from support import recur

from cascadefree.pipeline.maths.guess import guess_recurrence


@given(st.lists(st.tuples(st.integers(-5, 5), st.integers(-5, 5)), min_size=1, max_size=6))
def test_the_recurrence_is_minimal(pairs):
    terms = recur(*zip(*pairs, strict=True), 14)
    guess = guess_recurrence(terms, 100)
    assert guess.order == sympy.Matrix(7, 7, lambda i, j: terms[i + j]).rank()
    assert recur(terms[: guess.order], guess.signature, 14) == terms


def test_a_prime_that_hides_a_term_does_not_mislead():
    prime = sympy.prevprime(2**62)
    assert guess_recurrence([1, 2, 4, 8, 16, 32, 64 + prime], 100).signature is None


def test_a_prime_in_a_denominator_does_not_hide_the_recurrence():
    prime = sympy.prevprime(2**62)
    guess = guess_recurrence([prime**power for power in (3, 2, 1, 0)], 100)
    assert list(map(str, guess.signature)) == [f"1/{prime}"]


@pytest.mark.parametrize("place", [7, 8, 999, 1000, 1001, 1002, 2499])
def test_one_wrong_term_anywhere_leaves_no_recurrence(place):
    terms = recur([1, 2], [1, -1], 2500)
    assert guess_recurrence(terms, 2) == ([1, -1], 2, 2496)
    terms[place] += 1
    assert guess_recurrence(terms, 2)[:2] == (None, 3)


def test_a_wrong_term_that_is_alone_in_the_last_block():
    terms = recur([1, 2], [1, -1], 1003)
    assert guess_recurrence([*terms[:-1], terms[-1] + 1], 2).signature is None
