"""Pages of real PDF catalogs as JPEG screenshots, read with no recipe and without their own parts.

python -m benchmarks.screenshots [-v]
"""

import csv
import io
import math
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import pypdfium2 as pdfium
from PIL import Image

from benchmarks.frame import SHARED, Figure, report
from benchmarks.inference import parts_of
from motionref.inference.glossary import load_glossary
from motionref.inference.mapping.known_parts import bundled_parts
from motionref.inference.recipes import infer_recipe
from motionref.parts.part import model_key
from motionref.sources.readers.document import read_document
from motionref.sources.recipes.schema import parse_recipe

Fact = dict[str, str]
WIDTH, QUALITY, PAGES = 1100, 75, 2


def screenshots(pdf: Path, pages: Sequence[int], folder: Path) -> Path:
    document, pictures = pdfium.PdfDocument(pdf), []
    for page in (document[number - 1] for number in pages):
        picture = page.render(WIDTH / min(page.get_size())).to_pil().convert("RGB")
        picture.save(saved := io.BytesIO(), "JPEG", quality=QUALITY)
        pictures.append(Image.open(saved))
    pictures[0].save(path := folder / f"{pdf.stem}.tif", save_all=True, append_images=pictures[1:])
    return path


def verdicts(pdf: Path, facts: Sequence[Fact], folder: Path) -> Iterator[tuple[str, Fact]]:
    pages, vendor = sorted({int(fact["page"]) for fact in facts})[:PAGES], facts[0]["vendor"]
    extraction = read_document(screenshots(pdf, pages, folder), vendor)
    inferred = infer_recipe(extraction, load_glossary(), bundled_parts(without=vendor))
    read = parts_of(parse_recipe(inferred.recipe_text, vendor), extraction)
    parts = {model_key(part.model): part.values for part in read}
    for fact in (fact for fact in facts if int(fact["page"]) in pages):
        got = parts.get(model_key(fact["model"]), {}).get(fact["attribute"])
        if not got or got.value is None or not got.trusted:
            yield "missing", fact
        elif isinstance(got.value, str):
            yield "right" if got.value == fact["value"] else "wrong", fact
        else:
            is_same = math.isclose(got.value, float(fact["value"]), rel_tol=0.005)
            yield "right" if is_same else "wrong", fact


def main() -> None:
    catalogs = defaultdict(list)
    for listing in sorted(SHARED.glob("*/facts.csv")):
        for fact in csv.DictReader(listing.read_text("utf-8").splitlines()):
            name = fact.get("file", "")
            if fact["model"] and name.endswith(".pdf") and "raster" not in name:
                catalogs[listing.with_name(name)].append(fact)
    if not catalogs:
        print("Nothing is measured: there are no catalogs in ../shared.", file=sys.stderr)
        return
    with TemporaryDirectory() as folder:
        found = [v for pdf, facts in catalogs.items() for v in verdicts(pdf, facts, Path(folder))]
    for verdict, fact in found if "-v" in sys.argv else ():
        if verdict != "right":
            print(verdict, fact["file"], fact["model"], fact["attribute"])
    counts = Counter(verdict for verdict, _ in found)
    figures = [Figure(f"Values {name}", counts[name]) for name in ("right", "missing")]
    figures.append(Figure("Values wrong", counts["wrong"], at_most=0))
    figures.append(Figure("Right", 100 * counts["right"] / len(found), "%", at_least=85))
    report("Real pages as screenshots", figures)


if __name__ == "__main__":
    main()
