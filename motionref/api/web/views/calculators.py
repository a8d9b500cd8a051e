"""A form for each calculation of the registry, and its result as a report."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any
from urllib.parse import parse_qsl, urlencode

from starlette.responses import Response

from motionref.api.web.drawings.axis import Sketch, shaft_sketch, table_sketch
from motionref.api.web.drawings.parts import drawing_of
from motionref.api.web.drawings.plot import Plot, life_plot
from motionref.api.web.forms import (
    as_fields,
    as_meant,
    as_typed,
    in_words,
    laid_over,
    read_form,
    timings,
)
from motionref.api.web.visit import Visit
from motionref.interchange.grading.wording import captioned
from motionref.parts.errors import FieldError
from motionref.questions.calculations import (
    calculation_named,
    every_calculation,
    groups,
    preset_input,
)
from motionref.sizing.fields import Labelled
from motionref.sizing.guides.axis import AxisLife, TableLoads
from motionref.sizing.guides.table import Table
from motionref.sizing.labels import label
from motionref.sizing.life import Endurance, Life
from motionref.sizing.report import sections
from motionref.sizing.selection import Selection
from motionref.sizing.worksheet import shown
from motionref.wording import translate

if TYPE_CHECKING:
    from motionref.sizing.calculation import Calculation
    from motionref.sizing.inputs import Input
    from motionref.sizing.results import Result

_MOST_CURVES = 6
_OWN_EXAMPLE = "own"
_HEADLINES = {
    "spline-shaft": ("bending_stress_mpa", "shear_stress_mpa", "twist_deg_per_m", "deflection_mm"),
}
# Shown without opening "More inputs", beside those that are required or in the example.
_PROMINENT = ("replacement", "rails", "blocks_per_rail", "incline_deg", "bank_deg", "vendors")


def index(visit: Visit) -> Response:
    return visit.render("calculators", groups=groups(), calculations=every_calculation())


def show(visit: Visit) -> Response:
    chosen = calculation_named(visit.request.path_params["name"])
    fields = {**dict(parse_qsl(visit.text("duty"))), **visit.fields}
    typed = as_meant(visit.holdings, chosen.fields, read_form(chosen.fields, fields))
    example = _example(visit, chosen, typed)
    data, problems = laid_over(example, typed), {}
    report = None
    try:
        given = chosen.parse(data)
        report = _report(visit, chosen, given, chosen.run(visit.holdings, given))
    except FieldError as error:
        problems = {at: in_words(said, visit.language) for at, said in error.problems}
    prominent = {*_PROMINENT, *chosen.example, *data, *problems}
    return visit.render(
        "calculator",
        422 if problems and not example else 200,
        calculation=chosen,
        data=data,
        is_example=bool(example) and not set(typed) - {"part", "replacement"},
        examples=_still_examples(visit, chosen, example, data),
        origin=visit.text("preset") or (_OWN_EXAMPLE if example else visit.text("example")),
        check_of=partial(_life_check, visit, chosen, data),
        in_words=partial(in_words, language=visit.language),
        prominent=[spec for spec in chosen.fields if spec.required or spec.name in prominent],
        problems=problems,
        report=report,
        as_typed=as_typed,
        timings=partial(timings, data),
    )


def _example(visit: Visit, chosen: Calculation, typed: Mapping[str, Any]) -> Mapping[str, Any]:
    """The figures to start from, until the visitor gives more than the parts."""
    if not (preset := visit.text("preset")):
        return {} if set(typed) - {"part", "replacement"} or visit.text("run") else chosen.example
    return preset_input(chosen, preset)


def _still_examples(
    visit: Visit, chosen: Calculation, example: Mapping[str, Any], data: Mapping[str, Any]
) -> list[str]:
    """The fields that hold what the example, or a load case, put there."""
    if not example and (origin := visit.text("example")):
        example = chosen.example if origin == _OWN_EXAMPLE else preset_input(chosen, origin)
    now = as_fields(data)
    return [name for name, text in as_fields(example).items() if now.get(name) == text]


def _life_check(
    visit: Visit, chosen: Calculation, data: Mapping[str, Any], name: str
) -> dict[str, str]:
    """The calculation that takes most of a selection's duty, and that duty as a query."""
    family, asked = visit.part(name).family, {spec.name for spec in chosen.fields}
    lives = [c for c in every_calculation() if issubclass(c.result, Life) and family in c.families]
    life = max(lives, key=lambda one: sum(spec.name in asked for spec in one.fields))
    duty = {spec.name: data[spec.name] for spec in life.fields if spec.name in data}
    return {"check": life.name, "duty": urlencode(as_fields(duty))}


def _report(visit: Visit, chosen: Calculation, given: Input, result: Result) -> dict[str, Any]:
    sketch, part = _sketch(visit, chosen, given, result), None
    if result.part:
        part = visit.part(result.part)
    return {
        "result": result,
        "sections": sections(result, visit.language),
        "verdicts": list(_verdicts(result)),
        "headlines": partial(_headlines, visit),
        "warnings": _warnings(result),
        "sketch": sketch,
        "part": part,
        "drawing": drawing_of(part, 0.8) if part and not sketch else None,
        "plot": _plot(given, result),
    }


def _verdicts(result: Result) -> Iterator[tuple[str | None, Labelled, bool | None]]:
    """Each part that was rated, with its figures and whether it keeps every limit checked."""
    yield result.part, result, all(c.passed for c in result.checks) if result.checks else None
    if isinstance(result, Life) and (other := result.replacement):
        yield other.part, other, other.passed


def _warnings(result: Result) -> list[str]:
    other = result.replacement if isinstance(result, Life) else None
    return [
        *result.warnings,
        *([captioned(other.part, w) for w in other.warnings] if other else []),
    ]


def _headlines(visit: Visit, result: Labelled) -> list[tuple[str, str]]:
    """The figures that are set large, by name."""
    if isinstance(result, Selection):
        return [("passing", shown(result.passing)), ("considered", shown(result.considered))]
    figures = {name: shown(held) for name, held in result if isinstance(held, float)}
    if isinstance(result, TableLoads):
        loads = ("radial_n", "side_n")
        peaks = {n: max((getattr(one, n) for one in result.loads), key=abs) for n in loads}
        figures = {name: shown(peak) for name, peak in peaks.items()} | figures
    if not isinstance(result, Endurance):
        leading = _HEADLINES.get(getattr(result, "calculation", ""), list(figures)[:3])
        return [(name, figures[name]) for name in leading if name in figures]
    unlimited = translate(label("unlimited"), visit.language)
    figures = {_life_name(result): unlimited, "static_safety": unlimited} | figures
    names = (_life_name(result), "life_h", "static_safety", "mean_load_n")
    return [(name, figures[name]) for name in names if name in figures]


def _life_name(rated: Endurance) -> str:
    return f"life_{rated.law.unit.replace(' ', '_')}"


def _sketch(visit: Visit, chosen: Calculation, given: Input, result: Result) -> Sketch | None:
    if isinstance(given, Table):
        if isinstance(result, AxisLife):
            return table_sketch(given, result.blocks, result.governing_block)
        layout = {name: getattr(given, name) for name in given.model_fields_set}
        only_table = {name: held for name, held in layout.items() if name in Table.model_fields}
        loads = calculation_named("block-loads").run(visit.holdings, only_table)
        return table_sketch(given, loads.blocks, None) if isinstance(loads, TableLoads) else None
    fixing, span = getattr(given, "fixing", None), getattr(given, "span_mm", None)
    if fixing and span:
        return shaft_sketch(fixing, span, threaded="ball_screw" in chosen.families)
    return None


def _plot(given: Input, result: Result) -> Plot | None:
    rated: list[tuple[str, Endurance]] = []
    if isinstance(result, Life):
        rated = [(result.part or "", result)]
        rated += [(result.replacement.part, result.replacement)] if result.replacement else []
    elif isinstance(result, Selection):
        # Nuts or blocks of one rating share a line: the smallest of each stands for them.
        lines: dict[object, tuple[str, Endurance]] = {}
        for one in result.candidates:
            lines.setdefault((one.law, one.mean_load_n), (one.part, one))
        rated = list(lines.values())[:_MOST_CURVES]
    required = getattr(given, f"required_{_life_name(rated[0][1])}", None) if rated else None
    return life_plot(rated, required)
