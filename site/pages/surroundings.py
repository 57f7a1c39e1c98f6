"""All that an entry's page takes from the rest of the catalogue."""

from typing import NamedTuple

from ...db.model.records import OperationRow
from ..directory import Directory, Listed, ListedByN, ListedSystem


class Surroundings(NamedTuple):
    preview: str
    neighbours: tuple[Listed | None, Listed | None]
    # By label: of the first system, and of those that are GEN/PROP/KILL.
    adjacent: dict[str, list[ListedSystem]]
    classes_with_pages: list[str]
    labels_with_formulas: list[str]
    spectra: list[int]
    # The sequences by n whose sums it is.
    summed: list[ListedByN]


def _adjacent(label: str, op: OperationRow, directory: Directory) -> list[ListedSystem]:
    """The stored systems that differ by one in the base, or in the bound on ripples."""
    if op.family in ("gpk", "ripple"):
        triple, bound = f"{op.gen}-{op.prop}-{op.kill}", op.bound or 1
        labels = [
            f"ripple-{triple}-m{m}" if m != 1 else f"gpk-{triple}" for m in (bound - 1, bound + 1)
        ]
    else:
        base = op.n or 0
        labels = [label.replace(f"-n{base}-", f"-n{base + step}-") for step in (-1, 1)]
    return [
        directory.systems[name] for name in labels if name != label and name in directory.systems
    ]


def surroundings(sequence_id: str, directory: Directory) -> Surroundings:
    members = directory.members[sequence_id]
    sums = [(row, op.k) for row, op in members if op.family == "add"]
    shadows = dict.fromkeys(row.shadow_class for row, _ in members)
    return Surroundings(
        directory.sequences[sequence_id].terms,
        directory.neighbours(sequence_id),
        {
            row.label: _adjacent(row.label, op, directory)
            for place, (row, op) in enumerate(members)
            if place == 0 or op.gen is not None
        },
        [name for name in shadows if name in directory.classes_with_pages],
        [row.label for row, k in sums if (k, row.forbidden) in directory.formulas],
        [k for _, k in sums if k in directory.spectra],
        directory.summed.get(sequence_id, []),
    )
