"""Commands that make the catalogue and its site."""

import shlex
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ....db.location import site_folder
from ....db.model.errors import InputError
from ..attendant import hush
from ..output import DEFAULT_OUT, Out, counted, progress_bar, tell

if TYPE_CHECKING:
    from ...batch.grid import Grid


def _option(name: str, metavar: str, text: str) -> Any:
    return typer.Option(name, metavar=metavar, help=text, show_default=False)


Summands = Annotated[str | None, _option("--summands", "RANGE", "Addition of k numbers: 2..8.")]
Multipliers = Annotated[str | None, _option("--multipliers", "RANGE", "Multiplication by k.")]
Bases = Annotated[str | None, _option("--bases", "RANGE", "Bases N for those two; 2..16 if unset.")]
Forbidden = Annotated[
    str | None, _option("--forbidden", "SETS", "Forbidden carries: all (if unset), top, or 2.3.")
]
Alphabet = Annotated[
    str | None, _option("--alphabet", "RANGE", "Every GEN/PROP/KILL with these N.")
]
Named = Annotated[str | None, _option("--named", "RANGE", "Adding and doubling in these bases.")]
Labels = Annotated[list[str] | None, _option("--label", "LABEL", "One system; may be repeated.")]
Machines = Annotated[
    list[Path] | None, _option("--machine", "FILE", "A machine file; may be repeated.")
]
GridFiles = Annotated[list[Path] | None, _option("--grid", "FILE", "A grid file; may be repeated.")]
Terms = Annotated[
    int | None, _option("--terms", "N", "Terms to store in a new catalogue; 20 if unset.")
]
Jobs = Annotated[
    int | None, _option("--jobs", "N", "Worker processes; one for each core if unset.")
]
Scheduler = Annotated[str | None, _option("--scheduler", "ADDRESS", "Work on a Dask cluster.")]
BaseUrl = Annotated[str | None, _option("--base-url", "URL", "The site's address, for a sitemap.")]
Query = Annotated[str | None, _option("--query", "QUERY", "Publish only the sequences that match.")]


def _grid(options: Mapping[str, Any]) -> "Grid":
    from ...batch.grid import RANGE_OPTIONS, Grid, blocks_of, default_grid
    from ...families import parse_label
    from ...readers.grid_file import read_grid
    from ...readers.machine_file import read_machine

    ranges = {name: options[name] for name in RANGE_OPTIONS if options.get(name) is not None}
    listed = [
        *map(parse_label, options["label"] or []),
        *map(read_machine, options["machine"] or []),
    ]
    grid = sum(map(read_grid, options["grid"] or []), Grid(blocks_of(ranges), listed))
    return grid if grid.size else default_grid()


def _compute(options: Mapping[str, Any]) -> None:
    from ...batch import runner
    from ...batch.workers import default_jobs

    grid, jobs = _grid(options), options["jobs"]
    with progress_bar("Computing", grid.size) as progress:
        summary = runner.compute(
            grid,
            options["out"],
            jobs=default_jobs(grid.size) if jobs is None else jobs,
            scheduler=options["scheduler"],
            term_count=options["terms"],
            progress=progress,
        )
    print(
        f"Added {counted(summary.added, 'system')}. {summary.path} holds "
        f"{counted(summary.systems, 'system')} and {counted(summary.sequences, 'sequence')}."
    )
    if not summary.is_one_file:
        tell("A reader has the database open, so its -wal file remains; a rerun folds it in.")


def compute(
    summands: Summands = None,
    multipliers: Multipliers = None,
    bases: Bases = None,
    forbidden: Forbidden = None,
    alphabet: Alphabet = None,
    named: Named = None,
    label: Labels = None,
    machine: Machines = None,
    grid: GridFiles = None,
    terms: Terms = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    out: Out = DEFAULT_OUT,
) -> None:
    """Add a grid's missing systems to the database.

    Ranges are inclusive and take lists. With no grid option, the default grid is computed.
    It is safe to stop at any moment: the same command continues.

    \b
    Examples:
      cascadefree compute --summands 9 --bases 2,3,10 --forbidden all
      cascadefree compute --machine examples/tripling.toml
    """
    _compute(locals())


def build(
    summands: Summands = None,
    multipliers: Multipliers = None,
    bases: Bases = None,
    forbidden: Forbidden = None,
    alphabet: Alphabet = None,
    named: Named = None,
    label: Labels = None,
    machine: Machines = None,
    grid: GridFiles = None,
    terms: Terms = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    base_url: BaseUrl = None,
    out: Out = DEFAULT_OUT,
) -> None:
    """Run compute, then site.

    \b
    Examples:
      cascadefree build
      cascadefree build --alphabet 2..8 --out small
    """
    options = dict(locals())
    from ....site.folder import require_replaceable
    from ....site.generator import checked_base_url

    checked_base_url(base_url)
    require_replaceable(site_folder(out))
    _compute(options)
    site(None, base_url, jobs, out)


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
    from ....db.catalog import reading
    from ....db.search.hits import selection
    from ....site.generator import Edition, checked_base_url, render_site
    from ...analysis.eigenvalues import eigenvalues
    from ...batch.workers import default_jobs, open_workers
    from ...limits import QUICK_STATES
    from ...version import version

    edition = Edition(version(), query, checked_base_url(base_url))
    with reading(out) as catalog:
        chosen = selection(catalog, query, "publish")
        with progress_bar("Rendering", len(chosen)) as progress:
            ((most_states,),) = catalog.sql("SELECT max(states) FROM operations")
            workers = open_workers(
                default_jobs(len(chosen)) if jobs is None else jobs,
                long_steps=most_states > QUICK_STATES,
            )
            report = render_site(catalog, chosen, edition, eigenvalues, workers, progress)
    print(
        f"Wrote {report.folder}: {counted(len(chosen), 'sequence')}, "
        f"{counted(report.files, 'file')}, {report.size / 1e6:.1f} MB."
    )
    elsewhere = "" if out == DEFAULT_OUT else f" --out {shlex.quote(str(out))}"
    print(f"Open {(report.folder / 'index.html').resolve().as_uri()}")
    print(f"or run: cascadefree serve{elsewhere}")
    if report.largest > 25 * 2**20:
        tell("A file is over 25 MiB, which some hosts refuse; --query publishes a smaller part.")


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free port.")] = 8000,
    out: Out = DEFAULT_OUT,
) -> None:
    """Serve the site to this machine only, until Ctrl-C.

    \b
    Example:
      cascadefree serve --port 8080
    """
    from ....site.server import site_server

    if not (site_folder(out) / "index.html").is_file():
        raise InputError(f"no site in {out}; run `cascadefree build` or give --out")
    with site_server(site_folder(out), port) as server:
        hush()
        print(f"Serving http://127.0.0.1:{server.server_port}/ (Ctrl-C stops it)", flush=True)
        try:
            server.serve_forever()
        except KeyboardInterrupt:
            tell("Stopped.")
