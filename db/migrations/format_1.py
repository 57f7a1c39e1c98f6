"""Reading a file of format 1 without changing it: temporary views stand in for what it lacks."""

from typing import Any

from sqlalchemy import Connection

from ..model.integers import split
from ..model.reduction import state_counts
from ..model.term_heads import term_heads_row
from . import format_2

# The views as format 1 has them, for `verify`.
STORED_VIEWS = format_2.STORED_VIEWS | {
    "catalog": """
SELECT s.label, o.family, o.k, o.n, s.forbidden, o.gen, o.prop, o.kill,
       s.sequence_id, s.shadow_class, o.chain_class,
       q.terms, q.signature, q.recurrence_order, c.dimension, q.gf_numerator, q.gf_denominator,
       c.charpoly, c.irreducible, q.chebyshev, q.growth
FROM systems AS s
JOIN operations AS o ON o.operation = s.operation
JOIN sequences AS q ON q.sequence_id = s.sequence_id
JOIN shadow_classes AS c ON c.shadow_class = s.shadow_class""",
    "system_details": """
SELECT s.label,
       replace(o.description, '{F}', '{' || coalesce(s.forbidden, '') || '}') AS description,
       coalesce(c.factors, c.charpoly) AS factors,
       coalesce(c.invariant_factors, c.charpoly) AS invariant_factors,
       c.h1, q.recurrence_order = c.dimension AS h2, o.definition
FROM systems AS s
JOIN operations AS o ON o.operation = s.operation
JOIN sequences AS q ON q.sequence_id = s.sequence_id
JOIN shadow_classes AS c ON c.shadow_class = s.shadow_class""",
    "moduli": """
SELECT o.n, o.gen * o.prop AS d, g.sigma, s.label, o.gen, o.prop, o.kill,
       s.shadow_class, s.sequence_id
FROM operations AS o
JOIN systems AS s ON s.operation = o.operation
LEFT JOIN sigmas AS g ON g.d = o.gen * o.prop
WHERE o.family = 'gpk'""",
    "paper_statements": """
SELECT statement, position, reference, claim, checked_range, cases, verdict,
       counterexample, correction
FROM statements""",
}

STATEMENTS = """
SELECT statement, position, reference, claim, checked_range, cases, verdict, counterexample,
       correction, NULL AS weight, checksum
FROM main.statements"""

REDUCTIONS = """
SELECT label, count_states(0, states, forbidden, moves) AS reachable_states,
       count_states(1, states, forbidden, moves) AS merged_states
FROM (SELECT s.label, o.states, s.forbidden,
             (SELECT group_concat(source || ',' || target || ',' || digits, ';') FROM moves
              WHERE operation = s.operation AND NOT blocked) AS moves
      FROM systems AS s JOIN operations AS o USING (operation)
      JOIN sequences AS q USING (sequence_id) JOIN shadow_classes AS c USING (shadow_class)
      WHERE q.recurrence_order < c.dimension)"""


def _count_states(which: int, states: int, forbidden: str | None, moves: str | None) -> int:
    allowed = sorted(set(range(states)) - set(split(forbidden)))
    listed = map(split, moves.split(";")) if moves else ()
    digits = {(target, source): number for source, target, number in listed}
    return state_counts([[digits.get((to, at), 0) for at in allowed] for to in allowed])[which]


def add_functions(connection: Connection) -> None:
    driver: Any = connection.connection.driver_connection
    driver.create_function("count_states", 4, _count_states)


def fill_term_heads(connection: Connection) -> None:
    """Fill the empty table from the stored terms, in an upgraded file or in a copy."""
    sequences = connection.exec_driver_sql("SELECT sequence_id, terms FROM sequences")
    for batch in sequences.partitions(1000):
        rows = [term_heads_row(key, terms.split(",")) for key, terms in batch]
        connection.exec_driver_sql("INSERT INTO term_heads VALUES (?, ?, ?)", rows)


def stand_in(connection: Connection) -> None:
    """Make it look like format 2."""
    add_functions(connection)
    for name, query in (("statements", STATEMENTS), ("state_reductions", REDUCTIONS)):
        connection.exec_driver_sql(f"CREATE TEMP VIEW {name} AS{query}")
