"""Questions as systems: their labels, their minimal machines, and their place in the catalogue."""

import html
import re

import pytest
from asking import random_question
from support import cli, sql, succeed

from cascadefree.pipeline.api import InputError, analyse, compare, count, open_catalog, sample

NO_OVERFLOW = "x + y in base 10 where no overflow"


def test_random_questions_count_real_numbers():
    analysed = 0
    for seed in range(100, 170):
        asked = random_question(seed)
        try:
            system = analyse(asked.text)
        except InputError as error:
            is_empty = count(asked.text).sequence_id is None
            assert ("counts nothing" if is_empty else "try `count`") in str(error), asked.text
            continue
        analysed += 1
        lengths = range(asked.longest_tried(300) + 1)
        assert [system.terms[n] for n in lengths] == [len(asked.inputs(n)) for n in lengths]
        assert system.sequence_id == count(asked.text).sequence_id, asked.text
        assert analyse(system.details["question"]).label == system.label
    assert analysed > 40


def test_a_label_is_permanent_and_free_of_spelling():
    spellings = [
        "x - y in base 10 where x >= y, borrows = 1, no leading zeros",
        "A-b1 IN BASE 10 digits 0..9 where no leading zeros and 1=carries and b1≤A, A-b1>=0",
    ]
    systems = list(map(analyse, spellings))
    canonical = "x - y in base 10 where x >= y, carries = 1, no leading zeros"
    assert [system.details["question"] for system in systems] == [canonical] * 2
    # The first 60 bits of the text's SHA-256, as sha256sum gives them, in our base 32.
    assert {system.label for system in systems} == {"question-z2mvtf18ke27"}


@pytest.mark.parametrize(
    ("first", "second", "dimension"),
    [
        (NO_OVERFLOW, "x + y in base 10 where x + y < 10^L", 2),
        ("x + y in base 2^64 where no overflow", "x + y in base 2^64 where 3x + 3y < 3*2^(64L)", 2),
        ("x in base 7 where x >= 7^(L-1)", "3x in base 7 where no leading zeros, carries >= 0", 2),
        ("x in base 3 where x < 3^(L-4)", "x in base 3 where 81x < 3^L", 5),
    ],
)
def test_questions_that_count_the_same_inputs_have_one_machine(first, second, dimension):
    a, b = analyse(first), analyse(second)
    assert (a.label != b.label, a.dimension) == (True, dimension)
    assert (a.matrix, a.shadow_class, a.chain_class) == (b.matrix, b.shadow_class, b.chain_class)


def test_a_question_beside_its_labelled_system():
    found = compare("x + y + z + w in base 2 where carry not in {3}", "add-k4-n2-f3")
    assert (found.same_sequence, found.shadow.equivalent) == (True, True)
    assert analyse("x + y in base 2 where ripple <= 63").dimension == 64


@pytest.mark.parametrize("command", [["show"], ["export"], ["compute", "--question"]])
@pytest.mark.parametrize(
    ("question", "message"),
    [
        ("x + y in base 2 where ripple <= 64", "over 64 states; try `count`"),
        ("x + y in base 2 where x < 0", "'x + y in base 2 where x < 0', counts nothing"),
        ("x + y in base 2 where", "where▸"),
    ],
)
def test_what_is_no_system(command, question, message, tmp_path):
    assert message in cli(*command, question).refusal()
    assert not (tmp_path / "out").exists()


def test_from_a_grid_file_to_the_view_and_back(tmp_path):
    (tmp_path / "grid.toml").write_text('question = ["a + b in base 10 where no overflow"]')
    succeed("compute", "--grid", "grid.toml", "--question", "x - y in base 3 where no borrow")
    query = "SELECT label, terms FROM questions WHERE question = ?"
    ((label, terms),) = sql(tmp_path / "out", query, NO_OVERFLOW)
    assert terms.startswith("1,55,5050,500500,")
    assert succeed("show", label) == succeed("show", NO_OVERFLOW)
    assert succeed("export", label, "--terms", 3) == "0 1\n1 55\n2 5050\n"
    assert sample(label, 4) == sample(analyse(label), 4) == sample(NO_OVERFLOW, 4)


def test_search_takes_a_question(default):
    text = succeed("search", "a + b in base 10 where a + b < 10^L", "--out", default)
    assert text.startswith("Number of additions a + b of L-digit numbers in base 10 with")
    (hit,) = cli("search", NO_OVERFLOW, "--json", "--out", default).json()
    assert hit["labels"] == [analyse(NO_OVERFLOW).label]
    (found,) = open_catalog(default).search(NO_OVERFLOW)
    assert found.sequence_id == hit["sequence_id"]
    assert "1, 2, 2, 4, 2, 4, 4, 8" in succeed("search", "x+y in base 2 where x+y=n, no carry")
    assert "▸" in cli("search", "x + y in base 2 where z < 1", "--out", default).refusal()


def test_the_shelf_is_found_by_its_terms_and_by_words(default):
    found = cli("identify", "1,55,5050,500500,50005000", "--json", "--out", default).json()
    assert found["matches"][0]["labels"] == [analyse(NO_OVERFLOW).label]
    for word in ("borrow", "subtraction", "overflow", "regrouping", "balanced ternary"):
        hits = cli("search", word, "--json", "--out", default).json()
        assert len(hits) >= 4
        assert all(hit["matched_label"].startswith("question-") for hit in hits)


def test_entries_show_real_numbers_and_their_question(tmp_path):
    question = "x - y in base 10 where x >= y, carries = 1"
    succeed("build", "--question", question, "--label", "add-k3-n2-f2", "--jobs", 1)

    def page(name):
        path = tmp_path / f"out/site/sequence/{analyse(name).sequence_id}.html"
        return html.unescape(path.read_text("utf-8"))

    examples = re.findall(r"(Counted|Not counted)[^:]*: x = (\d+), y = (\d+)\.", page(question))
    assert [verdict for verdict, _, _ in examples] == ["Counted", "Not counted"]
    for verdict, x, y in examples:
        borrows = sum(int(x[-places:]) < int(y[-places:]) for places in range(1, len(x) + 1))
        assert (int(x) >= int(y) and borrows == 1) == (verdict == "Counted")
    assert "<code>x + y + z in base 2 where carry not in {2}</code>" in page("add-k3-n2-f2")


@pytest.mark.parametrize(
    "command", ["show", "export", "count", "search", "compare gpk-1-1-1", "sample --length 2"]
)
def test_a_question_may_start_with_a_minus_sign(command):
    spellings = ("-x + y in base 3 where no borrow", "0 - x + y in base 3 where no borrow")
    first, second = (succeed(*command.split(), text) for text in spellings)
    assert first == second
