"""The patterns and the words of the notes. The site takes both from here."""

import re

_WHOLE = r"[0-9][0-9_]*(?: ?\^ ?[0-9]+)?"
_ALONE = r"(?<![A-Za-z0-9_])"

PATTERNS = {
    # What asks for a total, the sum, its base, its digits, and the conditions.
    "parts": re.compile(
        r"^((?:carries|borrows) of)?(.*?)(in base.*?)?"
        r"(?:,? ?(?:with )?(digits.*?))?[, ]*(?:where(.*?))?[ ?.]*$"
    ),
    "separator": re.compile(r"(,? ?and|,)(?![^{]*\})"),
    "relation": re.compile(r"([<>!]=|[<>=])"),
    "letter": re.compile(r"(?<![A-Za-z])[A-Za-z][0-9]*(?![A-Za-z])"),
    "literal": re.compile(
        rf"{_ALONE}(?:([0-9]+)[eE]\+?([0-9]{{1,4}})|0[xX][0-9]+|0[bB][01]+|0[oO][0-7]+)(?![0-9])"
    ),
    # Neither a coefficient, nor a part of a power.
    "numeral": re.compile(rf"{_ALONE}(?<![*^])(?<![*^] )[0-9]{{2,256}}(?![0-9_]| ?[*^(A-Za-z])"),
    # A comparison that ends in a number, a space, and another that starts with an operand.
    "run_on": re.compile(r"^([^A-Za-z]*[A-Za-z].*?[<>=] ?-?[0-9][0-9_^]*) ([A-Za-z].*[<>=].*)$"),
    "product": re.compile(r"^([0-9]+) ?\* ?([0-9]+)$"),
    "like_bits": re.compile(r"^(?:0[0-9]+|(?!10*$)[01]{3,})$"),
    "dash": re.compile(rf"^([^<>=!]*?) ?= ?({_WHOLE}) ?- ?({_WHOLE})$"),
    "dash_in_set": re.compile(r"\{ ?([0-9]) ?- ?([0-9]) ?\}"),
    "none": re.compile(r"^(?:no (carr|borrow)[a-z]*|(carr|borrow)[a-z]* ?(?:<?= ?0|< ?1))$"),
    "statistic": re.compile(r"carries|borrows|ripple|propagate|carry"),
}

TEXTS = {
    "literal": "{0} is read as a coefficient and an operand, as numbers are typed in decimal "
    'digits. For the number, ask "{question}".',
    "numeral": "Numbers are typed in decimal, whatever the base, and so is {0}. "
    'If its digits are in base {1}, ask "{question}".',
    "group": "Without brackets, the terms of {0} are added one by one. "
    'To add it as one number, ask "{question}".',
    "constant": "Without brackets, {0} is a carry coming in. "
    'To add or subtract it as a number, column by column, ask "{question}".',
    "repeated": "Without brackets, {0} multiplies each digit, and the terms are collected. "
    'To write it out as a number first, ask "{question}".',
    "product": "{0} is worked out first, and nothing is added to it. "
    'To multiply column by column, with {1} times each digit, ask "{question}".',
    "answer": "That gives {0}.",
    "in_all": "That gives {0} in all.",
    "terms": "That gives {0}, … from {1} = 0.",
    "list": "A comma separates conditions, so {0} bounds only {1}, and {2} only {3}. "
    'For both bounds on both, ask "{question}".',
    "run_on": "With no comma in {0}, the number multiplies the letter after it. "
    'For separate conditions, ask "{question}".',
    "dash": 'The dash in {0} is a minus sign. For a range, ask "{question}".',
    "none_of_both": 'This sum can both carry and borrow, and "{0}" forbids both. '
    'To forbid only {1}, ask "{question}".',
    "none_of_many": 'This sum can both carry and borrow, and "{0}" forbids both. '
    "To forbid only {1}, list them in carry not in {…}.",
    "count_of_both": 'This sum can both carry and borrow, and "{0}" counts both; nothing counts '
    'one kind alone. For the inputs that have no {1} at all, ask "{question}".',
    "count_of_many": 'This sum can both carry and borrow, and "{0}" counts both; nothing counts '
    "one kind alone.",
    "other_kind": 'This sum has no {0}, so "{1}" is read as being about its {2}. '
    'If another sum was meant, change its signs; if not, ask "{question}".',
    "sign": "These digits write no {0} number, so {1} is met by {2}. "
    'For digits that do, ask "{question}".',
    "sign_of_bits": "These digits write no {0} number, so {1} is met by {2}. In base 2 no digits "
    "write both signs; in two's complement, x >= 2^(L-1) says that x is negative. "
    'For digits that write only {0} numbers and 0, ask "{question}".',
    "length": "With a length of {0}, {1} is at most {2}, which is short of its bound {3}. "
    "For all of that range, give a length of {4}.",
}
