"""Identifying terms, linking OEIS entries and exporting in the OEIS's formats."""
