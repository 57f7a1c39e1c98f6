"""The site in real Chromium, from file:// and under a sub-path on loopback."""

import csv
import json
import subprocess
import threading
import urllib.error
import urllib.request

import pytest
from axe_playwright_python.base import AXE_SCRIPT
from playwright.sync_api import expect
from support import COMMAND, cli, recur, sql, succeed

from cascadefree.db.catalog import reading
from cascadefree.db.formats.json_form import entry_json
from cascadefree.db.formats.oeis_text import internal_format
from cascadefree.site.server import site_server

FIBONACCI = "sequence/cf-ymxdmq4j4k0e.html"


@pytest.fixture(scope="module")
def served(small):
    with site_server(small, 0) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/site/"
        server.shutdown()


@pytest.fixture(params=["file", "sub-path"])
def root(request, small, served):
    return served if request.param == "sub-path" else (small / "site").as_uri() + "/"


def watch(page, *roots):
    """The growing list of a tab's console errors, and of its requests that leave these sites."""
    inside, problems = (*roots, "data:", "blob:"), []
    page.on("console", lambda said: said.type == "error" and problems.append(said.text))
    page.on("pageerror", lambda error: problems.append(error))
    page.on("request", lambda sent: sent.url.startswith(inside) or problems.append(sent.url))
    return problems


@pytest.fixture(scope="module")
def watched(window, small, served):
    with window.new_page() as page:
        yield page, watch(page, served, (small / "site").as_uri())


@pytest.fixture
def page(watched):
    """The watched tab, which fails its test on any problem."""
    page, problems = watched
    problems.clear()
    page.set_viewport_size({"width": 1280, "height": 720})
    yield page
    page.goto("about:blank")
    assert problems == []


def answered(page):
    page.wait_for_selector('#results[data-state="done"]')
    return [hit.get_attribute("data-sequence") for hit in page.locator("[data-sequence]").all()]


def download(page, button):
    with page.expect_download() as started:
        page.get_by_role("button", name=button, exact=True).click()
    return started.value.path().read_text("utf-8")


def test_from_the_home_page_to_an_entry_by_keyboard(page, root):
    page.goto(root + "index.html")
    while not page.evaluate("document.activeElement.name === 'q'"):
        page.keyboard.press("Tab")
    page.keyboard.type("21, 55, 144")
    page.keyboard.press("Enter")
    assert answered(page) == ["cf-ymxdmq4j4k0e"]
    assert page.locator("mark").all_inner_texts() == ["21", "55", "144"]
    assert "Matches from a(3)" in page.inner_text("#results")
    while not page.evaluate("document.activeElement.matches('.hit a')"):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.wait_for_url(root + FIBONACCI)


def test_results_are_paged_and_download_whole(page, root, small):
    hits = cli("search", "k:5..16", "--json", "--out", small).json()
    page.goto(root + "search.html?q=k:5..16")
    answered(page)
    page.get_by_role("link", name="Next").click()
    page.wait_for_url("**page=2")
    expect(page.locator("#results")).to_contain_text("Page 2 of")
    assert answered(page) == [hit["sequence_id"] for hit in hits[10:20]]
    saved = json.loads(download(page, "Download JSON"))
    for ours, theirs in zip(saved, hits, strict=True):
        assert {key: theirs.get(key, ours[key]) for key in ours} == ours
    rows = list(csv.DictReader(download(page, "Download CSV").splitlines()))
    assert [json.loads(row["terms"]) for row in rows] == [
        list(map(int, hit["terms"])) for hit in hits
    ]


def test_the_form_writes_a_query(page, root, small):
    page.goto(root + "search.html?q=k:3+1,8")
    page.get_by_text("Search by field").click()
    assert page.input_value("[name=k]") == "3"
    page.fill("[name=k]", "2 .. 4")
    page.select_option("[name=chebyshev]", "mixed")
    page.get_by_role("button", name="Apply").click()
    page.wait_for_url("**mixed")
    expect(page.locator("#q")).to_have_value("1,8 k:2..4 chebyshev:mixed")
    assert [(key,) for key in answered(page)] == sql(
        small, "SELECT sequence_id FROM catalog WHERE label = 'add-k3-n2-f2'"
    )


def test_an_entry_computes_more_terms_and_its_downloads(page, root, small):
    terms = recur([1, 3], [3, -1], 1001)
    page.goto(root + FIBONACCI)
    page.get_by_role("button", name="More terms").click()
    expect(page.locator("#terms")).to_have_text(", ".join(map(str, terms[:40])))
    assert download(page, "b-file") == "".join(f"{n} {term}\n" for n, term in enumerate(terms))
    assert json.loads(download(page, "JSON"))["systems"][0]["matrix"] == [["2", "1"], ["1", "1"]]
    exported = succeed("export", "cf-ymxdmq4j4k0e", "--format", "internal", "--out", small)
    assert download(page, "OEIS format").strip() == exported.strip()
    page.get_by_role("link", name="Growth rate").press("Enter")
    assert "largest real root" in page.inner_text(".explanation")


def test_every_entry_offers_just_what_export_writes(page, small):
    with reading(small) as catalog:
        entries = list(catalog.entries(catalog.sequence_ids()))
    # One of each shape: by family, order, the number of systems, and whether it has names or links.
    shapes = {
        (e.labels[0][:3], e.sequence.recurrence_order, min(len(e.labels), 3), bool(e.links))
        + (*e.systems[0].names[:1],) * e.labels[0].startswith("machine"): e
        for e in entries
    }
    assert len(shapes) > 20
    for entry in shapes.values():
        page.goto((small / "site" / "sequence" / f"{entry.sequence_id}.html").as_uri())
        assert page.text_content("#oeis-format") == internal_format(entry, entry.sequence_id)
        offered = json.loads(download(page, "JSON"))
        assert json.dumps(offered["systems"]) == json.dumps(entry_json(entry)["systems"])
        # JavaScript writes a double below 10²¹ with no exponent.
        offered["growth"] = offered["growth"] and float(offered["growth"])
        assert list(offered.items()) == list(entry_json(entry).items())


def test_a_label_and_the_random_page_lead_to_entries(page, root):
    page.goto(root + "system/add-k16-n16-f15.html")
    page.wait_for_url("**/sequence/*")
    assert download(page, "b-file") == succeed("export", "add-k16-n16-f15")
    page.goto(root + "random.html", wait_until="commit")
    page.wait_for_url("**/sequence/*")


def test_an_entry_reads_fully_without_javascript(browser, small):
    page = browser.new_page(java_script_enabled=False)
    page.goto((small / "site" / "system" / "gpk-1-1-1.html").as_uri())
    page.wait_for_url("**/sequence/*")
    assert page.inner_text("#terms").startswith("1, 3, 8, 21, 55")
    assert all(
        page.locator(part).first.is_visible() for part in ("mfrac", "pre", ".matrix", ".diagram")
    )
    page.get_by_text("This entry in OEIS format").click()
    assert "%S cf-ymxdmq4j4k0e 1,3,8,21,55," in page.inner_text("#oeis-format")
    assert page.locator("#oeis-format").is_visible()
    page.get_by_role("link", name="Growth rate").click()
    page.wait_for_url("**/definitions.html#growth")
    page.close()


# Only the violations cross from the browser, as carrying the passes too takes most of the time.
VIOLATIONS = """runOnly => axe.run({ resultTypes: ["violations"], ...(runOnly && { runOnly }) })
    .then(({ violations }) => violations.map(({ id, nodes }) => [id, nodes[0].html.slice(0, 200)]))
"""
# No width or colour scheme hides anything, so axe's other rules have one answer for all.
RULES_OF_LOOKS = ["color-contrast", "link-in-text-block", "scrollable-region-focusable"]
PAGES = [
    *(f"{name}.html" for name in "index browse theory map statistics moduli dispersion".split()),
    *(f"{name}.html" for name in "statements results references findings definitions".split()),
    *(f"{name}.html" for name in "help about downloads 404".split()),
    *(
        f"search.html?q={query}"
        for query in (
            "",
            "k:4..16",
            "18446744073709551615",
            "3,24,180,1320",
            "k:x",
            "add-k12-n99-f3",
            "Table 2",
        )
    ),
    *(f"browse/{name}.html" for name in ("family-add", "status-none", "signature-order15")),
    "ask.html?q=x-y in base 3 digits -1..1&length=900",
    "ask.html?q=x-y in base 2 where x<n, y<n, no borrow&at=9",
    "ask.html?q=carries of 1000 - 57 in base 10",
    "search.html?q=x-y in base 2000",
    "calculator.html",
    "ripples.html?base=2",
    "system/ripple-1-2-1-m3.html",
    "compare.html?a=gpk-1-1-1&b=gpk-40-1-1",
    "browse/shadow-classes.html",
    "class/ch-dt00qq4kma56.html",
    "addition/k5-f4.html",
    "spectrum/k16.html",
    "moduli/n6.html",
    *(
        f"system/{label}.html"
        for label in ("add-k16-n16-f15", "add-k5-n10-f2", "add-k2-n2-f1", "mul-k5-n2-f4")
    ),
    "the machine with markup in its name",
]


@pytest.fixture(scope="module")
def with_axe(window, served):
    """A watched tab that has axe at hand, as sending it to each page takes longer."""
    with window.new_page() as page:
        page.add_init_script(f"window.loadAxe = () => {{ {AXE_SCRIPT}\n }}")
        yield page, watch(page, served)


@pytest.mark.parametrize("path", PAGES)
def test_every_kind_of_page_fits_and_passes_axe(with_axe, small, served, path):
    page, problems = with_axe
    problems.clear()
    if ".html" not in path:
        path = "system/{}.html".format(
            *sql(small, "SELECT label FROM annotations WHERE text GLOB '=*'")[0]
        )
    page.goto(served + path)
    if path.startswith("system/"):
        # A label leads on to its entry, whose buttons come after the page has loaded.
        page.wait_for_selector("#tools button")
    page.wait_for_selector('#results[data-state="done"]' if "?" in path else "footer")
    check_fits_and_passes_axe(page)
    assert problems == []


def check_fits_and_passes_axe(page):
    page.wait_for_load_state()
    page.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)")
    assert page.evaluate("window.hacked") is None
    page.evaluate("loadAxe()")
    for width, scheme, rules in ((375, "dark", None), (1400, "light", RULES_OF_LOOKS)):
        page.set_viewport_size({"width": width, "height": 800})
        page.emulate_media(color_scheme=scheme)
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert page.evaluate(VIOLATIONS, rules) == [], (width, scheme)


def open_by_n(tab, folder, question):
    ((key,),) = sql(folder, "SELECT sequence_id FROM by_n WHERE question LIKE ?", question)
    tab.goto((folder / "site" / "sequence" / f"{key}.html").as_uri())
    tab.wait_for_selector("#tools button")
    return key


def test_pages_by_n_fit_and_pass_axe(with_axe, site_by_n):
    tab, _ = with_axe
    for question in ("%base 13%", "n + (2n)%"):
        open_by_n(tab, site_by_n, question)
        check_fits_and_passes_axe(tab)
    tab.goto((site_by_n / "site" / "browse" / "by-n.html").as_uri())
    check_fits_and_passes_axe(tab)


def test_the_buttons_of_an_entry_by_n(window, site_by_n):
    def lines(numbers, first):
        return "".join(f"{index} {number}\n" for index, number in enumerate(numbers, first))

    fibbinary = [n for n in range(2**15) if not n & 2 * n]
    with window.new_page() as tab:
        key = open_by_n(tab, site_by_n, "n + (2n)%")
        assert download(tab, "b-file of the list") == lines(fibbinary[:1001], 1)
        assert download(tab, "b-file") == lines((int(not n & 2 * n) for n in range(1001)), 0)
        assert json.loads(download(tab, "JSON"))["holds_for"] == list(map(str, fibbinary[:100]))
        assert f"%S {key} 0,1,2,4,5,8," in download(tab, "OEIS format")
        tab.get_by_role("button", name="More n").click()
        expect(tab.locator("#list-last-index")).to_have_text("200")
        assert tab.inner_text("#list-terms") == ", ".join(map(str, fibbinary[:200]))

        open_by_n(tab, site_by_n, "%n < 10%")
        assert download(tab, "b-file of the list") == lines([0, 1, 3, 4, 9], 1)

        open_by_n(tab, site_by_n, "x + y in base 2%")
        tab.get_by_role("button", name="More terms").click()
        expect(tab.locator("#last-index")).to_have_text("199")
        assert tab.inner_text("#terms") == ", ".join(str(2 ** n.bit_count()) for n in range(200))


def test_serve(small):
    command = [COMMAND, "serve", "--port", "0", "--out", small]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().split()[1]
            fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
            assert address.startswith("http://127.0.0.1:")
            assert fetch(address).read() == (small / "site" / "index.html").read_bytes()
            with pytest.raises(urllib.error.HTTPError, match="404") as missing:
                fetch(address + "no/such/page")
            assert b"No page has this address" in missing.value.read()
            port = address.strip("/").rpartition(":")[2]
            assert "choose another --port" in cli("serve", "--port", port, "--out", small).refusal()
        finally:
            server.terminate()
