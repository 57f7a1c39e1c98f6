"""Why an entry is as it is, in sentences that the terminal and the site share."""

from ..model.entries import SystemEntry
from ..model.records import SequenceRow
from ..model.state_names import StateNames


def is_explained_drop(k: int | None, base: int | None, forbidden: str | None) -> bool:
    """Whether it is one of the cases of results.html, where N³ drops out of the merged states."""
    cases = ("1", "1,3", "1,5", "1,5,6") if base == 2 else ("1", "5", "1,5")
    return k == 7 and forbidden in cases


def order_reason(system: SystemEntry, order: int, names: StateNames) -> str:
    """What becomes of the states by which the dimension exceeds the order."""
    if order == system.shadow.dimension:
        return "Every state is reached and none can be merged, and the order equals the dimension."
    reasons = []
    if unreached := system.unreached_states:
        verb = "is" if len(unreached) == 1 else "are"
        reasons.append(f"{names.of(*unreached)} {verb} never reached")
    if fruitless := system.fruitless_states:
        verb = "leads" if len(fruitless) == 1 else "lead"
        reasons.append(f"{names.of(*fruitless)} {verb} to nothing accepted")
    blocks = system.useful_blocks
    reasons += [f"{names.of(*block)} behave alike" for block in blocks if len(block) > 1]
    left = len(blocks)
    start = f"The order is {order}, not {system.shadow.dimension}"
    operation = system.operation
    if operation.family == "add" and is_explained_drop(
        operation.k, operation.n, system.row.forbidden
    ):
        reasons.append(
            f"the eigenvalue {operation.n}³ drops out because of how Holte's eigenvectors lie on "
            "the forbidden carries, as the site's page Results proves"
        )
        left -= 1
    if not reasons:
        return f"{start}. Every state is reached and none can be merged, so neither explains that."
    explained = f"{start}: {'; '.join(reasons)}."
    if left > order:
        return f"{explained} That leaves {left}, and does not explain the rest."
    return explained


def status_reason(sequence: SequenceRow) -> str:
    """Why the Chebyshev status is `none`."""
    if sequence.recurrence_order > 2:
        return f"the order is {sequence.recurrence_order}, and a Chebyshev form has order 2"
    if sequence.terms.startswith("0,"):
        return "a(0) is 0, and each of the other statuses needs a(0) = 1"
    delta = "is 0" if sequence.signature.endswith(",0") else "is negative"
    return f"the order is 2, but δ {delta}, and a Chebyshev form needs δ > 0"
