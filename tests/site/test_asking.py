"""Asking as a visitor does: in the search box, on the page Ask, and with its form."""

import re
import shlex
from math import comb
from urllib.parse import urlencode

import pytest
from support import cli, commas, sql, succeed

from cascadefree.pipeline.api import analyse, count

DONE = '#results[data-state="done"]'
GOULD = "x + y in base 2 where x + y = n, no carry"


@pytest.fixture
def visit(page, small):
    """Opens a page, and waits for its answer."""

    def opened(name, **parameters):
        page.goto(f"{(small / 'site' / name).as_uri()}?{urlencode(parameters)}")
        return answered(page)

    return opened


def answered(page):
    page.wait_for_selector(DONE, state="attached")
    return page


def terms_on(page):
    return page.get_attribute(f"{DONE} [data-question]", "data-terms")


def b_file(page):
    with page.expect_download() as started:
        page.get_by_role("button", name="b-file").click()
    return started.value.path().read_text()


def run_shown(page, slot):
    program, *words = shlex.split(page.text_content(f"[data-slot={slot}]"))
    assert program == "cascadefree"
    return succeed(*words)


def test_from_the_home_page_to_an_answer_and_one_value(page, small):
    question = "x + y in base 10 where carries = 2"
    page.goto((small / "site" / "index.html").as_uri())
    page.get_by_role("link", name=question).click()
    assert terms_on(page) == commas(count(question).terms)
    assert page.get_attribute("[data-question]", "data-question") == question
    assert b_file(page) == succeed("count", question, "--bfile")
    page.get_by_role("link", name="Ask for one value").click()
    page.wait_for_selector(f"body:has([name=length]) {DONE}")
    page.fill("[name=length]", "10^2")
    page.keyboard.press("Enter")
    assert page.text_content(f"{DONE} [data-count] [data-slot=value]") == str(
        count(question, length=100).count
    )
    assert page.text_content("[data-slot=address]") == page.url


def test_an_answer_links_to_the_stored_entry(visit):
    page = visit("search.html", q="x + y + z + w in base 2 where carry not in {3}")
    page.click("[data-slot=id]")
    page.wait_for_url(f"**/sequence/{analyse('add-k4-n2-f3').sequence_id}.html")
    page = visit("search.html", q="x + y in base 97 where carries = 5")
    assert page.is_hidden("[data-slot=stored]")


def test_a_question_by_n_has_a_value_and_a_b_file(visit):
    page = visit("ask.html", q=GOULD, at="2^100 - 1")
    assert page.text_content("[data-slot=value]") == str(2**100)
    assert page.is_hidden("[data-slot=recurrence]")
    assert b_file(page) == "".join(f"{n} {2 ** n.bit_count()}\n" for n in range(1001))


def test_the_examples_count_what_they_say_of_pascals_triangle(visit):
    rows = [[comb(n, k) for k in range(n + 1)] for n in range(20)]
    odd = [sum(entry % 2 for entry in row) for row in rows]
    expected = {
        "A001316": odd,
        "A006046": [sum(odd[:n]) for n in range(20)],
        "A048967": [sum(entry % 2 == 0 for entry in row) for row in rows],
        "A163000": [sum(entry % 4 == 2 for entry in row) for row in rows],
    }
    page = visit("ask.html")
    questions = {name: page.text_content(f"li:has(a[href$={name}]) .query") for name in expected}
    assert {name: list(count(text).terms) for name, text in questions.items()} == expected
    page.get_by_role("link", name=questions["A163000"]).click()
    assert terms_on(page) == commas(expected["A163000"])


@pytest.mark.parametrize(
    ("question", "attribute", "expected"),
    [
        # AIME 1992, problem 6.
        ("x + (x + 1) in base 10 where 1000 <= x < 2000, no carry", "in-all", "156"),
        ("carries of 555 + 555 in base 10", "count", "3"),
        ("n + (n + 1) in base 2 where no carry", "holds-for", commas(2**k - 1 for k in range(20))),
        ("n + 7 in base 10 where n < 12, no carry", "holds-for", "0,1,2,10,11"),
    ],
)
def test_a_written_sum_in_the_search_box(visit, question, attribute, expected):
    page = visit("search.html", q=question)
    assert page.get_attribute("[data-question]", f"data-{attribute}") == expected


def test_the_b_file_lists_the_n_for_which_a_question_holds(visit):
    page = visit("ask.html", q="n + (n + 1) in base 2 where no carry")
    assert b_file(page) == "".join(f"{k + 1} {2**k - 1}\n" for k in range(1001))


@pytest.mark.parametrize(
    ("the_sum", "rows"),
    [
        ("957 + 45", ["carries111", "+957", "+45", "=1002"]),
        ("12 - 30", ["carries…−1", "+12", "−30", "=…982"]),
    ],
)
def test_a_sum_with_no_operand_shows_its_columns(visit, the_sum, rows):
    page = visit("ask.html", q=f"{the_sum} in base 10")
    assert page.locator("[data-slot=columns] tr").all_text_contents() == rows


def test_the_form_adds_a_given_number_and_asks_for_a_total(visit):
    page = visit("ask.html")
    page.select_option("[name=operation]", "add given")
    page.fill("[name=given]", "37")
    page.get_by_label("Add up their carries").check()
    assert page.input_value("textarea") == "carries of x + (37) in base 10"
    page.get_by_role("button", name="Write and count").click()
    carries = sum((x % 10 + 7 > 9) + (x + 37 > 99) for x in range(100))
    assert terms_on(page).split(",")[2] == str(carries)


def test_the_carry_chain_of_a_bare_sum(visit):
    page = visit("ask.html", q="x + y + z in base 10")
    cells = page.locator("[data-slot=chain] td").all_inner_texts()
    assert cells == "220 165 120 660 670 660 120 165 220".split()
    assert page.inner_text("[data-slot=law]") == "carry 0: 1/6, carry 1: 2/3, carry 2: 1/6"


@pytest.mark.parametrize(
    "question", ["-x + y in base 3 where no borrow", "x + y in base 2 where ripple ≥ 25", GOULD]
)
def test_the_command_for_samples_runs(visit, question):
    assert len(run_shown(visit("ask.html", q=question), "sample").splitlines()) == 10


def test_past_the_stated_size_the_page_gives_the_command(visit):
    page = visit("ask.html", q="x + y in base 2^32 where no overflow", length="1")
    assert "past what the browser works out" in page.inner_text("#results")
    assert str(2**32 * (2**32 + 1) // 2) in run_shown(page, "command")
    page = visit("search.html", q="x in base 2 where x < 3^25000 * 2^(L - 39999)")
    assert "cascadefree count 'x in base 2 where" in page.inner_text("#results")


def test_a_fault_shows_the_message_of_the_command_as_text(visit):
    question = "x + y in base 10 where <img src=x>"
    page = visit("search.html", q=question)
    assert page.inner_text("[data-slot=message]") in cli("count", question).refusal()
    assert page.locator("#results :is(img, [data-question])").count() == 0


@pytest.mark.parametrize("query", ["doubling in base 3", "A001906 in base 3"])
def test_words_that_name_a_base_are_still_searched(visit, query):
    page = visit("search.html", q=query)
    assert page.get_attribute("[data-sequence]", "data-sequence") == "cf-ymxdmq4j4k0e"


def test_the_classes_of_a_stored_question_and_an_unstored_system_are_left_to_the_command(
    visit, small
):
    [(label,)] = sql(small, "SELECT min(label) FROM questions")
    page = visit("compare.html", a=label, b="gpk-40-1-1")
    assert page.locator("[data-relation]").all_inner_texts() == ["no"]
    assert f"cascadefree compare {label} gpk-40-1-1" in page.inner_text("#results")


def test_a_question_typed_for_comparison_gets_a_command_that_runs(visit):
    # Both count the pairs of bits with no carry: 3 for each column.
    page = visit("compare.html", a="-x + y in base 2 where no borrow", b="add-k2-n2-f1")
    assert re.search(r"same sequence +yes", run_shown(page, "command"))


def test_the_entry_of_a_question_leads_to_a_comparison_with_a_stored_system(page, small):
    [(label,)] = sql(small, "SELECT label FROM questions WHERE question GLOB '*no overflow'")
    page.goto((small / "site" / "system" / f"{label}.html").as_uri())
    page.get_by_role("link", name="Compare", exact=True).click()
    answered(page).fill("[name=b]", "gpk-1-1-1")
    page.keyboard.press("Enter")
    assert "no: a(1) is 55 for A and 3 for B" in page.inner_text(f"{DONE} dl")


def test_the_form_writes_a_question_and_keeps_its_choices(visit):
    page = visit("ask.html")
    page.select_option("[name=operation]", "subtract")
    page.select_option("[name=relation]", "=")
    page.get_by_label("Largest first").check()
    question = "x - y in base 10 where x >= y, borrows = 1"
    assert page.input_value("textarea") == question
    page.get_by_role("button", name="Write and count").click()
    assert terms_on(page) == commas(count(question).terms)
    page.fill("[name=base]", "3")
    page.get_by_label("Balanced digits").check()
    page.select_option("[name=index]", "total")
    assert page.input_value("textarea") == (
        "x - y in base 3 digits -1..1 where x >= 0, y >= 0, x + y = n, x >= y, borrows = 1"
    )


def test_the_page_takes_turns_while_it_counts_and_says_so(visit):
    page = visit("ask.html")
    notes = page.evaluate(
        """async q => {
            const [results, notes] = [document.getElementById("results"), []];
            // With a clock that races, every chance to pause is taken.
            let now = performance.now();
            performance.now = () => (now += 1000);
            const look = () => notes.push(results.querySelector(".working")?.innerText);
            const timer = setInterval(look);
            await cascadefree.questions.showQuestion(results, { q });
            clearInterval(timer);
            return notes;
        }""",
        "x + y in base 100 where carries = 1",
    )
    assert sum("run cascadefree count 'x + y in base 100" in str(note) for note in notes) > 3


@pytest.mark.parametrize(
    ("address", "text"),
    [
        ("ask.html#q=x+y in base 10", "x+y in base 10"),
        ("ask.html?q=x + y in base 3 where x+y < 5", "x + y in base 3 where x+y < 5"),
        ("search.html#q=x+y+1 in base 2&sort=growth", "x+y+1 in base 2"),
        ("ask.html#q=x+%2B+y+in+base+10", "x + y in base 10"),
        ("ask.html#q=2+x+in+base+10", "2 x in base 10"),
        ("search.html#q=x%20%2B%20y%20in%20base%2010", "x + y in base 10"),
        ("search.html#q=x-y in base 10+where+no+borrow", "x-y in base 10 where no borrow"),
        ("search.html#q=1+3+8 21", "1 3 8 21"),
    ],
)
def test_a_plus_in_an_address(page, small, address, text):
    page.goto(f"{(small / 'site').as_uri()}/{address}")
    assert answered(page).locator("[name=q]").last.input_value() == text
