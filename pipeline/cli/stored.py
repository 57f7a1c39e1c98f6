"""What a catalogue adds to an answer that was worked out without one."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ...db.file.location import database_path
from ...db.formats import expressions
from ...db.model.entries import Entry, OeisLink
from ...db.model.entries_by_n import HOLDS_FOR, EntryByN, OeisLinkByN
from ...db.model.errors import InputError, RunError
from ...db.model.rules import Rules

Stored = Entry | EntryByN
_MOST_STEPS = 40


def stored_entry(sequence_id: str | None, out: Path) -> Stored | None:
    """None unless a sound catalogue has the sequence."""
    with suppress(InputError, RunError):
        if sequence_id and database_path(out).is_file():
            from ...db.catalog import reading

            with reading(out, trusted=True) as catalog:
                return catalog.entry_of(sequence_id) or catalog.entry_by_n(sequence_id)
    return None


def link_lines(links: Sequence[OeisLink]) -> list[str]:
    def line(link: OeisLink) -> str:
        is_list = isinstance(link, OeisLinkByN) and link.form == HOLDS_FOR
        compared = f"{link.terms_compared} {'of the n for which it holds' if is_list else 'terms'}"
        name = f": {link.name}" if link.name else ""
        return f"{link.a_number} agrees on {compared}, with shift {link.shift}{name}"

    return list(map(line, links))


def rule_lines(rules: Rules) -> list[str]:
    if len(rules.steps) > _MOST_STEPS:
        return [f"of rank {rules.rank}, with {len(rules.steps):,} steps; --json has them"]
    first = ", ".join(expressions.first_values(rules))
    return [f"{first}; for n ≥ 0:" if first else "for n ≥ 0:", *expressions.steps(rules)]
