"""The site at its default size and at ten times that: rendering, and searches in Chromium."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from urllib.parse import quote, unquote, urlsplit

from measure import CASCADEFREE, measure
from playwright.sync_api import Browser, sync_playwright

from cascadefree.pipeline.api import analyse

TEN_TIMES = ["--summands", "2..8", "--bases", "2..200", "--alphabet", "2..40", "--forbidden", "all"]
# Notes when the results are marked done, counted from the moment the visitor left the home page.
CLOCK = """new MutationObserver(() => (window.answered = performance.now()))
    .observe(document, { subtree: true, attributeFilter: ["data-state"] })"""


def run_of(label: str, start: int, length: int) -> str:
    return ",".join(map(str, analyse(label, start + length).terms[start:]))


QUERIES = {
    "1,3,8,21": "1,3,8,21",
    "1,32 (many hits)": "1,32",
    "a(5)..a(9) of add-k6-n7-f2.5": run_of("add-k6-n7-f2.5", 5, 5),
    "a(0)..a(19) of add-k16-n16-f15": run_of("add-k16-n16-f15", 0, 20),
    "a(100)..a(102) of add-k4-n10-f3": run_of("add-k4-n10-f3", 100, 3),
    "k:4 chebyshev:mixed": "k:4 chebyshev:mixed",
}


def search(browser: Browser, site: Path, query: str) -> tuple[int, float, float]:
    """The bytes that the page asked for, and the milliseconds for the search and in all."""
    page, files = browser.new_page(), set()
    page.goto(f"{site.as_uri()}/index.html")
    page.wait_for_timeout(500)
    page.on("request", lambda request: files.add(unquote(urlsplit(request.url).path)))
    page.add_init_script(CLOCK)
    page.goto(f"{site.as_uri()}/search.html?q={quote(query)}")
    page.wait_for_selector('#results[data-state="done"] [data-sequence]')
    ready = page.evaluate(
        "performance.getEntriesByType('navigation')[0].domContentLoadedEventStart"
    )
    answered = page.evaluate("answered")
    page.close()
    return sum(Path(file).stat().st_size for file in files), answered - ready, answered


def report(folder: Path) -> None:
    with closing(sqlite3.connect(folder / "cascadefree.sqlite")) as connection:
        (sequences,) = connection.execute("SELECT count(*) FROM sequences").fetchone()
    rendering = measure(CASCADEFREE, "site", "--out", folder)
    sizes = [path.stat().st_size for path in (folder / "site").rglob("*") if path.is_file()]
    print(f"{sequences:,} sequences: site {rendering}")
    print(f"  {len(sizes):,} files, {sum(sizes) // 10**6} MB, largest {max(sizes) >> 20} MiB")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for name, query in QUERIES.items():
            runs = [search(browser, folder / "site", query) for _ in range(5)]
            loaded, searching, in_all = map(median, zip(*runs, strict=True))
            print(f"  {name}: {loaded / 1000:.0f} kB, {searching:.0f} ms ({in_all:.0f} ms in all)")


def main() -> None:
    with TemporaryDirectory() as name:
        folder = Path(name)
        print("default grid: compute", measure(CASCADEFREE, "compute", "--out", folder))
        print("verify", measure(CASCADEFREE, "verify", "--out", folder))
        report(folder)
        shutil.rmtree(folder / "site")
        measure(CASCADEFREE, "compute", *TEN_TIMES, "--out", folder)
        report(folder)


if __name__ == "__main__":
    main()
