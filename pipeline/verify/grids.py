"""Whether a grid that is recorded as complete is so."""

from math import comb

from ...db.catalog import Catalog
from ...db.model.records import GridRow
from .report import expect, require


def _ranges(text: str) -> list[tuple[int, int]]:
    pieces = [piece.split("..") for piece in text.split(",")] if text else []
    return [(int(piece[0]), int(piece[-1])) for piece in pieces]


def _within(column: str, ranges: list[tuple[int, int]]) -> str:
    return "(" + (" OR ".join(f"{column} BETWEEN {a} AND {b}" for a, b in ranges) or "0") + ")"


def _carry_grid(options: dict[str, str], name: str) -> tuple[int, str]:
    ks, bases, choice = _ranges(options[name]), _ranges(options["--bases"]), options["--forbidden"]
    condition = f"{_within('k', ks)} AND {_within('n', bases)}"
    every_k = [k for low, high in ks for k in range(low, min(high, 1000) + 1)]
    if choice == "all":
        sets = sum(comb(k - 1, size) for k in every_k for size in range(1, k))
    elif choice == "top":
        sets, condition = len(every_k), condition + " AND forbidden = CAST(k - 1 AS TEXT)"
    else:
        carries = [int(carry) for carry in choice.split(".")]
        sets = sum(k > max(carries) for k in every_k)
        condition += f" AND forbidden = '{','.join(map(str, carries))}'"
    return sets * sum(high - low + 1 for low, high in bases), condition


def _two_state_grid(options: dict[str, str]) -> tuple[int, str]:
    alphabets, named = (_ranges(options.get(name, "")) for name in ("--alphabet", "--named"))
    size = sum(comb(n + 2, 2) for low, high in alphabets for n in range(low, min(high, 10**4) + 1))
    sizes = [n for low, high in named for p in range(low, min(high, 10**5) + 1) for n in (p, p * p)]
    size += sum(not any(low <= n <= high for low, high in alphabets) for n in sizes)
    doubling = f"{_within('n', named)} AND prop < 2"
    adding = f"{_within('prop', named)} AND n = prop * prop"
    return size, f"({_within('n', alphabets)} OR gen = kill AND ({doubling} OR {adding}))"


def _ripple_grid(options: dict[str, str]) -> tuple[int, str]:
    alphabets, named, bounds = (
        _ranges(options.get(n, "")) for n in ("--alphabet", "--named", "--bounds")
    )
    size = sum(comb(n, 2) for low, high in alphabets for n in range(low, min(high, 10**4) + 1))
    bases = [p for low, high in named for p in range(low, min(high, 10**5) + 1)]
    sizes = [p * p for p in bases] + [p for p in bases if p % 2]
    size += sum(not any(low <= n <= high for low, high in alphabets) for n in sizes)
    triples = _two_state_grid(options)[1]
    condition = f"gen > 0 AND prop > 0 AND {triples} AND {_within('states - 1', bounds)}"
    return size * sum(high - low + 1 for low, high in bounds), condition


def check_grid(row: GridRow, catalog: Catalog) -> None:
    words = row.options.split()
    options = dict(zip(words[::2], words[1::2], strict=True))
    family = {"--summands": "add", "--multipliers": "mul", "--bounds": "ripple"}.get(
        words[0], "gpk"
    )
    expect("family", row.family, family)
    build = {"gpk": _two_state_grid, "ripple": _ripple_grid}.get(family)
    size, condition = build(options) if build else _carry_grid(options, words[0])
    expect("size", row.size, size)
    query = "SELECT count(*) FROM operations JOIN systems USING (operation) WHERE family = ?"
    stored = catalog.sql(f"{query} AND {condition}", family)[0][0]
    require(stored == size, f"only {stored:,} of its {size:,} systems are stored")
