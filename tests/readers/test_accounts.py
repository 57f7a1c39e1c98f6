"""Everything in a text is accounted for: a term is a whole value, and no number vanishes."""

from itertools import accumulate

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cascadefree.db.model.errors import InputError
from cascadefree.pipeline.readers.terms.reader import read_one

# An item, what stands between two, and what stands around all.
LAYOUTS = [
    ("{a}", ", ", "{}"),
    ("{a}", " ", "{}"),
    ("{a}", "\n", "{}"),
    ("{a}", ", ", "array([{}])"),
    ("{a}", ", ", "The counts are {}."),
    ("{n} {a}", "\n", "{}"),
    ("{n},{a}", "\n", "n,words\n{}"),
    ("| {n} | {a} |", "\n", "{}"),
    ("a({n})={a}", ", ", "{}"),
    ("a({n}) = {a}", "\n", "{}"),
    ("k=3, n={n}: {a} words", "\n", "{}"),
    ("({n}, {a})", ", ", "[{}]"),
    ("{n}: {a}", ", ", "{{{}}}"),
]
ARITHMETIC = [
    *"2^# 2**# #/7 #//2 #*2 #! #% #k #+2i #-1 #±1 #·2 #.5 0x# ~# x^# 2^{#} -(#) sqrt(#)".split(),
    *["# / 7", "2 * #", "# × 10^3", "# mod 7", "# million", "# + sqrt(5)", "# << 2", "#²"],
    *["Mod(#, 7)", "Fraction(#, 7)", r"\frac{#}{7}", r"# \cdot 2"],
]
SEPARATORS = [" ", ", ", "; ", "\n", " | ", ": ", " = ", " -> ", " and ", " then ", "\nnext "]
rising = st.lists(st.integers(2, 10**4), min_size=5, max_size=8).map(lambda s: [*accumulate(s)])
layouts = st.sampled_from(LAYOUTS)


def written(layout, values):
    item, between, around = layout
    return around.format(between.join(item.format(n=n, a=a) for n, a in enumerate(values)))


def refusal(text, column=None):
    with pytest.raises(InputError) as error:
        read_one(text, "f", column)
    return str(error.value)


def test_a_heading_that_spans_lines_takes_no_numbers_with_it():
    assert "remove the heading" in refusal("a(n) = a(\nTotal 12\nn-1) + a(n-2) mod| 7")


def test_a_reading_that_passes_has_used_no_number():
    """`01 2020` is tried as a pair in brackets, before the lines are read as cells."""
    given = read_one("Counted (by hand, on paper) in the winter, Jan 01 2020\n[7]", "f")
    assert given.terms == [7]
    assert "'01', '2020'" in " ".join(given.notes)


@given(layouts, rising)
def test_plain_terms_are_read_in_every_layout(layout, terms):
    assert read_one(written(layout, terms), "f").terms == terms


@pytest.mark.parametrize("form", ARITHMETIC)
def test_a_piece_of_a_value_is_never_a_term(form):
    values = [form.replace("#", str(a)) for a in (1, 8, 60, 440, 3200)]
    for layout in LAYOUTS:
        assert refusal(written(layout, values))


@settings(max_examples=300)
@given(layouts, rising, st.sampled_from(ARITHMETIC), st.data())
def test_one_value_that_is_no_plain_number_is_refused_or_named(layout, terms, form, data):
    place = data.draw(st.integers(0, len(terms) - 1))
    values = [form.replace("#", str(a)) if i == place else a for i, a in enumerate(terms)]
    try:
        read = read_one(written(layout, values), "f")
    except InputError:
        return
    assert read.terms == terms[:place] + terms[place + 1 :]
    assert place in (0, len(terms) - 1)
    assert str(terms[place]) in " ".join(read.notes)


@settings(max_examples=500)
@given(layouts, rising, st.sampled_from(SEPARATORS), st.sampled_from(["{}", "({})"]), st.data())
def test_a_stray_number_is_a_term_or_is_named_or_stops_the_reading(
    layout, terms, separator, form, data
):
    text, stray = written(layout, terms), 777_777
    ends = [text.rindex(str(terms[-1])) + len(str(terms[-1])), len(text)]
    ends += [i for i, character in enumerate(text) if character in "\n,"]
    place = data.draw(st.sampled_from([0, *ends]))
    added = separator + form.format(stray) if place else form.format(stray) + separator
    try:
        read = read_one(text[:place] + added + text[place:], "f")
    except InputError:
        return
    notes = " ".join(read.notes)
    # As in `words = 777777`.
    is_parameter = separator == " = " and text[:place][-1:].isalpha()
    assert stray in read.terms or str(stray) in notes or is_parameter
    assert all(term in read.terms or str(term) in notes for term in terms)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a(0)=3^1, a(1)=3^8, a(2)=3^60", "line 1: '3^1' is no plain number"),
        ("a(0) = 1/3\na(1) = 8/3\na(2) = 60/3", "line 1: '1/3' is not a whole number"),
        ("0 6/3\n1 24/3\n2 180/3", "'6/3' is no plain number"),
        ("[1, 8, 60]/2", "'[1, 8, 60]/2' is no plain number"),
        ("[1+2, 8+3, 60+4]", "'1+2' is no plain number"),
        ("0 1 1/2\n1 8 1/2\n2 60 1/2", "'1/2' is left over"),
        ("L=0: 1\nL=1: 60\nL=2: 3,200\nL=3: 23,200\nL=4: 1,216,000", "line 3: '3,200' may be one"),
        ("L=0: 1\nL=1: 60\nL=2: 3 200\nL=3: 23 200\nL=4: 1 216 000", "line 3: '3 200' may be one"),
        ("L=4: 3,200\nL=5: 23,200\nL=6: 168,000", "line 1: '3,200' may be one"),
        ("L=0: 1\nL=1: 8\nL=2: 60\n440", "line 4: '440' is left over"),
        ("[1, 8, 60, (440/7)]", "'(440/7)' is no plain number"),
        ("1:7, 8:7, 60:7", "'7' is left over beside '1'"),
        ("0: 1,5\n1: 8,5\n2: 60,5", "'0: 1' is left over"),
        ("0,1/2,5\n1,3/2,6\n2,8/2,9", "'1/2' is left over"),
        ("a(0) = 1 * base, a(1) = 8 * base, a(2) = 60 * base", "'1 * base' is no plain number"),
        ("a(0) = log 1, a(1) = log 8, a(2) = log 60", "'log 1' is no plain number"),
        ("1 Mod(8, 7) 60 440 3200", "'1 Mod(8, 7)' is no plain number"),
        (r"1 \frac{8}{7} 60 440 3200", "is no plain number"),
        ("n,words\n0,1\n1,8\n2 (3),60", "'2 (3)' is no plain number"),
        ("[1, 8, 60], 440", "'440' is left over"),
        ("[[1], [1, 1], [1, 2, 1]]", "'1' is left over"),
        ("[[5, 2], [1, 4]]", "two lists"),
        ("Matrix([\n[5, 2],\n[1, 4]])", "two lists"),
        ("[5, 2; 1, 4]", "'5, 2' is one of several rows"),
        ("5 2 0\n1 4 3\n7 1 1", "as a matrix does"),
        ("3 1\n1 1", "as a matrix does"),
        ("2, 1\n1, 1", "as a matrix does"),
        ("1\n8\n60\n440?", "'440?' is no plain number"),
        ("a(0) = 1, a(1) = 8, a(2) = 60?", "'60?' is no plain number"),
        ("sqrt(1) 8 60 440", "'sqrt(1)' is no plain number"),
        ("6 2\n1 8 60 440", "'6 2' may be a count or a parameter"),
        ("4 1, 8, 60, 440", "no comma follows '4'"),
        ("{2: 60, 0: 1, 3: 440, 1: 8}", "out of order"),
    ],
)
def test_a_refusal_names_the_cause(text, message):
    assert message in refusal(text)


@pytest.mark.parametrize(
    "text",
    [
        "Counter({3: 440, 2: 60, 1: 8, 0: 1})",
        "3 440\n2 60\n1 8\n0 1",
        "440,3\n60,2\n8,1\n1,0",
        "3 2 1 0\n440 60 8 1",
    ],
)
def test_a_list_that_runs_backwards_is_called_so(text):
    assert "runs backwards" in refusal(text)
    assert "--column" not in refusal(text)


def test_a_chosen_column_is_not_read_backwards():
    assert "runs backwards" in refusal("{3: 440, 2: 60, 1: 8, 0: 1}", "2")


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("4\n1 8 60 440", "left out 4, which may be a count"),
        ("4\n0 1\n1 8\n2 60\n3 440", "left out 4, which may be a count"),
        ("1\n8\n60\n440\nFinished in 2 seconds", "took 'Finished in 2 seconds' for a footer"),
        ("1, 8, 60; 440", "read on after '1, 8, 60'"),
        ("1\n8\n60\n440\nTotal 509", "took 'Total 509' for a footer"),
        ("0,1\n1,8\n2,60\n3,440\nSum,509", "took 'Sum,509' for a footer"),
        ("1\n8\n60\n440\nAll of these were counted by hand, and make 509", "'509'"),
        ("     0\n0    1\n1    8\n2   60\n3  440", "took '0' for the heading"),
        ("1\n8\n60\n440\n509 total", "took '509 total' for a footer"),
        (",0\n0,1\n1,8\n2,60\n3,440", "took ',0' for the heading"),
        ("0 1\n1 8\n2 60\n3 440\ndtype: int64 17", "left out '17'"),
        (">>> a = [1, 8, 60, 440]\n17", "left out '17'"),
        ("(7, [1, 8, 60, 440])", "left out '7'"),
        ("case(0, 1)\ncase(1, 8)\ncase(2, 60)\ncase(3, 440)", "for an index and its term"),
        ("1, 8, 60, 440 and perhaps 3200", "left out '3200'"),
        (
            "a(0) = 1 (mod 999)\na(1) = 8 (mod 999)\na(2) = 60 (mod 999)\na(3) = 440 (mod 999)",
            "999",
        ),
        ("0,1,3ms\n1,8,4ms\n2,60,9ms\n3,440,20ms", "left out '3ms' and its column"),
    ],
)
def test_a_certain_reading_notes_what_it_leaves_out(text, note):
    read = read_one(text, "f")
    assert read.terms == [1, 8, 60, 440]
    assert note in " ".join(read.notes)


def test_a_zero_over_one_column_may_be_its_heading():
    read = read_one("0\n1\n8\n60", "f")
    assert read.terms == [0, 1, 8, 60]
    assert "may be the heading" in read.notes[0]


def test_a_copied_page_keeps_a_last_term_that_has_a_line_to_itself():
    assert read_one("1, 8, 60,\n440\n(list; graph; refs)", "f").terms == [1, 8, 60, 440]


def test_a_wrapped_list_may_end_in_a_line_of_two_numbers():
    assert read_one("1 8 60\n440 3200", "f").terms == [1, 8, 60, 440, 3200]


def test_a_headed_column_after_the_terms_is_no_rival():
    assert read_one("n,words,share\n0,1,1/1\n1,8,4/5\n2,60,3/5", "f").terms == [1, 8, 60]


def test_a_first_term_that_counts_the_others_is_pointed_out():
    assert "may be a count" in read_one("4\n1\n8\n60\n440", "f").notes[0]


@pytest.mark.parametrize(
    "text",
    [
        "1 rows: 1\n2 rows: 8\n3 rows: 60\n4 rows: 440",
        "k=3 [1, 8, 60, 440]",
        "1, 8, 60, 440 for n = 0..3",
        ">>> f(3, 2)\n[1, 8, 60, 440]",
        "+---+-----+\n| 0 |   1 |\n| 1 |   8 |\n| 2 |  60 |\n| 3 | 440 |\n+---+-----+\n"
        "4 rows in set (0.01 sec)",
    ],
)
def test_named_parameters_and_what_programs_add_need_no_note(text):
    read = read_one(text, "f")
    assert (read.terms, read.notes) == ([1, 8, 60, 440], [])
