"""Each part's equivalents as they are usually asked for, worked out before anyone asks."""

import asyncio
import logging
import time
import zlib
from collections.abc import Iterator
from typing import TYPE_CHECKING

from pydantic_core import to_json

from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.questions.matching import equivalents, offering
from motionref.warehouse.follower import MOST_PARTS_HELD_WHOLE, Follower
from motionref.warehouse.release import Release
from motionref.wording import Language

if TYPE_CHECKING:
    from motionref.interchange.scope import Scope

_MOST_BYTES = 32 * 2**20  # where many parts are alike, their answers grow with the square
_LOOK_EVERY_S, _BUSY_S, _PAUSE_S = 1, 0.0005, 0.2
_log = logging.getLogger(__name__)


def equivalents_json(release: Release, part: Part, scope: Scope, language: Language) -> bytes:
    if packed := release.holdings.derived(_ready).get((part.vendor, part.model, scope, language)):
        return zlib.decompress(packed)
    # The server stores each answer whole, so its grades need not be kept as well.
    found = equivalents(release.holdings, part, scope, language, keep=False)
    return to_json({"release": release.id, **found})


def preparing(release: Release) -> Iterator[Part]:
    """A part at a step: in English, and among the vendors sold. A large release is left out."""
    holdings, room = release.holdings, _MOST_BYTES
    ready, scope = holdings.derived(_ready), offering(holdings, ())
    for part in holdings.parts if len(holdings.parts) <= MOST_PARTS_HELD_WHOLE else ():
        packed = zlib.compress(equivalents_json(release, part, scope, "en"))
        if (room := room - len(packed)) < 0:
            return
        ready[part.vendor, part.model, scope, "en"] = packed
        yield part


async def keep_ready(follower: Follower) -> None:
    """Between requests, for each release that comes to be served."""
    prepared = ""
    while True:
        await asyncio.sleep(_LOOK_EVERY_S)
        if follower.release and follower.release.id != prepared:
            prepared = follower.release.id
            await _prepare(follower.release, follower)


async def _prepare(release: Release, follower: Follower) -> None:
    try:
        for _ in preparing(release):
            await _giving_way()
            if follower.release is not release:
                return
    except Exception:  # Each answer is then worked out, or fails, when it is asked for.
        _log.exception("The answers of release %s were not prepared.", release.id)


async def _giving_way() -> None:
    """While requests keep coming, steps are so few that they delay almost none."""
    start = time.perf_counter()
    for _ in range(2):  # one turn finds a request, and the next answers it
        await asyncio.sleep(0)
    if time.perf_counter() - start > _BUSY_S:
        await asyncio.sleep(_PAUSE_S)


def _ready(_: Holdings) -> dict[tuple[str, str, Scope, Language], bytes]:
    return {}
