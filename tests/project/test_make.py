"""`make` with a Python that will not do. Nothing is installed: only the environment is made."""

import os
import shutil
import subprocess
import sys

import pytest
from support import ROOT

OLD = "import sys; sys.version_info = (3, 9, 2)"


@pytest.fixture
def make(tmp_path):
    for name in ("Makefile", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, tmp_path)

    def run(python):
        command = ["make", ".venv/installed", f"PYTHON={python}", "INSTALL=true"]
        path = {"PATH": os.environ["PATH"]}
        return subprocess.run(command, cwd=tmp_path, env=path, capture_output=True, text=True)

    return run


def python_with(path, preamble):
    """A program that runs `-c CODE` after the preamble."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f'#!/bin/sh\nexec "{sys.executable}" -c "{preamble}; $2"\n')
    path.chmod(0o755)
    return path


@pytest.mark.parametrize(
    ("preamble", "message"),
    [
        (OLD, "is too old; cascadefree needs Python 3.11"),
        ("import sys; sys.modules['ensurepip'] = None", "install python3-venv"),
        (None, "cannot run"),
    ],
)
def test_one_line_and_no_environment(make, tmp_path, preamble, message):
    python = tmp_path / "python"
    outcome = make(python_with(python, preamble) if preamble else python)
    assert (outcome.returncode, outcome.stdout, outcome.stderr.count("\n")) == (2, "", 1)
    assert message in outcome.stderr
    assert not (tmp_path / ".venv").exists()


def test_a_spoilt_environment_is_replaced_and_a_sound_one_kept(make, tmp_path):
    inner = python_with(tmp_path / ".venv/bin/python", OLD)
    assert make(sys.executable).returncode == 0
    subprocess.run([inner, "-c", "import pip, sys; assert sys.version_info >= (3, 11)"], check=True)
    (tmp_path / ".venv/installed").rename(tmp_path / ".venv/kept")
    assert make(python_with(tmp_path / "old", OLD)).returncode == 0
    assert (tmp_path / ".venv/kept").exists()
