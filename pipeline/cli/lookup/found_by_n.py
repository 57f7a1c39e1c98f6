"""How `search` gives its hits by n."""

from collections.abc import Iterator
from typing import Any

from ....db.formats.json_form import entry_by_n_json
from ....db.formats.meanings import classical
from ....db.model.entries_by_n import HOLDS_FOR
from ....db.model.integers import abridged
from ....db.model.prose import counted
from ....db.search.hits_by_n import HitByN, telling_apart

_FIRST_NUMBERS = 16


def hit_json(hit: HitByN, terms_needed: int | None = None) -> dict[str, Any]:
    return entry_by_n_json(hit.entry) | {
        "a_numbers": [link.a_number for link in hit.entry.links],
        "form": hit.form,
        "indices": hit.indices,
        "terms_to_tell_apart": terms_needed,
    }


def _numbers_line(hit: HitByN) -> str:
    """The first numbers and those that match, with dots for the gaps."""
    marked = set(hit.indices)
    wanted = max(_FIRST_NUMBERS, max(marked, default=0) + 2)
    numbers = list(hit.entry.numbers(hit.form, wanted))
    parts: list[str] = []
    for index, number in enumerate(numbers):
        if index in marked:
            parts.append(f"[{abridged(number)}]")
        elif index < _FIRST_NUMBERS:
            parts.append(abridged(number))
        elif parts[-1] != "…":
            parts.append("…")
    if parts[-1] != "…":
        parts.append("…" if len(numbers) == wanted else "and no other")
    is_list, start = hit.form == HOLDS_FOR, min(marked, default=0)
    place = f"number {start + 1} of the list" if is_list else f"a({start})"
    matches = f"  (matches from {place})" if marked else ""
    return f"{'holds for n = ' * is_list}{', '.join(parts)}{matches}"


def _hit_lines(hit: HitByN) -> Iterator[str]:
    entry, known = hit.entry, classical(hit.entry)
    yield "  ".join([entry.sequence_id, *(link.a_number for link in entry.links)])
    yield f"  {entry.name.removesuffix('.')}."
    yield f"  {_numbers_line(hit)}"
    yield f"  {entry.labels[0]}: {entry.questions[0].question}"
    yield from (f"  known as {name}" for name in known.names)
    yield from (f"  {meaning}" for meaning in known.meanings)


def hits_text(hits: list[HitByN], needed: list[int | None], most: int) -> str:
    heading = f"{counted(len(hits), 'sequence')} by n."
    if len(hits) > most:
        heading += f" {most} are shown; --by-n and --limit show more."
    if 0 < len(needed) < len(hits):
        heading += f" The first {len(needed)} have the numbers in a row."
    if needed:
        heading += f" {telling_apart(needed)}"
    return "\n\n".join([heading, *("\n".join(_hit_lines(hit)) for hit in hits[:most])]) + "\n"
