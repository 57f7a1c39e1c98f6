"""What sequences by n are classically, in words of ours. No part of the file, so all have them."""

import tomllib
from functools import cache
from typing import Any, NamedTuple

from flint import fmpz

from ..model.entries_by_n import EntryByN
from .template_files import template_source


class Classical(NamedTuple):
    names: list[str]
    # Whole sentences, each with its credit.
    meanings: list[str]


@cache
def _table() -> list[dict[str, Any]]:
    return tomllib.loads(template_source("meanings_by_n.toml"))["entry"]


def _applies(bases: str | list[int], base: int) -> bool:
    if isinstance(bases, list):
        return base in bases
    return bases == "any" or bool(fmpz(base).is_prime())


def classical(entry: EntryByN) -> Classical:
    base, asked = entry.sequence.base, entry.in_any_base
    rows = [row for row in _table() if row["question"] in asked and _applies(row["bases"], base)]
    return Classical(
        [row["name"] for row in rows if "name" in row],
        [row["meaning"].format(N=base) for row in rows if "meaning" in row],
    )
