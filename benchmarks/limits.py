"""Each limit, and each kind of input that is hard within them: its time, and how soon Ctrl-C acts.

Times are also given as multiples of `show gpk-1-1-1`, which is little more than starting up.
"""

import json
import os
import random
import signal
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from measure import CASCADEFREE

PATIENCE_SECONDS = 60
chance = random.Random(0)


def saved(name: str, text: str) -> str:
    Path(name).write_text(text)
    return name


def machine(name: str, **keys: object) -> str:
    return saved(f"{name}.toml", "".join(f"{k} = {json.dumps(v)}\n" for k, v in keys.items()))


def terms(name: str, numbers: list[int]) -> str:
    return saved(f"{name}.txt", ",".join(map(str, numbers)))


def machines() -> Iterator[list[str]]:
    ring = [[state, (state + 1) % 64] for state in range(64)]
    yield ["show", machine("long-cycle", next=ring, weights=[10**17, 1], forbid_steps=[[63, 0]])]
    yield ["build", "--machine", "long-cycle.toml", "--out", "cycle"]
    table = [[chance.randrange(64) for _ in range(6)] for _ in range(64)]
    order = [0, *chance.sample(range(1, 64), 63)]
    renumbered = [[order.index(to) for to in table[state]] for state in order]
    yield ["compare", machine("a", next=table), machine("renumbered", next=renumbered)]
    table = [[chance.randrange(64) for _ in range(4096)] for _ in range(64)]
    weights = [chance.randrange(10**18 // 4096) for _ in range(4096)]
    yield ["show", machine("largest", next=table, weights=weights, forbid_states=[63])]


def given_terms() -> Iterator[list[str]]:
    yield ["identify", terms("huge-powers", [7 ** (20_000 * n) for n in range(6)])]
    yield ["identify", terms("nine-huge", [chance.randrange(10**90_000) for _ in range(9)])]
    yield ["identify", terms("32-MiB", [chance.randrange(10**100_000) for _ in range(330)])]
    yield ["identify", terms("200000-random", [chance.randrange(10**9) for _ in range(200_000)])]
    period = [chance.randrange(10**9) for _ in range(100)]
    yield ["identify", terms("200000-of-order-100", period * 2000)]


def commands() -> Iterator[list[str]]:
    yield from machines()
    yield from given_terms()
    yield ["search", ",".join(["1"] * 50_000)]
    yield ["search", " ".join(str(10**40 + n) for n in range(100))]
    yield ["show", "add-k64-n1000000000-f63"]
    yield ["show", "mul-k64-n1000000000-f1"]
    yield ["show", "gpk-1-1-999999998", "--terms", "10000"]
    yield ["export", "gpk-1-1-999999998", "--terms", "10000"]
    yield ["spectrum", "64", "--base", "1000000000"]
    yield ["formula", "12", "1"]
    yield ["moduli", "200"]
    yield ["dispersion", "gpk-333333333-333333333-333333334", "--length", "500"]
    yield ["scaling", "2..31622"]
    yield ["compute", "--summands", "24", "--bases", "2..3", "--out", "large"]


def run(arguments: list[str], seconds: float) -> tuple[float, int | None]:
    """The time to the end and the status; or, if Ctrl-C was due, the time from then and None."""
    quiet = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
    started = time.perf_counter()
    with subprocess.Popen(
        [CASCADEFREE, *arguments],
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **quiet,
    ) as process:
        try:
            status = process.wait(seconds)
        except subprocess.TimeoutExpired:
            started, status = time.perf_counter(), None
            process.send_signal(signal.SIGINT)
            process.wait()
    return time.perf_counter() - started, status


def main() -> None:
    sys.set_int_max_str_digits(0)
    with TemporaryDirectory() as folder:
        os.chdir(folder)
        run(["compute"], 600)
        unit = min(run(["show", "gpk-1-1-1"], 60)[0] for _ in range(3))
        for arguments in commands():
            seconds, status = run(arguments, PATIENCE_SECONDS)
            result = f"{seconds:.1f} s ({seconds / unit:.0f}×), exit {status}"
            if status is None:
                result = f"over {PATIENCE_SECONDS} s; Ctrl-C took {seconds:.1f} s"
            elif seconds > 4:
                result += f"; Ctrl-C took {run(arguments, 3)[0]:.1f} s"
            print(f"{' '.join(arguments)[:60]}: {result}", flush=True)


if __name__ == "__main__":
    main()
