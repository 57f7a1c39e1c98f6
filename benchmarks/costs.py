"""Real time over reckoned time, for each kind of work in pipeline/questions/budget.py.

A ratio far above 1 means late refusals, and one far below 1 needless ones. Each piece of work is
named by the constants that it mostly pays for.
"""

import time
from unittest.mock import patch

from cascadefree.pipeline.api import analyse, count, distribution
from cascadefree.pipeline.questions.budget import SECOND, Budget
from cascadefree.pipeline.settings import apply_settings

WORK = {
    "_CLASS, _DIRECTION, _PROBE": lambda: count(
        "x + y + z in base 30 where x <= y <= z, no carry", length=3
    ),
    "CUT, GROUP, LATTICE_STEP": lambda: count("40x - 39y in base 2^64 where no overflow", length=3),
    "_MERGING_MOVE, ENDING": lambda: count("20000x in base 10 where no overflow"),
    "GUESS, GUESSED_STATE": lambda: analyse("x + y + z in base 20 where x < y < z, no carry"),
    "REDUCED_BIT": lambda: count("x - y in base 10 where x <= n, y <= n, borrows >= 15", at=50),
    "_NEW_MOVE, _COMPARISON, _CARRY_WORD": lambda: count(
        "x + y in base 2 where x <= n, y <= n, carries < 9", length=800, at="3^500"
    ),
    "_KNOWN_MOVE": lambda: count("x + y in base 2 where carries = 300", length=1000),
    "_COEFFICIENT, _WORD": lambda: distribution("x + y in base 10 where x < y", "carries", 700),
    "_RECURRENCE_MOVE": lambda: count("x + y in base 2 where carries = 300"),
    "_MATRIX_STEP, _MATRIX_ENTRY": lambda: distribution(
        "x - y in base 10 where x >= y", "ripple", 640
    ),
}

if __name__ == "__main__":
    apply_settings()
    for constants, work in WORK.items():
        with patch.object(Budget, "__init__", autospec=True, side_effect=Budget.__init__) as made:
            started = time.process_time()
            work()
            seconds = time.process_time() - started
        reckoned = sum(call.args[0].built + call.args[0].counted for call in made.call_args_list)
        print(f"{constants}: {seconds:.1f} s, {seconds * SECOND / reckoned:.1f}× the reckoning")
