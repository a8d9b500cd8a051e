"""Every rule, in the order of the manual."""

from motionref.expectations import geometry
from motionref.expectations.relations import Rule

RULES: tuple[Rule, ...] = (*geometry.RULES,)
