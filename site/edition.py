"""What is published, where, and by which release."""

from typing import NamedTuple
from urllib.parse import urlsplit

from ..db.model.errors import InputError, quoted


class Edition(NamedTuple):
    version: str
    query: str | None = None
    base_url: str | None = None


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
