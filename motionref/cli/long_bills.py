"""A long bill of materials, with its rows shared among the cores."""

import gc
import signal
from collections.abc import Callable, Generator, Iterator
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from itertools import islice
from multiprocessing import get_context
from multiprocessing.connection import Connection
from pathlib import Path
from typing import TYPE_CHECKING, Any
from zlib import crc32

from motionref.parts.errors import MotionrefError
from motionref.parts.machine import cores
from motionref.questions.bills import OpenBill
from motionref.warehouse.home import Home
from motionref.wording import Language

if TYPE_CHECKING:
    from motionref.interchange.bills.reading import Bill
    from motionref.interchange.resolution import Outcome
    from motionref.interchange.scope import Scope
    from motionref.sheets.writing import OutputCell

_MOST_WORKERS = 8
_BATCH_ROWS = 500
_MODEL_CHARACTERS = 8


@dataclass(frozen=True, slots=True)
class BillJob:
    home: Path
    release_id: str
    scope: Scope
    language: Language
    all_codes: bool


def as_json_lines(opened: OpenBill, job: BillJob) -> Iterator[bytes]:
    lines = opened.json_lines(job.language, all_codes=job.all_codes)
    return (line.encode(errors="replace") for line in lines)


def as_cells(opened: OpenBill, job: BillJob) -> Iterator[tuple[Outcome, list[OutputCell]]]:
    return ((row.line.resolution.status, opened.added(row, job.language)) for row in opened.rows())


def workers_for(bill: Bill, rows_each: int) -> int:
    return min(cores(), len(bill.entries) // rows_each, _MOST_WORKERS)


def from_workers[Answer](
    form: Callable[[OpenBill, BillJob], Iterator[Answer]],
    job: BillJob,
    bill: Bill,
    workers: int,
) -> Generator[Answer]:
    """An answer for each entry, in their order."""
    entries = bill.entries
    # Rows that start alike go to one worker, so that each model is graded once.
    owners = [
        crc32(entry.text[:_MODEL_CHARACTERS].encode(errors="replace")) % workers
        for entry in entries
    ]
    context, streams = get_context("spawn"), []
    with ExitStack() as stack:
        for worker in range(workers):
            share = tuple(e for e, owner in zip(entries, owners, strict=True) if owner == worker)
            portion = replace(bill, sheets=(), entries=share)
            ours, theirs = context.Pipe(duplex=False)
            process = context.Process(target=_answer, args=(form, job, portion, theirs))
            with theirs:
                process.start()
            stack.callback(process.join)
            stack.callback(process.kill)
            streams.append(_received(stack.enter_context(ours)))
        for owner in owners:
            yield next(streams[owner])


def _received(connection: Connection) -> Iterator[Any]:
    try:
        while True:
            yield from connection.recv()
    except EOFError, OSError:
        raise MotionrefError("A worker stopped before it had answered every row.") from None


def _answer(
    form: Callable[[OpenBill, BillJob], Iterator[object]],
    job: BillJob,
    bill: Bill,
    connection: Connection,
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent ends its workers
    gc.disable()
    holdings = Home(job.home).release(job.release_id).load_figures().holdings
    answers = form(OpenBill(holdings, bill, job.scope), job)
    with suppress(BrokenPipeError):
        while batch := list(islice(answers, _BATCH_ROWS)):
            connection.send(batch)
