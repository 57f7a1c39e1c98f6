"""Writing pages and files into the draft of a site, or taking them over from the old site."""

import os
from collections.abc import Mapping, Sequence
from hashlib import sha256
from math import ceil
from pathlib import Path
from typing import Any, NamedTuple

from .edition import Edition
from .environment import environment, scripts_version
from .manifest import File, key_of, read_regular, seal_of

PAGE_SIZE = 100


class Draft(NamedTuple):
    folder: Path
    old_site: Path
    edition: Edition
    code_digest: str
    search_patterns: str


class Pager(NamedTuple):
    stem: str
    number: int
    pages: int
    items_before: int
    total: int | None


def _sealed(path: str, data: bytes, key: bytes | None) -> File:
    """A file without a key gets no seal, and so is never taken over."""
    digest = sha256(data).digest()
    return File(len(data), digest, seal_of(key + path.encode(), digest) if key else "")


class Output:
    def __init__(self, draft: Draft, old_seals: Mapping[str, str] | None = None) -> None:
        self.draft = draft
        self.scripts_version = scripts_version(draft.search_patterns)
        self.files: dict[str, File] = {}
        self._old_seals = old_seals or {}
        self._folders: set[str] = set()

    def key(self, *inputs: Any) -> bytes:
        """Names a page by all that it is rendered from, besides its path."""
        return key_of(self.draft.code_digest, self.draft.edition, *inputs)

    def _target(self, path: str) -> str:
        folder = path.rpartition("/")[0]
        if folder not in self._folders:
            (self.draft.folder / folder).mkdir(parents=True, exist_ok=True)
            self._folders.add(folder)
        return f"{self.draft.folder}/{path}"

    def write(self, path: str, content: str | bytes, key: bytes | None = None) -> None:
        data = content.encode() if isinstance(content, str) else content
        with open(self._target(path), "wb") as file:
            file.write(data)
        self.files[path] = _sealed(path, data, key)

    def rename_folder(self, old: str, new: str) -> None:
        (self.draft.folder / old).rename(self.draft.folder / new)
        for path in [path for path in self.files if path.startswith(f"{old}/")]:
            self.files[new + path.removeprefix(old)] = self.files.pop(path)

    def take_over(self, paths: Sequence[str], key: bytes) -> bool:
        """Keep all these files of the old site, or none if one is not what this key would give."""
        current = []
        for path in paths:
            seal, old = self._old_seals.get(path), f"{self.draft.old_site}/{path}"
            data = read_regular(old) if seal else None
            if data is None:
                return False
            file = _sealed(path, data, key)
            if file.seal != seal:
                return False
            current.append((path, old, data, file))
        for path, old, data, file in current:
            try:
                os.link(old, self._target(path))
                self.files[path] = file
            except OSError:
                # Not every file system has hard links.
                self.write(path, data, key)
        return True

    def render(self, path: str, template: str, key: bytes | None = None, /, **values: Any) -> None:
        context = {"edition": self.draft.edition, "root": "../" * path.count("/"), "path": path}
        jinja = environment(self.scripts_version)
        page = jinja.get_template(f"pages/{template}").render(context | values)
        self.write(path, page + "\n", key)

    def page(self, path: str, template: str | None = None, /, **values: Any) -> None:
        """Render a page every time; its template may have its own name."""
        self.render(path, template or path, **values)

    def reusable_page(self, path: str, template: str, /, **values: Any) -> None:
        """Render a page unless the old site has it from the same values."""
        key = self.key(template, values)
        if not self.take_over([path], key):
            self.render(path, template, key, **values)

    def paged(self, stem: str, template: str, items: Sequence[Any], /, **values: Any) -> None:
        """Spread items over stem.html, stem-2.html, and so on."""
        count = max(1, ceil(len(items) / PAGE_SIZE))
        for number in range(1, count + 1):
            before = (number - 1) * PAGE_SIZE
            # Only the first page has the total, so one more item leaves the pages before it alone.
            total = len(items) if number == 1 else None
            self.reusable_page(
                f"{stem}.html" if number == 1 else f"{stem}-{number}.html",
                template,
                items=items[before : before + PAGE_SIZE],
                pager=Pager(stem, number, count, before, total),
                **values,
            )
