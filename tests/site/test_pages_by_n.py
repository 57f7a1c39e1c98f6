"""What the pages of sequences by n say."""

import html
import re
import shutil
from itertools import accumulate, product
from math import comb

import pytest
from support import sql, succeed

from cascadefree.site.pages import figures

GOULD = "x + y in base 2 %"


def page_of(folder, question):
    ((key,),) = sql(folder, "SELECT sequence_id FROM by_n WHERE question LIKE ?", question)
    return folder / "site" / "sequence" / f"{key}.html"


def text_of(path):
    source = re.sub("</t[dh]>|</li>", " ", path.read_text("utf-8"))
    return " ".join(html.unescape(re.sub("<[^>]*>", "", source)).split())


@pytest.mark.parametrize(
    ("question", "sayings"),
    [
        (
            GOULD,
            [
                "Gould's sequence. By Kummer's theorem",
                "a(5) = 4 counts (x, y) = (0, 5), (1, 4), (4, 1), (5, 0).",
                "x = 3, y = 2. Then x + y = 5; in base 2: carries 1 + 1 1 + 1 0 = 1 0 1",
                "a(2n) = a(n) a(2n+1) = 2·a(n)",
                "a(n) agrees with A001316",
                "In other bases: 13",
                "CC BY-SA 4.0",
            ],
        ),
        (
            "n + (2n)%",
            ["holds for n = 8,", "fails for n = 11,", "the list of n agrees with A003714"],
        ),
        ("%n < 10%", ["0, 1, 3, 4, 9 The first 5 n for which it holds; there is no other"]),
        (
            "carries of x + 1%",
            ["Legendre", "a(5) = 1 counts carries: 1 for x = 2.", "+ 2 + 1 = 1 0"],
        ),
        ("x + 5%", ["carry in 5 = "]),
        ("carries of n + 1%", ["a(7) = 3 counts", "carries 1 1 1 + 1 1 1 + 1 = 1 0 0 0"]),
    ],
)
def test_what_a_page_says(site_by_n, question, sayings):
    text = text_of(page_of(site_by_n, question))
    assert [saying for saying in sayings if saying not in text] == []


def test_an_example_with_many_inputs_lists_some_and_counts_the_rest(site_by_n):
    def has_carry_2(triple):
        return any(sum(x % 2**k for x in triple) >> k == 2 for k in range(1, 4))

    counted = {t for t in product(range(10), repeat=3) if sum(t) == 9 and not has_carry_2(t)}
    text = text_of(page_of(site_by_n, "x + y + z%"))
    term, some, rest = re.search(r"a\(5\) = (\d+) counts (.*?), and (\d+) more", text).groups()
    listed = {tuple(map(int, t)) for t in re.findall(r"\((\d+), (\d+), (\d+)\)", some)}
    assert listed < counted
    assert int(term) == len(counted) == len(listed) + int(rest)
    assert has_carry_2(
        [*map(int, re.search(r"Not counted: x = (.), y = (.), z = (.)", text).groups())]
    )


def test_a_sequence_and_its_sums_link_to_each_other_if_both_are_published(site_by_n, tmp_path):
    gould = page_of(site_by_n, GOULD)
    ((key,),) = sql(site_by_n, "SELECT sequence_id FROM catalog WHERE terms LIKE '1,3,9,27,%'")
    sums = gould.with_stem(key)
    assert f"Sums over n < 2L {key} 1, 3, 9, 27" in text_of(gould)
    assert f"over n < 2L of {gould.stem}, Gould's sequence" in text_of(sums)
    assert "Sums over" not in text_of(page_of(site_by_n, "%base 13%"))

    shutil.copy(site_by_n / "cascadefree.sqlite", tmp_path)
    succeed("site", "--query", key, "--out", tmp_path)
    assert gould.stem not in text_of(tmp_path / "site" / "sequence" / sums.name)
    succeed("site", "--query", gould.stem, "--out", tmp_path)
    (alone,) = (tmp_path / "site" / "sequence").iterdir()
    assert (alone.name, sums.name in alone.read_text("utf-8")) == (gould.name, False)


def test_the_lists_and_the_download_hold_them_all(site_by_n):
    stored = sql(site_by_n, "SELECT * FROM by_n ORDER BY label")
    assert sql(site_by_n / "site" / "downloads", "SELECT * FROM by_n ORDER BY label") == stored
    listed = (site_by_n / "site" / "browse" / "by-n.html").read_text("utf-8")
    assert listed.count("sequence/cn-") == len(stored)
    assert f"There are also {len(stored)} by n" in text_of(site_by_n / "site" / "statistics.html")


def read_off(plot):
    """The dots, in the units of the axes' own labels."""
    moves = re.findall(r"m(-?\d+) (-?\d+)", plot.dots)
    xs, ys = (accumulate(map(int, axis)) for axis in zip(*moves, strict=True))
    (_, left), (width, right) = plot.indices[0], plot.indices[-1]
    (_, bottom), (height, top) = plot.heights[0], plot.heights[-1]
    return [
        ((x / 2 - left) * width / (right - left), (y / 2 - bottom) * int(height) / (top - bottom))
        for x, y in zip(xs, ys, strict=True)
    ]


def test_the_plots_can_be_read_off_their_axes():
    terms = [sum(comb(n, k) % 2 for k in range(n + 1)) for n in range(64)]
    dots = read_off(figures.plot_by_n(terms, 2))
    assert [(round(x), round(y)) for x, y in dots] == list(enumerate(terms))

    holds = [int(not n & 2 * n) for n in range(512)]
    dots = read_off(figures.plot_in_rows(holds, 2))
    assert [round(x) + 32 * round(y / 32) for x, y in dots] == [n for n in range(512) if holds[n]]
