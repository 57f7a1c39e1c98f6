"""The Jinja environment for the pages, and the static files that they load."""

import json
from functools import cache
from hashlib import sha256
from importlib.resources import files

from jinja2 import Environment

from ..db.formats import explanations, expressions
from ..db.formats.text_templates import new_environment
from ..db.model.integers import to_text
from ..db.search.known_names import known_names
from ..db.search.query import STATUSES
from ..db.search.topics import glossary
from .directory import spaced
from .manifest import below
from .pages.mathml import LONG_TEXT, mathml
from .pages.typeset import dollars, latex, typeset


@cache
def static_files(search_patterns: str) -> dict[str, bytes]:
    """The style sheet and the scripts, by their path under static/."""
    found = dict(below(files(__name__.rpartition(".")[0]) / "static"))
    found["glossary.js"] = f"cascadefree.glossary = {json.dumps(glossary())};\n".encode()
    found["search/patterns.js"] = search_patterns.encode()
    return dict(sorted(found.items()))


@cache
def scripts_version(search_patterns: str) -> str:
    """Changes with any static file. It is part of their addresses, so no cache mixes releases."""
    return sha256(b"".join(static_files(search_patterns).values())).hexdigest()[:8]


@cache
def environment(version: str = "") -> Environment:
    """Pages that load static files need their `scripts_version`."""
    jinja = new_environment(autoescape=True)
    jinja.globals.update(
        expressions=expressions,
        explanations=explanations,
        glossary=glossary(),
        all_statuses=STATUSES,
        known_names=known_names(),
        v=f"?v={version}",
    )
    jinja.tests["long"] = lambda text: len(text) > LONG_TEXT
    jinja.filters.update(
        math=mathml,
        latex=latex,
        dollars=dollars,
        typeset=typeset,
        digits=to_text,
        spaced=spaced,
        capital=lambda text: text[:1].upper() + text[1:],
        thousands="{:,}".format,
    )
    jinja.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return jinja
