"""The list of commands. Each imports its machinery when it runs, which keeps --help quick."""

from typing import Annotated

import typer

from ..version import version
from .carries.distribution import distribution
from .carries.sample import sample
from .catalogue.build import build
from .catalogue.compute import compute
from .catalogue.link_oeis import link_oeis
from .catalogue.serve import serve
from .catalogue.site import site
from .catalogue.verify import verify
from .lookup.compare import compare
from .lookup.export import export
from .lookup.identify import identify
from .lookup.search import search
from .lookup.show import show
from .theory.dispersion import dispersion
from .theory.findings import findings
from .theory.formula import formula
from .theory.moduli import moduli
from .theory.scaling import scaling
from .theory.spectrum import spectrum
from .theory.statements import statements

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
_TAKES_DASHES = (search, identify)

for command in (
    build,
    compute,
    site,
    serve,
    show,
    search,
    compare,
    identify,
    export,
    link_oeis,
    distribution,
    sample,
    spectrum,
    formula,
    moduli,
    dispersion,
    scaling,
    verify,
    statements,
    findings,
):
    dashes = {"ignore_unknown_options": True, "help_option_names": ["--help"]}
    app.command(context_settings=dashes if command in _TAKES_DASHES else None)(command)
