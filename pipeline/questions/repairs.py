"""From a text that was refused, the question that it evidently meant.

The text is taken apart into its sum, its base and its clauses. Each is respelt by the rows of
`repair_table.py`, and what is put together again is offered only if the parser reads it.
"""

from collections.abc import Callable
from typing import NamedTuple

from ...db.model.errors import InputError
from ...db.model.integers import to_text
from ...db.model.typography import rewritten
from . import repair_table as table
from .model import Question
from .tokens import tidied


class Repair(NamedTuple):
    text: str
    length: int | None = None


class RefusedQuestionError(InputError):
    """The parser's `problem` with a `text`, and the repair if one is evident."""

    def __init__(self, problem: str, text: str, repair: Repair | None) -> None:
        super().__init__(problem, text, repair)
        self.problem, self.text, self.repair = problem, text, repair

    def __str__(self) -> str:
        if self.repair is None:
            return self.problem + table.EXAMPLE
        text, length = self.repair
        with_length = "" if length is None else f" with length {length}"
        return f'{self.problem}{table.LEAD}"{text}"{with_length}'


def _clauses(text: str) -> list[str]:
    """Names that stand alone share the next clause: `x and y < 9` is two conditions."""
    clauses: list[str] = []
    names: list[str] = []
    for clause in filter(None, map(str.strip, table.SEPARATOR.split(text))):
        name = table.NAME.match(clause)
        if name and name[0] == clause:
            names.append(clause)
        elif name and names:
            lower = table.LOWER_BOUND.match(clauses[-1]) if clauses else None
            if lower:
                clauses.pop()
                names.insert(0, lower[2])
            before, after = lower[1] if lower else "", clause[name.end() :]
            clauses += [before + each + after for each in (*names, name[0])]
            names = []
        else:
            clauses.append(clause)
    return clauses + names


def _as_range(clause: str) -> str:
    """A choice of values is a range, without those between them that were not named."""
    choice = table.CHOICE.match(clause)
    if not choice:
        return clause
    values = set(map(int, table.VALUE.findall(choice[2] or choice[3])))
    side, least, most = choice[1], min(values), max(values)
    if most - least > table.WIDEST_CHOICE:
        return clause
    gaps = [f"{side} != {value}" for value in range(least, most) if value not in values]
    return ", ".join([f"{least} <= {side} <= {most}", *gaps])


def _respelt(clause: str, the_sum: str, base: str, *, is_from_zero: bool) -> str:
    clause = rewritten(clause, table.CLAUSES)
    for of_sum, rows in table.LAST_CARRY:
        if is_from_zero and of_sum.match(the_sum):
            clause = rewritten(clause, rows)
    power = f"({base})^L" if "^" in base else f"{base}^L"
    return _as_range(clause).replace("@sum", the_sum).replace("@power", power)


def repair_of(text: str, base: int | None, read: Callable[[str], Question]) -> Repair | None:
    """`base` serves a text that names none, and `read` is the parser.

    >>> from .parser import parse_question
    >>> repair_of("x + y in binary, 8 digits, at most 2 carries", None, parse_question)
    Repair(text='x + y in base 2 where carries <= 2', length=8)
    """
    if len(text) > table.LONGEST_TEXT or table.FOREIGN.search(text := tidied(text)):
        return None
    text = rewritten(text, table.SPELLINGS)
    bases, digits = set(table.BASE.findall(text)), table.DIGITS.findall(text)
    parts = table.SUM.match(table.DIGITS.sub(",", table.BASE.sub(",", text)))
    if not parts or len(bases) > 1 or len(digits) > 1:
        return None
    its_base = bases.pop() if bases else table.USUAL_BASE if base is None else to_text(base)
    the_sum, is_from_zero = parts[2].strip(), all(lowest == "0" for lowest, _ in digits)

    conditions, lengths, so_long = list[str](), set[int](), set[str]()
    for clause in _clauses(parts[3]):
        clause = _respelt(clause, the_sum, its_base, is_from_zero=is_from_zero)
        if length := table.LENGTH.match(clause):
            lengths.add(int(length[1]))
            so_long.update(filter(None, [length[2]]))
        elif clause:
            conditions.append(clause)

    repaired = f"{parts[1] or ''}{the_sum} in base {its_base}"
    repaired += "".join(f" digits {lowest}..{highest}" for lowest, highest in digits)
    repaired += f" where {', '.join(conditions)}" if conditions else ""
    try:
        operands = read(repaired).operands
    except InputError:
        return None
    # One length serves all operands, so it cannot be given for some of them.
    if len(lengths) > 1 or (so_long and so_long != set(operands)):
        return None
    return Repair(repaired, min(lengths, default=None))
