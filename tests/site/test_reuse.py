"""A build that keeps pages of the old site gives the bytes of a fresh one."""

import os
import shutil
import sqlite3
from contextlib import closing

import pytest
from support import files_of, machine_file, succeed

from cascadefree.site import generator
from cascadefree.site.output import Output

GRID = ("--summands", "2..4", "--bases", "2,4", "--alphabet", "2..3")
FIBONACCI = "sequence/cf-ymxdmq4j4k0e.html"


@pytest.fixture
def out(built_once, tmp_path):
    built = built_once("reused", lambda folder: succeed("build", *GRID, "--out", folder))
    return shutil.copytree(built, tmp_path / "out")


@pytest.fixture
def rendered(monkeypatch):
    """The paths of the pages that are rendered from here on."""
    paths, render = [], Output.render

    def noting(self, path, *arguments, **values):
        paths.append(path)
        render(self, path, *arguments, **values)

    monkeypatch.setattr(Output, "render", noting)
    return paths


def is_as_fresh(out, *options):
    succeed("site", *options, "--out", out)
    fresh = out.with_name("fresh")
    fresh.mkdir()
    shutil.copy(out / "cascadefree.sqlite", fresh)
    succeed("site", *options, "--out", fresh)
    return files_of(out / "site") == files_of(fresh / "site")


def change(database, statement):
    with closing(sqlite3.connect(database)) as connection, connection:
        connection.execute(statement)


def test_nothing_is_rendered_or_touched_if_nothing_changed(out, rendered):
    before = (out / "site").stat().st_ino, files_of(out)
    succeed("build", *GRID, "--out", out)
    assert (rendered, (out / "site").stat().st_ino, files_of(out)) == ([], *before)


def test_one_more_system_renders_its_page_and_its_neighbours(out, rendered):
    succeed("build", "--label", "add-k4-n3-f3", "--out", out)
    # Itself, the bases 2 and 4, and the sequences before and after it by size.
    assert len([path for path in rendered if path.startswith("sequence/")]) == 5
    assert is_as_fresh(out)


def test_one_more_system_leaves_the_middle_of_a_list_alone(tmp_path, rendered, monkeypatch):
    monkeypatch.setattr("cascadefree.site.output.PAGE_SIZE", 4)
    # 1 + 3 + 7 systems, and then one that is listed after them.
    succeed("build", "--summands", "2..4", "--bases", 2)
    rendered.clear()
    succeed("build", "--label", "add-k5-n2-f1")
    pages = ["browse/family-add.html", "browse/family-add-3.html"]
    assert [path for path in rendered if path.startswith("browse/family-add")] == pages
    first, last = ((tmp_path / "out/site" / page).read_text() for page in pages)
    assert (">Systems: 12<" in first, ">Systems 9 to 12<" in last) == (True, True)
    assert is_as_fresh(tmp_path / "out")


@pytest.mark.parametrize(
    "addition",
    [
        # Each gives a stored sequence one more system, or a stored class one more member.
        ("--label", "mul-k5-n7-f1.2.4"),
        ("--label", "ripple-1-1-1-m2"),
        ("--label", "gpk-1-1-2", "--label", "add-k5-n2-f4"),
        ("--summands", "2", "--bases", "2"),
    ],
)
def test_after_an_addition(out, addition):
    succeed("compute", *addition, "--out", out)
    assert is_as_fresh(out)


def test_after_sequences_by_n_and_their_sums_are_added(out, rendered):
    # Their sums are 3ᴸ, which is stored, and 15ᴸ.
    pascal = "--question=x + y in base {} where x + y = n, no carry".format
    succeed("build", pascal(2), "--out", out)
    assert sorted(path[:11] for path in rendered if "sequence/" in path) == [
        "sequence/cf",
        "sequence/cn",
    ]
    succeed("build", pascal(5), "--out", out)
    succeed("build", "--label=add-k2-n5-f1", "--out", out)
    change(out / "cascadefree.sqlite", "UPDATE oeis_entries SET name = 'Renamed'")
    assert is_as_fresh(out)


def test_after_a_machine_gets_another_name(out, tmp_path):
    for name, command in (("First", "build"), ("Second", "compute")):
        path = machine_file(tmp_path, name=name, next=[[0, 1], [0, 0]], forbid_steps=[[1, 1]])
        succeed(command, "--machine", path, "--out", out)
    assert is_as_fresh(out)


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE oeis_entries SET name = 'Renamed'",
        "UPDATE moves SET example = 'other' WHERE operation = 'gpk-1-1-1'",
        "DELETE FROM formulas WHERE k = 3",
    ],
)
def test_after_any_change_of_rows(out, statement):
    change(out / "cascadefree.sqlite", statement)
    assert is_as_fresh(out)


@pytest.mark.parametrize("options", [("--base-url", "https://example.org/"), ("--query", "k:4")])
def test_with_other_options_and_back(out, options):
    before = files_of(out / "site")
    assert is_as_fresh(out, *options)
    succeed("site", "--out", out)
    assert files_of(out / "site") == before


def overwritten_unseen(path):
    times = path.stat()
    path.write_bytes(path.read_bytes().swapcase())
    os.utime(path, ns=(times.st_atime_ns, times.st_mtime_ns))


def replaced_by_a_link(path):
    path.symlink_to(path.rename(path.parents[2] / "elsewhere"))


@pytest.mark.parametrize(
    ("name", "harm"),
    [
        (FIBONACCI, os.remove),
        (FIBONACCI, overwritten_unseen),
        (FIBONACCI, replaced_by_a_link),
        ("static/style.css", os.remove),
        ("index", shutil.rmtree),
        (".cascadefree-seals", os.remove),
        (".cascadefree-seals", overwritten_unseen),
        ("downloads/cascadefree.sqlite", os.remove),
        ("downloads/cascadefree.sqlite", lambda path: change(path, "DELETE FROM grids")),
    ],
)
def test_harm_to_the_site_is_mended(out, name, harm):
    before = files_of(out / "site")
    harm(out / "site" / name)
    succeed("site", "--out", out)
    assert files_of(out / "site") == before
    assert not (out / "site" / name).is_symlink()


def test_other_code_renders_every_page_again(out, rendered, monkeypatch):
    monkeypatch.setattr(generator, "code_digest", lambda: "another release")
    succeed("site", "--out", out)
    assert set(rendered) == {
        path.relative_to(out / "site").as_posix() for path in (out / "site").rglob("*.html")
    }


def test_without_hard_links(out, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(os, "link", refuse)
    succeed("compute", "--label", "gpk-2-2-2", "--out", out)
    assert is_as_fresh(out)
