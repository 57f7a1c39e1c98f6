"""One grid, computed once without a hitch, for the runs that are stopped to match."""

import pytest
from stopped_runs import GRID
from support import content, succeed


@pytest.fixture(scope="session")
def reference(built_once):
    return content(
        built_once("reference", lambda out: succeed("compute", *GRID, "--jobs", 1, "--out", out))
    )
