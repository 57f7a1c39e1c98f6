"""What an entry is, free of SQLAlchemy so that workers start quickly."""
