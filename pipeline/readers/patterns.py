"""The patterns and limits that the site's search takes from Python, so that they stand once.

A pattern in this table must keep to the syntax that Python and JavaScript share.
"""

import json
import re

from ...db.model.typography import Rewrite
from ...db.search import query
from ..questions import hints, note_tables, repair_table
from . import labels, rewording
from .formulas import beside_formula, expansions, formula, formula_text, quotients

# Patterns are always global there, for replacing. Any other flag is a KeyError.
_FLAGS = {re.UNICODE: "g", re.IGNORECASE: "i", re.MULTILINE: "m", re.DOTALL: "s"}


def _rewrite(rewrite: Rewrite) -> tuple[re.Pattern[str], str]:
    pattern, replacement = rewrite
    return re.compile(pattern), re.sub(r"\\([0-9])", r"$\1", replacement).replace(r"\g<0>", "$&")


SHARED = {
    "TIDYING": list(map(_rewrite, query.TIDYING)),
    "LABEL": labels.LABEL,
    "NAME": labels.NAME,
    "PARAMETER": labels.PARAMETER,
    "FIELD_OF": labels.FIELD_OF,
    "OEIS_ADDRESS": labels.OEIS_ADDRESS,
    "FIELDS_AFTER": rewording.FIELDS_AFTER,
    "SEEMS_A_LIST": rewording.SEEMS_A_LIST,
    "LEAST_PASTED": rewording.LEAST_PASTED,
    "QUERY_SYNTAX": rewording.QUERY_SYNTAX,
    "SIGNATURE_FIELD": rewording.SIGNATURE_FIELD,
    "MARK_INDICES": _rewrite(formula_text.MARK_INDICES),
    "STAGES": [list(map(_rewrite, stage)) for stage in formula_text.STAGES],
    "TOKEN": formula_text.TOKEN,
    "WORD": formula_text.WORD,
    "LIST": formula_text.LIST,
    "SIGNS": formula_text.SIGNS,
    "PUNCTUATION": formula_text.PUNCTUATION,
    "MAX_DEGREE": quotients.MAX_DEGREE,
    "MAX_NESTING": quotients.MAX_NESTING,
    "MAX_COEFFICIENT_DIGITS": quotients.MAX_COEFFICIENT_DIGITS,
    "MAX_TOKENS": quotients.MAX_TOKENS,
    "MAX_BITS": quotients.MAX_BITS,
    "SHOWN_BEFORE": quotients.SHOWN_BEFORE,
    "TERM": quotients.TERM,
    "PART": quotients.PART,
    "MAX_ORDER": expansions.MAX_ORDER,
    "DECIDING_TERMS": expansions.DECIDING_TERMS,
    "MAX_TERM_BITS": expansions.MAX_TERM_BITS,
    "MENTION": beside_formula.MENTION,
    "BARE_NUMBERS": beside_formula.BARE_NUMBERS,
    "TITLE_NUMBER": beside_formula.TITLE_NUMBER,
    "FIRST_TERMS": beside_formula.FIRST_TERMS,
    "FIRST_TERM": beside_formula.FIRST_TERM,
    "RANGE": beside_formula.RANGE,
    "EXTENT": beside_formula.EXTENT,
    "DEPTH": beside_formula.DEPTH,
    "SETTING": beside_formula.SETTING,
    "SERIES_END": beside_formula.SERIES_END,
    "BEFORE_FIRST_TERMS": beside_formula.BEFORE_FIRST_TERMS,
    "JOINING": beside_formula.JOINING,
    "SHIFTING": beside_formula.SHIFTING,
    "MONTH": beside_formula.MONTH,
    "BEFORE_COUNT": beside_formula.BEFORE_COUNT,
    "OTHER_KIND": beside_formula.OTHER_KIND,
    "OPERATION": beside_formula.OPERATION,
    "HARMLESS": beside_formula.HARMLESS,
    "MOST_WORDS_NOTED": beside_formula.MOST_WORDS_NOTED,
    "LEAST_BESIDE_A_FORMULA": formula.LEAST_BESIDE_A_FORMULA,
    "OLDEST_FIRST": formula.OLDEST_FIRST,
    "COEFFICIENTS": formula.COEFFICIENTS,
    "DRAWN": formula.DRAWN,
    "LETTER": formula.LETTER,
    "USUAL_VARIABLE": formula.USUAL_VARIABLE,
    "DIVISION": formula.DIVISION,
    "CLOSED_FORM": formula.CLOSED_FORM,
    "FUNCTIONAL_EQUATION": formula.FUNCTIONAL_EQUATION,
    "CHARACTERISTIC": formula.CHARACTERISTIC,
    "UNFINISHED": formula.UNFINISHED,
    "NOTE_PATTERNS": note_tables.PATTERNS,
    "NOTE_TEXTS": note_tables.TEXTS,
    "MISSPELT_QUESTION": hints.MISSPELT_QUESTION,
    "REPAIRS": {
        **repair_table.SHARED,
        "SPELLINGS": list(map(_rewrite, repair_table.SPELLINGS)),
        "CLAUSES": list(map(_rewrite, repair_table.CLAUSES)),
        "LAST_CARRY": [(of, list(map(_rewrite, rows))) for of, rows in repair_table.LAST_CARRY],
    },
}


def javascript(value: object) -> str:
    if isinstance(value, re.Pattern):
        flags = "".join(sorted(_FLAGS[flag] for flag in re.RegexFlag(value.flags)))
        return f'new RegExp({json.dumps(value.pattern)}, "{flags}")'
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(javascript, value))}]"
    if isinstance(value, dict):
        pairs = (f"{json.dumps(key)}: {javascript(each)}" for key, each in value.items())
        return f"{{{', '.join(pairs)}}}"
    return json.dumps(value)


def patterns_script() -> str:
    rows = "".join(f"  {name}: {javascript(value)},\n" for name, value in SHARED.items())
    return f"cascadefree.patterns = {{\n{rows}}};\n"
