"""How many words of a machine, with nothing forbidden, have each number of carries."""

from flint import fmpz, fmpz_poly

from ..digit_machine import DigitMachine

_Rows = list[list[fmpz_poly]]
# A product of two long polynomials costs about as much as this many multiples of one.
_PRODUCT_COST = 100


def squaring_pays(states: int, length: int) -> bool:
    return states * _PRODUCT_COST < length


def _product(left: _Rows, right: _Rows) -> _Rows:
    columns = list(zip(*right, strict=True))
    return [
        [sum((a * b for a, b in zip(row, column, strict=True)), fmpz_poly()) for column in columns]
        for row in left
    ]


def carry_counts(machine: DigitMachine, length: int) -> list[fmpz]:
    """The coefficient of xʲ counts the words in which j positions leave a state other than 0."""
    counts = machine.count_matrix().tolist()
    step = [[fmpz_poly([0, n] if to else [n]) for n in row] for to, row in enumerate(counts)]
    words = [[fmpz_poly([int(state == 0)])] for state in range(machine.states)]
    remaining = length
    while remaining > 3 and squaring_pays(machine.states, length):
        if remaining % 2:
            words = _product(step, words)
        step, remaining = _product(step, step), remaining // 2
    for _ in range(remaining):
        words = _product(step, words)
    total = sum((polynomial for (polynomial,) in words), fmpz_poly())
    return [total[carries] for carries in range(length + 1)]
