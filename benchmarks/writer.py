"""How many workers the single writer can keep busy: its rate beside one worker's."""

import pickle
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from cascadefree.db.store import writing
from cascadefree.pipeline.analysis.systems import analyse_systems
from cascadefree.pipeline.batch.filling import chunks_of
from cascadefree.pipeline.batch.grid import Grid, blocks_of


def main() -> None:
    grid = Grid(blocks_of({"summands": "2..13", "bases": "2..9", "forbidden": "all"}))
    tasks = list(chunks_of(grid, 20))
    started = time.perf_counter()
    results = [pickle.dumps(analyse_systems(chunk, 20)) for chunk in tasks]
    worker = grid.size / (time.perf_counter() - started)
    with TemporaryDirectory() as folder:
        started = time.perf_counter()
        with writing(Path(folder)) as store:
            for chunk, result in zip(chunks_of(grid, 20), results, strict=True):
                pickle.dumps(chunk)
                store.add(pickle.loads(result))
        writer = grid.size / (time.perf_counter() - started)
    print(f"one worker: {worker:,.0f} systems/s; the writer: {writer:,.0f} systems/s")
    print(f"the writer is the limit from {writer / worker:.1f} workers on")


if __name__ == "__main__":
    main()
