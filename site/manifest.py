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
from importlib import metadata
from importlib.resources import files
from importlib.resources.abc import Traversable
from itertools import chain, repeat
from pathlib import Path
from typing import Any, NamedTuple

from ..db.location import FILE_NAME, digest_of_database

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
        for name, content in below(files(f"cascadefree.{package}"), f"{package}/"):
            digest.update(f"{name} {len(content)} ".encode() + content)
    return digest.hexdigest()


def key_of(*inputs: Any) -> bytes:
    """A hash of plain values, named tuples and dataclasses."""
    return sha256(json.dumps(inputs, default=vars, check_circular=False).encode()).digest()


def seal_of(key: bytes, digest: bytes) -> str:
    return sha256(key + digest).hexdigest()[:16]


def read_regular(path: str) -> bytes | None:
    """A file's bytes; None if it is missing, or anything else stands in its place."""
    try:
        if stat.S_ISREG(os.lstat(path).st_mode):
            with open(path, "rb", buffering=0) as file:
                return file.read()
    except OSError:
        pass
    return None


def _lines(path: Path) -> list[str]:
    return (read_regular(str(path)) or b"").decode(errors="replace").splitlines()


def read_seals(folder: Path) -> dict[str, str]:
    """Each file that was generated in the folder, with its seal or an empty text."""
    seals = chain(_lines(folder / SEALS), repeat(""))
    return dict(zip(_lines(folder / MANIFEST), seals, strict=False))


def _lists(written: Mapping[str, File], site_key: bytes) -> dict[str, bytes]:
    names = sorted(written)
    manifest = "".join(f"{name}\n" for name in [*names, SEALS]).encode()
    seals = "".join(f"{written[name].seal}\n" for name in names).encode()
    whole = sha256(manifest + seals + b"".join(written[name].digest for name in names))
    return {MANIFEST: manifest, SEALS: seals + f"{seal_of(site_key, whole.digest())}\n".encode()}


def write_manifest(folder: Path, written: Mapping[str, File], site_key: bytes) -> list[int]:
    """Returns the sizes of all the site's files."""
    sizes = [(folder / name).write_bytes(text) for name, text in _lists(written, site_key).items()]
    return sizes + [file.size for file in written.values()]


def sizes_if_current(folder: Path, site_key: bytes, database: File) -> list[int] | None:
    """The sizes of a site's files, if it has just the bytes that this key would give it."""
    seals = read_seals(folder)
    if not seals.pop(SEALS, None) or digest_of_database(folder / DATABASE) != database[:2]:
        return None
    found = {DATABASE: database}
    for name, seal in seals.items():
        if name == DATABASE:
            continue
        if (content := read_regular(f"{folder}/{name}")) is None:
            return None
        found[name] = File(len(content), sha256(content).digest(), seal)
    lists = _lists(found, site_key)
    if any(read_regular(str(folder / name)) != text for name, text in lists.items()):
        return None
    return [*map(len, lists.values()), *(file.size for file in found.values())]
