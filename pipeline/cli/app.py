"""The list of commands. Each imports its machinery when it runs, which keeps --help quick."""

from collections.abc import Callable
from itertools import chain
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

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

_BY_TASK: dict[str, tuple[Callable[..., None], ...]] = {
    "Look something up": (search, identify, show, compare, export),
    "Study carries": (distribution, sample),
    "Follow the paper": (statements, findings, spectrum, formula, moduli, dispersion, scaling),
    "Keep a catalogue": (build, compute, site, serve, link_oeis, verify),
}
# So that a query or terms may start with a minus sign.
_TAKES_DASHES = (search, identify)


class _GroupedByTask(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        width = max(map(len, self.commands))
        with formatter.section("Commands"):
            for task, functions in _BY_TASK.items():
                formatter.write(f" {task}\n")
                names = (function.__name__.replace("_", "-") for function in functions)
                formatter.write_dl(
                    [(n.ljust(width), self.commands[n].get_short_help_str(80)) for n in names]
                )


app = typer.Typer(
    cls=_GroupedByTask,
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


for command in chain(*_BY_TASK.values()):
    dashes = {"ignore_unknown_options": True, "help_option_names": ["--help"]}
    app.command(context_settings=dashes if command in _TAKES_DASHES else None)(command)
