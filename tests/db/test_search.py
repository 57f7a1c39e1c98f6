"""One table of cases, run against the command and against the site in Chromium."""

import tomllib
from urllib.parse import quote

import pytest
from support import ROOT, cli, sql

CASES = tomllib.loads((ROOT / "tests" / "search_cases.toml").read_text("utf-8"))["cases"]
cases = pytest.mark.parametrize("case", CASES, ids=lambda case: case["query"][:40])


def expected(folder, case):
    labels = case.get("labels", [])
    where = case.get("where", f"label IN ({','.join('?' * len(labels))})")
    found = {
        key for (key,) in sql(folder, f"SELECT sequence_id FROM catalog WHERE {where}", *labels)
    }
    assert len(found) == len(labels) or not labels
    return found


@cases
def test_the_command(small, case):
    outcome = cli("search", "--json", "--out", small, "--", case["query"])
    if "error" in case:
        assert case["error"] in outcome.refusal()
        return
    hits = outcome.json()
    assert sorted(hit["sequence_id"] for hit in hits) == sorted(expected(small, case))
    if "indices" in case:
        assert hits[0]["indices"] == case["indices"]
    if not hits:
        assert "--summands 2..5 --bases 2..3,10" in outcome.err


@pytest.fixture(scope="module")
def page(browser):
    page = browser.new_page()
    yield page
    page.close()


@cases
def test_the_site(small, page, case):
    page.goto(f"{(small / 'site').as_uri()}/search.html?q={quote(case['query'], safe='')}")
    results = page.wait_for_selector('#results[data-state="done"]')
    shown = page.eval_on_selector_all(
        "#results [data-sequence]", "all => all.map(e => e.dataset.sequence)"
    )
    assert page.evaluate("window.hacked") is None
    assert not results.query_selector("img, script")
    if "error" in case:
        assert (case["error"] in results.inner_text(), shown) == (True, [])
        return
    everything = page.evaluate(
        """async query => Promise.all((await cascadefree.search(query)).map(async hit =>
            [(await cascadefree.index.record(hit.number)).id, hit.indices]))""",
        case["query"],
    )
    assert {key for key, _ in everything} == expected(small, case)
    hits = cli("search", "--json", "--out", small, "--", case["query"]).json()
    assert everything == [[hit["sequence_id"], hit["indices"]] for hit in hits]
    assert shown == [key for key, _ in everything[:10]]
    if not shown:
        assert "--summands 2..5 --bases 2..3,10" in results.inner_text()


def test_earlier_matches_rank_first_and_a_query_may_start_with_a_dash(small):
    starts = [hit["indices"][0] for hit in cli("search", "16", "--json", "--out", small).json()]
    assert starts == sorted(starts)
    assert starts[0] < starts[-1]
    assert (
        cli("search", "-family:gpk", "-chebyshev:none", "k:16", "--json", "--out", small).json()
        == []
    )
