"""Routes for load balancers and monitoring."""

from fastapi import APIRouter, Request, Response
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_LATEST

from motionref.api.rest.common import answer
from motionref.api.rest.envelopes import Answer
from motionref.api.shapes import Shape

router = APIRouter(tags=["Operations"])


class Health(Shape):
    status: str


class Readiness(Health, Answer):
    pass


@router.head("/healthz", include_in_schema=False)
@router.get("/healthz")
async def health() -> Health:
    """The process is alive. Needs no key."""
    return Health(status="ok")


@router.head("/readyz", include_in_schema=False)
@router.get("/readyz", response_model=Readiness)
async def readiness(request: Request) -> Response:
    """A release is loaded; 503 until then. Needs no key."""
    return answer(request, {"status": "ready"})


@router.get("/metrics", response_class=PlainTextResponse)
async def metrics(request: Request) -> Response:
    """Requests, their times and the release served, for Prometheus."""
    return Response(request.app.state.metrics.text(), media_type=CONTENT_TYPE_LATEST)
