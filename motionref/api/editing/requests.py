"""What the editing routes share: their fields, from a form or JSON, and their log."""

from dataclasses import replace
from typing import Any

from fastapi import Request, Response
from pydantic import BaseModel, ValidationError
from pydantic_core import to_json
from starlette.requests import HTTPConnection

from motionref.api.editing.workshop import Workshop
from motionref.api.guards import EDITOR
from motionref.api.problems import invalid
from motionref.api.rest.common import json_in, schema_of
from motionref.api.serving import PINNED, home_of
from motionref.api.shapes import Shape
from motionref.warehouse.edit_log import log_edit
from motionref.warehouse.jobs import Job


class Started(Shape):
    job: str


def workshop_of(request: HTTPConnection) -> Workshop:
    workshop: Workshop = request.app.state.workshop
    return workshop


def job_of(request: HTTPConnection, name: str) -> Job:
    """It counts as published once this server answers from its release."""
    job, served = workshop_of(request).jobs.read(name), request.scope[PINNED]
    is_coming = job.release == home_of(request).current_id() != (served and served.id)
    if job.state == "published" and is_coming and not request.app.state.follower.fault:
        return replace(job, state="publishing")
    return job


async def fields_of[M: BaseModel](request: Request, model: type[M]) -> M:
    if "json" in request.headers.get("content-type", ""):
        return checked(model, json_in(await request.body()))
    async with request.form(max_files=0) as form:
        return checked(model, dict(form))


def checked[M: BaseModel](model: type[M], given: object) -> M:
    try:
        return model.model_validate(given)
    except ValidationError as error:
        raise invalid(error.errors()) from None


def taking(model: type[BaseModel], media_type: str = "application/json") -> dict[str, Any]:
    return {
        "requestBody": {"required": True, "content": {media_type: {"schema": schema_of(model)}}}
    }


def logged(request: Request, action: str, subject: str, **details: object) -> None:
    log_edit(home_of(request), request.scope[EDITOR], action, subject, **details)


def reply(record: object, status: int = 200) -> Response:
    return Response(to_json(record), status, None, "application/json")


def started(request: Request, job: Job) -> Response:
    address = f"{request.scope.get('root_path', '')}/v1/jobs/{job.id}"
    response = reply({"job": address}, 202)
    response.headers["Location"] = address
    return response
