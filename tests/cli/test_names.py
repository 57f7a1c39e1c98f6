"""A name is taken as people write it, and one that is for another command says which."""

import json

import pytest
from support import cli, succeed

from cascadefree.pipeline.questions.hints import starts_like_a_question


def terms_shown(*words):
    return json.loads(succeed("show", *words, "--terms", "4", "--json"))["terms"]


def test_show_takes_a_question_without_quotes():
    # Pairs below 10^L with a sum below 10^L are a triangular number.
    expected = [str(10**length * (10**length + 1) // 2) for length in range(4)]
    assert terms_shown("x", "+", "y", "in", "base", "10", "where", "no", "overflow") == expected


def test_but_not_two_systems():
    assert "`compare` takes two" in cli("show", "gpk-1-1-1", "gpk-1-2-1").refusal()


def test_a_query_to_export_may_be_a_question(small):
    query = "x + y in base 10 where no overflow"
    assert succeed("export", "--query", query, "--terms", "2", "--out", small) == "0 1\n1 55\n"


def test_a_system_may_be_written_as_in_the_paper():
    assert terms_shown("k=4, N=2, F={3}") == ["1", "16", "255", "4015"]
    assert succeed("sample", "g=1 t=2 r=1", "--length", "5") == succeed(
        "sample", "gpk-1-2-1", "--length", "5"
    )


@pytest.mark.parametrize("forbidden", ["{2,3}", "{2, 3}", "F = {2, 3}"])
def test_so_may_a_forbidden_set(forbidden):
    assert succeed("formula", "4", forbidden) == succeed("formula", "4", "2.3")


@pytest.mark.parametrize(
    ("command", "name", "message"),
    [
        ("identify", "x + y in base 10 where no overflow", "a question, for `count`"),
        ("identify", "add-k4-n2-f3", "a label, for `show`"),
        ("identify", "cf-ymxdmq4j4k0e", "for `show`"),
        ("identify", "A001906", "`search` finds"),
        ("show", "A001906", "`search` finds"),
        ("export", "A001906", "`search` finds"),
        ("show", "doubling in base 3", '"2x in base 3"; or `search`'),
        ("sample", "subtraction", '"x - y in base 10 where x >= y"'),
        ("count", "question-x2ta8vrbbzr1", "a system or a sequence, for `show`"),
        ("count", "mine.toml", "a system or a sequence, for `show`"),
        ("search", "x + y where no carry", "expected +, - or 'in base N'"),
    ],
)
def test_a_refusal_points_the_way(command, name, message):
    assert message in cli(command, name).refusal()


@pytest.mark.parametrize("text", ["2*u(n) - u(n+1) where u(0) = 1", "words where no carry"])
def test_other_searches_with_where_are_no_questions(text):
    assert not starts_like_a_question(text)
