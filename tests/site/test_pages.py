"""The generated files: links, programs, repeatability, and what rendering may replace."""

import ast
import gzip
import html
import re
import shutil
import subprocess
import sys
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit
from xml.etree import ElementTree

import pytest
import sympy
from support import HOSTILE_NAME, cli, commas, sql, succeed

from cascadefree.site.pages.mathml import mathml


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.links, self.loaded = [], [], []
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attrs):
        values = dict(attrs)
        self.ids += [values["id"]] if "id" in values else []
        for name in {"href", "src", "action"} & values.keys():
            (self.links if tag == "a" else self.loaded).append(values[name])


def check_links(site):
    pages = {path: Page(path) for path in site.rglob("*.html")}
    reached = {site / "404.html"}
    for path, page in pages.items():
        assert len(page.ids) == len(set(page.ids)), path
        for link in page.links + page.loaded:
            parts = urlsplit(link)
            if parts.scheme:
                assert link == "data:," or link not in page.loaded, (path, link)
                continue
            target = (path.parent / unquote(parts.path)).resolve() if parts.path else path
            assert target.is_relative_to(site), (path, link)
            assert target.is_file(), (path, link)
            assert not parts.fragment or parts.fragment in pages[target].ids, (path, link)
            reached.add(target)
    assert pages.keys() <= reached
    return pages


def files_of(folder):
    return {
        path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def entry_text(small, label):
    ((key,),) = sql(small, "SELECT sequence_id FROM catalog WHERE label = ?", label)
    source = (small / "site" / "sequence" / f"{key}.html").read_text("utf-8")
    return " ".join(html.unescape(re.sub("<[^>]*>", "", source)).split())


def test_no_link_is_broken_and_every_sequence_and_label_has_an_address(small):
    pages = check_links(small / "site")
    for label, key in sql(small, "SELECT label, sequence_id FROM catalog"):
        assert label in pages[small / "site" / "sequence" / f"{key}.html"].ids
        assert key in pages[small / "site" / "system" / f"{label}.html"].links[0]


@pytest.mark.parametrize("query", ["k:4 n:2", "gpk-1-1-1", "vanishing"])
def test_part_of_a_catalogue_has_no_dead_link(copy, query):
    succeed("site", "--query", query, "--out", copy)
    check_links(copy / "site")
    hits = {hit["sequence_id"] for hit in cli("search", query, "--json", "--out", copy).json()}
    assert {path.stem for path in (copy / "site" / "sequence").iterdir()} == hits
    assert sql(copy / "site" / "downloads", "SELECT * FROM complete_grids") == []
    assert cli("verify", "--out", copy / "site" / "downloads").status == 0


def test_entries_say_what_is_counted_and_how_they_meet_the_oeis(small):
    text = entry_text(small, "add-k3-n2-f2")
    assert "add 3 numbers of L digits in base 2 with no carry in {2}" in text
    assert "Not counted: 1+1+0 gives carry 1, then 1+1+1 gives carry 2" in text
    assert "1, 8, 60, 440, 3200" in text
    assert re.search(r"agrees with A093132 on \d+ terms", text)
    assert "no match in the OEIS data compared" in entry_text(small, "add-k4-n2-f3")
    assert "no carry is passed on" in entry_text(small, "gpk-1-2-1")
    family = (small / "site" / "addition" / "k4-f2.html").read_text("utf-8")
    assert re.findall(r">(add-\S+)</a>.*order drops", family) == ["add-k4-n2-f2"]


def test_a_name_with_markup_stays_text(small):
    holding = [data for data in files_of(small / "site").values() if b"window.hacked" in data]
    pages = [data.decode() for data in holding if data.startswith(b"<!doctype")]
    assert pages
    for page in pages:
        assert "<script>window" not in page
        assert HOSTILE_NAME in html.unescape(page)


def test_the_same_content_gives_the_same_bytes(tmp_path):
    grids = [["--summands", "2..4", "--bases", "2"], ["--alphabet", "2..4"]]
    for folder, ordered, jobs in (("a", grids, 1), ("b", grids[::-1], 2)):
        succeed("compute", *ordered[0], "--out", folder)
        succeed("build", *ordered[1], "--jobs", jobs, "--out", folder)
    assert files_of(tmp_path / "a" / "site") == files_of(tmp_path / "b" / "site")


def test_downloads_hold_the_catalogue(small):
    downloads = small / "site" / "downloads"
    assert set(sql(downloads, "SELECT * FROM catalog")) == set(sql(small, "SELECT * FROM catalog"))
    lines = gzip.decompress((downloads / "stripped.gz").read_bytes()).decode().splitlines()
    assert set(lines) == {
        f"{a} ,{b}," for a, b in sql(small, "SELECT sequence_id, terms FROM catalog")
    }


def test_a_sitemap_only_with_a_base_url(small, copy):
    assert not (small / "site" / "sitemap.xml").exists()
    succeed("site", "--query", "k:3", "--base-url", "https://example.org/a&b", "--out", copy)
    addresses = [
        loc.text
        for url in ElementTree.parse(copy / "site" / "sitemap.xml").getroot()
        for loc in url
    ]
    assert "https://example.org/a&b/index.html" in addresses
    assert all(
        (copy / "site" / a.removeprefix("https://example.org/a&b/")).is_file() for a in addresses
    )


@pytest.mark.parametrize("command", [["site"], ["build", "--alphabet", "2"]])
def test_a_foreign_folder_is_never_deleted(copy, command):
    (copy / "site").mkdir()
    (copy / "site" / "index.html").write_text("mine")
    before = files_of(copy)
    assert "was not written by cascadefree" in cli(*command, "--out", copy).refusal()
    assert files_of(copy) == before


def test_files_added_to_the_site_survive_and_stale_pages_go(copy):
    succeed("site", "--query", "k:3", "--out", copy)
    for name in ("CNAME", ".git/refs/main", "sequence/notes.txt"):
        (copy / "site" / name).parent.mkdir(parents=True, exist_ok=True)
        (copy / "site" / name).write_text("mine")
    succeed("site", "--query", "gpk-1-1-1", "--out", copy)
    assert list(files_of(copy / "site").values()).count(b"mine") == 3
    assert len(list((copy / "site" / "sequence").glob("*.html"))) == 1


@pytest.mark.parametrize("failure", [KeyboardInterrupt(), OSError(28, "No space left on device")])
def test_a_failed_render_leaves_the_old_site_whole(copy, monkeypatch, failure):
    succeed("site", "--query", "gpk-1-1-1", "--out", copy)
    before = files_of(copy)

    def fail(*_):
        raise failure

    monkeypatch.setattr("cascadefree.site.generator.render_entry", fail)
    outcome = cli("site", "--out", copy)
    assert (outcome.status in (1, 130), outcome.err.count("\n")) == (True, 1)
    assert files_of(copy) == before


def programs(small, language):
    """Each entry's program as it stands on its page, with the terms that it should print."""
    for key, terms in sql(small, "SELECT sequence_id, terms FROM sequences"):
        page = (small / "site" / "sequence" / f"{key}.html").read_text("utf-8")
        yield (
            html.unescape(re.search(f'"{language} program"[^>]*>(.*?)</pre>', page, re.S)[1]),
            terms,
        )


@pytest.mark.parametrize(
    ("language", "runner"), [("Python", [sys.executable]), ("PARI/GP", ["gp", "-q", "-f"])]
)
def test_printed_programs_run(small, language, runner):
    if not shutil.which(runner[0]):
        pytest.skip(f"{language} is not installed")
    code, terms = zip(*programs(small, language), strict=True)
    printed = subprocess.check_output(runner, input="\n".join(code) + "\n", text=True)
    assert [commas(ast.literal_eval(line)) for line in printed.splitlines()] == list(terms)


@pytest.mark.parametrize(
    ("language", "pattern"),
    [
        ("Mathematica", r"Series\[(.*), \{x"),
        ("Maple", r"series\((.*), x, 20"),
        ("Sage", r"R\((.*)\)\.padded"),
    ],
)
def test_programs_that_cannot_be_run_expand_the_right_fraction(small, language, pattern):
    x = sympy.Symbol("x")
    for code, terms in list(programs(small, language))[::5]:
        top, bottom = sympy.fraction(sympy.sympify(re.search(pattern, code)[1]))
        series = sympy.Poly(list(map(int, terms.split(",")))[::-1], x)
        assert (series * sympy.Poly(bottom, x) - sympy.Poly(top, x)).rem(sympy.Poly(x**20)).is_zero


@pytest.mark.parametrize(
    ("formula", "reading"),
    [
        ("1 - (2 + x)", "1−(2+x)"),
        ("2*3^L", "2·3L"),
        ("(-1)^L*(N + 1)^2", "(−1)L(N+1)2"),
        ("a(L) = 10*a(L - 1) - 20*a(L - 2)", "a(L)=10a(L−1)−20a(L−2)"),
        (f"({'9' * 5000} + z)^2", f"({'9' * 5000}+z)2"),
    ],
    ids=range(5),
)
def test_formulas_keep_their_brackets_and_digits(formula, reading):
    assert (
        "".join(
            ElementTree.fromstring(f"<p>{str(mathml(formula)).replace('<wbr>', '')}</p>").itertext()
        )
        == reading
    )
