"""Reading questions: spellings, errors and their places, and a seeded fuzz."""

import random

import pytest
from support import cli

from cascadefree.pipeline.api import InputError
from cascadefree.pipeline.questions.parser import parse_question
from cascadefree.pipeline.questions.wording import understood


@pytest.mark.parametrize(
    ("usual", "other"),
    [
        ("3x + y in base 8 where x <= y, x != 2", "3*x+y IN BASE 2**3 WHERE x ≤ y AND x ≠ 2"),
        ("x - y in base 10 where carries = 1", "x − y in base 10, where 1 == borrows?"),
        ("x + y in base 2 where x < 2^L, no carry", "x + y in base 2 where x<2ᴸ, and no carries"),
        ("2x + 2y - 1 in base 10", "2(x + y) - 1 in base 10 digits 0..9"),
        ("x + y in base 9 where 1 < x, x < 1000", "x + y in base 3^2 where 1 < x < 10³"),
        ("a1 + a2 in base 3 digits -1..1", "a₁ + a₂ in base 3 with digits −1…1"),
        ("2x in base 10 where x < 10^(L-1)", "x + x in base 10 where x < 10 * 10^(L - 2)"),
    ],
)
def test_spellings(usual, other):
    assert parse_question(usual) == parse_question(other)


def test_operands_are_ordered_as_they_first_appear():
    question = parse_question("z - 2a + X + z in base 5")
    assert (question.operands, question.form) == (("z", "a", "X"), (2, -2, 1))


@pytest.mark.parametrize(
    ("text", "place", "advice"),
    [
        ("x + y", "x + y▸", "'in base N'"),
        ("x + L in base 2", "x + ▸L", "cannot be an operand"),
        ("x * y in base 2", "x * ▸y", "one of two factors must be a number"),
        ("x / 2 in base 2", "x ▸/ 2", "no division"),
        ("+".join(f"x{i}" for i in range(65)), "▸x0", "at most 64 operands"),
        ("x in base 1", "base ▸1", "from 2 to 2^256"),
        ("x in base -2", "base ▸-2", "from 2 to 2^256"),
        ("x in base 3 digits 1..3", "digits ▸1..3", "include 0"),
        ("x in base 2 where carrys = 2", "where ▸carrys", "such as x <= y, carries = 2"),
        ("x in base 2 where x < y", "x < ▸y", "an operand of the sum: x"),
        ("x in base 2 where x < L", "x < ▸L", "only be an exponent"),
        ("x in base 2 where x < 3^L", "x < ▸3^L", "only the base"),
        ("x in base 2 where x < 2^-1", "x < ▸2^-1", "not a whole number"),
        ("x in base 2 where x < 9^9^9", "x < ▸9^9^9", "over 40,000 bits"),
        ("x in base 2 where x < 1 or x > 2", "x < 1 ▸or", "a comma, 'and' or the end"),
        ("x in base 2 where x < 1,000", "1,000▸", "one of = != < <= > >="),
        ("x in base 2 where x < 1.5", "x < 1▸.5", "a comma, 'and' or the end"),
        ("x in base 2 where carries = x", "= ▸x", "compared with a number"),
        ("x in base 2 where carry = 1", "carry ▸= 1", "write carries"),
        ("x + y + z in base 2 where ripple < 3", "where ▸ripple", "two carries"),
        ("__import__('os') in base 2", "▸__import__", "an operand such as x"),
        ("(" * 500 + "x", "((▸((", "nested too deeply"),
    ],
)
def test_an_error_shows_its_place_and_what_could_stand_there(text, place, advice):
    message = cli("count", text).refusal()
    assert (place in message, advice in message) == (True, True), message


@pytest.mark.parametrize(
    ("words", "question"),
    [
        ("subtracting in base 10", "x - y in base 10 where x >= y"),
        ("sum of x + y in binary where carries = 2", "x + y in base 2 where carries = 2"),
        ("subtract a - (25) without borrowing", "a - (25) in base 10 where no borrow"),
        ("adding in base 10 where ripple < 3", "x + y in base 10 where ripple < 3"),
        ("Subtraction of two binary numbers", "x - y in base 2 where x >= y"),
        ("adding three numbers in base 2^8", "x + y + z in base 2^8"),
        ("multiplying by 7 in base 10", "7x in base 10"),
    ],
)
@pytest.mark.parametrize("command", ["count", "distribution", "sample"])
def test_words_are_shown_the_question_to_ask(command, words, question):
    assert f'"{question}"' in cli(command, *words.split(), "--length", 3).refusal()


def test_any_text_is_read_or_refused_in_one_line():
    rng, read = random.Random(21), 0
    sound = (
        "3 x - y + 1 in base 2 ^ 2 digits - 1 .. 2 where 1 <= x < 4 ^ ( L - 1 ) + n , carries != 2 "
        "and carry not in { 0 , - 1 } , no leading zeros"
    ).split()
    pool = [*sound, *"0 * ** / ripple overflow ² ٣ \0 \ud800 ' \n 99999999999 é".split(" ")]
    for _ in range(4000):
        words = sound[: rng.choice([len(sound), rng.randrange(len(sound))])]
        for _ in range(rng.randint(0, 3)):
            place = rng.randint(0, len(words))
            words[place : place + rng.randint(0, 1)] = rng.choices(pool, k=rng.randint(0, 2))
        try:
            said = understood(parse_question(" ".join(words)))
            read += 1
        except InputError as error:
            said = str(error)
        assert said.isprintable()
    assert 400 < read < 2000
