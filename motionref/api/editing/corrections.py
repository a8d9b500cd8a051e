"""Routes that correct a figure, list the corrections and undo one."""

from anyio import to_thread
from fastapi import Request, Response
from pydantic import BaseModel, ConfigDict, Field

from motionref.api.editing.requests import Started, fields_of, logged, started, taking, workshop_of
from motionref.api.rest import common
from motionref.api.serving import home_of, served
from motionref.questions import corrections

router = common.versioned("Editing")


class Correcting(BaseModel):
    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True, coerce_numbers_to_str=True)

    part: str = Field(description="As `vendor/model`.")
    attribute: str
    value: str = Field("", description="The right one, in the attribute's unit or with its own.")
    confirm: bool = Field(False, description="It is right as printed.")
    reason: str
    revision: str | None = Field(None, description="Needed to replace a correction; 409 if stale.")


class Undoing(BaseModel):
    vendor: str
    id: str


@router.get("/corrections")
def list_corrections(request: Request) -> Response:
    """The user's corrections, each `applied`, `lapsed` or `waiting` for a build."""
    found = corrections.corrections(home_of(request), served(request))
    return common.answer(request, {"items": [one.as_json() for one in found]})


@router.post(
    "/corrections", status_code=202, response_model=Started, openapi_extra=taking(Correcting)
)
async def correct(request: Request, language: common.InLanguage = "en") -> Response:
    """Save a correction, and build a release with it."""
    given = await fields_of(request, Correcting)
    vendor, _, model = given.part.partition("/")
    part, value = (
        served(request).holdings.part(vendor, model),
        None if given.confirm else given.value,
    )

    def save() -> Response:
        home = home_of(request)
        made = corrections.correct(home, part, given.attribute, value, given.reason, given.revision)
        logged(request, "correct", f"{part.vendor}/{part.model}", **made.model_dump(mode="json"))
        return _rebuilding(request)

    return await to_thread.run_sync(save)


@router.post(
    "/corrections/undo", status_code=202, response_model=Started, openapi_extra=taking(Undoing)
)
async def undo(request: Request, language: common.InLanguage = "en") -> Response:
    """Delete a correction, and build a release without it."""
    given = await fields_of(request, Undoing)

    def delete() -> Response:
        gone = corrections.undo(home_of(request), given.vendor, given.id)
        logged(request, "undo", f"{given.vendor}/{gone.models[0]}", **gone.model_dump(mode="json"))
        return _rebuilding(request)

    return await to_thread.run_sync(delete)


def _rebuilding(request: Request) -> Response:
    workshop = workshop_of(request)
    return started(request, workshop.start(workshop.jobs.new("publishing")))
