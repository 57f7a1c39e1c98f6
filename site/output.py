"""Writing pages and files into the draft of a site."""

from collections.abc import Sequence
from math import ceil
from pathlib import Path
from typing import Any

from .environment import environment

PAGE_SIZE = 100


class Output:
    def __init__(self, folder: Path, **shared: Any) -> None:
        self.folder = folder
        self.pages: list[str] = []
        self.shared = shared
        self._made: set[Path] = set()

    def write(self, path: str, content: str | bytes) -> None:
        target = self.folder / path
        if target.parent not in self._made:
            target.parent.mkdir(parents=True, exist_ok=True)
            self._made.add(target.parent)
        target.write_bytes(content.encode() if isinstance(content, str) else content)

    def render(self, path: str, template: str, /, **values: Any) -> None:
        context = {**self.shared, "root": "../" * path.count("/"), "path": path, **values}
        self.write(path, environment().get_template(f"pages/{template}").render(context) + "\n")

    def page(self, path: str, template: str | None = None, /, **values: Any) -> None:
        """Render a page that belongs in the sitemap."""
        self.render(path, template or path, **values)
        self.pages.append(path)

    def paged(self, stem: str, template: str, items: Sequence[Any], /, **values: Any) -> None:
        """Spread items over stem.html, stem-2.html, and so on."""
        count = max(1, ceil(len(items) / PAGE_SIZE))
        for number in range(1, count + 1):
            self.page(
                f"{stem}.html" if number == 1 else f"{stem}-{number}.html",
                template,
                items=items[(number - 1) * PAGE_SIZE : number * PAGE_SIZE],
                total=len(items),
                pager={"stem": stem, "number": number, "count": count},
                **values,
            )
