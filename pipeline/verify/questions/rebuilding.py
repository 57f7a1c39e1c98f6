"""A question's machine: built again from the text or, if that is too much, held to the text."""

from collections import Counter
from functools import cache

from ....db.model.identifiers import question_label
from ..machines import Machine, Moves, Paths
from ..report import Report, commas, expect, require
from .automaton import Column, TooLarge, letters_of, minimal_automaton, view_of
from .reader import Question, read_question
from .real_numbers import count_real_numbers
from .watchers import Watcher, watchers_of

# For each state: the targets, each with its number of columns and the first of them.
Exits = list[dict[int, tuple[int, Column]]]

_LARGEST_STORED_BASE = 10**9
_MOST_FOLLOWED_STATES = 20_000


def _built(question: Question, watchers: list[Watcher]) -> tuple[Exits, list[bool]]:
    letters = letters_of(question, watchers)
    automaton = minimal_automaton(watchers, list(letters))
    exits: Exits = [{} for _ in automaton.table]
    for leaving, row in zip(exits, automaton.table, strict=True):
        for target, (number, first) in zip(row, letters.values(), strict=True):
            earlier, example = leaving.get(target, (0, first))
            leaving[target] = earlier + number, example
    return exits, automaton.accepts


def _stored_exits(question: Question, stored: Moves) -> Exits:
    exits: Exits = [{} for _ in {source for source, _, _ in stored}]
    for (source, target, _), (number, example) in stored.items():
        column = tuple(map(int, example.split(",")))
        fits = len(column) == len(question.form) and all(d in question.digits for d in column)
        require(fits and number > 0, f"the move {source} → {target} has no column of digits")
        exits[source][target] = number, column
    first_column = (question.lowest,) * len(question.form)
    for source, leaving in enumerate(exits):
        numbers, examples = zip(*leaving.values(), strict=True)
        expect(f"the number of columns from state {source}", sum(numbers), question.columns)
        expect(f"the first example from state {source}", min(examples), first_column)
        require(len(set(examples)) == len(examples), f"state {source} has one example twice")
    return exits


def _verdicts_along_examples(exits: Exits, watchers: list[Watcher]) -> list[bool]:
    """Whether each state accepts: all words of examples that lead to it must agree on that."""
    views = [
        {target: view_of(example, watchers) for target, (_, example) in leaving.items()}
        for leaving in exits
    ]
    queue = [(0, tuple(watcher.start for watcher in watchers))]
    met, reached, verdicts = set(queue), {0}, {}
    for state, watched in queue:
        verdict = all(w.accepts(own) for w, own in zip(watchers, watched, strict=True))
        is_consistent = verdicts.setdefault(state, verdict) == verdict
        require(is_consistent, f"words that count and words that do not lead to state {state}")
        for target, view in views[state].items():
            steps = zip(watchers, watched, view, strict=True)
            pair = target, tuple(watcher.step(own, seen) for watcher, own, seen in steps)
            if pair not in met and (len(met) < _MOST_FOLLOWED_STATES or target not in reached):
                met.add(pair)
                reached.add(target)
                queue.append(pair)
    require(len(verdicts) == len(exits), "a state is never reached")
    return [verdicts[state] for state in range(len(exits))]


def _in_stored_order(exits: Exits, accepts: list[bool]) -> tuple[list[int], list[int]]:
    """The live states as a breadth-first search meets them, and the others."""
    order = [0]
    for state in order:
        by_first_column = sorted(exits[state], key=lambda target: exits[state][target][1])
        order += [target for target in by_first_column if target not in order]
    live = {state for state in order if accepts[state]}
    for _ in order:
        live |= {state for state in order if not live.isdisjoint(exits[state])}
    return [s for s in order if s in live], [s for s in order if s not in live]


def question_machine(name: str, text: str, stored: Moves, report: Report) -> Machine:
    """`stored` is only used where the question is too large to build."""
    expect("the name", name, question_label(text))
    question = read_question(text)
    watchers = watchers_of(question)
    try:
        exits, accepts = _built(question, watchers)
        report.count("questions against their minimal machine")
    except TooLarge:
        exits = _stored_exits(question, stored)
        accepts = _verdicts_along_examples(exits, watchers)
        report.skip("questions' machines, too large to build (their stored moves were used)")
    live, dead = _in_stored_order(exits, accepts)
    require(live, "its question counts nothing")
    require(len(dead) <= 1, "several states accept nothing")
    number = {state: place for place, state in enumerate(live + dead)}
    moves = {
        (number[source], number[target], False): (columns, commas(example))
        for source, leaving in enumerate(exits)
        for target, (columns, example) in leaving.items()
    }
    accepting = [number[state] for state in live if accepts[state]]

    @cache
    def walk(length: int) -> Paths:
        return Counter({frozenset(): count_real_numbers(question, length)})

    base = question.base if question.base <= _LARGEST_STORED_BASE else None
    return Machine(
        len(exits),
        {"n": base, "question": text},
        moves,
        question.columns,
        walk,
        forbidden=[number[state] for state in dead],
        accepting=accepting if len(accepting) < len(live) else None,
    )
