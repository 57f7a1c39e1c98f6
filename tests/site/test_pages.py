"""The generated pages: their links and what they say."""

import gzip
import html
import re
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit
from xml.etree import ElementTree

import pytest
from support import HOSTILE_NAME, cli, files_of, sql, succeed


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
            assert not parts.query or link in page.loaded, (path, link)
            is_anchor = parts.fragment and "=" not in parts.fragment
            assert not is_anchor or parts.fragment in pages[target].ids, (path, link)
            reached.add(target)
    assert pages.keys() <= reached
    return pages


def entry_text(small, label):
    ((key,),) = sql(small, "SELECT sequence_id FROM catalog WHERE label = ?", label)
    source = (small / "site" / "sequence" / f"{key}.html").read_text("utf-8")
    return " ".join(html.unescape(re.sub("<[^>]*>", "", source)).split())


def test_no_link_is_broken_and_every_sequence_and_label_has_an_address(small):
    pages = check_links(small / "site")
    for label, key in sql(small, "SELECT label, sequence_id FROM catalog"):
        assert label in pages[small / "site" / "sequence" / f"{key}.html"].ids
        assert key in pages[small / "site" / "system" / f"{label}.html"].links[0]


def test_no_link_is_broken_with_sequences_by_n(site_by_n, tmp_path):
    check_links(site_by_n / "site")
    succeed("build", "--question", "carries of n + 1 in base 2", "--out", tmp_path)
    check_links(tmp_path / "site")
    ((terms,),) = sql(tmp_path / "site" / "downloads", "SELECT terms FROM by_n")
    assert terms.startswith("0,1,0,2,0,1,0,3,")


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
    (dropping,) = [row for row in family.split("<tr>") if "order drops" in row]
    assert ">add-k4-n2-f2</a>" in dropping


def test_a_name_with_markup_stays_text(small):
    holding = [data for data in files_of(small / "site").values() if b"window.hacked" in data]
    pages = [data.decode() for data in holding if data.startswith(b"<!doctype")]
    assert pages
    for page in pages:
        assert "<script>window" not in page
        assert HOSTILE_NAME in html.unescape(page)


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


def test_the_list_of_questions_says_what_each_counts(small):
    listed = (small / "site" / "browse" / "family-question.html").read_text("utf-8")
    assert "additions x + y of L-digit numbers in base 10 with no overflow" in listed
    assert "subtractions x − y" in listed
    assert "stored questions</a> (2)" in (small / "site" / "about.html").read_text("utf-8")
