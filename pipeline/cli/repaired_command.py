"""A refusal in the terminal: the user's own command, with its question repaired."""

import re
import shlex
from contextlib import suppress
from pathlib import Path

from ...db.model.errors import InputError
from ..questions.hints import starts_like_a_question
from ..questions.parser import parse_question
from ..questions.repair_table import EXAMPLE, LONGEST_TEXT
from ..questions.repairs import RefusedQuestionError, Repair

_TAKE_A_LENGTH = ("count", "distribution", "sample")
_JOIN_NO_WORDS = ("export", "compare", "compute")
_QUOTES = "put the question in quotes, or the shell takes each < and > with the word after it"
_SOME_LENGTH, _SOME_N = "4", "100"


def _quoted(word: str) -> str:
    """In double quotes, as the docs have it, where no shell would expand anything in them."""
    if " " in word and not re.search(r'["$`\\!]', word):
        return f'"{word}"'
    return word if re.fullmatch(r"[0-9^]+", word) else shlex.quote(word)


def _sound(text: str) -> Repair | None:
    try:
        parse_question(text)
    except InputError as error:
        return error.repair if isinstance(error, RefusedQuestionError) else None
    return Repair(text)


def _redirections() -> list[str]:
    """What was typed if a standard stream is a file here: `x >= y` writes to the file `=`."""
    found: list[str] = []
    for sign, stream in ((">", 1), ("<", 0)):
        with suppress(OSError):
            file = Path(f"/proc/self/fd/{stream}").readlink()
            if file.parent == Path.cwd():
                found.append(sign + ("" if file.name.startswith("=") else " ") + file.name)
    return found


def _restored(words: list[str]) -> list[tuple[str, Repair]]:
    """What the shell took, with each sound question that comes of putting it back somewhere."""
    texts = (
        (taken, " ".join([*words[:i], taken, *words[i:]]))
        for taken in _redirections()
        for i in range(1, len(words) + 1)
    )
    return list({(taken, repair) for taken, text in texts if (repair := _sound(text))})


def _span(arguments: list[str], text: str) -> slice | None:
    """The arguments that were joined to the text."""
    words = text.split()
    for start in range(1, len(arguments)):
        joined: list[str] = []
        for end in range(start, len(arguments)):
            joined += arguments[end].split()
            if joined == words:
                return slice(start, end + 1)
            if joined != words[: len(joined)]:
                break
    return None


def _option(arguments: list[str], name: str) -> list[str]:
    return arguments[arguments.index(name) :][:2] if name in arguments else []


def _without(arguments: list[str], name: str) -> list[str]:
    while name in arguments:
        place = arguments.index(name)
        arguments = arguments[:place] + arguments[place + 2 :]
    return arguments


def _missing_index(arguments: list[str], text: str) -> list[str]:
    """A law or a sample is of finitely many inputs, so its command may need one more option."""
    from ..questions.answers import in_all
    from ..questions.budget import Budget
    from ..questions.machine import Machine

    question = parse_question(text)
    if question.has_n:
        return [] if "--at" in arguments else ["--at", _SOME_N]
    with suppress(InputError):
        if "--length" in arguments or in_all(Machine(question, Budget())) is not None:
            return []
    return ["--length", _SOME_LENGTH]


def _command(arguments: list[str], span: slice, repair: Repair) -> str:
    """The words that lead to it, and the command."""
    text, length = repair
    # `compare`, `export` and `compute` may have more questions, with faults of their own.
    others = [_sound(word) if starts_like_a_question(word) else None for word in arguments]
    words = [
        other.text if other and other.length is None else word
        for word, other in zip(arguments, others, strict=True)
    ]
    words[span] = [text]
    if length is not None:
        if words[0] not in _TAKE_A_LENGTH:
            words = ["count", text, *_option(words, "--out"), *{"--json"}.intersection(words)]
        if not parse_question(text).has_n:
            words = [word for word in _without(words, "--terms") if word != "--bfile"]
        words = [*_without(words, "--length"), "--length", str(length)]
    missing = _missing_index(words, text) if words[0] in ("distribution", "sample") else []
    lead = f"try, with a {missing[0]} of your choice" if missing else "try"
    # A repaired question has its base, and so passes for no option.
    words = [word for word in (*words, *missing) if word != "--"]
    return f"{lead}: cascadefree {' '.join(map(_quoted, words))}"


def _split_options(arguments: list[str]) -> list[str]:
    """`--length=3` as two words."""
    return [
        part
        for word in arguments
        for part in (word.split("=", 1) if re.match("--[a-z-]+=", word) else [word])
    ]


def _is_cut_up(error: object, arguments: list[str]) -> bool:
    """Whether a question without quotes was taken for several names, or a part for an option."""
    has_loose_words = "where" in arguments or {"in", "base"} <= set(arguments)
    return has_loose_words and (
        arguments[0] in _JOIN_NO_WORDS or bool(re.match("No such option: -[^-]", str(error)))
    )


def leading_on(error: object, arguments: list[str]) -> str:
    """The message for a command that was refused."""
    arguments = _split_options(arguments)
    if _is_cut_up(error, arguments):
        problem = error.problem if isinstance(error, RefusedQuestionError) else str(error)
        return f"{problem.rstrip('.')}; {_QUOTES}{EXAMPLE}"
    if not isinstance(error, RefusedQuestionError) or not (span := _span(arguments, error.text)):
        return str(error)
    words = arguments[span]
    has_quotes = len(words) == 1
    restored = [] if has_quotes or len(error.text) > LONGEST_TEXT else _restored(words)
    if len(restored) == 1:
        ((taken, repair),) = restored
        return (
            f'{error.problem}; the shell took "{taken}" to mean the file "{taken[1:].strip()}", '
            f"so put the question in quotes; {_command(arguments, span, repair)}"
        )
    # A text that may have lost a condition to the shell has no evident repair.
    if error.repair and not restored:
        return f"{error.problem}; {_command(arguments, span, error.repair)}"
    return str(error) if has_quotes else f"{error.problem}; {_QUOTES}{EXAMPLE}"
