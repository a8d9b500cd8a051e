"""The one release that a request is answered from."""

from starlette.requests import HTTPConnection

from motionref.api.access import PROXY_HEADERS, ForbiddenError, host_name, is_loopback
from motionref.questions import quotes
from motionref.questions.matching import offering, resolved
from motionref.questions.names import completions
from motionref.warehouse.errors import NoReleaseError
from motionref.warehouse.home import Home
from motionref.warehouse.release import Release
from motionref.wording import say

PINNED = "motionref.release"  # in the ASGI scope, set once as the request comes in


def served(request: HTTPConnection) -> Release:
    release: Release | None = request.scope[PINNED]
    if release is None:
        raise NoReleaseError(say("No release can be served yet. `motionref build` publishes one."))
    return release


def home_of(request: HTTPConnection) -> Home:
    home: Home = request.app.state.home
    return home


def is_own_staff(request: HTTPConnection) -> bool:
    """Where keys are set, the guards have checked one. A proxy's visitor is not on loopback."""
    if request.app.state.access.keys:
        return True
    headers = request.headers
    site = headers.get("origin", "//localhost").partition("//")[2]
    names = (request.client.host if request.client else "", host_name(headers.get("host", "")))
    relayed = any(name in headers for name in PROXY_HEADERS)
    return not relayed and all(map(is_loopback, (*names, host_name(site))))


def own_stock(request: HTTPConnection) -> quotes.StockList:
    if not is_own_staff(request):
        raise ForbiddenError(say("Prices and stock are shown only on loopback, or with a key."))
    return quotes.stock_of(home_of(request))


def warm(release: Release) -> None:
    """Build the indexes before the release is served, so that no request waits for them."""
    holdings = release.holdings
    for part in {(part.vendor, part.family): part for part in holdings.parts}.values():
        resolved(holdings, part.model, part.vendor, offering(holdings, ["all"]), "en")
    completions(holdings, "?", 1)
