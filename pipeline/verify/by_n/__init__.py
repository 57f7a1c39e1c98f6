"""Sequences by n: their stored rules, and those against direct counts."""
