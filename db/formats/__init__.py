"""An entry as JSON, as expressions and as OEIS text."""
