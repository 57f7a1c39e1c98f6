"""Texts with a second ordinary reading, each with the question that its first note offers."""

# The sum, the base and the conditions as typed; and the same as offered.
_PAIRS = """
x + 25 | 10 | no carry => x + (25) | 10 | no carry
-25+x | 10 | no borrow => -(25) + x | 10 | no borrow
(x - 12) | 7 | => x - (12) | 7 |
x + y + 2 | 2 | carries = 1 => x + y + (2) | 2 | carries = 1
2^8 - 1 - x | 2 | no borrow => (2^8 - 1) - x | 2 | no borrow
x + y | 10 | x > 0 y > 0 => x + y | 10 | x > 0, y > 0
x + y | 10 | 5 <= x < 10 y < 10 x + y != 9 => x + y | 10 | 5 <= x < 10, y < 10, x + y != 9
carries of 345 * 7 | 10 | => carries of 7*x | 10 | x = 345
carries of x + 37 | 10 | => carries of x + (37) | 10 |
x + 2x | 2 | 1 ≤ x ≤ n AND no carry => x + (2x) | 2 | 1 <= x <= n, no carry
3*a + b - a | 5 | => (3*a) + b - a | 5 |
x + x+1 | 10 | no carry => x + (x + 1) | 10 | no carry
n + n + 1 + n + 2 | 10 | no carry => n + (n + 1) + (n + 2) | 10 | no carry
a + b | 2 | 1 <= a,b <= 4 => a + b | 2 | 1 <= a <= 4, 1 <= b <= 4
x + y | 10 | no carry, n > x, y >= 1 => x + y | 10 | no carry, n > x >= 1, n > y >= 1
x + y - z | 10 | no borrow => x + y - z | 10 | carry not in {-1}
x + y - z | 10 | no carries => x + y - z | 10 | carry not in {1}
x + y - z - w | 3 | borrows = 0 => x + y - z - w | 3 | carry not in {-2, -1}
x + y - z | 10 | borrows = 2 => x + y - z | 10 | borrows = 2, carry not in {1}
x + y - z | 10 | carries = 2, no borrow => x + y - z | 10 | carries = 2, carry not in {-1}
x + y | 10 | no borrow => x + y | 10 | no carry
x - y | 10 | no carry => x - y | 10 | no borrow
borrows of x + y | 10 | => carries of x + y | 10 |
x + y | 10 | -5 <= x <= 5 => x + y | 10 digits -5..4 | -5 <= x <= 5
x + y | 3 | x + y < 0 => x + y | 3 digits -1..1 | x + y < 0
x + y | 2 | x >= -2^(L-1) => x + y | 2 digits -1..0 | x >= -2^(L-1)
x + y | 2 digits -1..0 | x > 3 => x + y | 2 digits 0..1 | x > 3
x + y | 10 | carries = 1-2 => x + y | 10 | 1 <= carries <= 2
x + y | 2 | ripple=2–4, x = 10 - 20 => x + y | 2 | 2 <= ripple <= 4, 10 <= x <= 20
x + y + z | 10 | carry ∈ {0-1} => x + y + z | 10 | carry in {0, 1}
x + 1e3 | 10 | x < 1e3 => x + (1000) | 10 | x < 1000
2E15 - x | 10 | => (2*10^15) - x | 10 |
x + 0x10 | 16 | => x + (16) | 16 |
x + 0b101 + 0o17 | 10 | => x + 5 + (15) | 10 |
1011 + 1100 | 2 | => (1*2^3 + 1*2^1 + 1*2^0) + 12 | 2 |
x + y | 2 | x <= 1111 => x + y | 2 | x <= 15
"""


def _question(row):
    the_sum, base, conditions = (part.strip() for part in row.split("|"))
    return f"{the_sum} in base {base}" + (f" where {conditions}" if conditions else "")


OFFERS = [tuple(map(_question, row.split("=>"))) for row in _PAIRS.strip().splitlines()]
PLAIN = [
    "x + y + 1 in base 2 where ripple >= 3",
    "x + 9 in base 10 where no carry",
    "3x + y - 1 in base 10",
    "x + y in base 10 where 0 < 2 x < 30, x < 2 y, y < 2x < 90",
    "x + x in base 10 where no carry",
    "x + (x + 1) in base 10 where 1000 <= x < 2000, no carry",
    "n + 25 in base 10 where no carry",
    "555 + 555 in base 10",
    "a + b in base 2 where 1 <= a <= 1000000, 1 <= b <= 1000000, no carry",
    "a + b in base 10 where a >= 1, b <= 4",
    "a + b in base 10 where 1 <= a and b <= 4",
    "a + b + c in base 10 where a <= b, c <= 4",
    "x - y in base 10 where x - y > -3, x > -1, carries = 2",
    "x + y - z in base 10 where no carry, no borrow",
    "x + y in base 10 where x = 10^3-1",
    "x + y in base 3 digits -1..1 where x < -4, no carry",
    "e1 + 2e2 in base 10 where e2 < 5",
]
