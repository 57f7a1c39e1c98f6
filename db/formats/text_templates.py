"""The Jinja environment for plain text: programs, and the OEIS's internal format."""

from functools import cache
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined

from . import expressions

_TEMPLATES = __name__.rsplit(".", 3)[0] + ".templates"


def template_source(name: str) -> str:
    return files(_TEMPLATES).joinpath(name).read_text("utf-8")


@cache
def text_environment() -> Environment:
    """Nothing is escaped here; a page that shows such a text escapes it as a whole."""
    jinja = Environment(
        loader=FunctionLoader(template_source),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.globals.update(expressions=expressions)
    return jinja
