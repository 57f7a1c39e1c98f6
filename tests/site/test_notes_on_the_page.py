"""The browser's notes, held to Python's word for word."""

from urllib.parse import quote

from asking import random_question
from noted import OFFERS, PLAIN
from written_sums import random_written

from cascadefree.pipeline.questions.notes import notes_on

NOTES = """async cases => {
    const notes = [];
    for (const [text, length] of cases)
        notes.push(await cascadefree.questions.notesOn(text, length && BigInt(length)));
    return notes;
}"""


def test_the_notes_are_those_of_python(window, small):
    cases = [(text, None) for text in [*(text for pair in OFFERS for text in pair), *PLAIN]]
    cases += [(make(s).text, 1) for s in range(40) for make in (random_question, random_written)]
    with window.new_page() as page:
        page.goto((small / "site" / "ask.html").as_uri())
        found = page.evaluate(NOTES, cases)
    for (text, length), notes in zip(cases, found, strict=True):
        assert notes == list(notes_on(text, length=length, with_answers=True)), text


def test_the_card_shows_a_note(window, small):
    address = (small / "site" / "ask.html").as_uri()
    with window.new_page() as page:
        page.goto(f"{address}#q={quote('x + 25 in base 10 where no carry')}&length=2")
        assert page.inner_text(".computed .explanation").endswith("That gives 40.")
