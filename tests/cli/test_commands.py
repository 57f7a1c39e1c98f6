"""A command that is loaded alone is the same as among the others."""

import subprocess
import sys

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from cascadefree.pipeline.cli.app import app
from cascadefree.pipeline.cli.commands import application


@pytest.mark.parametrize("name", get_command(app).commands)
def test_its_help_is_the_same(name):
    alone, among = (CliRunner().invoke(each, [name, "--help"]) for each in (application(name), app))
    assert (alone.exit_code, alone.output) == (0, among.output)
    assert list(get_command(application(name)).commands) == [name]


def test_workers_can_start_before_sqlalchemy_is_imported():
    program = """
import sys
from cascadefree.pipeline.cli.commands import application
application("build")
import cascadefree.pipeline.batch.runner, cascadefree.site.folder, cascadefree.site.edition
print(sorted({"sqlalchemy", "jinja2", "sympy"} & set(sys.modules)))
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "[]\n"
