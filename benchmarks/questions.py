"""Questions at the sizes that people ask, and past the limits; start-up is included."""

import shlex

from measure import CASCADEFREE, measure

EIGHT = "a + b + c + d + e + f + g + h"
ANSWERED = [
    'count "x + y in base 2 where 1 <= x <= n, 1 <= y <= n, no carry"',
    'count "x + y + z in base 10 where x > 0, y > 0, z > 0, no carry" --length 3',
    'count "x + y in base 7 where x + y < n, no carry" --at 10^1000',
    'count "x + y in base 2 where 1 <= x <= n, 1 <= y <= n, no carry" --at 10^1000',
    'count "x + y in base 2 where carries = 244" --length 998',
    'count "x + y in base 2 where carries = 244"',
    f'count "{EIGHT} in base 10 where no overflow"',
    'sample "x + y in base 10 where carries = 5, no leading zeros" --length 10 --count 100000'
    " --distinct",
    'sample "x - y in base 2^64 where x >= y, borrows = 3" --length 8 --count 1000',
    'distribution "x - y in base 2 where x >= y" --length 256',
    'distribution "x - y in base 10 where x >= y" --length 640',
]
REFUSED = [
    'count "x + y in base 2 where ripple < 10^9"',
    'count "x + y in base 10 where carries = 5000" --length 10000',
    'count "99991x - 99989y in base 10 where no overflow, 997x < 991y"',
    f'count "{EIGHT} in base 100 where a < b < c < d < e < f < g < h, no carry" --length 5',
    'count "x + y in base 2 where x + y <= n, carries = 3000" --at 10^10000',
]

if __name__ == "__main__":
    unit = min(measure(CASCADEFREE, "show", "gpk-1-1-1").seconds for _ in range(3))
    for commands, status in ((ANSWERED, 0), (REFUSED, 2)):
        for arguments in commands:
            result = measure(CASCADEFREE, *shlex.split(arguments), expected_status=status)
            print(f"{arguments}: {result}; {result.seconds / unit:.1f}× `show`")
