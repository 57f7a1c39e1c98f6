"""`site`: the static site, rendered from the database."""

import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from ....db.model.prose import counted
from ..options import DEFAULT_OUT, BaseUrl, Jobs, Out, option
from ..output import progress_bar, tell

if TYPE_CHECKING:
    from ...batch.workers import Workers

_HOSTS_MOST_MIB = 25
_HOSTS_MOST_FILES = 20_000
RENDERING_MODULES = (
    "site.generator",
    "pipeline.analysis.eigenvalues",
    "pipeline.example_by_n",
    "pipeline.explanation",
)
Query = Annotated[str | None, option("--query", "QUERY", "Publish only the sequences that match.")]


def publish(
    query: str | None,
    base_url: str | None,
    jobs: int | None,
    out: Path,
    started: "Workers | None" = None,
    *,
    just_checked: bool = False,
) -> None:
    from ....db.catalog import reading
    from ....db.model.records import StatementRow
    from ....site.edition import Edition, checked_base_url
    from ....site.generator import render_site
    from ....site.pages.supplied import Supplied
    from ...analysis.eigenvalues import eigenvalues
    from ...batch.workers import default_jobs, open_workers
    from ...example_by_n import example_by_n
    from ...explanation import explain
    from ...limits import QUICK_STATES
    from ...paper import outdated_statements, statement_records
    from ...readers.patterns import patterns_script
    from ...search import selection
    from ...version import version

    edition = Edition(version(), query, checked_base_url(base_url))
    supplied = Supplied(eigenvalues, explain, example_by_n, patterns_script())
    with reading(out, trusted=just_checked) as catalog:
        chosen = selection(catalog, query, "publish", by_n=True)
        # A catalogue of an earlier release must not publish verdicts that were corrected since.
        verdicts = statement_records(outdated_statements(catalog.rows(StatementRow))).of(
            StatementRow
        )
        with progress_bar("Rendering", len(chosen)) as progress:
            ((most_states,),) = catalog.sql("SELECT max(states) FROM operations")
            workers = open_workers(
                default_jobs(len(chosen)) if jobs is None else jobs,
                long_steps=(most_states or 0) > QUICK_STATES,
                needing=RENDERING_MODULES,
                started=started,
            )
            report = render_site(catalog, chosen, verdicts, edition, supplied, workers, progress)
    print(
        f"Wrote {report.folder}: {counted(len(chosen), 'sequence')}, "
        f"{counted(report.files, 'file')}, {report.size / 1e6:.1f} MB."
    )
    elsewhere = "" if out == DEFAULT_OUT else f" --out {shlex.quote(str(out))}"
    print(f"Open {(report.folder / 'index.html').resolve().as_uri()}")
    print(f"or run: cascadefree serve{elsewhere}")
    advice = "which some hosts refuse; --query publishes a smaller part."
    if report.largest > _HOSTS_MOST_MIB * 2**20:
        tell(f"A file is over {_HOSTS_MOST_MIB} MiB, {advice}")
    if report.files > _HOSTS_MOST_FILES:
        tell(f"The site has over {_HOSTS_MOST_FILES:,} files, {advice}")


def site(
    query: Query = None, base_url: BaseUrl = None, jobs: Jobs = None, out: Out = DEFAULT_OUT
) -> None:
    """Render the static site from the database.

    The old site stays whole until the new one is complete.

    \b
    Examples:
      cascadefree site --base-url https://example.org/cascadefree/
      cascadefree site --query "family:add k:2..4"
    """
    publish(query, base_url, jobs, out)
