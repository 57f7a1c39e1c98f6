"""The pages that a query can name: the paper's statements, the theory and the definitions."""

import re
import tomllib
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..catalog import Catalog
from ..formats.template_files import template_source
from ..model.records import StatementRow

MAX_TOPICS = 10


class Topic(NamedTuple):
    title: str
    summary: str
    address: str
    # The command that prints the same, if there is one.
    command: str
    # Each word of a query must begin one of these; a number must equal one.
    words: list[str]


@cache
def glossary() -> dict[str, dict[str, str]]:
    return tomllib.loads(template_source("glossary.toml"))


def _words(text: str) -> list[str]:
    words = re.findall(r"[0-9]+(?:\.[0-9]+)*|[a-z]+[0-9]*", text.lower())
    return ["theorem" if word == "thm" else word for word in words if word not in ("the", "of")]


def all_topics(catalog: Catalog) -> Iterator[Topic]:
    for address, page in tomllib.loads(template_source("topics.toml")).items():
        words = _words(f"{page['title']} {page.get('words', '')}")
        yield Topic(page["title"], page["summary"], address, page.get("command", ""), words)
    for row in sorted(catalog.rows(StatementRow), key=lambda row: row.position):
        address, summary = f"statements.html#{row.statement}", f"{row.claim} ({row.verdict})"
        for reference in re.split(r", (?=[A-Z])", row.reference):
            yield Topic(reference, summary, address, "statements", _words(reference))
    for key, item in glossary().items():
        words = _words(f"{item['title']} definition")
        yield Topic(item["title"], item["text"], f"definitions.html#{key}", "", words)


def topics_named(catalog: Catalog, text: str) -> list[Topic]:
    def names(word: str, ours: str) -> bool:
        return ours == word or (word.isalpha() and len(word) > 1 and ours.startswith(word))

    asked = _words(text)
    if ":" in text or not any(word.isalpha() and len(word) > 1 for word in asked):
        return []
    found = (
        t for t in all_topics(catalog) if all(any(names(a, w) for w in t.words) for a in asked)
    )
    return list(found)[:MAX_TOPICS]
