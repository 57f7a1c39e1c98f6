"""GEN/PROP/KILL systems, against a list of all triples and a count of words."""

from itertools import product

import pytest
from support import count_cascade_free

from cascadefree.pipeline.maths.carries import two_states


@pytest.mark.parametrize("alphabet", range(2, 9))
def test_the_triples_of_a_shadow_class(alphabet):
    every = [t for t in product(range(alphabet + 1), repeat=3) if sum(t) == alphabet]
    for d in range(alphabet**2 // 4 + 2):
        assert sorted(two_states.triples(alphabet, d)) == [t for t in every if t[0] * t[1] == d]


@pytest.mark.parametrize("base", range(2, 6))
def test_the_scaling_law_against_counted_words(base):
    adding, doubling = two_states.adding(base), two_states.doubling(base)
    scales = [
        count_cascade_free(*adding, length) == base**length * count_cascade_free(*doubling, length)
        for length in range(4)
    ]
    assert two_states.scaling_law_holds(base) == all(scales)
