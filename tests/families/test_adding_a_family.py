"""The recipe of docs/architecture.md, followed for subtraction with no two borrows in a row."""

from collections import Counter
from dataclasses import dataclass
from itertools import product

import pytest
from support import cli, succeed

from cascadefree.db.model.state_names import StateNames
from cascadefree.pipeline.families import FAMILIES
from cascadefree.pipeline.families.base import Arithmetic, Family, Operation, System
from cascadefree.pipeline.maths.digit_machine import Move


@dataclass(frozen=True)
class Subtraction(Operation):
    base: int

    family = "sub"
    states = 2

    @property
    def name(self):
        return f"sub-n{self.base}"

    @property
    def alphabet(self):
        return self.base**2

    @property
    def arithmetic(self):
        return Arithmetic(self.base, (1, -1))

    def _columns(self, borrowed, borrows):
        pairs = product(range(self.base), repeat=2)
        return [(x, y) for x, y in pairs if (x - borrowed < y) == borrows]

    def moves(self):
        for source, target in product(range(2), repeat=2):
            columns = self._columns(source, target)
            example = "{}-{}".format(*columns[0])
            yield Move(source, target, len(columns), example, blocked=source == target == 1)

    def digit(self, move, index):
        return self._columns(move.source, move.target)[index]

    def state_names(self):
        return StateNames.carries([0, -1])

    def description(self):
        return f"Number of L-digit subtractions in base {self.base} with no two borrows in a row"

    def parameters(self):
        return {"n": self.base}


@pytest.fixture(autouse=True)
def _registered(monkeypatch):
    def parse(label):
        return System(Subtraction(int(label.removeprefix("sub-n"))))

    family = Family("sub", "Subtraction", "No column may borrow after one that did.", parse)
    monkeypatch.setitem(FAMILIES, "sub", family)


def borrows(x, y, length):
    return "".join("B" if x % 3**i < y % 3**i else "-" for i in range(1, length + 1))


def counted(length):
    pairs = product(range(3**length), repeat=2)
    return {pair for pair in pairs if "BB" not in borrows(*pair, length)}


def test_show():
    terms = cli("show", "sub-n3", "--terms", 4, "--json").json()["terms"]
    assert terms == [str(len(counted(length))) for length in range(4)]


def test_samples_are_real_numbers():
    lines = succeed("sample", "sub-n3", "--length", 2, "--count", 2000).splitlines()
    assert {tuple(map(int, line.split())) for line in lines} == counted(2)


def test_the_law_of_its_carries():
    law = cli("distribution", "sub-n3", "--statistic", "carries", "--length", 3, "--json").json()
    tally = Counter(borrows(x, y, 3).count("B") for x, y in product(range(27), repeat=2))
    assert law["counts"] == [str(tally[value]) for value in range(4)]


def test_its_page_names_the_states_and_search_finds_it(tmp_path):
    succeed("build", "--label", "sub-n3", "--jobs", 1)
    (page,) = (tmp_path / "out/site/sequence").glob("*.html")
    text = page.read_text("utf-8")
    assert ("gives carry −1" in text, "carry 1" in text) == (True, False)
    (hit,) = cli("search", "subtraction", "--json").json()
    assert hit["labels"] == ["sub-n3"]
