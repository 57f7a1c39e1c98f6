"""A stray number anywhere in a readable paste is named or refused, and changes no term.

No reader can know a stray that makes another well-formed text. So it may also become one more item
of a list, whole and with all the others kept; a factor or a summand of a formula; or the value of a
parameter. In commands, in free-text fields and in headed columns it may pass unnamed.
"""

import random
import re
import tomllib
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest
from readers.test_one_line_pastes import READ, loaded, on_the_site  # noqa: F401
from readers.test_pastes import PASTES
from readers.test_terms import CLEAN

from cascadefree.db.model.errors import InputError
from cascadefree.pipeline.readers.clue import read_clue
from cascadefree.pipeline.readers.rewording import reworded

FORMULAS = tomllib.loads(
    (Path(__file__).parents[1] / "identify" / "formula_cases.toml").read_text("utf-8")
)
STRAYS = (977, 70913)
PLACES_PER_TEXT = 3
LISTS = [*PASTES.values(), *CLEAN.values(), *(text for text, _ in READ)]
TEXTS = LISTS + FORMULAS["terms"] + FORMULAS["signature"]
# The stray is written @. It is a parameter, or inside a command, a named field or a headed cell.
HAS_AN_OWNER = re.compile(
    r"[=.] @ |@ +(?:[-+=.]|row )"
    r"|^(?:%N |#|A[0-9]{6}|See |OFFSET\s*|COMMENTS|terms, ).*@|\"fine,.*@|\]\",.*@",
    re.M,
)
# Between the pieces of one number, a stray makes other numbers.
INSIDE_A_NUMBER = re.compile(r"\\,\s*@|\\\s*(?:@\s*)?>\s*@|\\\s*@\s*>|[0-9]\s*@\s*\\\n")


class Reading(NamedTuple):
    numbers: list[int]
    notes: str


def by_identify(text):
    clue = read_clue(text, "text")
    return Reading(clue.given.terms or clue.signature, " ".join(clue.given.notes))


def by_search(text):
    found = reworded(text)
    if not found or not re.fullmatch("(signature:)?[-0-9,]+", found.query):
        raise InputError("the text is searched for as it stands")
    return Reading([int(n) for n in re.findall("-?[0-9]+", found.query)], " ".join(found.notes))


@cache
def attempt(read, text):
    try:
        return read(text)
    except InputError:
        return None


def with_strays(text, chance):
    """The text with @ at both ends, and at some of its spaces, commas and line ends."""
    gaps = [gap.start() for gap in re.finditer(r"\s+|(?<=,)(?=[^\s}])", text)]
    inner = [f"{text[:place]} @ {text[place:]}" for place in gaps]
    inner += [f"{text[:place]}\n@{text[place:]}" for place in gaps if text[place] == "\n"]
    inner = chance.sample(inner, min(len(inner), PLACES_PER_TEXT))
    for marked in [f"@ {text}", f"{text} @ ", f"@\n{text}", f"{text}\n@", *inner]:
        if not INSIDE_A_NUMBER.search(marked):
            yield marked, chance.choice(STRAYS)


def is_sound(read, text, marked, stray):
    before, after = attempt(read, text), attempt(read, marked.replace("@", str(stray)))
    if after is None:
        return True
    if after.numbers == before.numbers:
        return str(stray) in after.notes or bool(HAS_AN_OWNER.search(marked))
    others = [number for number in after.numbers if number != stray]
    if text in LISTS:
        return others == before.numbers
    is_first_term = stray in after.numbers[:4] and others[:2] == before.numbers[:2]
    is_summand = re.search(r"[:=(]\s*@\s*-", marked)
    return is_first_term or is_summand or after == attempt(read, marked.replace("@", f"{stray}*"))


@pytest.mark.parametrize("read", [by_identify, by_search])
def test_a_stray_number_is_named_or_refused_and_changes_no_term(read):
    chance = random.Random(26)
    readable = [text for text in TEXTS if attempt(read, text)]
    assert len(readable) > 150
    unsound = [
        (marked, stray)
        for text in readable
        for marked, stray in with_strays(text, chance)
        if not is_sound(read, text, marked, stray)
    ]
    assert unsound == []


def test_the_site_reads_a_stray_as_the_command_does_or_refuses(loaded):  # noqa: F811
    chance = random.Random(26)
    texts = [
        marked.replace("@", str(stray))
        for text in TEXTS
        for marked, stray in with_strays(text, chance)
    ]
    read = {text: found for text, found in on_the_site(loaded, texts).items() if "query" in found}
    assert len(read) > 50
    for text, found in read.items():
        query, notes = reworded(text)
        assert found["query"] == query, text
        named = re.compile("|".join(map(str, STRAYS)))
        assert named.findall(" ".join(found["notes"])) == named.findall(" ".join(notes)), text
