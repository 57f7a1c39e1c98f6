"""The Jinja environment for the templates."""

import re
import tomllib
from functools import cache
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined, select_autoescape

from ..db import expressions
from ..db.query import STATUSES
from .mathml import LONG_TEXT, mathml

_TEMPLATES = __name__.rsplit(".", 2)[0] + ".templates"


def _source(name: str) -> str:
    text = files(_TEMPLATES).joinpath(name).read_text("utf-8")
    # Indentation helps whoever edits a template, but thousands of pages would repeat it.
    return re.sub(r"(?m)^ +", "", text) if name.endswith(".html") else text


@cache
def glossary() -> dict[str, dict[str, str]]:
    return tomllib.loads(_source("glossary.toml"))


def _spaced(stored_list: str) -> str:
    return stored_list.replace(",", ", ").replace("-", "−")


@cache
def environment() -> Environment:
    """Autoescapes all but the plain-text templates, which hold exports and programs."""
    jinja = Environment(
        loader=FunctionLoader(_source),
        autoescape=select_autoescape(disabled_extensions=["txt"], default=True),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.globals.update(expressions=expressions, glossary=glossary(), all_statuses=STATUSES)
    jinja.tests["long"] = lambda text: len(text) > LONG_TEXT
    jinja.filters.update(math=mathml, spaced=_spaced, thousands="{:,}".format)
    jinja.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return jinja
