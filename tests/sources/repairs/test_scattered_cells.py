"""The repairs for headed, stacked and unevenly slid rows."""

import pytest

from motionref.sources.recipes.grid import Slot, rectangular, row_text
from motionref.sources.recipes.repairs import repair_named

ANCHORED = {"anchored_rows": {"run": r"\d+\|\d+\.\d+\|[\d.]+"}}
EARLY = {"early_labels": {"column": 0, "sizes": 1}}
HEADED = {"heading_rows": {"rows": "^old"}}
STACKED = {"stacked_lists": {"label": "lengths"}}


def slots(lines):
    return rectangular(
        [
            [Slot(text, row, column) for column, text in enumerate(line.split("|"))]
            for row, line in enumerate(lines)
        ]
    )


def mended(repair, *lines):
    return [row_text(row).rstrip("|") for row in repair_named(repair).apply(slots(lines))]


def mended_lists(*lines):
    transposed = [list(column) for column in zip(*slots(lines), strict=True)]
    return [row_text(row) for row in repair_named(STACKED).apply(transposed)]


@pytest.mark.parametrize(
    ("repair", "lines"),
    [
        (ANCHORED, ["M2|3.5|5|0.28|0.27|2", "|7.5|7|0.38|0.41|"]),
        (ANCHORED, ["no|run", "in|sight"]),
        (EARLY, ["FK|10", "|40", "BK|10", "|40"]),
        (EARLY, ["FK", "BK"]),
        (HEADED, ["new A|1", "new B|2"]),
        (STACKED, ["model|pitch", "A15|60"]),
    ],
)
def test_a_sound_table_is_left_as_it_is(repair, lines):
    assert repair_named(repair).apply(slots(lines)) == slots(lines)


@pytest.mark.parametrize("repair", [ANCHORED, EARLY, HEADED, STACKED])
def test_an_empty_body_stays_empty(repair):
    assert repair_named(repair).apply([]) == []


def test_a_run_is_lined_up_from_either_side_and_its_neighbours_left_out():
    rows = mended(ANCHORED, "M2|3.5|5|0.28|0.27", "18|7|0.38|0.41", "|25|7.5|9|0.56|0.69")
    assert rows == ["M2|3.5|5|0.28|0.27", "||7|0.38|0.41", "||9|0.56|0.69"]


def test_a_moved_cell_keeps_its_printed_place():
    moved = repair_named(ANCHORED).apply(slots(["M2|5|0.28|0.27", "7|0.38|0.41"]))[1][2]
    assert (moved.text, moved.row, moved.column) == ("0.38", 1, 1)


def test_a_row_without_the_run_is_left_as_it_is():
    assert mended(ANCHORED, "M2|5|0.28|0.27", "M3|7|-|0.41")[1] == "M3|7|-|0.41"


def test_an_early_label_moves_to_where_the_sizes_start_again():
    rows = mended(EARLY, "FK|10DS", "BK|40DS", "|10DS", "|40DS")
    assert rows == ["FK|10DS", "|40DS", "BK|10DS", "|40DS"]


def test_a_heading_goes_before_each_row_under_it():
    rows = mended(HEADED, "old A|1", "new B|2", "new C|3", "old D|4", "new E|5")
    assert rows == ["old A|new B|2", "old A|new C|3", "old D|new E|5"]


def test_each_list_becomes_one_cell():
    rows = mended_lists("model|A|B", "lengths|160|220", "|1,000|280", "||340", "pitch|60|80")
    assert rows == ["model|lengths|pitch", "A|160, 1000|60", "B|220, 280, 340|80"]


def test_lines_slide_from_the_first_figure_among_the_labels():
    rows = mended_lists("model|A|B", "lengths|160|220", "200|280", "|340", "pitch|60|80")
    assert rows[1:] == ["A|160, 200|60", "B|220, 280, 340|80"]


def test_a_figure_under_a_list_that_has_ended_has_slid():
    rows = mended_lists("model|A|B", "lengths|40|55", "||75", "|95", "pitch|15|20")
    assert rows[1:] == ["A|40|15", "B|55, 75, 95|20"]
