"""Brackets, n as an addend, totals, lists of n and bounded questions, against real numbers."""

import re
from collections import Counter
from math import inf

import pytest
from asking import random_question
from support import cli, succeed
from written_sums import random_written

from cascadefree.pipeline.api import InputError, analyse, count, distribution, sample
from cascadefree.pipeline.questions.parser import parse_question
from cascadefree.pipeline.questions.permanent.spelling import canonical_text


@pytest.mark.parametrize(
    ("question", "place", "expected"),
    [
        # The units may be 0 to 4, and the tens 0 to 7.
        ("x + (25) in base 10 where no carry", {"length": 2}, 5 * 8),
        ("(1000) - y in base 10 where y <= 1000, borrows = 3", {"length": 4}, 900),
        ("x + (37) in base 10 where no overflow", {"length": 2}, 100 - 37),
        ("carries of x + (37) in base 10", {"length": 2}, 70 + 37),
        ("carries of 555 + 555 in base 10", {}, 3),
        ("borrows of 1000 - 1 in base 10", {}, 3),
        # Project Euler 301.
        ("x + (2x) in base 2 where 1 <= x <= n, no carry", {"at": "2^30"}, 2178309),
        # Legendre: the exponent of 5 in 1000!.
        ("carries of x + 1 in base 5 where x < n", {"at": 1000}, 249),
    ],
)
def test_known_counts(question, place, expected):
    assert count(question, **place).count == expected


@pytest.mark.parametrize(
    ("released", "same"),
    [
        ("2x + 2y", "2(x + y)"),
        ("2x + 2y + 50", "(x + y + (25)) * 2"),
        ("x + y + 25", "((x + y + 25))"),
        ("x - y + 7", "(x) + (-y) + (7)"),
        ("x - 1", "x + (-1)"),
        ("x - (25)", "x + (-25)"),
        ("x - (2y)", "x + (-(2y))"),
        ("x + (25)", "(x + (5^2))"),
        ("n + n", "2n"),
        ("n + 1", "(n) + (1)"),
    ],
)
def test_brackets_that_make_no_difference(released, same):
    assert parse_question(f"{released} in base 10") == parse_question(f"{same} in base 10")


def test_a_coefficient_beside_n_is_refused_with_both_readings():
    refusal = cli("count", "n + 2n in base 2 where no carry").refusal()
    assert ("n + (2n)" in refusal, " 3n " in refusal) == (True, True)


def test_the_canonical_spelling_reads_back():
    sums = ["(y + 1) + x", "(1000) - y", "(2x) + 0", "x + (0 - 25)", "x + (n - n + 5)", "7 - 9 + 7"]
    texts = [f"{text} in base 10" for text in (*sums, "(0 - n) + 0", "3n + (2n) - 4", "0 + 0")]
    texts += [random_written(seed, with_n=seed % 2, operands=seed % 3).text for seed in range(300)]
    for text in texts:
        asked = parse_question(text)
        again = parse_question(canonical_text(asked))
        assert canonical_text(again) == canonical_text(asked), text
        assert (again.form, again.carry_in) == (asked.form, asked.carry_in), text
        assert sorted(again.written) == sorted(asked.written), text


def check_total(text, inputs, **place):
    total = sum(each.statistic("carries") for each in inputs)
    if total == inf:
        with pytest.raises(InputError, match="never ends"):
            count(f"carries of {text}", **place)
    else:
        assert count(f"carries of {text}", **place).count == total, text
    return total


def check_laws_and_samples(asked, inputs, **place):
    if not inputs:
        return
    drawn = sample(asked.text, count=len(inputs), distinct=True, result=True, **place)
    lines = sorted((each.operands, each.result) for each in drawn)
    assert lines == [(each.numbers, each.result) for each in inputs], asked.text
    for name in ("carries", "ripple") if asked.other_carry else ("carries",):
        tally = Counter(each.statistic(name) for each in inputs)
        if inf in tally:
            with pytest.raises(InputError, match="never ends"):
                distribution(asked.text, name, **place)
        else:
            values = range(max(place.get("length", 0), *tally) + 1)
            law = distribution(asked.text, name, **place)
            assert law.counts == tuple(tally[value] for value in values), (asked.text, name)


@pytest.mark.parametrize("largest_table", [0, 50_000], ids=["geometry", "tables"])
def test_by_length(largest_table, monkeypatch):
    ranking = "cascadefree.pipeline.questions.permanent.ranking"
    monkeypatch.setattr(f"{ranking}._LARGEST_TABLE", largest_table)
    for seed in range(largest_table, largest_table + 40):
        asked = random_written(seed)
        longest = asked.longest_tried(130)
        inputs = [asked.inputs(length) for length in range(longest + 1)]
        terms = count(asked.text, 13).terms
        assert terms[: longest + 1] == tuple(map(len, inputs)), asked.text
        assert count(asked.text, length=12).count == terms[12], asked.text
        check_total(asked.text, inputs[-1], length=longest)
        check_laws_and_samples(asked, inputs[-1], length=longest)


def test_by_n():
    for seed in range(40):
        asked = random_written(seed, with_n=True, with_length=seed % 2)
        length = asked.longest_tried(130)
        numbers = asked.sum.numbers(length)
        n = min(9, *(abs(end) for end in (numbers[0], numbers[-1]) if end))
        place = {"at": 37, "length": length} if seed % 2 else {"at": n}
        inputs = asked.inputs(length, place["at"])
        assert count(asked.text, **place).count == len(inputs), asked.text
        check_total(asked.text, inputs, **place)
        check_laws_and_samples(asked, inputs, **place)


def test_totals_by_length_of_released_sums():
    for seed in range(40):
        asked = random_question(seed)
        lengths = range(asked.longest_tried(130) + 1)
        totals = [sum(e.statistic("carries") for e in asked.inputs(length)) for length in lengths]
        assert count(f"carries of {asked.text}", len(totals)).terms == tuple(totals), asked.text


def test_the_n_for_which_a_question_holds():
    lengths = set()
    for seed in range(80):
        length = seed % 4 if seed % 3 == 0 else None
        asked = random_written(seed, operands=0, with_n=True, with_length=length is not None)
        expected = [n for n in range(70) if asked.inputs(length or 0, n)]
        answer = count(asked.text, 70, length=length)
        assert answer.terms == tuple(int(n in expected) for n in range(70)), asked.text
        assert [n for n in answer.holds_for if n < 70] == expected, asked.text
        assert count(asked.text, length=length, at=max([0, *answer.holds_for])).count == bool(
            answer.holds_for
        )
        lengths.add(len(answer.holds_for))
    assert len(lengths) > 5


def test_sparse_lists_come_from_the_digits():
    lines = succeed("count", "n + (n + 1) in base 2 where no carry", "--bfile", "--terms", 300)
    assert lines.splitlines() == [f"{k + 1} {2**k - 1}" for k in range(300)]
    assert count("n + n in base 2^64 where carries = 1", 2).holds_for == (2**63, 2**63 + 1)
    text = succeed("count", "n - 25 in base 10 where n < 36, no borrow").splitlines()
    assert text[2] == "holds for n =     25, 26, 27, 28, 29, 35, and no other"


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("n + (n + 1) in base 10 where 1000 <= n < 2000, no carry", ["156"]),
        ("n + n in base 2 where n = 2^30", ["1"]),
        ("n + (n + 1) in base 2 where no carry", []),
        ("n + n in base 2 where n >= 2^30", []),
    ],
)
def test_finitely_many_n_are_counted(question, expected):
    assert re.findall(r"such n in all +(\d+)", succeed("count", question)) == expected


def test_a_sum_with_no_condition_points_to_its_carries():
    answer = count("555 + 555 in base 10")
    assert answer.count == 1
    assert answer.understood.endswith('To count its carries, start with "carries of".')


def test_bounded_questions():
    # AIME 1992, problem 6, and Codeforces 1245F.
    aime = "x + (x + 1) in base 10 where 1000 <= x < 2000, no carry"
    sentence, _, in_all, *_ = succeed("count", aime).splitlines()
    assert "no carry: over numbers of any length, and then over L-digit numbers x;" in sentence
    assert in_all.split()[:3] == ["in", "all", "156,"]
    pairs = "a + b in base 2 where 1 <= a <= 1000000, 1 <= b <= 1000000, no carry"
    assert cli("count", pairs, "--json").json()["in_all"] == "3439863766"
    assert sum(distribution(aime, "carries").counts) == 156
    assert len(set(sample(aime, count=156, distinct=True))) == 156
    assert count("carries of x + 1 in base 5 where x < 1000").in_all == 249
    # Its recurrence would have over 2000 terms.
    assert count("x + y in base 2 where x + y < 2^2100, no carry", 3).in_all == 3**2100


@pytest.mark.parametrize(
    "question",
    [
        "x + y in base 10 where x < 5",
        "x in base 10 where x < 5, no leading zeros",
        "carries of x + y in base 10 where x = 0",
        "borrows of x - y in base 10 where x < 5, y < 5",
    ],
)
def test_questions_with_no_number_in_all(question):
    assert cli("count", question, "--json").json()["in_all"] is None


def test_a_sum_with_no_operand_shows_its_columns():
    lines = succeed("count", "555 + 575 in base 10").splitlines()[-4:]
    assert [line[len("columns  ") :] for line in lines] == [
        "carries    1  1  1",
        "      +       5  5  5",
        "      +       5  7  5",
        "      =    1  1  3  0",
    ]


def test_a_question_with_a_bracket_is_a_system():
    for seed in range(25):
        asked = random_written(seed, operands=1)
        expected = tuple(len(asked.inputs(length)) for length in range(4))
        if any(expected) and "carries" not in asked.text:
            assert analyse(asked.text, 4).terms == expected, asked.text


@pytest.mark.parametrize(
    ("command", "question", "message"),
    [
        ("count", "borrows of x - (25) in base 10", "never ends"),
        ("count", "(99) - y in base 10 where propagate < 3", "has no end"),
        ("show", "carries of x + y in base 10", "is no system"),
        ("show", "5 + 5 in base 10", "is no system"),
        ("sample", "carries of x + y in base 10", "leave those words out"),
        ("sample", "5 + 5 in base 10", "no operand to draw"),
        ("distribution", "x + y in base 10 where x < 5", "--length"),
    ],
)
def test_refusals(command, question, message):
    assert message in cli(command, question).refusal()


@pytest.mark.parametrize(
    ("question", "words"),
    [
        ("x + 25 in base 10 where no carry", "with a carry of 25 coming in and no carry out"),
        ("x + y - z in base 10 where no borrow", "with no carry or borrow"),
        ("x - y - z in base 10 where carries = 2", "with exactly 2 borrows"),
        ("x + (5 - x) in base 10", "cannot write is left out"),
        ("borrows of x - y in base 10", "Total number of borrows in all subtractions"),
    ],
)
def test_the_sentence_says_what_was_done(question, words):
    assert words in count(question, 1).understood
