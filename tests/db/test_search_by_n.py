"""Finding sequences by n, with the command, from Python, and on the site in Chromium."""

import tomllib
from urllib.parse import quote

import pytest
from searching import SearchTab
from support import ROOT, cli, sql, succeed

from cascadefree.pipeline import api

TABLE = tomllib.loads((ROOT / "tests" / "search_cases_by_n.toml").read_text("utf-8"))
QUESTIONS = TABLE["questions"]
cases = pytest.mark.parametrize("case", TABLE["cases"], ids=lambda case: case["query"][:40])

WHEN_DONE = """async () => {
    const results = document.getElementById("results");
    while (results.dataset.state !== "done") await new Promise((resume) => setTimeout(resume, 5));
    const links = (selector) => [...results.querySelectorAll(selector)]
        .filter((link) => link.checkVisibility()).map((link) => link.getAttribute("href"));
    return {
        text: results.innerText,
        hits: [...results.querySelectorAll("[data-sequence-by-n]:not([data-sequence])")]
            .map((hit) => hit.dataset.sequenceByN),
        links: links("[data-sequence-by-n] a, [data-question] a.id"),
    };
}"""


@pytest.fixture(scope="module")
def shelf(built_once):
    asked = [f"--question={text}" for text in QUESTIONS.values()]
    return built_once(
        "shelf", lambda out: succeed("build", *asked, "--label=gpk-0-1-1", "--out", out)
    )


@pytest.fixture(scope="module")
def ids():
    return {name: api.count(text).sequence_id for name, text in QUESTIONS.items()}


def visit(page, shelf, name, query):
    page.goto(f"{(shelf / 'site' / name).as_uri()}?q={quote(query, safe='')}")
    return page.evaluate(WHEN_DONE)


def hits_by_n(shelf, query):
    return cli("search", "--by-n", "--json", "--out", shelf, "--", query).json()


@cases
def test_the_command(shelf, ids, case):
    hits = hits_by_n(shelf, case["query"])
    found = [hit["sequence_id"] for hit in hits]
    if "first" in case:
        assert found[0] == ids[case["first"]]
    else:
        assert found == [ids[name] for name in case["hits"]]
    if "indices" in case:
        assert hits[0]["indices"] == case["indices"]
    plain = cli("search", "--out", shelf, "--", case["query"])
    assert all(key in plain.out for key in found[:5])
    assert case.get("says", "") in plain.out
    assert not (found and "No match" in plain.err)


@pytest.fixture(scope="module")
def tab(window, shelf):
    with window.new_page() as page:
        yield SearchTab(page, shelf)


@cases
def test_the_site(shelf, tab, case):
    page = tab.search(case)
    shown = page.evaluate(WHEN_DONE)
    hits = hits_by_n(shelf, case["query"])
    assert shown["hits"] == [hit["sequence_id"] for hit in hits]
    assert shown["links"] == [f"sequence/{key}.html" for key in shown["hits"]]
    assert case.get("says", "") in shown["text"]
    assert not (hits and "No sequence matches" in shown["text"])
    script = "async text => (await cascadefree.answer(text)).byN.map((hit) => hit.indices)"
    assert page.evaluate(script, case["query"]) == [hit["indices"] for hit in hits]


def test_released_lists_get_no_hit_by_n(shelf, ids):
    outcome = cli("search", "2,4,8|1,2,2,4", "--json", "--out", shelf)
    assert [hit["labels"] for hit in outcome.json()] == [["gpk-0-1-1"]]
    assert ids["gould"] in outcome.err
    assert cli("search", QUESTIONS["gould"], "--json", "--out", shelf).json() == []


def test_from_python(shelf, ids):
    catalog = api.Catalog(shelf)
    for query in ("Gould", [1, 2, 2, 4, 2, 4], QUESTIONS["gould"]):
        assert catalog.search(query) == []
        (found,) = catalog.search(query, by_n=True)
        assert (found.sequence_id, found.term(2**70 - 1)) == (ids["gould"], 2**70)
    assert len(catalog.search("Stern", limit=1, by_n=True)) == 1


@pytest.mark.parametrize(
    ("question", "name", "wording"),
    [
        ("b + a in base 2 where no carry and n = a + b", "gould", "The same sequence is stored"),
        ("n + (2n) in base 2 where carries < 1", "fibbinary", "terms agree with the stored"),
    ],
)
def test_a_question_leads_to_its_entry(shelf, ids, page, question, name, wording):
    assert [hit["sequence_id"] for hit in hits_by_n(shelf, question)] == [ids[name]]
    for address in ("ask.html", "search.html"):
        shown = visit(page, shelf, address, question)
        assert shown["links"] == [f"sequence/{ids[name]}.html"]
        assert wording in shown["text"]


def test_a_question_that_parts_late_is_not_called_the_same(shelf, page):
    shown = visit(page, shelf, "ask.html", "n + (2n) in base 2 where no carry, n < 5000")
    assert "Later ones may differ" in shown["text"]
    assert "The same sequence" not in shown["text"]


def test_a_site_of_the_hits_by_n(shelf, ids, tmp_path):
    (tmp_path / "cascadefree.sqlite").write_bytes((shelf / "cascadefree.sqlite").read_bytes())
    succeed("site", "--query", "Gould", "--out", tmp_path)
    assert sql(tmp_path / "site/downloads", "SELECT sequence_id FROM by_n") == [(ids["gould"],)]
