"""The pages about the site itself, its static files and its downloads."""

import zlib
from collections.abc import Iterable

from ...db.catalog import Catalog, batched
from ...db.coverage import grid_in_words
from ...db.formats.oeis_text import names_line, stripped_line
from ...db.model.records import GridRow, SequenceRow
from ..directory import Directory
from ..environment import static_files
from ..output import Output
from .worked_addition import worked_addition

_ADDRESSES_PER_SITEMAP = 50_000
_GZIP = 16 + zlib.MAX_WBITS


def _gzipped(lines: Iterable[str], strategy: int) -> bytes:
    packer = zlib.compressobj(wbits=_GZIP, strategy=strategy)
    return b"".join([*(packer.compress(line.encode()) for line in lines), packer.flush()])


def _downloads(output: Output, catalog: Catalog, directory: Directory) -> None:
    terms = (stripped_line(row.terms, row.sequence_id) for row in catalog.rows(SequenceRow))
    names = (names_line(listed.name, key) for key, listed in directory.sequences.items())
    # Digits hardly repeat, so to look for repetitions takes ten times as long for nothing.
    output.write("downloads/stripped.gz", _gzipped(terms, zlib.Z_HUFFMAN_ONLY))
    output.write("downloads/names.gz", _gzipped(names, zlib.Z_DEFAULT_STRATEGY))
    folder = output.draft.folder / "downloads"
    output.page("downloads.html", sizes={f.name: f.stat().st_size for f in folder.iterdir()})


def render_general_pages(output: Output, catalog: Catalog, directory: Directory) -> None:
    static = static_files(output.draft.search_patterns)
    for name, content in static.items():
        output.write(f"static/{name}", content)
    output.write(".nojekyll", "")
    for page in ("help.html", "ask.html", "calculator.html", "compare.html", "random.html"):
        output.reusable_page(page, page)
    for page in ("definitions.html", "search.html"):
        output.reusable_page(page, page, families=directory.families)
    output.page("index.html", directory=directory)
    output.reusable_page(
        "ripples.html", "ripples.html", columns=worked_addition(2_546_317, 1_458_628)
    )
    grids = sorted((grid_in_words(grid), grid) for grid in catalog.rows(GridRow))
    questions = sum(system.family == "question" for system in directory.systems.values())
    output.page("about.html", grids=grids, questions=questions, by_n=len(directory.by_n))
    _downloads(output, catalog, directory)
    # Hosts serve this page at any depth, so it loads nothing and prefers absolute links.
    style, root = static["style.css"].decode(), output.draft.edition.base_url or ""
    script = static["address.js"].decode()
    output.reusable_page(
        "404.html", "404.html", root=root, inline_style=style, inline_script=script
    )


def render_sitemap(output: Output) -> None:
    addresses = sorted(
        path
        for path in output.files
        if path.endswith(".html") and not path.startswith(("system/", "random.", "404."))
    )
    parts = list(batched(addresses, _ADDRESSES_PER_SITEMAP))
    names = ["sitemap.xml"] if len(parts) == 1 else [f"sitemap-{n}.xml" for n in range(len(parts))]
    for name, pages in zip(names, parts, strict=True):
        output.page(name, "sitemap.xml", pages=pages, is_index=False)
    if len(parts) > 1:
        output.page("sitemap.xml", pages=names, is_index=True)
