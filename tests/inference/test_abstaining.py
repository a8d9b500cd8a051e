"""What is uncertain is left out, with the reason."""

from functools import cache

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from motionref.inference.mapping.known_parts import KnownParts
from tests.inference.unseen import GUIDES, SCREWS, columns, infer, with_header

LABELS = GUIDES.strip().splitlines()[0].split("|")


def test_two_candidates_leave_both_unmapped():
    result = infer("""
        Model|H|W|L1|L4|WR|C0 (kN)
        AG15|28|34|61|65|15|20
        AG20|30|44|77|82|20|32""")
    assert "length_mm" not in result["AG20"]
    assert "may be length_mm, but so may L4" in result.why("L1")
    assert result.parts["AG20"].extra["L4"].value == 82


def test_physics_gives_a_missing_unit_only_when_one_fits():
    assert infer(GUIDES.replace(" (kN)", " load"))["AG15"]["static_load_n"] == 20000
    result = infer(SCREWS.replace(" (kgf)", ""))
    assert "static_load_n" not in result["AS1605-4"]
    assert "kgf or daN" in result.why("Coa")


def test_a_unit_that_physics_refutes_is_not_taken():
    assert "static_load_n" not in infer(GUIDES.replace("C0 (kN)", "C0 (N)"))["AG15"]


def test_a_multiplier_in_the_header_is_not_overlooked():
    assert "static_load_n" not in infer(SCREWS.replace("(kgf)", "(×10 N)"))["AS1605-4"]


def test_moment_symbols_in_a_makers_own_order_are_not_trusted():
    part = infer(GUIDES.replace("MR (", "MA (").replace("MP (", "MB (").replace("MY (", "MC ("))
    assert part["AG20"].get("static_roll_moment_nm") in (None, 280)
    assert part["AG20"].get("static_pitch_moment_nm") in (None, 220)


def test_a_header_that_has_slipped_gives_no_ratings_without_twins():
    slipped = [*LABELS[:14], *LABELS[15:], "P"]
    part = infer(with_header(GUIDES, "|".join(slipped)), known=KnownParts([]))["AG25"]
    assert part["width_mm"] == 48
    assert not part.keys() & {"dynamic_load_n", "static_load_n", "static_roll_moment_nm", "mass_kg"}


def test_a_row_that_has_slid_and_is_like_no_other_is_left_out():
    slid = "AS8010-4|10|6.35|105|145|20|98|125|110|13.5|M8|1x4|7300|31000|"
    more = "AS2505-4|25|5|3.175|40|62|10|51|51|48|6.6|M6|1x4|1700|4900"
    result = infer(f"{SCREWS.strip()}\n{more}\n{slid}", page=None)
    assert "AS2505-4" in result.parts
    assert "AS8010-4" not in result.parts
    assert "AS8010-4 seems to be out of line" in result.inferred.unread[0]


def test_a_table_of_options_makes_no_part_and_changes_none():
    seals = "Model|L|Thickness|Weight (kg)\nAG15|70|3|0.2\nAG20|86|3|0.3"
    result = infer(GUIDES, seals)
    assert result.parts == infer(GUIDES).parts


def test_a_printed_diameter_a_little_under_the_nominal_one_is_that_over_the_crests():
    part = infer(SCREWS.replace("AS1605-4|16|", "AS1605-4|15|"))["AS1605-4"]
    assert (part["shaft_diameter_mm"], part["shaft_outer_diameter_mm"]) == (16, 15)


def test_a_printed_diameter_far_from_the_nominal_one_is_disputed():
    more = "AS2505-4|25|5|3.175|40|62|10|51|51|48|6.6|M6|1x4|1700|4900"
    text = f"{SCREWS.strip()}\n{more}".replace("AS1605-4|16|", "AS1605-4|18|")
    assert not infer(text).parts["AS1605-4"].values["shaft_diameter_mm"].trusted


@pytest.mark.parametrize(
    ("lines", "basis"),
    [
        ([], None),
        (["The dynamic load rating is based on 100 km of travel."], 100),
        (["基本动额定负荷以 50 km 为基准"], 50),
        (["Relubricate every 100 km at the rated load."], None),
        (["Dynamic load ratings are for 100 000 m.", "Other makers use 50 km."], None),
        (["For a dynamic load rating at 50 km, multiply by 1.26."], None),
    ],
)
def test_the_basis_is_taken_only_as_stated(lines, basis):
    result = infer(GUIDES, headings=lines)
    assert result["AG15"].get("rating_basis_km") == basis
    assert ("rating_basis_km (50 or 100)" in result.inferred.recipe_text) == (basis is None)


def test_the_basis_in_a_header():
    part = infer(GUIDES.replace("C (kN)", "C50 (kN)"), headings=["Four rows of balls"])["AG15"]
    assert (part["rating_basis_km"], round(part["dynamic_load_100km_n"])) == (50, 9524)


@cache
def whole_guides():
    return infer(GUIDES)


@settings(max_examples=25, phases=[Phase.generate])
@given(st.permutations(range(1, len(LABELS))), st.integers(8, len(LABELS)))
def test_no_order_or_choice_of_columns_gives_a_wrong_value(order, count):
    whole = whole_guides()
    result = infer(columns(GUIDES, 0, *order[:count]))
    for model in result.parts:
        found = {name: value for name, value in result[model].items() if name != "family"}
        assert result[model]["family"] in ("profile_guide", "rail")
        assert found.items() <= whole[model].items()


@settings(max_examples=25, phases=[Phase.generate])
@given(st.text(st.characters(exclude_characters="|", exclude_categories=["Cs", "L"]), max_size=12))
def test_any_signs_in_a_label_make_a_recipe_that_reads(label):
    label = "".join(label.splitlines())
    assert infer(SCREWS.replace("|Q|", f"|{label}_|"))["AS2005-4"]["lead_mm"] == 5


def test_an_index_that_ocr_took_for_a_comma_is_put_back():
    result = infer(
        "Model|H|W|L, mm|L2 mm|WR|C0 (kN)\nAG15|28|34|62|66|15|20\nAG20|30|44|78|83|20|32"
    )
    assert result["AG20"].get("length_mm") in (None, 83)


def test_a_name_whose_letter_was_taken_for_a_digit_is_left_out():
    result = infer(GUIDES.replace("AG20L", "AG208"))
    assert set(result.parts) == {"AG15", "AG20", "AG25"}
    assert "AG208" in result.inferred.unread[0]
