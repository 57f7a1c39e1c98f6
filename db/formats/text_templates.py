"""The Jinja environment for plain text: programs, and the OEIS's internal format."""

from collections.abc import Callable, MutableMapping
from functools import cache
from importlib.resources import files
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined

from . import expressions

_TEMPLATES = __name__.rsplit(".", 3)[0] + ".templates"


def template_source(name: str) -> str:
    return files(_TEMPLATES).joinpath(name).read_text("utf-8")


class QuickEnvironment(Environment):
    """Its globals are fixed before the first template is loaded."""

    def __init__(self, source: Callable[[str], str], *, autoescape: bool) -> None:
        super().__init__(
            loader=FunctionLoader(source),
            autoescape=autoescape,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        # Each rendering copies them, which takes longer than a short template if they are chained.
        return self.globals | dict(d or {})


@cache
def text_environment() -> Environment:
    """Nothing is escaped here; a page that shows such a text escapes it as a whole."""
    jinja = QuickEnvironment(template_source, autoescape=False)
    jinja.globals.update(expressions=expressions)
    return jinja
