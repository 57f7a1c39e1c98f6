"""Operations as people name them, and the GEN/PROP/KILL digits that they come down to."""

import re
from pathlib import Path

from ...db.model.errors import InputError
from ..families import parse_label
from ..families.addition import Addition
from ..families.base import Operation, System
from ..families.gpk import GenPropKill
from ..families.multiplication import Multiplication
from ..families.ripple import BoundedRipple
from ..limits import MAX_BASE, require_between
from ..maths.carries import two_states
from ..readers.system_names import find_system

_IN_WORDS = re.compile(
    r"(add|doubl)(?:ing|ition|e)?(?: (?:two|2) numbers)?(?: in)?[ -]base[ -]?([0-9]{1,30})"
)


def find_operation(name: str, out: Path) -> System:
    """Also takes `adding in base 10`, `doubling in base 3` and labels with no forbidden set."""
    text = " ".join(name.lower().split())
    if match := _IN_WORDS.fullmatch(text):
        base = require_between("the base", int(match[2]), 2, MAX_BASE)
        triple_in = two_states.adding if match[1] == "add" else two_states.doubling
        return System(GenPropKill(*triple_in(base)))
    if re.fullmatch(r"(add|mul)-k[0-9]+-n[0-9]+", text):
        return System(parse_label(text + "-f1").operation)
    return find_system(name, out)


def triple_of(operation: Operation) -> two_states.Triple:
    match operation:
        case GenPropKill():
            return operation.triple
        case BoundedRipple():
            return operation.digits.triple
        case Addition(k=2):
            return two_states.adding(operation.base)
        case Multiplication(k=2):
            return two_states.doubling(operation.base)
    raise InputError(
        f"{operation.name} has no GEN and PROP digits, and so no ripples; adding two numbers, "
        "doubling, and gpk and ripple labels have them"
    )
