"""`count`: the exact answer to a question in arithmetic."""

import sys
from collections.abc import Iterable
from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ....db.formats import expressions
from ....db.formats.b_file import B_FILE_TERMS, b_file
from ....db.formats.sum_of_powers import SumOfPowers, sum_of_powers
from ....db.model.errors import InputError
from ....db.model.integers import join, to_text
from ....db.model.rules import Rules
from ..options import (
    DEFAULT_OUT,
    AsJson,
    At,
    Base,
    Length,
    Out,
    joined_words,
    number_option,
    option,
    require_one_form,
)
from ..output import (
    Fields,
    aligned,
    print_fields,
    print_json,
    progress_if_slow,
    shortened,
    tell,
    tell_notes,
)
from ..stored import Stored, link_lines, rule_lines, stored_entry

if TYPE_CHECKING:
    from ...questions.answers import Count
    from ...questions.chain import Chain
    from ...questions.model import Question

_LONGEST_FORMULA = 2000
_MOST_COLUMNS = 200


def _texts(numbers: Iterable[int]) -> list[str]:
    return list(map(to_text, numbers))


def _powers(answer: "Count") -> SumOfPowers | None:
    if answer.gf_numerator is None or answer.gf_denominator is None:
        return None
    return sum_of_powers(join(answer.gf_numerator), join(answer.gf_denominator))


def _json(question: "Question", answer: "Count", stored: Stored | None) -> dict[str, Any]:
    record: dict[str, Any] = {"understood": answer.understood, "notes": list(answer.notes)}
    if answer.count is not None:
        record["count"] = to_text(answer.count)
    else:
        record |= {"index": answer.index, "terms": _texts(answer.terms or ())}
    if answer.holds_for is not None:
        record["holds_for"] = _texts(answer.holds_for)
    if answer.index == "L":
        record["in_all"] = None if answer.in_all is None else to_text(answer.in_all)
        for key in ("signature", "gf_numerator", "gf_denominator"):
            numbers = getattr(answer, key)
            record[key] = None if numbers is None else _texts(numbers)
        powers = _powers(answer)
        record |= {"sequence_id": answer.sequence_id, "sum_of_powers": powers and powers.as_json()}
    if question.has_n:
        record |= {"rules": answer.rules, "sequence_id": answer.sequence_id}
    if stored:
        record |= {"labels": stored.labels, "oeis_links": list(map(asdict, stored.links))}
    record["chain"] = answer.chain and {
        "carries": _texts(answer.chain.carries),
        "matrix": list(map(_texts, answer.chain.matrix)),
        "stationary": list(map(str, answer.chain.stationary)),
    }
    return record


def _recurrence_fields(answer: "Count") -> Fields:
    if answer.signature is None:
        yield "recurrence", "too large to find"
        return
    if not answer.signature:
        yield "recurrence", "a(L) = 0 for every L"
        return
    signature, order = join(answer.signature), len(answer.signature)
    numerator, denominator = join(answer.gf_numerator or ()), join(answer.gf_denominator or ())
    if len(signature) + len(numerator) > _LONGEST_FORMULA:
        yield "recurrence", f"of order {order}; --json has it, and the generating function"
    else:
        yield "recurrence", f"a(L) = {expressions.recurrence(signature)} for L ≥ {order}"
        yield "generating function", expressions.quotient(numerator, denominator, "z")
    if powers := _powers(answer):
        yield "closed form", powers.equation()
    yield "sequence id", answer.sequence_id


def _chain_fields(chain: "Chain | None") -> Fields:
    if chain is None:
        yield "carry chain", "too large to show"
        return
    carries = _texts(chain.carries)
    rows = [[carry, *_texts(row)] for carry, row in zip(carries, chain.matrix, strict=True)]
    yield "carry chain", aligned([["to \\ from", *carries], *rows], right=True)
    shares = zip(carries, chain.stationary, strict=True)
    yield "long-run law", ", ".join(f"carry {carry}: {share}" for carry, share in shares)


def _column_lines(question: "Question", n: int) -> list[str]:
    """As on paper: a carry stands above the column that it goes into."""
    from ...questions.worked import worked_sum

    worked = worked_sum(question, (), n)
    if worked is None or len(worked.digits) > _MOST_COLUMNS:
        return []
    return aligned(worked.rows(), right=True)


def _holding_fields(answer: "Count", holds_for: tuple[int, ...]) -> Fields:
    is_all, listed = len(holds_for) < len(answer.terms or ()), ", ".join(_texts(holds_for))
    yield "holds for n =", (f"{listed}, and no other" if is_all else listed) if listed else "none"
    if answer.rules and listed:
        rules = Rules.from_json(answer.rules)
        sums = rules.sums()
        # They obey a recurrence of that order, so if they stand still so long, they do for ever.
        if sums[rules.rank] == sums[-1]:
            yield "such n in all", to_text(sums[-1])


def _stored_fields(answer: "Count", stored: Stored) -> Fields:
    yield "stored as", shortened(stored.labels, 8)
    if stored.name.partition(";")[0] != answer.understood.removesuffix(".").partition(";")[0]:
        yield "same terms as", f"{stored.name}."
    yield "OEIS", link_lines(stored.links)


def _fields(question: "Question", answer: "Count", stored: Stored | None, n: int | None) -> Fields:
    if answer.in_all is not None:
        yield "in all", f"{to_text(answer.in_all)}, over numbers of any length"
    if answer.holds_for is not None:
        yield from _holding_fields(answer, answer.holds_for)
    if answer.count is not None:
        yield "count", to_text(answer.count)
    else:
        yield f"terms from {answer.index} = 0", ", ".join(_texts(answer.terms or ()))
    if answer.index == "L":
        yield from _recurrence_fields(answer)
    if answer.rules and answer.count is None:
        yield "rules", rule_lines(Rules.from_json(answer.rules))
        yield "sequence id", answer.sequence_id
    if stored:
        yield from _stored_fields(answer, stored)
    if answer.count is not None and not question.operands:
        yield "columns", _column_lines(question, n or 0)
    if question.is_bare and question.operands and not question.written:
        yield from _chain_fields(answer.chain)


def print_answer(
    question: "Question", answer: "Count", stored: Stored | None, n: int | None = None
) -> None:
    print(answer.understood, *(f"Note: {note}" for note in answer.notes), sep="\n", end="\n\n")
    print_fields(_fields(question, answer, stored, n))


def count(
    question: Annotated[
        list[str] | None,
        typer.Argument(metavar="QUESTION", help="SUM in base N [where CONDITION, …], in quotes."),
    ] = None,
    terms: Annotated[int | None, option("--terms", "T", "How many terms; 20 if unset.")] = None,
    length: Length = None,
    at: At = None,
    base: Base = None,
    bfile: Annotated[bool, typer.Option("--bfile", help="Print the terms as a b-file.")] = False,
    as_json: AsJson = False,
    out: Out = DEFAULT_OUT,
) -> None:
    """Count the inputs of a sum that meet your conditions.

    A question without n is counted by the number of digits L, with a proved recurrence; one with n
    is counted by n. Brackets make one number, as in x + (25), and "carries of" before the sum adds
    up its carries. Conditions are comparisons such as x + y < n, and: carries = 2, borrows <= 1,
    ripple < 4, propagate < 8, carry in {0, 1}, no carry, no overflow, no leading zeros.

    \b
    Examples:
      cascadefree count "x + y in base 10 where no overflow, carries = 2"
      cascadefree count "x + y in base 7 where x + y < n, no carry" --at 10^9
      cascadefree count "x + (x + 1) in base 10 where 1000 <= x < 2000, no carry"
      cascadefree count "carries of 555 + 555 in base 10"
    """
    from ...questions.answers import answer, is_one_value
    from ...questions.notes import notes_on
    from ...readers.system_names import question_asked

    require_one_form(json=as_json, bfile=bfile)
    text, given_base = joined_words(question or []), number_option(base, "--base")
    asked = question_asked(text, given_base)
    n = number_option(at, "--at")
    if bfile and is_one_value(asked, length, n):
        raise InputError("a b-file lists terms, but this asks for one count")
    with progress_if_slow():
        found = answer(asked, B_FILE_TERMS if bfile and terms is None else terms, length, n)
    found = replace(found, notes=notes_on(text, given_base, length, n, with_answers=True))
    if bfile:
        tell(found.understood)
        tell_notes(found.notes)
        if found.holds_for is None:
            sys.stdout.writelines(b_file(found.terms or (), terms))
        else:
            sys.stdout.writelines(b_file(found.holds_for, terms, first_index=1))
    elif as_json:
        print_json(_json(asked, found, stored_entry(found.sequence_id, out)))
    else:
        print_answer(asked, found, stored_entry(found.sequence_id, out), n)
