"""What pages show although it is not stored. The pipeline supplies it."""

from collections.abc import Callable
from typing import NamedTuple

from ...db.model.entries import SystemEntry
from ...db.model.entries_by_n import EntryByN
from ...db.model.explanation import ExampleByN, Explanation
from .figures import Eigenvalue


class Supplied(NamedTuple):
    # From a matrix's stored factors and its sequence's signature.
    eigenvalues: Callable[[list[str], str], list[Eigenvalue]]
    explanation: Callable[[SystemEntry], Explanation]
    example_by_n: Callable[[EntryByN], ExampleByN | None]
    # The text of static/search/patterns.js.
    search_patterns: str
