"""What a catalogue adds to an answer that was worked out without one."""

from contextlib import suppress
from pathlib import Path

from ...db.file.location import database_path
from ...db.model.entries import Entry, OeisLink
from ...db.model.errors import InputError, RunError


def stored_entry(sequence_id: str | None, out: Path) -> Entry | None:
    """None unless a sound catalogue has the sequence."""
    with suppress(InputError, RunError):
        if sequence_id and database_path(out).is_file():
            from ...db.catalog import reading

            with reading(out, trusted=True) as catalog:
                return catalog.entry_of(sequence_id)
    return None


def link_lines(links: list[OeisLink]) -> list[str]:
    return [
        f"{link.a_number} agrees on {link.terms_compared} terms, with shift {link.shift}"
        + (f": {link.name}" if link.name else "")
        for link in links
    ]
