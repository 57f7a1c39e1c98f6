"""A sequence by n as programs and in the OEIS's formats. No user's text enters a program."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import count
from typing import Any

from ..model.entries_by_n import HOLDS_FOR, EntryByN
from ..model.integers import to_int
from ..model.rules import Rules
from . import expressions
from .b_file import B_FILE_TERMS, b_file
from .meanings import classical
from .oeis_text import LANGUAGES, PROGRAM_TERMS, data_fields, in_ascii
from .text_templates import text_environment

_DIVISION = {"Python": "//", "PARI/GP": "/"}
_WHETHER = re.compile("Whether (.*): 1 if so, and 0 if not(.*)")
# More than the OEIS's lines of data hold.
_ENOUGH_TERMS = 200


def _is_list(entry: EntryByN) -> bool:
    return entry.forms[0] == HOLDS_FOR


def _cases(rules: Rules, division: str, name: str) -> list[tuple[int, list[int], str]]:
    """The steps as (modulus, residues, right side), with those that agree put together."""
    residues = defaultdict(list)
    for step in rules.steps:
        side = expressions.in_whole_numbers(rules, step, division, name)
        residues[step.modulus, side].append(step.residue)
    return [(modulus, together, side) for (modulus, side), together in residues.items()]


def programs_by_n(entry: EntryByN, name: str = "a") -> dict[str, str]:
    """For each language, a program that prints the first 20 terms, or n for which it holds."""
    rules = entry.rules
    values: dict[str, Any] = {
        "a": name,
        "count": PROGRAM_TERMS,
        "base": rules.base,
        "first": {each.residue: each.first for each in rules.basis},
        "basis": expressions.basis(rules, "*", name),
        "digits": None,
    }
    if _is_list(entry):
        *_, last = entry.numbers(HOLDS_FOR, PROGRAM_TERMS)
        values["digits"] = next(digits for digits in count(1) if rules.base**digits > last)
    return {
        language: text_environment()
        .get_template(f"programs/{LANGUAGES[language]}_by_n.txt")
        .render(values, cases=_cases(rules, division, name))
        .rstrip()
        for language, division in _DIVISION.items()
    }


def title_by_n(entry: EntryByN) -> str:
    """What the first of its forms is, in the OEIS's manner and with no full stop."""
    if not _is_list(entry):
        return entry.name
    asked = next(row for row in entry.questions if row.holds_for is not None)
    whether = _WHETHER.fullmatch(asked.description)
    claim = "".join(whether.groups()) if whether else f'"{asked.question}" holds for n'
    return "Numbers k such that " + re.sub(r"(?<![A-Za-z])n\b", "k", claim)


def b_file_by_n(entry: EntryByN, *, as_listed: bool = False) -> Iterator[str]:
    """Its list of n from index 1, if it has one, and else its terms from index 0."""
    first_index = int(_is_list(entry))
    if as_listed:
        numbers = list(map(to_int, entry.listed.split(",")))
        return b_file(numbers, len(numbers), first_index)
    return b_file(entry.numbers(entry.forms[0], B_FILE_TERMS), None, first_index)


def internal_format_by_n(entry: EntryByN, number: str) -> str:
    """As `export` writes it and as the entry's page shows it."""
    numbers = list(entry.numbers(entry.forms[0], _ENOUGH_TERMS))
    data = data_fields(numbers)
    keywords = ["sign" if min(numbers) < 0 else "nonn", "base", "easy"]
    if len(numbers) < _ENOUGH_TERMS:
        keywords += ["fini", "full"] if data["data_count"] == len(numbers) else ["fini"]
    # In the OEIS a(n) would be the nth of the list.
    name = "b" if _is_list(entry) else "a"
    text = (
        text_environment()
        .get_template("formats/oeis_internal_by_n.txt")
        .render(
            data,
            entry=entry,
            number=number,
            title=title_by_n(entry),
            is_list=_is_list(entry),
            name=name,
            known=classical(entry),
            programs=programs_by_n(entry, name),
            keywords=keywords,
        )
    )
    return in_ascii(text) + "\n"
