"""A printed statement, the check that tries it, and the verdict that follows."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from ...db.model.records import StatementRow, sealed


class Case(NamedTuple):
    """One instance of a claim. Checks yield first the case that would be the best example."""

    where: str
    printed: Any
    found: Any = True

    def __str__(self) -> str:
        if isinstance(self.found, bool) and isinstance(self.printed, bool):
            return self.where
        return f"{self.where}: as printed {_show(self.printed)}, computed {_show(self.found)}"


def holds(where: str, truth: bool) -> Case:
    return Case(where, True, bool(truth))


def _show(value: Any) -> str:
    return f"({', '.join(map(str, value))})" if isinstance(value, list | tuple) else str(value)


Check = Callable[[], Iterator[Case]]


def first_failure(check: Check) -> tuple[int, Case | None]:
    """How many cases were tried, and the first that failed."""
    cases = list(check())
    return len(cases), next((case for case in cases if case.printed != case.found), None)


@dataclass(frozen=True)
class Statement:
    key: str
    reference: str
    claim: str
    checked_range: str
    check: Check
    # The correction is published only if the claim fails and its own check passes.
    correction: str | None = None
    correction_check: Check | None = None
    # How much a failure matters: "result", "proof" or "misprint".
    weight: str = "result"

    def gave(self, row: StatementRow, position: int) -> bool:
        """Whether a stored row has this very wording, so that the check need not be rerun."""
        failed = (self.correction, self.weight) if row.counterexample else (None, None)
        wording = (position, self.reference, self.claim, self.checked_range, *failed)
        return wording == (*row[1:5], row.correction, row.weight)

    def run(self, position: int) -> StatementRow:
        cases, failure = first_failure(self.check)
        correction = None
        if failure and self.correction_check and not first_failure(self.correction_check)[1]:
            correction = self.correction
        verdict = "needs correcting" if failure else "confirmed on this range"
        head = (self.key, position, self.reference, self.claim, self.checked_range, cases, verdict)
        tail = (str(failure), correction, self.weight) if failure else (None, None, None)
        return sealed(StatementRow(*head, *tail))
