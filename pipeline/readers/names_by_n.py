"""From what a user names (a question by n, its label or its id) to its entry."""

from dataclasses import replace
from pathlib import Path

from ...db.model.entries_by_n import EntryByN
from ..analysis.by_n import QuestionByN, analyse_one_by_n
from .system_names import question_by_n, stored_by_n


def find_by_n(name: str, folder: Path) -> EntryByN | None:
    """With just the question that was named, or all for an id. None if it is not by n."""
    if stored := stored_by_n(name, folder):
        return stored
    question = question_by_n(name)
    return analyse_one_by_n(QuestionByN.of(question)) if question else None


def with_stored(entry: EntryByN, stored: EntryByN) -> EntryByN:
    """The catalogue adds its links, and after ours its other questions with the same rules."""
    others = [row for row in stored.questions if row.label not in entry.labels]
    return replace(stored, questions=entry.questions + others)
