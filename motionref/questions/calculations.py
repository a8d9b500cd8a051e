"""The list of calculations, and one run. All come from the registry in `sizing`."""

from collections.abc import Mapping
from typing import Any

from motionref.parts.errors import NotFoundError
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.questions.paging import Json
from motionref.sizing.calculation import Calculation
from motionref.sizing.life import Life
from motionref.sizing.registry import CALCULATIONS, GROUPS, calculation
from motionref.wording import Language, joined, say, translate


def calculations(language: Language) -> list[Json]:
    return [
        {
            "name": each.name,
            "group": translate(GROUPS[each.group], language),
            "title": translate(each.title, language),
            "summary": translate(each.summary, language),
            "presets": list(each.presets),
            "example": each.example,
        }
        for each in CALCULATIONS.values()
    ]


def groups() -> Mapping[str, str]:
    """The title of each group of calculations."""
    return GROUPS


def every_calculation() -> list[Calculation]:
    return list(CALCULATIONS.values())


def calculation_named(name: str) -> Calculation:
    return calculation(name)


def life_calculation(part: Part) -> Calculation | None:
    lives = (one for one in CALCULATIONS.values() if issubclass(one.result, Life))
    return next((one for one in lives if part.family in one.families), None)


def preset_input(chosen: Calculation, preset: str) -> Mapping[str, Any]:
    if preset not in chosen.presets:
        raise NotFoundError(
            say(
                "{name} has no preset {preset!r}; it has {offered}.",
                name=chosen.name,
                preset=preset[:60],
                offered=joined(chosen.presets) or say("none"),
            )
        )
    return chosen.presets[preset].input


def calculated(holdings: Holdings, name: str, given: object, language: Language = "en") -> Json:
    return calculation(name).run(holdings, given).as_json(language)
