"""What the review page asks. One process answers, and keeps what it has read between choices."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from motionref.expectations.diagnosis.evidence import LikeParts
from motionref.expectations.rules.comparisons import peer_index
from motionref.expectations.validation import validate
from motionref.inference.drafts.sections import UNMATCHED
from motionref.interchange.grading.candidates import equivalents
from motionref.interchange.grading.mounting import Fit
from motionref.parts.documents import Extraction, Table
from motionref.parts.errors import InputError
from motionref.parts.families import FAMILIES
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part, model_key
from motionref.pipeline.editing.choices import header_of, with_choice
from motionref.pipeline.editing.grounds import reasons_in
from motionref.pipeline.editing.splitting import figures_of
from motionref.pipeline.steps.extractions import tables_of
from motionref.pipeline.steps.previews import preview
from motionref.pipeline.steps.vendor_parts import vendor_of
from motionref.questions.paging import Json
from motionref.questions.releases import Diff
from motionref.questions.reviews import (
    Review,
    ReviewChoice,
    ReviewedColumn,
    ReviewedSection,
    ReviewedTable,
)
from motionref.sources import bundle
from motionref.sources.assembly import assemble
from motionref.sources.recipes.reading import read_and_fit
from motionref.sources.recipes.records import Readings
from motionref.sources.recipes.rows import fill
from motionref.sources.recipes.schema import Section, parse_recipe
from motionref.sources.recipes.sections import FittedTable
from motionref.warehouse.home import Home
from motionref.warehouse.jobs import Job
from motionref.warehouse.library import Edition
from motionref.wording import say

_TRAITS = ("form", "rating_basis_km", "rolling_element")
_SAMPLES, _PARTS_SHOWN = 3, 100


def recipe_of(job: Job) -> str:
    edition = _edition(job)
    return edition.recipe or (bundle.VENDORS / edition.vendor / "recipe.yaml").read_text("utf-8")


def chosen(job: Job, choice: ReviewChoice) -> Job:
    text, places = with_choice(recipe_of(job), choice)
    return replace(
        job,
        edition=replace(_edition(job), recipe=text, inferred=False),
        reasons=_reasons(job) | dict.fromkeys(places, say("chosen by hand")),
        revision=job.revision + 1,
    )


def review(home: Path, release: str, job: Job, wanted: int | None) -> Review:
    """Of the document alone. `changes` also weighs the vendor's other documents."""
    recipe, vendor = parse_recipe(recipe_of(job), job.document), vendor_of(job.vendor)
    readings, fitted = read_and_fit(recipe, _tables(home, replace(_edition(job), recipe="")))
    assembly = assemble(vendor, [readings])
    judged = validate(assembly.parts, _peers(home, release, job.vendor), assembly.options)
    by_section = _by_section(readings, judged.parts)
    reasons, headers = _reasons(job), [*map(header_of, recipe.tables)]
    sections = [
        _section(
            number,
            section,
            pieces,
            by_section[section.name],
            reasons,
            headers.count(headers[number]) - 1,
        )
        for number, section in enumerate(recipe.tables)
        if (pieces := fitted.get(section.name)) and not section.topic
    ]
    blocked = [why for result in judged.results.values() for why in result.unresolved]
    sections.sort(key=lambda section: (bool(section.skipped), not section.doubts))
    shown = min(sections, key=lambda section: section.number != wanted, default=None)
    return Review(
        sections,
        shown,
        judged.parts,
        dict(_drop_ins(_served(home, release), judged.parts, shown.models if shown else ())),
        (*assembly.findings, *judged.findings),
        blocked if judged.parts else [say("The recipe reads no part yet.")],
    )


def changes(home: Path, release: str, job: Job) -> list[Json]:
    served = _served(home, release)
    return Diff.among(served, preview(Home(home), _edition(job), served).holdings).records(False)


def _by_section(readings: Readings, parts: Sequence[Part]) -> dict[str, list[Part]]:
    """The parts that have a value from each section's rows."""
    by_cell = {v.source: part for part in parts for v in part.values.values() if v.source}
    by_model = {part.key[1]: part for part in parts}
    found: dict[str, dict[str, Part]] = defaultdict(dict)
    for record in readings.records:
        named = by_model.get(model_key(fill(record.section.spelled, record.fields)))
        cited = (by_cell.get(value.source) for _, value in record.values if value.source)
        for part in filter(None, [named] if record.section.family else cited):
            found[record.section.name][part.model] = part
    return defaultdict(list, {name: list(held.values()) for name, held in found.items()})


def _edition(job: Job) -> Edition:
    if job.edition is None:
        raise InputError(say("This job has no catalog to review."))
    return job.edition


def _reasons(job: Job) -> dict[str, str]:
    return dict(job.reasons) or reasons_in(_edition(job).recipe or "{}", ())


@lru_cache(1)
def _served(home: Path, release: str) -> Holdings:
    return Home(home).release(release).load().holdings if release else Holdings(())


@lru_cache(1)
def _peers(home: Path, release: str, vendor: str) -> LikeParts:
    return peer_index(part for part in _served(home, release).parts if part.vendor != vendor)


@lru_cache(2)
def _tables(home: Path, edition: Edition) -> Extraction:
    return tables_of(Home(home), edition)


def _drop_ins(
    served: Holdings, parts: Sequence[Part], models: Sequence[str]
) -> Iterator[tuple[str, list[tuple[str, str]]]]:
    families, keys = {part.family for part in parts}, {part.key for part in parts}
    others = (p for family in families for p in served.family(family) if p.key not in keys)
    holdings = Holdings([*others, *parts], served.vendors.values())
    for part in (part for part in parts if part.model in models):
        found = (one.candidate for one in equivalents(holdings, part) if one.fit == Fit.DROP_IN)
        yield part.model, [(p.vendor, p.model) for p in found if p.vendor != part.vendor]


def _section(
    number: int,
    section: Section,
    pieces: Sequence[FittedTable],
    parts: Sequence[Part],
    reasons: Mapping[str, str],
    alike: int,
) -> ReviewedSection:
    tables = {piece.grid.table.index: piece.grid.table for piece in pieces}
    name = section.family or (parts[0].family if parts else "")
    held = FAMILIES[name].attributes if section.family else ()
    traits = {trait: _common(parts, trait) for trait in _TRAITS if trait in held}
    if not (section.family and FAMILIES[name].forms):
        traits.pop("form", None)
    columns = list(_columns(number, section, pieces, reasons))
    return ReviewedSection(
        number,
        section.name,
        name,
        bool(section.family),
        section.skip,
        [*map(_placed, tables.values())],
        sorted(columns, key=lambda column: (not column.doubted, not column.to)),
        traits,
        _lacking(parts, traits) if section.family else (),
        [part.model for part in parts[:_PARTS_SHOWN]],
        alike,
    )


def _columns(
    number: int, section: Section, pieces: Sequence[FittedTable], reasons: Mapping[str, str]
) -> Iterator[ReviewedColumn]:
    printed = {id(column): (p.grid, at) for p in reversed(pieces) for column, at in p.alignment}
    for piece, layout in enumerate(section.layouts):
        for place, column in enumerate(layout.columns):
            if column.field or id(column) not in printed:
                continue
            grid, at = printed[id(column)]
            samples = list(dict.fromkeys(row[at].text for row in grid.body if row[at].text))
            why = reasons.get(f"{number}.{piece}.{place}", "")
            yield ReviewedColumn(
                f"{piece}.{place}",
                column.label,
                tuple(samples[:_SAMPLES]),
                column.to,
                tuple(column.attributes),
                column.unit,
                why,
                not column.to and why not in ("", UNMATCHED, say("chosen by hand")),
                *figures_of(column, samples, _SAMPLES),
            )


def _common(parts: Sequence[Part], trait: str) -> str:
    held = {part.values[trait].value if trait in part.values else None for part in parts}
    if len(held) > 1:
        return "?"
    value = next(iter(held), None)
    return f"{value:g}" if isinstance(value, float) else str(value or "")


def _lacking(parts: Sequence[Part], traits: Mapping[str, str]) -> list[str]:
    mounting = (
        name
        for part in parts
        for name in FAMILIES[part.family].mounting_of(part.text("form"))
        if not any(name in other.values for other in parts)
    )
    return list(dict.fromkeys([*mounting, *(trait for trait, held in traits.items() if not held)]))


def _placed(table: Table) -> ReviewedTable:
    cells = [(c.page or row.page, c.box) for row in table.rows for c in row.cells if c.box]
    if not cells:
        return ReviewedTable(table, None, None)
    lefts, tops, rights, bottoms = zip(
        *(b for page, b in cells if page == cells[0][0]), strict=True
    )
    return ReviewedTable(table, cells[0][0], (min(lefts), min(tops), max(rights), max(bottoms)))
