"""The Jinja environment for plain text: programs, and the OEIS's internal format."""

from functools import cache

from jinja2 import Environment, FunctionLoader, StrictUndefined

from . import expressions
from .template_files import template_source


def new_environment(*, autoescape: bool) -> Environment:
    """The settings that pages and plain text share."""
    return Environment(
        loader=FunctionLoader(template_source),
        autoescape=autoescape,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


@cache
def text_environment() -> Environment:
    """Nothing is escaped here; a page that shows such a text escapes it as a whole."""
    jinja = new_environment(autoescape=False)
    jinja.globals.update(expressions=expressions)
    return jinja
