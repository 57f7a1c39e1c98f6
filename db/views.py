"""The views that users query. They need no extension and no function of ours.

A computed column is cast, as it has no affinity otherwise, and a filter sent as text would miss it.
"""

_SYSTEMS = """
FROM systems AS s
JOIN operations AS o ON o.operation = s.operation
JOIN sequences AS q ON q.sequence_id = s.sequence_id
JOIN shadow_classes AS c ON c.shadow_class = s.shadow_class"""

VIEWS = {
    "catalog": f"""
SELECT s.label, o.family, o.k, o.n, s.forbidden, o.gen, o.prop, o.kill,
       s.sequence_id, s.shadow_class, o.chain_class,
       q.terms, q.signature, q.recurrence_order, c.dimension, q.gf_numerator, q.gf_denominator,
       c.charpoly, c.irreducible, q.chebyshev, q.growth,
       CAST(CASE o.family WHEN 'ripple' THEN o.states - 1 END AS INTEGER) AS bound,
       o.question{_SYSTEMS}""",
    "system_details": f"""
SELECT s.label,
       CAST(replace(o.description, '{{F}}', '{{' || coalesce(s.forbidden, '') || '}}') AS TEXT)
           AS description,
       CAST(coalesce(c.factors, c.charpoly) AS TEXT) AS factors,
       CAST(coalesce(c.invariant_factors, c.charpoly) AS TEXT) AS invariant_factors,
       c.h1, CAST(q.recurrence_order = c.dimension AS INTEGER) AS h2, o.definition,
       CAST(coalesce(r.reachable_states, c.dimension) AS INTEGER) AS reachable_states,
       CAST(coalesce(r.merged_states, c.dimension) AS INTEGER) AS merged_states,
       o.accepting AS accept_states{_SYSTEMS}
LEFT JOIN state_reductions AS r ON r.label = s.label""",
    "sequence_formulas": """
SELECT q.sequence_id, q.chebyshev, f.tau, f.delta, f.beta, f.coupling, f.binet, f.chebyshev_form,
       q.growth_decimal, q.multiplicity, q.period, q.constants
FROM sequences AS q LEFT JOIN closed_forms AS f ON f.sequence_id = q.sequence_id""",
    "holte_spectrum": """
SELECT k, j, weight, u, v, q, deviation, reversible FROM spectra""",
    "top_carry": """
SELECT t.label, o.k, o.n, t.stirling_lagrange, t.determinant, t.eigenvalues, t.interlaces
FROM top_carries AS t
JOIN systems AS s ON s.label = t.label
JOIN operations AS o ON o.operation = s.operation""",
    "base_formulas": """
SELECT k, forbidden, recurrence_order, charpoly, gf_numerator, gf_denominator, order_drops
FROM formulas""",
    "moduli": """
SELECT o.n, CAST(o.gen * o.prop AS INTEGER) AS d, g.sigma, s.label, o.gen, o.prop, o.kill,
       s.shadow_class, s.sequence_id
FROM operations AS o
JOIN systems AS s ON s.operation = o.operation
LEFT JOIN sigmas AS g ON g.d = o.gen * o.prop
WHERE o.family = 'gpk'""",
    "dispersion": """
SELECT d.label, o.gen, o.prop, o.kill, d.first_values, d.limit_value, d.regime
FROM dispersions AS d
JOIN systems AS s ON s.label = d.label
JOIN operations AS o ON o.operation = s.operation""",
    "scaling_law": """
SELECT base, adding, doubling, holds FROM scalings""",
    "paper_statements": """
SELECT statement, position, reference, claim, checked_range, cases, verdict,
       counterexample, correction, weight
FROM statements""",
    "oeis_links": """
SELECT sequence_id, a_number, shift, terms_compared FROM oeis_matches""",
    "complete_grids": """
SELECT family, options, size FROM grids""",
    "questions": """
SELECT s.label, o.question, o.description, s.sequence_id, q.terms
FROM operations AS o
JOIN systems AS s ON s.operation = o.operation
JOIN sequences AS q ON q.sequence_id = s.sequence_id
WHERE o.family = 'question'""",
    "by_n": """
SELECT q.label, q.question, q.description, q.sequence_id, s.base, s.rank, s.terms, q.holds_for,
       s.rules, s.sums_id
FROM by_n_questions AS q JOIN by_n_sequences AS s ON s.sequence_id = q.sequence_id""",
    "by_n_oeis_links": """
SELECT sequence_id, a_number, form, shift, terms_compared FROM by_n_matches""",
}
