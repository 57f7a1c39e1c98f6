"""`build`: compute, then site."""

from ....db.file.location import site_folder
from ..options import DEFAULT_OUT, BaseUrl, Jobs, Out
from .compute import (
    Alphabet,
    Bases,
    Bounds,
    Forbidden,
    GridFiles,
    Labels,
    Machines,
    Multipliers,
    Named,
    Questions,
    Scheduler,
    Summands,
    Terms,
    chosen_grid,
    compute_grid,
)
from .site import RENDERING_MODULES, publish


def build(
    summands: Summands = None,
    multipliers: Multipliers = None,
    bases: Bases = None,
    forbidden: Forbidden = None,
    alphabet: Alphabet = None,
    named: Named = None,
    bounds: Bounds = None,
    label: Labels = None,
    machine: Machines = None,
    question: Questions = None,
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
    from ....site.edition import checked_base_url
    from ....site.folder import require_replaceable
    from ....site.manifest import read_seals
    from ...batch.workers import default_jobs, open_workers

    checked_base_url(base_url)
    require_replaceable(site_folder(out))
    chosen = chosen_grid(options)
    # One set of workers serves both steps. If only the site needs them, they start meanwhile.
    published = sum(name.startswith("sequence/") for name in read_seals(site_folder(out)))
    most_jobs = default_jobs(max(chosen.size, published)) if jobs is None else jobs
    with open_workers(most_jobs, needing=RENDERING_MODULES) as started:
        compute_grid(chosen, options, started)
        publish(None, base_url, jobs, out, started, just_checked=True)
