"""A seed's samples and the labels are permanent. Every value here is that of its first release."""

import tomllib
from pathlib import Path

import pytest
from support import succeed

from cascadefree.pipeline.api import analyse

HERE = Path(__file__).parent
TRIPLING = {"next": [[0, 1], [0, 2], [1, 2]], "forbid_states": [2]}


def cases(file_name, key="cases"):
    return tomllib.loads((HERE / file_name).read_text("utf-8"))[key]


@pytest.mark.parametrize(
    ("name", "options", "lines"), cases("samples.toml") + cases("written.toml", "samples")
)
def test_a_seed_keeps_its_samples(name, options, lines, monkeypatch):
    monkeypatch.chdir(HERE)
    printed = succeed("sample", name, "--count", 3, *options.split())
    assert printed.splitlines() == lines.split("; ")


@pytest.mark.parametrize(
    ("typed", "spelt", "label"), cases("labels.toml") + cases("written.toml", "labels")
)
def test_a_question_keeps_its_spelling_and_label(typed, spelt, label):
    for text in (typed, spelt):
        system = analyse(text)
        assert (system.question, system.label) == (spelt, label)


@pytest.mark.parametrize(
    ("machine", "label"),
    [
        (HERE / "weighted.toml", "machine-n7bxqn9cnpa1"),
        (TRIPLING, "machine-cn26bc3fqpf9"),
        (TRIPLING | {"name": "Tripling", "accept_states": [2, 1, 0]}, "machine-cn26bc3fqpf9"),
    ],
)
def test_a_machine_keeps_its_label(machine, label):
    assert analyse(machine).label == label
