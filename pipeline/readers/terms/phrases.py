"""Terms among words and brackets: repeated items, and lists within a line."""

import re
from collections import Counter
from collections.abc import Iterator

from ....db.model.errors import InputError, quoted
from .cells import integer, refuse_grouped
from .flat import flat_terms
from .given import LEAST_LISTED, GivenTerms, Line, Reading, Source, Token
from .table import Row, Table, counts_up, steps
from .tokens import Tokens, leaves, numbers_in, opens_alike, split, stretches, text_of
from .values import with_thousands_joined

_Shape = tuple[str, ...]
# After one of these, a number is likely to be no term, though a list may follow it.
_NAMES_A_NUMBER = re.compile(r"(\b(base|order|length|table|row|line|example)|\b[kn] ?=) ?$", re.I)
_NAME_OF_TERM = re.compile(r"[a-z][(\[][0-9]+[)\]]")
# What stands for a number in a shape. No token but a number has this text.
_ANY_NUMBER = "0"


def _shape(item: Tokens, *, with_words: bool) -> _Shape:
    """An item up to its last number, with all its numbers made alike."""
    shape = [
        _ANY_NUMBER if token.kind == "number" else token.text.lower()
        for token in leaves(item)
        if with_words or token.kind != "word"
    ]
    while shape and shape[-1] != _ANY_NUMBER:
        shape.pop()
    return tuple(shape)


def _headings(item: Tokens) -> list[str]:
    """For each number the word that it is assigned to, as in n=0."""
    tokens = list(leaves(item))
    names = {
        value: name.text
        for name, mark, value in zip(tokens, tokens[1:], tokens[2:], strict=False)
        if mark.text in ("=", ":") and name.kind != "number" and value.kind == "number"
    }
    return [names.get(number, "") for number in numbers_in(item)]


def _row(item: Tokens, width: int) -> Row:
    """A full stop that ends the item is no decimal point."""
    numbers = numbers_in(item)[-width:]
    cells = [token.text for token in numbers]
    return Row(numbers[0].line, [*cells[:-1], cells[-1].removesuffix(".")], tuple(numbers))


def _is_spoilt(shape: _Shape, common: _Shape) -> bool:
    """Whether an item would be like the others but for what was put into it."""
    remaining = iter(shape)
    is_telling = any(text[0].isalpha() for text in common) or (
        len(shape) == len(common) + 1 and set(common) != {_ANY_NUMBER}
    )
    return is_telling and all(text in remaining for text in common)


def repeated_rows(items: list[Tokens], source: Source, *, with_words: bool = True) -> Table | None:
    """The numbers of items that mostly have one shape, such as `a(#) = #`, as a table."""
    shapes = [_shape(item, with_words=with_words) for item in items]
    tally = Counter(filter(None, shapes))
    common, times = tally.most_common(1)[0] if tally else ((), 0)
    width = common.count(_ANY_NUMBER)
    if (
        common == (_ANY_NUMBER,)
        or times < 2
        or 2 * times <= tally.total()
        or (width < 2 and not with_words)
    ):
        return None
    places = [i for i, shape in enumerate(shapes) if shape == common]
    first, last = places[0], places[-1]
    # The first item may have words in front of it.
    if first and shapes[first - 1][-len(common) :] == common:
        first -= 1
    elif last - first + 1 < LEAST_LISTED:
        return None
    for i, (item, shape) in enumerate(zip(items, shapes, strict=True)):
        is_outside = i < first or i > last
        is_stray = opens_alike(item, items[last]) if is_outside else i != first
        is_stray = is_stray or (i in (first - 1, last + 1) and _is_spoilt(shape, common))
        if shape != common and is_stray:
            text, where = re.sub(" +", " ", text_of(item)), source.line(item[0].line)
            refuse_grouped(text, where)
            raise InputError(f"{where}: {quoted(text)} is unlike its neighbours")
    rows = [_row(item, width) for item in items[first : last + 1]]
    return _without_parameters(Table(rows, _headings(items[last]), source))


def _without_parameters(table: Table) -> Table:
    """Drop numbers that never change, and put the index first wherever the phrase has it."""
    every = range(table.width)
    index = next((c for c in every if table.is_index(c)), None)
    changing = [c for c in every if c != index and len(set(table.cells(c))) > 1]
    columns = list(every)
    if changing and (index is not None or len(changing) > 1):
        columns = [c for c in (index, *changing) if c is not None]
    # What is named, or stands before the index, is a parameter; the rest is left over.
    before_index = range(index) if index is not None and index < max(columns) else ()
    parameters = [c for c in every if c not in columns and (table.headings[c] or c in before_index)]
    rows = [
        Row(number, [cells[c] for c in columns], tuple(tokens[c] for c in columns + parameters))
        for number, cells, tokens in table.rows
    ]
    headings = [table.headings[c] for c in columns]
    return Table(rows, headings if any(headings) else [], table.source)


def _runs(tokens: Tokens) -> Iterator[tuple[int, int]]:
    """The places of the first and last number of each list that is outside all brackets."""
    first = last = None
    kinds = [token.kind for token in tokens]
    for i, token in enumerate(tokens):
        # One odd item, such as nan or dots, does not end a list; it will be refused by name.
        is_odd_item = (
            i > 0 and kinds[i - 1] == "comma" and kinds[i + 1 : i + 3] == ["comma", "number"]
        )
        parts = token.kind in ("comma", "newline", "dots") or token.text == "+"
        if token.kind == "number":
            last = i
            if first is None:
                first = i
        elif first is not None and last is not None and not (parts or is_odd_item):
            yield first, last
            first = None
    if first is not None and last is not None:
        yield first, last


def _item_goes_on(item: list[Token], token: Token) -> bool:
    ends_in_value = item[-1].kind in ("number", "group")
    return not ends_in_value or item[-1].end == token.start or token.kind == "mark"


def _spaced_pairs(tokens: Tokens) -> list[Tokens]:
    """Items such as `a(0)=1 a(1)=4`, if each is an index and a term, and only spaces part them."""
    items = [tuple(item) for item in stretches(tokens, _item_goes_on)]
    numbers = [numbers_in(item) for item in items]
    are_pairs = all(len(pair) == 2 for pair in numbers)
    return items if are_pairs and counts_up([pair[0].text for pair in numbers]) else []


def _name_before(tokens: Tokens, place: int) -> str | None:
    before = [token.text for token in tokens[max(0, place - 3) : place] if token.kind == "word"]
    return before[-1] if before else None


def _repeated_items(tokens: Tokens, source: Source) -> Table | None:
    ways = [split(with_thousands_joined(tokens), "comma")]
    if len(ways[0]) == 1:
        # With no commas, an item in brackets is a group if there is nothing else, or else a line.
        whole = ways[0][0]
        if whole[0].depth:
            only_groups = all(token.kind == "group" for token in whole)
            ways.append([(token,) for token in whole] if only_groups else split(tokens, "newline"))
        ways.append(_spaced_pairs(whole))
    for items in ways:
        table = repeated_rows(items, source)
        if table and len(table.rows) >= LEAST_LISTED:
            # A few long rows are that many lists.
            return table if table.width <= len(table.rows) or table.is_index(0) else None
    return None


def _words_at_ends(before: Tokens, after: Tokens) -> Iterator[Token]:
    """Between brackets, a word such as None or Inf is an item of the list."""
    if [token.kind for token in before] == ["word", "comma"]:
        yield before[0]
    if [token.kind for token in after] in (["comma", "word"], ["comma", "word", "comma"]):
        yield after[1]


def _terms_of_run(tokens: Tokens, first: int, last: int, source: Source) -> list[int]:
    run, start = tokens[first : last + 1], tokens[first]
    odd_items = [number for number in numbers_in(run) if number.is_compound]
    if start.depth:
        odd_items += _words_at_ends(tokens[max(0, first - 2) : first], tokens[last + 1 : last + 4])
    for item in odd_items:
        integer(item.text, source.line(item.line))
    listed = re.sub("(?<![0-9])['’]|['’](?![0-9])", "", text_of(run))
    terms = flat_terms([Line(start.line, listed)], source)
    stands_apart = first > 0 and run[1].kind == "number" and "," in listed
    is_named = _NAMES_A_NUMBER.search(start.within[max(0, start.start - 12) : start.start])
    if (stands_apart or is_named) and len(set(steps([n.text for n in numbers_in(run)]))) != 1:
        raise InputError(
            f"{source.line(start.line)}: {quoted(start.text)} may be the first term, or belong to "
            "the words before it; put the terms in brackets"
        )
    return terms


def lists_in(
    tokens: Tokens, source: Source, column: str | None, least: int, name: str | None = None
) -> Iterator[Reading]:
    """A line's lists of `least` numbers or more, each named by the word before it."""
    if table := _repeated_items(tokens, source):
        reading = table.read(column)
        reading.entries[0].name = name
        yield reading
        return
    for first, last in _runs(tokens):
        numbers = numbers_in(tokens[first : last + 1])
        if len(numbers) >= least and not all(_NAME_OF_TERM.fullmatch(n.text) for n in numbers):
            terms = _terms_of_run(tokens, first, last, source)
            yield Reading([GivenTerms(terms, name or _name_before(tokens, first))], terms=numbers)
    for place, token in enumerate(tokens):
        if token.kind == "group":
            inner = name or _name_before(tokens, place)
            yield from lists_in(token.inside, source, column, least, inner)
