"""Options that are asked for in words, as `stainless` or `double seals`, and not by a code."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from motionref.interchange.codes.orderable import Orderable
from motionref.interchange.resolver.mentions import Mention
from motionref.parts.part import Part


class WordedOption(NamedTuple):
    words: str
    fields: tuple[str, ...] = ()  # of an ordering code, whose choices have the wish's tag
    families: tuple[str, ...] = ()  # in others, the words tell how every part is made


_FINISH = ("finish", "rail_finish")
_COATED = ("profile_guide", "rail", "ball_screw", "linear_bushing", "support_unit")
_SCREWS = ("ball_screw", "screw_shaft")
_WISHES = {
    "stainless": WordedOption(
        r"STAINLESS|\bINOX\b|\bSUS ?\d*\b|不[锈銹鏽][钢鋼]", ("material", "rail_material")
    ),
    "double": WordedOption(
        r"DOUBLE[- ]SEAL\w*|[双雙](?:密封|端封|刮油)", ("seal",), ("profile_guide",)
    ),
    "scraper": WordedOption(r"SCRAPERS?|金[属屬]刮板|刮屑板", ("seal",)),
    "lubricator": WordedOption(r"LUBRICATORS?|SELF[- ]?LUB\w*|自[润潤]滑?", ("lubricator", "seal")),
    "black_oxide": WordedOption(r"BLACK[- ]OXIDE|BLACKENED|[发發染]黑", _FINISH, _COATED),
    "black_chrome": WordedOption(r"BLACK[- ]CHROME|黑[铬鉻]", _FINISH, _COATED),
    "chrome": WordedOption(r"CHROME[- ]PLATED|HARD[- ]CHROME|[镀鍍]硬?[铬鉻]", _FINISH, _COATED),
    "nickel": WordedOption(r"NICKEL|[镀鍍][镍鎳]", _FINISH, _COATED),
    "ground": WordedOption(r"\bGROUND\b|研磨", ("process",), _SCREWS),
    "rolled": WordedOption(r"\bROLLED\b|[轧軋][制製]|[转轉]造", ("process",), _SCREWS),
    "hollow": WordedOption(r"HOLLOW|空心|中空", ("shaft",)),
    "bottom": WordedOption(r"BOTTOM[- ]MOUNT\w*|TAPPED RAIL|下[锁鎖]式?|反[锁鎖]", ("rail_mount",)),
    "two_nuts": WordedOption(r"DOUBLE[- ]NUTS?|[双雙]螺[母帽]", (), _SCREWS),
    "special": WordedOption(
        r"HIGH[- ]TEMP\w*|CLEAN ?ROOM|VACUUM|ANTI[- ]?BACKLASH|END[- ]MACHIN\w+|MACHINED ENDS?"
        r"|耐?高[温溫]|[洁潔][净淨]|真空|(?:[轴軸]端|端部|[两兩]端)加工"
    ),
}
# Kept as text: few lines need it, and compiling it would slow every lookup.
_ANY = (
    r"(?P<denied>(?:\bNO[NT]?|WITHOUT|[非无無]|不[带帶要])[- ]?)?"
    f"(?:{'|'.join(f'(?P<{tag}>{wish.words})' for tag, wish in _WISHES.items())})"
    r"(?!(?: STEEL)? ?(?:M\d|SCREWS|BOLTS|螺[钉釘栓丝絲]))"  # of what comes with the part
)


def wishes_in(text: str) -> Iterator[re.Match[str]]:
    return (found for found in re.finditer(_ANY, text) if not found["denied"])


def granted(found: re.Match[str], mention: Mention, orderable: Orderable | None) -> bool:
    """Adds it to the order. False if the part neither has it nor can be ordered with it."""
    tag = str(found.lastgroup)
    wish, given = _WISHES[tag], mention.fields
    if wish.families and mention.parts[0].family not in wish.families:
        return True
    is_met = all(_is_built_with(part, tag) for part in mention.parts)
    for name in wish.fields:
        fitting = [
            one for one in (orderable.choices(name) if orderable else ()) if tag in one.means
        ]
        if name in given:
            is_met |= any(one.code == given[name] for one in fitting)
        elif fitting:
            mention.said[name] = min(fitting, key=lambda one: len(one.means)).code
            is_met = True
    return is_met


def _is_built_with(part: Part, tag: str) -> bool:
    if tag == "two_nuts":
        return part.number("nut_count") == 2
    return any(tag in (part.text(name) or "").lower() for name in ("material", "shaft_form"))
