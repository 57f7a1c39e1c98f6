"""one_line_pastes.toml in `identify`, `search` and the site, which never reads other terms."""

import random
import tomllib
from pathlib import Path
from urllib.parse import quote

import pytest
from support import cli

from cascadefree.db.model.errors import InputError
from cascadefree.pipeline.readers.clue import read_clue
from cascadefree.pipeline.readers.rewording import reworded

CASES = tomllib.loads(Path(__file__).with_name("one_line_pastes.toml").read_text("utf-8"))
READ = [(text, "") for text in CASES["read_everywhere"]] + CASES["read_by_the_commands"]
PIECES = [*"[](){}<>,;:=&+-*^/.\\\"'#%$?!~_ \t\u00a0", *"0 1 7 00 015 e3 L n x a ... ² ₂ −".split()]
PIECES += [", ", " and ", " is ", " in ", " mod ", " million", "base ", "sqrt", "minus ", "k=3 "]


@pytest.fixture(scope="module")
def loaded(small, window):
    with window.new_page() as page:
        page.goto((small / "site" / "search.html").as_uri())
        yield page


def on_the_site(page, texts):
    """For each text its `query` or its `refusal`, or neither if it is left as it stands."""
    script = """texts => texts.map(text => {
        try {
            return cascadefree.reworded(text) ?? {};
        } catch (error) {
            if (!(error instanceof cascadefree.QueryError)) throw error;
            return { refusal: error.message };
        }
    })"""
    return dict(zip(texts, page.evaluate(script, texts), strict=True))


@pytest.mark.parametrize(("text", "note"), READ)
def test_both_commands_read_the_same_terms_with_the_same_notes(text, note):
    given, found = read_clue(text, "text").given, reworded(text)
    assert (given.terms, found.query) == ([1, 8, 60, 440], "1,8,60,440")
    for notes in (given.notes, found.notes):
        assert note in " ".join(notes)
        assert bool(notes) == bool(note)


@pytest.mark.parametrize(("text", "named"), CASES["refused"])
def test_all_three_refuse_and_name_the_cause(loaded, text, named):
    with pytest.raises(InputError) as by_identify:
        read_clue(text, "text")
    with pytest.raises(InputError) as by_search:
        reworded(text)
    assert named in str(by_identify.value)
    assert named in str(by_search.value)
    assert named in on_the_site(loaded, [text])[text]["refusal"]


def test_the_site_reads_the_same_or_points_to_the_command(loaded):
    readings = on_the_site(loaded, [text for text, _ in READ])
    unread = {text: reading for text, reading in readings.items() if "query" not in reading}
    assert list(unread) == [text for text, _ in CASES["read_by_the_commands"]]
    assert all("cascadefree identify" in reading["refusal"] for reading in unread.values())
    assert {reading["query"] for reading in readings.values() if "query" in reading} == {
        "1,8,60,440"
    }


def varied(text, chance):
    """With other terms, and perhaps with characters added, replaced or removed."""
    for term in ("440", "60", "8"):
        other = chance.choice([term, term, "0", "1", "2", "3", "-5", "100", "1_000", "9" * 20])
        text = text.replace(term, other)
    for _ in range(chance.randint(0, 2)):
        place = chance.randint(0, len(text))
        text = text[:place] + chance.choice([*PIECES, ""]) + text[place + chance.randint(0, 1) :]
    return text


def test_whatever_the_site_reads_the_command_reads_alike(loaded):
    chance = random.Random(1)
    texts = list({varied(chance.choice(READ)[0], chance): None for _ in range(4000)})
    readings = on_the_site(loaded, texts)
    read = {text: reading["query"] for text, reading in readings.items() if "query" in reading}
    assert len(read) > 500

    def by_the_command(text):
        try:
            found = reworded(text)
        except InputError as error:
            return str(error)
        return found and found.query

    assert {text: by_the_command(text) for text in read} == read


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("1, 8, 60, 440, 3200 -- 23200", "'--"),
        ("[(0, 1), (1, 8), (3, 440)]", "not as one list: the index goes from 1 to 3"),
    ],
)
def test_a_search_shows_why_a_list_was_not_read(small, page, text, shown):
    outcome = cli("search", "--out", small, "--", text)
    assert shown in outcome.err
    assert not outcome.out
    page.goto(f"{(small / 'site').as_uri()}/search.html?q={quote(text)}")
    assert shown in page.inner_text("#results[data-state=done]")
