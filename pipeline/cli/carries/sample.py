"""`sample`: test vectors, drawn exactly uniformly."""

import json
import sys
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from textwrap import indent
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ....db.model.integers import to_text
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
    joined_words,
    notes_of,
    number_option,
    option,
    require_one_form,
)
from ..output import progress_bar, tell, tell_notes

if TYPE_CHECKING:
    from ...laws_and_samples.sampling import Sample


def _line(sample: "Sample", separator: str) -> str:
    numbers = sample.operands if sample.result is None else (*sample.operands, sample.result)
    return separator.join(sample.word or sample.in_radix or map(to_text, numbers)) + "\n"


def _json_pieces(samples: Iterable["Sample"], count: int) -> Iterator[str]:
    """One array, a piece for each sample, so that none has to be kept."""
    for number, sample in enumerate(samples, 1):
        record: dict[str, Any] = {"operands": list(map(to_text, sample.operands))}
        if sample.word:
            record["word"] = sample.word
        if sample.result is not None:
            record["result"] = to_text(sample.result)
        before, after = "[\n" if number == 1 else "", "\n]\n" if number == count else ",\n"
        yield before + indent(json.dumps(record, indent=2), "  ") + after


# The radices that a test bench reads, and with what.
_VERILOG_READERS = {2: "$readmemb", 16: "$readmemh"}


def _sign_warning(reader: str, operation: str, base: int | None, *, result: bool) -> str:
    """The advice names the sum and its operands where the user has typed them."""
    from ...questions.parser import parse_question
    from ...questions.permanent.spelling import linear_text
    from ...readers.system_names import is_a_question

    warning = f"Warning: some numbers have a minus sign, which {reader} cannot read. To have none,"
    if not is_a_question(operation):
        return f"{warning} give the system's question, with a condition >= 0 on each such column."
    question = parse_question(operation, base)
    signed = list(question.operands) if question.lowest_digit < 0 else []
    other_way = "" if signed else ", or leave out --result"
    if result:
        signed.append(linear_text(question, question.value))
    conditions = ", ".join(f"{column} >= 0" for column in dict.fromkeys(signed))
    return f"{warning} add `{conditions}` to the conditions{other_way}."


def sample(
    operation: Operation = None,
    length: Length = None,
    at: At = None,
    ripple: Annotated[
        int | None, option("--ripple", "J", "Draw words whose longest ripple is exactly J.")
    ] = None,
    count: Annotated[int, typer.Option(metavar="C", min=1, help="How many to draw.")] = 10,
    seed: Annotated[int, typer.Option(metavar="S", help="Chooses the sample.")] = 0,
    distinct: Annotated[bool, typer.Option("--distinct", help="Draw no line twice.")] = False,
    result: Annotated[bool, typer.Option("--result", help="Add the value of the sum.")] = False,
    radix: Annotated[
        int | None, option("--radix", "R", "Write text and CSV in radix R, padded with zeros.")
    ] = None,
    base: Base = None,
    as_json: AsJson = False,
    as_csv: AsCsv = False,
    out: Out = DEFAULT_OUT,
) -> None:
    """Draw test data that meets a question, or that a system counts.

    Every such input is equally likely, and a seed gives the same list everywhere. A line holds the
    operands or, for a system that is no arithmetic, the word from its low end.

    \b
    Examples:
      cascadefree sample "x - y in base 10 where x >= y, borrows = 1" --length 3 --distinct
      cascadefree sample "x + y + 1 in base 2 where ripple >= 12" --length 16 --radix 16 --result
      cascadefree sample add-k4-n2-f3 --length 16 --seed 7 --json
    """
    from ...laws_and_samples.sampling import sample as draw

    require_one_form(json=as_json, csv=as_csv)
    subject = chosen_subject(operation, length, at, base, out)
    samples = draw(
        subject, count, seed, ripple=ripple, distinct=distinct, result=result, radix=radix
    )
    if inputs := subject.understood():
        only = "" if ripple is None else f"; only those whose longest ripple is {ripple}"
        tell(f"Drawing from the {inputs}{only}.")
    tell_notes(notes_of(operation, length, base))
    has_minus = False

    def watched(samples: Iterable["Sample"]) -> Iterator["Sample"]:
        nonlocal has_minus
        for each in samples:
            has_minus |= any(cell.startswith("-") for cell in each.in_radix or ())
            yield each

    separator = "," if as_csv else " "
    lines = (_line(each, separator) for each in watched(samples))
    pieces = _json_pieces(samples, count) if as_json else lines
    # On a terminal, the lines themselves show the progress.
    progress = (
        nullcontext(lambda _: None) if sys.stdout.isatty() else progress_bar("Drawing", count)
    )
    with progress as advance:
        for piece in pieces:
            print(piece, end="", flush=True)
            advance(1)
    if has_minus and radix in _VERILOG_READERS:
        text, given_base = joined_words(operation or []), number_option(base, "--base")
        tell(_sign_warning(_VERILOG_READERS[radix], text, given_base, result=result))
