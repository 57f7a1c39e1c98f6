"""A pasted text as the lines that may hold terms: without markup, prompts and remarks."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ....db.model.errors import InputError
from ....db.model.typography import normal_form, rewritten
from .cells import MISSING
from .given import Line, Source

# The normal form would turn a space that groups digits into one that parts terms, and 10² into 102.
_BEFORE_NORMAL_FORM = [
    (r"(?<=[0-9])[\u00a0\u2009\u202f](?=[0-9]{3}(?![0-9]))", "'"),
    (r"[²³¹\u2070-\u207f]+", r"^\g<0>"),
    (r"[\u2080-\u2089]+", r"_\g<0>"),
]
_TYPOGRAPHY = [
    (r"[\u200b\u2060]", ""),
    (r"[⋮⋯]", "..."),
    (r"[│┃║┆]", "|"),
    (r"[“”„]", '"'),
    # Markdown.
    (r"(?m)^ *(```|~~~)\w* *$|`|(?<![\w*])\*\*(?=\w)|(?<=[\w)])\*\*(?![\w(*])", ""),
    # LaTeX.
    (r"(?<=[0-9])(\\,|\{,\})(?=[0-9]{3}(?![0-9]))", "_"),
    (r"\\[lcv]?dots[bc]?\b", "..."),
    (r"\\(times|cdot)\b", "*"),
    (r"\\(over|div)\b", "/"),
    (r"\\(approx|sim)\b", "≈"),
    (r"\\(?=(pi|sqrt|mod|[dt]?frac|binom)\b)", ""),
    (r"\\(begin|end|cline|cmidrule|label)(\{[^{}\n]*\}|\[\w*\])+", " "),
    (r"\\(?:text\w*|math\w+|num|mbox)\{([^{}\n]*)\}", r"\1"),
    (
        r"\\(hline|(top|mid|bottom)rule|left|right|q?quad|centering)\b|\$|(?<!\\)\\[,;:! \[\]()]",
        " ",
    ),
    (r"\\([{}])", r"\1"),
    (r"&(?= *=)", ""),
    (r"&", "|"),
    (r"(?m)\\\\ *$", ""),
    (r"\\\\", "\n"),
    # The time at the start of a log's line.
    (r"(?m)^\[?([0-9]{4}-[0-9-]{5}[ T])?[0-9]{2}(:[0-9]{2}){2}([.,][0-9]+)?\]? ", ""),
    # Spellings of a(0), of a whole number as a fraction, and of a number kept as text.
    (r"\b([A-Za-z])_?\{?([0-9]{1,9})\}?(?=(?: [ 0-9]{0,40})? *:?=)", r"\1(\2)"),
    (r"\b(?:Fraction|mpq|Rational)\((-?[0-9]+)(?:, ?1)?\)", r"\1"),
    (r'(?m)(^|[,;\t] ?)="', r'\1"'),
]
_REMARK = re.compile(rf"(?:^ *(?!{MISSING})#|\s#(?=\s|$)|^ *(?://|--|%+|;(?!.*;)) )(.*)", re.I)
# The prompts of Python, IPython, Sage, Julia, GP, Mathematica, Maxima, R and the like.
_PROMPT = re.compile(
    r" *(>>>|In ?\[[0-9 ]*\]:=?|sage:|\? |\(%i[0-9]+\)"
    r"|(?![a-z]\([0-9]+\) | *[0-9]+ >)(\([0-9:]+\) )?[\w.():]{0,30} ?>>?(?= |$)|pari%)"
)
_MORE_INPUT = re.compile(r" *(\.\.\.\.?:|\.\.\. (?![0-9,]))")
_RESULT_NUMBER = re.compile(r" *(Out ?\[[0-9]+\](//\w+)? ?[:=]|[%$][0-9]+ =|\(%o[0-9]+\)|=> )")
# Lines that only draw a table or describe a result.
_DECORATION = re.compile(
    r"""[-+=:|\s\u2500-\u257f]*
    | \[\[[0-9]+\]\]
    | (\[,[0-9]+\]\s*)+
    | [0-9]{4}-[0-9]{2}-[0-9]{2}
    | [0-9]+(-element|[×x][0-9]+)\s+[A-Za-z].*
    | [(\[][0-9]+\ rows?\b.*
    | [0-9]+\ rows?\ (in\ set|selected|returned|fetched)\b.*
    | (Name|Length|dtype|shape):.*
    | (cpu\ )?time\ =.*
    """,
    re.X,
)
_POSITION = re.compile(r" *\[([0-9]{1,9})\] +(?=[-\"0-9N])")
_COLUMNS = re.compile(r" *Columns? ([0-9]{1,9})( (through|and) [0-9]+)?:? *")
_SCALE = re.compile(r" *1\.0+e[-+][0-9]+ \* *")
_OPENS_QUOTED_CELL = re.compile(r'(^|[,;\t] ?)"[^"]*$')


def _without_backslashes(text: str) -> Iterator[Line]:
    """A final backslash continues a line, even inside a number."""
    pending: list[str] = []
    first = 1
    for number, line in enumerate(text.split("\n"), 1):
        if pending:
            line = re.sub(r"^ *> +", "", line)
        else:
            first = number
        if line.rstrip().endswith("\\"):
            pending.append(line.rstrip()[:-1])
        elif line.strip():
            yield Line(first, "".join([*pending, line]))
            pending = []
    if pending:
        yield Line(first, "".join(pending))


def _depth_change(text: str) -> int:
    return sum(map(text.count, "([{")) - sum(map(text.count, ")]}"))


def joined(lines: list[Line]) -> Line:
    """One line, with a line end wherever the text had one, so that numbers stay true."""
    pieces, reached = [], lines[0].number
    for line in lines:
        pieces += ["\n" * (line.number - reached), line.text]
        reached = line.number + line.text.count("\n")
    return Line(lines[0].number, "".join(pieces))


def _with_brackets_closed(lines: list[Line]) -> Iterator[Line]:
    """Join the lines that a bracket or a quoted cell spans. One that never closes joins nothing."""
    pending: list[Line] = []
    depth, is_quoted = 0, False
    for line in lines:
        pending.append(line)
        if line.text.count('"') % 2:
            is_quoted = not is_quoted and bool(_OPENS_QUOTED_CELL.search(line.text))
        depth += _depth_change(line.text)
        if depth <= 0 and not is_quoted:
            # Mathematica opens each further line with >.
            pending[1:] = [Line(n, re.sub(r"^ *>", " ", text)) for n, text in pending[1:]]
            yield joined(pending)
            pending, depth = [], 0
    yield from pending


def _with_positions_checked(lines: list[Line], source: Source) -> Iterator[Line]:
    """R opens each line with the position of its first number, and MATLAB announces it."""
    vector: list[Line] = []
    expected = announced = 0

    def finished() -> list[Line]:
        if not vector:
            return []
        number, text = joined(vector)
        vector.clear()
        return [Line(number, f"[{text}]" if len(text.split()) > 1 else text)]

    for number, text in lines:
        if _SCALE.fullmatch(text):
            raise InputError(f"{source.line(number)}: these numbers are scaled, and so rounded")
        if columns := _COLUMNS.fullmatch(text):
            announced = int(columns[1])
            continue
        if match := _POSITION.match(text):
            announced, text = int(match[1]), text[match.end() :]
        if announced <= 1:
            yield from finished()
        if not announced:
            yield Line(number, text)
            continue
        if vector and announced != expected:
            raise InputError(
                f"{source.line(number)}: the position goes from {expected - 1} to {announced}, "
                "so terms are missing or repeated"
            )
        vector.append(Line(number, text))
        expected, announced = announced + len(text.split()), 0
    yield from finished()


class Layers(NamedTuple):
    printed: list[Line]
    # At a prompt.
    typed: list[Line]
    remarks: list[Line]
    # What programs say about a result, such as `dtype: int64`.
    descriptions: list[Line]


def layers(text: str, source: Source) -> Layers:
    kept, remarks, descriptions = [], [], []
    plain = rewritten(normal_form(text, *_BEFORE_NORMAL_FORM), _TYPOGRAPHY)
    for number, line in _without_backslashes(plain):
        if remark := _REMARK.search(line):
            remarks.append(Line(number, remark[1]))
            line = line[: remark.start()]
        if more := _MORE_INPUT.match(line):
            line = f">>> {line[more.end() :]}"
        if _DECORATION.fullmatch(line.strip()):
            descriptions.append(Line(number, line.strip()))
        elif line.strip(",;| \t"):
            kept.append(Line(number, line.strip(" ")))
    printed, typed = [], []
    for number, line in _with_brackets_closed(kept):
        if prompt := _PROMPT.match(line):
            typed.append(Line(number, line[prompt.end() :].replace(">>>", "").strip(" ")))
            continue
        if label := _RESULT_NUMBER.match(line):
            line = line[label.end() :]
        if line:
            printed.append(Line(number, line.strip(" ")))
    printed, typed, remarks = (
        [line for line in _with_positions_checked(layer, source) if line.text.strip()]
        for layer in (printed, typed, remarks)
    )
    return Layers(printed, typed, list(_with_brackets_closed(remarks)), descriptions)


def without_prompts(text: str) -> str:
    """The same text with its markup, for the reader of formulas."""
    start = f"(?m)^(?:{_PROMPT.pattern}|{_RESULT_NUMBER.pattern}|```.*)"
    return re.sub(start, "", text)
