"""`verify` on stored questions that have written numbers."""

import pytest
from support import cli, succeed, verify_spoilt_question
from written_sums import random_written

from cascadefree.pipeline.families import question as family
from cascadefree.pipeline.questions.parser import parse_question
from cascadefree.pipeline.questions.permanent.spelling import canonical_text
from cascadefree.pipeline.verify.questions.reader import read_question
from cascadefree.pipeline.verify.questions.real_numbers import count_real_numbers
from cascadefree.pipeline.verify.report import Fault

LISTED = "x + (25) in base 10 where carries = 1"
WIDE = f"x + (2x + 1) in base {2**64} where carries = 1"


@pytest.fixture(scope="module")
def asked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("written")
    succeed("compute", "--question", LISTED, "--question", WIDE, "--out", folder)
    succeed("verify", "--out", folder)
    return folder


@pytest.mark.parametrize("question", [LISTED, WIDE], ids=["listed", "wide"])
@pytest.mark.parametrize(
    ("table", "change", "rows"),
    [
        ("operations", "question = replace(replace(question, '(', ''), ')', '')", "1"),
        ("operations", "accepting = NULL", "1"),
        ("moves", "digits = digits || '0'", "source = 1"),
        ("moves", "example = '1'", "source = 0 AND example = '0'"),
    ],
)
def test_a_wrong_value_is_reported(asked, tmp_path, question, table, change, rows):
    label, outcome = verify_spoilt_question(asked, tmp_path, question, table, change, rows)
    assert outcome.status == 1
    assert label in outcome.out.partition("WRONG")[2]


@pytest.mark.parametrize(
    ("text", "answered"),
    [
        ("x + (25) in base 10 where no carry", "x + 25 in base 10 where no carry"),
        ("x + (2x) in base 2 where no carry", "3x in base 2 where no carry"),
        ("x + (x - 3) in base 2", "2x - 3 in base 2"),
        ("x + (37) in base 10 where no overflow", "x + (38) in base 10 where no overflow"),
        ("x - (5) in base 2 where carries < 9", "x - 5 in base 2 where carries < 9"),
    ],
)
def test_the_machine_of_another_reading_is_reported(text, answered, monkeypatch):
    """All else that is stored agrees with the wrong machine."""
    machine = family.minimal_machine(parse_question(answered))
    with monkeypatch.context() as patched:
        patched.setattr(family, "_machine_of", lambda _: machine)
        succeed("compute", "--question", text)
    assert "question-" in cli("verify").out.partition("WRONG")[2]


@pytest.mark.parametrize(
    "text",
    ["(x + y)", "x + (y)", "x + (7)", "x + (-25)", "x + 2(x + 1)", "x + ((25))", "(y + 1) + x"],
)
def test_another_spelling_is_a_fault(text):
    with pytest.raises(Fault):
        read_question(f"{text} in base 10")


def test_its_direct_count_agrees_with_real_addition():
    for each in map(random_written, range(80)):
        question = read_question(canonical_text(parse_question(each.text)))
        for length in range(each.longest_tried(30) + 1):
            assert count_real_numbers(question, length) == len(each.inputs(length)), each.text


def test_random_questions_pass():
    questions = (random_written(seed, operands=1) for seed in range(30))
    texts = [each.text for each in questions if each.inputs(1)]
    texts += [
        "x + (x + y) in base 3 where propagate < 2",
        "(y + 1) + x in base 2 where ripple = 2, no leading zeros",
        "(1000) - y in base 10 where borrows > 3",
        "(2x) + 0 in base 3 digits -1..1 where no overflow",
        "x + (0 - 25) in base 3 digits -2..0 where carry not in {-1}",
    ]
    succeed("compute", *(f"--question={text}" for text in texts))
    checked = cli("verify", "--json").json()["checked"]
    assert checked["questions against their minimal machine"] == checked["rows of systems"] > 15
