"""Going through a whole database, or a sample of its systems and sequences by n."""

import random
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from typing import Any

from ...db import schema
from ...db.catalog import Catalog, batched
from ...db.migrations.additions import added_since
from ...db.migrations.earlier import stored_views
from ...db.model import records
from ...db.model.errors import InputError
from ...db.model.records import SystemRow
from . import theory
from .by_n.rows import tasks_by_n
from .grids import check_grid
from .report import Report, commas, expect, expect_checksum, require
from .systems import SystemChecker

Task = Callable[[], Report]

# Rows that are only checked through a system, with the column that must refer to them.
_REFERENCES = {
    "sequences": ("sequence_id", "systems"),
    "shadow_classes": ("shadow_class", "systems"),
    "operations": ("operation", "systems"),
    "chain_classes": ("chain_class", "operations"),
}


def _sampled(catalog: Catalog, size: int, seed: int) -> Iterator[SystemRow]:
    labels = [label for (label,) in catalog.sql("SELECT label FROM systems ORDER BY label")]
    return iter(catalog.find(SystemRow, random.Random(seed).sample(labels, size)))


def _check_term_heads(catalog: Catalog, report: Report) -> None:
    """Search would miss a sequence whose row of leading digits is wrong or missing."""
    query = "SELECT count(*) FROM term_heads WHERE (last_digits, heads, sequence_id) = (?, ?, ?)"

    def check(sequences: list[records.SequenceRow]) -> list[bool]:
        firsts = (str(row.terms).split(",")[:20] for row in sequences)
        keys = ((len(terms[-1]), f",{commas(t[:5] for t in terms)},") for terms in firsts)
        return [
            catalog.sql(query, *key, row.sequence_id)[0][0]
            for key, row in zip(keys, sequences, strict=True)
        ]

    for batch in batched(catalog.rows(records.SequenceRow), 500):
        for row, found in zip(
            batch, catalog.at_once(lambda _, batch=batch: check(batch)), strict=True
        ):
            with report.row("term_heads", row.sequence_id):
                require(found, "its row is wrong or missing")
    surplus = "SELECT sequence_id FROM term_heads GROUP BY 1 HAVING count(*) > 1"
    report.faults += [f"term_heads {key}: it has two rows" for (key,) in catalog.sql(surplus)]


def _check_references(catalog: Catalog) -> Report:
    """Find rows that belong to no system, and references to rows that are missing."""
    report = Report()
    for table, (key, referrer) in _REFERENCES.items():
        query = f"SELECT {key} FROM {table} EXCEPT SELECT {key} FROM {referrer}"
        report.faults += [f"{table} {name}: no system has it" for (name,) in catalog.sql(query)]
    for table, key, other, complaint in (
        ("by_n_sequences", "sequence_id", "by_n_questions", "no question has it"),
        ("by_n_questions", "label", "by_n_sequences", "its sequence is missing"),
    ):
        known = f"SELECT sequence_id FROM {other}"
        query = f"SELECT {key} FROM {table} WHERE sequence_id NOT IN ({known})"
        report.faults += [f"{table} {name}: {complaint}" for (name,) in catalog.sql(query)]
    missing = added_since(catalog.format)
    for table in (table for table in schema.TABLES.values() if table.name not in missing):
        for reference in sorted(table.foreign_keys, key=lambda key: key.parent.name):
            column, target = reference.parent.name, reference.column
            query = f"SELECT {column} FROM {table} EXCEPT SELECT {target.name} FROM {target.table}"
            report.faults += [
                f"{table} {key}: not in {target.table}" for (key,) in catalog.sql(query)
            ]
    return report


def _check_structure(catalog: Catalog) -> Report:
    # In one snapshot, as most of these many queries take less time than connecting does.
    report = catalog.at_once(lambda _: _check_references(catalog))
    if "term_heads" not in added_since(catalog.format):
        _check_term_heads(catalog, report)
    findings = catalog.sql("PRAGMA main.integrity_check(20)")
    report.faults += [f"the file: {finding}" for (finding,) in findings if finding != "ok"]
    return report


def _check_setting(row: records.SettingRow) -> None:
    require(row.name == "terms" and row.value == str(int(row.value)), "it is no known setting")


def _check_rows(kind: type, check: Callable[[Any], None], rows: Iterable[Any]) -> Report:
    report, table = Report(), schema.TABLES[kind]
    for row in rows:
        with report.row(table.name, " ".join(map(str, row[: len(table.primary_key)]))):
            check(row)
    return report


def _system_tasks(catalog: Catalog, systems: Iterable[SystemRow]) -> Iterator[Task]:
    met: set[str] = set()
    for batch in batched(systems, 100):
        found = catalog.records_of(batch)
        keys = {key for row in batch for key in (row.operation, row.sequence_id, row.shadow_class)}
        keys.update(row.chain_class for row in found.of(records.OperationRow))
        yield SystemChecker(found, keys - met, catalog.term_count).check
        met |= keys


def _theory_tasks(catalog: Catalog) -> Iterator[Task]:
    for kind, check, size in (
        (records.SpectrumRow, theory.check_spectrum, 20),
        (records.FormulaRow, theory.check_formula, 10),
        (records.SigmaRow, theory.check_sigma, 2000),
        (records.ScalingRow, theory.check_scaling, 100),
    ):
        for rows in batched(catalog.rows(kind), size):
            yield partial(_check_rows, kind, check, rows)


def _check_the_rest(catalog: Catalog) -> Report:
    report = Report()
    checks: list[tuple[type, Callable[[Any], None]]] = [
        (records.SettingRow, _check_setting),
        (records.GridRow, partial(check_grid, catalog=catalog)),
    ]
    sealed = (records.FamilyRow, records.AnnotationRow, records.StatementRow, records.OeisEntryRow)
    for kind, check in checks + [(kind, expect_checksum) for kind in sealed]:
        report.absorb(_check_rows(kind, check, catalog.rows(kind)))
    stored = dict(catalog.sql("SELECT name, sql FROM sqlite_master WHERE type != 'trigger'"))
    for name, query in stored_views(catalog.format).items():
        with report.row("views", name):
            expect("its definition", stored[name], f"CREATE VIEW {name} AS{query}")
    report.skip(
        "verdicts on the paper, beyond their checksums (`statements` runs them again)",
        catalog.count(records.StatementRow),
    )
    report.skip(
        f"formulas in N, beyond {len(theory.FORMULA_BASES)} bases and those listed as exceptions",
        catalog.count(records.FormulaRow),
    )
    return report


def verify(
    catalog: Catalog,
    sample: int | None,
    seed: int,
    progress: Callable[[int], None],
    run_all: Callable[[Iterable[Task]], Iterable[Report]],
) -> Report:
    """`run_all` runs tasks, perhaps in other processes, and gives their results in order."""
    report, total = Report(), catalog.count(SystemRow)
    tasks: list[Task] = [partial(_check_the_rest, catalog)]
    if sample is None or sample >= total:
        systems = catalog.rows(SystemRow)
        tasks.append(partial(_check_structure, catalog))
    else:
        systems = _sampled(catalog, sample, seed)
        report.skip("systems outside the sample, with the rows that only they have", total - sample)
    if sample is not None:
        left_out = max(0, catalog.count(records.SequenceByNRow) - sample)
        report.skip("sequences by n outside the sample, with their questions and links", left_out)
    try:
        _ = catalog.term_count
    except InputError:
        report.faults.append("settings terms: missing or no number, so nothing can be checked")
        return report

    by_length, by_n = _system_tasks(catalog, systems), tasks_by_n(catalog, sample, seed)
    for part in run_all(chain(tasks, by_length, by_n, _theory_tasks(catalog))):
        report.absorb(part)
        progress(sum(part.checked.get(f"rows of {t}", 0) for t in ("systems", "by_n_sequences")))
    return report
