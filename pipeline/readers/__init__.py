"""Readers for what users type, paste or bring in a file."""
