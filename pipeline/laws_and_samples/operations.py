"""From what a user names or asks, to the subject of a law or of a sample."""

import re
from pathlib import Path

from ...db.model.errors import InputError
from ..families import parse_label
from ..families.base import System
from ..families.gpk import GenPropKill
from ..maths.carries import two_states
from ..questions.linear import read_number
from ..questions.parser import objection_to_base, parse_question
from ..readers.system_names import find_system, is_a_question, stored_by_n
from .of_questions import QuestionSubject
from .of_systems import SystemSubject
from .subjects import Subject

_IN_WORDS = re.compile(
    r"(add|doubl)(?:ing|ition|e)?(?: (?:two|2) numbers)?(?: in)?[ -]base[ -]?([0-9][0-9 ^*]*)"
)


def subject_of_system(system: System, length: int | None, n: int | None) -> Subject:
    if question := system.operation.defining_question:
        return QuestionSubject(question, length, n)
    if n is not None:
        raise InputError("--at goes with a question that has n")
    if length is None:
        raise InputError("give the number of digits with --length")
    return SystemSubject(system, length)


def _named_operation(verb: str, base: int) -> System:
    if problem := objection_to_base(base):
        raise InputError(problem)
    triple_in = two_states.adding if verb == "add" else two_states.doubling
    return System(GenPropKill(*triple_in(base)))


def find_subject(
    name: str, out: Path, length: int | None, n: int | None, base: int | None = None
) -> Subject:
    """Also takes `adding in base 10`, `doubling in base 3` and labels with no forbidden set.

    `base` serves a question that names none, and by itself means adding.
    """
    text = " ".join(name.lower().split())
    in_words = _IN_WORDS.fullmatch(text)
    if not in_words and is_a_question(name):
        return QuestionSubject(parse_question(name, base), length, n)
    has_name, has_base = bool(text), base is not None
    if has_name == has_base:
        raise InputError(
            "name one operation: a question, a label, a file, `adding in base N` or --base N"
        )
    if base is not None:
        system = _named_operation("add", base)
    elif in_words:
        system = _named_operation(in_words[1], read_number(in_words[2], "the base"))
    elif re.fullmatch(r"(add|mul)-k[0-9]+-n[0-9]+", text):
        system = System(parse_label(text + "-f1").operation)
    elif by_n := stored_by_n(name, out):
        return QuestionSubject(parse_question(by_n.questions[0].question), length, n)
    else:
        system = find_system(name, out)
    return subject_of_system(system, length, n)
