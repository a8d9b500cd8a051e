"""The templates of each language, and the words and helpers that they may use."""

import hashlib
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from motionref.api.web import labels
from motionref.interchange.grading import wording as grades
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.families import FAMILIES, Family
from motionref.parts.findings import Finding
from motionref.parts.part import Part
from motionref.parts.values import Status
from motionref.sizing.labels import label, unit_of
from motionref.sizing.worksheet import reference, shown
from motionref.wording import SEMICOLON, Language, Message, joined, say, say_as, translate

STATIC_FOLDER = Path(__file__).with_name("static")


@cache
def environment(language: Language) -> Environment:
    """Whatever holds both languages prints in this one."""
    made = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=lambda held: _in_language(language, held),
    )
    made.globals |= {
        "say": say,
        "say_as": say_as,
        "labels": labels,
        "joined": joined,
        "SEMICOLON": SEMICOLON,
        "language": language,
        "grades": grades,
        "label": label,
        "unit_of": lambda name: say(unit_of(name)),  # a few are words
        "reference": reference,
        "references": lambda parts: [reference(part) for part in parts],
        "shown": shown,
        "figure_of": _figure_of,
        "static_version": _static_version(),
        "ATTRIBUTES": ATTRIBUTES,
        "FAMILIES": FAMILIES,
        "OUTCOMES": grades.OUTCOMES,
        "BILL_COLUMNS": grades.BILL_COLUMNS,
    }
    made.filters["count"] = "{:,}".format
    made.filters["cut"] = lambda text, most: translate(text, language)[:most]
    made.filters["first_name"] = lambda path: label(path.partition("[")[0])
    made.tests["settled_in"] = _is_settled
    return made


def _in_language(language: Language, held: object) -> object:
    if isinstance(held, Message):
        return translate(held, language)
    if isinstance(held, Family):
        return translate(held.label, language)
    return "" if held is None else held


def _is_settled(finding: Finding, part: Part) -> bool:
    held = part.values.get(finding.attribute or "")
    return held is not None and held.status == Status.CORRECTED


def _figure_of(part: Part, attribute: str) -> str:
    return grades.marked(part.values.get(attribute))


@cache
def _static_version() -> str:
    """Goes in each asset's address, so that an upgrade never meets a cached old one."""
    contents = b"".join(path.read_bytes() for path in sorted(STATIC_FOLDER.iterdir()))
    return hashlib.sha256(contents).hexdigest()[:10]
