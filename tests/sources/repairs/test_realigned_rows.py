from hypothesis import given, settings
from hypothesis import strategies as st

from motionref.sources.recipes.grid import row_text
from motionref.sources.recipes.repairs import repair_named
from tests.sources.repairs.test_scattered_cells import slots

BLOCKS = [
    "AM7|8|17|12|8|22.5|M2|7|15|0.98|1.24|4.7|2.84|0.01",
    "AM9|10|20|15|10|28.9|M3|9|20|1.86|2.55|11.8|7.35|0.016",
    "AM12|13|27|20|15|34.7|M3|12|25|2.84|3.92|25.5|13.7|0.034",
    "AM15|16|32|25|20|42.1|M3|15|40|4.61|5.59|45.1|21.6|0.059",
]
PLACES = st.sets(st.integers(1, 13), min_size=1, max_size=3)


def realigned(lines):
    return repair_named("realigned_rows").apply(slots(lines))


def test_the_few_cells_of_long_blocks_find_their_columns():
    lines = [BLOCKS[0], "AM7L||||13|30.8|1.37|1.96|7.64|4.8|0.015", BLOCKS[1]]
    lines += ["AM9L||||16|39.9|2.55|4.02|19.6|18.6|0.026", BLOCKS[2]]
    rows = realigned(lines)
    assert row_text(rows[3][9:]) == "2.55|4.02|19.6|18.6|0.026"
    assert (rows[3][9].column, bool(rows[3][9].note), rows[3][4].note) == (6, True, "")


def test_a_cell_that_fits_two_columns_is_disputed_in_both():
    lines = ["AS1605|16|10|3.2|28|48|50|1300|3000", "AS1612|13|3.2|28|48|57|1400|3100"]
    row = realigned([lines[0], lines[1], "AS2010|20|10|3.2|36|58|60|1500|3800"])[1]
    assert [bool(slot.doubt) for slot in row[1:5]] == [True, True, False, False]


def test_a_sound_table_and_an_empty_one_stay():
    assert realigned(BLOCKS) == slots(BLOCKS)
    assert realigned([]) == []


@settings(max_examples=300)
@given(st.integers(0, 3), PLACES)
def test_empty_cells_move_nothing(row, empty):
    cells = ["" if at in empty else text for at, text in enumerate(BLOCKS[row].split("|"))]
    lines = [*BLOCKS[:row], "|".join(cells), *BLOCKS[row + 1 :]]
    assert realigned(lines) == slots(lines)


@settings(max_examples=300)
@given(st.integers(0, 3), PLACES)
def test_no_figure_is_moved_to_a_wrong_column_without_doubt(row, lost):
    whole = BLOCKS[row].split("|")
    slid = "|".join(text for at, text in enumerate(whole) if at not in lost)
    mended = realigned([*BLOCKS[:row], slid, *BLOCKS[row + 1 :]])[row]
    moved = [(slot.text, whole[at]) for at, slot in enumerate(mended) if slot.note]
    assert all(text == right for text, right in moved)
