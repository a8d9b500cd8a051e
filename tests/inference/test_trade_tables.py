"""Short tables as sellers set them, model-written and model-labelled.

In trade_tables.txt, each is a title, the rows, and a model with some of its values, or NONE.
"""

from pathlib import Path

import pytest

from tests.inference.unseen import infer

CASES = Path(__file__).with_name("trade_tables.txt").read_text("utf-8").strip().split("\n\n")


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.splitlines()[-2].split("|")[0])
def test_a_sellers_table_gives_its_parts_and_any_other_gives_none(case):
    title, *rows, expected = case.splitlines()
    model, *values = expected.split()[1:]
    result = infer("\n".join(rows), headings=[title[2:]] if title[2:] else [])
    assert bool(result.parts) == (model != "NONE")
    for name, _, value in (each.partition("=") for each in values):
        wanted = pytest.approx(float(value), rel=0.005) if value[0].isdigit() else value
        assert result[model].get(name) == wanted, name
