"""Routes that take a catalog from its upload, through review, to a release."""

import re
import shutil
from dataclasses import replace
from typing import BinaryIO

from anyio import to_thread
from fastapi import Request, Response
from pydantic import BaseModel, ConfigDict, Field
from starlette.datastructures import UploadFile
from starlette.exceptions import HTTPException

from motionref.api.editing.requests import (
    Started,
    checked,
    fields_of,
    job_of,
    logged,
    reply,
    started,
    taking,
    workshop_of,
)
from motionref.api.guards import MAX_UPLOAD_BYTES
from motionref.api.rest import common
from motionref.api.serving import home_of
from motionref.api.shapes import Shape
from motionref.parts.errors import ConflictError, FieldError, InputError, LimitError
from motionref.questions.reviews import ReviewChoice
from motionref.sources.bundle import vendor_named
from motionref.warehouse.files import writing_in
from motionref.warehouse.jobs import Job, JobState
from motionref.warehouse.library import Library, only_edition
from motionref.wording import Language, say, translate

MAX_BYTES_AT_ONCE = 1_000_000_000  # arriving, or waiting for their review to end
MAX_OPEN_JOBS = 20

router = common.versioned("Editing")


class CatalogUpload(BaseModel):
    file: bytes = b""
    vendor: str
    publish: bool = Field(False, description="Await no review.")
    edition: str = Field("", pattern=r"^(\d{4}(-\d\d){0,2})?$", description="Its date.")


class HeldEdition(BaseModel):
    name: str = Field(description="As `vendor/file`.")


class Publication(BaseModel):
    model_config = ConfigDict(extra="forbid")

    revision: int | None = Field(None, description="Of the choices that were reviewed.")
    release: str | None = Field(None, description="That the changes were compared with.")


class Progress(Shape):
    pages_done: int
    pages: int


class JobAnswer(Shape):
    id: str
    state: JobState
    progress: Progress
    message: str
    vendor: str | None
    document: str | None
    revision: int
    release: str | None
    previous: str | None


@router.post(
    "/catalogs",
    status_code=202,
    response_model=Started,
    openapi_extra=taking(CatalogUpload, "multipart/form-data"),
)
async def add_catalog(
    request: Request, language: common.InLanguage = "en", publish: bool = False
) -> Response:
    """Start reading a catalog. Unless `publish` is set, the job then waits for a review."""
    workshop = workshop_of(request)
    size = int(request.headers.get("content-length", MAX_UPLOAD_BYTES))
    waiting = await to_thread.run_sync(_bytes_waiting, request)
    if waiting + workshop.arriving_bytes + size > MAX_BYTES_AT_ONCE:
        told = say("Too many catalogs are waiting. Publish or cancel one, and try again.")
        raise HTTPException(429, told, {"Retry-After": "60"})
    workshop.arriving_bytes += size
    try:
        async with request.form(max_files=1) as form:
            typed = {name: held for name, held in form.items() if name != "file"}
            given = checked(CatalogUpload, {"publish": publish} | typed)
            if not (isinstance(file := form.get("file"), UploadFile) and file.filename):
                raise FieldError("file", say("choose the catalog's file"))
            if (file.size or 0) > MAX_UPLOAD_BYTES:
                limit = say("The file is over the limit of {most} MB.")
                raise LimitError(limit.fill(most=MAX_UPLOAD_BYTES // 10**6))
            job = await to_thread.run_sync(_take, request, given, file.filename, file.file)
    finally:
        workshop.arriving_bytes -= size
    return started(request, job)


def _bytes_waiting(request: Request) -> int:
    jobs = workshop_of(request).jobs
    is_full = sum(job.is_open for job in jobs.every()) >= MAX_OPEN_JOBS
    return MAX_BYTES_AT_ONCE if is_full else jobs.bytes_waiting()


def _take(request: Request, given: CatalogUpload, name: str, data: BinaryIO) -> Job:
    workshop, vendor, name = workshop_of(request), _vendor_key(given.vendor), _file_name(name)
    told = {"vendor": vendor, "document": name, "dated": given.edition}
    job = workshop.jobs.new("reading", unattended=given.publish, **told)
    path = workshop.jobs.upload_of(job)
    with writing_in(path.parent):
        path.parent.mkdir()
        with path.open("wb") as file:
            shutil.copyfileobj(data, file)
    logged(request, "upload", f"{vendor}/{name}", job=job.id, publish=given.publish)
    return workshop.start(job)


def _vendor_key(name: str) -> str:
    key = vendor_named(name) or "-".join(re.findall(r"[a-z0-9]+(?:_[a-z0-9]+)*", name.lower()))
    if not 0 < len(key) <= 40:
        raise FieldError(
            "vendor", say("give the maker's name in up to 40 Latin letters and digits")
        )
    return key


def _file_name(given: str) -> str:
    """One that any system can store, with its ending kept."""
    name = re.sub(r'[<>:"|?*\x00-\x1f\x7f-\x9f]', "_", re.split(r"[/\\]", given)[-1])
    return name.encode(errors="replace")[-200:].decode(errors="ignore").strip(". ") or "catalog"


@router.post(
    "/catalogs/held", status_code=202, response_model=Started, openapi_extra=taking(HeldEdition)
)
async def review_held(request: Request, language: common.InLanguage = "en") -> Response:
    """Open the review of an edition that a refresh held back."""
    name, jobs = (await fields_of(request, HeldEdition)).name, workshop_of(request).jobs
    held = only_edition(name, Library.read(home_of(request)).named(name))
    if not held.held_because:
        raise ConflictError(say("{name} is not held back.", name=held.name))
    for job in jobs.every():
        if (
            job.is_open
            and job.edition
            and job.edition.name == held.name
            and job.edition.sha256 == held.sha256
        ):
            return started(request, job)
    told = {"vendor": held.vendor, "document": held.document, "message": held.objection}
    return started(request, jobs.save(jobs.new("review", edition=held, **told)))


@router.get("/jobs/{name}", response_model=JobAnswer)
def show_job(request: Request, name: str, language: common.InLanguage = "en") -> Response:
    """A job's state and progress."""
    return _told(job_of(request, name), language)


@router.get("/jobs/{name}/recipe")
def job_recipe(request: Request, name: str) -> Response:
    """With the choices made so far, as `ingest --recipe` takes it."""
    text = workshop_of(request).ask("recipe_of", job_of(request, name))
    saved = {"Content-Disposition": "attachment; filename=recipe.yaml"}
    return Response(text, 200, saved, "application/yaml")


@router.post("/jobs/{name}/choices", response_model=JobAnswer, openapi_extra=taking(ReviewChoice))
async def choose(request: Request, name: str, language: common.InLanguage = "en") -> Response:
    """Save one choice in the job's recipe."""
    choice, workshop = await fields_of(request, ReviewChoice), workshop_of(request)

    def save() -> Job:
        with workshop.jobs.changing(name) as job:
            job.require("review", revision=choice.revision)
            job = workshop.jobs.save(workshop.ask("chosen", job, choice))
        logged(request, "choice", _subject(job), **choice.model_dump(exclude_defaults=True))
        return job

    return _told(await to_thread.run_sync(save), language)


@router.post(
    "/jobs/{name}/publish",
    status_code=202,
    response_model=Started,
    openapi_extra=taking(Publication),
)
async def publish(request: Request, name: str, language: common.InLanguage = "en") -> Response:
    """Publish a reviewed catalog. Refused if the choices or the release are not the ones named."""
    given, workshop = await fields_of(request, Publication), workshop_of(request)

    def start() -> Job:
        with workshop.jobs.changing(name) as job:
            job.require("review", revision=given.revision)
            if given.release and given.release != home_of(request).current_id():
                raise ConflictError(say("Someone else has changed this meanwhile. Look again."))
            logged(request, "publish", _subject(job), job=job.id)
            return workshop.start(replace(job, state="publishing", message=""))

    return started(request, await to_thread.run_sync(start))


@router.post("/jobs/{name}/cancel", response_model=JobAnswer)
def cancel(request: Request, name: str, language: common.InLanguage = "en") -> Response:
    """Stop the reading, or drop the review."""
    jobs = workshop_of(request).jobs
    with jobs.changing(name) as job:
        job.require("reading", "review")
        logged(request, "cancel", _subject(job), job=job.id)
        return _told(jobs.save(replace(job, state="cancelled", message="")), language)


@router.post("/jobs/{name}/rollback", status_code=202, response_model=Started)
def roll_back(request: Request, name: str, language: common.InLanguage = "en") -> Response:
    """Serve again what was served before this job published its catalog."""
    workshop, job = workshop_of(request), job_of(request, name)
    if not can_go_back(request, job):
        raise InputError(say("Only the catalog that was published last can be taken back here."))
    logged(request, "rollback", _subject(job), release=job.previous)
    back = workshop.jobs.new("publishing", back_to=job.previous, previous=job.release)
    return started(request, workshop.start(back))


def can_go_back(request: Request, job: Job) -> bool:
    is_last = job.release == home_of(request).current_id()
    return bool(job.edition and job.previous) and is_last and job.previous != job.release


def _subject(job: Job) -> str:
    return f"{job.vendor}/{job.document}"


def _told(job: Job, language: Language) -> Response:
    names = ("vendor", "document", "release", "previous")
    return reply(
        {
            "id": job.id,
            "state": job.state,
            "progress": {"pages_done": job.pages_done, "pages": job.pages},
            "message": translate(job.message, language),
            "revision": job.revision,
            **{name: getattr(job, name) or None for name in names},
        }
    )
