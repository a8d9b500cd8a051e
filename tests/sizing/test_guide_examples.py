"""The catalogs' worked examples for guides, with misprinted figures recomputed."""

import pytest

from motionref.parts.units import GRAVITY
from motionref.sizing.registry import calculation

# TBI works in kgf with g = 9.8, so its masses weigh their figure and its ramps count g / 9.8.
TBI_RAMP = GRAVITY / 9.8


def kgf(newtons):
    return [force / GRAVITY for force in newtons]


def column(result, name, phase):
    return [getattr(row, name) for row in result.loads if row.phase == phase]


def test_life_of_one_block(calc):
    life = calc("guide-life", **calculation("guide-life").example)
    assert (life.life_km, life.life_h) == pytest.approx((86_076, 59_775), rel=1e-4)
    assert life.life_million_cycles == pytest.approx(14.346034, rel=1e-5)


@pytest.mark.parametrize(
    ("given", "name", "expected"),
    [
        ({"life_km": 45_000, "stroke_mm": 3000, "cycles_per_min": 4}, "life_h", 31_250),
        (
            {"life_km": 71_231.5, "stroke_mm": 4000, "cycles_per_min": 5, "days_per_year": 360},
            "life_years",
            3.4352,
        ),
        ({"life_years": 3, "daily_travel_km": 100, "days_per_year": 300}, "life_km", 90_000),
        (
            {"life_km": 50_000, "stroke_mm": 3000, "cycles_per_min": 2, "days_per_year": 350},
            "life_years",
            8.267,
        ),
        (calculation("service-life").example, "life_km", 4800),
        (
            {"life_years": 10, "hours_per_day": 12, "days_per_year": 250, "running_share": "60 %"},
            "life_h",
            18_000,
        ),
    ],
)
def test_distance_and_time(calc, given, name, expected):
    assert getattr(calc("service-life", **given), name) == pytest.approx(expected, rel=1e-4)


def test_moments_on_two_touching_blocks(calc):
    masses = [{"mass_kg": 5, "x_mm": 200, "y_mm": 150}]
    life = calc("axis-life", part="tbi/TRH30FE", rails=1, touching=True, masses=masses)
    assert life.peak_load_n / GRAVITY == pytest.approx(42.61, abs=0.01)
    assert life.static_safety == pytest.approx(0.81 * 9004 / 42.61, rel=1e-3)


def test_horizontal_table_with_acceleration(calc):
    legs = (("accelerating", 12.5, 10), ("steady", 1400, 0), ("braking", 37.5, -10 / 3))
    life = calc(
        "axis-life",
        part="tbi/TRH30FE",
        block_spacing_mm=600,
        rail_spacing_mm=400,
        masses=calculation("axis-life").example["masses"],
        phases=[
            {
                "name": f"{way} {leg}",
                "distance_mm": mm,
                "acceleration_x_m_per_s2": sign * a * TBI_RAMP,
            }
            for way, sign in (("right", 1), ("left", -1))
            for leg, mm, a in legs
        ],
        load_factor=1.5,
    )

    def a_to_d(figures):
        return [figures[block - 1] for block in (3, 4, 1, 2)]

    expected = {
        "left steady": (232.5, 332.5, 257.5, 157.5),
        "left accelerating": (61.72, 626.72, 551.72, 136.72),
        "left braking": (330.57, 251.43, 176.43, 255.57),
        "right accelerating": (526.72, 89.30, 36.72, 451.72),
        "right braking": (151.43, 430.57, 355.57, 76.43),
    }
    for phase, loads in expected.items():
        assert a_to_d(kgf(column(life, "equivalent_load_n", phase))) == pytest.approx(
            loads, abs=0.01
        )
    means = kgf(block.mean_load_n for block in life.blocks)
    assert a_to_d(means) == pytest.approx([236.80, 335.59, 261.40, 163.89], abs=0.01)
    lives = [block.life_km for block in life.blocks]
    assert a_to_d(lives) == pytest.approx([122_703, 43_107, 91_213, 370_087], rel=1e-4)
    assert (life.life_km, life.static_safety) == pytest.approx((43_107, 14.37), rel=3e-4)


def test_the_same_table_from_its_speed_and_ramp_times(calc):
    life = calc("axis-life", **calculation("axis-life").example)
    assert (life.life_km, life.static_safety) == pytest.approx((43_107, 14.37), rel=3e-4)
    assert life.life_h == pytest.approx(life.life_km * 1e6 / (1450 / 3.0) / 3600, rel=1e-5)


def test_vertical_table_with_a_payload_going_up(calc):
    life = calc(
        "axis-life",
        part="tbi/TRH30FE",
        block_spacing_mm=300,
        rail_spacing_mm=300,
        incline_deg=90,
        stroke_mm=1000,
        load_factor=1.2,
        masses=[
            {"mass_kg": 400, "z_mm": 150, "y_mm": 50},
            {"mass_kg": 200, "z_mm": 250, "y_mm": 50},
            {"mass_kg": 200, "z_mm": 280, "y_mm": 80, "during": "forward"},
        ],
    )
    for phase, loads in (("forward_steady", (276.67, 76.67)), ("return_steady", (183.33, 50))):
        first = [abs(column(life, name, phase)[0]) for name in ("radial_n", "side_n")]
        assert kgf(first) == pytest.approx(loads, abs=0.01)
    found = (life.static_safety, life.mean_load_n / GRAVITY, life.life_km)
    assert found == pytest.approx((25.48, 305.13, 112_013), rel=2e-4)


def test_vertical_miniature_guide(calc):
    life = calc(
        "axis-life",
        part="tbi/TM12NNS",
        block_spacing_mm=200,
        rail_spacing_mm=300,
        incline_deg=90,
        gravity_m_per_s2=9.8,
        masses=[{"mass_kg": 10, "x_mm": 80, "y_mm": 250, "z_mm": 280}],
        phases=[{"distance_mm": 1000, "acceleration_x_m_per_s2": a} for a in (0.5, 0, -0.5)],
        load_factor=1.5,
    )
    first = [row for row in life.loads if row.block == 1]
    assert life.peak_drive_force_n == pytest.approx(103)
    assert [abs(row.radial_n) for row in first] == pytest.approx([72.1, 68.6, 65.1])
    assert [abs(row.side_n) for row in first] == pytest.approx([64.375, 61.25, 58.125])
    assert [row.equivalent_load_n for row in first] == pytest.approx([136.475, 129.85, 123.225])
    found = (life.static_safety, life.mean_load_n, life.life_km)
    assert found == pytest.approx((28.50, 130.075, 150_960), rel=2e-4)


NONE = (0, 0, 0, 0)
# Case, phase, radial loads, side loads. The sign of a side load depends on the missing drawing.
LOAD_CASES = [
    ("horizontal", "forward_steady", (285.8, 40.8, 204.2, 449.2), NONE),
    ("vertical", "forward_steady", (-122.5, 122.5, 122.5, -122.5), (61.3, -61.3, -61.3, 61.3)),
    ("wall", "forward_steady", (-81.7, -81.7, 81.7, 81.7), (367.5, 122.5, 122.5, 367.5)),
    ("tilted-sideways", "forward_steady", (345.5, 133.4, 78.8, 291), (183.8, 61.3, 61.3, 183.8)),
    ("tilted-lengthwise", "forward_steady", (321, -38.1, 103.3, 462.5), (30.6, -30.6, -30.6, 30.6)),
    (
        "horizontal-inertia",
        "forward_accelerating",
        (220, 270, 270, 220),
        (12.5, -12.5, -12.5, 12.5),
    ),
    ("horizontal-inertia", "forward_steady", (245, 245, 245, 245), NONE),
    ("horizontal-inertia", "forward_braking", (270, 220, 220, 270), (-12.5, 12.5, 12.5, -12.5)),
    (
        "vertical-inertia",
        "forward_accelerating",
        (-147.5, 147.5, 147.5, -147.5),
        (73.8, -73.8, -73.8, 73.8),
    ),
    (
        "vertical-inertia",
        "forward_steady",
        (-122.5, 122.5, 122.5, -122.5),
        (61.3, -61.3, -61.3, 61.3),
    ),
    ("vertical-inertia", "forward_braking", (-97.5, 97.5, 97.5, -97.5), (48.8, -48.8, -48.8, 48.8)),
    ("outside-forces", "along", (-100, 100, 100, -100), (-50, 50, 50, -50)),
    ("outside-forces", "down", (375, 125, 125, 375), NONE),
    ("outside-forces", "across", (83.3, 83.3, -83.3, -83.3), (-375, -125, -125, -375)),
]


def preset(calc, case, **changes):
    given = calculation("block-loads").presets[case].input
    return calc("block-loads", **{**given, **changes}, gravity_m_per_s2=9.8)


@pytest.mark.parametrize(("case", "phase", "radial", "side"), LOAD_CASES)
def test_load_cases(calc, case, phase, radial, side):
    result = preset(calc, case)
    assert column(result, "radial_n", phase) == pytest.approx(radial, abs=0.06)
    found = column(result, "side_n", phase)
    assert pytest.approx(side, abs=0.06) in (found, [-load for load in found])


def test_overhung_load_case(calc):
    printed = preset(calc, "overhung", masses=[{"mass_kg": 100, "x_mm": 100, "y_mm": -50}])
    assert column(printed, "radial_n", "forward_steady") == pytest.approx(
        [449.2, 204.2, 40.8, 285.8], abs=0.06
    )
    assert column(preset(calc, "overhung"), "radial_n", "forward_steady")[2] < 0


def test_moving_rail_load_case(calc):
    loads = [row.radial_n for row in preset(calc, "moving-rails").loads]
    assert (max(loads), min(loads)) == pytest.approx((612.5, -122.5))


def test_friction(calc):
    assert calc("friction", part="sbc/SBI25FL", load_n=5000).friction_n == pytest.approx(15)
    assert calc("friction", friction_coefficient=0.2, load_n=5000).friction_n == pytest.approx(1000)


def test_preload_force_and_its_effect(calc):
    life = calc("guide-life", part="rexroth/KWE-035-FNS", preload="C1", load_n=1000)
    assert {entry.name: entry.value for entry in life.working.inputs}["preload_force_n"] == 690
    assert life.mean_load_n == pytest.approx((1000 / (2.8 * 690) + 1) ** 1.5 * 690, rel=1e-6)


def test_central_lubrication(calc):
    found = calc("lubrication", **calculation("lubrication").example)
    assert (found.refill_cm3, found.dose_cm3, found.pulses) == (1.5, 0.6, 3)
    assert (found.load_ratio, found.pulse_interval_km) == pytest.approx((0.3, 30))


@pytest.mark.parametrize(
    ("size", "holes", "length", "pieces"),
    [(30, 21, 1676, 1), (30, 64, 5116, 2), (25, 64, 3836, 1), (35, 48, 3836, 1), (45, 36, 3776, 1)],
)
def test_rexroth_rails(calc, size, holes, length, pieces):
    rail = calc("rail-length", part=f"rexroth/KWE-0{size}-FNS", holes=holes)
    assert (rail.length_mm, rail.pieces) == (length, pieces)


@pytest.mark.parametrize(
    ("model", "length", "pitches", "end"),
    [
        ("HBH25S", 4840, 80, 20),
        ("HBS25DS", 4840, 80, 20),
        ("HBW27S", 1600, 26, 20),
        ("HMN12S", 1000, 39, 12.5),
        ("HRH45S", 5295, 100, 22.5),
    ],
)
def test_hcfa_sample_rails(calc, model, length, pitches, end):
    rail = calc("rail-length", part=f"hcfa/{model}", length_mm=length)
    assert (rail.pitches, rail.first_end_mm, rail.last_end_mm) == (pitches, end, end)


def test_hcfa_sample_that_is_not_whole_pitches(calc):
    rail = calc("rail-length", part="hcfa/HBS25DS", length_mm=3840)
    assert any("not whole pitches" in warning for warning in rail.warnings)
