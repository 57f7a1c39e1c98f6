"""Whether one matrix is another with its states in another order."""

from collections import Counter

from flint import fmpz_mat

Table = list[list[int]]


def _refined(tables: list[Table], colours: list[list[int]]) -> list[list[int]]:
    """Split the states' colours, in both tables alike, by the weights to and from each colour."""
    while True:
        names: dict[object, int] = {}
        finer = []
        for table, colour in zip(tables, colours, strict=True):
            surroundings = (
                (own, tuple(sorted(zip(colour, row, column, strict=True))))
                for own, row, column in zip(colour, table, zip(*table, strict=True), strict=True)
            )
            finer.append([names.setdefault(key, len(names)) for key in surroundings])
        if len(names) == len({*colours[0], *colours[1]}):
            return finer
        colours = finer


def renumbering(first: fmpz_mat, second: fmpz_mat) -> fmpz_mat | None:
    """A permutation matrix S with second = S·first·S⁻¹, if a greedy search finds one.

    States that no colour parts are paired off without going back, which only fails on rare,
    highly regular graphs.
    """
    size = first.nrows()
    tables = [[list(map(int, row)) for row in matrix.tolist()] for matrix in (first, second)]
    ours, theirs = _refined(tables, [[0] * size] * 2)
    while Counter(ours) == Counter(theirs):
        colour, times = Counter(ours).most_common(1)[0]
        if times == 1:
            return fmpz_mat([[int(a == b) for a in ours] for b in theirs])
        ours[ours.index(colour)] = theirs[theirs.index(colour)] = -1
        ours, theirs = _refined(tables, [ours, theirs])
    return None
