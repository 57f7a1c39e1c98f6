"""Which room may import which, and the public interface."""

import ast
from collections import defaultdict
from graphlib import TopologicalSorter

from support import ROOT

from cascadefree.pipeline import api
from cascadefree.pipeline.cli.app import app

SOURCES = [
    path.relative_to(ROOT)
    for top in ("db", "pipeline", "site")
    for path in sorted((ROOT / top).rglob("*.py"))
]
# The longest folder that holds a file says what that file may import of ours.
MAY_IMPORT = {
    "db": ("db",),
    "db.model": ("db.model",),
    "db.formats": ("db.formats", "db.model"),
    "site": ("site", "db"),
    "pipeline": ("pipeline", "db"),
    "pipeline.api": ("pipeline", "db", "site"),
    "pipeline.public_entries": ("pipeline", "db", "site"),
    "pipeline.cli": ("pipeline", "db", "site"),
    "pipeline.maths": ("pipeline.maths",),
    "pipeline.questions": (
        *("pipeline.questions", "pipeline.maths", "pipeline.limits", "pipeline.progress"),
        "db.model",
    ),
    "pipeline.families": (
        *("pipeline.families", "pipeline.questions", "pipeline.maths", "pipeline.limits"),
        "db.model",
    ),
    "pipeline.analysis": (
        *("pipeline.analysis", "pipeline.families", "pipeline.maths", "pipeline.limits"),
        *("pipeline.questions", "db.model", "site.pages.figures"),
    ),
    "pipeline.readers.formulas": ("pipeline.readers.formulas", "db.model"),
    "pipeline.paper": ("pipeline.paper", "pipeline.families", "pipeline.maths", "db.model"),
    "pipeline.verify": ("pipeline.verify", "pipeline.settings", "db"),
}


def imports_of(path):
    for node in ast.walk(ast.parse((ROOT / path).read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((alias.name, False) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            package = path.parts[: -node.level] if node.level else ()
            module = [*package, *filter(None, [node.module])]
            for alias in node.names if node.level else [None]:
                yield ".".join([*module, alias.name] if alias else module), node.level > 0


def test_imports_flow_one_way():
    for path in SOURCES:
        home = max(
            (folder for folder in MAY_IMPORT if ".".join(path.parts).startswith(folder + ".")),
            key=len,
        )
        for name, is_ours in imports_of(path):
            assert not name.startswith("cascadefree") or "versions" in path.parts, path
            assert not is_ours or name.startswith(MAY_IMPORT[home]), (path, name)
            assert not (home == "db.model" and name.startswith("sqlalchemy")), path
            assert not (home == "pipeline.verify" and name == "flint"), path
            assert not (home == "pipeline.maths" and name in ("os", "sys", "pathlib", "io")), path


def room_of(name):
    """A folder or a lone module just below db or pipeline. The site with its pages is one room."""
    parts = name.split(".")
    return "site" if parts[0] == "site" else ".".join(parts[:2])


def test_no_rooms_import_each_other_in_a_circle():
    needs = defaultdict(set)
    for path in SOURCES:
        room = room_of(".".join(path.with_suffix("").parts))
        needs[room] |= {room_of(name) for name, is_ours in imports_of(path) if is_ours} - {room}
    # A circle raises CycleError, which names its rooms.
    order = list(TopologicalSorter(needs).static_order())
    assert order.index("pipeline.readers") < order.index("pipeline.batch")


def test_the_public_interface_is_as_declared():
    released = "Catalog InputError RunError Sequence System analyse open_catalog"
    added = "Comparison Distribution Identification Sample compare distribution identify sample"
    added += " Chain Count SequenceByN count"
    assert api.__all__ == sorted(f"{released} {added}".split())


def test_each_command_is_in_the_file_of_its_name():
    for command in app.registered_commands:
        assert command.callback.__module__.endswith("." + command.callback.__name__)
