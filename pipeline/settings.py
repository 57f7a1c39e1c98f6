"""The settings of the interpreter that every process of ours has: a command's, and each worker's.

The Python interface leaves its caller's interpreter alone, and so must work without them.
"""

import gc
import logging
import os
import sys

# Allocations between searches for cycles, of which the batch makes next to none.
GC_THRESHOLD = 50_000


def keep_sympy_from_flint() -> None:
    """SymPy would hand its polynomials to the library that it checks. It reads this on import."""
    os.environ["SYMPY_GROUND_TYPES"] = "python"


def apply_settings(*, keep_log: bool = False) -> None:
    """A Dask worker keeps its log, which is its owner's and does not reach our terminal."""
    sys.set_int_max_str_digits(0)
    gc.set_threshold(GC_THRESHOLD)
    keep_sympy_from_flint()
    if not keep_log:
        # SQLAlchemy and Dask log tracebacks for failures that a command reports in one line.
        logging.disable()
