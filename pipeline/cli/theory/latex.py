"""Tables and formulas for a paper, through SymPy."""

from collections.abc import Sequence
from math import factorial
from typing import Any

from sympy import Poly, Rational, Symbol, latex, parse_expr

from ....db.formats import expressions
from ....db.model.records import FormulaRow, SpectrumRow


def _tabular(columns: str, rows: Sequence[Sequence[str]]) -> str:
    head, *body = (" & ".join(f"${cell}$" for cell in row) + r" \\" for row in rows)
    lines = [rf"\begin{{tabular}}{{{columns}}}", r"\toprule", head, r"\midrule", *body]
    return "\n".join([*lines, r"\bottomrule", r"\end{tabular}"])


def _vector(entries: str, scale: int = 1) -> str:
    return f"({', '.join(latex(Rational(entry) * scale) for entry in entries.split(','))})"


def _polynomial(leading_first: Sequence[str], variable: str) -> str:
    return latex(Poly(list(map(Rational, leading_first)), Symbol(variable)).as_expr())


def spectrum_tables(rows: Sequence[SpectrumRow], top_carry: dict[str, Any] | None) -> str:
    k = len(rows)
    scale = factorial(k)
    left = [("j", r"\lambda_j", f"c_{{{k},j}}", rf"{scale} \cdot u_j")] + [
        (str(r.j), f"N^{{-{r.j}}}" if r.j else "1", latex(Rational(r.weight)), _vector(r.u, scale))
        for r in rows
    ]
    right = [("j", "v_j", "Q_j(x)")] + [
        (str(r.j), _vector(r.v), _polynomial(r.q.split(",")[::-1], "x")) for r in rows
    ]
    parts = [r"% Needs \usepackage{booktabs}.", _tabular("cccl", left), _tabular("cll", right)]
    if top_carry:
        polynomial = _polynomial(top_carry["stirling_lagrange"], "lambda")
        parts.append(rf"\[ \chi(\lambda) = {polynomial} \]")
    return "\n\n".join(parts)


def _expression(text: str) -> str:
    symbols = {"N": Symbol("N"), "y": Symbol("lambda")}
    return latex(parse_expr(text.replace("^", "**"), symbols, evaluate=False), order="none")


def formula_equations(row: FormulaRow) -> str:
    charpoly = _expression(expressions.descending(row.charpoly, "y"))
    top, bottom = (
        _expression(expressions.ascending(part, "z"))
        for part in (row.gf_numerator, row.gf_denominator)
    )
    fraction = rf"\sum_{{L \ge 0}} a(L) z^L = \frac{{{top}}}{{{bottom}}}"
    return rf"\[ \chi(\lambda) = {charpoly} \]" + "\n" + rf"\[ {fraction} \]"
