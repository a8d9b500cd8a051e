"""The application: its routes, and the layers that each request passes through."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing
from functools import cache
from importlib.metadata import version
from typing import TextIO

from fastapi import FastAPI
from pydantic_core import to_json
from starlette.middleware.cors import CORSMiddleware

from motionref.api import explorers, problems
from motionref.api.access import Access
from motionref.api.caching import Caching
from motionref.api.editing import pages as editing
from motionref.api.editing.workshop import Workshop
from motionref.api.graph import route as graph
from motionref.api.guards import Guards
from motionref.api.monitoring import RELEASE_HEADER, Metrics, Monitor
from motionref.api.pinning import Pinning
from motionref.api.ready_answers import keep_ready
from motionref.api.rest import (
    bills,
    calculations,
    health,
    matching,
    openapi,
    parts,
    products,
    quotes,
    releases,
)
from motionref.api.serving import warm
from motionref.api.web import pages
from motionref.warehouse.follower import Follower
from motionref.warehouse.home import Home

_ON_LOOPBACK = Access()


def create_app(
    home: Home | None = None,
    access: Access = _ON_LOOPBACK,
    request_log: TextIO | None = None,
    *,
    ahead: bool = False,
) -> FastAPI:
    """It follows the home's releases for as long as it runs, and only editing writes there.

    With `ahead`, it spends a few seconds after each release on answers that nobody has asked for.
    """
    home = home or Home()
    follower = Follower(home, warm)

    @asynccontextmanager
    async def following(_: FastAPI) -> AsyncIterator[None]:
        with follower, closing(app.state.workshop):
            readying = asyncio.create_task(keep_ready(follower)) if ahead else None
            yield
            if readying:
                readying.cancel()

    app = FastAPI(
        title="motionref",
        version=version("motionref"),
        lifespan=following,
        openapi_url=None,
        telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False},
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.home, app.state.follower, app.state.metrics = home, follower, Metrics(follower, home)
    app.state.workshop = Workshop(home)
    _add_layers(app, access, request_log)
    problems.install(app)
    app.include_router(products.open_router)  # before `parts`, whose model would take in the ending
    for routes in (
        products,
        parts,
        matching,
        bills,
        calculations,
        releases,
        health,
        graph,
        explorers,
    ):
        app.include_router(routes.router)
    app.include_router(quotes.router)
    app.state.access = access
    if access.edit:
        editing.install(app)
    app.state.openapi = cache(lambda: to_json(openapi.document(app, bool(access.keys))))
    pages.install(app)
    return app


def _add_layers(app: FastAPI, access: Access, request_log: TextIO | None) -> None:
    """Innermost first."""
    app.add_middleware(Caching)
    app.add_middleware(Pinning, app.state.follower)
    app.add_middleware(Guards, access)
    if access.origins:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=access.origins,
            allow_methods=("GET", "HEAD", "POST"),
            allow_headers=("Authorization", "If-None-Match", "X-API-Key"),
            expose_headers=("Content-Disposition", "ETag", "Retry-After", RELEASE_HEADER),
        )
    app.add_middleware(Monitor, app.state.follower, app.state.metrics, request_log)
