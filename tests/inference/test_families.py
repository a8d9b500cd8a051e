"""Each family is recognised, in the symbols and languages that makers use."""

import pytest

from motionref.inference.glossary import load_glossary
from motionref.parts.families import FAMILIES
from tests.inference.unseen import GUIDES, SCREWS, infer, with_header

AG20L = {
    "family": "profile_guide", "height_mm": 30, "side_offset_mm": 12, "width_mm": 44,
    "hole_spacing_across_mm": 32, "hole_spacing_along_mm": 50, "length_mm": 92,
    "block_thread": "M5", "rail_width_mm": 20, "rail_height_mm": 17.5, "rail_hole_mm": 6,
    "rail_pitch_mm": 60, "dynamic_load_n": 25000, "static_load_n": 42000,
    "static_roll_moment_nm": 370, "static_pitch_moment_nm": 380, "mass_kg": 0.4,
}  # fmt: skip


@pytest.mark.parametrize(
    "header",
    [
        GUIDES.strip().splitlines()[0],
        "Model No.|Height M|W2|Width W|B|C|L1|Length L|S×ℓ|W1|M1|d2|h|d1|Pitch F|C kN|C0 kN"
        "|MC N-m|MA N-m|MB N-m|Mass kg",
        "型號|組合|<|滑塊尺寸|<|<|<|<|<|滑軌尺寸|<|<|<|<|<|額定負荷 (kN)|<|靜力矩 (N·m)|<|<|重量\n"
        "^|H|W2|W|B|J|L1|L|QXl|W1|H1|ØD|h|Ød|F|動|靜|Mx|My|Mz|kg",
        "Модель|Высота H|W_{2}|Ширина W|B|J|L_{1}|Длина L|M|W_{1}|H_{1}|D|h|d|Шаг F"
        "|Динамическая, кН|Статическая, кН|M_{RO}, Н·м|M_{PO}, Н·м|M_{YO}, Н·м|Вес (кг)",
    ],
    ids=["symbols", "english", "traditional", "russian"],
)
def test_guides(header):
    assert infer(with_header(GUIDES, header))["AG20L"].items() >= AG20L.items()


def test_the_geometry_overrules_a_symbol():
    """Here W is the side offset, and the width has a symbol that nobody else uses."""
    part = infer(GUIDES.replace("|N|W|", "|W|U|"))["AG25"]
    assert (part["width_mm"], part["side_offset_mm"]) == (48, 12.5)


def test_a_flange_is_found_by_its_geometry_alone():
    part = infer(SCREWS.replace("|A|B|L|W|H|", "|U|B|L|V|R|"))["AS2510-4"]
    assert (part["flange_diameter_mm"], part["bolt_circle_mm"]) == (62, 51)


CASES = {
    "ball_screw": (
        "", SCREWS, "AS2510-4",
        {"shaft_diameter_mm": 25, "lead_mm": 10, "outer_diameter_mm": 40, "bolt_hole_mm": 6.6,
         "flange_thickness_mm": 12, "static_load_n": pytest.approx(7200 * 9.80665)},
    ),
    "ball_spline": (
        "滚珠花键",
        """型号|轴径 d|D|L|D1|H|PCD|d1×d2×h|CT N·m|C0T N·m|C kN|C0 kN
        AP20|20|35|63|58|9|45|5.5×9.5×5.4|50|88|10|17.5
        AP25|25|42|71|65|9|52|5.5×9.5×5.4|100|170|15|26""",
        "AP25", {"bolt_circle_mm": 52, "bolt_hole_mm": 5.5, "static_torque_nm": 170},
    ),
    "linear_bushing": (
        "Linear bushings",
        """Type|Shaft dia.|h|E|W|L|F|B|C|S1|C (N)|Co (N)|Weight (g)
        AU12|12|15|21|42|36|28|30.5|26|M5|500|780|100
        AU20|20|21|27|54|50|41|40|40|M6|880|1370|250""",
        "AU12", {"center_height_mm": 15, "hole_spacing_along_mm": 26, "dynamic_load_n": 500},
    ),
    "support_unit": (
        "支撑座",
        """型号|轴径|L|B|H|b ±0.02|h ±0.02|B1|H1|P
        AK10|10|25|60|39|30|22|34|32.5|46
        AK15|15|27|70|48|35|28|40|38|54""",
        "AK15", {"bore_mm": 15, "center_height_mm": 28, "hole_spacing_across_mm": 54},
    ),
    "shaft_support": (
        "Shaft supports",
        """Item No.|Model|Shaft diameter|h|E|W|L|F|B|S|Weight
        1101|AH16|Ø16|27|24|48|16|44|38|5,5|40
        1102|AH20|Ø20|31|30|60|20|51|45|6,6|70""",
        "AH20", {"center_height_mm": 31, "bolt_hole_mm": 6.6, "mass_kg": 0.07},
    ),
    "crossed_roller_bearing": (
        "交叉滾子軸承",
        """軸徑|公稱型號|內徑 d|外徑 D|寬度 B|C kN|C0 kN|質量 kg
        30|AR3010|30|55|10|7.3|8.4|0.12
        50|AR5013|50|80|13|17|21|0.27""",
        "AR5013", {"bore_mm": 50, "outer_diameter_mm": 80, "width_mm": 13, "static_load_n": 21000},
    ),
    "coupling": (
        "Disc couplings",
        """Model|D|L|Rated torque (N·m)|Max. speed (rpm)|Tightening torque (N·m)
        AC-26|26|35|1.5|10000|1.7
        AC-34|34|45|4|9000|3.4""",
        "AC-34", {"rated_torque_nm": 4, "max_speed_rpm": 9000},
    ),
    "rail": (
        "",
        """Rail|WR|HR|D|h|d|P|E|Weight (kg/m)
        AR15|15|15|7.5|5.3|4.5|60|20|1.45
        AR25|23|22|11|9|7|60|20|3.2""",
        "AR25", {"rail_width_mm": 23, "rail_hole_mm": 7, "rail_mass_kg_per_m": 3.2},
    ),
}  # fmt: skip


@pytest.mark.parametrize("family", CASES)
def test_family(family):
    title, text, model, wanted = CASES[family]
    part = infer(text, headings=[title])[model]
    assert {name: part.get(name) for name in ("family", *wanted)} == {"family": family, **wanted}


def test_every_need_and_requirement_is_a_column_of_its_kind():
    for kind in load_glossary().kinds:
        needed = {name for needs in kind.needs for name in needs}
        required = {name for clue in kind.columns.values() for name in clue.requires}
        assert needed | required <= kind.columns.keys() & set(FAMILIES[kind.family].attributes)
