"""Tables of searches on the site, where loading the page takes far longer than a search."""

from urllib.parse import quote

_SEARCH_AGAIN = """address => {
    history.replaceState(null, "", address);
    const results = document.getElementById("results");
    const empty = results.cloneNode();
    delete empty.dataset.state;
    results.replaceWith(empty);
    return cascadefree.loadStatic("search/results_page").then(() => null);
}"""


class SearchTab:
    """Loads the page for the first case with each set of keys; for others, just its own script."""

    def __init__(self, page, folder):
        self.page = page
        self._address = (folder / "site" / "search.html").as_uri()
        self._kinds = set()

    def search(self, case):
        address, kind = f"{self._address}?q={quote(case['query'], safe='')}", frozenset(case)
        if kind in self._kinds:
            self.page.evaluate(_SEARCH_AGAIN, address)
        else:
            self.page.goto(address)
            self._kinds.add(kind)
        return self.page
