"""Record types, the SQLite schema, storing and queries."""
