"""An independent check of a database, in plain integers and SymPy.

Nothing here imports the pipeline's mathematics, its families or FLINT.
"""

import os

# SymPy would otherwise hand its polynomials to FLINT, the very library under test.
os.environ["SYMPY_GROUND_TYPES"] = "python"
