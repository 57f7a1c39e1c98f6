"""The layout, the public interface, the docs and the installed package."""

import ast
import doctest
import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
import tomllib
from importlib import import_module

import pytest
from support import EXAMPLES, ROOT, cli, sql, succeed

from cascadefree.db.views import VIEWS
from cascadefree.pipeline import api

SOURCES = [
    path.relative_to(ROOT)
    for top in ("db", "pipeline", "site")
    for path in sorted((ROOT / top).rglob("*.py"))
]
DOCS = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# The longest folder that holds a file says what that file may import of ours.
MAY_IMPORT = {
    "db": ("db",),
    "site": ("site", "db", "templates"),
    "pipeline": ("pipeline", "db", "site"),
    "pipeline.maths": ("pipeline.maths",),
    "pipeline.verify": ("pipeline.verify", "db"),
}


def imports_of(path):
    for node in ast.walk(ast.parse((ROOT / path).read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((alias.name, False) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            package = path.parts[: -node.level] if node.level else ()
            yield ".".join([*package, node.module or ""]), node.level > 0


def test_imports_flow_one_way():
    for path in SOURCES:
        home = max(
            (folder for folder in MAY_IMPORT if ".".join(path.parts).startswith(folder + ".")),
            key=len,
        )
        for name, is_ours in imports_of(path):
            assert not name.startswith("cascadefree"), path
            assert not is_ours or name.startswith(MAY_IMPORT[home]), (path, name)
            assert not (home == "pipeline.verify" and name == "flint"), path
            assert not (home == "pipeline.maths" and name in ("os", "sys", "pathlib", "io")), path


def test_every_package_is_listed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    assert {".".join(["cascadefree", *path.parent.parts]) for path in SOURCES} <= set(listed)


def test_the_public_interface_is_as_declared():
    assert api.__all__ == [
        "Catalog",
        "InputError",
        "RunError",
        "Sequence",
        "System",
        "analyse",
        "open_catalog",
    ]


def test_docstrings():
    modules = [
        ".".join(["cascadefree", *p.with_suffix("").parts])
        for p in SOURCES
        if ">>>" in (ROOT / p).read_text("utf-8")
    ]
    results = [doctest.testmod(import_module(name)) for name in modules]
    assert [(result.attempted > 0, result.failed) for result in results] == [(True, 0)] * len(
        modules
    )


def test_the_command_reference_is_current(capsys):
    runpy.run_path(ROOT / "docs" / "write_commands.py", run_name="__main__")
    assert capsys.readouterr().out == (ROOT / "docs" / "commands.md").read_text("utf-8"), (
        "make reference"
    )


def test_every_view_and_column_is_documented(small):
    text = (ROOT / "docs" / "database.md").read_text("utf-8")
    for view in VIEWS:
        section = text.partition(f"### `{view}`")[2].partition("\n#")[0]
        for column in sql(small, f"PRAGMA table_info({view})"):
            assert f"`{column[1]}`" in section, (view, column[1])


@pytest.fixture
def checkout(default, tmp_path):
    """A folder that looks like the checkout after `make`."""
    shutil.copytree(default, tmp_path / "out")
    shutil.copytree(EXAMPLES, tmp_path / "examples")


def blocks(text, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.M | re.S)


@pytest.mark.parametrize("path", DOCS, ids=lambda path: path.name)
@pytest.mark.usefixtures("checkout")
def test_examples_in_the_docs(path, tmp_path):
    """In a `console` block, `...` stands for any text; an `sql` block ends with its rows."""
    text, checker = path.read_text("utf-8"), doctest.OutputChecker()
    for block in blocks(text, "toml"):
        (tmp_path / re.match(r"# (\S+)", block)[1]).write_text(block)
    for block in blocks(text, "console"):
        for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
            program, *arguments = shlex.split(command)
            if program == "sqlite3":
                printed = "".join(
                    "|".join(map(str, row)) + "\n" for row in sql(tmp_path / "out", arguments[1])
                )
            else:
                outcome = cli(*arguments)
                printed = outcome.out + outcome.err
            assert checker.check_output(
                expected, printed, doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
            ), printed
    for block in blocks(text, "sql"):
        rows = [" | ".join(map(str, row)) for row in sql(tmp_path / "out", block.partition(";")[0])]
        assert rows == re.findall(r"^-- (.*)", block, re.M)
    session = doctest.DocTestParser().get_doctest(
        "\n".join(blocks(text, "pycon")), {}, path.name, None, 0
    )
    assert doctest.DocTestRunner().run(session).failed == 0
    for target in re.findall(r"\]\((?!http)([^)#]+)", text):
        assert (path.parent / target).exists(), target


@pytest.mark.usefixtures("checkout")
def test_every_command_has_examples_that_run():
    commands = re.findall(r"^  ([a-z-]+)  ", succeed("--help").partition("Commands:")[2], re.M)
    assert {"build", "link-oeis", "verify"} <= set(commands)
    for name in commands:
        examples = re.findall(rf"^ +cascadefree ({name}\b.*)", succeed(name, "--help"), re.M)
        assert examples, name
        # These take long, never end, or need a download; other tests run them.
        if name not in ("build", "site", "serve", "verify", "link-oeis"):
            assert [cli(*shlex.split(example)).status for example in examples] == [0] * len(
                examples
            )


@pytest.mark.skipif(
    not os.environ.get("CASCADEFREE_ALL_TESTS"), reason="installs packages; .ci/run runs it"
)
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_installs_and_builds_outside_the_checkout(tmp_path, source):
    def run(*command):
        subprocess.run(list(map(str, command)), check=True)

    run("git", "clone", "--quiet", ROOT, "clone")
    target = f"git+{(tmp_path / 'clone').as_uri()}"
    if source == "wheel":
        run(sys.executable, "-m", "build", "--outdir", "dist", "clone")
        (target,) = (tmp_path / "dist").glob("*.whl")
    run(sys.executable, "-m", "venv", "venv")
    run("venv/bin/pip", "install", "--quiet", "-c", ROOT / "constraints.txt", target)
    shutil.rmtree(tmp_path / "clone")
    run("venv/bin/cascadefree", "build", "--alphabet", "2..3", "--summands", "3", "--jobs", "2")
    run("venv/bin/cascadefree", "verify")
    assert "A001906" in (tmp_path / "out/site/sequence/cf-ymxdmq4j4k0e.html").read_text("utf-8")
    assert (tmp_path / "out/site/static/search.js").exists()
