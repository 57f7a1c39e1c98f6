"""`identify`: the recurrence and the systems behind some terms."""

import sys
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ....db.model.errors import InputError
from ....db.model.integers import abridged
from ....db.model.prose import counted
from ... import limits
from ..attendant import hush
from ..options import DEFAULT_OUT, AsJson, Out, joined_words
from ..output import print_json, shortened, tell

if TYPE_CHECKING:
    from ...identify.results import Identification, Match, MatchByN, NearMiss
    from ...readers.clue import Clue

_CONTEST_PRIMES = (1_000_000_007, 1_000_000_009, 998_244_353)
_SHOWN_BY_N = 3
# Terms with no recurrence always lack one more to confirm one, so from here on none is asked for.
_ENOUGH_TO_STOP_ASKING = 12


def _clue(argument: str, column: str | None, entry: str | None) -> "Clue":
    from ...readers.clue import read_clue
    from ...readers.text import names_a_file, read_file, read_stream

    limit = limits.MAX_TERMS_FILE_BYTES
    if argument in ("", "-"):
        if sys.stdin.isatty():
            if not argument:
                raise InputError("give terms such as 1,3,8,21, a file, or - for standard input")
            hush()
        source = "standard input"
        text = read_stream(sys.stdin.buffer, source, limit, words_matter=False)
    elif names_a_file(argument):
        source, text = argument, read_file(Path(argument), limit, words_matter=False)
    else:
        source, text = "the argument", argument.replace("\r\n", "\n").replace("\r", "\n")
    try:
        return read_clue(text, source, column, entry)
    except InputError:
        from ...readers.system_names import refuse_a_name

        if not names_a_file(argument):
            refuse_a_name(argument)
        raise


def _what_was_read(clue: "Clue") -> str:
    terms = clue.given.terms
    start = ", ".join(map(abridged, terms[:6]))
    if clue.signature is not None:
        return f"Read the signature ({', '.join(map(abridged, clue.signature))}), and no terms."
    if clue.formula:
        return f"Read a {clue.formula}, which gives {start}, …"
    shown = start
    if len(terms) > 7:
        shown += ", …"
    if len(terms) > 6:
        shown += f", {abridged(terms[-1])}"
    return f"Read {counted(len(terms), 'term')}: {shown}"


def _match_lines(match: "Match") -> Iterator[str]:
    where = match.a_numbers if match.stored else ["(not stored)"]
    yield "  ".join([match.sequence_id, *where])
    yield f"  {match.name}."
    yield f"  {shortened(match.labels, 8)}"
    if not match.terms_agreed:
        return
    left = f"the {match.transform} of your terms" if match.transformed == "given" else "your terms"
    factor = "" if match.factor == 1 else f"{match.factor} × "
    first = max(0, -match.shift)
    right = f"a({first}), a({first + 1}), …"
    if match.transformed == "sequence":
        right = f"the {match.transform} of a, from position {first}"
    zeros = f" after {counted(match.shift, 'zero')}" if match.shift > 0 else ""
    yield f"  {left} = {factor}{right}{zeros}"
    yield f"  transform: {match.transform}; shift {match.shift}; {match.terms_agreed} terms agree"


def _match_by_n_lines(match: "MatchByN", terms: list[int]) -> Iterator[str]:
    yield "  ".join([match.sequence_id, *match.a_numbers, *["(not stored)"] * (not match.stored)])
    yield "  " + " ".join(f"{name[0].upper()}{name[1:]}." for name in (*match.known_as, match.name))
    yield f"  {shortened(match.labels, 8)}: {match.question}"
    factor = "" if match.factor == 1 else f"{match.factor} × "
    first = max(0, -match.shift)
    right = f"a({first}), a({first + 1}), …"
    if match.form == "holds_for":
        right = "the n for which it holds" + (f", without the first {first}" if first else "")
    if match.shift > 0:
        before = f"your first, {abridged(terms[0])}" if terms[0] else counted(match.shift, "zero")
        right += f" after {before}"
    yield f"  your terms = {factor}{right}"
    doubt = ", too few or too flat to prove much" if match.proves_little else ""
    yield f"  by n; shift {match.shift}; {match.terms_agreed} of {len(terms)} terms agree{doubt}"


def _rivals_line(rivals: "list[MatchByN]") -> str:
    from ...identify.results import FURTHER_TERMS

    parting = [match.terms_to_part for match in rivals if match.terms_to_part]
    line = f"{len(rivals) + 1} sequences by n fit"
    line += ", and --json lists them. "
    if not parting:
        return f"{line}They do not part within {FURTHER_TERMS:,} more terms."
    line += f"{counted(max(parting), 'more term')} would tell the first apart from the rest"
    if staying := len(rivals) - len(parting):
        line += f", but for {staying} that it does not part from within {FURTHER_TERMS:,}"
    return f"{line}."


def _by_n_lines(matches: "list[MatchByN]", terms: list[int], *, brief: bool) -> Iterator[str]:
    for match in matches[: 1 if brief else _SHOWN_BY_N]:
        yield ""
        if brief:
            doubt = " So few or so flat terms prove little." if match.proves_little else ""
            named = " ".join([match.sequence_id, *match.a_numbers[:1]])
            yield f"Also fits by n: {named} ({match.question}).{doubt}"
        else:
            yield from _match_by_n_lines(match, terms)
    if matches[1:]:
        yield from [""] * (not brief)
        yield _rivals_line(matches[1:])


def _near_miss_lines(miss: "NearMiss", terms_given: int) -> Iterator[str]:
    factor = "" if miss.factor == 1 else f"{miss.factor} × "
    name, place = factor + miss.labels[0], miss.position
    start = f"the first {place} terms are {name}" if place > 1 else f"these terms are nearly {name}"
    yield f"Near miss: {start}; term {place + 1} should be {miss.expected}, not {miss.given}."
    index = f"That is {factor}a({place - miss.shift}). " if place >= miss.shift else ""
    yield f"  {index}{miss.terms_agreed} of the {terms_given} terms agree with {miss.sequence_id}."
    error = miss.expected - miss.given
    bits = next((bits for bits in (64, 32) if error % 2**bits == 0), None)
    prime = next((prime for prime in _CONTEST_PRIMES if error % prime == 0), None)
    if bits:
        yield f"  The two differ by a multiple of 2^{bits}, as after an integer overflow."
    elif prime:
        yield f"  The two agree modulo {prime}, as if the terms were reduced."
    elif abs(miss.expected) > 2**53 and abs(error) * 10**14 < abs(miss.expected):
        yield "  The two agree to 14 digits, as after a float's rounding."


def _recurrence_line(result: "Identification", clue: "Clue") -> str:
    if result.signature is not None:
        signature = ", ".join(map(str, result.signature))
        spare = f", confirmed by {counted(result.spare_terms, 'spare term')}"
        found = f"Recurrence of order {len(result.signature)}, signature ({signature})"
        return f"{found}." if clue.formula else f"{found}{spare}."
    if result.terms_needed is None:
        return f"No linear recurrence of order up to {limits.MAX_GUESSED_ORDER} fits."
    order = (result.terms_given + result.terms_needed) // 2
    if result.terms_given >= _ENOUGH_TO_STOP_ASKING:
        return (
            f"No linear recurrence of order below {order} fits, "
            f"and {result.terms_given} terms can confirm no longer one."
        )
    return (
        f"Too few terms to confirm a recurrence: any that fits has order {order} or more, "
        f"which takes at least {counted(result.terms_needed, 'more term')}."
    )


def _lines(result: "Identification", clue: "Clue") -> Iterator[str]:
    from ...identify.results import has_direct_match

    yield _what_was_read(clue)
    by_n, terms = result.matches_by_n, clue.given.terms
    # With a wrong term among them, what the terms say of a recurrence would only mislead.
    misleads = result.near_misses and not result.matches
    if clue.signature is None and not misleads and not (by_n and result.signature is None):
        yield _recurrence_line(result, clue)
    systems_lead = has_direct_match(result)
    if not systems_lead:
        yield from _by_n_lines(by_n, terms, brief=False)
    for match in result.matches:
        yield ""
        yield from _match_lines(match)
    if systems_lead:
        yield from _by_n_lines(by_n, terms, brief=True)
    if not result.matches and not by_n:
        yield "No system matches."
    for miss in result.near_misses:
        yield from _near_miss_lines(miss, result.terms_given)
    yield from result.notes


def _json(result: "Identification", clue: "Clue") -> dict[str, Any]:
    record, terms = asdict(result), clue.given.terms
    for item in record["matches"] + record["near_misses"] + record["matches_by_n"]:
        item.update({key: str(item[key]) for key in ("factor", "given", "expected") if key in item})
    return record | {
        "signature": result.signature and list(map(str, result.signature)),
        "first_index": clue.given.first_index,
        "first_term": str(terms[0]) if terms else None,
        "last_term": str(terms[-1]) if terms else None,
        "formula": clue.formula,
    }


def identify(
    terms: Annotated[
        list[str] | None,
        typer.Argument(metavar="TERMS|FORMULA|FILE", help="As text, or - for standard input."),
    ] = None,
    column: Annotated[
        str | None, typer.Option(metavar="NAME|N", help="Which column of a table, from 1.")
    ] = None,
    entry: Annotated[
        str | None, typer.Option(metavar="NAME|N", help="Which of several lists, from 1.")
    ] = None,
    as_json: AsJson = False,
    out: Out = DEFAULT_OUT,
) -> None:
    """Find the recurrence and the systems behind terms or a formula.

    Reads terms as programs print them, tables, b-files and the OEIS's formats; or a generating
    function, a recurrence or a signature. It also names systems that were never stored, points
    out a wrong term, and works without a catalogue. Sequences by n are found by their terms or by
    their list of n.

    \b
    Examples:
      cascadefree identify 0,1,3,8,21,55
      cascadefree identify "array([1, 100, 9550, 910000, 86702500])" --json
      cascadefree identify 1,2,2,4,2,4,4,8,2,4,4,8
      cascadefree identify "1/(1 - 4x + 2x^2)"
    """
    from ....db.catalog import reading_if_any
    from ...identify.identification import identify as find

    clue = _clue(joined_words(terms or []).strip(), column, entry)
    for note in clue.given.notes:
        tell(note)
    with reading_if_any(out) as catalog:
        result = find(clue, catalog)
    if catalog is None and (out != DEFAULT_OUT or not result.matches):
        tried = "GEN/PROP/KILL, ripples and k ≤ 8"
        tell(f"There is no catalogue in {out}, so of the systems only {tried} were tried.")
    if as_json:
        print_json(_json(result, clue))
    else:
        print(*_lines(result, clue), sep="\n")
