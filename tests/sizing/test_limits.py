"""Every known limit is applied, an unknown one is named, and contradictions are refused."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from motionref.parts.errors import FieldError

AXIS = {"rail_spacing_mm": 300, "block_spacing_mm": 300}
MASS = {"masses": [{"mass_kg": 200, "z_mm": 100}]}
NUT = "tbi/SFNI02510-4"
ALL = {"max_candidates": 5000}


def listed(selection):
    return {candidate.part for candidate in selection.candidates}


def unrated(selection):
    return {each.part: each.reason for each in selection.unrated}


def failed(result):
    return {check.name for check in result.checks if not check.passed}


def test_a_stroke_implies_a_span(calc):
    duty = {"mass_kg": 30, "stroke_mm": 2500, "speed_mm_per_s": 500, "acceleration_time_s": 0.2}
    assert "critical_speed_rpm" in failed(calc("screw-life", part="tbi/SFK01205", **duty))
    assert not calc("select-screw", required_life_h=1, lead_mm=5, **duty).passing


def test_a_shaft_is_no_longer_than_it_is_made(calc):
    assert failed(calc("screw-limits", part="hcfa/SFK1202", span_mm=3500)) == {"shaft_length_mm"}
    assert not failed(calc("screw-limits", part="hcfa/SFK1202", span_mm=2900))


def test_a_selection_takes_the_makers_load_factor(calc):
    duty = {"load_n": 1000, "mean_speed_mm_per_s": 2500, "required_life_km": 1}
    taken, stated = (
        calc("select-block", among=["sbc/SBI25FL"], **duty, **factor).candidates[0].life_km
        for factor in ({}, {"load_factor": 1})
    )
    assert stated == pytest.approx(8 * taken)


@pytest.mark.parametrize("temperature_c", [90, -20])
def test_temperature_is_a_check(calc, temperature_c):
    duty = {"load_n": 1000, "temperature_c": temperature_c}
    assert failed(calc("guide-life", part="rexroth/KWE-025-FNS", **duty)) == {"temperature_c"}
    assert not calc("select-block", vendors=["rexroth"], required_life_km=1, **duty).passing


def test_beyond_the_life_formula_a_part_is_unrated(calc):
    selection = calc("select-spline", required_life_km=10, load_n=15000, vendors=["tbi"], **ALL)
    assert "does not hold" in unrated(selection)["tbi/SLF025"]
    assert "mean_load_n" in failed(calc("spline-life", part="tbi/SLF025", load_n=15000))


def test_the_nuts_torque_is_the_shafts(calc):
    duty = {"part": "tbi/SLF010", "load_n": 100, "torque_nm": 12}
    assert "shear_stress_mpa" in failed(calc("spline-life", **duty))
    assert "shear_stress_mpa" not in failed(calc("spline-life", shaft_torque_nm=0, **duty))


def test_a_disputed_rating_counts_at_its_lowest(calc):
    duty = {"required_life_km": 100, "load_n": 100, "among": ["hcfa/CLT13"]}
    assert calc("spline-life", part="hcfa/CLT13", load_n=100).static_safety < 60
    assert (
        "disputed"
        in unrated(calc("select-spline", required_static_safety=100, **duty))["hcfa/CLT13"]
    )
    assert listed(calc("select-spline", **duty)) == {"hcfa/CLT13"}


def test_a_radial_type_is_unrated_when_pulled_off(calc):
    duty = {"among": ["thk/SR25W"], "required_life_km": 1, **AXIS, **MASS}
    assert "radial type" in calc("select-guide", **duty).candidates[0].warnings[-1]
    assert "radial type" in unrated(calc("select-guide", bank_deg=180, **duty))["thk/SR25W"]


def test_bolts_are_checked_for_their_class(calc):
    block = {"part": "rexroth/KWE-025-FNS", "load_n": 0}
    assert "bolt_roll_moment_nm" in failed(calc("guide-life", roll_moment_nm=110, **block))
    stronger = calc("guide-life", roll_moment_nm=110, bolt_class=12.9, **block)
    assert "bolt_roll_moment_nm" not in failed(stronger)
    assert "stop strips" in calc("guide-life", side_load_n=800, **block).warnings[0]
    hanging = {"masses": [{"mass_kg": 4000}], "bank_deg": 180, **AXIS}
    assert "bolt_pull_n" in failed(calc("axis-life", part=block["part"], **hanging))


@pytest.mark.parametrize(
    ("name", "duty", "figure", "value"),
    [
        ("guide-life", {"part": "tbi/TRH30VN", "pitch_moment_nm": 800}, "static_safety", 0.919),
        (
            "rail-length",
            {"part": "sbc/SBI25FL", "stroke_mm": 1000, "block_spacing_mm": 300},
            "length_mm",
            1420,
        ),
        ("screw-limits", {"part": "tbi/SFA02510-3.8", "span_mm": 200}, "allowed_load_n", 45400),
        (
            "screw-stiffness",
            {"part": NUT, "load_n": 8691, "span_mm": 500},
            "nut_stiffness_n_per_um",
            400,
        ),
        ("screw-life", {"part": NUT, "load_n": 0, "preload_force_n": 1400}, "mean_load_n", 1400),
        ("screw-life", {"part": "hcfa/SFU2005-4", "load_n": 9, "preload": "p0"}, "mean_load_n", 9),
    ],
)
def test_the_limit_that_governs(calc, name, duty, figure, value):
    assert getattr(calc(name, **duty), figure) == pytest.approx(value, rel=0.005)


def test_a_cycle_time_implies_inertia(calc):
    duty = {"part": "sbc/SBI25FL", "stroke_mm": 1000, **AXIS, **MASS}
    timed = calc("axis-life", cycles_per_min=40, **duty)
    stated = calc("axis-life", speed_mm_per_s=2000, acceleration_time_s=0.25, **duty)
    assert timed.life_km == stated.life_km < calc("axis-life", **duty).life_km


@pytest.mark.parametrize(
    ("name", "duty", "words"),
    [
        ("screw-limits", {"part": NUT, "span_mm": 500, "stroke_mm": 2000}, "span_mm.*stroke_mm"),
        (
            "select-screw",
            {"required_life_km": 1, "load_n": 9, "span_mm": 500, "stroke_mm": 2000},
            "span_mm.*stroke_mm",
        ),
        ("screw-limits", {"part": NUT, "span_mm": 500, "root_diameter_mm": 60}, "root_diameter_mm"),
        (
            "rail-length",
            {"part": "sbc/SBI25FL", "stroke_mm": 500, "block_spacing_mm": 20},
            "block_spacing_mm",
        ),
        (
            "select-guide",
            {"required_life_km": 1, "masses": [{"mass_kg": 200}], "incline_deg": 90, **AXIS},
            "masses.*offset",
        ),
        ("select-block", {"required_life_km": 1, "load_n": 0}, "load_n"),
    ],
)
def test_contradictions_are_refused(calc, name, duty, words):
    with pytest.raises(FieldError, match=words):
        calc(name, **duty)


@pytest.mark.parametrize(
    ("name", "duty", "words"),
    [
        (
            "bearing-life",
            {"part": "sft/SRB11020", "radial_load_n": 9, "speed_rpm": 20000},
            "Not checked, since no limit is printed: speed",
        ),
        (
            "rail-length",
            {"part": "sbc/SBI25FL", "holes": 9, "blocks_per_rail": 3},
            "without effect on this result: blocks_per_rail.",
        ),
        (
            "screw-limits",
            {"part": NUT, "span_mm": 500, "end_length_mm": 50},
            "without effect on this result: end_length_mm.",
        ),
        (
            "select-block",
            {"required_life_km": 1, "load_n": 9, "hours_per_day": 8},
            "without effect on this result: hours_per_day.",
        ),
    ],
)
def test_what_plays_no_part_is_named(calc, name, duty, words):
    result = calc(name, **duty)
    assert words in " ".join(result.warnings)
    assert words not in " ".join(result.as_json("zh")["warnings"])


@settings(max_examples=8)
@given(load_n=st.floats(50, 20_000), stroke_mm=st.floats(50, 2500), speed=st.floats(10, 900))
def test_a_listed_screw_passes_its_own_calculations(calc, load_n, stroke_mm, speed):
    shaft = {"load_n": load_n, "stroke_mm": stroke_mm, "span_mm": stroke_mm + 300}
    duty = shaft | {"speed_mm_per_s": speed}
    for part in listed(calc("select-screw", required_life_h=5000, **duty)):
        life = calc("screw-life", part=part, **duty)
        assert life.life_h >= 5000
        limits = calc("screw-limits", part=part, speed_rpm=life.mean_speed_rpm, **shaft)
        assert not failed(life) | failed(limits)


@settings(max_examples=8)
@given(load_n=st.floats(10, 9000), torque_nm=st.floats(0.1, 100))
def test_a_listed_spline_passes_its_own_calculations(calc, load_n, torque_nm):
    duty = {"load_n": load_n, "torque_nm": torque_nm}
    for part in listed(calc("select-spline", required_life_km=500, **duty)):
        life, shaft = (
            calc("spline-life", part=part, **duty),
            calc("spline-shaft", part=part, torque_nm=torque_nm),
        )
        assert life.life_km >= 500
        assert not failed(life) | failed(shaft)


@settings(max_examples=8)
@given(mass_kg=st.floats(1, 3000), bank_deg=st.floats(-180, 180), speed=st.floats(10, 4000))
def test_a_listed_guide_passes_its_own_calculation(calc, mass_kg, bank_deg, speed):
    duty = AXIS | {"masses": [{"mass_kg": mass_kg, "z_mm": 90}], "bank_deg": bank_deg}
    duty |= {"stroke_mm": 900, "speed_mm_per_s": speed, "acceleration_time_s": 0.2}
    for part in listed(calc("select-guide", required_life_km=5000, **duty)):
        life = calc("axis-life", part=part, **duty)
        assert life.life_km >= 5000
        assert not failed(life)


def test_a_spline_without_ball_return_travels_no_further_than_its_stroke(calc):
    assert failed(calc("spline-life", part="hcfa/CS4", load_n=10, stroke_mm=50)) == {"stroke_mm"}
    assert not failed(calc("spline-life", part="hcfa/CS4", load_n=10, stroke_mm=8))


def test_a_motor_is_not_sized_for_a_screw_that_cannot_take_it(calc):
    move = {"part": "tbi/SFK01205", "stroke_mm": 500, "speed_mm_per_s": 1000}
    move |= {"acceleration_time_s": 0.1, "mass_kg": 3000}
    broken = failed(calc("screw-drive", shaft_length_mm=600, **move))
    assert broken == {"static_load_n", "dn_speed_rpm"}
    with pytest.raises(FieldError, match=r"shaft_length_mm.*stroke_mm"):
        calc("screw-drive", shaft_length_mm=400, **move)


def test_room_for_a_block_of_unknown_width_is_named_as_unchecked(calc):
    told = calc("axis-life", part="rexroth/R1671 5", **AXIS, **MASS).warnings
    assert any("Not checked" in one and "rail spacing" in one for one in told)
