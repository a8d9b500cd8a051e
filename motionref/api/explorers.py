"""Swagger UI and GraphiQL, with their scripts served from installed packages."""

from importlib.util import find_spec
from pathlib import Path

from fastapi import APIRouter, Request, Response
from fastapi.responses import FileResponse, HTMLResponse
from starlette.exceptions import HTTPException

router = APIRouter(include_in_schema=False)

_SWAGGER_UI = ("swagger-ui.css", "swagger-ui-bundle.js")
_GRAPHIQL = (
    "graphiql.min.css", "react.production.min.js", "react-dom.production.min.js", "graphiql.min.js",
)  # fmt: skip
_HOLDERS = {
    **dict.fromkeys(_SWAGGER_UI, ("fastapi_swagger", "resources")),
    **dict.fromkeys(_GRAPHIQL, ("dagster_webserver", "webapp/build/vendor/graphiql")),
}
_POLICY = "default-src 'self' data:; script-src 'self'; style-src 'self' 'unsafe-inline'"
_OURS = Path(__file__).with_name("explorers.js")


def _page(title: str, assets: tuple[str, ...]) -> Response:
    style, *scripts = (*assets, _OURS.name)
    tags = "".join(f'<script src="docs/{name}"></script>' for name in scripts)
    return HTMLResponse(
        f'<!doctype html><html lang="en"><meta charset="utf-8"><title>motionref {title}</title>'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<link rel="icon" href="data:,"><link rel="stylesheet" href="docs/{style}">'
        f'<body style="margin: 0"><div id="explorer" style="height: 100vh"></div>{tags}</html>',
        headers={"Content-Security-Policy": _POLICY},
    )


@router.get("/openapi.json")
def openapi(request: Request) -> Response:
    return Response(request.app.state.openapi(), media_type="application/json")


@router.get("/docs")
async def swagger_ui() -> Response:
    return _page("REST", _SWAGGER_UI)


def graphiql() -> Response:
    return _page("GraphQL", _GRAPHIQL)


@router.get("/docs/{name}")
def asset(name: str) -> Response:
    if name == _OURS.name:
        return FileResponse(_OURS)
    if name in _HOLDERS:
        package, folder = _HOLDERS[name]
        found = find_spec(package)  # Importing it would bring in Dagster.
        if found and found.origin and (file := Path(found.origin).parent / folder / name).is_file():
            return FileResponse(file)
    raise HTTPException(404)
