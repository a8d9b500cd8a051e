"""Cursor paging. A cursor holds within one release, so that no listing mixes two."""

import base64
from collections.abc import Callable, Sequence
from typing import Any

from motionref.parts.errors import FieldError, InputError
from motionref.wording import say

Json = dict[str, Any]

PAGE, LARGEST_PAGE = 100, 1000


class StaleCursorError(InputError):
    """The release that a cursor was made in is no longer served."""


def page[T](
    release: str, found: Sequence[T], as_json: Callable[[T], object], limit: int, cursor: str | None
) -> Json:
    if not 1 <= limit <= LARGEST_PAGE:
        raise FieldError(
            "limit", say("must be from 1 to {largest_page}", largest_page=LARGEST_PAGE)
        )
    start = _place(release, cursor) if cursor else 0
    end = start + limit
    following = base64.urlsafe_b64encode(f"{release}:{end}".encode()).decode().rstrip("=")
    return {
        "total": len(found),
        "next_cursor": following if end < len(found) else None,
        "items": [as_json(one) for one in found[start:end]],
    }


def _place(release: str, cursor: str) -> int:
    try:
        made_in, place = base64.urlsafe_b64decode(cursor[:100] + "==").decode("ascii").split(":")
    except ValueError:
        made_in = place = ""
    if not place.isdecimal():
        raise FieldError("cursor", say("is not the next_cursor of a page"))
    if made_in != release:
        raise StaleCursorError(
            say("Release {release} is now served. Start again without a cursor.", release=release)
        )
    return int(place)
