import pytest

from motionref.sources.recipes.grid import Slot, row_text
from motionref.sources.recipes.repairs import repair_named

PILE = [
    "Model A1|d 16|L 40|X 4.5",
    "Model A1 A2|d 16|L 40 70|X 4.5",
    "Model A1 A2 A3|d 16 20|L 40 70 48|X 4.5 4.5",
    "Model A1 A3 A4|d 16 20|L 40 70 48 88|X 4.5 4.5 5.5",
]


def mended(repair, rows):
    body = [
        [Slot(text, at, column) for column, text in enumerate(row.split("|"))]
        for at, row in enumerate(rows)
    ]
    return repair_named(repair).apply(body)


@pytest.mark.parametrize(
    ("repair", "damaged", "sound"),
    [
        ({"stray_rows": {"rows": "^Model"}}, ["A|1", "Model|d", "B|2"], ["A|1", "B|2"]),
        ({"cut_cells": {"rest": 2}}, ["6|8|10|1|2", "|25 30|3|4|"], ["6 8 10|1|2", "|25 30|3|4|"]),
        ({"cut_cells": {"first": 1, "rest": 0}}, ["A|F1||F2"], ["A|F1 F2"]),
        (
            {"scattered_labels": {"starts": r"\|P"}},
            ["KP|P", "26|H", "|P", "KP 33|H"],
            ["KP 26|P", "KP 26|H", "KP 33|P", "KP 33|H"],
        ),
        (
            {"piled_rows": {"spanning": [1]}},
            ["A0|12|30|4", *PILE],
            ["A0|12|30|4", "A1||40|4.5", "A2||70|4.5", "A3||48|5.5", "A4||88|"],
        ),
    ],
)
def test_a_repair_mends_its_fault_and_leaves_a_sound_table_alone(repair, damaged, sound):
    assert list(map(row_text, mended(repair, damaged))) == sound
    assert list(map(row_text, mended(repair, sound))) == sound


def test_a_piled_figure_is_doubted_when_its_cells_have_lost_another():
    rows = mended("piled_rows", PILE)
    assert [bool(row[3].doubt) for row in rows[:3]] == [False, True, True]
    assert not rows[3][2].doubt


def test_one_whole_pile_outvotes_two_that_lost_the_same_figure():
    rows = mended("piled_rows", ["A1|2", "A1 A2|2 3", "A1 A2 A3|2 4", "A1 A2 A3 A4|2 4 5"])
    assert [row[1].text for row in rows] == ["2", "3", "", ""]
