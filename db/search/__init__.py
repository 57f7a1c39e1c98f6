"""The query language, and answering it from the database."""
