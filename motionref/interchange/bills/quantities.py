"""How many of a part a row asks for."""

import re
import unicodedata

from motionref.wording import say

_COUNT = re.compile(
    r"""[x×]?\ ?(?:(?P<grouped>[1-9]\d{0,2}(?:[ ,.']\d{3}){1,2})(?:[.,]00?)?
        |(?P<plain>\d{1,9})(?:[.,]0+)?(?:e\+?0?(?P<power>\d))?)
    \ ?(?:x|pcs?|pieces?|sets?|ea|each|units?|stk|[个個件套支根条條只])?\.?""",
    re.IGNORECASE | re.VERBOSE,
)
_MEASURE = re.compile(r"[cm]?m|met(?:er|re)s?|ft|毫?米", re.IGNORECASE)


def count_in(cell: str) -> int | None:
    """`2`, `2.0`, `2 pcs`, `2E+00` or `1,200`. Software writes two as `2.000`."""
    found = _COUNT.fullmatch(re.sub(r"^(\d{1,3})\.000$", r"\1", _plain(cell)))
    if not found:
        return None
    return int(
        re.sub(r"\D", "", found["grouped"] or found["plain"]) + "0" * int(found["power"] or 0)
    )


def read_quantity(cell: str, unit: str = "") -> tuple[int | None, str]:
    """With what must be said of it."""
    count = count_in(cell) if cell else None
    if cell and count != 0 and _MEASURE.fullmatch(unit):
        told = say("The quantity {cell} {unit} is no count; give pieces and their length.")
        return None, told.fill(cell=cell[:40], unit=unit)
    if cell and count is None:
        return None, say("The quantity {cell!r} could not be read.", cell=cell[:40])
    if re.match(r"\d{1,3}(?:,000|\.\d{3})(?![\d.,])", _plain(cell)):  # or is it a decimal mark?
        return count, say("The quantity {cell!r} was read as {count}.", cell=cell[:40], count=count)
    return count, ""


def _plain(cell: str) -> str:
    return cell if cell.isascii() else unicodedata.normalize("NFKC", cell)
