"""The browser's questions, held to the Python result, errors included."""

import random

import pytest
from asking import random_question
from written_sums import random_written

from cascadefree.pipeline.api import InputError
from cascadefree.pipeline.questions.answers import answer, is_one_value
from cascadefree.pipeline.questions.hints import starts_like_a_question
from cascadefree.pipeline.questions.parser import parse_question
from cascadefree.pipeline.questions.wording import sentence

TERMS = 9
# Each twin gives the words and then lists of numbers, or the message of its refusal.
ANSWERS = """async ([cases, count]) => {
    const asking = cascadefree.questions;
    async function numbers(question, length, n) {
        if (asking.isOneValue(question, length, n))
            return [[await asking.counted(question, length, n)]];
        if (question.hasN) {
            const lists = [await asking.termsByN(question, count, length)];
            if (question.isTrueOrFalse) lists.push(await asking.holdsFor(question, count, length));
            return lists;
        }
        const inAll = await asking.inAll(question);
        const { numerator, denominator, signature } = await asking.seriesByLength(question);
        const terms = cascadefree.firstTerms(numerator, signature, count);
        const lists = [terms, numerator.length ? numerator : [0], denominator, signature];
        return inAll === null ? lists : [[inAll], ...lists];
    }
    const answers = [];
    for (const [text, ...place] of cases) {
        const [length, n] = place.map((number) => number && BigInt(number));
        try {
            const question = asking.parseQuestion(text);
            const lists = await numbers(question, length, n);
            const isBounded = lists.length === 5;
            answers.push([asking.understood(question, length, n, isBounded), ...lists.map(String)]);
        } catch (error) {
            if (!(error instanceof asking.InputError)) throw error;
            answers.push(error.message);
        }
    }
    return answers;
}"""
READINGS = """texts => texts.map((text) => {
    const { startsLikeAQuestion, understood, parseQuestion } = cascadefree.questions;
    try {
        return [startsLikeAQuestion(text), understood(parseQuestion(text))];
    } catch (error) {
        return [startsLikeAQuestion(text), error.message];
    }
})"""
CHAINS = """async texts => {
    const { chainOf, parseQuestion } = cascadefree.questions;
    const chains = await Promise.all(texts.map((text) => chainOf(parseQuestion(text))));
    return chains.map(({ carries, matrix, stationary }) =>
        [carries, matrix, stationary.map(({ top, bottom }) => [top, bottom])].map(String));
}"""


@pytest.fixture(scope="module")
def loaded(window, small):
    with window.new_page() as page:
        page.goto((small / "site" / "ask.html").as_uri())
        yield page


def joined(numbers):
    return ",".join(map(str, numbers))


def python_answer(text, length, n):
    try:
        question = parse_question(text)
        found = answer(question, None if is_one_value(question, length, n) else TERMS, length, n)
    except InputError as error:
        return str(error)
    lists = [[number] for number in (found.count, found.in_all) if number is not None]
    lists += [found.terms, found.holds_for, found.gf_numerator, found.gf_denominator]
    lists = [each for each in [*lists, found.signature] if each is not None]
    return [found.understood, *map(joined, lists)]


def agreed_answers(page, cases):
    as_text = [[None if part is None else str(part) for part in case] for case in cases]
    answers = page.evaluate(ANSWERS, [as_text, TERMS])
    for case, found in zip(cases, answers, strict=True):
        assert found == python_answer(*case), case
    return answers


def test_by_length_and_at_one_length(loaded):
    texts = [random_question(seed).text for seed in range(150)]
    cases = [(text, length, None) for i, text in enumerate(texts) for length in (None, i % 12)]
    answers = agreed_answers(loaded, cases)
    assert len({found[-1] for found in answers}) > 100


@pytest.mark.parametrize("with_length", [False, True])
def test_by_n_and_at_one_n(loaded, with_length):
    cases = []
    for seed in range(40):
        text = random_question(seed, with_n=True, with_length=with_length).text
        length = seed % 5 if with_length else None
        cases += [(text, length, None), (text, length, 3 ** (seed % 15))]
    answers = agreed_answers(loaded, cases)
    assert len({found[-1] for found in answers}) > 15


@pytest.mark.parametrize("opening", ["", "carries of "])
def test_written_sums(loaded, opening):
    cases = []
    for seed in range(40):
        by_length = opening + random_written(seed).text
        by_n = opening + random_written(seed, with_n=True, with_length=False).text
        cases += [(by_length, None, None), (by_length, seed % 6, None), (by_n, None, seed)]
    assert len({found[-1] for found in agreed_answers(loaded, cases)}) > 25


@pytest.mark.parametrize("with_length", [False, True])
def test_the_n_for_which_a_question_holds(loaded, with_length):
    asked = (random_written(s, operands=0, with_n=True, with_length=with_length) for s in range(60))
    cases = [(each.text, i % 5 if with_length else None, None) for i, each in enumerate(asked)]
    assert len({found[-1] for found in agreed_answers(loaded, cases)}) > 15


def test_bounded_questions(loaded):
    cases = []
    for seed in range(30):
        asked = random_written(seed, operands=1, with_length=False)
        asked.conditions.append((f"-9 <= x <= {7 * seed}", None))
        cases.append(("carries of " * (seed % 2) + asked.text, None, None))
    answers = agreed_answers(loaded, cases)
    assert len({found[1] for found in answers if len(found) == 6}) > 10


def test_infinite_counts_and_missing_lengths_are_refused_alike(loaded):
    cases = []
    for seed in range(120):
        asked = random_question(seed, with_n=True, with_length=seed % 4 == 0)
        # Without its first condition, an operand may have no bound.
        asked.conditions = [*asked.conditions[1:], ("x >= -n", None)]
        cases.append((asked.text, None, seed % 7))
    answers = [str(found) for found in agreed_answers(loaded, cases)]
    for part in ("the count is infinite", "needs a length", "Number of"):
        assert sum(part in found for found in answers) > 5, part


def test_large_numbers_and_unsound_places(loaded):
    cases = [
        ("x + y in base 7 where x + y < n, no carry", None, 10**100),
        ("x + y in base 2 where x + y = n, carries = 3", None, 2**200 - 12345),
        ("x - y in base 10 where x <= n, y <= n, borrows >= 40", None, 50),
        ("x + y in base 256 where no overflow, ripple <= 3", None, None),
        ("x + y in base 10 where carries = 30", None, None),
        ("x + y + 1 in base 2 where ripple >= 12", 500, None),
        ("x + 10^30 in base 10 where no overflow", None, None),
        ("x in base 4 where 3x != 5*2^(2L - 7) + 1, no leading zeros", None, None),
        ("x - y in base 2 where x < n, propagate < 2", None, 4),
        ("x in base 2", 10_001, None),
        ("x in base 2", 3, 3),
        ("x in base 2 where x < n", None, -1),
    ]
    agreed_answers(loaded, cases)


def test_carry_chains(loaded):
    texts = [random_question(seed).head for seed in range(60)] + ["20x + y + 500 in base 3"]
    for text, found in zip(texts, loaded.evaluate(CHAINS, texts), strict=True):
        chain = answer(parse_question(text), None, 0, None).chain
        shares = [part for share in chain.stationary for part in share.as_integer_ratio()]
        entries = [entry for row in chain.matrix for entry in row]
        assert found == [joined(chain.carries), joined(entries), joined(shares)], text


SOUND = [
    "3 x - y + 1 in base 2 ^ 2 digits - 1 .. 2 where 1 <= x < 4 ^ ( L - 1 ) + n , carries != 2 "
    "and carry not in { 0 , - 1 } , no leading zeros",
    "a₁ − b IN BASE 1_000 , with digits 0 … 999 , WHERE 2 ( a1 + b ) ≥ 5 × 10 ** ( 3 L - 4 ) "
    ", and 3 > ripple , propagate == 1 , no overflow , no borrows ?",
    "carries of ( 1000 ) - y + ( - ( 2 x ) ) + 2 ( x + 1 ) + ( 3 ) + 25 in base 10 where no carry",
    "n + n - ( 2 n + 1 ) + 7 in base 3 digits - 2 .. 0 where n > 2 , ripple < 2",
    "borrows of ( 555 - 55 + ( 0 - 12 ) ) in base 10 where borrows < 2",
    "subtracting two binary numbers in base 10",
    "how many ways of adding five 3-digit hex numbers",
    "Sum of 2a + (b - 1) in binary where carries = 2 , a < 2^L",
]
SPARE = (
    "0 * / ^ ( ) L n z ripple carry no ² ᴸ ⁻¹ ٣ \0 😀 ' \" \n \u00a0 \u200b é İ constructor 9^9^9 "
    "10^40 99999999999 ≠ ∈ . : multiplying doubling by 7 base-3"
).split(" ")


def mutated_texts(count):
    rng = random.Random(22)
    for _ in range(count):
        sound = rng.choices(SOUND, weights=(5, 5, 3, 3, 2, 1, 1, 1))[0].split()
        words = sound[: rng.choice([len(sound), rng.randrange(len(sound))])]
        for _ in range(rng.randint(0, 3)):
            place = rng.randint(0, len(words))
            new = rng.choices(sound + SPARE, k=rng.randint(0, 2))
            words[place : place + rng.randint(0, 1)] = new
        yield " ".join(words)


def python_reading(text):
    try:
        return sentence(parse_question(text))
    except InputError as error:
        return str(error)


def test_any_text_is_understood_or_refused_in_the_same_words(loaded):
    past_limits = [
        "(" * 50 + "x",
        "x" + " " * 10_000,
        " + ".join(f"x{i}" for i in range(65)) + " in base 2",
        "x in base 2^256 + 1",
        "x in base 2 where " + "x > 1, " * 100 + "x > 1",
        "x in base 2 where x < 2^39999 * 2",
        "x in base 2 where x < 1^(10^100) + (-1)^(10^100 + 1) + 0^(10^100) + 2^(L - 2000)",
        "x in base 2 where x < 2^(L - 40000)",
    ]
    texts = [*mutated_texts(3000), *past_limits]
    readings = loaded.evaluate(READINGS, texts)
    for text, found in zip(texts, readings, strict=True):
        assert found == [starts_like_a_question(text), python_reading(text)], text
    assert 300 < sum(words.startswith("Number of") for _, words in readings) < 1500


@pytest.mark.parametrize(
    ("digits", "has_zero"), [("-3..-1", False), ("-2..0", True), ("0..2", True), ("1..3", False)]
)
def test_the_digits_must_include_zero(loaded, digits, has_zero):
    text = f"x + y in base 3 digits {digits}"
    ((_, words),) = loaded.evaluate(READINGS, [text])
    assert words == python_reading(text)
    assert words.startswith("Number of") if has_zero else "and include 0; " in words


@pytest.mark.parametrize(("base", "digits"), [(3, "-1..1"), (4, "-1..2"), (10, "-4..5")])
def test_the_form_writes_as_many_balanced_digits_as_the_base(loaded, base, digits):
    loaded.fill("[name=base]", str(base))
    loaded.get_by_label("Balanced digits").check()
    assert loaded.input_value("textarea") == f"x + y in base {base} digits {digits}"
