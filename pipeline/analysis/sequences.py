"""From reduced series to the records of their sequences."""

from collections.abc import Iterable, Iterator
from itertools import islice
from math import isfinite
from typing import Any, NamedTuple

from flint import fmpz

from ...db.model import identifiers
from ...db.model.integers import coefficients_text, split, without_final_zeros
from ...db.model.records import ClosedFormRow, SequenceRow, ShadowRow
from ...db.model.recurrence import expand
from ...db.model.term_heads import term_heads_row
from ..maths import closed_form
from ..maths.digit_machine import DigitMachine
from ..maths.growth import Growth, growth_of
from ..maths.leading_lengths import Acceptor
from ..maths.series import Series, chebyshev_status

# Polynomial division is quickest for a few terms; running the recurrence needs less memory.
_TERMS_BY_DIVISION = 50


class Reduced(NamedTuple):
    """A system's series in lowest terms, also as it is stored."""

    gf_numerator: str
    gf_denominator: str
    sequence_id: str
    series: Series
    machine: DigitMachine
    acceptor: Acceptor | None


def reduced(
    machine: DigitMachine, acceptor: Acceptor | None, series: Series, shadow: ShadowRow
) -> Reduced:
    has_full_order = series.minimal.degree() == shadow.dimension
    minimal = shadow.charpoly if has_full_order else coefficients_text(series.minimal)
    leading_zeros = series.minimal.degree() - 1 - series.residue.degree()
    numerator = "0," * leading_zeros + without_final_zeros(coefficients_text(series.residue))
    denominator = without_final_zeros(minimal)
    sequence_id = identifiers.sequence_id(numerator, denominator)
    return Reduced(numerator, denominator, sequence_id, series, machine, acceptor)


def _closed_form_row(sequence_id: str, series: Series) -> ClosedFormRow:
    tau, delta, beta = -series.minimal[0], fmpz(0), fmpz(0)
    if series.minimal.degree() == 2:
        tau, delta, beta = -series.minimal[1], series.minimal[0], series.residue[0]
    first = series.residue[series.minimal.degree() - 1]
    return ClosedFormRow(
        sequence_id,
        str(tau),
        str(delta),
        str(beta),
        closed_form.coupling(tau, delta) if delta > 0 else None,
        closed_form.binet_form(tau, delta, beta, first),
        closed_form.chebyshev_form(tau, delta, beta, first) if delta > 0 else None,
    )


def _sequence_row(sequence: Reduced, growth: Growth, terms: list[str]) -> SequenceRow:
    rate = float(growth.rate)
    return SequenceRow(
        sequence.sequence_id,
        sequence.series.minimal.degree(),
        chebyshev_status(sequence.series),
        rate if isfinite(rate) else None,
        growth.rate,
        growth.multiplicity,
        growth.period,
        ",".join(growth.constants) or None,
        ",".join(map(fmpz.str, sequence.series.signature())),
        sequence.gf_numerator,
        sequence.gf_denominator,
        ",".join(terms),
    )


def sequence_rows(found: Iterable[Reduced], term_count: int) -> Iterator[tuple[Any, ...]]:
    """The rows of each distinct sequence."""
    sequences = {(s.gf_numerator, s.gf_denominator): s for s in found}.values()
    terms = [s.series.terms(min(term_count, _TERMS_BY_DIVISION)) for s in sequences]
    growths = [
        growth_of(
            s.series,
            first,
            s.machine.states,
            aperiodic=s.machine.loops_everywhere,
            acceptor=s.acceptor,
        )
        for s, first in zip(sequences, terms, strict=True)
    ]
    if term_count > _TERMS_BY_DIVISION:
        endless = (expand(split(s.gf_numerator), s.series.signature()) for s in sequences)
        terms = (islice(numbers, term_count) for numbers in endless)
    digits = [list(map(fmpz.str, numbers)) for numbers in terms]
    yield from map(_sequence_row, sequences, growths, digits)
    yield from map(term_heads_row, [s.sequence_id for s in sequences], digits)
    for sequence in sequences:
        if sequence.series.minimal.degree() <= 2:
            yield _closed_form_row(sequence.sequence_id, sequence.series)
