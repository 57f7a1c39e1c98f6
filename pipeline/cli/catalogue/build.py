"""`build`: compute, then site."""

from ....db.location import site_folder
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
    Scheduler,
    Summands,
    Terms,
    compute_grid,
)
from .site import site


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
    compute_grid(options)
    site(None, base_url, jobs, out)
