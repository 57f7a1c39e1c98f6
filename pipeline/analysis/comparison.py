"""Two systems under the three equivalences, each with a witness or the invariant that differs."""

from dataclasses import dataclass
from itertools import count

from flint import fmpz_mat

from ...db.model.entries import Entry
from ...db.model.integers import split
from ...db.model.records import MIN_STORED_TERMS
from ...db.model.recurrence import all_terms
from ..families.base import System
from ..limits import MAX_UNASKED_WITNESS_DIGITS
from ..maths.algebra.similarity import conjugator, conjugator_digits, plain_conjugator
from .systems import analyse_one, machine_of


@dataclass
class Difference:
    index: int
    terms: list[int]


@dataclass
class Similarity:
    equivalent: bool
    classes: list[str]
    invariant_factors: list[list[list[int]]]
    # S with B = S A S⁻¹, where the two are similar.
    matrix: list[list[int]] | None
    # Whether there is such an S that was too large to work out unasked.
    matrix_omitted: bool


@dataclass
class Comparison:
    labels: list[str]
    sequence_ids: list[str]
    same_sequence: bool
    first_difference: Difference | None
    shadow: Similarity
    chain: Similarity


def _first_difference(first: Entry, second: Entry) -> Difference | None:
    if first.sequence_id == second.sequence_id:
        return None
    terms = zip(count(), all_terms(first.sequence), all_terms(second.sequence))
    return next(Difference(index, [int(a), int(b)]) for index, a, b in terms if a != b)


def _similarity(
    classes: list[str], factors: list[list[str]], a: fmpz_mat, b: fmpz_mat, *, any_size: bool
) -> Similarity:
    equivalent = factors[0] == factors[1]
    witness = plain_conjugator(a, b) if equivalent else None
    if equivalent and witness is None:
        is_wanted = any_size or conjugator_digits(a) <= MAX_UNASKED_WITNESS_DIGITS
        witness = conjugator(a, b) if is_wanted else None
    return Similarity(
        equivalent,
        classes,
        [list(map(split, each)) for each in factors],
        None if witness is None else [list(map(int, row)) for row in witness.tolist()],
        equivalent and witness is None,
    )


def compare(first: System, second: System, *, witness: bool = False) -> Comparison:
    """With `witness`, similar matrices get their S however large it is."""
    entries = [analyse_one(system, MIN_STORED_TERMS) for system in (first, second)]
    both = [entry.systems[0] for entry in entries]
    a, b = machine_of(first.operation), machine_of(second.operation)
    difference = _first_difference(*entries)
    return Comparison(
        [first.label, second.label],
        [entry.sequence_id for entry in entries],
        difference is None,
        difference,
        _similarity(
            [system.shadow.shadow_class for system in both],
            [system.invariant_factors for system in both],
            a.transfer_matrix(first.forbidden),
            b.transfer_matrix(second.forbidden),
            any_size=witness,
        ),
        # Scaling both stochastic matrices by both alphabets keeps them whole and S the same.
        _similarity(
            [system.chain.chain_class for system in both],
            [system.chain.invariant_factors.split(";") for system in both],
            a.count_matrix() * second.operation.alphabet,
            b.count_matrix() * first.operation.alphabet,
            any_size=witness,
        ),
    )
