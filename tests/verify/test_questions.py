"""`verify` builds each stored question again from its text."""

import pytest
from asking import random_question
from support import cli, succeed, verify_spoilt_question

from cascadefree.pipeline.verify.questions.reader import read_question
from cascadefree.pipeline.verify.questions.real_numbers import count_real_numbers
from cascadefree.pipeline.verify.report import Fault

LISTED = "x + y in base 10 where carries = 1"
WIDE = f"x + y in base {2**64} where carries = 1"


@pytest.fixture(scope="module")
def asked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("asked")
    succeed("compute", "--question", LISTED, "--question", WIDE, "--out", folder)
    return folder


def test_it_says_which_machines_it_could_not_build(asked):
    report = cli("verify", "--json", "--out", asked).json()
    assert report["checked"]["questions against their minimal machine"] == 1
    assert report["checked"]["systems against a direct count"] == 1
    assert [n for what, n in report["not_checked"].items() if "questions" in what] == [1]


@pytest.mark.parametrize("question", [LISTED, WIDE], ids=["listed", "wide"])
@pytest.mark.parametrize(
    ("table", "change", "rows"),
    [
        ("operations", "question = replace(question, '= 1', '= 2')", "1"),
        ("operations", "question = NULL", "1"),
        ("operations", "accepting = '1'", "1"),
        ("operations", "accepting = NULL", "1"),
        ("operations", "n = 11", "1"),
        ("operations", "states = states + 1", "1"),
        ("systems", "forbidden = NULL", "1"),
        ("systems", "dead_end = 0", "1"),
        ("moves", "digits = digits || '0'", "source = 1"),
        ("moves", "example = '1,1'", "source = 0 AND target = 1"),
        ("moves", "example = '0,1'", "source = 0 AND target = 0"),
        # A column with no carry, which leads a word that counts to the state that accepts nothing.
        ("moves", "example = '0,1'", "source = 2 AND target = 3"),
        ("moves", "blocked = 1", "source = 3"),
        ("moves", "target = 1", "source = 2 AND target = 3"),
    ],
)
def test_a_wrong_value_is_reported(asked, tmp_path, question, table, change, rows):
    label, outcome = verify_spoilt_question(asked, tmp_path, question, table, change, rows)
    assert outcome.status == 1
    assert label in outcome.out.partition("WRONG")[2]


@pytest.mark.parametrize(
    ("text", "first", "published"),
    [
        # A007582, A003714, A027471, and math.stackexchange 2088510.
        ("x + y in base 2 where no overflow", 0, [1, 3, 10, 36, 136]),
        ("x + y in base 2 where y = 2x, carries = 0", 1, [1, 2, 3, 5, 8]),
        ("x + y in base 2 where x + y < 2^L, carries = 1", 1, [0, 1, 6, 27, 108]),
        ("x - y in base 10 where carries = 0, no leading zeros", 2, [2475]),
    ],
)
def test_its_direct_count_gives_published_values(text, first, published):
    lengths = range(first, first + len(published))
    assert [count_real_numbers(read_question(text), length) for length in lengths] == published


@pytest.mark.parametrize(
    "text",
    [
        "y + x in base 10",
        "x + x in base 10",
        "x in base 1",
        "x in base 3 digits -1..2",
        "x in base 10 where x < n",
        "x in base 10 where x < y",
        "x in base 10 where x < 2^L",
        "x in base 10 where no carry",
    ],
)
def test_another_spelling_is_a_fault(text):
    with pytest.raises(Fault):
        read_question(text)


def test_random_questions_pass(tmp_path):
    questions = map(random_question, range(50))
    texts = [each.text for each in questions if each.inputs(1) and len(each.sum.form) < 3]
    texts += [
        "a + b + c + d + e in base 2 where carry not in {2, 3}, a <= e",
        "x in base 10 where x < 37*10^(L - 30)",
        "x + y in base 2 where carries <= 100000, no carry",
        "x + y in base 3 digits -1..1 where no overflow, no leading zeros",
    ]
    succeed("compute", *(f"--question={text}" for text in texts))
    checked = cli("verify", "--json").json()["checked"]
    assert checked["questions against their minimal machine"] == checked["rows of systems"] > 20
