import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.errors import InputError
from motionref.parts.families import FAMILIES
from motionref.parts.ratings import rebase
from motionref.parts.topics import TOPICS
from motionref.parts.units import QUANTITIES, convert, factor, unit_named

PAIRS = [(unit, next(iter(sizes))) for sizes in QUANTITIES.values() for unit in sizes]


def test_every_factor_is_pints():
    registry = pint.UnitRegistry()

    def quantity(unit):
        return registry.Quantity(unit.replace("100mm", "(100*mm)").replace("%", "percent") or "1")

    for unit, base in PAIRS:
        expected = (quantity(unit) / quantity(base)).to("dimensionless").magnitude
        assert factor(unit, base) == pytest.approx(expected, rel=1e-9), unit


@given(st.sampled_from(PAIRS), st.floats(1e-6, 1e9))
def test_converting_there_and_back_changes_nothing(units, figure):
    assert convert(convert(figure, *units), *reversed(units)) == pytest.approx(figure)


@pytest.mark.parametrize(
    ("spelling", "unit"), [("KN-M", "kN·m"), ("kgf.mm", "kgf·mm"), ("μm", "µm"), ("公斤", "kg")]
)
def test_units_are_known_however_they_are_written(spelling, unit):
    assert unit_named(spelling) == unit


def test_a_unit_of_another_quantity_is_refused_with_the_choices():
    with pytest.raises(InputError, match=r"'mm' is not a unit of force; use one of N, daN"):
        factor("mm", "N")


def test_ratings_change_basis_by_the_life_exponent():
    assert rebase(1000, 100, 50, "ball") == pytest.approx(1000 * 2 ** (1 / 3))
    assert rebase(1000, 100, 50, "roller") == pytest.approx(1000 * 2**0.3)


def test_families_and_topics_use_declared_attributes_in_known_units():
    used = {name for group in (*FAMILIES.values(), *TOPICS.values()) for name in group.attributes}
    assert used == set(ATTRIBUTES)
    assert all(unit_named(attribute.unit) is not None for attribute in ATTRIBUTES.values())
