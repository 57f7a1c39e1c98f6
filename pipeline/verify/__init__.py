"""An independent check of a database, in plain integers and SymPy.

Nothing here imports the pipeline's mathematics, its families or FLINT.
"""

from ..settings import keep_sympy_from_flint

# The checker is independent even where no command has started it.
keep_sympy_from_flint()
