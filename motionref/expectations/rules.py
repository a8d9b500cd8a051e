"""Every rule, in the order of the manual."""

from motionref.expectations import geometry, kinship, mass, ratings
from motionref.expectations.relations import Rule

POSITIVE = Rule(
    "figures_are_positive", "A dimension, a mass or a rating is more than zero.", impossible=True
)
READINGS = Rule(
    "readings_agree",
    "A figure that is given twice, by two tables, by both rows of a merged cell or by the "
    "model's name, is the same both times.",
)

RULES: tuple[Rule, ...] = (
    POSITIVE,
    READINGS,
    geometry.BLOCK_CENTRED,
    geometry.PARTS_NEST,
    geometry.HOLES_FIT,
    geometry.LENGTH_ADDS_UP,
    geometry.SIZE_IN_NAME,
    geometry.PROPORTIONS,
    mass.NOT_OVER_STEEL,
    mass.FILLS_OUTLINE,
    ratings.STATIC_TO_DYNAMIC,
    ratings.RATING_BASIS,
    ratings.MOMENTS_FOLLOW_LOADS,
    ratings.LEVER_ARM,
    ratings.CONTACT_AREA,
    kinship.SHARED,
    kinship.FLANGE_ADDS_MASS,
    kinship.IN_STEP,
    kinship.GROWTH,
    kinship.PEERS,
)
