"""Arguments and options that several commands share."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ...db.model.errors import InputError

if TYPE_CHECKING:
    from ..laws_and_samples.subjects import Subject


def option(name: str, metavar: str, text: str) -> Any:
    return typer.Option(name, metavar=metavar, help=text, show_default=False)


DEFAULT_OUT = Path("out")
SYSTEM_HELP = "A label, a question, a machine file, or a sequence id from the catalogue."
Out = Annotated[
    Path,
    typer.Option("--out", metavar="PATH", help="The catalogue: its folder or its .sqlite file."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
K = Annotated[int, typer.Argument(metavar="K", help="The number of summands.")]
Latex = Annotated[bool, typer.Option("--latex", help="Print LaTeX.")]
Jobs = Annotated[int | None, option("--jobs", "N", "Worker processes; one for each core if unset.")]
BaseUrl = Annotated[str | None, option("--base-url", "URL", "The site's address, for a sitemap.")]


Operation = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="QUESTION|LABEL|FILE",
        help="A question in quotes, a label, a machine file, or: adding in base 10.",
    ),
]
Base = Annotated[
    str | None, option("--base", "N", "Such as 2^64, for a question that has none; alone, adding.")
]
Length = Annotated[int | None, option("--length", "L", "How many digits an operand has.")]
At = Annotated[str | None, option("--at", "N", "The value of a question's n, such as 10^100.")]
AsCsv = Annotated[bool, typer.Option("--csv", help="Print CSV.")]


def number_option(text: str | None, name: str) -> int | None:
    from ..questions.linear import read_number

    return None if text is None else read_number(text, name)


def chosen_subject(
    words: list[str] | None, length: int | None, at: str | None, base: str | None, out: Path
) -> "Subject":
    from ..laws_and_samples.operations import find_subject

    n, given_base = number_option(at, "--at"), number_option(base, "--base")
    return find_subject(joined_words(words or []), out, length, n, given_base)


def notes_of(
    words: list[str] | None, length: int | None = None, base: str | None = None
) -> tuple[str, ...]:
    """The other readings of the words, if they are a question."""
    from ..questions.notes import notes_on

    return notes_on(" ".join(words or []), number_option(base, "--base"), length)


def tell_notes_on(*names: str) -> None:
    """For those names of systems that are questions."""
    from .output import tell_notes

    for name in names:
        tell_notes(notes_of([name]))


def require_one_form(**forms: bool) -> None:
    if all(forms.values()):
        raise InputError(f"give --{' or --'.join(forms)}, not both")


def joined_words(words: Sequence[str]) -> str:
    """Free-text arguments, among which the parser has left any misspelt option."""
    for word in words:
        if re.match("--[a-z]", word):
            raise InputError(f"No such option: {word}")
    return " ".join(words)
