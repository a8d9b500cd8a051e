"""A recipe worked out from a document's own tables."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from motionref.inference.declared import declared_drafts
from motionref.inference.drafting import UNMATCHED, Plan, draft_of, unmapped_columns
from motionref.inference.glossary import FILE_NAME, Glossary, load_glossary
from motionref.inference.planning import plan_tables
from motionref.inference.statements import Statements
from motionref.inference.tables import model_tables
from motionref.inference.writing import Draft, recipe_text
from motionref.parts.documents import Extraction
from motionref.sources.recipes.reading import read_tables
from motionref.sources.recipes.schema import parse_recipe
from motionref.warehouse.home import Home


@dataclass(frozen=True, slots=True)
class Inferred:
    recipe_text: str
    unmapped: tuple[str, ...]  # one line for each column left unmapped, with the reason
    unread: tuple[str, ...] = ()  # and for each table that names models but gives no part


def infer_recipe(extraction: Extraction, glossary: Glossary | None = None) -> Inferred:
    """By default with the bundled glossary and the additions in the home."""
    glossary = glossary or load_glossary(Home().path / FILE_NAME)
    declared, others = [], []
    for table in extraction.tables:
        declared += (found := declared_drafts(table, extraction.document.vendor, glossary.kinds))
        others += [] if found else [table]
    tables = model_tables(others, glossary.words)
    plans, unread = plan_tables(tables, Statements(extraction, glossary), glossary)
    unmapped = [line for plan in plans for line in unmapped_columns(plan)]
    plans = _gathered(plans)
    _narrow(plans, extraction)
    remarks = [f"{p.place}: the table of {p.names_shown} {why}" for p, why in unread.items()]
    return Inferred(
        recipe_text(
            _named_apart([*declared, *map(draft_of, plans)]), [f"Not read: {r}." for r in remarks]
        ),
        tuple(sorted(unmapped, key=lambda line: line.endswith(UNMATCHED))),
        tuple(remarks),
    )


def _gathered(plans: Sequence[Plan]) -> list[Plan]:
    """Tables that are read alike share a section."""
    kept: list[tuple[object, Plan]] = []
    for plan in plans:
        draft = draft_of(plan)
        reading = (draft.settings | {"model": ""}, draft.pieces, draft.closing)
        if first := next((other for held, other in kept if held == reading), None):
            first.alike.append(plan.printed)
        else:
            kept.append((reading, plan))
    return [plan for _, plan in kept]


def _narrow(plans: Sequence[Plan], extraction: Extraction) -> None:
    """Narrow each section that would also read a table which it was not inferred from."""
    for narrowed in (1, 2):
        drafts = _named_apart([draft_of(plan) for plan in plans])
        by_name = {draft.name: plan for draft, plan in zip(drafts, plans, strict=True)}
        recipe = parse_recipe(recipe_text(drafts), "the inferred recipe")
        straying = [
            plan
            for use in read_tables(recipe, extraction).coverage
            for plan in map(by_name.__getitem__, use.used_by)
            if all(use.source.table != piece.table.index for p in plan.tables for piece in p.pieces)
        ]
        if not straying:
            return
        for plan in straying:
            plan.narrowed = narrowed


def _named_apart(drafts: list[Draft]) -> list[Draft]:
    seen: Counter[str] = Counter()
    for draft in drafts:
        seen[draft.name] += 1
        draft.name += f" ({seen[draft.name]})" if seen[draft.name] > 1 else ""
    return drafts
