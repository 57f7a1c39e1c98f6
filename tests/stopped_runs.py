"""The grid of the runs that tests stop, and how far a run has come."""

import sqlite3
from contextlib import closing, suppress

from support import content, succeed

# With k above 8 there are no formulas in N to compute, so the run is all analysis.
GRID = ["--summands", "9", "--bases", "2..31"]
# More than one chunk of questions by n. Some have OEIS links, and two chunks share a sequence.
BY_N = [
    *(f"n + n in base {base} where no carry" for base in range(3, 34)),
    "x + y in base 2 where x + y = n, no carry",
    "n + n in base 3 where carries < 1",
]
GRID += [f"--question={text}" for text in BY_N]
SIZE = 255 * 30


def stored(folder):
    uri = f"file:{folder}/cascadefree.sqlite?mode=ro"
    with suppress(sqlite3.OperationalError), closing(sqlite3.connect(uri, uri=True)) as connection:
        return connection.execute("SELECT count(*) FROM catalog").fetchone()[0]
    return 0


def workers_of(run):
    descendants = run.children(recursive=True)
    return [process for process in descendants if "spawn_main" in " ".join(process.cmdline())]


def finishes_the_job(folder, reference):
    done = stored(folder)
    assert done < SIZE
    assert f"Added {SIZE - done:,} systems" in succeed("compute", *GRID, "--out", folder)
    assert content(folder) == reference
    assert len(reference["by_n_questions"]) == len(BY_N)
    assert [path.name for path in folder.iterdir()] == ["cascadefree.sqlite"]
