"""The pages of the paper's theory."""

from collections import defaultdict
from itertools import groupby
from typing import Any

from ...db.catalog import Catalog
from ...db.findings import FINDINGS
from ...db.model import records
from ..directory import Directory, ListedSystem, formula_page
from ..output import Output
from .results import render_results

_MOST_FINDING_ROWS = 1000


def _spectra(output: Output, catalog: Catalog, directory: Directory) -> None:
    for k, rows in groupby(catalog.rows(records.SpectrumRow), key=lambda row: row.k):
        stored = catalog.sql("SELECT * FROM top_carry WHERE k = ? ORDER BY n", k)
        top = [(directory.systems[row.label], row._asdict()) for row in stored]
        output.paged(f"spectrum/k{k}", "theory/spectrum.html", top, k=k, modes=list(rows))


def _formulas(output: Output, directory: Directory) -> None:
    bases: dict[tuple[Any, Any], list[ListedSystem]] = defaultdict(list)
    for system in directory.systems.values():
        if system.family == "add":
            bases[system.k, system.forbidden].append(system)
    for key, formula in directory.formulas.items():
        values = {"formula": formula, "rule": directory.families["add"].rule}
        output.paged(formula_page(*key), "theory/formula.html", bases[key], **values)


def _moduli(output: Output, catalog: Catalog, directory: Directory) -> None:
    sigmas = dict(catalog.rows(records.SigmaRow))
    classes: dict[int, dict[int, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for n, d, label in catalog.sql("SELECT n, d, label FROM moduli ORDER BY n, d, gen, prop"):
        classes[n][d].append(directory.systems[label])
    points = {}
    for n, stored in classes.items():
        # Where σ is known for every d under the parabola, the gaps are listed too.
        under = range(n * n // 4 + 1)
        whole = len(under) <= len(sigmas) and all(d in sigmas for d in under)
        rows = [(d, sigmas.get(d), stored.get(d, [])) for d in (under if whole else stored)]
        output.reusable_page(f"moduli/n{n}.html", "theory/moduli_row.html", n=n, rows=rows)
        if whole:
            points[n] = rows
    output.reusable_page(
        "moduli.html", "theory/moduli.html", points=points, alphabets=list(classes)
    )


def render_theory_pages(output: Output, catalog: Catalog, directory: Directory) -> None:
    _spectra(output, catalog, directory)
    _formulas(output, directory)
    _moduli(output, catalog, directory)
    output.page("theory.html", "theory/theory.html", directory=directory)
    output.page(
        "dispersion.html",
        "theory/dispersion.html",
        directory=directory,
        regimes=catalog.sql("SELECT regime, count(*) FROM dispersions GROUP BY 1"),
        poisson=catalog.sql(
            "SELECT label, first_values FROM dispersion WHERE regime = 'Poisson' "
            "ORDER BY gen + prop + kill, gen LIMIT 200"
        ),
        scalings=list(catalog.rows(records.ScalingRow)),
    )
    statements = sorted(catalog.rows(records.StatementRow), key=lambda row: row.position)
    output.reusable_page("statements.html", "theory/statements.html", statements=statements)
    output.reusable_page("references.html", "theory/references.html")
    render_results(output, catalog, directory)
    answers = [(finding, *finding.answer(catalog)) for finding in FINDINGS]
    output.page(
        "findings.html",
        "theory/findings.html",
        directory=directory,
        answers=answers,
        most_rows=_MOST_FINDING_ROWS,
    )
