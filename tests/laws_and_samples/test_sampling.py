"""Test vectors: each word of the class has one rank, and the ranks are uniform."""

from collections import Counter
from hashlib import shake_256
from itertools import product

import pytest
from support import EXAMPLES, cli, column_kinds, longest, succeed

from cascadefree.pipeline.api import sample


@pytest.fixture
def every_rank(monkeypatch):
    """Draws go through the ranks in order, so a large sample is the whole class."""
    monkeypatch.setattr(
        "cascadefree.pipeline.laws_and_samples.sampling.ranks", lambda _, total: iter(range(total))
    )
    return lambda name, length, ripple=None: sample(name, length, 10**5, ripple=ripple)


@pytest.mark.parametrize(("base", "length"), [(2, 5), (3, 3), (10, 2)])
def test_every_pair_with_each_longest_ripple_has_one_rank(every_rank, base, length):
    pairs = list(product(range(base**length), repeat=2))
    for ripple in range(length + 1):
        expected = [
            pair for pair in pairs if longest("GP*", column_kinds(*pair, base, length)) == ripple
        ]
        assert (
            sorted(each.operands for each in every_rank(f"adding in base {base}", length, ripple))
            == expected
        )


@pytest.mark.parametrize(
    ("name", "summands", "times", "base", "forbidden"),
    [
        ("add-k4-n2-f2", 4, 1, 2, {2}),
        ("add-k3-n3-f1", 3, 1, 3, {1}),
        ("add-k2-n5", 2, 1, 5, set()),
        ("mul-k7-n10-f2.5", 1, 7, 10, {2, 5}),
    ],
)
def test_every_counted_sum_or_product_has_one_rank(
    every_rank, name, summands, times, base, forbidden
):
    expected = [
        numbers
        for numbers in product(range(base**3), repeat=summands)
        if all(
            times * sum(x % base**i for x in numbers) // base**i not in forbidden for i in (1, 2, 3)
        )
    ]
    assert sorted(each.operands for each in every_rank(name, 3)) == expected


@pytest.mark.parametrize(
    ("name", "base", "bound"), [("gpk-1-1-1", 3, 1), ("ripple-2-1-2-m2", 5, 2), ("gpk-2-0-2", 4, 1)]
)
def test_doubling(every_rank, name, base, bound):
    expected = [
        (x,) for x in range(base**4) if longest("GP*", column_kinds(x, x, base, 4)) <= bound
    ]
    assert sorted(each.operands for each in every_rank(name, 4)) == expected


def test_words_where_there_is_no_arithmetic(every_rank):
    words = (
        w
        for w in product(["GEN", "GEN", "PROP", "KILL"], repeat=3)
        if "GEN PROP" not in " ".join(w)
    )
    assert Counter(each.word for each in every_rank("gpk-2-1-1", 3)) == Counter(words)
    bits = {"".join(each.word) for each in every_rank(EXAMPLES / "tripling.toml", 3)}
    assert bits == {"000", "001", "010", "100", "101"}


def test_the_draws_are_uniform():
    drawn = Counter(
        each.operands for each in sample("adding in base 2", 3, 21_000, seed=5, ripple=1)
    )
    # With 20 degrees of freedom, χ² lies between 5.9 and 45.3 but for 2 cases in 1000.
    assert len(drawn) == 21
    assert 5900 < sum((times - 1000) ** 2 for times in drawn.values()) < 45_300


def test_a_seed_means_the_same_everywhere():
    """Here the rank is the digit itself: a half-byte of SHAKE-256, if it is below 10."""
    nibbles = [shake_256(f"cascadefree 7 {draw}".encode()).digest(1)[0] >> 4 for draw in range(40)]
    assert (
        succeed("sample", "mul-k2-n10", "--length", 1, "--seed", 7).split()
        == [str(n) for n in nibbles if n < 10][:10]
    )


def test_long_operands_in_a_large_base():
    command = (
        "sample",
        "adding in base 1000000000",
        "--length",
        600,
        "--ripple",
        590,
        "--count",
        2,
        "--json",
    )
    for each in cli(*command).json():
        digits = [
            [int(text.zfill(5400)[i : i + 9]) for i in range(5391, -1, -9)]
            for text in each["operands"]
        ]
        word = "".join(column_kinds(a, b, 10**9, 1) for a, b in zip(*digits, strict=True))
        assert longest("GP*", word) == 590


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("gpk-2-0-2 --length 5 --ripple 2", "no word of length 5"),
        ("--base 2 --length 5 --ripple 6", "the ripple must be between 0 and 5"),
        ("add-k3-n2-f1 --length 5 --ripple 1", "no ripples"),
        ("--base 2 --length 0", "the length must be"),
        ("--base 2 --length 1000 --count 100000", "the count times the length"),
        ("--base 2 --length 10000 --ripple 5000", "bytes; the limit is"),
        ("add-k64-n1000000000-f63 --length 100 --count 1000", "minutes; the limit is 60"),
        ("add-k16-n1000000-f15 --length 64 --count 100000", "minutes; the limit is 60"),
    ],
)
def test_refusals(arguments, message):
    assert message in cli("sample", *arguments.split()).refusal()


@pytest.mark.parametrize(
    ("name", "ripple", "lines"),
    [
        ("gpk-2-1-1", None, ["GEN KILL GEN GEN GEN GEN GEN"]),
        ("gpk-2-1-1", 3, ["GEN KILL PROP GEN GEN PROP PROP"]),
        ("gpk-2-1-2", None, ["63522", "59911"]),
        ("ripple-45-10-45-m3", None, ["5910869 5443803", "8356514 9149302"]),
        ("add-k2-n7", None, ["543798 29130", "369042 710181"]),
        ("add-k2-n7", 3, ["513217 546615", "686960 321499"]),
        ("add-k5-n3-f2", None, ["1494 1462 1663 1496 1629", "728 843 723 645 736"]),
        ("mul-k7-n10-f2.5", None, ["9271052", "9125057"]),
        (EXAMPLES / "subtraction.toml", None, ["1 1 1 0 2 0 2", "2 2 2 2 1 2 0"]),
    ],
)
def test_a_seed_gives_what_it_gave_in_release_2(name, ripple, lines):
    options = ["--length", 7, "--seed", 3, "--count", len(lines)]
    options += ["--ripple", ripple] if ripple else []
    assert succeed("sample", name, *options).splitlines() == lines
