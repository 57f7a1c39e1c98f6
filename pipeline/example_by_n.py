"""One term of a sequence by n, worked out with real numbers."""

from collections.abc import Sequence
from dataclasses import replace

from ..db.model.entries_by_n import EntryByN
from ..db.model.errors import InputError
from ..db.model.explanation import ExampleByN, SumInColumns
from ..db.model.integers import abridged
from ..db.model.rules import Rules
from .laws_and_samples.of_questions import QuestionSubject
from .laws_and_samples.sampling import number_of
from .questions.model import Bound, Question
from .questions.parser import parse_question
from .questions.permanent.spelling import sum_text
from .questions.wording import typeset
from .questions.worked import worked_sum

_MOST_LISTED = 8
_MOST_COLUMNS = 200
_MOST_TRIED = 64
_OPPOSITE = {"=": "!=", "!=": "=", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}

Operands = tuple[int, ...]


def _small_n(rules: Rules, least: int, *, is_zero: bool = False) -> int | None:
    """An n whose term is 0, or else is not; from `least` on if there is one near."""
    near = (*range(least, least + _MOST_TRIED), *reversed(range(min(least, _MOST_TRIED))))
    # Unless the sequence is 0 throughout, some subsequence of its basis does not start with 0.
    tried = (*near, *(each.residue for each in rules.basis))
    return next((n for n in tried if (rules.term(n) == 0) == is_zero), None)


def _inputs(question: Question, n: int, most: int) -> list[Operands]:
    """Those that it counts, or an even spread of them; none if they are endless or too hard."""
    try:
        words = QuestionSubject(question, None, n).words(most, None, by_line=True)
    except InputError:
        return []
    taken = min(most, words.count)
    spread = (words[(2 * place + 1) * words.count // (2 * taken)] for place in range(taken))
    return [tuple(number_of(row, question.base) for row in zip(*w, strict=True)) for w in spread]


def _carries(question: Question, operands: Operands, n: int) -> int:
    worked = worked_sum(question, operands, n)
    return sum(map(bool, worked.carries)) if worked else 0


def _in_columns(
    question: Question, operands: Operands, n: int, *, is_counted: bool = True
) -> list[SumInColumns]:
    """Empty if it cannot be shown."""
    worked = worked_sum(question, operands, n)
    if worked is None or len(worked.digits) > _MOST_COLUMNS:
        return []
    named = list(zip(question.operands, operands, strict=True))
    if question.adds_n or not operands:
        named.append(("n", n))
    given = ", ".join(f"{name} = {abridged(value)}" for name, value in named)
    value = abridged(question.value.value(operands, n))
    text = f"{given}. Then {sum_text(question)} = {value}"
    rows = [list(map(typeset, row)) for row in worked.rows()]
    return [SumInColumns(is_counted, typeset(text), rows)]


def _not_counted(question: Question, n: int, term: int) -> list[Operands]:
    """Some inputs that fail only a condition on their carries."""
    if question.bounds:
        (statistic, relation, value), *others = question.bounds
        opposite = Bound(statistic, _OPPOSITE[relation], value)
        return _inputs(replace(question, bounds=(opposite, *others)), n, 1)
    counted = _inputs(question, n, term) if question.carry_sets and term <= _MOST_TRIED else []
    loose = _inputs(replace(question, carry_sets=()), n, term + 1) if counted else []
    return [operands for operands in loose if operands not in counted]


def _tuple(parts: Sequence[str]) -> str:
    return parts[0] if len(parts) == 1 else f"({', '.join(parts)})"


def _of_operands(question: Question, n: int, term: int) -> ExampleByN | None:
    adding = question
    if question.is_total:
        bounds = (*question.bounds, Bound("carries", ">=", 1))
        adding = replace(question, is_total=False, bounds=bounds)
    listed = sorted(_inputs(adding, n, _MOST_LISTED))
    if not listed:
        return None
    names = _tuple(question.operands)
    texts = [_tuple(list(map(abridged, operands))) for operands in listed]
    if question.is_total:
        shares = [_carries(question, operands, n) for operands in listed]
        parts = (f"{share} for {names} = {each}" for share, each in zip(shares, texts, strict=True))
        counted, rest = f"carries: {', '.join(parts)}", term - sum(shares)
    else:
        counted, rest = f"{names} = {', '.join(texts)}", term - len(listed)
    text = f"a({abridged(n)}) = {abridged(term)} counts {counted}"
    text += f", and {abridged(rest)} more" if rest else ""
    # The one with the largest least operand has the most to see.
    sums = _in_columns(question, max(listed, key=min), n)
    if not question.is_total and (others := _not_counted(question, n, term)):
        sums += _in_columns(question, others[0], n, is_counted=False)
    return ExampleByN(typeset(text), sums)


def _of_n_alone(question: Question, rules: Rules, n: int) -> ExampleByN:
    term, sums = f"a({abridged(n)}) = {abridged(rules.term(n))}", _in_columns(question, (), n)
    if question.is_total:
        return ExampleByN(f"{term} counts the columns that leave a carry in this sum", sums)
    text = f"It holds for n = {abridged(n)}, so {term}"
    if (other := _small_n(rules, n, is_zero=True)) is not None:
        text += f"; it fails for n = {abridged(other)}, so a({abridged(other)}) = 0"
        sums += _in_columns(question, (), other, is_counted=False)
    return ExampleByN(text, sums)


def example_by_n(entry: EntryByN) -> ExampleByN | None:
    """Of the question that names it, at an n with enough digits for a carry to show."""
    question, rules = parse_question(entry.questions[0].question), entry.rules
    least = max(rules.base, 4) + 1 if question.operands else rules.base**2 + rules.base + 1
    n = _small_n(rules, least)
    if n is None:
        return None
    if question.operands:
        return _of_operands(question, n, rules.term(n))
    return _of_n_alone(question, rules, n)
