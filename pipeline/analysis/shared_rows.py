"""Records of the theory that many systems share."""

from collections.abc import Iterable, Sequence

from ...db.model.records import FormulaRow, Records, ScalingRow, SigmaRow, SpectrumRow
from ..families.gpk import GenPropKill
from ..maths.carries import any_base, holte, two_states


def _commas(values: Iterable[object]) -> str:
    return ",".join(map(str, values))


def spectrum_records(k: int) -> Records:
    reversible = holte.is_reversible(k)
    return Records(
        SpectrumRow(
            k,
            j,
            str(mode.weight),
            _commas(mode.u),
            _commas(mode.v),
            _commas(mode.q),
            str(mode.deviation(k)),
            reversible,
        )
        for j, mode in enumerate(holte.spectrum(k))
    )


def formula_row(k: int, forbidden: Sequence[int]) -> FormulaRow:
    formula = any_base.formula(k, forbidden)
    return FormulaRow(
        k,
        _commas(forbidden),
        formula.recurrence_order,
        _commas(map(any_base.factored, formula.charpoly)),
        _commas(map(any_base.factored, formula.gf_numerator)),
        _commas(map(any_base.factored, formula.gf_denominator)),
        _commas(formula.order_drops) or None,
    )


def formula_records(pairs: Iterable[tuple[int, Sequence[int]]]) -> Records:
    return Records(formula_row(k, forbidden) for k, forbidden in pairs)


def sigma_records(products: Iterable[int]) -> Records:
    return Records(SigmaRow(d, two_states.sigma(d)) for d in products)


def scaling_row(base: int) -> ScalingRow:
    adding, doubling = (GenPropKill(*f(base)) for f in (two_states.adding, two_states.doubling))
    return ScalingRow(base, adding.name, doubling.name, two_states.scaling_law_holds(base))
