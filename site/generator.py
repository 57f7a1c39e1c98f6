"""Rendering the whole site. Nothing in it depends on the time or on how the catalogue was made."""

import gzip
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import lru_cache, partial
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from ..db.catalog import Catalog, batched, reading
from ..db.extract import extract
from ..db.formats.oeis_text import names_line, stripped_line
from ..db.location import FILE_NAME
from ..db.model.errors import InputError, quoted
from ..db.model.records import GridRow, StatementRow
from ..db.search.topics import all_topics
from .directory import Directory
from .environment import static_files
from .folder import replacing
from .output import Output
from .pages.browse import render_browse_pages
from .pages.entry import render_entry
from .pages.figures import FindEigenvalues
from .pages.paper import render_theory_pages
from .pages.worked_addition import worked_addition
from .search_index import SearchIndex

_ADDRESSES_PER_SITEMAP = 50_000


class Edition(NamedTuple):
    """What is published, where, and by which release."""

    version: str
    query: str | None = None
    base_url: str | None = None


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


def _index_and_lists(output: Output, catalog: Catalog, directory: Directory) -> None:
    index, downloads = SearchIndex(output), output.folder / "downloads"
    with (
        gzip.GzipFile(downloads / "stripped.gz", "wb", 6, mtime=0) as stripped,
        gzip.GzipFile(downloads / "names.gz", "wb", 6, mtime=0) as names,
    ):
        for entry in catalog.entries(listed.sequence_id for listed in directory.by_rank):
            directory.sequences[entry.sequence_id].name = entry.name
            index.add(entry)
            stripped.write(stripped_line(entry, entry.sequence_id).encode())
            names.write(names_line(entry, entry.sequence_id).encode())
    index.finish(catalog.coverage(), all_topics(catalog))
    render_browse_pages(output, catalog, directory)
    _general_pages(output, catalog)


def _entries(
    ids: list[str], find: FindEigenvalues, output: Output, catalog: Catalog, directory: Directory
) -> None:
    for entry in catalog.entries(ids):
        render_entry(output, entry, directory, find)


@lru_cache(maxsize=1)
def _directory(draft: Path) -> Directory:
    with reading(draft / "downloads", trusted=True) as catalog:
        return Directory(catalog)


def _render_part(
    part: Callable[[Output, Catalog, Directory], None], draft: Path, edition: Edition
) -> list[str]:
    """Render some of the site, perhaps in another process, and list the pages."""
    output = Output(draft, edition=edition, directory=_directory(draft))
    with reading(draft / "downloads", trusted=True) as catalog:
        part(output, catalog, _directory(draft))
    return output.pages


def _general_pages(output: Output, catalog: Catalog) -> None:
    for name, content in static_files().items():
        output.write(f"static/{name}", content)
    output.write(".nojekyll", "")
    for page in ("index.html", "definitions.html", "help.html", "calculator.html", "compare.html"):
        output.page(page)
    output.page("search.html")
    output.page("ripples.html", columns=worked_addition(2_546_317, 1_458_628))
    output.page("about.html", grids=list(catalog.rows(GridRow)))
    sizes = {file.name: file.stat().st_size for file in (output.folder / "downloads").iterdir()}
    output.page("downloads.html", sizes=sizes)
    output.render("random.html", "random.html")
    # Hosts serve this page at any depth, so it loads nothing and prefers absolute links.
    style = static_files()["style.css"].decode()
    output.render(
        "404.html", "404.html", root=output.shared["edition"].base_url or "", inline_style=style
    )


def _sitemap(output: Output, addresses: list[str]) -> None:
    parts = list(batched(sorted(addresses), _ADDRESSES_PER_SITEMAP))
    names = ["sitemap.xml"] if len(parts) == 1 else [f"sitemap-{n}.xml" for n in range(len(parts))]
    for name, pages in zip(names, parts, strict=True):
        output.render(name, "sitemap.xml", pages=pages, is_index=False)
    if len(parts) > 1:
        output.render("sitemap.xml", "sitemap.xml", pages=names, is_index=True)


def render_site(
    source: Catalog,
    sequence_ids: list[str],
    verdicts: list[StatementRow],
    edition: Edition,
    find_eigenvalues: FindEigenvalues,
    workers: AbstractContextManager[Any],
    progress: Callable[[int], None],
) -> SiteReport:
    """`workers` gives an object whose `submit(task)` returns a function that waits for the task."""
    folder = source.path.parent / "site"
    with replacing(folder) as draft, workers as pool:
        # Pages are made from the copy that is offered for download. With --query it holds only
        # the published sequences, so no page can link to one that was left out.
        (draft / "downloads").mkdir()
        extract(source, sequence_ids, verdicts, draft / "downloads" / FILE_NAME)
        parts: list[tuple[Any, int]] = [(_index_and_lists, 0), (render_theory_pages, 0)]
        for ids in batched(sequence_ids, 200):
            parts.append((partial(_entries, ids, find_eigenvalues), len(ids)))
        started = [(pool.submit(partial(_render_part, p, draft, edition)), n) for p, n in parts]
        pages = []
        # The two long parts start first but are awaited last, which keeps the progress steady.
        for wait, entries in started[2:] + started[:2]:
            pages += wait()
            progress(entries)
        if edition.base_url:
            _sitemap(Output(draft, edition=edition), pages)
    sizes = [path.stat().st_size for path in folder.rglob("*") if path.is_file()]
    return SiteReport(folder, len(sizes), sum(sizes), max(sizes))
