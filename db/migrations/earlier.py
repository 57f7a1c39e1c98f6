"""Files of any format, as their readers need them."""

from sqlalchemy import Connection

from ..views import VIEWS
from . import format_1, format_2, format_3

_EARLIER_FORMATS = {1: format_1, 2: format_2, 3: format_3}


def stand_in(connection: Connection, stored_format: int) -> None:
    """Have the file look like one of today's format, for this connection alone."""
    if stored_format in _EARLIER_FORMATS:
        for version, earlier in _EARLIER_FORMATS.items():
            if version >= stored_format:
                earlier.stand_in(connection)


def stored_views(stored_format: int) -> dict[str, str]:
    """Our views as a file of this format defines them."""
    earlier = _EARLIER_FORMATS.get(stored_format)
    return earlier.STORED_VIEWS if earlier else VIEWS
