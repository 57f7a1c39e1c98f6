"""The browser's repairs are Python's, word for word, and are links."""

import random

from miswritten import REPAIRABLE, UNCLEAR

from cascadefree.pipeline.api import InputError
from cascadefree.pipeline.questions.hints import starts_like_a_question
from cascadefree.pipeline.questions.parser import parse_question

REFUSALS = """texts => texts.map((text) => {
    const { startsLikeAQuestion, parseQuestion } = cascadefree.questions;
    try {
        return [startsLikeAQuestion(text), parseQuestion(text) && ""];
    } catch (error) {
        return [startsLikeAQuestion(text), error.message];
    }
})"""


def refusal(text):
    try:
        parse_question(text)
    except InputError as error:
        return str(error)
    return ""


def test_repairs_are_in_the_same_words(window, small):
    rng, typed = random.Random(5), [text for text, *_ in REPAIRABLE] + UNCLEAR
    conditions = [text.split(" where ")[1] for text in typed if " where " in text]
    joints = [", ", " and ", "; ", " ", " or "]
    texts = typed + [
        rng.choice(typed) + rng.choice(joints) + rng.choice(conditions) for _ in range(400)
    ]
    with window.new_page() as page:
        page.goto((small / "site" / "ask.html").as_uri())
        found = page.evaluate(REFUSALS, texts)
    for text, each in zip(texts, found, strict=True):
        assert each == [starts_like_a_question(text), refusal(text)], text
    assert sum("; try " in message for _, message in found) > 100


def test_a_repair_in_a_search_is_a_link_to_its_answer(window, small):
    with window.new_page() as page:
        page.goto((small / "site" / "search.html").as_uri() + "#q=x%2By+base%3D3+carry%3D0+L%3D2")
        page.get_by_role("link", name='"x+y in base 3 where carries=0" with length 2').click()
        # Six pairs of ternary digits add up to less than 3.
        assert page.wait_for_selector("[data-count]").get_attribute("data-count") == "36"
