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


def require_one_form(as_json: bool, latex: bool) -> None:
    if as_json and latex:
        raise InputError("give --json or --latex, not both")


def joined_words(words: Sequence[str]) -> str:
    """Free-text arguments, among which the parser has left any misspelt option."""
    for word in words:
        if re.match("--[a-z]", word):
            raise InputError(f"No such option: {word}")
    return " ".join(words)
