"""Grades, figures and lists as people read them, in English and Chinese."""

from functools import cache

from motionref.interchange.grading.capacity import HIGH, LOW, Capacity, Ratings, Verdict
from motionref.interchange.grading.mounting import Fit
from motionref.interchange.resolution import Outcome
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.parts.values import Scalar, Status, Value
from motionref.wording import Language, joined, listed, say, say_as, translate, uncapitalised

FITS = {
    Fit.DROP_IN: say("drop-in"),
    Fit.UNVERIFIED: say("unverified"),
    Fit.ADAPT: say("adapt"),
    Fit.DIFFERENT: say("different"),
    Fit.UNGRADED: say("not graded"),
}
CAPACITIES = {
    Capacity.UPGRADE: say("upgrade"),
    Capacity.EQUAL: say("equal"),
    Capacity.UNKNOWN: say_as("wording", "unknown"),
    Capacity.DOWNGRADE: say("downgrade"),
}
VERDICTS = {
    Verdict.STRONGER: say("stronger"),
    Verdict.EQUAL: CAPACITIES[Capacity.EQUAL],
    Verdict.UNKNOWN: CAPACITIES[Capacity.UNKNOWN],
    Verdict.MIXED: say("mixed"),
    Verdict.WEAKER: say("weaker"),
}
OUTCOMES = {
    Outcome.RESOLVED: say("resolved"),
    Outcome.AMBIGUOUS: say("ambiguous"),
    Outcome.INVALID: say("invalid"),
    Outcome.UNKNOWN: say("unknown"),
}
BILL_COLUMNS = {
    "status": say("Status"),
    "identified": say("Identified as"),
    "offer": say("Offered"),
    "fit": say("Fit"),
    "capacity": say("Capacity"),
    "dynamic_ratio": say("Dynamic load ratio"),
    "note": say("Substitution note"),
    "others": say("Other drop-ins"),
    "message": say("Message"),
    # Programs read the columns of a CSV by position, so new ones go last.
    "verdict": say("Verdict"),
    "limiting": say("Limiting rating"),
}
# What is replaced together across vendors, by family.
SETS = {
    "profile_guide": say("rail and block"),
    "ball_screw": say("shaft and nut"),
    "ball_spline": say_as("of a spline", "shaft and nut"),
    "rotary_unit": say_as("of a rotary unit", "shaft and nut"),
}
VALUE_STATUSES = {
    Status.PRINTED: say("printed"),
    Status.MERGED: say("merged"),
    Status.DERIVED: say("derived"),
    Status.CORRECTED: say("corrected"),
    Status.DISPUTED: say("disputed"),
    Status.WITHHELD: say("withheld"),
}
DISCONTINUED = say("discontinued")
SECONDARY = say("secondary source")
SUCCESSOR = say("maker's successor")

_TERMS = {
    "empty_housing": say_as("term", "empty housing"),
    "deep_groove": say_as("term", "deep groove"),
    "angular_contact": say_as("term", "angular contact"),
    "solid": say_as("term", "solid"),
    "hollow": say_as("term", "hollow"),
    "two_flats": say_as("term", "two flats"),
    "stainless steel": say_as("term", "stainless steel"),
    "carbon steel": say_as("term", "carbon steel"),
    "square": say_as("term", "square"),
    "flanged": say_as("term", "flanged"),
    "cylindrical": say_as("term", "cylindrical"),
    "threaded": say_as("term", "threaded"),
    "screw": say_as("term", "screw"),
    "spline": say_as("term", "spline"),
    "screw_spline": say_as("term", "screw spline"),
    "plain": say_as("term", "plain"),
    "open": say_as("term", "open"),
    "round_flange": say_as("term", "round flange"),
    "square_flange": say_as("term", "square flange"),
    "housed": say_as("term", "housed"),
    "oval_flange": say_as("term", "oval flange"),
    "open_housed": say_as("term", "open housed"),
    "block": say_as("term", "block"),
    "flange": say_as("term", "flange"),
    "bolted": say_as("term", "bolted"),
    "fixed": say_as("term", "fixed"),
    "floating": say_as("term", "floating"),
    "ball": say_as("term", "ball"),
    "roller": say_as("term", "roller"),
    "radial": say_as("term", "radial"),
    "none": say_as("term", "none"),
    "inner": say_as("term", "inner"),
    "outer": say_as("term", "outer"),
    "steel": say_as("term", "steel"),
    "stainless": say_as("term", "stainless"),
    "aluminium": say_as("term", "aluminium"),
    "round": say_as("term", "round"),
    "rail": say_as("term", "rail"),
    "pilot": say_as("term", "pilot"),
    "end": say_as("term", "end"),
    "din_b6": say_as("term", "DIN, 6 holes"),
    "din_b8": say_as("term", "DIN, 8 holes"),
}
_TERMS |= {
    str(form): form
    for form in (
        say_as("term", "bare"), say_as("term", "motor"),
        say_as("term", "finished ends"), say_as("term", "lubrication fitting"),
        say_as("term", "seal"), say_as("term", "scraper"),
        say_as("term", "bolted from below"), say_as("term", "hole cap"),
        say_as("term", "nipple"), say_as("term", "lubrication unit"),
        say_as("term", "rotary"), say_as("term", "grease nipple"),
        say_as("term", "limit switch"), say_as("term", "motor flange"),
        say_as("term", "bellows"), say_as("term", "seal kit"),
        say_as("term", "lubrication adapter"), say_as("term", "O-ring"),
        say_as("term", "nipple adapter"), say_as("term", "switch rail"),
        say_as("term", "tube"), say_as("term", "nozzle"),
    )
}  # fmt: skip


def figure(number: float) -> str:
    if abs(number) >= 1000:
        return f"{number:,.0f}"
    return f"{round(number, 1 if abs(number) >= 200 else 2 if abs(number) >= 10 else 3):g}"


def share(ratio: float) -> str:
    """Two decimals; three where two would seem to be on the other side of a grade's limit."""
    return f"{ratio:.3f}" if round(ratio, 2) in (LOW, HIGH) else f"{ratio:.2f}"


def shown(value: Scalar | None) -> str:
    if value is None:
        return say("none")
    return _TERMS.get(value, value.replace("_", " ")) if isinstance(value, str) else figure(value)


def marked(held: Value | None) -> str:
    """`?` for a missing figure, `-` for one that does not apply, `36?` for a disputed one."""
    if held and held.variants:
        return listed(map(shown, held.variants), either=True)
    if held is None or held.value is None:
        return "-" if held and held.trusted else "?"
    return shown(held.value) if held.trusted else joined([shown(held.value), "?"], "")


@cache
def label(attribute: str) -> str:
    """For use inside a sentence."""
    return uncapitalised(ATTRIBUTES[attribute].label)


def heading(attribute: str) -> str:
    name, unit = ATTRIBUTES[attribute].label, ATTRIBUTES[attribute].unit
    return say("{name}, {unit}", name=name, unit=unit) if unit else name


def qualified(name: str, *remarks: str) -> str:
    return say("{name} ({remarks})", name=name, remarks=joined(remarks)) if remarks else name


def limit_of(ratings: Ratings) -> str:
    """`static pitch moment 0.59`, where some rating falls short."""
    lowest = ratings.limiting
    return (
        joined([label(lowest.attribute), share(lowest.value)], " ") if lowest and lowest.low else ""
    )


def vendor_name(holdings: Holdings, key: str) -> str:
    return holdings.vendors[key].name if key in holdings.vendors else key


def full_name(holdings: Holdings, part: Part) -> str:
    return f"{vendor_name(holdings, part.vendor)} {part.model}"


def tags(part: Part) -> list[str]:
    """What must be said wherever the part is shown."""
    return [*[DISCONTINUED] * part.discontinued, *[SECONDARY] * part.secondary]


def tagged(holdings: Holdings, part: Part, language: Language, *others: str) -> str:
    """`HIWIN HGH20CA (secondary source)`"""
    return translate(qualified(full_name(holdings, part), *others, *tags(part)), language)


def class_name(code: str) -> str:
    """Some vendors leave their standard class out of the code."""
    return code or say("unmarked")


def captioned(name: str, text: str) -> str:
    return say("{name}: {text}", name=name, text=text)
