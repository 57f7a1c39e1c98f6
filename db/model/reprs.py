"""The reprs of public records, which may hold integers that Python would refuse to print."""

from dataclasses import fields
from fractions import Fraction
from typing import Any

from .integers import to_text


def _shown(value: object) -> str:
    if isinstance(value, tuple):
        items = ", ".join(map(_shown, value))
        return f"({items},)" if len(value) == 1 else f"({items})"
    if isinstance(value, list):
        return f"[{', '.join(map(_shown, value))}]"
    if isinstance(value, Fraction):
        return f"Fraction({_shown(value.numerator)}, {_shown(value.denominator)})"
    if isinstance(value, int) and value.bit_length() > 2000:
        digits = to_text(value)
        return f"<{len(digits.lstrip('-')):,} digits: {digits[:12]}…>"
    return repr(value)


def short_repr(record: Any, *, with_none: bool = True) -> str:
    """A dataclass's repr, with very long integers cut short."""
    values = {field.name: getattr(record, field.name) for field in fields(record) if field.repr}
    shown = (f"{k}={_shown(v)}" for k, v in values.items() if with_none or v is not None)
    return f"{type(record).__name__}({', '.join(shown)})"
