"""How people miswrite a question, and what the language has for it. `repairs.py` applies it.

The browser gets this table as it is, so it keeps to the syntax that Python and JavaScript share.
A row may only restate: where a text could mean two things, there must be none.
"""

import re

from .hints import NAMED_BASES


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text, re.IGNORECASE)


def _rows(*rows: tuple[str, str]) -> list[tuple[re.Pattern[str], str]]:
    return [(_pattern(pattern), replacement) for pattern, replacement in rows]


_NAME, _RELATION = r"[a-z]\d*", "(?:[<>!]=|[<>=])"
_COUNTED = "(?:carries|borrows|ripple|propagate|digits)"
_SETTING = r"(?:carr[a-z]+|borrows?|ripple|propagate|digits|bits|length|width|sum|L)"
_NUMBERS = "(?:numbers?|integers?|operands?)"
_NUMBER_WORDS = "one two three four five six seven eight nine ten eleven twelve"
_RELATION_WORDS = {
    "<=": "at most|not? more than|up to|less than or equal to",
    ">=": "at least|not? (?:less|fewer) than|greater than or equal to",
    "!=": "not equal to",
    "<": "(?:less|fewer|smaller) than|below|under",
    ">": "(?:more|greater|larger|bigger) than|above|over|exceeds",
    "=": "exactly|equal to|equals",
}

LEAD = "; try "
EXAMPLE = (
    '; a question looks like "x + y in base 10 where x <= y, carries = 2", '
    "and docs/asking.md has every condition"
)
USUAL_BASE = "10"
LONGEST_TEXT, WIDEST_CHOICE = 1000, 20
FOREIGN = _pattern("[^ -~≤≥≠⩽⩾∈“”‘’]")

# The stages for the whole text. Each may rely on those before it; `SPELLINGS` has their order.
# One spelling for each sign, and nothing around the question.
_SIGNS = _rows(
    ("^[\"'“‘]+|[\"'”’?.]+$", ""),
    ("[≤⩽]|=<|< =", "<="),
    ("[≥⩾]|=>|> =", ">="),
    ("≠|<>|[/~]=", "!="),
    ("==+", "="),
    (r" ?\|\|? ?", " or "),
    (r"^(?:count|how many|number of) (?!carr|borrow)", ""),
    (" ?∈ ?", " in "),
    (r"\*\*", "^"),
)
# Words become signs and numbers, and the names of bases `base N`.
_WORDS = _rows(
    (r"\b(?:longest|max|maximum) (?=ripple)", ""),
    (r"\bplus\b", "+"),
    (r"\bminus\b", "-"),
    *((rf"\b{word}\b", str(value)) for value, word in enumerate(_NUMBER_WORDS.split(), 1)),
    (r"\bzero (?=carr|borrow)", "0 "),
    *(
        (rf"\b(?:is |are )?(?:{words})\b(?![- ]?flow)", relation)
        for relation, words in _RELATION_WORDS.items()
    ),
    (r"\bbalanced ternary\b", "base 3 digits -1..1"),
    *((rf"\b{name}(?:adecimal)?\b", f"base {base}") for name, base in NAMED_BASES.items()),
)
# A length becomes `digits = 3` or `3 digits`, and the base a clause after the sum.
_SIZES = _rows(
    (r"\b(length|digits|carries|borrows): ?(?=\d)", r"\1 = "),
    (r"(?:--|\bof |\b)(length|digits) (?:= ?)?(?=\d+(?:$|,| (?!to)[a-z]))", r"\1 = "),
    (r"\bbits ?= ?(\d+)", r"\1 bits"),
    (r"(\d)[- ]?bits?\b", r"\1 digits base 2"),
    (r"(?<= )\(([^()]*\b(?:base|digits?|or)\b[^()]*)\)", r", \1,"),
    (r"^(?:in )?(base[ =]\d+)[:,]? (?=[a-z(]|\d+[a-z])(.*)$", r"\2, \1"),
)
_THOUSANDS = _rows(
    # A number with commas in the sum is one to write out. In `x < 5,100 < y` the comma separates.
    (r"(^|[-+] ?)(\d{1,3}(?:,\d{3})+)(?=(?: [^<>=]*)? base)", r"\1(\2)"),
    (r"((?:where|and|,) \d{1,3}),(\d{3})\b(?![^{]*\})", r"\1\2"),
    (r"(?<=\d),(?=\d{3}\b)(?![^{]*\})(?![1-9]\d\d[-+* a-z]{0,6}[<>=])", ""),
)
# After this, an `and` or a comma always starts a clause.
_CLAUSE_ENDS = _rows(
    (r"\b(?:between|from) (\S+) (?:and|to) ([^ ,]+)(?: inclusive)?", r"in \1..\2"),
    (r"^(?:(?:total |number of |how many )*(?:carry|carries)) (?:of|in|for) ", "carries of "),
    (r"^(?:(?:total |number of |how many )*borrows?) (?:of|in|for) ", "borrows of "),
    (r"\b(?:without|w/o)(?: any| a)? ", "no "),
    (rf"(?<=[0-9a-z])(?<!\bor)(?<!\bof)(?<!\bthe) (?=no |{_SETTING} ?{_RELATION})", ", "),
)
SPELLINGS = _SIGNS + _WORDS + _SIZES + _THOUSANDS + _CLAUSE_ENDS

BASE = _pattern(
    r"(?:\bin )?\b(?:base|radix)(?: ?[=:] ?|-| is | )?(\d+(?:\^\d+)?)(?![\d.^]| ?[-+*])"
    rf"(?: {_NUMBERS})?"
)
DIGITS = _pattern(r"\bdigits(?: ?[=:] ?| in | )(-?\d+) ?(?:\.\.\.?|to) ?(-?\d+)")
SUM = _pattern(rf"^((?:carries|borrows) of )?((?:[-+*^() \d_]|{_NAME}(?![a-z]))+)(.*)$")
SEPARATOR = _pattern(
    r"(?:[,;:&]|\b(?:wh?ere?|and|but|with|when|if|for|having|such that|so that)\b|\bs\.t\.)"
    r"(?![^{[]*[}\]])"
)
# In `1 <= x, y, z <= 9` these are the first clause and the second; the third serves all.
LOWER_BOUND = _pattern(rf"^(-?\d+ ?<=? ?)({_NAME})$")
NAME = _pattern(rf"^{_NAME}\b")

# The stages for one clause, in the order of `CLAUSES`. @sum and @power stand for the sum and N^L.
# Words that say nothing go, and the rest get one spelling.
_VOCABULARY = _rows(
    (r"^(?:there (?:is|are)|has|have)(?: |$)|\bthe |(?<= )(?:both|each) ", ""),
    (r"^(?:both|each|all) (?:of them )?(?=is |are |has |have )", "numbers "),
    (r"^(?:both|each|all) | at all$", ""),
    (r"^(carry|borrow) count\b", r"\1"),
    (r" (?:occurs?|happens?)$", ""),
    (r"\b(?:final|last) carry(?:[- ]?out)?\b|\bcarry[-_]?out\b|\bc_?out\b", "carry out"),
    (r"(?:number of |num_?|#)?\b(?:carrys|carrie|carr?ries|caries|carrying)\b", "carries"),
    (r"\b(?:number of )?borrowing\b|\bnumber of borrows\b", "borrows"),
    (r"\b(?:number of digits|length|width|len)\b", "digits"),
    (r"\b1e(\d+)\b", r"10^\1"),
    (r" (?:is|are) (-?\d+)$", r" = \1"),
    (r" (?:is|are) in ", " in "),
    (r"^(\w+) (?:is |are )?positive$", r"\1 > 0"),
    (r"^(\w+) (?:is |are )?negative$", r"\1 < 0"),
    (rf"^({_NAME}) (?:is |are )?non-?zero$", r"\1 != 0"),
)
# What is present or absent becomes `no …`, `overflow` or a count.
_PRESENCE = _rows(
    (r"^(?:no|not) (?:carry out|overflow(?:s|ing)?)$|^carry out ?= ?0$", "no overflow"),
    (r"^overflow ?= ?(?:0|false|no)$", "no overflow"),
    (r"^(?:an? )?(?:overflows?|carry out)(?: ?(?:= ?(?:true|yes)|!= ?0))?$", "overflow"),
    (r"^overflow ?= ?1$|^(?:sum|result|it) overflows$", "overflow"),
    (r"^(?:not? (?:carry|regrouping)|carry[- ]?(?:free|less))$", "no carry"),
    (r"^no (?:carry or borrow|carries or borrows)$", "no carry"),
    (r"^no leading[- _]?(?:0s?|zero(?:e?s)?)$", "no leading zeros"),
    (r"^(?:an?|some|any) (carry|carries|borrows?)$|^(carry|borrow)$", r">= 1 \1\2"),
)
# A count gets its name first, and a range two signs.
_COUNTS_AND_RANGES = _rows(
    (rf"(^|\d |or |{_RELATION} ?)carry(?=$| ?{_RELATION} ?\d)", r"\1carries"),
    (rf"(^|\d |or |{_RELATION} ?)borrow(?=$| ?{_RELATION} ?\d)", r"\1borrows"),
    (r"^(\d+) or more ([a-z]+)$", r">= \1 \2"),
    (r"^(\d+) or (?:fewer|less) ([a-z]+)$", r"<= \1 \2"),
    (rf"^({_RELATION}) ?(\d+) ({_COUNTED})$", r"\3 \1 \2"),
    (rf"^(?:in )?(\d+)(?:\.\.|-| to )(\d+) ({_COUNTED})$", r"\3 in \1..\2"),
    (rf"^(\d+(?: or \d+)*) ({_COUNTED})$", r"\2 = \1"),
    (r"^([^<>=]+?) ?(?:\bin|=) ?(\S+?) ?(?:\.\.\.?| to ) ?(\S+)$", r"\2 <= \1 <= \3"),
    (r"^([^<>=]+?) in \[([^,]+), ?([^,]+)\]$", r"\2 <= \1 <= \3"),
    (r"^([^<>=]+?) ?< ?([^<>=]+) or \1 ?> ?\2$", r"\1 != \2"),
    (r"^([^<>=]+?) ?([<>]) ?([^<>=]+) or \1 ?= ?\3$", r"\1 \2= \3"),
)
# The length becomes `L = 3`, and the result @sum.
_LENGTH_AND_RESULT = _rows(
    (r"^digits ?<?= ?(\d+)$", r"L = \1"),
    (
        rf"^(?:(?:({_NAME})|{_NUMBERS}) (?:is|are|has|have) )?(?:an? |<?= ?)?"
        rf"(\d+)[- ]?digits?(?: {_NUMBERS}| long| each)?$",
        r"L = \2 \1",
    ),
    (rf"(^|or |{_RELATION} ?)(?:sum|total|result|difference|answer)(?= ?{_RELATION}|$)", r"\1@sum"),
    (rf"^(?={_RELATION})", "@sum "),
)
CLAUSES = _VOCABULARY + _PRESENCE + _COUNTS_AND_RANGES + _LENGTH_AND_RESULT

# With the digits from 0, the last carry says where the sum lies. That depends on the sum's form.
_ADDS, _ADDS_TWO = r"^[^-]*$", rf"^(?:{_NAME} ?\+ ?{_NAME}(?: ?\+ ?1)?|2 ?\*? ?{_NAME})$"
_SUBTRACTS = rf"^{_NAME}(?: ?- ?{_NAME})+$"
LAST_CARRY = [
    (_pattern(of_sum), _rows(*rows))
    for of_sum, *rows in (
        (_ADDS_TWO, (r"^carry out ?= ?1$", "@sum >= @power")),
        (
            _ADDS,
            (r"^overflow$|^carry out ?(?:> ?0|>= ?1)$", "@sum >= @power"),
            (r"^carry out ?= ?1$", "@power <= @sum < 2*@power"),
            (r"^carry out ?= ?(\d+)$", r"\1*@power <= @sum < (\1 + 1)*@power"),
            (r"^carry out ?(>=|<) ?(\d+)$", r"@sum \1 \2*@power"),
        ),
        (_SUBTRACTS, (r"^(?:overflow|underflow|borrow out)$", "@sum < 0")),
        (rf"^{_NAME} ?- ?{_NAME}$", (r"^(?:borrow out ?= ?1|carry out ?= ?-1)$", "@sum < 0")),
    )
]

# Two shapes that the language has no condition for: the length, and a choice of values.
LENGTH = re.compile(r"^L ?<?= ?(\d{1,4})(?: ([A-Za-z]\d*)?)?$")
CHOICE = _pattern(
    r"^(?!carry )([^<>=!]+?)"
    r"(?: ?= ?(\d{1,9}(?: or (?:\1 ?= ?)?\d{1,9})+)| in \{(\d{1,9}(?:, ?\d{1,9})*)\})$"
)
VALUE = _pattern(r"(?:^|or |[=,] ?)(\d+)(?=$|,| or)")

SHARED = {
    "LEAD": LEAD,
    "EXAMPLE": EXAMPLE,
    "USUAL_BASE": USUAL_BASE,
    "LONGEST_TEXT": LONGEST_TEXT,
    "WIDEST_CHOICE": WIDEST_CHOICE,
    "FOREIGN": FOREIGN,
    "BASE": BASE,
    "DIGITS": DIGITS,
    "SUM": SUM,
    "SEPARATOR": SEPARATOR,
    "LOWER_BOUND": LOWER_BOUND,
    "NAME": NAME,
    "LENGTH": LENGTH,
    "CHOICE": CHOICE,
    "VALUE": VALUE,
}
