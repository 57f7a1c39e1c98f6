"""Grid files: the grid options as TOML keys, at the top or in several [[grid]] tables."""

from pathlib import Path
from typing import Any

from ...db.file.location import at_home
from ...db.model.errors import InputError, quoted
from ..families import parse_label
from ..readers.machine_file import read_machine
from ..readers.toml import read_toml, require_known_keys
from .grid import RANGE_OPTIONS, Grid, blocks_of, grid_of_questions

_KEYS = (*RANGE_OPTIONS, "label", "machine", "question")


def _texts(table: dict[str, Any], key: str) -> list[str]:
    value = table.get(key, [])
    items = value if isinstance(value, list) else [value]
    for item in items:
        # TOML would read forbidden = 2.10 as the float 2.1.
        if type(item) not in (int, str):
            raise InputError(f"{key}: {quoted(item)} is neither a whole number nor text in quotes")
    return [str(item) for item in items]


def _grid_of(table: Any, folder: Path) -> Grid:
    if not isinstance(table, dict):
        raise InputError("grid: expected [[grid]] tables")
    require_known_keys(table, _KEYS)
    options = {key: ",".join(_texts(table, key)) for key in RANGE_OPTIONS if key in table}
    listed = [parse_label(label) for label in _texts(table, "label")]
    listed += [read_machine(folder / at_home(name)) for name in _texts(table, "machine")]
    return Grid(blocks_of(options), listed) + grid_of_questions(_texts(table, "question"))


def read_grid(path: Path) -> Grid:
    table = read_toml(path)
    try:
        require_known_keys(table, (*_KEYS, "grid"))
        parts = table.pop("grid", [])
        tables = [table, *(parts if isinstance(parts, list) else [parts])]
        grid = sum((_grid_of(part, path.parent) for part in tables), Grid())
        if not grid.size:
            raise InputError("the grid is empty")
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return grid
