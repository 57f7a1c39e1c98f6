"""A returning visitor, whose browser has cached all that it may."""

import os
import threading
import time
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from support import sql, succeed


class CachingHost(SimpleHTTPRequestHandler):
    def end_headers(self):
        self.send_header("Cache-Control", "max-age=3600")
        super().end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture
def visit(browser, copy):
    succeed("site", "--query", "k:3", "--out", copy)
    handler = partial(CachingHost, directory=copy / "site")
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as host, browser.new_context() as context:
        threading.Thread(target=host.serve_forever, args=(0.01,), daemon=True).start()

        def search(query):
            page = context.new_page()
            page.goto(
                f"http://127.0.0.1:{host.server_port}/search.html?q={query}", wait_until="commit"
            )
            page.wait_for_selector('#results[data-state="done"]')
            hits = page.locator("[data-sequence]").all()
            return page, [(hit.get_attribute("data-sequence"),) for hit in hits]

        yield search
        host.shutdown()


def ids(folder, label):
    return sql(folder, "SELECT sequence_id FROM catalog WHERE label = ?", label)


def test_answers_come_from_the_new_index_alone(visit, copy):
    assert visit("add-k3-n2-f2")[1] == ids(copy, "add-k3-n2-f2")
    open_page, hits = visit("1,16,255")
    assert hits == []
    succeed("site", "--query", "k:3..4", "--out", copy)
    assert visit("1,16,255")[1] == ids(copy, "add-k4-n2-f3")
    assert visit("add-k3-n2-f2")[1] == ids(copy, "add-k3-n2-f2")
    # A page that was left open asks for a shard that is gone, and loads itself again.
    open_page.evaluate("void cascadefree.index.facts(0)")
    open_page.wait_for_selector("[data-sequence]")


def test_a_cached_page_of_an_earlier_release_is_replaced(visit, copy):
    version = visit("add-k3-n2-f2")[0].evaluate("cascadefree.version")
    for name in ("search.html", "index/current.js"):
        path = copy / "site" / name
        path.write_text(path.read_text().replace(version, "newer"))
        # The host's time stamps count whole seconds.
        os.utime(path, (time.time() + 5,) * 2)
    page, hits = visit("add-k3-n2-f2")
    assert (page.evaluate("cascadefree.version"), hits) == ("newer", ids(copy, "add-k3-n2-f2"))
