"""The two failures that commands report in one line."""


class InputError(ValueError):
    """Something that the user gave cannot be used; commands exit 2."""


class RunError(RuntimeError):
    """Valid work could not be finished; commands exit 1."""


def quoted(text: object, width: int = 40) -> str:
    """Quote a user's text for a message: one line, of bounded length."""
    try:
        plain = str(text)
    except ValueError:
        plain = "a huge number"
    return repr(plain if len(plain) <= width else plain[: width - 1] + "…")


def error_code(error: Exception) -> int:
    """SQLite's extended result code in an error of SQLAlchemy's. Its lowest byte is the primary."""
    return getattr(getattr(error, "orig", None), "sqlite_errorcode", 0)
