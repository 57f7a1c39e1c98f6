"""The Python interface, under the limit on digits that its caller's interpreter has."""

import sys

import pytest

from cascadefree.pipeline import api

LONG = 10**4400


@pytest.fixture(autouse=True)
def pythons_own_limit():
    before = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(4300)
    yield
    assert sys.get_int_max_str_digits() == 4300
    sys.set_int_max_str_digits(before)


def test_a_question_with_a_long_number():
    question = "x in base 10 where x > -10^4400"
    assert api.count(question, length=2).count == 100
    assert len(api.sample(question, 2, 100, distinct=True)) == 100


def test_a_long_signature_can_be_shown():
    found = api.identify([LONG**i for i in range(1, 7)])
    assert found.signature == [LONG]
    assert "signature=[Fraction(<4,401 digits" in repr(found)


def test_a_long_argument_is_refused_in_words(small):
    with pytest.raises(api.InputError, match="limit must be"):
        api.open_catalog(small).search("1,3,8", limit=-LONG)
