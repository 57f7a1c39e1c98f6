"""A text with a second ordinary reading gets a note, and a plain one gets none."""

import json
import re

import pytest
from asking import random_question
from noted import OFFERS, PLAIN
from support import cli, succeed
from written_sums import random_written

from cascadefree.pipeline.api import count, distribution
from cascadefree.pipeline.batch.grid import default_grid
from cascadefree.pipeline.questions.notes import notes_on
from cascadefree.pipeline.questions.parser import parse_question

NOTED = "x + 25 in base 10 where no carry"
CARRIED = "x + 25 in base 10 where carries = 2"


def offered(note):
    return re.search('ask "(.*)"', note)[1]


@pytest.mark.parametrize(("typed", "meant"), OFFERS)
def test_a_note_offers_a_question_that_needs_none(typed, meant):
    assert [offered(note) for note in notes_on(typed)] == [meant]
    parse_question(meant)
    assert notes_on(meant) == ()


@pytest.mark.parametrize("text", PLAIN)
def test_a_plain_question_has_no_note(text):
    parse_question(text)
    assert notes_on(text) == ()


def test_the_default_shelf_has_no_note():
    texts = [getattr(system.operation, "text", "") for system in default_grid().listed]
    assert any(texts)
    assert [text for text in texts if notes_on(text)] == []


@pytest.mark.parametrize(
    ("typed", "place", "released", "meant"),
    [
        (NOTED, {"length": 2}, 0, 40),
        ("1000 - y in base 10 where y <= 1000, borrows = 3", {"length": 4}, 2, 900),
        ("x + 2x in base 2 where 1 <= x <= n, no carry", {"at": 2**30}, 0, 2178309),
        ("a + b in base 2 where 1 <= a,b <= 4, no carry", {"length": 3}, 17, 8),
        ("x + y - z in base 10 where no borrow", {"length": 1}, 670, 835),
        # The pairs from -8 to -1 with a sum below -8.
        ("a + b in base 2 where -8 <= a <= 7, -8 <= b <= 7, a + b < -8", {"length": 4}, 0, 36),
    ],
)
def test_the_released_count_stays_and_the_offer_gives_the_other(typed, place, released, meant):
    answer = count(typed, **place)
    [note] = answer.notes
    assert (answer.count, count(offered(note), **place).count) == (released, meant)
    assert note.endswith(f"That gives {meant}.") == note.startswith("Without brackets")


def test_without_one_place_the_note_gives_terms_or_all():
    assert "That gives 1, 5, 40, 400, 4000, " in count(NOTED).notes[0]
    bounded = count("x + x + 1 in base 10 where 1000 <= x < 2000, no carry")
    assert bounded.notes[0].endswith("That gives 156 in all.")


def test_an_answer_that_is_refused_is_left_out():
    [note] = notes_on("x + 25 in base 10 where x > n", n=5, with_answers=True)
    assert note.endswith('where x > n".')


def test_the_last_offer_has_every_change():
    notes = notes_on("a + b + 25 where 1 <= a, b <= 9, carries = 1-2", base=10)
    assert len(notes) == 3
    assert offered(notes[-1]) == (
        "a + b + (25) in base 10 where 1 <= a <= 9, 1 <= b <= 9, 1 <= carries <= 2"
    )


def test_a_length_that_cuts_a_bound_short_is_named():
    [note] = count("x + y in base 10 where x <= 1000", length=3).notes
    assert "x is at most 999" in note
    assert note.endswith("a length of 4.")
    assert count("x + y in base 10 where x < 1000", length=3).notes == ()


def test_whatever_is_offered_for_a_random_question_is_sound():
    texts = [make(seed).text for seed in range(150) for make in (random_question, random_written)]
    offers = [offered(note) for text in texts for note in notes_on(text) if 'ask "' in note]
    assert len([parse_question(offer) for offer in offers]) > 20


@pytest.mark.parametrize(
    "command",
    [
        ("count", CARRIED, "--bfile", "--terms", 3),
        ("sample", CARRIED, "--length", 3),
        ("distribution", CARRIED, "--length", 3),
        ("show", CARRIED),
        ("export", CARRIED),
        ("compare", "x + y in base 10", CARRIED),
    ],
)
def test_commands_tell_the_note_beside_their_result(command):
    outcome = cli(*command)
    assert "Note: Without brackets, 25" in outcome.err
    assert "Note:" not in outcome.out


def test_notes_are_part_of_a_count_and_of_a_law():
    [note] = count(NOTED, length=2).notes
    assert f"Note: {note}" in succeed("count", NOTED, "--length", 2)
    assert json.loads(succeed("count", NOTED, "--length", 2, "--json"))["notes"] == [note]
    law = json.loads(succeed("distribution", CARRIED, "--length", 3, "--json"))
    assert law["notes"] == list(distribution(CARRIED, length=3).notes) == list(notes_on(CARRIED))
