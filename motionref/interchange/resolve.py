"""From a name as people type it to the parts that it means."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from motionref.interchange.codes.grammar import Grammars
from motionref.interchange.resolution import Item, Outcome, Resolution, Suggestion
from motionref.interchange.resolver.checking import CodeCheck, check_code, unlisted
from motionref.interchange.resolver.contrast import Contrasts, Differences, values_of
from motionref.interchange.resolver.details import (
    add_details,
    merged,
    settle_last_figure,
    without_purposes,
    without_shafts,
)
from motionref.interchange.resolver.mentions import Mention, Scanner
from motionref.interchange.resolver.names import Names
from motionref.interchange.resolver.remarks import Count, without_remarks
from motionref.interchange.resolver.shorthand import brands_apart, spelled_out, with_series
from motionref.interchange.resolver.spelling import name_key, normalised
from motionref.parts.holdings import Holdings
from motionref.wording import joined, say, sentences

if TYPE_CHECKING:
    from motionref.interchange.resolver.crosses import Crosses

MAX_CHARACTERS = 1000
_MOST_SUGGESTIONS = 5
_NO_PART = say("No part has this name.")
_RUNS_ON = {"profile_guide": "rail", "ball_screw": "screw_shaft"}
_LIKE_A_NAME = re.compile(r"(?<![A-Z\d])[A-Z]{1,6}[- ]?\d[A-Z\d.]*(?:[- ][A-Z]{1,3}(?![A-Z\d]))?")
_LIKE_A_CODE = re.compile(r"(?<![A-Z\d])[A-Z]{2,6}\d\d[A-Z\d]*")


def resolve(
    holdings: Holdings, text: str, vendor: str | None = None, *, suggest: bool = True
) -> Resolution:
    """Never raises. `vendor` is a hint: a key or a brand name.

    Most of the time that an unknown name takes goes to finding what to `suggest` for it.
    """
    if len(text) > MAX_CHARACTERS:
        words: str = say(
            "The text is longer than {max_characters:,} characters; give one part a line.",
            max_characters=MAX_CHARACTERS,
        )
        return Resolution(text, Outcome.UNKNOWN, message=words)
    names, grammars = holdings.derived(Names), holdings.derived(Grammars)
    line = normalised(text)
    branded = names.vendors_in(line)
    hint = normalised(vendor[:100]) if vendor else ""
    vendors = branded or names.vendors_in(hint)
    line = spelled_out(names, brands_apart(names, line) if branded else line)
    typed, scanner = line, Scanner(grammars, names, vendors, _crosses(holdings, line, hint))
    line, mentions, counts = _scan(scanner, grammars, line)
    held = [one for one in mentions if one.parts]
    missing = [(one, _unlisted(holdings, line, one)) for one in mentions if not one.parts]
    for mention, check in missing:
        if _is_the_vendors_code(mention, vendors):
            return _refused(text, Outcome.INVALID, check)
    if not held:
        gap = missing[0][1] if missing else None
        if suggest and (known := _recognised(holdings, text, typed, hint, gap)):
            return known
        if gap:
            return _refused(text, Outcome.UNKNOWN, gap)
        return _described(holdings, text) or _refused(
            text, Outcome.UNKNOWN, _near(names, line) if suggest else CodeCheck(None, _NO_PART)
        )
    notes = ""
    if counts or held[0].end - held[0].start < len(line):
        notes = sentences(add_details(grammars, line, held, counts), _not_recognised(line, held))
    if line[-1].isdigit():
        notes = sentences(notes, settle_last_figure(line, held[-1]))
    if held[1:]:
        held = merged(without_shafts(line, without_purposes(line, held)))
    suggestions = tuple(one for _, check in missing for one in check.suggestions)
    items, words = [], ""
    for mention in held:
        check = check_code(holdings, mention)
        if not check.item:
            return _refused(text, Outcome.INVALID, check)
        rail_alone = mention.is_rail and check.item.parts[0].family != "rail"
        told = mention.count or rail_alone
        item = check.item
        items.append(replace(item, count=mention.count, rail_alone=rail_alone) if told else item)
        words = sentences(words, check.message)
    differences, contrast = _contrast(holdings, items)
    brand = "" if held[0].readings[0].naming.note else _other_brand(holdings, vendors, items)
    return Resolution(
        text,
        Outcome.AMBIGUOUS if contrast else Outcome.RESOLVED,
        tuple(items),
        next((one.count for one in held if one.count), None),
        suggestions,
        sentences(contrast, words, brand, notes),
        differences,
    )


def _crosses(holdings: Holdings, line: str, hint: str) -> Crosses | None:
    if not holdings.desk().crosses:
        return None
    from motionref.interchange.resolver.crosses import Crosses

    return Crosses(holdings, line, hint)


def _recognised(
    holdings: Holdings, text: str, line: str, hint: str, check: CodeCheck | None
) -> Resolution | None:
    """`check` is what the grammar of a held maker has to say of the name."""
    from motionref.interchange.resolver.lookalikes import lookalikes
    from motionref.interchange.resolver.recognition import recognise

    if not (known := recognise(line, hint)):
        return None
    words, suggestions = lookalikes(holdings, known, line)
    if check:
        words, suggestions = sentences(check.message, words), suggestions or [*check.suggestions]
    return Resolution(
        text,
        Outcome.UNKNOWN,
        quantity=next((count.value for count in without_remarks(line)[1]), None),
        suggestions=tuple(suggestions),
        message=words,
        recognised=known.told,
    )


def _scan(
    scanner: Scanner, grammars: Grammars, line: str
) -> tuple[str, list[Mention], list[Count]]:
    blanked, counts = without_remarks(line)
    if mentions := scanner.mentions(blanked):
        return blanked, mentions, counts
    if (named := with_series(grammars, line)) != line:
        blanked, counts = without_remarks(named)
        return blanked, [one for one in scanner.mentions(blanked) if one.parts], counts
    # The 12 of `BK 12 set` was no count after all.
    return line, scanner.mentions(line) if blanked != line else [], []


def _described(holdings: Holdings, text: str) -> Resolution | None:
    from motionref.interchange.resolver.descriptions import described_couplings, described_shaft

    line = normalised(text)
    if couplings := described_couplings(holdings, line):
        suggestions = [Suggestion(part.model, part) for part in couplings[:_MOST_SUGGESTIONS]]
        said = say("No part is named; these couplings take those bores.")
        return _refused(text, Outcome.UNKNOWN, CodeCheck(None, said, suggestions))
    if not (shaft := described_shaft(holdings, line)):
        return None
    differences, contrast = _contrast(holdings, [shaft])
    return Resolution(
        text,
        Outcome.AMBIGUOUS if contrast else Outcome.RESOLVED,
        (replace(shaft, by_market=True),),
        next((count.value for count in without_remarks(line)[1]), None),
        message=sentences(say("No part is named; the shaft was found by its diameter."), contrast),
        differences=differences,
    )


def _unlisted(holdings: Holdings, line: str, mention: Mention) -> CodeCheck:
    return unlisted(holdings, mention.readings[0], line[mention.start : mention.end])


def _is_the_vendors_code(mention: Mention, vendors: Sequence[str]) -> bool:
    """Only then does a gap in the tables show that nobody sells it. `SK8` has many makers."""
    reading = mention.readings[0]
    if reading.series and reading.series.excerpt:
        return False
    if reading.vendor in vendors or reading.supply:
        return not reading.naming.market and bool(reading.fields or reading.vendor in vendors)
    family = reading.series.spec["family"] if reading.series else ""
    return not reading.naming.partial and (family == "profile_guide" or len(reading.fields) > 1)


def _refused(text: str, status: Outcome, check: CodeCheck) -> Resolution:
    return Resolution(text, status, suggestions=tuple(check.suggestions), message=check.message)


def _near(names: Names, line: str) -> CodeCheck:
    from motionref.interchange.resolver.recognition import family_in

    keys = [name_key(word) for word in _LIKE_A_NAME.findall(line)[:3] or line.split()[:1]]
    found = [part for key in keys if key[3:] for part in names.nearest(key, _MOST_SUGGESTIONS)]
    if family := family_in(line):
        found = [part for part in found if part.family in (family, _RUNS_ON.get(family))]
    suggestions = [Suggestion(part.model, part) for part in found[:_MOST_SUGGESTIONS]]
    return CodeCheck(None, _NO_PART, suggestions)


def _not_recognised(line: str, held: Sequence[Mention]) -> str:
    """Other part numbers in a line must not pass as answered."""
    words = [
        found[0]
        for found in _LIKE_A_CODE.finditer(line)
        if not any(one.start <= found.start() < one.end for one in held)
    ]
    if not words:
        return ""
    return say("Not recognised: {words}.", words=joined(words))


def _contrast(holdings: Holdings, items: Sequence[Item]) -> tuple[Differences, str]:
    found = [holdings.derived(Contrasts).of(item.parts) for item in items if item.parts[1:]]
    if not found:
        return {}, ""
    if len(items) == 1:
        return found[0]
    names = [name for differences, _ in found for name in differences]
    parts = [part for item in items for part in item.parts]
    return values_of(parts, names), sentences(*(words for _, words in found))


def _other_brand(holdings: Holdings, vendors: Sequence[str], items: Sequence[Item]) -> str:
    if not vendors or any(part.vendor in vendors for item in items for part in item.parts):
        return ""
    name = holdings.vendors[vendors[0]].name
    return say("No {name} part of this name is held; the figures are another maker's.", name=name)
