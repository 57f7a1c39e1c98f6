"""Generating functions, recurrences and signatures, in any wrapper. formula.py is the way in."""
