"""`compute` beside PARI/GP and SymPy, as whole processes that store their results."""

import sqlite3
import sys
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from measure import CASCADEFREE, measure

HERE = Path(__file__).resolve().parent


def require_agreement(database: Path, gp_rows: Path) -> None:
    """A race only counts if both did the same job."""
    with closing(sqlite3.connect(database)) as connection, gp_rows.open() as lines:
        query = "SELECT charpoly, terms, growth FROM catalog WHERE label = ?"
        for number, line in enumerate(lines, 1):  # noqa: B007
            k, base, kept, charpoly, terms, *_, growth = line.replace(" ", "").split(";")
            forbidden = ".".join(str(c) for c in range(int(k)) if not int(kept) >> c & 1)
            ours = connection.execute(query, [f"add-k{k}-n{base}-f{forbidden}"]).fetchone()
            if (
                ours[:2] != (charpoly[1:-1], terms[1:-1])
                or abs(float(growth) / ours[2] - 1) > 1e-14
            ):
                sys.exit(f"PARI/GP disagrees: {line}")
        if number != connection.execute("SELECT count(*) FROM systems").fetchone()[0]:
            sys.exit("PARI/GP computed another number of systems")
    print(f"  all {number:,} systems agree with PARI/GP")


def race(greatest_k: int, greatest_base: int, *, with_sympy: bool) -> None:
    grid = [
        "--summands",
        f"2..{greatest_k}",
        "--bases",
        f"2..{greatest_base}",
        "--forbidden",
        "all",
    ]
    print(*grid)
    with TemporaryDirectory() as name:
        folder = Path(name)
        script, rows = folder / "run.gp", folder / "rows.txt"
        script.write_text(f'read("{HERE / "grid.gp"}"); run({greatest_k}, {greatest_base}); quit\n')
        results = {"PARI/GP": measure("gp", "-q", "-s", "200M", script, output=rows)}
        for jobs in (1, 2):
            options = ["--jobs", jobs, "--out", folder / str(jobs)]
            results[f"compute --jobs {jobs}"] = measure(CASCADEFREE, "compute", *grid, *options)
        if with_sympy:
            command = [sys.executable, HERE / "sympy_grid.py", greatest_k, greatest_base]
            results["SymPy"] = measure(*command, output=folder / "sympy.txt")
        for contender, result in results.items():
            ratio = results["PARI/GP"].seconds / result.seconds
            print(f"  {contender}: {result}; {ratio:.2f}× PARI/GP")
        require_agreement(folder / "2" / "cascadefree.sqlite", rows)


if __name__ == "__main__":
    race(13, 9, with_sympy=False)
    # SymPy gets a sixteenth of that grid.
    race(9, 9, with_sympy=True)
