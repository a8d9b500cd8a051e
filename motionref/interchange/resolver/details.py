"""Giving each mention the details written around it, and joining a rail to its blocks."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, zip_longest

from motionref.interchange.codes.grammar import Grammars
from motionref.interchange.codes.order import SET_WITHOUT_LENGTH
from motionref.interchange.codes.orderable import Orderable
from motionref.interchange.resolver import remarks
from motionref.interchange.resolver.mentions import Mention
from motionref.interchange.resolver.remarks import Count
from motionref.interchange.resolver.wishes import granted, wishes_in
from motionref.wording import joined, say, sentences

CUT_TO_LENGTH = {
    "profile_guide", "rail", "ball_screw", "screw_shaft", "ball_spline", "rotary_unit", "shaft",
    "actuator",
}  # fmt: skip
_JOINT = re.compile(r"[+;&]|,(?!\d)|\bAND\b|\bWITH\b|[和配及与與]")
_LAST_JOINT = re.compile(f".*(?:{_JOINT.pattern})")
_SUFFIX = re.compile(r"(?:^|(?P<mark> ?[-+/] ?))(?P<code>[A-Z\d]+)(?![.,]\d)")
_UNREAD = re.compile(r"(?!X\d)-?[A-Z][A-Z\d]{0,2}")
_COUNT_IN_CODE = re.compile(r"-[1-9](?:-[A-Z]\d)?[-+]\d{3}")
_PURPOSE = re.compile(r"\bFOR\b|[适適]用|[适適]配|用[于於]")
_TIMES_OR_LENGTH = re.compile(r"(?P<tight> X(?=\d))? ?[X*]? ?(?P<figure>\d{2,4})")
_BARE_COUNT = re.compile(r",? (\d{1,5})")
_WITH_NUT = re.compile(r" ?(?:(?:BALL|DOUBLE|SINGLE) ?)?(?:NUT|[双雙]?螺[母帽])")
_EITHER = re.compile(r" ?(?:/|OR|或) ?")
_LEADING_FIGURE = re.compile(r"(\d{1,5}) (?:[A-Z]{3,} )*")  # a count, or the row's number
_UNREAD_FIGURE = say("{figure} was not read; for a count write {figure} pcs.")
_EACH = re.compile(r"\b(?:EACH|PER)\b|[每各]")
_MOST_BARE_COUNT = 200  # a bare figure up to this may be a count as well as a length
_MOST_TIMES = 49  # of a part that is cut to length, `x 500` is the length


def add_details(
    grammars: Grammars, text: str, mentions: Sequence[Mention], counts: Sequence[Count]
) -> str:
    """Fill in each mention's count and loose fields. Returns what the user should know."""
    notes = []
    for at, mention in enumerate(mentions):
        if tail := text[mention.end : mentions[at + 1].start if mentions[at + 1 :] else None]:
            is_cut = mention.parts[0].family in CUT_TO_LENGTH
            mention.count = remarks.times(tail, _MOST_TIMES if is_cut else 999)
            notes.append(_add_suffixes(grammars, tail, mention))
    for mention, before, after in _surroundings(text, mentions):
        notes.append(_add_length(mention, before, after))
        notes.append(
            _add_classes(grammars.orderable(mention.parts[0]), mention, f"{before} {after}")
        )
    notes += [_add_count(text, mentions, count) for count in counts]
    notes += [_add_wishes(grammars, text, mentions), _share_blocks(text, mentions[0], counts)]
    leading = _LEADING_FIGURE.fullmatch(text, 0, mentions[0].start)
    if leading and not any(one.count for one in mentions):
        notes.append(_UNREAD_FIGURE.fill(figure=leading[1]))
    for one, other in reversed(list(pairwise(mentions))):  # `MGN9H/MGN12H, 400 mm`
        alike = one.parts[0].family == other.parts[0].family
        if (
            alike
            and other.length
            and not one.length
            and _EITHER.fullmatch(text, one.end, other.start)
        ):
            one.said["length_mm"] = other.length
    if remarks.asks_for_a_set(text) and not any(one.length for one in mentions):
        notes.append(SET_WITHOUT_LENGTH)
        for one in mentions:
            one.lacks_length = one.parts[0].family == "profile_guide"
    return sentences(*notes)


def settle_last_figure(text: str, mention: Mention) -> str:
    """A figure with no unit that ends the line may be a count. Says how it was taken."""
    tail, is_cut = text[mention.end :], mention.parts[0].family in CUT_TO_LENGTH
    bare = re.search(r" (\d{1,5})$", text)
    figure = int(bare[1]) if bare else None
    if mention.count:
        return ""
    if is_cut and (times := _TIMES_OR_LENGTH.fullmatch(tail)) and re.search("[X*]", tail):
        figure = int(times["figure"])
        is_block = mention.parts[0].family == "profile_guide" and not mention.is_rail
        if (
            mention.readings[0].fields.get("length_mm")
            or figure < 100
            or (times["tight"] and is_block)
        ):
            mention.count = figure
            mention.said.pop("length_mm", None)
            return say(
                "{figure} was read as a count; for a length write {figure} mm.", figure=figure
            )
    elif not bare or figure is None:
        return ""
    elif _BARE_COUNT.fullmatch(tail) and not is_cut:
        mention.count = figure
        return say("{figure} was read as a count.", figure=figure)
    elif _BARE_COUNT.fullmatch(tail) and figure != mention.length:
        return _UNREAD_FIGURE.fill(figure=figure)
    elif mention.readings[0].written.get("turns") == bare[1]:
        return say("{figure} was read as the turns; for a count write {figure} pcs.", figure=figure)
    elif figure > _MOST_BARE_COUNT or len(mention.fields) > 1:
        return ""
    if figure != mention.length:
        return ""
    return say("{figure} was read as a length; for a count write {figure} pcs.", figure=figure)


def without_shafts(text: str, mentions: Sequence[Mention]) -> list[Mention]:
    """`SFU1605 screw with DFU1605 nut` is one screw, which goes by its nut."""
    kept = list(mentions)
    for shaft, nut in pairwise(mentions):
        threads = {
            (part.family, part.number("shaft_diameter_mm"), part.number("lead_mm"))
            for part in (shaft.parts[0], nut.parts[0])
        }
        is_pair = len(threads) == 1 and nut.parts[0].family == "ball_screw"
        if is_pair and _WITH_NUT.match(text, nut.end) and "NUT" not in text[shaft.end : nut.start]:
            nut.said |= {
                name: held for name, held in shaft.fields.items() if name not in nut.fields
            }
            kept.remove(shaft)
    return kept


def without_purposes(text: str, mentions: Sequence[Mention]) -> list[Mention]:
    """`BK12 for SFU1605` asks for the support alone."""
    first = mentions[0]
    purpose = _PURPOSE.search(text, first.end)
    if not purpose:
        return list(mentions)
    joint = _JOINT.search(text, purpose.end())
    stop = joint.start() if joint else len(text)
    return [
        one
        for one in mentions
        if not purpose.end() <= one.start < stop
        or one.is_rail
        or first.is_rail
        or one.parts[0].family == first.parts[0].family
    ]


def merged(mentions: Sequence[Mention]) -> list[Mention]:
    """`MGN12 rail + MGN12H block` is one guide, and `RM1605 SFU1605` one screw."""
    kept = list(mentions)
    for loose in sorted(mentions, key=lambda one: (not one.is_rail, -len(one.parts))):
        takers = [other for other in kept if other is not loose and _take_over(other, loose)]
        if takers:
            kept.remove(loose)
    return kept


def _take_over(taker: Mention, loose: Mention) -> bool:
    suited = {
        (part.vendor, model)
        for part in loose.parts
        for model in (part.model, *(part.fits if part.family == "rail" else ()))
    }
    shared = [part for part in taker.parts if (part.vendor, part.model) in suited]
    # A rail's classes may differ from its block's. Otherwise the two are separate orders.
    compared = ["length_mm"] if loose.is_rail and not taker.is_rail else loose.fields
    ours, theirs = taker.fields, loose.fields
    if not shared or any(
        name in ours and ours[name] != theirs.get(name, ours[name]) for name in compared
    ):
        return False
    if loose.length and not taker.length and taker.parts[0].family == "profile_guide":
        blocks, left_over = divmod(taker.count, loose.count or 1)
        if blocks and not left_over and "blocks" not in theirs:
            taker.said["blocks"], taker.count = blocks, loose.count
    taker.said |= {name: value for name, value in theirs.items() if name not in ours}
    taker.parts, taker.count = shared, taker.count or loose.count
    return True


def _surroundings(text: str, mentions: Sequence[Mention]) -> Iterator[tuple[Mention, str, str]]:
    """The text before and after each part that is cut to length.

    A kit's length belongs to its screw, wherever the supports are named.
    """
    for one in mentions:
        text = text[: one.start] + " " * (one.end - one.start) + text[one.end :]
    cut = [one for one in mentions if one.parts[0].family in CUT_TO_LENGTH]
    begin = 0
    for mention, following in zip_longest(cut, cut[1:]):
        end = following.start if following else len(text)
        if following and (joint := _LAST_JOINT.match(text, mention.end, end)):
            end = joint.end()
        yield mention, text[begin : mention.start], text[mention.end : end]
        begin = end


def _add_suffixes(grammars: Grammars, tail: str, mention: Mention) -> str:
    """Options chained on in another order than the vendor's, as in `SBG25FLL-K1+MF`."""
    orderable, position, unread = grammars.orderable(mention.parts[0]), 0, ""
    while suffix := _SUFFIX.match(tail, position):
        position = suffix.end()
        if not (orderable and _add_suffix(orderable, mention, suffix)) and _UNREAD.fullmatch(
            suffix[0]
        ):
            unread += suffix[0]
    if unread:
        return say("The ending {unread} was not read.", unread=unread)
    return ""


def _add_suffix(orderable: Orderable, mention: Mention, suffix: re.Match[str]) -> bool:
    code, mark = suffix["code"], suffix["mark"]
    if not code.isdigit():  # a lone letter after ` - ` may be anything, such as an axis
        is_option = mark == "-" or bool(mark and code[1:])
        return is_option and _add_choice(orderable, mention, code, orderable.order_fields)
    is_count = "blocks" in orderable.order_fields and _COUNT_IN_CODE.match(
        suffix.string, suffix.start()
    )
    if is_count and "blocks" not in mention.fields:
        mention.said["blocks"] = int(code)
    return bool(is_count)


def _add_length(mention: Mention, before: str, after: str) -> str:
    found = remarks.lengths(after, bare=True) + remarks.lengths(before, bare=False)
    if in_code := mention.length:
        found.insert(0, (2, in_code))
    if not found:
        return ""
    _, length = max(found, key=lambda one: one[0])
    mention.said["length_mm"] = length
    if any(other != length for _, other in found):
        return say("The text gives several lengths; {length:g} mm was taken.", length=length)
    return ""


def _add_classes(orderable: Orderable | None, mention: Mention, around: str) -> str:
    preload = remarks.preload_in_words(around)
    unread = say("The preload in words was not read; give its class.") if preload else ""
    if not orderable:
        return unread
    for code in remarks.classes(around):
        _add_choice(orderable, mention, code, ("accuracy", "preload"))
    choices = orderable.choices("preload") if preload else ()
    named = [one for one in choices if one.meaning.startswith(f"{preload} ")]
    for choice in (named or [one for one in choices if preload in one.means])[:1]:
        _add_choice(orderable, mention, choice.code, ("preload",))
        unread = "" if mention.fields["preload"] == choice.code else unread
    if "hand" in orderable.order_fields and remarks.is_left_handed(around):
        mention.said["hand"] = "left"
    return unread


def _add_choice(orderable: Orderable, mention: Mention, code: str, names: Sequence[str]) -> bool:
    given = mention.fields
    for name in names:
        open_field = name in orderable.order_fields and name not in given
        if open_field and code in orderable.series.field(name).choices:
            mention.said[name] = code
            return True
    return False


def _add_count(text: str, mentions: Sequence[Mention], count: Count) -> str:
    """A count goes with the name after it, unless it ends the line or a `+` comes between."""
    earlier = [one for one in mentions if one.start < count.start]
    later = mentions[len(earlier) :]
    apart = later and any(mark in text[count.start : later[0].start] for mark in "+,;")
    owner = earlier[-1] if earlier and (apart or not later) else later[0]
    if count.kind == "blocks" and owner.length and owner.parts[0].family == "profile_guide":
        owner.said.setdefault("blocks", count.value)
    elif owner.count not in (0, count.value):
        return say("The text gives several counts; {count} was taken.", count=owner.count)
    else:
        owner.count = count.value
    return ""


def _share_blocks(text: str, mention: Mention, counts: Sequence[Count]) -> str:
    """`2 rails, 4 blocks` is two on each."""
    blocks = mention.said.get("blocks", 0)
    rails = next((one.value for one in counts if one.kind == "rails"), 0)
    if not (blocks and rails) or _EACH.search(text):
        return ""
    if blocks % rails == 0:
        mention.said["blocks"] = blocks // rails
    return say("Blocks on each rail were taken as {count}.", count=mention.said["blocks"])


def _add_wishes(grammars: Grammars, text: str, mentions: Sequence[Mention]) -> str:
    """Each goes with the name before it."""
    unmet = []
    for found in wishes_in(text):
        owner = next((one for one in mentions[::-1] if one.start <= found.start()), mentions[0])
        if found.start() >= owner.end or found.start() < owner.start:
            is_met = granted(found, owner, grammars.orderable(owner.parts[0]))
            unmet += [] if is_met else [found[0].lower()]
    told = say("Asked for in words, and in no ordering code: {words}. Ask the maker.")
    return told.fill(words=joined(unmet)) if unmet else ""
