"""A browser that cannot run a page's script is told so, and gets the command."""

import re
import shlex
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect
from support import succeed

QUESTION = "x + y in base 10 where no overflow"
NO_LOOKBEHIND = """window.RegExp = new Proxy(RegExp, {construct(target, given) {
    if (String(given[0]).includes("(?<=")) throw new SyntaxError("invalid group specifier name");
    return new target(...given);
}})"""


@pytest.fixture
def tab(window):
    with window.new_page() as opened:
        yield opened


@pytest.fixture
def root(small):
    return (small / "site").as_uri()


def expect_command(tab, command):
    expect(tab.locator(".cannot-run pre")).to_have_text(command)
    assert tab.is_visible(".cannot-run")
    assert not tab.is_visible("#results")


@pytest.mark.parametrize(
    ("removal", "address", "command"),
    [
        (NO_LOOKBEHIND, "search.html#q=8,21,55&sort=order", "search --sort order 8,21,55"),
        (
            "delete Array.prototype.findLast",
            "ask.html#q=x+y in base 10&length=3",
            "count --length 3 'x+y in base 10'",
        ),
        (
            "delete Object.hasOwn",
            "ripples.html?base=7",
            "distribution --base 7 --length 64 --confidence 0.999",
        ),
        ("delete Object.hasOwn", "compare.html#a=x+%2B+y&b=gpk-1-1-1", "compare 'x + y' gpk-1-1-1"),
        # The check does not ask for this one, which is missed only in the middle of the work.
        (
            "delete Array.prototype.flatMap",
            "search.html#q=gpk-40-1-1",
            "search gpk-40-1-1",
        ),
    ],
)
def test_a_missing_feature(tab, root, removal, address, command):
    tab.add_init_script(removal)
    tab.goto(f"{root}/{address}")
    expect_command(tab, f"cascadefree {command}")


@pytest.mark.parametrize("script", ["every_page", "results_page", "machine"])
def test_a_script_that_does_not_parse(tab, root, script):
    tab.route(f"**/{script}.js*", lambda route: route.fulfill(body="a ?! b"))
    tab.goto(f"{root}/search.html#{urlencode({'q': QUESTION})}")
    expect_command(tab, f"cascadefree search '{QUESTION}'")


def test_the_command_follows_the_form_and_keeps_text_as_text(tab, root):
    tab.route("**/ask_page.js*", lambda route: route.abort())
    tab.goto(f"{root}/ask.html#q=old")
    expect_command(tab, "cascadefree count old")
    text = "-x + y <b>'$(z)' 100%"
    tab.fill("#ask [name=q]", text)
    tab.get_by_role("button", name="Count", exact=True).click()
    expect(tab.locator("#own-command")).to_contain_text("100%")
    assert shlex.split(tab.inner_text("#own-command")) == ["cascadefree", "count", "--", text]
    tab.goto(f"{root}/ask.html#{urlencode({'q': '-x + y in base 2 where no borrow', 'length': 4})}")
    expect(tab.locator("#own-command")).to_contain_text("--length")
    # Three of the four columns of bits have no borrow.
    assert "81" in succeed(*shlex.split(tab.inner_text("#own-command"))[1:])


def test_scripts_off(browser, root):
    with browser.new_context(java_script_enabled=False) as window:
        tab = window.new_page()
        for page in ("search", "ask", "compare", "calculator", "ripples", "random"):
            tab.goto(f"{root}/{page}.html")
            assert "did not run" in tab.inner_text("main"), page
        tab.goto(f"{root}/sequence/cf-ymxdmq4j4k0e.html")
        assert "1, 3, 8, 21, 55" in tab.inner_text("#terms")
        note = tab.evaluate(
            "getComputedStyle(document.querySelector('#tools'), '::before').content"
        )
        assert "cascadefree export cf-ymxdmq4j4k0e" in note


def test_wrong_input_and_a_foreign_script_are_no_fault_of_the_browser(tab, root):
    tab.goto(f"{root}/ask.html#q=x in base")
    tab.wait_for_selector("#results .problem")
    tab.evaluate("dispatchEvent(new ErrorEvent('error', {filename: 'https://example.org/a.js'}))")
    assert not tab.is_visible(".cannot-run")


def test_scripts_keep_to_the_stated_browsers(small):
    """Only what has been met is looked for."""
    static = small / "site" / "static"
    too_new = r":has\(|\.(with|toReversed|toSorted|toSpliced|groupBy)\(|\baria[A-Z]|\brole: "
    assert [f.name for f in static.rglob("*.js") if re.search(too_new, f.read_text("utf-8"))] == []
    check = re.sub(r"(?m)^ *//.*", "", (static / "browser_check.js").read_text("utf-8"))
    assert not re.search(r"=>|`|\?\?|\?\.|\.\.\.|\b(const|let|class|of)\b|catch \{|,\s*\)", check)
