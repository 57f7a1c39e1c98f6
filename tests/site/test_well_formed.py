"""Every page is ordinary HTML: a head and a body, every tag closed, every attribute quoted."""

import re
from html.parser import HTMLParser

import pytest

VOID = {"br", "input", "link", "meta", "wbr"}
QUOTED_TAG = re.compile(r'<[\w-]+(\s+[\w-]+(="[^"]*")?)*\s*/?>')
# A browser ends a paragraph at any of these, whatever the source says.
BLOCKS = {"details", "div", "dl", "figure", "h1", "h2", "h3", "h4", "p", "pre", "table", "ul"}


class StrictParser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open, self.outline = [], []

    def handle_starttag(self, tag, attrs):
        assert QUOTED_TAG.fullmatch(self.get_starttag_text()), self.get_starttag_text()
        assert tag not in BLOCKS or "p" not in self.open, f"<{tag}> within <p>"
        if len(self.open) < 2:
            self.outline.append(tag)
        if tag not in VOID:
            self.open.append(tag)

    def handle_endtag(self, tag):
        assert self.open[-1:] == [tag], f"</{tag}> within {self.open}"
        self.open.pop()


def check_well_formed(source):
    parser = StrictParser()
    parser.feed(source)
    parser.close()
    assert source.startswith("<!doctype html>\n")
    assert (parser.outline, parser.open) == (["html", "head", "body"], [])


@pytest.mark.parametrize("catalogue", ["small", "site_by_n"])
def test_every_page_is_well_formed(request, catalogue):
    pages = sorted((request.getfixturevalue(catalogue) / "site").rglob("*.html"))
    assert pages
    for page in pages:
        try:
            check_well_formed(page.read_text("utf-8"))
        except AssertionError as fault:
            pytest.fail(f"{page}: {fault}")


@pytest.mark.parametrize(
    ("sound", "spoilt"),
    [
        ("<head></head>", ""),
        ("</p>", ""),
        ("</html>", ""),
        ('"a"', "a"),
        ("</b></p>", "</p></b>"),
        ("text", "<div></div>"),
    ],
)
def test_the_check_notices_a_fault(sound, spoilt):
    page = '<!doctype html>\n<html><head></head><body><p id="a"><b>text</b></p></body></html>'
    check_well_formed(page)
    with pytest.raises(AssertionError):
        check_well_formed(page.replace(sound, spoilt))
