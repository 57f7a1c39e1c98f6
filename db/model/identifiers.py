"""Permanent names, derived from content alone and so the same in every database."""

from hashlib import sha256

from flint import fmpz

# Lower case for file systems that ignore case; without i, l, o and u, which are misread.
_ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz"
_FROM_USUAL_DIGITS = str.maketrans("0123456789abcdefghijklmnopqrstuv", _ALPHABET)


def _digest(text: str) -> str:
    """The first 60 bits of SHA-256 as twelve digits in base 32."""
    bits = int.from_bytes(sha256(text.encode()).digest()[:8]) >> 4
    return fmpz(bits).str(32).lower().zfill(12).translate(_FROM_USUAL_DIGITS)


def sequence_id(gf_numerator: str, gf_denominator: str) -> str:
    return "cf-" + _digest(f"{gf_numerator}/{gf_denominator}")


def sequence_id_by_n(rules: str) -> str:
    return "cn-" + _digest(rules)


def shadow_class(invariant_factors: str) -> str:
    return "sh-" + _digest(invariant_factors)


def chain_class(invariant_factors: str) -> str:
    return "ch-" + _digest(invariant_factors)


def machine_label(definition: str) -> str:
    return "machine-" + _digest(definition)


def question_label(canonical_text: str) -> str:
    return "question-" + _digest(canonical_text)


def checksum(*fields: object) -> str:
    """Guard stored prose and outside data, which `verify` cannot derive again."""
    return _digest("\x1f".join("" if field is None else str(field) for field in fields))
