"""What is refused before any route sees it: a strange host, no key, too often, too large."""

import base64
import hashlib
import hmac
import math
import time
from collections import OrderedDict

from starlette.exceptions import HTTPException
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from motionref.api.access import LOOPBACK_NAMES, PROXY_HEADERS, Access, host_name
from motionref.api.problems import Problem
from motionref.sheets.sheet import MAX_BYTES
from motionref.wording import say

MAX_BODY_BYTES = 1_000_000
MAX_BILL_BYTES = MAX_BYTES + 2 * MAX_BODY_BYTES  # room for the form around the largest file
_BILL_PATHS = ("/v1/bom", "/v1/quotes", "/bom")
MAX_UPLOAD_BYTES = 200_000_000
EDITOR = "motionref.editor"  # in the ASGI scope: who is asking, if they may edit
_EDITING_PATHS = ("/edit", "/v1/jobs", "/v1/corrections", "/v1/catalogs/", "/v1/lists/")
_PROBES = ("/healthz", "/readyz")
_MOST_CLIENTS = 50_000
# Basic makes a browser ask for the key, and send it with every page and script's request.
_CHALLENGE = {"WWW-Authenticate": 'Basic realm="motionref", Bearer realm="motionref"'}


class Allowances:
    """A token bucket for each client, which holds one minute's requests."""

    def __init__(self, a_minute: int) -> None:
        self._size, self._a_second = a_minute, a_minute / 60
        self._buckets: OrderedDict[object, tuple[float, float]] = OrderedDict()

    def wait(self, client: object, now: float) -> float:
        """Seconds until the client may ask. At 0, this request has been counted."""
        left, then = self._buckets.pop(client, (self._size, now))
        left = min(self._size, left + (now - then) * self._a_second)
        self._buckets[client] = (left - 1 if left >= 1 else left, now)
        if len(self._buckets) > _MOST_CLIENTS:
            self._buckets.popitem(last=False)
        return max(0, (1 - left) / self._a_second)


class Guards:
    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app, self._access = app, access
        self._digests = [hashlib.sha256(key.encode()).digest() for key in access.keys]
        self._editing = [hashlib.sha256(key.encode()).digest() for key in access.edit_keys]
        self._allowances = Allowances(access.requests_a_minute)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or scope["path"] in _PROBES:
            return await self._app(scope, receive, send)
        headers = dict(scope["headers"])
        most = MAX_BILL_BYTES if scope["path"].startswith(_BILL_PATHS) else MAX_BODY_BYTES
        refusal = self._of_host(headers) or self._of_client(scope, headers)
        if self._access.edit:
            scope[EDITOR] = self._editor(scope, headers)
            is_upload = (scope["method"], scope["path"]) == ("POST", "/v1/catalogs")
            if is_upload or scope["path"].startswith(_EDITING_PATHS):
                refusal = refusal or self._of_editing(scope, headers)
                most = MAX_BILL_BYTES if scope["path"].startswith("/v1/lists/") else most
                most = MAX_UPLOAD_BYTES + MAX_BODY_BYTES if is_upload else most
        if not refusal and int(headers.get(b"content-length", 0)) > most:
            refusal = Problem(413, _too_large(most))
        return await (refusal or self._app)(scope, _bounded(receive, most), send)

    def _of_host(self, headers: dict[bytes, bytes]) -> Response | None:
        """Or a web page could reach a loopback server under a name of its own."""
        name = host_name(headers.get(b"host", b"localhost").decode("latin-1"))
        if self._access.hosts is None or name in self._access.hosts:
            return None
        told = say("This server does not answer to {name!r}. See --allow-host.", name=name[:100])
        return Problem(421, told)

    def _of_client(self, scope: Scope, headers: dict[bytes, bytes]) -> Response | None:
        known = self._digests and self._digests + self._editing
        holder = _holder(_key_in(headers), known) if known else None
        if limit := self._access.requests_a_minute:
            client = holder or (scope.get("client") or ("",))[0]
            if wait := math.ceil(self._allowances.wait(client, time.monotonic())):
                told = say(
                    "The limit is {limit:,} requests a minute. POST /v1/bom takes many lines."
                )
                return Problem(429, told.fill(limit=limit), {"Retry-After": str(wait)})
        if self._digests and not holder:
            told = say(
                "Send an API key as `Authorization: Bearer KEY`, or as a browser's password."
            )
            return Problem(401, told, _CHALLENGE)
        return None

    def _editor(self, scope: Scope, headers: dict[bytes, bytes]) -> str:
        client = (scope.get("client") or ("",))[0]
        if self._editing:
            holder = _holder(_key_in(headers), self._editing)
            return f"key {holder.hex()[:8]} at {client}" if holder else ""
        # Behind a proxy, every visitor would seem to be on loopback.
        is_proxied = any(name.encode() in headers for name in PROXY_HEADERS)
        name = host_name(headers.get(b"host", b"localhost").decode("latin-1"))
        return client or "loopback" if name in LOOPBACK_NAMES and not is_proxied else ""

    def _of_editing(self, scope: Scope, headers: dict[bytes, bytes]) -> Response | None:
        if not scope[EDITOR] and self._editing:
            return Problem(
                401, say("Send a key for editing. One for reading will not do."), _CHALLENGE
            )
        if not scope[EDITOR]:
            return Problem(
                403, say("Without a key for editing, edit at localhost, through no proxy.")
            )
        site, origin = headers.get(b"sec-fetch-site"), headers.get(b"origin")
        is_ours = not origin or origin.partition(b"://")[2] == headers.get(b"host")
        if scope["method"] in ("GET", "HEAD") or (site == b"same-origin" if site else is_ours):
            return None
        return Problem(403, say("Another site's page may not change anything here."))


def _holder(key: bytes, digests: list[bytes]) -> bytes | None:
    """Digests are of one length and all are compared, so the time taken tells nothing."""
    digest = hashlib.sha256(key).digest()
    return digest if sum(hmac.compare_digest(digest, known) for known in digests) else None


def _key_in(headers: dict[bytes, bytes]) -> bytes:
    scheme, _, given = headers.get(b"authorization", b"").partition(b" ")
    if scheme.lower() == b"bearer":
        return given.strip()
    if scheme.lower() == b"basic":
        try:
            user, _, password = base64.b64decode(given).partition(b":")
        except ValueError:
            return b""
        return password or user
    return headers.get(b"x-api-key", b"")


def _bounded(receive: Receive, most: int) -> Receive:
    """A chunked body states no length, so it is counted as it comes."""
    taken = 0

    async def counting() -> Message:
        nonlocal taken
        message = await receive()
        taken += len(message.get("body", b""))
        if taken > most:
            raise HTTPException(413, _too_large(most))
        return message

    return counting


def _too_large(most: int) -> str:
    return say("The body of a request to this route may be at most {most:,} bytes.", most=most)
