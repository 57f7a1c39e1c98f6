"""`distribution` and `sample` on questions, and the options that shape test data."""

from collections import Counter
from fractions import Fraction

import pytest
from support import COMMAND, EXAMPLES, cli, column_kinds, longest, succeed

from cascadefree.pipeline.api import InputError, Sample, count, distribution, sample
from cascadefree.pipeline.questions.walks import Walk


@pytest.mark.parametrize("statistic", ["ripple", "propagate", "carries"])
@pytest.mark.parametrize("base", ["2", "2^64"])
def test_a_question_has_the_law_of_its_label(base, statistic):
    labelled = distribution(f"adding in base {base}", statistic, 20)
    for conditions in ("", " where x >= 0"):
        assert distribution(f"x + y in base {base}{conditions}", statistic, 20) == labelled


@pytest.mark.parametrize("statistic", ["ripple", "propagate"])
def test_a_long_law_under_a_condition(statistic):
    # Swapping the operands changes no column's kind, and x + x is doubling.
    pairs, doubles, ordered = (
        distribution(question, statistic, 150).counts
        for question in ("x + y in base 5", "2x in base 5", "x + y in base 5 where x >= y")
    )
    assert [2 * count for count in ordered] == list(map(sum, zip(pairs, doubles, strict=True)))


def test_the_default_statistic_is_carries_where_there_are_no_ripples():
    for name in ("x + y + z in base 3", "add-k3-n3"):
        assert distribution(name, length=2) == distribution("add-k3-n3", "carries", 2)
    assert distribution("x - y in base 3", length=3) == distribution("add-k2-n3", "ripple", 3)


def test_a_carry_in_runs_on_into_the_zeros_after_the_operands():
    # The carry out of a place is what the digits up to it and the constant overflow by.
    tally = Counter(
        sum((x % 10**place + 99_999_995) // 10**place > 0 for place in range(1, 12))
        for x in range(8)
    )
    law = distribution("x + 99999995 in base 10 where x <= n", "carries", at=7)
    assert law.counts == tuple(tally[carries] for carries in range(9))


def test_a_carry_in_ripples_through_the_first_prop_columns():
    tally = Counter(
        max(longest("GP*", kinds), longest("^P*", kinds))
        for kinds in (column_kinds(x, y, 2, 4) for x in range(16) for y in range(16))
    )
    assert distribution("x + y + 1 in base 2", "ripple", 4).counts == tuple(
        tally[m] for m in range(5)
    )


def test_the_error_rate_of_a_block_adder():
    """GeAr(16, 2, 4) of Shafique and others (2015) errs on 1893/16384 of its inputs."""
    right = count("x + y in base 2^2 where ripple <= 2", length=7).count
    assert 1 - Fraction(right, 4**14) == Fraction(1893, 16384)


def test_the_draws_are_uniform():
    drawn = sample("x - y in base 3 where x >= y, borrows = 1", 2, 9000, seed=4)
    tally = Counter(each.operands for each in drawn)
    assert set(tally) == {(x, y) for x in range(9) for y in range(x + 1) if x % 3 < y % 3}
    # With 8 degrees of freedom, χ² lies between 0.86 and 26.1 but for 2 cases in 1000.
    assert 860 < sum((times - 1000) ** 2 for times in tally.values()) < 26_100


def test_limbs_of_64_bits():
    question = "x - y in base 2^64 where x >= y, ripple = 3, no leading zeros"
    for each in sample(question, 5, 20, result=True):
        x, y = each.operands
        assert 2**320 > x >= y >= 2**256
        assert each.result == x - y
        # Subtracting borrows where adding y to the complement of x carries.
        assert longest("GP*", column_kinds(2**320 - 1 - x, y, 2**64, 5)) == 3
    for each in sample("adding in base 2^64", 4, 5, ripple=4):
        assert longest("GP*", column_kinds(*each.operands, 2**64, 4)) == 4


@pytest.mark.parametrize(
    "name",
    ["x + y in base 3 where carries = 1", "add-k3-n2-f2", "gpk-5-1-7", EXAMPLES / "tripling.toml"],
)
def test_distinct_lines(name):
    def lines(number):
        return cli("sample", name, "--length", 3, "--count", number, "--distinct", "--seed", 9)

    every = set(succeed("sample", name, "--length", 3, "--count", 30_000).splitlines())
    drawn = lines(len(every)).out.splitlines()
    assert sorted(drawn) == sorted(every)
    assert lines(4).out.splitlines() == drawn[:4]
    assert f"only {len(every)} distinct lines exist" in lines(len(every) + 1).refusal()


@pytest.mark.parametrize(
    ("name", "place", "widths", "value"),
    [
        ("x + y + 1 in base 2", "--length 16", [4, 4, 5], lambda x, y: x + y + 1),
        ("x - y in base 2", "--length 8", [2, 2, 3], lambda x, y: x - y),
        ("x - y in base 2 where x >= y", "--length 8", [2, 2, 2], lambda x, y: x - y),
        # The constant alone decides whether there is room for a minus sign, or for one more digit.
        ("x - y - 1 in base 2 where x >= y", "--length 8", [2, 2, 4], lambda x, y: x - y - 1),
        ("x - y + 1 in base 2 where x + 1 >= y", "--length 7", [2, 2, 2], lambda x, y: x - y + 1),
        ("x + 1 in base 2", "--length 8", [2, 3], lambda x: x + 1),
        ("x + y in base 3 digits -1..1", "--length 5", [3, 3, 3], lambda x, y: x + y),
        ("x + y in base 2 where x + y = n", "--at 255", [2, 2, 3], lambda x, y: 255),
        ("mul-k7-n10", "--length 3", [3, 4], lambda x: 7 * x),
    ],
)
def test_results_in_a_radix(name, place, widths, value):
    command = ("sample", name, *place.split(), "--count", 200, "--result", "--radix", 16)
    rows = [line.split(",") for line in succeed(*command, "--csv").splitlines()]
    for row, record in zip(rows, cli(*command, "--json").json(), strict=True):
        *operands, result = (int(cell, 16) for cell in row)
        assert (list(map(len, row)), row) == (widths, [cell.lower() for cell in row])
        assert record == {"operands": list(map(str, operands)), "result": str(value(*operands))}
        assert result == value(*operands)


def test_a_sample_has_only_what_was_asked_for():
    question = "x + y in base 10 where x = 12, y = 5"
    assert sample(question, 2, 1) == [Sample((12, 5))]
    assert sample(question, 2, 1, result=True, radix=16) == [
        Sample((12, 5), (), 17, ("0c", "05", "11"))
    ]


def test_lines_are_written_as_they_are_drawn(start):
    # The whole list would take many minutes.
    run = start(COMMAND, "sample", "x + y in base 2^64", "--length", 4, "--count", 10**6)
    assert len(run.stdout.readline().split()) == 2
    run.stdout.close()
    assert run.wait(60) == 1
    assert run.stderr.read().startswith("Drawing from the additions x + y of 4-digit numbers")


@pytest.mark.parametrize(
    ("command", "name", "options", "message"),
    [
        ("sample", "x + y in base 2", "", "with --length"),
        ("sample", "x in base 2 where x < n", "--length 3", "with --at"),
        ("sample", "x in base 2 where x < 0", "--length 3", "there are no"),
        ("sample", "x + y + z in base 2", "--length 3 --ripple 1", "two carries"),
        ("sample", "x in base 2", "--length 3 --radix 37", "between 2 and 36"),
        ("sample", "gpk-2-1-1", "--length 3 --result", "need real numbers"),
        ("sample", "gpk-1-1-1", "--length 3 --at 4", "goes with a question"),
        ("distribution", "x - y in base 2 where x + y = n", "--at 5", "never ends"),
        ("distribution", "3x in base 2", "--length 3 --statistic ripple", "two carries"),
        ("distribution", "x + y in base 2 where x < y", "--length 5000", "too large"),
    ],
)
def test_refusals(command, name, options, message):
    assert message in cli(command, name, *options.split()).refusal()


@pytest.mark.parametrize("call", [sample, distribution])
@pytest.mark.parametrize(
    ("conditions", "place"),
    [("carries = 1000", {"length": 4000}), ("x + y < n, carries = 100", {"at": "10^10000"})],
)
def test_what_is_too_large_is_refused_before_it_has_been_counted(
    call, conditions, place, monkeypatch
):
    columns, step = [], Walk._step
    monkeypatch.setattr(Walk, "_step", lambda *given: columns.append(step(*given)))
    with pytest.raises(InputError, match="too large"):
        call(f"x + y in base 10 where {conditions}", **place)
    assert len(columns) < 2000


def test_a_radix_where_only_the_ripple_makes_the_inputs_finite():
    question, options = "x - y in base 10 where x = n", {"at": 123, "result": True, "radix": 16}
    drawn = sample(question, ripple=1, **options)
    assert drawn == sample(f"{question}, ripple = 1", **options)
    for each in drawn:
        y = each.operands[1]
        assert each.in_radix[:2] == ("07b", f"{y:03x}")
        assert int(each.in_radix[2], 16) == 123 - y
