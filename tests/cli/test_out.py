"""`--out` has one meaning in every command."""

import pytest
from support import cli, succeed

from cascadefree.pipeline.api import open_catalog


@pytest.mark.parametrize(
    ("out", "database"),
    [
        ("mine.sqlite", "mine.sqlite"),
        ("a?b #1/Mine.DB", "a?b #1/Mine.DB"),
        ("v1.2", "v1.2/cascadefree.sqlite"),
        ("~/mine", "home/mine/cascadefree.sqlite"),
    ],
)
def test_a_folder_or_a_file(tmp_path, monkeypatch, out, database):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    succeed("build", "--label", "gpk-1-1-1", "--out", out)
    path = tmp_path / database
    assert sorted(path.parent.iterdir()) == [path, path.with_name("site")]
    for name in (out, path):
        assert cli("identify", "1,3,8,21,55", "--json", "--out", name).json()["matches"][0][
            "stored"
        ]
        assert "A001906" in succeed("export", "gpk-1-1-1", "--format", "internal", "--out", name)
        assert open_catalog(name).system("gpk-1-1-1").terms[:3] == (1, 3, 8)
    assert "would overwrite a catalogue" in cli("export", "gpk-1-1-1", "-o", path).refusal()


def test_a_folder_keeps_being_one_whatever_its_name(tmp_path):
    (tmp_path / "old.sqlite").mkdir()
    succeed("compute", "--label", "gpk-1-1-1", "--out", "old.sqlite")
    assert (tmp_path / "old.sqlite" / "cascadefree.sqlite").is_file()
