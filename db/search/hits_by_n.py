"""Answering a query from the sequences by n, which are few enough to scan.

site/static/search/hits_by_n.js does the same.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import islice, pairwise, takewhile
from typing import NamedTuple

from ..formats.meanings import classical
from ..model.entries_by_n import HOLDS_FOR, EntryByN
from ..model.integers import split, to_int
from .query import MAX_CONDITIONS, Condition, Query, stems
from .runs import HORIZON, find_run, opening_zeros, zeros_before_start
from .word_fit import Fit, fit_of_text, phrases_of

# The other fields say nothing of a sequence by n, and so hold for none.
_FIELDS = ("seq", "id", "words", "n", "oeis")
LOOKAHEAD = 1000


class HitByN(NamedTuple):
    entry: EntryByN
    # The list in which the query's numbers stand, at these indices.
    form: str
    indices: list[int]


def texts_of(entry: EntryByN) -> list[list[str]]:
    """Where words are looked for: its names, what we say of it, and the OEIS's names."""
    known = classical(entry)
    descriptions = [question.description for question in entry.questions]
    linked = [link.name for link in entry.links if link.name]
    return [known.names, [*known.meanings, *descriptions], linked]


@lru_cache(maxsize=MAX_CONDITIONS)
def _numbers_in(run: tuple[str, ...]) -> list[int]:
    return [to_int(item) for item in run if item[0] != "_"]


@lru_cache(maxsize=MAX_CONDITIONS)
def _spellings(run: tuple[str, ...]) -> dict[int, str]:
    """Other numbers need no text, but for the zeros that a sequence starts with."""
    return {to_int(item): item for item in ("0", *run) if item[0] != "_"}


class Candidate:
    """An entry, of which no more is worked out than the query needs."""

    def __init__(self, entry: EntryByN) -> None:
        self.entry = entry
        self._places: dict[tuple[tuple[str, ...], str], list[int] | None] = {}

    @cached_property
    def _texts(self) -> list[list[str]]:
        return texts_of(self.entry)

    @cached_property
    def _stems(self) -> str:
        return "|".join(stems(text) for texts in self._texts for text in texts)

    @cached_property
    def _terms(self) -> list[int]:
        return self.entry.rules.terms(HORIZON)

    def _within_reach(self, run: tuple[str, ...], form: str) -> list[int]:
        """Its numbers, as far as the run could stand in them."""
        wanted = _numbers_in(run)[opening_zeros(run) :]
        if form != HOLDS_FOR:
            is_true_or_false = HOLDS_FOR in self.entry.forms
            return [] if is_true_or_false and max(wanted) > 1 else self._terms
        if any(first >= second for first, second in pairwise(wanted)):
            return []
        stored = split(self.entry.listed)
        if stored[-1] >= wanted[-1] > 0:
            return stored
        # To try one n is quicker than to list those below it, unless it is very long.
        if 0 < wanted[-1] < 2**64 and not self.entry.rules.term(wanted[-1]):
            return []
        return list(takewhile(lambda n: n <= wanted[-1], self.entry.numbers(form, HORIZON)))

    def locate(self, run: tuple[str, ...], form: str) -> list[int] | None:
        if (run, form) not in self._places:
            numbers, spelt = self._within_reach(run, form), _spellings(run)
            may_stand = all(number in numbers for number in spelt if number)
            texts = [spelt.get(number, "") for number in numbers] if may_stand else []
            self._places[run, form] = find_run(run, texts) if texts else None
        return self._places[run, form]

    def holds(self, condition: Condition, form: str) -> bool:
        entry, (field, value, negated) = self.entry, condition
        if negated:
            return not any(self.holds(Condition(field, value), each) for each in entry.forms)
        match field:
            case "seq":
                return self.locate(value, form) is not None
            case "id":
                linked = (link.a_number for link in entry.links)
                return value in (entry.sequence_id, *entry.labels, *linked)
            case "words":
                return value in self._stems
            case "n":
                return any(low <= entry.sequence.base <= high for low, high in value)
            case "oeis":
                return bool(entry.links) == (value == "yes")
            case _:
                return False

    def fit(self, phrases: list[str]) -> tuple[Fit, int]:
        """The best fit of a text, and its kind."""
        kinds = enumerate(self._texts if phrases else [[""]])
        return min((fit_of_text(phrases, text), kind) for kind, texts in kinds for text in texts)


def may_match_by_n(query: Query) -> bool:
    """False if the query can be seen to have no hit, without reading any sequence."""
    return bool(query) and all(any(c.negated or c.field in _FIELDS for c in g) for g in query)


def hits_by_n(candidates: Iterable[Candidate], query: Query) -> list[HitByN]:
    """The entries that match, best first. All the runs of the query must stand in one form.

    They rank by a match from the start, fewest zeros before it, fit to the words, and simplicity.
    """
    runs = [c.value for group in query for c in group if c.field == "seq" and not c.negated]
    phrases = phrases_of(query)
    # Terms cost most, so they are tried last.
    groups = sorted(query, key=lambda group: any(c.field == "seq" for c in group))
    ranked = []
    for candidate in candidates:
        entry, matches = candidate.entry, []
        for form in entry.forms:
            if all(any(candidate.holds(c, form) for c in group) for group in groups):
                found = [(run, place) for run in runs if (place := candidate.locate(run, form))]
                indices = [index for _, place in found for index in place]
                zeros = sum(zeros_before_start(run, place) for run, place in found)
                rank = min(indices, default=0) > 0, zeros
                matches.append((rank, HitByN(entry, form, indices)))
        if matches:
            rank, hit = min(matches, key=lambda match: match[0])
            ranked.append(((rank, candidate.fit(phrases), entry.simplicity()), hit))
    return [hit for _, hit in sorted(ranked, key=lambda pair: pair[0])]


def _continuation(hit: HitByN) -> Iterator[int]:
    start = max(hit.indices) + 1
    return islice(hit.entry.numbers(hit.form, start + LOOKAHEAD), start, None)


def terms_to_tell_apart(hits: list[HitByN]) -> list[int | None]:
    """For each hit of one run, how many more numbers single it out; None past LOOKAHEAD."""
    following = list(map(_continuation, hits))
    needed: list[int | None] = [None] * len(hits)
    alike = [list(range(len(hits)))]
    for count in range(1, LOOKAHEAD + 1):
        parts = defaultdict(list)
        for number, group in enumerate(alike):
            for place in group:
                parts[number, next(following[place], None)].append(place)
        alike = [group for group in parts.values() if len(group) > 1]
        for group in parts.values():
            if len(group) == 1:
                needed[group[0]] = count
    return needed


def telling_apart(needed: list[int | None]) -> str:
    """
    >>> telling_apart([1, 4, 4])
    'From where they match, 4 more terms would tell them apart.'
    """
    counts = [count for count in needed if count]
    alike = (
        f"{len(needed) - len(counts)} of them agree with another on the next {LOOKAHEAD:,} terms"
    )
    if not counts:
        return f"From where they match, all {alike}."
    more = f"{max(counts)} more term{'s' * (max(counts) > 1)}"
    rest = f", except that {alike}" if None in needed else ""
    return f"From where they match, {more} would tell them apart{rest}."
