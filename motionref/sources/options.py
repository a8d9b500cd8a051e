"""Rows of option tables, joined so that a part has one option for each topic, code and band."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from motionref.parts.part import Option
from motionref.parts.topics import TOPICS
from motionref.parts.values import Status
from motionref.sources.recipes.records import Record
from motionref.sources.recipes.rows import fill
from motionref.sources.reconciling import joined_extra, joined_values
from motionref.sources.selectors import Selection

_BAND = ("length_over_mm", "length_up_to_mm")


def assemble_options(vendor: str, records: Sequence[Record], among: Selection) -> Iterator[Option]:
    shorter: dict[object, Option] = {}
    for option in _joined(vendor, records, among):
        ladder = option.topic, option.code, option.models
        if "length_over_mm" in option.values and ladder in shorter:
            option = _with_falls_disputed(option, shorter[ladder])
        shorter[ladder] = option
        yield option


def _with_falls_disputed(option: Option, shorter: Option) -> Option:
    """A tolerance grows with the length, so one that halves has lost a digit."""
    if (option.number("length_over_mm") or 0) <= (shorter.number("length_over_mm") or 0):
        return option
    values = dict(option.values)
    for name, value in option.values.items():
        here, before = option.number(name), shorter.number(name)
        if name.endswith("_um") and here and before and here < before / 2:
            note = f"Tolerances grow with length, but the band before allows {before:g} µm."
            values[name] = replace(value, status=Status.DISPUTED, note=note)
    return replace(option, values=values)


def _joined(vendor: str, records: Sequence[Record], among: Selection) -> Iterator[Option]:
    rows_of: dict[tuple[str, str, object, str], list[int]] = defaultdict(list)
    for position, record in enumerate(records):
        if topic := record.section.topic:
            code = fill(record.section.code, record.fields)
            band = tuple(value.value for name, value in record.values if name in _BAND)
            for model in among.models(record.section.subject, record.fields):
                rows_of[topic, code, band, model].append(position)
    # Models that draw on the same rows share one option.
    models_of: dict[tuple[str, str, tuple[int, ...]], list[str]] = defaultdict(list)
    for (topic, code, _, model), positions in rows_of.items():
        models_of[topic, code, tuple(positions)].append(model)
    for (topic, code, shared), models in models_of.items():
        rows = [records[position] for position in shared]
        values = joined_values(rows, TOPICS[topic].attributes)
        # A class that is all dashes for a size is not offered in that size.
        if any(not value.not_applicable and name not in _BAND for name, value in values.items()):
            yield Option(vendor, topic, code, tuple(models), values, joined_extra(rows))
