"""`distribution`: the exact law of the longest ripple, the longest PROP run or the carries."""

from collections.abc import Iterator
from decimal import Context, Decimal
from fractions import Fraction
from itertools import accumulate
from typing import TYPE_CHECKING, Annotated

from ....db.model.integers import to_text
from ...laws_and_samples.statistics import STATISTICS
from ..options import (
    DEFAULT_OUT,
    AsCsv,
    AsJson,
    At,
    Base,
    Length,
    Operation,
    Out,
    chosen_subject,
    notes_of,
    option,
    require_one_form,
)
from ..output import print_fields, print_json, print_table, progress_if_slow, tell, tell_notes

if TYPE_CHECKING:
    from ...laws_and_samples.distribution import Distribution

_BAR_WIDTH = 40
# In a long table, the rows whose tail has under one word in this many are left out.
_RAREST_SHOWN = 10**9
_ALL_ROWS_UP_TO = 32
_LONGEST_FRACTION = 60


def _decimal(top: int, bottom: int, digits: int) -> str:
    """Rounded from whole numbers, as a chance can be far too small for a float."""
    # Decimal is slow on long integers, and their leading bits are enough.
    cuts = [max(0, number.bit_length() - 256) for number in (top, bottom)]
    wide = Context(prec=60, Emin=-(10**8), Emax=10**8)
    ratio = wide.divide(top >> cuts[0], bottom >> cuts[1])
    value = wide.multiply(ratio, wide.power(Decimal(2), cuts[0] - cuts[1]))
    rounded = Context(prec=digits, Emin=-(10**8)).normalize(value)
    return format(rounded, "e" if 0 < rounded < Decimal("1e-4") else "f")


def _moment(value: Fraction) -> str:
    rounded = _decimal(value.numerator, value.denominator, 7)
    is_short = value.numerator.bit_length() + value.denominator.bit_length() < 3 * _LONGEST_FRACTION
    if value.denominator == 1:
        return str(value)
    return f"{value} ≈ {rounded}" if is_short else f"≈ {rounded}"


def _rows(law: "Distribution") -> Iterator[tuple[int, int, int]]:
    """Each value, its count, and how many words have a larger value."""
    words = sum(law.counts)
    for value, (count, held) in enumerate(zip(law.counts, accumulate(law.counts), strict=True)):
        yield value, count, words - held


def _print_table(law: "Distribution") -> None:
    words, most = sum(law.counts), max(law.counts)
    least = 0 if len(law.counts) <= _ALL_ROWS_UP_TO + 1 else words // _RAREST_SHOWN
    rows = [
        (
            value,
            _decimal(count, words, 6),
            _decimal(above, words, 6),
            "█" * ((2 * _BAR_WIDTH * count + most) // (2 * most)),
        )
        for value, count, above in _rows(law)
        if (words - above >= least and count + above >= least) or value == law.bound
    ]
    print_table([("j", "Pr(= j)", "Pr(> j)", ""), *rows])
    if len(rows) < len(law.counts):
        print("Tails below 1e-9 are left out; --csv and --json have every count.")


def distribution(
    operation: Operation = None,
    statistic: Annotated[
        str | None,
        option("--statistic", "|".join(STATISTICS), "If unset, ripple; carries if there are none."),
    ] = None,
    length: Length = None,
    at: At = None,
    confidence: Annotated[
        str | None,
        option("--confidence", "P", "Find the least bound that holds this often: 0.999."),
    ] = None,
    base: Base = None,
    as_json: AsJson = False,
    as_csv: AsCsv = False,
    out: Out = DEFAULT_OUT,
) -> None:
    """Give the exact law of how far carries travel.

    The law is over the inputs that meet a question, or over all the words of a system, with nothing
    forbidden. ripple is the longest GEN with the PROPs that follow it, propagate the longest run
    of PROP, and carries the number of positions that leave a carry; that one always works.

    \b
    Examples:
      cascadefree distribution adding in base 2 --length 64 --confidence 0.9999
      cascadefree distribution "x - y in base 10 where x >= y" --statistic carries --length 4
      cascadefree distribution add-k3-n10 --length 8 --csv
    """
    from ...laws_and_samples.distribution import chosen_statistic
    from ...laws_and_samples.distribution import distribution as law_of

    require_one_form(json=as_json, csv=as_csv)
    subject = chosen_subject(operation, length, at, base, out)
    measured = chosen_statistic(subject, statistic)
    with progress_if_slow():
        law = law_of(subject, measured, confidence)
    inputs, notes = subject.understood(), notes_of(operation, length, base)
    tell_notes(() if as_json else notes)
    if as_json:
        record = (
            {"understood": inputs, "statistic": measured.name, "notes": notes} if inputs else {}
        )
        moments = {"mean": str(law.mean), "variance": str(law.variance)}
        counts = list(map(to_text, law.counts))
        print_json({**record, "counts": counts, **moments, "bound": law.bound})
    elif as_csv:
        if inputs:
            tell(f"The law of {measured.name} over the {inputs}.")
        words = sum(law.counts)
        print("value,count,probability,tail")
        for value, count, above in _rows(law):
            print(
                value,
                to_text(count),
                _decimal(count, words, 15),
                _decimal(above, words, 15),
                sep=",",
            )
    else:
        print_fields(
            [
                ("inputs" if inputs else "words", subject.in_words()),
                ("value", measured.meaning),
                ("mean", _moment(law.mean)),
                ("variance", _moment(law.variance)),
                ("bound", confidence and f"{law.bound}, the least m with Pr(≤ m) ≥ {confidence}"),
            ]
        )
        print()
        _print_table(law)
