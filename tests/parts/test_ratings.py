import pytest

from motionref.parts.part import Part
from motionref.parts.ratings import with_common_basis
from motionref.parts.values import Status, Value


@pytest.mark.parametrize(
    ("basis", "element", "expected"),
    [
        (50, "ball", 7937),
        (50, "roller", 8122.5),
        (100, None, 10_000),
        (50, None, None),
        (None, "ball", None),
    ],
)
def test_a_rating_is_rebased_only_on_what_is_known(basis, element, expected):
    known = {"dynamic_load_n": 10_000, "rating_basis_km": basis, "rolling_element": element}
    values = {name: Value(held, Status.PRINTED) for name, held in known.items() if held}
    part = with_common_basis(Part("acme", "AG20", "profile_guide", "AG", values))
    assert part.number("dynamic_load_100km_n") == expected
