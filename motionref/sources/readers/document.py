"""One entry for every format."""

import hashlib
from pathlib import Path

from motionref.parts.documents import Cell, Document, Extraction, Row, Table
from motionref.sheets.decoding import decode
from motionref.sheets.reading import read_sheets
from motionref.sources.readers.transcription import read_transcription


def read_document(path: Path, vendor: str) -> Extraction:
    data = path.read_bytes()
    document = Document(path.name, vendor, hashlib.sha256(data).hexdigest())
    if path.suffix == ".txt":
        return Extraction(document, read_transcription(decode(data), path.name))
    tables = (
        Table(
            path.name,
            index,
            tuple(Row(tuple(map(Cell, row)), line) for line, row in enumerate(sheet.rows, 1)),
        )
        for index, sheet in enumerate(read_sheets(data, path.name))
    )
    return Extraction(document, tuple(tables))
