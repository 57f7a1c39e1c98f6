"""The pages of sequences by n."""

from support import sql, succeed

GOULD = "x + y in base 2 where x + y = n, no carry"


def test_a_catalogue_with_only_sequences_by_n(tmp_path):
    succeed("build", "--question", GOULD, "--out", tmp_path)
    ((terms,),) = sql(tmp_path / "site" / "downloads", "SELECT terms FROM by_n")
    assert terms.startswith("1,2,2,4,2,4,4,8,")
