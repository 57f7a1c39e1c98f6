"""The names that each format added. A test holds this table to the dumps of the formats."""

from typing import NamedTuple


class Additions(NamedTuple):
    # Tables, views and indexes, which share one set of names in SQLite.
    objects: frozenset[str]
    # Of tables that were there before, as `table.column`.
    columns: frozenset[str]


ADDED_IN = {
    2: Additions(
        objects=frozenset({"state_reductions", "term_heads"}),
        columns=frozenset({"statements.weight"}),
    ),
    3: Additions(
        objects=frozenset({"questions"}),
        columns=frozenset({"operations.accepting", "operations.question"}),
    ),
    4: Additions(
        objects=frozenset(
            {"by_n_sequences", "by_n_questions", "by_n_matches", "by_n", "by_n_oeis_links"}
        ),
        columns=frozenset(),
    ),
}


def added_since(stored_format: int) -> set[str]:
    """Our names that a file of this format lacks. Whatever has such a name there is a user's."""
    later = [added for version, added in ADDED_IN.items() if version > stored_format]
    return {name for added in later for name in added.objects | added.columns}
