"""The sequences by n that fit the given terms, and how much that proves."""

from functools import cache
from itertools import pairwise

from ...db.formats.meanings import classical
from ...db.model.entries_by_n import HOLDS_FOR, EntryByN, assemble_by_n
from .placing import LEAST_TERMS, Numbers, Place, Shape
from .results import FURTHER_TERMS, MatchByN

# An agreement proves little with fewer runs of equal terms; far in, it takes twice as many.
_LEAST_RUNS = 8
_NEAR_THE_START = 2

_Candidate = tuple[Shape, Place]


@cache
def default_shelf() -> list[EntryByN]:
    """Those of the default grid with their shipped links, worked out with no catalogue."""
    from ..analysis.by_n import analyse_by_n
    from ..batch.grid import default_grid
    from ..oeis.known_links import known_links_by_n

    records = analyse_by_n(default_grid().by_n)
    records.extend(known_links_by_n())
    return list(assemble_by_n(records).values())


def _adjustment(place: Place) -> tuple[bool, int, bool]:
    return place.factor != 1, abs(place.shift), place.shift > 0


def _from_the_first_fit(shapes: list[Shape], numbers: Numbers) -> list[_Candidate]:
    """The least adjusted place where all terms fit, and then those that were not yet tried."""
    candidates = [(shape, place) for shape in shapes for place in shape.places(numbers)]
    candidates.sort(key=lambda candidate: _adjustment(candidate[1]))
    fitting = (i for i, (shape, place) in enumerate(candidates) if shape.fits(place))
    return candidates[next(fitting, len(candidates)) :]


def _terms_to_part(first: Place, rival: list[_Candidate], given: int) -> int | None:
    """How many more terms of the first it takes until the rival fits in no place."""

    def agrees(place: Place, further: int) -> bool:
        ours, theirs = (each.numbers.at(given + further - each.shift) for each in (first, place))
        if ours is None or theirs is None:
            return ours is theirs
        return ours * place.multiple == theirs * first.multiple

    longest = 0
    for shape, place in rival:
        # Only a place that lasts longer than those before it matters.
        if agrees(place, longest):
            lasts = next((i for i in range(FURTHER_TERMS) if not agrees(place, i)), FURTHER_TERMS)
            if lasts > longest and shape.fits(place):
                longest = lasts
        if longest == FURTHER_TERMS:
            return None
    return longest + 1


def _proves_little(place: Place, terms: list[int]) -> bool:
    """As for a link to the OEIS, the n must span twice the largest modulus; and terms must vary."""
    compared, numbers = terms[max(0, place.shift) :], place.numbers
    span = len(compared)
    if numbers.form == HOLDS_FOR:
        start = max(0, -place.shift)
        span = numbers.known[start + span - 1] - numbers.known[start] + 1
    runs = 1 + sum(a != b for a, b in pairwise(compared))
    least = _LEAST_RUNS if abs(place.shift) <= _NEAR_THE_START else 2 * _LEAST_RUNS
    return runs < least or span < 2 * numbers.entry.rules.largest_modulus


def _match(place: Place, terms: list[int], to_part: int | None, *, stored: bool) -> MatchByN:
    entry, form = place.numbers.entry, place.numbers.form
    return MatchByN(
        sequence_id=entry.sequence_id,
        labels=entry.labels,
        form=form,
        shift=place.shift,
        factor=place.factor,
        a_numbers=[link.a_number for link in entry.links if link.form == form],
        terms_agreed=len(terms) - max(0, place.shift),
        proves_little=_proves_little(place, terms),
        terms_to_part=to_part,
        stored=stored,
        name=entry.name,
        question=entry.questions[0].question,
        known_as=classical(entry).names,
    )


def matches_by_n(terms: list[int], entries: list[EntryByN], *, stored: bool) -> list[MatchByN]:
    """The least adjusted come first, and among equals the simplest."""
    if len(terms) < LEAST_TERMS:
        return []
    shapes = [Shape(terms, free=False)]
    if terms[0]:
        shapes.append(Shape(terms, free=True))
    forms = (Numbers(entry, form) for entry in entries for form in entry.forms)
    found = [fit for numbers in forms if (fit := _from_the_first_fit(shapes, numbers))]
    if not found:
        return []
    found.sort(key=lambda fit: (_adjustment(fit[0][1]), fit[0][1].numbers.entry.simplicity()))
    first, *others = (fit[0][1] for fit in found)
    return [_match(first, terms, None, stored=stored)] + [
        _match(place, terms, _terms_to_part(first, rival, len(terms)), stored=stored)
        for place, rival in zip(others, found[1:], strict=True)
    ]
