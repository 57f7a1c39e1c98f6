"""Questions as newcomers type them, each with what is meant: a test of numbers, and a length."""


def carries(base, *numbers):
    """How many places of the sum get a carry, from the lower parts of the numbers."""
    return sum(sum(x % base**place for x in numbers) >= base**place for place in range(1, 9))


_TEN = "x + y in base 10 where "
# The text, its base, the length that it gives if any, and which x and y it means at length 2.
REPAIRABLE = [
    ("x + y in binary where carries = 2", 2, None, lambda x, y: carries(2, x, y) == 2),
    ("x + y base=10 carry=2", 10, None, lambda x, y: carries(10, x, y) == 2),
    ("x+y base 7 length=2 carries=1", 7, 2, lambda x, y: carries(7, x, y) == 1),
    ("a + b in octal without carrying", 8, None, lambda x, y: carries(8, x, y) == 0),
    ("x + y, 4-bit, overflow", 2, 4, lambda x, y: x + y > 15),
    ("x + y where no carry", 10, None, lambda x, y: carries(10, x, y) == 0),
    (
        "x + y = 100 in base 10 where carries = 1",
        10,
        None,
        lambda x, y: x + y == 100 and x % 10 == 0,
    ),
    ("x - y in base three where overflow", 3, None, lambda x, y: x < y),
    ("2x + y in base 2^2 where carry out = 1", 4, None, lambda x, y: (2 * x + y) // 16 == 1),
    ("2x + y in base 5 where carry out = 2", 5, None, lambda x, y: (2 * x + y) // 25 == 2),
    ("-x + y in ternary where x != 1 && y =< 4", 3, None, lambda x, y: x != 1 and y <= 4),
    (_TEN + "x and y are 2 digit numbers", 10, 2, lambda x, y: True),
    (_TEN + "digits = 1, x < y", 10, 1, lambda x, y: x < y),
    (_TEN + "L = 2 and the sum is at least 150", 10, 2, lambda x, y: x + y >= 150),
    ("k + l in binary where l = 3", 2, None, lambda x, y: y == 3),
    ("in base 3, x + y with no carry", 3, None, lambda x, y: carries(3, x, y) == 0),
    ("count x + y (base 6) of length 1", 6, 1, lambda x, y: True),
    (_TEN + "both are 1 digit numbers, carries: 1", 10, 1, lambda x, y: x + y > 9),
    (_TEN + "x < y and (x == 1 || x == 2)", 10, None, lambda x, y: x < y and x in (1, 2)),
    (_TEN + "overflow", 10, None, lambda x, y: x + y > 99),
    (_TEN + "carry out = 1", 10, None, lambda x, y: x + y > 99),
    (_TEN + "carry out = 0", 10, None, lambda x, y: x + y < 100),
    (_TEN + "sum <= 20", 10, None, lambda x, y: x + y <= 20),
    (_TEN + "1,500 <= 30x <= 2,000", 10, None, lambda x, y: 1500 <= 30 * x <= 2000),
    (
        _TEN + "x <= 5,100 <= 2y, carry",
        10,
        None,
        lambda x, y: x <= 5 < 50 <= y and carries(10, x, y),
    ),
    (_TEN + "at most 1 carry", 10, None, lambda x, y: carries(10, x, y) <= 1),
    (_TEN + "no more than one carry", 10, None, lambda x, y: carries(10, x, y) <= 1),
    (_TEN + "more than one carry", 10, None, lambda x, y: carries(10, x, y) > 1),
    (_TEN + "carries = 1 or carries = 2", 10, None, lambda x, y: carries(10, x, y) > 0),
    (_TEN + "carries = 0 or 2", 10, None, lambda x, y: carries(10, x, y) != 1),
    (_TEN + "sum = 10 or sum = 13", 10, None, lambda x, y: x + y in (10, 13)),
    (_TEN + "x between 10 and 20", 10, None, lambda x, y: 10 <= x <= 20),
    (_TEN + "x, y < 7", 10, None, lambda x, y: max(x, y) < 7),
    (_TEN + "x < y or x = y", 10, None, lambda x, y: x <= y),
]
# Each has two readings, or none in the language.
UNCLEAR = [
    "n + 2n in base 2",
    "x * y in base 10",
    "x + y in base -2",
    "x + y in hex, 8 bits",
    "x + y - z in base 10 where overflow",
    "x + y in balanced ternary where overflow",
    _TEN + "x is even",
    _TEN + "x is a 3 digit number",
    _TEN + "x has 3 digits, y has 2 digits",
    _TEN + "x = 1 or y = 2",
    _TEN + "x = 1 or x = 1000",
    _TEN + "carry in = 1",
    _TEN + "carries 2",
]
