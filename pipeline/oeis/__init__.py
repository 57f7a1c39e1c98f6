"""Links to entries of the OEIS."""
