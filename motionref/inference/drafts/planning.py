"""Which tables make parts, which add to them, and what holds for each as a whole."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from motionref.inference.drafts.rails import rails_of_blocks
from motionref.inference.drafts.screws import names_give_diameter, set_crests_apart
from motionref.inference.drafts.sections import Plan
from motionref.inference.glossary import Kind
from motionref.inference.mapping.candidates import ColumnCandidate
from motionref.inference.mapping.families import map_run
from motionref.inference.mapping.known_parts import KnownParts
from motionref.inference.mapping.settling import Mapped
from motionref.inference.mapping.supplements import Supplements
from motionref.inference.mapping.traits import traits_of
from motionref.inference.tables.joining import sequels
from motionref.inference.tables.naming import series_of, size_of
from motionref.inference.tables.printed import Printed
from motionref.inference.tables.statements import Statements
from motionref.parts.families import FAMILIES
from motionref.wording import say


def plan_tables(
    tables: Sequence[Printed], statements: Statements, kinds: Sequence[Kind], known: KnownParts
) -> tuple[list[Plan], dict[Printed, str]]:
    """The plans, and why each other table has none."""
    plans: list[Plan] = []
    unread: dict[Printed, str] = {}
    supplements = Supplements(known)
    for run in sequels(tables):
        subject = statements.subject(min(printed.table.index for printed in run))
        mapped = map_run(run, subject, kinds, known)
        # Of two dynamic ratings, serve one that the static rating bears out.
        if (
            isinstance(mapped, Mapped)
            and mapped.has_two_bases
            and "static_load_n" not in mapped.readings
        ):
            mapped = map_run(run, replace(subject, basis=100), kinds, known)
        if isinstance(mapped, str):
            unread |= dict.fromkeys(run, mapped)
        elif run[0].lacks_title:
            unread |= dict.fromkeys(run, say("has sizes, but no title that would name them"))
        else:
            traits = traits_of(run, mapped, subject.titled, known.of(mapped.kind.family))
            plans += _plans(run, mapped, statements, traits)
            supplements.add(run[0], mapped)
    for printed in list(unread):
        if supplement := supplements.read(printed):
            plans.append(Plan(printed, supplement, *_basis(supplement, statements), "model"))
            del unread[printed]
    return [*plans, *rails_of_blocks(plans)], unread


def _plans(
    run: Sequence[Printed],
    mapped: Mapped,
    statements: Statements,
    traits: dict[str, dict[str, str]],
) -> Iterator[Plan]:
    first, *others = run
    stated, note = _basis(mapped, statements)
    stated |= mapped.kind.set
    is_sheet = first.naming and first.naming.at is None
    size = f"{size_of(first.names[0]) or ''}" if is_sheet else "{size}"
    if (sized := mapped.kind.sized_by) and sized not in mapped.readings:
        stated |= {sized: size, "size": size}
    elif "size" in mapped.readings:
        stated["size"] = size
    if "rolling_element" in FAMILIES[mapped.kind.family].attributes:
        series = set(filter(None, map(series_of, first.names)))
        element = statements.rolling_element(series)
        if element and {element} >= set(traits.get("rolling_element", {}).values()):
            stated.setdefault("rolling_element", element)
    if not first.title and names_give_diameter(first, mapped):
        stated["shaft_diameter_mm"] = "{diameter}"
        stated |= {} if mapped.readings["lead_mm"].strand else {"lead_mm": "{lead}"}
        set_crests_apart(first, mapped)
    if len(set(traits.get("form", {}).values())) > 1 or first.has_other_series:
        for name in mapped.kind.by_form:
            mapped.give_up(name, say("holds for only one of the table's forms"))
    traits = {name: values for name, values in traits.items() if name not in stated}
    variant = _variant(first, mapped)
    yield Plan(first, mapped, stated, note, variant=variant, traits=traits)
    for other in others:
        by_stem = variant or (first.full_names != first.names and other.full_names == other.names)
        yield Plan(other, mapped, adds_to="stem" if by_stem else "model")


def _basis(mapped: Mapped, statements: Statements) -> tuple[dict[str, str], str]:
    """Only what the rating's own header or the text states."""
    rating = mapped.readings.get("dynamic_load_n")
    family = FAMILIES[mapped.kind.family]
    if not rating or not rating.strand or "rating_basis_km" not in family.attributes:
        return {}, ""
    if headed := rating.strand.heading.basis:
        return {"rating_basis_km": str(headed)}, say("The rating's header gives its basis.")
    if basis := statements.rating_basis(family.name):
        return {"rating_basis_km": basis}, say("The catalog's text gives the rating basis.")
    return {}, ""


def _variant(printed: Printed, mapped: Mapped) -> ColumnCandidate | None:
    """Where several rows have one name, the figure by which such parts are ordered."""
    reading = mapped.readings.get(mapped.kind.ordered_by)
    if not reading or not (strand := reading.strand) or strand.printed is not printed:
        return None
    rows = [
        (name, row[strand.at].text)
        for name, row in zip(printed.full_names, printed.grid.body, strict=True)
        if name
    ]
    repeats = len({name for name, _ in rows}) < len(set(rows)) == len(rows)
    is_plain = printed.full_names == printed.names and all(text.isdigit() for _, text in rows)
    return reading if repeats and is_plain else None
