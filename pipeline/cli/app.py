"""The list of commands. Each imports its machinery when it runs, which keeps --help quick."""

from typing import Annotated

import typer

from ..version import version
from .catalogue import compute as building
from .catalogue import verify as checking
from .lookup import export as exporting
from .lookup import identify as matching
from .lookup import search as finding
from .theory import spectrum as theory

app = typer.Typer(
    help="A database of the sequences that count digit strings whose carries never cascade.\n\n"
    "Start with `cascadefree build`, or try `cascadefree show gpk-1-1-1`.",
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"cascadefree {version()}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    pass


# So that a query or terms may start with a minus sign.
_TAKES_DASHES = (finding.search, matching.identify)

for command in (
    building.build,
    building.compute,
    building.site,
    building.serve,
    finding.show,
    finding.search,
    finding.compare,
    matching.identify,
    exporting.export,
    matching.link_oeis,
    theory.spectrum,
    theory.formula,
    theory.moduli,
    theory.dispersion,
    theory.scaling,
    checking.verify,
    checking.statements,
    checking.findings,
):
    dashes = {"ignore_unknown_options": True, "help_option_names": ["--help"]}
    app.command(context_settings=dashes if command in _TAKES_DASHES else None)(command)
