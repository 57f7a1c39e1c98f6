"""What a question says, once it has been read."""

import operator
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

RELATIONS = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
# The relation that holds once the sides are swapped.
SWAPPED = {"=": "=", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<="}

# A coefficient for each operand.
Form = tuple[int, ...]


def bits_of(forms: Iterable[Form]) -> int:
    """About the size of one value, or of one carry, for each of the forms."""
    return sum(max(map(int.bit_length, form), default=0) for form in forms)


class LinearCondition(NamedTuple):
    """form·operands + of_n·n + of_power·Nᴸ + constant stands in this relation to 0."""

    form: Form
    of_n: int
    of_power: Fraction
    constant: int
    relation: str

    def swapped(self) -> "LinearCondition":
        """The same condition with every sign turned."""
        form = tuple(-coefficient for coefficient in self.form)
        return LinearCondition(
            form, -self.of_n, -self.of_power, -self.constant, SWAPPED[self.relation]
        )


class Bound(NamedTuple):
    """A condition on `carries`, `ripple` or `propagate`."""

    statistic: str
    relation: str
    value: int


class CarrySet(NamedTuple):
    """The carry out of every column is among these, or else is never among them."""

    is_allowed: bool
    carries: tuple[int, ...]


class Written(NamedTuple):
    """The number form·operands + of_n·n + constant, whose digits are added so many `times`."""

    times: int
    form: Form
    of_n: int
    constant: int

    @property
    def is_just_n(self) -> bool:
        return not any(self.form) and (self.of_n, self.constant) == (1, 0)

    @property
    def is_constant(self) -> bool:
        return not any(self.form) and not self.of_n

    def value(self, operands: Iterable[int], n: int) -> int:
        return sum(map(operator.mul, self.form, operands), self.of_n * n + self.constant)


@dataclass(frozen=True)
class Question:
    operands: tuple[str, ...]
    # What each operand's own digits are multiplied by; those in brackets are among the `written`.
    form: Form
    carry_in: int
    base: int
    lowest_digit: int = 0
    comparisons: tuple[LinearCondition, ...] = ()
    bounds: tuple[Bound, ...] = ()
    carry_sets: tuple[CarrySet, ...] = ()
    no_overflow: bool = False
    no_leading_zeros: bool = False
    has_n: bool = False
    written: tuple[Written, ...] = ()
    # Whether the carries of all inputs are added up, rather than the inputs counted.
    is_total: bool = False

    @property
    def highest_digit(self) -> int:
        return self.lowest_digit + self.base - 1

    @property
    def alphabet(self) -> int:
        """The number of columns of digits."""
        return self.base ** len(self.operands)

    @property
    def bare(self) -> "Question":
        """The sum alone."""
        head = self.operands, self.form, self.carry_in, self.base, self.lowest_digit
        return Question(*head, has_n=self.adds_n, written=self.written)

    @property
    def is_bare(self) -> bool:
        return self == self.bare

    @property
    def adds_n(self) -> bool:
        return any(number.of_n for number in self.written)

    @property
    def is_true_or_false(self) -> bool:
        """Whether it only asks, of each n, if the conditions hold."""
        return self.has_n and not self.operands and not self.is_total

    @property
    def value(self) -> Written:
        """The whole sum as one number."""
        form, of_n, constant = self.form, 0, self.carry_in
        for times, its_form, its_n, its_constant in self.written:
            form = tuple(own + times * its for own, its in zip(form, its_form, strict=True))
            of_n, constant = of_n + times * its_n, constant + times * its_constant
        return Written(1, form, of_n, constant)

    @property
    def multipliers(self) -> Form:
        """Of the digits in one column: the operands', and then the written numbers'."""
        return (*self.form, *(number.times for number in self.written))

    def extent(self, form: Form) -> tuple[int, int]:
        """The least and the most that one column can add to a form."""
        ends = [(c * self.lowest_digit, c * self.highest_digit) for c in form]
        return sum(map(min, ends)), sum(map(max, ends))

    def carry_of(self, total: int) -> int:
        return (total - self.lowest_digit) // self.base

    @property
    def rippling_carry(self) -> int | None:
        """1 or −1, if that and 0 are the carries that can occur. Only such a sum has ripples."""
        found = [self.carry_in]
        for carry in found:
            extremes = {self.carry_of(carry + total) for total in self.extent(self.multipliers)}
            found += extremes.difference(found)
            if len(found) > 2:
                return None
        return next((carry for carry in (1, -1) if set(found) == {0, carry}), None)

    @property
    def can_carry(self) -> bool:
        _, most = self.extent(self.multipliers)
        return self.carry_of(most + max(0, self.carry_in)) > 0

    @property
    def can_borrow(self) -> bool:
        least, _ = self.extent(self.multipliers)
        return self.carry_of(least + min(0, self.carry_in)) < 0

    def split_power(self, coefficient: Fraction) -> tuple[int, int]:
        """(p, e) with coefficient·Nᴸ = p·N^(L + e), where p is whole and e is as large as can be.

        >>> Question(("x",), (1,), 0, 10).split_power(Fraction(1, 2))
        (5, -1)
        """
        # The steps double, as e may be in the thousands.
        base, exponent, step = self.base, 0, 1
        while coefficient.denominator > 1:
            coefficient, exponent = coefficient * base**step, exponent - step
            step *= 2
        whole, step = coefficient.numerator, 1
        while whole and whole % base == 0:
            step = 2 * step if whole % base ** (2 * step) == 0 else 1
            whole, exponent = whole // base**step, exponent + step
        return whole, exponent
