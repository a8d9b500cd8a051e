"""A recipe worked out from a document's own tables."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from motionref.inference.glossary import FILE_NAME, Glossary, load_glossary
from motionref.inference.mapping import Mapped, Subject, map_run
from motionref.inference.naming import series_of
from motionref.inference.tables import Printed, model_tables, sequels
from motionref.inference.writing import Draft, recipe_text, unmapped_columns
from motionref.parts.documents import Extraction
from motionref.sources.recipes.reading import read_tables
from motionref.sources.recipes.schema import parse_recipe
from motionref.warehouse.home import Home


@dataclass(frozen=True, slots=True)
class Inferred:
    recipe_text: str
    unmapped: tuple[str, ...]  # one line for each column left unmapped, with the reason


def infer_recipe(extraction: Extraction, glossary: Glossary | None = None) -> Inferred:
    glossary = glossary or load_glossary(Home().path / FILE_NAME)
    subjects = _subjects(extraction, glossary)
    drafts: list[Draft] = []
    unread = []
    for run in sequels(model_tables(extraction.tables, glossary.words)):
        mapped = map_run(run, subjects[min(p.table.index for p in run)], glossary)
        if isinstance(mapped, str):
            unread += [f"Not read: the table on {printed.place}; {mapped}." for printed in run]
        else:
            drafts += _drafts(run, mapped)
    _name_apart(drafts)
    _pin(drafts, extraction)
    unmapped = [line for draft in drafts for line in unmapped_columns(draft)]
    unmapped.sort(key=lambda line: " may " not in line)
    return Inferred(recipe_text(drafts, unread), tuple(unmapped))


def _subjects(extraction: Extraction, glossary: Glossary) -> dict[int, Subject]:
    near, last = {}, frozenset[str]()
    for table in extraction.tables:
        header = [cell.text for row in table.rows[:2] for cell in row.cells]
        last = glossary.families.meanings(" ".join([*table.headings, *header])) or last
        near[table.index] = last
    document = extraction.document
    anywhere = glossary.families.meanings(f"{document.title} {document.name}").union(*near.values())
    return {index: Subject(families, anywhere) for index, families in near.items()}


def _drafts(run: Sequence[Printed], mapped: Mapped) -> Iterator[Draft]:
    stated = dict(mapped.kind.set)
    for printed in run:
        name = ", ".join(dict.fromkeys(series_of(name) for name in printed.names if name))
        yield Draft(printed, mapped, name or "Parts", stated)


def _name_apart(drafts: Sequence[Draft]) -> None:
    seen: Counter[str] = Counter()
    for draft in drafts:
        seen[draft.name] += 1
        draft.name += f" ({seen[draft.name]})" if seen[draft.name] > 1 else ""


def _pin(drafts: Sequence[Draft], extraction: Extraction) -> None:
    """Narrow each section that would also read a table which it was not inferred from."""
    recipe = parse_recipe(recipe_text(drafts, ()), "the inferred recipe")
    by_name = {draft.name: draft for draft in drafts}
    for use in read_tables(recipe, extraction).coverage:
        for draft in map(by_name.__getitem__, use.used_by):
            draft.pinned |= all(use.source.table != p.table.index for p in draft.printed.pieces)
