"""Format 4: sequences by n, in tables of their own."""

from alembic import op
from sqlalchemy import CheckConstraint, Column, ForeignKey, Integer, Text

revision = "4"
down_revision = "3"


def upgrade() -> None:
    sequence = "by_n_sequences.sequence_id"
    op.create_table(
        "by_n_sequences",
        Column("sequence_id", Text, primary_key=True),
        Column("base", Integer, nullable=False),
        Column("rank", Integer, CheckConstraint("rank > 0"), nullable=False),
        *(Column(name, Text, nullable=False) for name in ("rules", "terms", "sums_id")),
    )
    op.create_table(
        "by_n_questions",
        Column("label", Text, primary_key=True),
        *(Column(name, Text, nullable=False) for name in ("question", "description")),
        Column("sequence_id", Text, ForeignKey(sequence), nullable=False),
        Column("holds_for", Text),
        Column("checksum", Text, nullable=False),
    )
    forms = CheckConstraint("form = 'terms' OR form = 'holds_for'")
    op.create_table(
        "by_n_matches",
        Column("sequence_id", Text, ForeignKey(sequence), primary_key=True),
        Column("a_number", Text, ForeignKey("oeis_entries.a_number"), primary_key=True),
        Column("form", Text, forms, primary_key=True),
        *(Column(name, Integer, nullable=False) for name in ("shift", "terms_compared")),
        sqlite_with_rowid=False,
    )
