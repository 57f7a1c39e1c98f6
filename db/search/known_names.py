"""What well-known sequences are called, in words of ours, by their generating function.

They are no part of the file, so a catalogue of any release has them.
"""

from functools import cache

from ..model.identifiers import sequence_id

_BY_FRACTION = {
    ("1", "1,-3,1"): "every other Fibonacci number, F(2L + 2)",
    ("1", "1,-7,1"): "every fourth Fibonacci number over 3, F(4L + 4)/3",
    ("1", "1,-18,1"): "every sixth Fibonacci number over 8, F(6L + 6)/8",
    ("1,-1", "1,-3,1"): "every other Fibonacci number, F(2L + 1)",
    ("1,1", "1,-1,-1"): "the Fibonacci numbers, F(L + 2)",
    ("1", "1,-1,-1"): "the Fibonacci numbers, F(L + 1)",
    ("1", "1,-2,0,1"): "the Fibonacci numbers less one, F(L + 3) − 1",
    ("1,-2", "1,-10,20"): "a binomial transform of every third Fibonacci number",
    ("1", "1,-6,1"): "the balancing numbers, which are half of every other Pell number",
    ("1", "1,-2,-1"): "the Pell numbers",
    ("1", "1,-5,4"): "every other Jacobsthal number",
    ("1", "1,-2,1"): "the natural numbers, or positive integers",
    ("1", "1,-3,2"): "the Mersenne numbers, 2^(L + 1) − 1",
    ("1", "1,-11,10"): "the decimal repunits",
    ("1", "1,-2"): "the powers of two",
    ("1", "1,-3"): "the powers of three",
    ("1", "1,-10"): "the powers of ten",
    ("1", "1,-1"): "the constant sequence of ones",
}


@cache
def known_names() -> dict[str, str]:
    """By sequence id."""
    return {sequence_id(*fraction): name for fraction, name in _BY_FRACTION.items()}
