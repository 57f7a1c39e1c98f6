"""The rules of sequences by n, against published ones and against counting each n by itself."""

from fractions import Fraction
from itertools import islice
from math import comb

import pytest
from asking import random_question
from support import cli, succeed
from written_sums import random_written

from cascadefree.pipeline.api import InputError, count
from cascadefree.pipeline.questions.budget import TooLargeError
from cascadefree.pipeline.questions.by_n import rules_of
from cascadefree.pipeline.questions.counting import terms_by_n
from cascadefree.pipeline.questions.holding import holds_for
from cascadefree.pipeline.questions.parser import parse_question

GOULD = "x + y in base 2 where x + y = n, no carry"
STERN = "x + y in base 2 where x + 2y = n - 1, no carry"


def test_the_rules_of_gould_and_stern():
    def printed(question):
        lines = succeed("count", question).splitlines()
        return [line[len("terms from n = 0  ") :] for line in lines[3:-1]]

    assert printed(GOULD) == ["a(0) = 1; for n ≥ 0:", "a(2n) = a(n)", "a(2n+1) = 2*a(n)"]
    # From Stern's a(2n) = a(n) and a(2n+1) = a(n) + a(n+1).
    assert printed(STERN) == [
        "a(0) = 0, a(1) = 1; for n ≥ 0:",
        "a(2n) = a(n)",
        "a(4n+1) = a(n) + a(2n+1)",
        "a(4n+3) = -a(n) + 2*a(2n+1)",
    ]


def test_one_sequence_has_one_id():
    same = ["a - b in base 2 where a = n, b <= n, no borrow", "n - y in base 2 where no borrow"]
    ids = {count(question, at=0).sequence_id for question in (GOULD, *same)}
    assert len(ids) == 1
    assert ids.pop().startswith("cn-")
    assert count(STERN).sequence_id != count(GOULD).sequence_id


def holds_as_printed(rules, terms):
    basis = [(int(each["modulus"]), int(each["residue"])) for each in rules["basis"]]
    for each in rules["basis"]:
        assert (
            int(each["residue"]) >= len(terms) or int(each["first"]) == terms[int(each["residue"])]
        )
    for step in rules["steps"]:
        modulus, residue = int(step["modulus"]), int(step["residue"])
        for n in range(len(terms) // modulus):
            parts = zip(step["coefficients"], basis, strict=True)
            used = sum(Fraction(c) * terms[m * n + r] for c, (m, r) in parts if c != "0")
            assert terms[modulus * n + residue] == used


def test_random_questions():
    texts = [random_question(seed, with_n=True, with_length=False).text for seed in range(25)]
    texts += [
        random_written(s, operands=s % 2, with_n=True, with_length=False).text for s in range(50)
    ]
    ranks = []
    for number, text in enumerate(texts):
        question = parse_question(f"carries of {text}" if number % 3 == 0 else text)
        try:
            rules = rules_of(question)
        except TooLargeError:
            continue
        if rules is None:
            with pytest.raises(InputError, match="never ends"):
                terms_by_n(question, 300, None)
            continue
        terms = terms_by_n(question, 40, None)
        assert (rules.terms(40), rules.term(39)) == (terms, terms[39]), text
        holds_as_printed(rules.as_json(), terms)
        if question.is_true_or_false:
            assert list(islice(rules.holds_for(), 30)) == holds_for(question, 30), text
        ranks.append(rules.rank)
    assert len(ranks) > 40
    assert max(ranks) > 8


def test_many_terms_and_a_huge_n():
    assert count(GOULD, 100_000).terms == tuple(2 ** n.bit_count() for n in range(100_000))
    assert count(GOULD, at="10^1000").count == 2 ** (10**1000).bit_count()
    row = [comb(700, x) for x in range(701)]
    question = "x + y in base 7 where x + y = n, no carry"
    assert count(question, 701).terms[-1] == sum(entry % 7 > 0 for entry in row)


@pytest.mark.parametrize(
    ("question", "options", "terms"),
    [
        (GOULD, ("--length", 1), ["1", "2", "0"]),
        # Infinite at n = 9 alone.
        ("x - y in base 2 where x - y = n, n <= 9, n >= 9", (), ["0", "0", "0"]),
        ("x + y in base 1000 where x + y = n, no carry", (), ["1", "2", "3"]),
        ("x + y in base 2 where x + y = n, carries < 150", (), ["1", "2", "3"]),
    ],
)
def test_terms_without_rules(question, options, terms):
    answer = cli("count", question, "--terms", 3, "--json", *options).json()
    assert (answer["terms"], answer["rules"], answer["sequence_id"]) == (terms, None, None)


def test_the_zero_sequence_has_rank_0():
    rules = count("x in base 3 where x < n, x < 0").rules
    assert (rules["basis"], rules["steps"]) == (
        [],
        [{"modulus": "1", "residue": "0", "coefficients": []}],
    )


@pytest.mark.parametrize(
    ("question", "ends_constant"),
    [
        ("x in base 2 where x < n, x < 77", True),
        ("n + 1 in base 3 where n < 50", True),
        ("n + (n + 1) in base 2 where no carry", False),
        ("x in base 10 where x < n", False),
    ],
)
def test_whether_the_terms_settle(question, ends_constant):
    assert rules_of(parse_question(question)).ends_constant == ends_constant
