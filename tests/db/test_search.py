"""One table of cases, run against the command and against the site in Chromium."""

import re
import tomllib
from types import SimpleNamespace
from urllib.parse import quote

import pytest
from searching import SearchTab
from support import ROOT, cli, recur, sql

from cascadefree.db.catalog import reading
from cascadefree.db.search.hits import hits_of, size_key
from cascadefree.db.search.query import parse_query
from cascadefree.pipeline.oeis.known_links import known_links
from cascadefree.pipeline.search import answer

CASES = tomllib.loads((ROOT / "tests" / "search_cases.toml").read_text("utf-8"))["cases"]
cases = pytest.mark.parametrize("case", CASES, ids=lambda case: case["query"][:40])
COVERED = "adding 2 to 5 numbers in bases 2 to 3 and 10, with any set of carries forbidden"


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
    suggested = re.findall(r"^(?:Near miss|Multiple): .*\n(cf-\w+)", outcome.err, re.M)
    assert set(suggested) == expected(small, {"labels": case.get("suggested", [])})
    assert re.findall(r"^(\S+) is not stored", outcome.err, re.M) == case.get("computed", [])
    assert case.get("page", "") in outcome.err
    if not hits and "page" not in case:
        assert COVERED in outcome.err


@pytest.fixture(scope="module")
def page(window):
    """Each case leaves the last one's page, so none needs a blank one first."""
    with window.new_page() as page:
        yield page


def sequences_on(page):
    script = "all => all.map(element => element.dataset.sequence)"
    return page.eval_on_selector_all("#results [data-sequence]", script)


# In one step, as each selector would make Playwright load its own scripts into the page first.
WHEN_DONE = """async () => {
    const results = document.getElementById("results");
    await new Promise((resume, fail) => {
        const look = () => results.dataset.state === "done" && resume();
        new MutationObserver(look).observe(results, { attributes: true });
        setTimeout(fail, 30_000, new Error("The search does not end"));
        look();
    });
    const all = (name, selector = `[${name}]`) =>
        [...results.querySelectorAll(selector)].map((element) => element.getAttribute(name));
    return {
        text: results.innerText,
        is_hacked: "hacked" in window || results.querySelector("img, script") !== null,
        shown: all("data-sequence"),
        suggested: all("data-suggestion"),
        computed: all("data-computed"),
        links: all("href", "a[href]"),
    };
}"""


@pytest.fixture(scope="module")
def tab(window, small):
    with window.new_page() as page:
        yield SearchTab(page, small)


@cases
def test_the_site(small, tab, case):
    page = tab.search(case)
    results = SimpleNamespace(**page.evaluate(WHEN_DONE))
    assert not results.is_hacked
    if "error" in case:
        assert (case["error"] in results.text, results.shown) == (True, [])
        return
    everything = page.evaluate(
        """async query => Promise.all((await cascadefree.search(query)).map(async hit =>
            [(await cascadefree.index.record(hit.number)).id, hit.indices]))""",
        case["query"],
    )
    assert {key for key, _ in everything} == expected(small, case)
    hits = cli("search", "--json", "--out", small, "--", case["query"]).json()
    assert everything == [[hit["sequence_id"], hit["indices"]] for hit in hits]
    assert results.shown == [key for key, _ in everything[:10]]
    assert set(results.suggested) == expected(small, {"labels": case.get("suggested", [])})
    assert results.computed == case.get("computed", [])
    if "page" in case:
        assert any(link.startswith(case["page"]) for link in results.links)
    elif not results.shown:
        assert COVERED in results.text


def test_earlier_matches_rank_first_and_a_query_may_start_with_a_dash(small):
    starts = [hit["indices"][0] for hit in cli("search", "16", "--json", "--out", small).json()]
    assert starts == sorted(starts)
    assert starts[0] < starts[-1]
    assert (
        cli("search", "-family:gpk", "-chebyshev:none", "k:16", "--json", "--out", small).json()
        == []
    )


@pytest.mark.parametrize(
    ("sort", "key"),
    [("growth", "growth"), ("order", "recurrence_order"), ("parameters", "min(100 * k + n)")],
)
def test_sorting(small, page, sort, key):
    hits = cli("search", "family:add", "--sort", sort, "--json", "--out", small).json()
    ids = [hit["sequence_id"] for hit in hits]
    values = dict(sql(small, f"SELECT sequence_id, {key} FROM catalog GROUP BY 1"))
    assert [values[each] for each in ids] == sorted(values[each] for each in ids)
    page.goto(f"{(small / 'site').as_uri()}/search.html?q=family:add")
    page.select_option(".summary select", sort)
    page.wait_for_url(f"**sort={sort}")
    page.locator(f'a[href*="sort={sort}"]', has_text="Next").click()
    page.wait_for_url("**page=2")
    page.locator('#results[data-state="done"]', has_text="Page 2 of").wait_for()
    assert sequences_on(page) == ids[10:20]


@pytest.mark.parametrize(
    ("query", "label", "wording"),
    [
        ("no carry base 10", "add-k2-n10-f1", "add 2 numbers of L digits in base 10"),
        ("add 3 numbers base 2", "add-k3-n2-f1", "add 3 numbers of L digits in base 2"),
        ("doubling base 10", "gpk-5-0-5", "5 GEN, 0 PROP and 5 KILL"),
        ("1,3,9,27,81 gen:0 prop:1", "gpk-0-1-2", "0 GEN, 1 PROP and 2 KILL"),
        ("gpk-2-1-1", "gpk-2-1-1", "2 GEN, 1 PROP and 1 KILL"),
        ("1,4,14,48,164", "gpk-1-2-1", "1 GEN, 2 PROP and 1 KILL"),
    ],
)
def test_the_best_match_is_first_and_named_after_its_system(small, page, query, label, wording):
    _, name, _, labels, *_ = cli("search", query, "--out", small).out.splitlines()
    assert wording in name
    assert labels.replace(",", " ").split()[0] == label
    hits = cli("search", query, "--json", "--limit", 10, "--out", small).json()
    assert hits[0]["matched_label"] == label
    page.goto(f"{(small / 'site').as_uri()}/search.html?q={quote(query)}")
    page.wait_for_selector('#results[data-state="done"]')
    names = page.locator("[data-sequence] h2 a")
    assert names.all_inner_texts() == [hit["matched_name"] for hit in hits]
    assert sequences_on(page) == [hit["sequence_id"] for hit in hits]


def test_a_question_is_found_by_its_label(small, page):
    (first, key), (second, other) = sql(small, "SELECT label, sequence_id FROM questions")[:2]
    for query, keys in ((first, {key}), (f"id:{first.upper()}|{second}", {key, other})):
        hits = cli("search", query, "--json", "--out", small).json()
        assert {hit["sequence_id"] for hit in hits} == keys
        page.goto(f"{(small / 'site').as_uri()}/search.html?q={quote(query)}")
        page.wait_for_selector('#results[data-state="done"]')
        assert set(sequences_on(page)) == keys


def test_json_keeps_the_name_of_the_sequence(small):
    (hit,) = cli("search", "gpk-2-1-1", "--json", "--out", small).json()
    assert "1 GEN, 2 PROP and 1 KILL" in hit["name"]
    assert hit["labels"][0] == "gpk-1-2-1"


def test_each_linked_entry_is_found_by_its_own_first_terms(default):
    with reading(default) as catalog:
        for link in known_links():
            start = ",".join(link.terms.split(",")[:8])
            hits = answer(catalog, start, by_n=False).hits
            assert link.sequence_id in {hit.sequence_id for hit in hits}, link


@pytest.mark.parametrize("start", [1, 9, 17, 18, 19, 20, 40])
def test_a_run_is_found_wherever_it_stands_in_the_index_of_heads_or_past_it(small, start):
    rows = sql(small, "SELECT sequence_id, terms, signature FROM sequences ORDER BY 1")[::7]
    with reading(small) as catalog:
        for key, stored, signature in rows:
            first, coefficients = (list(map(int, text.split(","))) for text in (stored, signature))
            a, b, c = recur(first[: len(coefficients)], coefficients, start + 3)[start:]
            for run in (f"{a},{b},{c}", f"{a},_,{c}"):
                assert key in [hit.sequence_id for hit in hits_of(catalog, parse_query(run))], run


def test_zeros_at_the_start_do_not_make_a_sequence_small():
    rising = ["1,0,0,0", "1,2,4,8", "0,11,0,1331", "1,55,5050,9", "0,0,2025,222750", "0,0,0,0"]
    assert sorted(set(rising), key=lambda terms: size_key(terms, "")) == rising
