"""The option tables: figures that depend on a choice in the order as well as on the part."""

from dataclasses import dataclass

from motionref.wording import say_as


@dataclass(frozen=True, slots=True)
class Topic:
    name: str
    label: str  # its name, in a message
    code: str  # what an option's code stands for
    attributes: tuple[str, ...]


_BAND = "length_over_mm length_up_to_mm"
_DECLARED = {
    say_as("topic", "preload"): (
        "preload class",
        "preload_share_min preload_share_max preload_force_n clearance_min_um clearance_max_um",
    ),
    say_as("topic", "accuracy"): (
        "accuracy class",
        f"""height_tolerance_um width_tolerance_um height_variation_um width_variation_um
        runout_um repeatability_um parallelism_um {_BAND}""",
    ),
    say_as("topic", "running_parallelism"): ("accuracy class", f"parallelism_um {_BAND}"),
    say_as("topic", "lead_accuracy"): (
        "lead grade",
        f"travel_error_um travel_variation_um variation_300_um variation_turn_um {_BAND}",
    ),
    say_as("topic", "seal"): ("seal arrangement", "length_mm added_length_mm friction_n"),
    say_as("topic", "stiffness"): ("preload class", "stiffness_n_per_um"),
    say_as("topic", "moment_factor"): (
        "",
        """roll_factor_per_mm pitch_factor_per_mm yaw_factor_per_mm paired_pitch_factor_per_mm
        paired_yaw_factor_per_mm""",
    ),
    say_as("topic", "mounting_tolerance"): (
        "preload class",
        "parallelism_um level_error_um level_factor",
    ),
    say_as("topic", "shoulder"): (
        "",
        "shoulder_height_mm block_shoulder_height_mm corner_radius_mm",
    ),
    say_as("topic", "lubrication"): ("lubricant", "first_fill_cm3 refill_cm3 refill_interval_km"),
    say_as("topic", "shaft_section"): (
        "solid or hollow",
        """area_moment_mm4 polar_area_moment_mm4 section_modulus_mm3 polar_section_modulus_mm3
        root_diameter_mm ball_circle_mm shaft_bore_mm shaft_mass_kg_per_m""",
    ),
    say_as("topic", "shaft_length"): ("accuracy class", "max_length_mm lengths"),
    say_as("topic", "support"): ("", "fixed_support floating_support shaft_min_mm shaft_max_mm"),
    say_as("topic", "shaft_end"): (
        "end form",
        "journal_mm thread length_mm shaft_min_mm shaft_max_mm",
    ),
    say_as("topic", "stroke"): ("rail length", "stroke_mm length_mm max_speed_mm_per_s mass_kg"),
    say_as("topic", "article"): ("material number", "dynamic_load_n static_load_n"),
    say_as("topic", "rating"): (
        "accuracy class",
        "dynamic_load_n static_load_n screw_dynamic_load_n screw_static_load_n",
    ),
}

TOPICS: dict[str, Topic] = {
    str(name): Topic(str(name), name, code, tuple(attributes.split()))
    for name, (code, attributes) in _DECLARED.items()
}
