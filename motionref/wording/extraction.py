"""Every message of the product. `make messages` brings each language's file up to date."""

import csv
import re
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any

import yaml
from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from motionref.wording.translations import FOLDER, LANGUAGES

_PACKAGE = Path(__file__).parents[1]
_FUNCTIONS: dict[str, Any] = {"say": (1,), "say_as": ((1, "c"), 2), "say_count": (1, 2)}
# Babel fills these with dates and stand-in addresses.
_UNUSED_HEADERS = re.compile(
    rb'^"(Project-Id|Report-|POT?-|Last-|Language-Team|Generated).*\n', re.MULTILINE
)
_EXTRACTORS = {".py": "python", ".html": "jinja2.ext:babel_extract"}
# In bundled data, the keys whose text reaches people. Its reader passes that text to `say`.
_DATA_KEYS: dict[str, set[str]] = {
    "corrections.yaml": {"evidence"},
    "rating_bases.yaml": {"source"},
    "recipe.yaml": {"note", "doubt", "reason"},
}


def extract_messages() -> Catalog:
    found = Catalog(project="motionref")
    for path in sorted(_PACKAGE.rglob("*.*")):
        for template, context in _messages_of(path):
            found.add(
                template, locations=[(path.relative_to(_PACKAGE).as_posix(), 0)], context=context
            )
    return found


def _messages_of(path: Path) -> Iterator[tuple[str | tuple[str, ...], str | None]]:
    if path.suffix in _EXTRACTORS:
        options = {"silent": "false"}
        calls = extract_from_file(_EXTRACTORS[path.suffix], path, _FUNCTIONS, options=options)
        yield from ((template, context) for _, template, _, context in calls)
    elif path.name == "labels.csv":
        rows = csv.DictReader(path.read_text("utf-8").splitlines())
        yield from ((row["label"], "labels") for row in rows)
    elif keys := _DATA_KEYS.get(path.name):
        data = yaml.load(path.read_bytes(), yaml.CSafeLoader)
        yield from ((text, None) for text in _texts(data, keys))


def _texts(data: object, keys: set[str], wanted: bool = False) -> Iterator[str]:
    if isinstance(data, dict):
        for key, held in data.items():
            yield from _texts(held, keys, wanted or key in keys)
    elif isinstance(data, list):
        for held in data:
            yield from _texts(held, keys, wanted)
    elif wanted and isinstance(data, str) and data:
        yield data


def read_language(language: str) -> Catalog:
    path = FOLDER / f"{language}.po"
    if not path.exists():
        return Catalog(language, project="motionref", header_comment="", fuzzy=False)
    with path.open("rb") as file:
        return read_po(file)


def write_language(language: str, entries: Catalog) -> None:
    written = BytesIO()
    write_po(written, entries, width=0, no_location=True, ignore_obsolete=True, sort_by_file=True)
    (FOLDER / f"{language}.po").write_bytes(
        _UNUSED_HEADERS.sub(b"", written.getvalue()).strip() + b"\n"
    )


def update_languages() -> None:
    messages = extract_messages()
    for language in LANGUAGES[1:]:
        entries = read_language(language)
        entries.update(messages, no_fuzzy_matching=True, update_creation_date=False)
        write_language(language, entries)


if __name__ == "__main__":
    update_languages()
