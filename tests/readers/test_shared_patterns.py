"""The table of what the site's search takes from Python."""

import re

import pytest
from support import ROOT

from cascadefree.pipeline.readers.patterns import SHARED, javascript


def test_the_table_has_just_what_the_scripts_use():
    scripts = "".join(path.read_text("utf-8") for path in (ROOT / "site/static").rglob("*.js"))
    uses = re.findall(r"patterns\.[A-Z_]+|\{[A-Z_,\s]+\} =\s+patterns;", scripts)
    assert set(re.findall("[A-Z_]+", " ".join(uses))) == set(SHARED)


def test_a_flag_is_handed_over_or_refused():
    assert javascript(re.compile("a.b", re.I | re.S)) == 'new RegExp("a.b", "gis")'
    with pytest.raises(KeyError):
        javascript(re.compile("a b", re.VERBOSE))
