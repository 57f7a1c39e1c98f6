"""Rendering the whole site. Nothing in it depends on the time or on how the catalogue was made."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import lru_cache, partial
from os.path import getmtime
from pathlib import Path
from typing import Any, NamedTuple

from ..db.catalog import Catalog, batched, reading
from ..db.extract import extract
from ..db.file.location import digest_of_database
from ..db.file.opening import explained
from ..db.fingerprints import fingerprints
from ..db.model.records import StatementRow
from .directory import Directory
from .edition import Edition
from .folder import replacing
from .manifest import DATABASE, MANIFEST, File, code_digest, read_seals, survey, write_manifest
from .output import Draft, Output
from .pages.browse import BROWSE_PARTS
from .pages.entry import entry_paths, render_entry
from .pages.entry_by_n import render_entries_by_n
from .pages.general import render_general_pages, render_sitemap
from .pages.paper import render_theory_pages
from .pages.supplied import Supplied
from .pages.surroundings import surroundings
from .search_index import write_search_index

_ENTRIES_PER_TASK = 200
_ENTRIES_BY_N_PER_TASK = 70


class SiteReport(NamedTuple):
    folder: Path
    files: int
    size: int
    largest: int


def _entries(
    ids: list[str], supplied: Supplied, output: Output, catalog: Catalog, directory: Directory
) -> None:
    """Only an entry that the old site lacks, or has from other rows, is put together."""
    outdated = {}
    for sequence_id, fingerprint in fingerprints(catalog, ids).items():
        around = surroundings(sequence_id, directory)
        key = output.key(fingerprint, around)
        paths = entry_paths(sequence_id, (row.label for row, _ in directory.members[sequence_id]))
        if not output.take_over(paths, key):
            outdated[sequence_id] = around, key
    for entry in catalog.entries(outdated):
        around, key = outdated[entry.sequence_id]
        render_entry(output, entry, around, key, supplied)


@lru_cache(maxsize=1)
def _shared(draft: Draft) -> tuple[Directory, dict[str, str]]:
    """What a process needs for all its parts of one draft."""
    with reading(draft.folder / DATABASE, trusted=True) as catalog:
        return catalog.at_once(lambda _: Directory(catalog)), read_seals(draft.old_site)


def _render_part(
    part: Callable[[Output, Catalog, Directory], None], draft: Draft
) -> dict[str, File]:
    """Render some of the site, perhaps in another process."""
    directory, old_seals = _shared(draft)
    output = Output(draft, old_seals)
    # Nobody writes to the draft's database, so one connection serves throughout.
    catalog = Catalog(draft.folder / DATABASE)
    with explained(catalog.path):
        catalog.at_once(lambda _: part(output, catalog, directory))
    return output.files


def _render_all(
    output: Output, supplied: Supplied, pool: Any, progress: Callable[[int], None]
) -> None:
    def start(part: Any) -> Callable[[], dict[str, File]]:
        return pool.submit(partial(_render_part, part, output.draft))

    # The long parts come first, so that the workers finish together.
    whole_site = (write_search_index, render_theory_pages, *BROWSE_PARTS, render_general_pages)
    parts = [(start(part), 0) for part in whole_site]
    with reading(output.draft.folder / DATABASE, trusted=True) as catalog:
        # By label, so that the systems of one operation, which share much, stay together.
        by_label = catalog.sql("SELECT sequence_id FROM systems GROUP BY 1 ORDER BY min(label)")
        by_n = catalog.sql("SELECT sequence_id FROM by_n_sequences ORDER BY 1")
    for ids in batched((key for (key,) in by_n), _ENTRIES_BY_N_PER_TASK):
        parts.append((start(partial(render_entries_by_n, ids, supplied)), len(ids)))
    for ids in batched((key for (key,) in by_label), _ENTRIES_PER_TASK):
        parts.append((start(partial(_entries, ids, supplied)), len(ids)))
    while parts:
        wait, entries = parts.pop(0)
        output.files |= wait()
        progress(entries)
    if output.draft.edition.base_url:
        render_sitemap(output)


def render_site(
    source: Catalog,
    sequence_ids: list[str],
    verdicts: list[StatementRow],
    edition: Edition,
    supplied: Supplied,
    workers: AbstractContextManager[Any],
    progress: Callable[[int], None],
) -> SiteReport:
    """`workers` gives a pool, as in pipeline/batch/workers.py."""
    folder = source.path.parent / "site"
    with replacing(folder) as draft, workers as pool:
        # A site that is newer than its catalogue is likely to be kept, so a worker checks it
        # while the database is copied. The times decide nothing else.
        surveyed = None
        if (folder / MANIFEST).exists() and getmtime(folder / MANIFEST) > getmtime(source.path):
            surveyed = pool.submit(partial(survey, folder))
        old_digest = pool.submit(partial(digest_of_database, folder / DATABASE))
        # Pages are made from the copy that is offered for download. With --query it holds only
        # the published sequences, so no page can link to one that was left out.
        copy = draft / DATABASE
        copy.parent.mkdir()
        extract(source, sequence_ids, verdicts, copy)
        output = Output(Draft(draft, folder, edition, code_digest(), supplied.search_patterns))
        size, digest = copy.stat().st_size, digest_of_database(copy)
        site_key, old = output.key(digest), None
        if digest and digest == old_digest():
            old = surveyed() if surveyed else survey(folder)
        if old and old.fits(site_key):
            sizes = old.sizes
        else:
            _render_all(output, supplied, pool, progress)
            sizes = write_manifest(draft, output.files, site_key)
    return SiteReport(folder, len(sizes) + 1, sum(sizes) + size, max(*sizes, size))
