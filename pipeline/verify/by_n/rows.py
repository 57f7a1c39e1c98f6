"""The rows of sequences by n: each sequence with its questions and its OEIS links."""

import random
from collections.abc import Callable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import partial
from operator import mul
from typing import Any

from ....db.catalog import Catalog, batched
from ....db.model import identifiers
from ....db.model.records import (
    STORED_TERMS_BY_N,
    MatchByNRow,
    OeisEntryRow,
    QuestionByNRow,
    Records,
    SequenceByNRow,
)
from ..algebra import as_series
from ..questions.automaton import TooLarge
from ..questions.reader import read_question_by_n
from ..report import Reach, Report, commas, expect, expect_checksum, require
from .counting import DirectCount
from .inputs import Unbounded
from .rules import Rules

_SHIFTS = range(-2, 2)
_FEWEST_LINKED_TERMS = 8
# The sequences of one run share the inputs that are tried, so that a few are followed further.
_INPUTS_IN_ALL = 2_200_000
_FEWEST_INPUTS, _MOST_INPUTS = 10_500, 600_000


def _id_by_length(terms: list[int]) -> str:
    """From their shortest recurrence, by the algorithm of Berlekamp and Massey."""
    bottom: list[Any] = [1] + [0] * len(terms)
    earlier, earlier_miss, order = bottom, 1, 0
    for index in range(len(terms)):
        earlier = [0, *earlier[:-1]]
        if miss := sum(map(mul, bottom[: order + 1], terms[index::-1])):
            ratio, before = Fraction(miss, earlier_miss), bottom
            bottom = [a - ratio * b if b else a for a, b in zip(bottom, earlier, strict=True)]
            if 2 * order <= index:
                earlier, earlier_miss, order = before, miss, index + 1 - order
    top = tuple(sum(map(mul, bottom, terms[index::-1])) for index in range(order))
    return identifiers.sequence_id(as_series(top), as_series(tuple(bottom)))


def _checked_rules(row: SequenceByNRow) -> Rules:
    expect("sequence_id", row.sequence_id, identifiers.sequence_id_by_n(row.rules))
    rules = Rules(row.rules)
    expect("base", row.base, rules.base)
    expect("rank", row.rank, len(rules.basis))
    expect("terms", row.terms, commas(map(rules.term, range(STORED_TERMS_BY_N))))
    expect("sums_id", row.sums_id, _id_by_length(rules.sums(2 * row.rank)))
    return rules


def _as_many_as_fit(count: Callable[[int], dict[int, int]], number: int) -> dict[int, int]:
    while number:
        with suppress(TooLarge):
            return count(number)
        number = number * 7 // 8
    return {}


def _direct_terms(
    direct: DirectCount, rules: Rules, listed: list[int], most: int
) -> tuple[int, dict[int, int]]:
    """All terms below some n, and then single ones: to reach each step, and to fix it."""
    goal = min(most, max(STORED_TERMS_BY_N, 2 * max(rules.steps)[0]))
    terms = _as_many_as_fit(lambda below: direct.terms([(0, below - 1)], most), goal)
    below = len(terms)
    places = sorted([*rules.basis, *rules.steps])
    telling = (m * n + r for n in rules.telling for m, r in places)
    singles = [(n, n) for n in dict.fromkeys([*listed, *telling]) if n >= below]
    more = _as_many_as_fit(lambda number: direct.terms(singles[:number], most), len(singles))
    return below, terms | more


def _reach(label: str, rules: Rules, below: int, terms: dict[int, int]) -> Reach:
    def is_counted(place: tuple[int, int]) -> bool:
        return all(place[0] * n + place[1] in terms for n in rules.telling)

    reached = sum(any(n % m == r for n in terms) for m, r in rules.steps)
    fixed = sum(map(is_counted, rules.steps)) if all(map(is_counted, rules.basis)) else 0
    return Reach(label, below, len(terms) - below, len(rules.steps), reached, fixed)


def _check_question(row: QuestionByNRow, rules: Rules, most_inputs: int, report: Report) -> None:
    expect("label", row.label, identifiers.question_label(row.question))
    question, is_total = read_question_by_n(row.question)
    expect("the base of its rules", rules.base, question.base)
    is_true_or_false = len(question.form) == 1 and not is_total
    listed = rules.holds_for(STORED_TERMS_BY_N) if is_true_or_false else []
    expect("holds_for", row.holds_for, commas(listed) if is_true_or_false else None)
    below, terms = 0, {}
    with suppress(Unbounded):
        below, terms = _direct_terms(DirectCount(question, is_total), rules, listed, most_inputs)
    for n, term in terms.items():
        if rules.term(n) != term:
            expect(f"a({n}) by the rules of {row.sequence_id}", str(rules.term(n)), str(term))
    expect_checksum(row)

    reach = _reach(row.label, rules, below, terms)
    report.by_n.append(reach)
    if terms:
        report.count("questions by n against direct counts")
    else:
        report.skip("questions by n with no bound on their operands, or too many to count directly")
    report.count("steps of rules, at enough n to fix every coefficient", reach.steps_fixed)
    report.skip(
        "steps of rules that were counted, but at too few n to fix every coefficient",
        reach.steps_reached - reach.steps_fixed,
    )
    report.skip("steps of rules that no direct count reached", reach.steps - reach.steps_reached)


def _check_link(match: MatchByNRow, rules: Rules, found: Records) -> None:
    entries = [row for row in found.of(OeisEntryRow) if row.a_number == match.a_number]
    require(entries, "its OEIS entry is missing")
    require(match.shift in _SHIFTS, "the shift is too large")
    theirs, skipped = entries[0].terms.split(",")[max(0, match.shift) :], max(0, -match.shift)
    require(len(theirs) >= _FEWEST_LINKED_TERMS, "too few terms were compared")
    expect("terms_compared", match.terms_compared, len(theirs))
    if match.form == "holds_for":
        asked = (q for q in found.of(QuestionByNRow) if q.sequence_id == match.sequence_id)
        require(any(q.holds_for is not None for q in asked), "its sequence is no list of n")
        ours = rules.holds_for(skipped + len(theirs))
    else:
        expect("form", match.form, "terms")
        ours = list(map(rules.term, range(skipped + len(theirs))))
    expect("terms", commas(theirs), commas(ours[skipped:]))


def _check(found: Records, most_inputs: int) -> Report:
    report, sound = Report(), {}
    for sequence in found.of(SequenceByNRow):
        with report.row("by_n_sequences", sequence.sequence_id):
            sound[sequence.sequence_id] = _checked_rules(sequence)
    for row in (*found.of(QuestionByNRow), *found.of(MatchByNRow)):
        if not (rules := sound.get(row.sequence_id)):
            report.skip("questions and links of sequences by n that are wrong")
        elif isinstance(row, QuestionByNRow):
            with report.row("by_n_questions", row.label):
                _check_question(row, rules, most_inputs, report)
        else:
            with report.row("by_n_matches", f"{row.sequence_id} {row.a_number}"):
                _check_link(row, rules, found)
    return report


def tasks_by_n(catalog: Catalog, sample: int | None, seed: int) -> Iterator[Callable[[], Report]]:
    keys = [row.sequence_id for row in catalog.rows(SequenceByNRow)]
    if sample is not None and sample < len(keys):
        keys = random.Random(seed).sample(keys, sample)
    most_inputs = max(_FEWEST_INPUTS, min(_MOST_INPUTS, _INPUTS_IN_ALL // (len(keys) or 1)))
    for batch in batched(keys, 10):
        found = Records()
        for kind in (SequenceByNRow, QuestionByNRow, MatchByNRow):
            found.extend(catalog.find(kind, batch, "sequence_id"))
        found.extend(catalog.find(OeisEntryRow, (row.a_number for row in found.of(MatchByNRow))))
        yield partial(_check, found, most_inputs)
