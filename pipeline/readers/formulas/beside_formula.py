"""What stands beside a formula. Each piece is accounted for, noted, or refused by name."""

import re
from dataclasses import dataclass, field
from itertools import groupby

from ....db.model.errors import InputError, quoted
from ....db.model.integers import to_int
from .formula_text import Piece, listed, tidied
from .quotients import MAX_COEFFICIENT_DIGITS, parse_quotient

# x, a(n), or a few such.
MENTION = re.compile(r"(?:(?:[a-z]\w* ?\( ?[a-z] ?\)|[a-z]|\([a-z]?\))(?:$|[ =]+|(?=\()))+")
BARE_NUMBERS = re.compile(r"-?[0-9]+(?: -?[0-9]+)*")
TITLE_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?(?:-[a-z]+)?")
FIRST_TERMS = re.compile(r"((?:(?:[a-z]\w* ?)?\( ?-?[0-9]{1,9} ?\) ?= ?)+)(-?[0-9]+)")
FIRST_TERM = re.compile(r"([a-z]\w*)? ?\( ?(-?[0-9]+)")
RANGE = re.compile(r"[a-z] ?>(=?) ?(-?[0-9]{1,9})")
EXTENT = re.compile(r"(?:[a-z] ?= ?)?\(?[0-9]+ ?\.\. ?(?:[0-9]+|[a-z])\)?")
DEPTH = re.compile(r"[i-n] ?\+ ?[0-9]+")
SETTING = re.compile(r"([a-z]) ?= ?([0-9]+)")
SERIES_END = re.compile(r" ?\+ ?\.\.\.$")
BEFORE_FIRST_TERMS = re.compile(r"with|from|terms?|values?|(?:start|begin|init)\w*")
JOINING = re.compile(r"concat|join")
# These change at most where the terms start or end.
SHIFTING = re.compile(r"concat|join|prepend|drop|rest|take|i?slice")
MONTH = re.compile(r"(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]{0,6}")
BEFORE_COUNT = re.compile(r"[a-z](?: ?= ?0)?|range|\([-0-9, ]+\)")
OTHER_KIND = re.compile(r"(?:[edl]|rev[oe]|lgd[oe]|h)gf|exponential|dirichlet|\w*laplace")
OPERATION = re.compile(
    r"sqrt|cbrt|exp|log|ln|(?:arc|a)?(?:sin|cos|tan)h?|abs|floor|ceil(?:ing)?|round|pow(?:er)?"
    r"|d|diff|deriv\w*|int|integ(?:ral|rate)|intformal|sum|prod(?:uct)?|subst?|substitute"
    r"|mod(?:ulo)?|even|odd|infinity|oo|inverse\w*|\w*rever(?:se|sion|t)|reciprocal|squared?|cubed?"
    r"|numer(?:ator)?|denom(?:inator)?|accumulate|differences|times|plus|minus|over|divided"
)
# These only spare the user a note: any other word is passed over too, but not in silence.
HARMLESS = re.compile(
    r"o?gf|generating|functions?|ordinary|expansion|formula|linear|recurrences?|signature|sequence"
    r"|a[0-9]{6}|the|of|in|is|has|by|let|with|and|for|from|all|where|if|when|given|satisfies|end"
    r"|first|terms?|values?|conditions?|(?:start|begin|init)\w*|constant|index|entries|to|powers"
    r"|\w*series\w*|taylor|coeff\w*|polcoeff?|vec|ser|list|table|seq|range|normal|expand|print|my"
    r"|r(?:ec)?solve\w*|solve_rec|recurrencetable|linearrecurrence|linrec|rectoproc|remember|gfun"
    r"|from_recurrence|cfinitesequences?|differenceroot|eq|symbols?|var|prec|removeo|true|rec"
    r"|c-finite|generated|thereafter|import|guess\w*|listto\w*|recursiveseq"
    r"|sage|pari|magma|maple|mathematica|sympy|type|expression|integer|qq|zz|c|r"
    r"|(?:full)?simplify|ratsimp|factor|cancel|together|apart|convert|evaluate|sympify|parse_expr"
    r"|flatten|array|vector|makelist|println|pprint|integers|rationals|(?:input|tex|full)form|\w*(?:ring|field)"
)
MOST_WORDS_NOTED = 6


@dataclass
class Beside:
    # Lists of first terms, and the terms that came with their indices.
    lists: list[list[int]] = field(default_factory=list)
    indexed: dict[int, int] = field(default_factory=dict)
    # The numbers among a call's arguments, each with the piece before them.
    counts: list[tuple[str, str]] = field(default_factory=list)
    # From which n the recurrence holds.
    start: int | None = None
    notes: list[str] = field(default_factory=list)


def whole_numbers(items: list[str]) -> list[int]:
    if any(len(item) > MAX_COEFFICIENT_DIGITS for item in items):
        raise InputError(f"the formula has a number of over {MAX_COEFFICIENT_DIGITS:,} digits")
    return list(map(to_int, items))


def _left_over(text: str) -> InputError:
    return InputError(
        f"{quoted(text)} beside the formula is not understood: it is neither a whole first term "
        "such as a(0) = 1, nor a range such as n > 1"
    )


def _is_aside(before: Piece, piece: Piece, after: Piece) -> bool:
    """Whether numbers belong to the word before them, as in `base 10` or `concat([0], …)`."""
    if not before.is_word or BEFORE_FIRST_TERMS.fullmatch(before.text):
        return False
    if JOINING.fullmatch(before.text):
        return _is_bare(piece) or bool(listed(piece.text))
    return bool(TITLE_NUMBER.fullmatch(piece.text)) and not piece.in_call and not _is_bare(after)


def _with_asides_as_words(pieces: list[Piece]) -> list[Piece]:
    padded = [Piece(""), *pieces, Piece("")]
    return [
        Piece(piece.text, is_word=True) if _is_aside(*padded[place : place + 3]) else piece
        for place, piece in enumerate(pieces)
    ]


def refuse_other_kind(text: str, where: str) -> None:
    """For a text with a power series, whose coefficients are the terms only if it is ordinary."""
    for word in re.findall("[a-z]+", tidied(text)):
        if OTHER_KIND.fullmatch(word):
            raise InputError(f"{where}{quoted(word)}: only ordinary generating functions are read")


def _may_work_on(pieces: list[Piece], call: int, formula: int) -> bool:
    """Whether a call may stand around a formula, or follows it as a method does."""
    if call < formula:
        return pieces[formula].in_call
    return all(piece.in_call for piece in pieces[formula + 1 : call])


def _word_notes(pieces: list[Piece], formulas: list[int]) -> list[str]:
    passed_over = []
    for place, (word, is_word, is_called) in enumerate(pieces):
        if not is_word or HARMLESS.fullmatch(word):
            continue
        if OTHER_KIND.fullmatch(word):
            raise InputError(f"{quoted(word)}: only ordinary generating functions are read")
        if OPERATION.fullmatch(word) and (is_called or place > formulas[0]):
            raise InputError(f"{quoted(word)} changes the formula's meaning, and is not worked out")
        is_unknown_call = is_called and not SHIFTING.fullmatch(word)
        if is_unknown_call and any(_may_work_on(pieces, place, formula) for formula in formulas):
            raise InputError(f"{quoted(word)} is an unknown function, and may change the formula")
        passed_over.append(quoted(word))
    words = list(dict.fromkeys(passed_over))
    numbers = [word for word in words[MOST_WORDS_NOTED:] if re.search("[0-9]", word)]
    shown = words[:MOST_WORDS_NOTED] + numbers
    named = ", ".join(shown if shown == words else [*shown, "…"])
    return [f"the formula was read without the words beside it: {named}"] if words else []


def _take_numbers(beside: Beside, run: list[str], before: str, in_call: bool, x: str) -> None:
    """Among a call's arguments they say how many terms are wanted; elsewhere they are terms."""
    items = " ".join(run).split()
    has_two_separators = 1 < len(run) < len(items)
    if has_two_separators or MONTH.fullmatch(before):
        raise _left_over(", ".join(run))
    if not in_call and (len(items) > 1 or BEFORE_FIRST_TERMS.fullmatch(before)):
        beside.lists.append(whole_numbers(items))
        return
    is_interval = len(items) == 2 and re.fullmatch("[a-z]|range", before)
    if not in_call or not (len(items) == 1 or is_interval):
        raise _left_over(", ".join(items))
    if is_interval and before == x and items[0] != "0":
        raise InputError(f"the series is taken at {quoted(f'{x} = {items[0]}')}, and not at 0")
    beside.counts.append((before, ", ".join(items)))


def _count_notes(counts: list[tuple[str, str]]) -> list[str]:
    """A text asks once for so many terms, after the variable or a list. Others are named."""
    if len(counts) == 1 and BEFORE_COUNT.fullmatch(counts[0][0]):
        return []
    return [f"the formula was read without {quoted(numbers)}" for _, numbers in counts]


def _take_first_terms(beside: Beside, match: re.Match[str], sequence: str) -> None:
    (value,) = whole_numbers([match[2]])
    for name, index in FIRST_TERM.findall(match[1]):
        if name and sequence and name != sequence:
            raise InputError(f"{quoted(match[0])} is no term of the sequence {quoted(sequence)}")
        if beside.indexed.setdefault(int(index), value) != value:
            raise InputError(f"the term at {int(index)} is given twice")


def _series_terms(text: str, x: str) -> list[int]:
    try:
        top, bottom = parse_quotient(SERIES_END.sub("", text), x)
    except InputError:
        raise _left_over(text) from None
    if bottom != 1 or top.degree() < 2:
        raise _left_over(text)
    return list(map(int, top.coeffs()))


def _is_bare(piece: Piece) -> bool:
    return not piece.is_word and bool(BARE_NUMBERS.fullmatch(piece.text))


def _take(beside: Beside, piece: Piece, sequence: str, x: str) -> None:
    text = piece.text
    if not text:
        # Here stood a formula, and no number before it says how many terms are wanted.
        beside.counts = [("", numbers) for _, numbers in beside.counts]
    if piece.is_word or MENTION.fullmatch(text) or EXTENT.fullmatch(text):
        return
    if items := listed(text):
        beside.lists.append(whole_numbers(items))
    elif match := FIRST_TERMS.fullmatch(text):
        _take_first_terms(beside, match, sequence)
    elif match := RANGE.fullmatch(text):
        beside.start = int(match[2]) + (0 if match[1] else 1)
    elif match := SETTING.fullmatch(text):
        if match[1] == x and match[2] != "0":
            raise InputError(f"the series is taken at {quoted(text)}, and not at 0")
        if not piece.in_call:
            beside.notes.append(f"the formula was read without {quoted(text)}")
    elif not (piece.in_call and DEPTH.fullmatch(text)):
        beside.lists.append(_series_terms(text, x))


def read_beside(pieces: list[Piece], formulas: list[int], sequence: str, x: str) -> Beside:
    """All but the pieces at `formulas`, for a recurrence of `sequence` or a function of `x`."""
    pieces = _with_asides_as_words(pieces)
    beside = Beside(notes=_word_notes(pieces, formulas))
    # A formula stays as a blank, so that no list runs on across it.
    others = [Piece("", is_word=True) if i in formulas else piece for i, piece in enumerate(pieces)]
    before = ""
    for (is_bare, in_call), group in groupby(
        others, lambda piece: (_is_bare(piece), piece.in_call)
    ):
        run = list(group)
        if is_bare:
            _take_numbers(beside, [piece.text for piece in run], before, in_call, x)
            continue
        before = run[-1].text
        for piece in run:
            _take(beside, piece, sequence, x)
    beside.notes += _count_notes(beside.counts)
    return beside
