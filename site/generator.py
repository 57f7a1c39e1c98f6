"""Rendering the whole site. Nothing in it depends on the time or on how the catalogue was made."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import lru_cache, partial
from os.path import getmtime
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from ..db.catalog import Catalog, batched, reading
from ..db.extract import extract
from ..db.file import explained
from ..db.location import digest_of_database
from ..db.model.errors import InputError, quoted
from ..db.model.records import StatementRow
from ..db.search.topics import all_topics
from .directory import Directory, ranked_ids
from .environment import environment
from .folder import replacing
from .manifest import DATABASE, MANIFEST, File, code_digest, read_seals, survey, write_manifest
from .output import Draft, Edition, Output
from .pages.browse import BROWSE_PARTS
from .pages.entry import render_entry
from .pages.figures import FindEigenvalues
from .pages.general import render_general_pages, render_sitemap
from .pages.paper import render_theory_pages
from .search_index import IndexCard, SearchIndex, index_card

_ENTRIES_PER_TASK = 200


class SiteReport(NamedTuple):
    folder: Path
    files: int
    size: int
    largest: int


def checked_base_url(url: str | None) -> str | None:
    if url is None:
        return None
    try:
        parts = urlsplit(url)
    except ValueError:
        parts = urlsplit("")
    if parts.scheme not in ("http", "https") or not parts.netloc or set(url) & set('?# "<>\\{}\n'):
        raise InputError(
            f"--base-url: {quoted(url)} is not an address such as https://example.org/x/"
        )
    return url.rstrip("/") + "/"


def _entries(
    ids: list[str], find: FindEigenvalues, output: Output, catalog: Catalog, directory: Directory
) -> list[IndexCard]:
    cards = []
    for entry in catalog.entries(ids):
        render_entry(output, entry, directory, find)
        cards.append(index_card(entry))
    return cards


@lru_cache(maxsize=1)
def _shared(draft: Draft) -> tuple[Directory, dict[str, str]]:
    """What a process needs for all its parts of one draft."""
    with reading(draft.folder / DATABASE, trusted=True) as catalog:
        return catalog.at_once(lambda _: Directory(catalog)), read_seals(draft.old_site)


def _render_part(
    part: Callable[[Output, Catalog, Directory], list[IndexCard] | None], draft: Draft
) -> tuple[dict[str, File], list[IndexCard]]:
    """Render some of the site, perhaps in another process."""
    directory, old_seals = _shared(draft)
    output = Output(draft, old_seals)
    # Nobody writes to the draft's database, so one connection serves throughout.
    catalog = Catalog(draft.folder / DATABASE)
    with explained(catalog.path):
        cards = catalog.at_once(lambda _: part(output, catalog, directory))
    return output.files, cards or []


def _get_ready() -> None:
    """To receive this task, a worker has to import all that renders."""
    environment()


def _render_all(
    output: Output, find: FindEigenvalues, pool: Any, progress: Callable[[int], None]
) -> None:
    def start(part: Any) -> Callable[[], tuple[dict[str, File], list[IndexCard]]]:
        return pool.submit(partial(_render_part, part, output.draft))

    index, first = SearchIndex(output), start(render_theory_pages)
    with reading(output.draft.folder / DATABASE, trusted=True) as catalog:
        batches = batched(ranked_ids(catalog), _ENTRIES_PER_TASK)
        entries = [start(partial(_entries, ids, find)) for ids in batches]
        # Workers have these to do while this process writes the index.
        others = [first, *map(start, (*BROWSE_PARTS, render_general_pages))]
        while entries:
            files, cards = entries.pop(0)()
            output.files |= files
            for card in cards:
                index.add(card)
            progress(len(cards))
        index.finish(catalog.coverage(), all_topics(catalog))
    for wait in others:
        output.files |= wait()[0]
    if output.draft.edition.base_url:
        render_sitemap(output)


def render_site(
    source: Catalog,
    sequence_ids: list[str],
    verdicts: list[StatementRow],
    edition: Edition,
    find_eigenvalues: FindEigenvalues,
    workers: AbstractContextManager[Any],
    progress: Callable[[int], None],
) -> SiteReport:
    """`workers` gives a pool, as in pipeline/batch/workers.py."""
    folder = source.path.parent / "site"
    with replacing(folder) as draft, workers as pool:
        # The times only choose what the workers start on while the database is copied.
        surveyed = None
        if (folder / MANIFEST).exists() and getmtime(folder / MANIFEST) > getmtime(source.path):
            surveyed = pool.submit(partial(survey, folder))
        else:
            for _ in range(pool.window):
                pool.submit(_get_ready)
        # Pages are made from the copy that is offered for download. With --query it holds only
        # the published sequences, so no page can link to one that was left out.
        copy = draft / DATABASE
        copy.parent.mkdir()
        extract(source, sequence_ids, verdicts, copy)
        output = Output(Draft(draft, folder, edition, code_digest()))
        size, digest = copy.stat().st_size, digest_of_database(copy)
        site_key, old = output.key(digest), None
        if digest and digest == digest_of_database(folder / DATABASE):
            old = surveyed() if surveyed else survey(folder)
        if old and old.fits(site_key):
            sizes = old.sizes
        else:
            _render_all(output, find_eigenvalues, pool, progress)
            sizes = write_manifest(draft, output.files, site_key)
    return SiteReport(folder, len(sizes) + 1, sum(sizes) + size, max(*sizes, size))
