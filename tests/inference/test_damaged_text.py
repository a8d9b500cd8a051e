"""Tables that came through OCR or a converter, and lost their spans."""

from dataclasses import replace

from motionref.parts.documents import Document, Extraction
from motionref.sources.recipes.reading import read_tables
from motionref.sources.recipes.schema import parse_recipe
from tests.inference.unseen import GUIDES, SCREWS, infer, table, with_header

WAYS = """
    Model|Max stroke|A|M|L0|nxF|G|B|S|d
    AV{size}-{a}|{first}
    AV{size}-{b}|{second}"""
CAGES = "D|h|Da|R|P|Z|Cz (kN)|C0z (kN)\n"


def test_a_row_that_has_slid_is_put_back_and_says_so():
    more = "AS2505-4|25|5|3.175|40|62|10|51|51|48|6.6|M6|1x4|1700|4900"
    slid = "AS3210-4|10|6.35|50|80|12|90|65|62|9|M6|1x4|4800|12000|"
    last = "AS4010-4|40|10|6.35|63|93|14|93|78|70|9|M8|1x4|5400|15500"
    result = infer("\n".join([SCREWS.strip(), more, slid, last]), page=None)
    assert (result["AS3210-4"]["lead_mm"], result["AS3210-4"]["bolt_circle_mm"]) == (10, 65)
    assert "out of line" in result.parts["AS3210-4"].values["bolt_circle_mm"].note


def test_a_unit_that_was_cut_in_two_is_joined():
    upper = "|||||||||||||(k|gf)"
    lower = "Model|d|l|Da|D|A|B|L|W|H|X|Q|n|Ca|Coa"
    part = infer(with_header(SCREWS, f"{upper}\n{lower}"), page=None)["AS1605-4"]
    assert round(part["static_load_n"]) == 29420


def test_symbols_keep_their_place_under_labels_that_have_drifted():
    upper = "|" * 14 + "Load rating (kN)||Moment (N·m)|||Mass (kg)|"
    lower = "Model|H|N|W|B|C|L1|L|Mxl|WR|HR|D|h|d|P|C|C0|MR|MP|MY|Block"
    part = infer(with_header(GUIDES, f"{upper}\n{lower}"), page=None)["AG25"]
    assert (part["rail_pitch_mm"], part["static_load_n"]) == (60, 44000)
    assert part["static_roll_moment_nm"] == 450


def test_a_digit_read_for_a_letter_is_mended_only_under_the_title_of_that_series():
    misread = SCREWS.replace("AS", "AS1")
    assert "ASI1605-4" in infer(misread, headings=["ASI ball screws"], page=None).parts
    assert "AS1605-4" in infer(SCREWS, headings=["AS and ASI ball screws"], page=None).parts


def test_two_tables_take_their_halves_in_order():
    small = {"first": "28|18|8|50|1x25|12.5|8.3|M4|3.3", "second": "48|||75|2x25||||"}
    large = {"first": "58|22|11|80|1x40|20|10.2|M5|4.3", "second": "82|||120|2x40||||"}
    rows = [
        WAYS.format(size=3, a=50, b=75, **small)
        + "\nAV3-100|58|||100|3x25||||\nAV3-125|78|||125|4x25||||\nAV3-150|88|||150|5x25||||",
        WAYS.format(size=4, a=80, b=120, **large)
        + "\nAV4-160|106|||160|3x40||||\nAV4-200|130|||200|4x40||||\nAV4-240|154|||240|5x40||||",
        CAGES + "6|3.1|3|36|5|7|0.36|0.27\n|||51||10\n|||71||14\n|||86||17\n|||106||21",
        CAGES + "8|4.2|4|51|7|7|0.76|0.64\n|||79||11\n|||107||15\n|||135||19\n|||163||23",
    ]
    result = infer(*rows, headings=["Cross roller guide"], page=None)
    assert [result[name]["roller_diameter_mm"] for name in ("AV3-150", "AV4-240")] == [3, 4]
    assert (result["AV4-240"]["width_mm"], result["AV4-240"]["roller_count"]) == (22, 23)


def test_a_column_headed_by_one_series_of_a_cell_is_that_ones_alone():
    result = infer(
        """Model|dr|D|L|Df|t|PCD|C (N)|Co (N)|LMF weight (g)|LMK weight (g)
        LMF12UU/LMK12UU|12|21|30|42|6|32|510|784|76|56
        LMF16UU/LMK16UU|16|28|37|48|6|38|774|1180|120|104
        LMF20UU/LMK20UU|20|32|42|54|8|43|882|1370|180|145"""
    )
    assert [result[name]["mass_kg"] for name in ("LMF16UU", "LMK16UU")] == [0.12, 0.104]
    assert result["LMK16UU"]["form"] == "square_flange"


def test_a_part_of_twice_its_twins_length_keeps_its_length():
    part = infer("""
        Model|dr|H|W|L|F|B|C|S1|C (N)|Co (N)
        SC12LUU|12|15|42|70|28|30.5|50|M5|813|1570
        SC16LUU|16|19|50|85|38.5|36|60|M5|1230|2350
        SC20LUU|20|21|54|96|41|40|70|M6|1400|2740""")["SC16LUU"]
    assert (part["length_mm"], part["hole_spacing_along_mm"]) == (85, 60)


def test_no_figure_under_a_doubted_name_is_trusted():
    header, first, *rest = table(GUIDES).rows
    doubted = replace(first, cells=(replace(first.cells[0], doubt="Unsure."), *first.cells[1:]))
    printed = replace(table(GUIDES), rows=(header, doubted, *rest))
    recipe = parse_recipe(infer(GUIDES).inferred.recipe_text, "recipe")
    records = read_tables(recipe, Extraction(Document("acme.pdf", "acme", ""), (printed,))).records
    assert [any(value.trusted for _, value in one.values) for one in records[:2]] == [False, True]
