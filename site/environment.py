"""The Jinja environment for the pages, and the static files that they load."""

import json
import re
from collections.abc import Iterator
from functools import cache
from hashlib import sha256
from importlib.resources import files
from importlib.resources.abc import Traversable

from jinja2 import Environment, FunctionLoader, StrictUndefined

from ..db.formats import explanations, expressions
from ..db.formats.text_templates import template_source
from ..db.search.known_names import known_names
from ..db.search.query import STATUSES
from ..db.search.topics import glossary
from .pages.mathml import LONG_TEXT, mathml
from .pages.typeset import dollars, latex, typeset
from .search_patterns import patterns_script


def _source(name: str) -> str:
    text = template_source(name)
    # Indentation helps whoever edits a template, but thousands of pages would repeat it.
    return re.sub(r"(?m)^ +", "", text) if name.endswith(".html") else text


@cache
def static_files() -> dict[str, bytes]:
    """The style sheet and the scripts, by their path under static/."""

    def below(folder: Traversable, prefix: str) -> Iterator[tuple[str, bytes]]:
        for item in folder.iterdir():
            if item.is_dir():
                yield from below(item, f"{prefix}{item.name}/")
            else:
                yield prefix + item.name, item.read_bytes()

    found = dict(below(files(__name__.rpartition(".")[0]) / "static", ""))
    found["glossary.js"] = f"cascadefree.glossary = {json.dumps(glossary())};\n".encode()
    found["search/patterns.js"] = patterns_script().encode()
    return dict(sorted(found.items()))


@cache
def scripts_version() -> str:
    """Changes with any static file. It is part of their addresses, so no cache mixes releases."""
    return sha256(b"".join(static_files().values())).hexdigest()[:8]


def _spaced(stored_list: str) -> str:
    return stored_list.replace(",", ", ").replace("-", "−")


@cache
def environment() -> Environment:
    jinja = Environment(
        loader=FunctionLoader(_source),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.globals.update(
        expressions=expressions,
        explanations=explanations,
        glossary=glossary(),
        all_statuses=STATUSES,
    )
    jinja.globals["known_names"] = known_names()
    jinja.globals["v"] = f"?v={scripts_version()}"
    jinja.tests["long"] = lambda text: len(text) > LONG_TEXT
    jinja.filters.update(
        math=mathml,
        latex=latex,
        dollars=dollars,
        typeset=typeset,
        spaced=_spaced,
        thousands="{:,}".format,
    )
    jinja.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return jinja
