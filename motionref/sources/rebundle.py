"""Write the bundled tables afresh: python -m motionref.sources.rebundle CATALOGS [VENDOR ...]

Only figures and labels are kept. The catalogs' prose belongs to their makers.
"""

import argparse
import json
import re
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

from motionref.parts.documents import Table, TableUse
from motionref.parts.errors import MotionrefError
from motionref.sources import bundle
from motionref.sources.cells import plain
from motionref.sources.readers.context import is_label
from motionref.sources.readers.document import read_document
from motionref.sources.recipes.coverage import models_named
from motionref.sources.recipes.reading import read_tables
from motionref.sources.recipes.schema import Recipe

_PROSE = re.compile(r"。|[\u4e00-\u9fff，,、]{16}")


def bundled_text(key: str, catalogs: Path) -> str:
    """What a vendor's tables file should hold, by a fresh extraction of its catalog."""
    recipe = bundle.bundled_recipe(key)
    extraction = read_document(catalogs / bundle.source_document(key), key)
    readings = read_tables(recipe, extraction)
    lines: list[object] = [{"format": bundle.TABLES_FORMAT, "document": asdict(readings.document)}]
    for table, use in zip(extraction.tables, readings.coverage, strict=True):
        lines += _lines(recipe, table, use)
    return "".join(json.dumps(x, ensure_ascii=False, separators=(",", ":")) + "\n" for x in lines)


def _lines(recipe: Recipe, table: Table, use: TableUse) -> Iterator[object]:
    layouts = [layout for section in recipe.tables for layout in section.layouts]
    sought = [s.under for s in recipe.tables] + [layout.caption for layout in layouts]
    headings = [
        heading if is_label(heading) else found[0]
        for heading in table.headings
        for pattern in dict.fromkeys(filter(None, sought))
        if (found := pattern.search(plain(heading)))
    ]
    described = {
        "caption": table.caption if use.used_by or use.models else "",
        "headings": [h for at, h in enumerate(headings) if h not in headings[at + 1 :]],
        "units_note": table.units_note if use.used_by else "",
        "skipped": use.reason,
    }
    yield {name: held for name, held in described.items() if held}
    if use.reason:
        patterns = [section.model for section in recipe.tables if section.model and section.family]
        yield [table.rows[0].line, *models_named(table, patterns)]
    else:
        for row in table.rows:
            yield [row.line, *("…" if _PROSE.search(c.text) else c.text for c in row.cells)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("catalogs", type=Path, help="the folder that holds the full catalogs")
    parser.add_argument("vendors", nargs="*", help="by default, all")
    arguments = parser.parse_args()
    every = sorted(path.parent.name for path in bundle.VENDORS.glob("*/recipe.yaml"))
    for key in arguments.vendors or every:
        try:
            text = bundled_text(key, arguments.catalogs)
        except MotionrefError as error:
            parser.exit(1, f"{error}\n")
        (bundle.VENDORS / key / bundle.TABLES_FILE).write_text(text, "utf-8", newline="\n")
        print(f"{key}: {text.count(chr(10))} lines")


if __name__ == "__main__":
    main()
