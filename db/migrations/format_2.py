"""Reading a file of format 2 without changing it: temporary views stand in for what it lacks."""

from sqlalchemy import Connection

from ..views import VIEWS
from . import format_3
from .additions import ADDED_IN

_CHANGED_VIEWS = {
    "catalog": """
SELECT s.label, o.family, o.k, o.n, s.forbidden, o.gen, o.prop, o.kill,
       s.sequence_id, s.shadow_class, o.chain_class,
       q.terms, q.signature, q.recurrence_order, c.dimension, q.gf_numerator, q.gf_denominator,
       c.charpoly, c.irreducible, q.chebyshev, q.growth,
       CAST(CASE o.family WHEN 'ripple' THEN o.states - 1 END AS INTEGER) AS bound
FROM systems AS s
JOIN operations AS o ON o.operation = s.operation
JOIN sequences AS q ON q.sequence_id = s.sequence_id
JOIN shadow_classes AS c ON c.shadow_class = s.shadow_class""",
    "system_details": """
SELECT s.label,
       CAST(replace(o.description, '{F}', '{' || coalesce(s.forbidden, '') || '}') AS TEXT)
           AS description,
       CAST(coalesce(c.factors, c.charpoly) AS TEXT) AS factors,
       CAST(coalesce(c.invariant_factors, c.charpoly) AS TEXT) AS invariant_factors,
       c.h1, CAST(q.recurrence_order = c.dimension AS INTEGER) AS h2, o.definition,
       CAST(coalesce(r.reachable_states, c.dimension) AS INTEGER) AS reachable_states,
       CAST(coalesce(r.merged_states, c.dimension) AS INTEGER) AS merged_states
FROM systems AS s
JOIN operations AS o ON o.operation = s.operation
JOIN sequences AS q ON q.sequence_id = s.sequence_id
JOIN shadow_classes AS c ON c.shadow_class = s.shadow_class
LEFT JOIN state_reductions AS r ON r.label = s.label""",
}
# The views as format 2 has them, for `verify`.
STORED_VIEWS = {
    name: _CHANGED_VIEWS.get(name, query)
    for name, query in format_3.STORED_VIEWS.items()
    if name not in ADDED_IN[3].objects
}

# A user's own columns stay in sight, unless they have one of the new names.
_KEPT_COLUMNS = """
SELECT group_concat('"' || replace(name, '"', '""') || '"', ', ')
FROM pragma_table_xinfo('operations', 'main') WHERE lower(name) NOT IN ('accepting', 'question')"""


def stand_in(connection: Connection) -> None:
    columns = connection.exec_driver_sql(_KEPT_COLUMNS).scalar_one()
    views = {name: VIEWS[name] for name in _CHANGED_VIEWS}
    # A damaged file may lack the table, which the caller then reports.
    if columns:
        views["operations"] = (
            f" SELECT {columns}, NULL AS accepting, NULL AS question FROM main.operations"
        )
    format_3.add_views(connection, views, ADDED_IN[3].objects)
