"""Bad input gets one line, and leaves nothing behind."""

import pytest
from support import cli


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("show add-k4-n2", "is not a label such as add-k4-n2-f2.3"),
        ("show add-k4-n2-f0", "the carry 0"),
        ("show add-k4-n2-f4", "cannot forbid the carry 4"),
        ("show add-k4-n2-f2.2", "repeats"),
        ("show add-k4-n1-f2", "the base must be between 2 and"),
        ("show add-k65-n2-f2", "k must be between 2 and 64"),
        ("show add-k3-n1000000001-f2", "1,000,000,000"),
        ("show gpk-1-0-0", "GEN + PROP + KILL"),
        ("show ripple-1-2-1-m64", "the bound m must be between 1 and 63"),
        ("show ripple-1-2-1", "is not a label such as ripple-1-2-1-m3"),
        ("compute --bounds 2..3", "--bounds goes with --alphabet or --named"),
        ("show nonsense", "is not a label"),
        ("show missing.toml", "cannot read missing.toml"),
        ("show cf-000000000000", "no catalogue in out"),
        ("show gpk-1-1-1 --terms 0", "between 1 and 10,000"),
        ("show gpk-1-1-1 --terms 10001", "between 1 and 10,000"),
        ("show gpk-1-1-1 --terms many", "--terms"),
        ("show add-k64-n1000000000-f1 --terms 10000", "digits; the limit is"),
        ("show", "Missing argument"),
        ("shwo gpk-1-1-1", "No such command"),
        ("compute --summands 2..40 --forbidden all", f"{(2**40 - 41) * 15:,} systems"),
        ("compute --alphabet 2..1000000000", "the limit for one run"),
        ("compute --summands 8..2", "8..2 is empty"),
        ("compute --summands 2-8", "is not a range"),
        ("compute --summands=", "is not a range"),
        ("compute --bases 1..3", "--bases must be between 2"),
        ("compute --summands 3 --forbidden 3", "cannot forbid the carry 3"),
        ("compute --summands 3 --forbidden 0", "the carry 0"),
        ("compute --forbidden some", "is not all, top or a set"),
        ("compute --alphabet 3 --bases 2", "--bases goes with --summands"),
        ("compute --summands 2..8 --terms 9000", "the limit for one run is 200 GB"),
        ("compute --jobs 0", "--jobs must be between"),
        ("compute --terms 3", "--terms must be between 4"),
        ("build --base-url example.org", "--base-url"),
        ("site", "no catalogue"),
        ("serve", "no site"),
        ("search 1,3", "no catalogue"),
        ("verify", "no catalogue"),
        ("spectrum 65", "between 2 and 64"),
        ("formula 13 1", "between 2 and 12"),
        ("dispersion add-k3-n2-f2", "is not a GEN/PROP/KILL label"),
        ("identify 1,2,3 --jsno", "No such option: --jsno"),
    ],
)
def test_bad_input_gets_one_line_and_leaves_nothing(command, message, tmp_path):
    assert message in cli(*command.split()).refusal()
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("folder", ["file", "file/below"])
def test_a_folder_that_cannot_be_written(tmp_path, folder):
    (tmp_path / "file").write_text("mine")
    assert "cannot write to" in cli("compute", "--alphabet", "2", "--out", folder).refusal()
    assert (tmp_path / "file").read_text() == "mine"
