"""A process that reads pages of one PDF: numbers come in on stdin, outcomes go out on stdout."""

import gc
import logging
import os
import pickle
import sys
import warnings
from pathlib import Path

from motionref.sources.readers.pdf.file import opened
from motionref.sources.readers.pdf.outcome import PageOutcome

_PAGES_PER_OPENING = 20  # pdfium keeps whatever it has parsed until the file is closed


def serve(path: Path) -> None:
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # a library's print must not spoil them
    logging.disable()
    warnings.simplefilter("ignore")
    from motionref.sources.readers.pdf.page import read_page

    # Parsing makes objects by the million, and each collection would walk the libraries' too.
    gc.freeze()
    gc.set_threshold(100_000)
    pickle.dump("ready", answers)  # a slow start is not charged to the first page
    answers.flush()
    while True:
        with opened(path) as document:
            for _ in range(_PAGES_PER_OPENING):
                if not (asked := sys.stdin.readline()):
                    return
                try:
                    outcome = read_page(document, int(asked))
                except Exception as error:  # one page's fault must not cost the others
                    outcome = PageOutcome(int(asked), failure=str(error)[:200] or repr(error))
                pickle.dump(outcome, answers)
                answers.flush()


if __name__ == "__main__":
    serve(Path(sys.argv[1]))
