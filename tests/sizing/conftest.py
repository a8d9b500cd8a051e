from dataclasses import replace

import pytest

from motionref.parts.catalog import Catalog
from motionref.sizing.registry import calculation


@pytest.fixture(scope="session")
def calc(catalog):
    """Run a calculation on the built release, or with `on=` on another catalog."""
    return lambda name, on=catalog, **given: calculation(name).run(on, given)


@pytest.fixture(scope="session")
def altered(catalog):
    """A catalog of one part, with some values replaced or, if None, taken away."""

    def alter(name, **changes):
        part = catalog.part(*name.split("/"))
        values = {key: held for key, held in {**part.values, **changes}.items() if held}
        return Catalog(
            [replace(part, values=values)], catalog.vendors.values(), catalog.options(part)
        )

    return alter
