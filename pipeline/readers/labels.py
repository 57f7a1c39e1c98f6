"""Systems as people name them: by labels, ids, A-numbers, or parameters as in the paper.

site/static/search/labels.js reads the same.
"""

import re

from ...db.model.typography import MARK_POWERS, normal_form

LABEL = re.compile(
    r"(?:add|mul)-k[0-9]+-n[0-9]+-f[0-9]+(?:\.[0-9]+)*|gpk(?:-[0-9]+){3}"
    r"|ripple(?:-[0-9]+){3}-m[0-9]+"
)
NAME = re.compile(r"[a-z]+-[a-z0-9.-]*[a-z0-9]|a[0-9]{6,7}")
PARAMETER = re.compile(
    r"\b([a-z]+) ?[=:] ?(?:[{(\[] ?([0-9][0-9, .]*)[})\]]|([0-9]+(?:[.,][0-9]+)*|top|add|mul|gpk))"
)
FIELD_OF = {
    **dict.fromkeys(("k", "summands"), "k"),
    **dict.fromkeys(("n", "base"), "n"),
    **dict.fromkeys(("f", "forbidden"), "forbidden"),
    **dict.fromkeys(("g", "gen"), "gen"),
    **dict.fromkeys(("t", "prop"), "prop"),
    **dict.fromkeys(("r", "kill"), "kill"),
    **dict.fromkeys(("m", "bound"), "bound"),
    "family": "family",
}
OEIS_ADDRESS = re.compile(
    r"(?:https?://)?(?:www\.)?oeis\.org/(?:search\?q=(?:id:|id%3a)?)?(a[0-9]{6,7})\S*"
)


def plain_line(text: str) -> str:
    return " ".join(normal_form(text, MARK_POWERS).lower().split())


def _as_stored(label: str) -> str:
    """A label without leading zeros, and with its forbidden carries in order."""
    label = re.sub(r"(?<![0-9])0+(?=[0-9])", "", label)
    head, mark, carries = label.partition("-f")
    return head + mark + ".".join(sorted(carries.split("."), key=lambda c: (len(c), c)))


def _parameters(text: str) -> dict[str, str] | None:
    """The fields of a text such as `k=4 N=2 F={3}`, if it holds nothing else."""
    fields = {}
    for name, listed, bare in PARAMETER.findall(text):
        if name not in FIELD_OF:
            return None
        value = ",".join(re.findall("[0-9]+", listed)) or bare
        fields[FIELD_OF[name]] = value.replace(",", ".") if name[0] == "f" else value
    for word in re.findall(r"[^\s,;()]+", PARAMETER.sub(" ", text)):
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
    text = OEIS_ADDRESS.sub(r"\1", text)
    fields = _parameters(text)
    words = [_label_of(fields) or ""] if fields else re.findall(r"[^\s,;|'\"\[\]()]+", text)
    words = [word.removeprefix("id:") for word in words if word not in ("and", "or")]
    if not all(NAME.fullmatch(word) and re.search("[0-9]", word) for word in words):
        return []
    return list(dict.fromkeys(_as_stored(w) if LABEL.fullmatch(w) else w for w in words))


def labels_in(text: str) -> list[str]:
    """The systems that a query names, which can be worked out if they are not stored.

    >>> labels_in("k=5, N=20, F={3, 2}")
    ['add-k5-n20-f2.3']
    """
    return [name for name in _names(plain_line(text)) if LABEL.fullmatch(name)]


def naming_query(plain: str) -> str:
    """The query for a plain line that holds only names or parameters; otherwise empty."""
    fields = _parameters(plain) or {}
    return "|".join(_names(plain)) or " ".join(f"{name}:{value}" for name, value in fields.items())
