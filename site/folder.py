"""Replacing the site's folder whole, without losing a file that someone else put there."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from uuid import uuid4

from ..db.file.location import SITE_LOCK
from ..db.file.lock import exclusive
from ..db.model.errors import InputError, RunError
from .manifest import MANIFEST, read_seals


def require_replaceable(folder: Path) -> None:
    is_empty = folder.is_dir() and not any(folder.iterdir())
    if os.path.lexists(folder) and not is_empty and not (folder / MANIFEST).is_file():
        raise InputError(
            f"{folder} was not written by cascadefree; move it or choose another --out"
        )


def _contents(folder: Path) -> list[str]:
    """Files, links and empty folders, as sorted relative paths."""
    found = []
    for parent, folders, files in os.walk(folder):
        prefix = Path(parent).relative_to(folder).as_posix() + "/"
        leaves = [name for name in folders if _is_leaf(Path(parent, name))]
        found += [(prefix + name).removeprefix("./") for name in files + leaves]
    return sorted(found)


def _is_leaf(folder: Path) -> bool:
    return folder.is_symlink() or not any(folder.iterdir())


def _keep_foreign_files(old: Path, new: Path) -> None:
    ours = {MANIFEST, *read_seals(old)}
    for name in _contents(old):
        if name in ours:
            continue
        source, target = old / name, new / name
        if source.is_dir() and not source.is_symlink():
            target.mkdir(parents=True, exist_ok=True)
        elif target.exists():
            raise InputError(f"{source} was not written by cascadefree and is in the way; move it")
        else:
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(source, target, follow_symlinks=False)


@contextmanager
def replacing(folder: Path) -> Iterator[Path]:
    """Give an empty draft folder, which takes the place of `folder` if it gets a manifest."""
    target = folder.resolve()
    work = target.with_name(".cascadefree-draft")
    # Each run's draft has a new name, as the workers of a killed run may still write to the old.
    draft, old = work / uuid4().hex, work / "old"

    def tidy() -> None:
        # Between the two renames there is no site; put the old one back.
        if old.exists() and not target.exists():
            old.rename(target)
        shutil.rmtree(work, ignore_errors=True)

    with exclusive(target.with_name(SITE_LOCK), "rendering the site"):
        try:
            tidy()
            require_replaceable(folder)
            draft.mkdir(parents=True)
            yield draft
            if not (draft / MANIFEST).exists():
                return
            if target.exists():
                _keep_foreign_files(target, draft)
                target.rename(old)
            draft.rename(target)
        except OSError as error:
            raise RunError(
                f"cannot write {folder}: {error.strerror}; the old site is kept"
            ) from None
        finally:
            tidy()
