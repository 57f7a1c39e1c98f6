"""A million systems: time, memory, size, look-ups and a verified sample. Needs 10 GB of disk."""

import sqlite3
import subprocess
import time
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from measure import CASCADEFREE, measure

from cascadefree.pipeline.api import analyse

GRID = ["--summands", "2..16", "--bases", "2..17", "--forbidden", "all"]
LABEL = "add-k15-n11-f2.3.9.12"
OBSERVATIONS = [
    "SELECT chebyshev, count(*), max(dimension), max(k) FROM catalog GROUP BY 1",
    "SELECT k, group_concat(DISTINCT n) FROM catalog WHERE chebyshev = 'chebyshev' GROUP BY 1",
    "SELECT count(*), sum(irreducible), sum(recurrence_order < dimension) FROM catalog",
    "SELECT count(*), sum(irreducible) FROM catalog JOIN top_carry USING (label, k) WHERE k > 2",
    "SELECT count(*) FROM sequences",
]


def look_ups(connection: sqlite3.Connection, folder: str) -> None:
    columns = ["label", "sequence_id", "shadow_class", "chain_class", "signature", "terms"]
    row = connection.execute(f"SELECT {', '.join(columns)} FROM catalog WHERE label = ?", [LABEL])
    *keys, terms = row.fetchone()
    leading = ",".join(terms.split(",")[:3])
    conditions = [(f"{column} = ?", key) for column, key in zip(columns, keys, strict=False)]
    conditions.append(("substr(terms, 1, 40) BETWEEN ?1 AND ?1 || '~'", leading[:40]))
    for condition, key in conditions:
        started = time.perf_counter()
        rows = connection.execute(f"SELECT * FROM catalog WHERE {condition}", [key]).fetchall()
        milliseconds = 1000 * (time.perf_counter() - started)
        print(f"  SQL {condition}: {len(rows)} rows, {milliseconds:.1f} ms")
    later = [",".join(terms.split(",")[start : start + 3]) for start in (3, 9, 15, 17)]
    for query in [*keys[:4], f"signature:{keys[4]}", leading, *later]:
        print(f"  search {query[:30]}: {measure(CASCADEFREE, 'search', query, '--out', folder)}")
    past = ",".join(map(str, analyse(LABEL, 28).terms[25:]))
    print(f"  search a(25)..a(27): {measure(CASCADEFREE, 'search', past, '--out', folder)}")
    print(f"  identify: {measure(CASCADEFREE, 'identify', terms, '--out', folder)}")


def main() -> None:
    with TemporaryDirectory() as folder:
        run = measure(CASCADEFREE, "compute", *GRID, "--jobs", 2, "--out", folder)
        quarter = len(run.megabytes) // 4
        print(f"compute: {run}")
        print("  MB by quarter:", [max(run.megabytes[i * quarter :][:quarter]) for i in range(4)])
        database = Path(folder, "cascadefree.sqlite")
        with closing(sqlite3.connect(database)) as connection:
            (systems,) = connection.execute("SELECT count(*) FROM systems").fetchone()
            print(f"  {systems:,} systems, {database.stat().st_size // systems:,} bytes each")
            look_ups(connection, folder)
            for query in OBSERVATIONS:
                print(query, connection.execute(query).fetchall(), sep="\n  ")
        print(f"again: {measure(CASCADEFREE, 'compute', *GRID, '--out', folder)}")
        subprocess.run([CASCADEFREE, "verify", "--sample", "2000", "--out", folder], check=True)


if __name__ == "__main__":
    main()
