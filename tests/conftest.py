import fcntl
import os
import shutil
import signal
import subprocess
from contextlib import suppress

import psutil
import pytest
from hypothesis import settings
from support import HOSTILE_NAME, machine_file, succeed

# As in `verify`: SymPy must not answer through FLINT, or it would be no second opinion.
os.environ["SYMPY_GROUND_TYPES"] = "python"
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CASCADEFREE_ALL_TESTS"):
        report.outcome, report.longrepr = "failed", f"must not be skipped: {report.longrepr[2]}"
    return report


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker("browser")


@pytest.fixture(autouse=True)
def _away_from_the_checkout(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def built_once(tmp_path_factory):
    """Gives a folder that `build` fills once for all the processes of a test run."""
    root = tmp_path_factory.getbasetemp()
    root = root.parent if "PYTEST_XDIST_WORKER" in os.environ else root

    def folder_from(name, build):
        with (root / f"{name}.lock").open("a+") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not (root / f"{name}.done").exists():
                build(root / name)
                (root / f"{name}.done").touch()
        return root / name

    return folder_from


@pytest.fixture(scope="session")
def default(built_once):
    return built_once("default", lambda folder: succeed("compute", "--out", folder))


@pytest.fixture(scope="session")
def small(built_once):
    """A catalogue and site with every family and every awkward kind of sequence. Read only."""
    return built_once("small", build_small)


def build_small(folder):
    files = folder.with_name("machines")
    files.mkdir()
    machines = [
        # 1, 7, 7, 49, 49, …
        {
            "name": HOSTILE_NAME,
            "next": [[1, 1], [0, 0]],
            "weights": [1, 6],
            "forbid_steps": [[1, 1]],
        },
        # 1, 1000, 1000000, 1000, 1000, …
        {
            "name": "Falling",
            "next": [[1, 2], [1, 3], [3, 3], [3, 3]],
            "weights": [1, 999],
            "forbid_steps": [[3, 0], [3, 1]],
        },
        # 1, 0, 0, …
        {"next": [[0]], "forbid_steps": [[0, 0]]},
        # 1, 1, 0, 0, …
        {"name": "Vanishing", "next": [[1], [2], [2]], "forbid_states": [2]},
        # 0, 11, 0, 1331, …
        {"name": "Odd lengths", "next": [[1], [0]], "weights": [11], "accept_states": [1]},
    ]
    paths = [machine_file(files, f"{i}.toml", **keys) for i, keys in enumerate(machines)]
    succeed("compute", "--named", "2", "--bounds", "2..3", "--out", folder)
    # 0, 0, 2025, 222750, … and 1, 55, 5050, …
    questions = ["x - y in base 10 where x >= y, borrows = 1", "x + y in base 10 where no overflow"]
    succeed("compute", *(f"--question={text}" for text in questions), "--out", folder)
    succeed("compute", "--multipliers", "5", "--bases", "2", "--out", folder)
    succeed(
        *("build", "--summands", "2..5", "--bases", "2,3,10", "--alphabet", "2..6"),
        *("--named", "2..10", "--label", "add-k16-n16-f15", "--out", folder),
        *(f"--machine={path}" for path in paths),
    )


@pytest.fixture(scope="session")
def site_by_n(built_once):
    """A site with one sequence by n of each shape, and the sums of Gould's. Read only."""
    questions = [
        "x + y in base 2 where x + y = n, no carry",
        "x + y in base 13 where x + y = n, no carry",
        "n + (2n) in base 2 where no carry",
        "n + n in base 3 where no carry, n < 10",
        "carries of x + 1 in base 3 where x < n",
        "carries of n + 1 in base 2",
        "x + 5 in base 2 where x < n, carries = 2",
        "x + y + z in base 2 where x + y + z = n + 4, carry not in {2}",
    ]
    options = ["--label=add-k2-n2-f1", *(f"--question={text}" for text in questions)]
    return built_once("site-by-n", lambda folder: succeed("build", *options, "--out", folder))


@pytest.fixture
def copy(small, tmp_path):
    """The small catalogue's database, to change."""
    (tmp_path / "copy").mkdir()
    shutil.copy(small / "cascadefree.sqlite", tmp_path / "copy")
    return tmp_path / "copy"


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


@pytest.fixture(scope="session")
def window(browser):
    """Where tests open their tabs, as a window of their own would take longer than most do."""
    return browser.new_context()


@pytest.fixture(scope="session")
def _shared_tab(window):
    return window.new_page()


@pytest.fixture
def page(_shared_tab):
    """A blank tab that later tests use too: to change its size or its scripts, open another."""
    yield _shared_tab
    _shared_tab.goto("about:blank")


@pytest.fixture
def start():
    """Start processes, each in a group of its own, and leave none behind."""
    started = []

    def launch(*command, **options):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        # A shell's background job inherits an ignored Ctrl-C.
        options.setdefault("preexec_fn", lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        started.append(
            psutil.Popen(list(map(str, command)), start_new_session=True, **pipes | options)
        )
        return started[-1]

    yield launch
    for process in started:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
