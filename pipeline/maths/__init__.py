"""Exact mathematics, free of input and output."""
