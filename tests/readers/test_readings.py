"""The order of the readings says which path a text takes."""

import pytest

from cascadefree.db.model.errors import InputError
from cascadefree.pipeline.readers.terms.given import Source
from cascadefree.pipeline.readers.terms.reader import READINGS
from cascadefree.pipeline.readers.terms.text import Text

EXAMPLES = {
    "json_documents": '{"data": "1,4,14"}',
    "oeis_internal": "%S A007070 1,4,14",
    "oeis_page": "1, 4, 14 (list; graph; refs)",
    "oeis_stripped": "A007070 ,1,4,14,",
    "catalog_csv": 'label,terms\nx,"1,4,14"',
    "plain_columns": "0 1\n1 4\n2 14",
    "repeated_phrase": "a(0) = 1\na(1) = 4\na(2) = 14",
    "lists_in_lines": "x = [1, 4, 14]",
    "computed_list": "[1, 4, 14]/2",
    "bracketed_pairs": "[[3, 1], [1, 1]]",
    "lines_of_cells": "n a\n0 1\n1 4\n2 14",
}


def takes(read, example):
    try:
        return read(Text(example, Source("f"), None)) is not None
    except InputError:
        return True


@pytest.mark.parametrize("read", READINGS)
def test_each_reading_is_the_first_to_take_its_example(read):
    example = EXAMPLES[read.__name__]
    assert next(first for first in READINGS if takes(first, example)) is read
