"""One job's process: `python -m motionref.pipeline.editing.running HOME JOB`."""

import logging
import os
import signal
import sys
import threading
import time
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from motionref.parts.errors import ConflictError, MotionrefError
from motionref.warehouse.home import Home
from motionref.warehouse.jobs import Job, Jobs
from motionref.warehouse.library import Edition
from motionref.warehouse.retention import roll_back, working_in
from motionref.wording import say

if TYPE_CHECKING:
    from motionref.pipeline.intake.editions import Admission

_log = logging.getLogger(__name__)


class Work:
    def __init__(self, home: Home, name: str) -> None:
        self._home, self._jobs, self._name = home, Jobs(home), name

    def carry_out(self) -> None:
        with self._jobs.process_lock(self._name):
            job = self._note(start_by=0)
            threading.Thread(target=self._end_if_cancelled, daemon=True).start()
            try:
                with working_in(self._home):
                    ending = self._read(job) if job.state == "reading" else self._publish(job)
            except Exception as error:
                ending = {"state": "review" if job.edition else "failed", "message": _told(error)}
            self._note(**ending)

    def _note(self, **changes: Any) -> Job:
        with self._jobs.changing(self._name) as job:
            if not job.is_running:
                raise SystemExit
            return self._jobs.save(replace(job, **changes))

    def _end_if_cancelled(self) -> None:
        while self._jobs.read(self._name).state != "cancelled":
            time.sleep(0.3)
        if sys.platform != "win32" and os.getpgrp() == os.getpid():
            os.killpg(0, signal.SIGKILL)  # with the processes that read its pages
        os._exit(1)

    def _read(self, job: Job) -> dict[str, Any]:
        from motionref.pipeline.editing.grounds import reasons_in, with_blanks
        from motionref.pipeline.intake.submitting import offer_file
        from motionref.pipeline.steps.extractions import tables_of

        offer = offer_file(self._home, self._jobs.upload_of(job), job.vendor)
        offer = replace(offer, dated=job.dated or offer.dated)
        tables = tables_of(self._home, offer, self._turn_page)
        if job.unattended:
            self._note(state="publishing")
        admission, published = self._run(offer, dry_run=not job.unattended)
        assert admission
        edition, unmapped, message = admission.edition, admission.unmapped, ""
        if admission.refused_because:
            from motionref.inference.recipes import infer_recipe

            if job.unattended or "family: FAMILY" not in (text := infer_recipe(tables).recipe_text):
                return {"state": "failed", "message": admission.refused_because}
            edition, message = replace(offer, recipe=text), admission.refused_because
        elif edition.held_because:
            message = edition.objection
        elif job.unattended:
            return {"state": "published", "edition": edition, **published}
        edition = replace(edition, recipe=with_blanks(edition.recipe))
        reasons = reasons_in(edition.recipe or "{}", unmapped)
        # While the lock is held, or the document would be cleared away as needed by nothing.
        self._note(edition=edition, reasons=reasons)
        return {"state": "review", "message": message}

    def _turn_page(self, done: int, pages: int) -> None:
        self._note(pages_done=done, pages=pages)

    def _publish(self, job: Job) -> dict[str, Any]:
        if job.back_to:
            from motionref.pipeline.steps.releasing import announce_release

            if self._home.current_id() != job.previous:
                raise ConflictError(say("Someone else has changed this meanwhile. Look again."))
            announce_release(self._home, roll_back(self._home, job.back_to), job.previous)
            return {"state": "published", "release": job.back_to}
        offer = job.edition and replace(job.edition, vetted=True, held_because=())
        admission, published = self._run(offer)
        if admission and admission.fault:
            raise MotionrefError(admission.fault)
        return {"state": "published", "message": "", **published}

    def _run(
        self, offer: Edition | None, dry_run: bool = False
    ) -> tuple[Admission | None, dict[str, str]]:
        from motionref.pipeline.orchestration.running import run
        from motionref.pipeline.steps.plan import Request

        offers, before = (offer,) if offer else (), self._home.current_id() or ""
        built = run(
            self._home, Request(offers=offers, only_for_offers=bool(offer), dry_run=dry_run)
        )
        ours = (a for a in built.admissions if offer and a.edition.sha256 == offer.sha256)
        release = {"release": built.release.id if built.release else "", "previous": before}
        return next(ours, None), release


def _told(error: Exception) -> str:
    if isinstance(error, MotionrefError):
        return error.message
    _log.error("A job failed.", exc_info=error)
    return say("The fault is ours, not yours. The server's log has the details.")


def _give_way() -> None:
    """Lookups come first. On Linux only an idle process gives up its core the moment one comes."""
    with suppress(OSError):
        if hasattr(os, "nice"):
            os.nice(10)
        if sys.platform == "linux":
            os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))


if __name__ == "__main__":
    _give_way()
    Work(Home(sys.argv[1]), sys.argv[2]).carry_out()
