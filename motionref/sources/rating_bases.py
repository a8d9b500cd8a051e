"""A maker's usual rating basis, for a catalog that states none."""

import re
from functools import cache
from pathlib import Path
from typing import Literal

from motionref.parts.holdings import Vendor
from motionref.parts.part import Part
from motionref.parts.values import Status, Value
from motionref.sources.recipes.schema import FamilyName, FormatVersion
from motionref.sources.yaml_files import Said, Strict, parse_yaml
from motionref.wording import say

_FILE = Path(__file__).with_name("vendors") / "rating_bases.yaml"
_ELEMENTS: tuple[Literal["ball", "roller"], ...] = ("ball", "roller")


class _Convention(Strict):
    names: tuple[str, ...]
    families: tuple[FamilyName, ...]
    km: dict[Literal["ball", "roller"], Literal[50, 100]]
    source: Said


class _Conventions(Strict):
    format: FormatVersion
    conventions: tuple[_Convention, ...]


def with_makers_basis(vendor: Vendor, part: Part) -> Part:
    """Where the basis depends on the rolling element, that must be known."""
    stated, rating = part.values.get("rating_basis_km"), part.values.get("dynamic_load_n")
    if stated or not rating or "dynamic_load_100km_n" in part.values:
        return part
    element = part.text("rolling_element") or ("ball" if part.family == "linear_bushing" else None)
    for known in _conventions_of(vendor.key, vendor.name):
        bases = {known.km.get(each) for each in _ELEMENTS if element in (None, each)}
        if part.family in known.families and len(bases) == 1 and (km := bases.pop()):
            told = say("This catalog states no basis. {maker} rates for {km} km ({source}).")
            note = told.fill(maker=known.names[0], km=km, source=known.source)
            basis = Value(km, Status.DERIVED, source=rating.source, note=note)
            return part.with_values({"rating_basis_km": basis})
    return part


@cache
def _conventions_of(*names: str) -> list[_Convention]:
    """A vendor's key may hold more than the maker's name, as `nsk-2019` and `thk2` do."""
    known = parse_yaml(_Conventions, _FILE.read_text("utf-8"), _FILE.name).conventions
    given = " ".join(map(_words, names))
    return [each for each in known if any(_words(name) in given for name in each.names)]


def _words(name: str) -> str:
    return " {} ".format(" ".join(re.findall(r"[^\W\d_]+", name.casefold())))
