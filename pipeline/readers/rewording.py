"""What people type or paste, put into the query language. It is tried when the text as it stands
finds nothing, so no query that has hits changes its meaning.

Pasted terms are read by the reader of `identify`. site/static/search/reword.js does the rest with
these very patterns; tests/search_cases.toml is run on both.
"""

import re
from typing import NamedTuple

from ...db.model.errors import InputError
from ...db.model.integers import join
from ...db.model.typography import MARK_POWERS, normal_form
from .formulas.formula import (
    LEAST_BESIDE_A_FORMULA,
    UnreadKindError,
    parse_formula,
    polynomial_advice,
)
from .terms.paste import read_paste

_LABEL = re.compile(
    r"(?:add|mul)-k[0-9]+-n[0-9]+-f[0-9]+(?:\.[0-9]+)*|gpk(?:-[0-9]+){3}"
    r"|ripple(?:-[0-9]+){3}-m[0-9]+"
)
_NAME = re.compile(r"[a-z]+-[a-z0-9.-]*[a-z0-9]|a[0-9]{6,7}")
_PARAMETER = re.compile(
    r"\b([a-z]+) ?[=:] ?(?:[{(\[] ?([0-9][0-9, .]*)[})\]]|([0-9]+(?:[.,][0-9]+)*|top|add|mul|gpk))"
)
_FIELD_OF = {
    **dict.fromkeys(("k", "summands"), "k"),
    **dict.fromkeys(("n", "base"), "n"),
    **dict.fromkeys(("f", "forbidden"), "forbidden"),
    **dict.fromkeys(("g", "gen"), "gen"),
    **dict.fromkeys(("t", "prop"), "prop"),
    **dict.fromkeys(("r", "kill"), "kill"),
    **dict.fromkeys(("m", "bound"), "bound"),
    "family": "family",
}
_FIELDS_AFTER = re.compile(
    r"(?: -?(?:family|k|n|gen|prop|kill|bound|order|dimension"
    r"|chebyshev|irreducible|oeis|growth):\S+)+$"
)
# Three numbers with no word between them, one odd item between two, or part of a series.
_SEEMS_A_LIST = re.compile(
    r"[0-9](?:[^a-z0-9]{1,6}(?:[a-z][^a-z0-9]{1,6})?[0-9]{1,999}){2}"
    r"|[0-9][a-z)]{0,2}, ?[^ ,]{1,20}, ?[^ ,]{0,20}[0-9]"
    r"|[a-z](?:\^|\*\*)[{ ]?[0-9]{1,9}[} ]{0,2}[-+] ?[0-9]+[ *]{0,3}[a-z](?:\^|\*\*)"
)
_LEAST_PASTED = 3
_QUERY_SYNTAX = re.compile(r"\||(^| )-[a-z(\[]|(^|[ ,])_|[a-z]:[a-z0-9.]")
_OEIS_ADDRESS = re.compile(
    r"(?:https?://)?(?:www\.)?oeis\.org/(?:search\?q=(?:id:|id%3a)?)?(a[0-9]{6,7})\S*"
)
_SIGNATURE_FIELD = re.compile(r"(?:^|[ |-])signature ?:")


class Rewording(NamedTuple):
    query: str
    # How doubtful input was read; the user must see these.
    notes: tuple[str, ...] = ()


class UnreadListError(InputError):
    """The text seems to be a pasted list, and was refused. It may be a sound query all the same."""


def _plain(text: str) -> str:
    return " ".join(normal_form(text, MARK_POWERS).lower().split())


def _as_stored(label: str) -> str:
    """A label without leading zeros, and with its forbidden carries in order."""
    label = re.sub(r"(?<![0-9])0+(?=[0-9])", "", label)
    head, mark, carries = label.partition("-f")
    return head + mark + ".".join(sorted(carries.split("."), key=lambda c: (len(c), c)))


def _parameters(text: str) -> dict[str, str] | None:
    """The fields of a text such as `k=4 N=2 F={3}`, if it holds nothing else."""
    fields = {}
    for name, listed, bare in _PARAMETER.findall(text):
        if name not in _FIELD_OF:
            return None
        value = ",".join(re.findall("[0-9]+", listed)) or bare
        fields[_FIELD_OF[name]] = value.replace(",", ".") if name[0] == "f" else value
    for word in re.findall(r"[^\s,;()]+", _PARAMETER.sub(" ", text)):
        if word.startswith(("add", "mul", "gpk")):
            fields["family"] = word[:3]
        elif word not in ("with", "and", "ripple"):
            return None
    return fields if fields.keys() - {"family"} else None


def _label_of(fields: dict[str, str]) -> str | None:
    names = fields.keys() - {"family"}
    if any("," in value for value in fields.values()):
        return None
    if names == {"k", "n", "forbidden"}:
        k, forbidden = fields["k"], fields["forbidden"]
        if forbidden == "top" and re.fullmatch("[0-9]{1,9}", k):
            forbidden = str(int(k) - 1)
        return f"{fields.get('family', 'add')}-k{k}-n{fields['n']}-f{forbidden}"
    if names == {"gen", "prop", "kill"}:
        return "gpk-{gen}-{prop}-{kill}".format(**fields)
    if names == {"gen", "prop", "kill", "bound"}:
        return "ripple-{gen}-{prop}-{kill}-m{bound}".format(**fields)
    return None


def _names(text: str) -> list[str]:
    """The labels, ids and A-numbers of a text that is a list of them, or that gives parameters."""
    text = _OEIS_ADDRESS.sub(r"\1", text)
    fields = _parameters(text)
    words = [_label_of(fields) or ""] if fields else re.findall(r"[^\s,;|'\"\[\]()]+", text)
    words = [word.removeprefix("id:") for word in words if word not in ("and", "or")]
    if not all(_NAME.fullmatch(word) and re.search("[0-9]", word) for word in words):
        return []
    return list(dict.fromkeys(_as_stored(w) if _LABEL.fullmatch(w) else w for w in words))


def labels_in(text: str) -> list[str]:
    """The systems that a query names, which can be worked out if they are not stored.

    >>> labels_in("k=5, N=20, F={3, 2}")
    ['add-k5-n20-f2.3']
    """
    return [name for name in _names(_plain(text)) if _LABEL.fullmatch(name)]


def _pasted_terms(text: str) -> tuple[list[int], list[str], UnreadListError | None]:
    """Terms and notes, or why a seeming list is refused; neither for a query or other text."""
    plain = _plain(text)
    if _QUERY_SYNTAX.search(plain):
        return [], [], None
    try:
        terms, notes = read_paste(text)
    except InputError as error:
        return [], [], UnreadListError(str(error)) if _SEEMS_A_LIST.search(plain) else None
    return (terms, notes, None) if len(terms) >= _LEAST_PASTED else ([], [], None)


def _formula_or_terms(text: str) -> Rewording | None:
    terms, notes, refusal = _pasted_terms(text)
    try:
        formula = parse_formula(text)
    except UnreadKindError:
        if not terms:
            raise
    except InputError as error:
        if len(terms) < LEAST_BESIDE_A_FORMULA:
            raise
        notes.append(f"only the terms were read, since {error}")
    else:
        if formula and formula.terms:
            return Rewording(join(formula.terms), formula.notes)
        if formula and formula.signature:
            return Rewording(f"signature:{join(formula.signature)}", formula.notes)
    if advice := polynomial_advice(text):
        if not terms:
            raise InputError(f"a polynomial alone is not read; {advice}")
        notes.append(f"the polynomial was read as a series; {advice}")
    if refusal:
        raise refusal
    return Rewording(join(terms), tuple(notes)) if terms else None


def reworded(text: str) -> Rewording | None:
    """Another query that the text may mean. A formula or a list that is wrong raises InputError.

    >>> [reworded(text).query for text in ("signature (4, -2)", "oeis.org/A007070", "k=4 N=2")]
    ['signature:4,-2', 'a007070', 'k:4 n:2']
    """
    plain = _plain(text)
    if names := _names(plain):
        return Rewording("|".join(names))
    if fields := _parameters(plain):
        return Rewording(" ".join(f"{name}:{value}" for name, value in fields.items()))
    if _SIGNATURE_FIELD.search(plain):
        return None
    fields_after = _FIELDS_AFTER.search(plain[-2000:])
    rest = fields_after[0] if fields_after else ""
    before = text.rsplit(maxsplit=len(rest.split()))[0] if rest else text
    found = _formula_or_terms(before)
    return Rewording(found.query + rest, found.notes) if found else None
