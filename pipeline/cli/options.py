"""Arguments and options that several commands share."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from ...db.model.errors import InputError


def option(name: str, metavar: str, text: str) -> Any:
    return typer.Option(name, metavar=metavar, help=text, show_default=False)


DEFAULT_OUT = Path("out")
SYSTEM_HELP = "A label, a machine file, or a sequence id from the catalogue."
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
    typer.Argument(metavar="LABEL|FILE", help="A label, a machine file, or: adding in base 10."),
]
AddingBase = Annotated[int | None, option("--base", "N", "Short for: adding in base N.")]
Length = Annotated[int, option("--length", "L", "How many digits a word has.")]
AsCsv = Annotated[bool, typer.Option("--csv", help="Print CSV.")]


def operation_name(words: list[str] | None, base: int | None) -> str:
    if bool(words) == (base is not None):
        raise InputError("name one operation: a label, a file, `adding in base N` or --base N")
    return " ".join(words) if words else f"adding in base {base}"


def require_one_form(**forms: bool) -> None:
    if all(forms.values()):
        raise InputError(f"give --{' or --'.join(forms)}, not both")


def joined_words(words: Sequence[str]) -> str:
    """Free-text arguments, among which the parser has left any misspelt option."""
    for word in words:
        if re.match("--[a-z]", word):
            raise InputError(f"No such option: {word}")
    return " ".join(words)
