"""The patterns by which search reads formulas and names, as a script, so that they stand once."""

import json
import re
from types import ModuleType

from . import labels, rewording
from .formulas import beside_formula, expansions, formula, formula_text, quotients


def _regex(pattern: str) -> str:
    return f'new RegExp({json.dumps(pattern)}, "g")'


def _constant(value: object) -> str:
    if isinstance(value, re.Pattern):
        return _regex(value.pattern)
    if isinstance(value, list):
        replacements = (json.dumps(re.sub(r"\\([0-9])", r"$\1", new)) for _, new in value)
        pairs = zip((_regex(pattern) for pattern, _ in value), replacements, strict=True)
        return f"[{', '.join(f'[{pattern}, {new}]' for pattern, new in pairs)}]"
    return json.dumps(value)


def _constants(module: ModuleType) -> list[str]:
    return [
        f"  {name.lstrip('_')}: {_constant(value)},\n"
        for name, value in vars(module).items()
        if name.isupper() and isinstance(value, re.Pattern | list | tuple | dict | int)
    ]


def patterns_script() -> str:
    modules = (quotients, formula_text, expansions, beside_formula, formula, labels, rewording)
    # A constant that one module imports from another is written once.
    lines = dict.fromkeys(line for module in modules for line in _constants(module))
    return f"cascadefree.patterns = {{\n{''.join(lines)}}};\n"
