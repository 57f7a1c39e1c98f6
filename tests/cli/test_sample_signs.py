"""Vectors that a Verilog test bench could not read."""

import pytest
from support import cli


@pytest.mark.parametrize(
    ("question", "options", "reader"),
    [
        ("x - y in base 2 where ripple >= 6", "--radix 16 --result", "$readmemh"),
        ("a - 2b + 1 where carries > 1", "--base 2 --radix 2 --result --csv", "$readmemb"),
        ("x + y in base 3 digits -1..1 where no carry", "--radix 16", "$readmemh"),
        ("x - y in base 3 digits -1..1 where no overflow", "--radix 16 --result", "$readmemh"),
    ],
)
def test_a_minus_sign_is_warned_of_and_the_advice_works(question, options, reader):
    options = ["--length", 8, "--count", 50, *options.split()]
    signed = cli("sample", question, *options)
    assert (signed.status, "-" in signed.out, signed.err.count(reader)) == (0, True, 1)
    advised = cli("sample", f"{question}, {signed.err.split('`')[1]}", *options)
    assert (advised.out.count("\n"), "-" in advised.out) == (50, False)
    assert "Warning" not in advised.err


@pytest.mark.parametrize("options", ["--result", "--radix 16", "--result --radix 16 --json"])
def test_other_output_gets_no_warning(options):
    outcome = cli("sample", "x - y in base 2 where x < y", "--length", 8, *options.split())
    assert (outcome.status, "Warning" in outcome.err) == (0, False)
