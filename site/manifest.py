"""The list of a site's files, by which a later build knows what it need not render again.

A page's seal is a hash of all that it is rendered from and of its bytes. So a seal that still fits
proves both that the page is current and that nobody has changed it. Seals depend on content alone,
which makes the list the same whatever was built before.
"""

import json
import os
import stat
from collections.abc import Iterator, Mapping
from functools import cache
from hashlib import sha256
from importlib import metadata, resources
from importlib.resources.abc import Traversable
from itertools import chain, repeat
from pathlib import Path
from typing import Any, NamedTuple

from ..db.file.location import FILE_NAME

# Lists the files that were generated, and so marks the folder as ours.
MANIFEST = ".cascadefree-files"
# For each line of the manifest, that file's seal or an empty line; then the whole site's seal.
SEALS = ".cascadefree-seals"
DATABASE = f"downloads/{FILE_NAME}"
_LIBRARIES = ("jinja2", "markupsafe", "latex2mathml", "python-flint")


class File(NamedTuple):
    size: int
    digest: bytes
    seal: str = ""


def below(folder: Traversable, prefix: str = "") -> Iterator[tuple[str, bytes]]:
    """The path and content of each file in a package's folder."""
    for item in sorted(folder.iterdir(), key=lambda item: item.name):
        if not item.is_dir():
            yield prefix + item.name, item.read_bytes()
        elif item.name != "__pycache__":
            yield from below(item, f"{prefix}{item.name}/")


@cache
def code_digest() -> str:
    """Changes with any code, template or library that takes part in rendering."""
    digest = sha256(" ".join(map(metadata.version, _LIBRARIES)).encode())
    for package in ("db", "pipeline", "site", "templates"):
        for name, content in below(resources.files(f"cascadefree.{package}"), f"{package}/"):
            digest.update(f"{name} {len(content)} ".encode() + content)
    return digest.hexdigest()


def key_of(*inputs: Any) -> bytes:
    """A hash of plain values, named tuples and dataclasses."""
    return sha256(json.dumps(inputs, default=vars, check_circular=False).encode()).digest()


def seal_of(key: bytes, digest: bytes) -> str:
    return sha256(key + digest).hexdigest()[:16]


def read_regular(path: Path | str) -> bytes | None:
    """A file's bytes; None if it is missing, or anything else stands in its place."""
    try:
        if not stat.S_ISREG(os.lstat(path).st_mode):
            return None
        with open(path, "rb") as file:
            return file.read()
    except (OSError, ValueError):
        return None


def _lines(path: Path) -> list[str]:
    return (read_regular(path) or b"").decode(errors="replace").splitlines()


def read_seals(folder: Path) -> dict[str, str]:
    """Each file that was generated in the folder, with its seal or an empty text."""
    seals = chain(_lines(folder / SEALS), repeat(""))
    return dict(zip(_lines(folder / MANIFEST), seals, strict=False))


def _listing(files: Mapping[str, File]) -> tuple[bytes, bytes, bytes]:
    """The manifest, the files' seals, and a hash of these and of every file but the database."""
    names = sorted({*files, DATABASE})
    listed = [File(0, b"") if name == DATABASE else files[name] for name in names]
    manifest = "".join(f"{name}\n" for name in [*names, SEALS]).encode()
    seals = "".join(f"{file.seal}\n" for file in listed).encode()
    digest = sha256(manifest + seals + b"".join(file.digest for file in listed)).digest()
    return manifest, seals, digest


def write_manifest(folder: Path, files: Mapping[str, File], site_key: bytes) -> list[int]:
    """Returns the sizes of all the site's files but the database."""
    manifest, seals, digest = _listing(files)
    seals += f"{seal_of(site_key, digest)}\n".encode()
    sizes = [(folder / SEALS).write_bytes(seals), (folder / MANIFEST).write_bytes(manifest)]
    return sizes + [file.size for file in files.values()]


class Survey(NamedTuple):
    """A site as it stands, but for its database."""

    sizes: list[int]
    digest: bytes
    seal: str

    def fits(self, site_key: bytes) -> bool:
        return self.seal == seal_of(site_key, self.digest)


def survey(folder: Path) -> Survey | None:
    """Reads every generated file; None if one is missing."""
    seals, found = read_seals(folder), {}
    for name in seals.keys() - {DATABASE, SEALS}:
        if (content := read_regular(f"{folder}/{name}")) is None:
            return None
        found[name] = File(len(content), sha256(content).digest(), seals[name])
    manifest, lines, digest = _listing(found)
    lines += f"{seals.get(SEALS)}\n".encode()
    if [read_regular(folder / name) for name in (MANIFEST, SEALS)] != [manifest, lines]:
        return None
    sizes = [len(lines), len(manifest), *(file.size for file in found.values())]
    return Survey(sizes, digest, seals[SEALS])
