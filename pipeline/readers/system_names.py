"""From what a user names (a label, a machine file, a sequence id) to a system, or a question."""

import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ...db.file.location import at_home
from ...db.model.entries_by_n import EntryByN
from ...db.model.errors import InputError, quoted
from ..families import parse_label, restored
from ..families.base import System
from ..families.question import no_system_by_n, question_system
from ..questions.hints import could_be_a_question, question_meant_by
from ..questions.model import Question
from ..questions.parser import parse_question
from .labels import labels_in
from .machine_file import read_machine
from .text import names_a_file

_LIKE_A_LABEL = re.compile(r"[A-Za-z]{2,}-")
_A_NUMBER = re.compile(r"\s*[Aa][0-9]{6}\s*")


def stored_by_n(name: str, folder: Path) -> EntryByN | None:
    """For a label, with just that question. None if it is no label or id of a sequence by n."""
    key = name.strip().lower()
    if not needs_catalog(name) or not key.startswith(("cn-", "question-")):
        return None
    from ...db.catalog import reading

    with reading(folder) as catalog:
        entry = catalog.entry_by_n(key)
    if entry and key in entry.labels:
        return replace(entry, questions=[entry.questions[entry.labels.index(key)]])
    return entry


def question_by_n(text: str) -> Question | None:
    """None for all else, sound or not, which is left to `find_system`."""
    with suppress(InputError):
        if is_a_question(text) and (question := parse_question(text)).has_n:
            return question
    return None


def _stored_system(name: str, folder: Path) -> System:
    # Imported here, as labels and files need no database and should not wait for SQLAlchemy.
    from ...db.catalog import reading

    with reading(folder) as catalog:
        entry = catalog.entry_of(name)
    if entry is None and stored_by_n(name, folder):
        raise no_system_by_n(quoted(name))
    if entry is None:
        raise InputError(f"{quoted(name)} is not in the catalogue in {folder}")
    system = entry.system(name) if name in entry.labels else entry.systems[0]
    return restored(system)


def needs_catalog(name: str) -> bool:
    """Whether a name is a digest, which only a catalogue can turn back into a system."""
    prefixes = ("cf-", "cn-", "machine-", "question-")
    return name.strip().lower().startswith(prefixes) and not names_a_file(name)


def _label_in_parameters(text: str) -> str | None:
    """The label of a system that is written as in the paper: k=4 N=2 F={3}."""
    if "=" not in text:
        return None
    labels = labels_in(text)
    return labels[0] if len(labels) == 1 else None


def _refuse_an_a_number(text: str) -> None:
    # A link has a shift, and may be one of several, so it names no system.
    if _A_NUMBER.fullmatch(text):
        raise InputError("that is an A-number; `search` finds the sequences that are linked to it")


def refuse_a_name(text: str) -> None:
    """For a text that a command could not read: if another command takes it, say which."""
    _refuse_an_a_number(text)
    if needs_catalog(text):
        raise InputError("that is a name in a catalogue, for `show`")
    for read, what in (
        (parse_label, "label, for `show`"),
        (parse_question, "question, for `count`"),
    ):
        try:
            read(text)
        except InputError:
            continue
        raise InputError(f"that is a {what}")


def find_system(name: str, folder: Path) -> System:
    if needs_catalog(name):
        return _stored_system(name.strip().lower(), folder)
    if not names_a_file(name):
        _refuse_an_a_number(name)
        name = _label_in_parameters(name) or name
        if meant := question_meant_by(name):
            raise InputError(f'ask it in arithmetic: "{meant}"; or `search` for it by name')
    if is_a_question(name):
        return question_system(name)
    try:
        return parse_label(name)
    except InputError:
        if not names_a_file(name):
            raise
    return read_machine(Path(name))


def one_name(words: list[str]) -> str:
    """A question or parameters without quotes come as several words, but two labels are no name."""
    if len(words) > 1 and all(_LIKE_A_LABEL.match(word) or names_a_file(word) for word in words):
        raise InputError("name one system; `compare` takes two, and `export` any number")
    return " ".join(words)


def is_a_question(text: str) -> bool:
    """Whether a text is meant as one, sound or not: it is no file, and has more than a label."""
    with suppress(OSError, ValueError):
        if text and at_home(text).exists():
            return False
    if _label_in_parameters(text):
        return False
    return could_be_a_question(text, could_be_a_path=names_a_file(text))


def question_asked(text: str, base: int | None = None) -> Question:
    """With a base, no text at all means x + y. For a label, the error shows what to ask."""
    if not text.strip():
        if base is None:
            raise InputError('give a question, such as "x + y in base 10 where carries = 2"')
        text = "x + y"
    if needs_catalog(text) or text.endswith(".toml"):
        raise InputError("that is a system or a sequence, for `show`, and not a question")
    try:
        operation, forbidden = parse_label(text)
    except InputError:
        return parse_question(text, base)
    if asked := operation.question(forbidden):
        raise InputError(f'that is a label, for `show`; as a question it is "{asked}"')
    raise InputError("that is a label, for `show`, and not a question")
