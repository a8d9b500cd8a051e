"""A part as a shop sees it: listed, and configured into an ordering code."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

from motionref.interchange.codes.fields import Field
from motionref.interchange.codes.grammar import Grammars
from motionref.interchange.codes.order import Order
from motionref.interchange.codes.orderable import Orderable
from motionref.interchange.codes.ordering import write_code
from motionref.interchange.listing import aliases, title
from motionref.parts.errors import FieldError
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.questions.paging import Json
from motionref.wording import Language, joined, say, translate, translate_all


def listing(holdings: Holdings, part: Part, language: Language = "en") -> Json:
    address = f"/v1/parts/{part.vendor}/{quote(part.model, safe='')}"
    return {
        "title": translate(title(holdings, part), language),
        "aliases": list(aliases(holdings, part)),
        "drawing": f"{address}/drawing.svg",
    }


def product(holdings: Holdings, part: Part, language: Language = "en") -> Json:
    told: Json = translate_all(part.as_json(), language)
    return told | listing(holdings, part, language)


def options(holdings: Holdings, part: Part, language: Language = "en") -> Json:
    """Each field of the ordering code. A part whose maker has no grammar has none."""
    orderable = holdings.derived(Grammars).orderable(part)
    seals = [
        {"code": option.code, "length_mm": held.value, "status": held.status.value}
        for option in holdings.options(part, "seal")
        if (held := option.values.get("length_mm")) and held.value
    ]
    # A catalog's table calls the unmarked arrangement "standard".
    lengths: dict[Any, Any] = {
        s["code"]: s["length_mm"] for s in seals if s["status"] != "disputed"
    }
    lengths[""] = lengths.get("standard")
    fields = [
        _field(orderable, orderable.series.field(name), lengths if name == "seal" else {}, language)
        for name in (orderable.open_fields if orderable else ())
        if orderable
    ]
    return {"vendor": part.vendor, "model": part.model, "fields": fields, "seal_lengths": seals}


def _field(
    orderable: Orderable, field: Field, lengths: Mapping[Any, Any], language: Language
) -> Json:
    standard = orderable.standard(field.name)
    return {
        "name": field.name,
        "label": translate(field.label, language),
        "unit": field.unit,
        "numeric": field.numeric,
        "standard": None if standard is None else str(standard),
        "values": [
            {
                "code": choice.code,
                "meaning": translate(choice.meaning, language),
                "standard": choice.standard,
                "length_mm": lengths.get(choice.code),
            }
            for choice in orderable.choices(field.name)
        ],
    }


def configured(
    holdings: Holdings, part: Part, asked: Mapping[str, object], language: Language = "en"
) -> Json:
    """The ordering code. Raises InputError, with the reason, when the combination is not made."""
    orderable = holdings.derived(Grammars).orderable(part)
    values = {
        name: _value(orderable, name, str(held).strip())
        for name, held in asked.items()
        if held is not None
    }
    values = {name: held for name, held in values.items() if held != ""}
    code = write_code(holdings, part, Order.of(values))
    for name in code.dropped:
        if values[name] != 1:  # one block alone needs no count
            fault = say("has no place in this code. Give a length, or leave it out")
            raise FieldError(
                name, fault if "length_mm" not in values else say("has no place in this code")
            )
    return {
        "vendor": part.vendor,
        "model": part.model,
        "code": code.text,
        "order": code.order.as_json(),
        "assumed": list(code.assumed),
        "caution": translate(code.caution, language),
    }


def _value(orderable: Orderable | None, name: str, text: str) -> object:
    if not text:
        return ""
    if not orderable or name not in orderable.open_fields:
        known = joined(orderable.open_fields if orderable else ()) or say("none")
        raise FieldError(
            name[:60], say("is not in this part's code, whose fields are: {fields}", fields=known)
        )
    field = orderable.series.field(name)
    if field.choices:
        return next((code for code in field.choices if code.upper() == text.upper()), text[:40])
    if not field.numeric:
        if not field.is_well_formed(text.upper()):
            raise FieldError(name, say("is not written as its maker writes it"))
        return text.upper()
    if not (text.isascii() and text.replace(".", "", 1).isdigit() and 0 < float(text) < 1e6):
        raise FieldError(name, say("must be a number above 0"))
    return int(figure) if (figure := float(text)).is_integer() else figure
