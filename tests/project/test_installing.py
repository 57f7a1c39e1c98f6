"""The package, installed from a wheel and from git."""

import os
import shutil
import subprocess
import sys

import pytest
from support import ROOT


@pytest.mark.skipif(
    not os.environ.get("CASCADEFREE_ALL_TESTS"), reason="installs packages; .ci/run runs it"
)
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_installs_and_builds_outside_the_checkout(tmp_path, source):
    def run(*command):
        subprocess.run(list(map(str, command)), check=True)

    run("git", "clone", "--quiet", ROOT, "clone")
    target = f"git+{(tmp_path / 'clone').as_uri()}"
    if source == "wheel":
        run(sys.executable, "-m", "build", "--outdir", "dist", "clone")
        (target,) = (tmp_path / "dist").glob("*.whl")
    run(sys.executable, "-m", "venv", "venv")
    run("venv/bin/pip", "install", "--quiet", "-c", ROOT / "constraints.txt", target)
    shutil.rmtree(tmp_path / "clone")
    run("venv/bin/cascadefree", "build", "--alphabet", "2..3", "--summands", "3", "--jobs", "2")
    run("venv/bin/cascadefree", "verify")
    assert "A001906" in (tmp_path / "out/site/sequence/cf-ymxdmq4j4k0e.html").read_text("utf-8")
    assert (tmp_path / "out/site/static/search/results_page.js").exists()
    assert list(tmp_path.glob("venv/lib/*/site-packages/cascadefree/pipeline/py.typed"))
