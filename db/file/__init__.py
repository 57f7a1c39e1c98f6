"""The database as a file: where it is, opening it, its lock, and reading beside a writer."""
