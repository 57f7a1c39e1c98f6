"""Random questions, against trying every input with real numbers."""

from collections import Counter
from math import inf

import pytest
from asking import random_question

from cascadefree.pipeline.api import InputError, count, distribution, sample

SEEDS = range(60)


@pytest.fixture(params=["tables", "geometry"], autouse=True)
def _each_way_of_grouping_columns(request, monkeypatch):
    """Geometry serves large bases, where inputs are too many to try; so it is forced here.

    So are the polynomials that give the law of a longest run among many states.
    """
    if request.param == "geometry":
        monkeypatch.setattr("cascadefree.pipeline.questions.permanent.ranking._LARGEST_TABLE", 0)
        monkeypatch.setattr("cascadefree.pipeline.laws_and_samples.question_laws._FEW_STATES", 0)


def check_laws_and_samples(asked, inputs, length, n):
    place = {"length": length, "at": n}
    if not inputs:
        with pytest.raises(InputError, match="there are no"):
            sample(asked.text, **place)
        return
    drawn = sample(asked.text, count=len(inputs), distinct=True, **place)
    assert sorted(each.operands for each in drawn) == [each.numbers for each in inputs], asked.text
    statistics = ["carries"]
    if inputs[0].other_carry:
        statistics += ["ripple", "propagate"] if length else ["ripple"]
    for name in statistics:
        tally = Counter(each.statistic(name) for each in inputs)
        if inf in tally:
            with pytest.raises(InputError, match="never ends"):
                distribution(asked.text, name, **place)
            continue
        expected = tuple(tally[value] for value in range((length or max(tally)) + 1))
        assert distribution(asked.text, name, **place).counts == expected, (asked.text, name)


def test_by_length():
    for seed in SEEDS:
        asked = random_question(seed)
        longest = asked.longest_tried()
        inputs = [asked.inputs(length) for length in range(longest + 1)]
        terms = count(asked.text, 31).terms
        assert terms[: longest + 1] == tuple(map(len, inputs)), asked.text
        # The recurrence and the walk over one length are separate ways to a term.
        for length in (0, 1, 2, 30):
            assert count(asked.text, length=length).count == terms[length], asked.text
        check_laws_and_samples(asked, inputs[-1], longest, None)


def test_by_n_with_a_length():
    for seed in SEEDS[:30]:
        asked = random_question(seed, with_n=True)
        length = asked.longest_tried(300)
        inputs = {n: asked.inputs(length, n) for n in (0, 1, 4, 11)}
        terms = count(asked.text, 12, length=length).terms
        assert {n: terms[n] for n in inputs} == {n: len(of) for n, of in inputs.items()}, asked.text
        check_laws_and_samples(asked, inputs[11], length, 11)


def test_by_n_with_no_length():
    for seed in SEEDS[:40]:
        asked = random_question(seed, with_n=True, with_length=False)
        length = asked.longest_tried(600)
        numbers = asked.sum.numbers(length)
        # The largest n for which every operand that the digits can write within ±n is tried.
        n = min(9, *(abs(end) for end in (numbers[0], numbers[-1]) if end))
        inputs = asked.inputs(length, n, is_padded=True)
        assert count(asked.text, at=n).count == len(inputs), asked.text
        check_laws_and_samples(asked, inputs, None, n)
