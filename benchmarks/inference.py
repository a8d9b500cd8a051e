"""Each bundled vendor read as unseen, without its own parts, against what its recipe reads.

python -m benchmarks.inference [-v] [VENDOR ...]
"""

import math
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from benchmarks.frame import SHARED, Figure, report
from motionref.expectations.validation import validate
from motionref.inference.glossary import load_glossary
from motionref.inference.mapping.known_parts import bundled_parts
from motionref.inference.recipes import infer_recipe
from motionref.parts.documents import Extraction
from motionref.parts.holdings import Vendor
from motionref.parts.part import Part
from motionref.parts.values import Scalar, Value
from motionref.sources import bundle
from motionref.sources.assembly import assemble
from motionref.sources.readers.document import read_document
from motionref.sources.recipes.reading import read_tables
from motionref.sources.recipes.schema import Recipe, parse_recipe

VENDORS = ("sbc", "tbi", "rexroth", "hcfa", "sft")
RIGHT, MISSED, MISPRINT, WRONG = "right", "missed", "misprint", "wrong"


def parts_of(recipe: Recipe, extraction: Extraction) -> tuple[Part, ...]:
    vendor = Vendor(extraction.document.vendor, "", (), False, {})
    return validate(assemble(vendor, [read_tables(recipe, extraction)]).parts).parts


def verdicts(vendor: str) -> Iterator[tuple[str, Part, str, Value | None]]:
    """One for each figure that the vendor's recipe reads from a cell, and each that contradicts."""
    whole = bundle.bundled_extraction(vendor)
    extraction = replace(whole, tables=tuple(t for t in whole.tables if not t.skipped))
    if (text := SHARED / "catalogs" / f"{vendor}.txt").exists():
        extraction = read_document(text, vendor)
    recipe = parse_recipe(
        infer_recipe(extraction, load_glossary(), bundled_parts(without=vendor)).recipe_text, vendor
    )
    inferred = {part.key: part for part in parts_of(recipe, extraction)}
    for part in parts_of(bundle.bundled_recipe(vendor), whole):
        theirs = inferred.get(part.key)
        for name, want in part.values.items():
            got = theirs.values.get(name) if theirs else None
            if want.value is None or not want.trusted:
                continue
            if got and got.value is not None and got.trusted and not _same(got.value, want.value):
                # The right column, but a cell that the recipe or another table knows better.
                yield MISPRINT if _same_column(got, want) else WRONG, part, name, got
            elif want.printed:
                yield (
                    RIGHT if got and got.value is not None and got.trusted else MISSED,
                    part,
                    name,
                    got,
                )


def _same(one: Scalar, other: Scalar) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return str(one).replace("×", "x") == str(other).replace("×", "x")
    return math.isclose(one, other, rel_tol=0.002)


def _same_column(got: Value, want: Value) -> bool:
    if not (got.source and want.source and want.printed):
        return False
    place = (got.source.table, got.source.column) == (want.source.table, want.source.column)
    is_rival = any(rival.source == got.source for rival in want.rivals)
    return is_rival or (place and (got.printed != want.printed or want.status == "corrected"))


def _share(counts: Counter[str]) -> float:
    return 100 * counts[RIGHT] / counts.total()


def main() -> None:
    figures = []
    totals: Counter[str] = Counter()
    for vendor in [word for word in sys.argv[1:] if word != "-v"] or VENDORS:
        counts: Counter[str] = Counter()
        for verdict, part, name, got in verdicts(vendor):
            counts[verdict] += 1
            if got and verdict in (WRONG, MISPRINT) and "-v" in sys.argv:
                print(
                    verdict, part.model, name, got.value, "for", part.values[name].value, got.source
                )
        figures += [Figure(f"{vendor}: {v}", counts[v]) for v in (RIGHT, MISSED, MISPRINT, WRONG)]
        figures.append(Figure(f"{vendor}: share", _share(counts), "%", at_least=50))
        totals += counts
    figures.append(Figure("Right, of all values", _share(totals), "%", at_least=75))
    figures.append(Figure("Wrong", totals[WRONG], at_most=0))
    report("Columns without a recipe", figures)


if __name__ == "__main__":
    main()
