"""The Jinja environment for the templates."""

from functools import cache
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined, select_autoescape

from ..db import expressions

_TEMPLATES = __name__.rsplit(".", 2)[0] + ".templates"


@cache
def environment() -> Environment:
    """Autoescapes all but the plain-text templates, which hold exports and programs."""
    jinja = Environment(
        loader=FunctionLoader(lambda name: files(_TEMPLATES).joinpath(name).read_text("utf-8")),
        autoescape=select_autoescape(disabled_extensions=["txt"], default=True),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.globals["expressions"] = expressions
    return jinja
