"""Parts as a BMEcat 2005 catalog, with `similar` and `followup` references."""

import hashlib
import io
import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from lxml import etree
from lxml.builder import ElementMaker  # type: ignore[import-not-found]

from motionref.interchange.grading.wording import (
    DISCONTINUED,
    SECONDARY,
    VALUE_STATUSES,
    vendor_name,
)
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.parts.values import Status, Value
from motionref.questions.matching import related
from motionref.questions.products import listing
from motionref.warehouse.home import release_number
from motionref.warehouse.release import Release
from motionref.wording import SEMICOLON, Language, say, translate

if TYPE_CHECKING:
    from motionref.interchange.grading.comparison import Comparison

NAMESPACE = "http://www.bmecat.org/bmecat/2005"
_LANGUAGES = {"en": "eng", "zh": "chi"}
_PIECE = "C62"  # in UN/ECE Recommendation 20
_LONGEST_ID = 32
_BYTES_A_CHUNK = 1 << 18
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

_E = ElementMaker(namespace=NAMESPACE, nsmap={None: NAMESPACE})
Element = Any  # The stubs of lxml lack its builder.


def bmecat(release: Release, parts: Sequence[Part], language: Language = "en") -> Iterator[bytes]:
    """References lead only to parts that are in the file."""
    holdings, file = release.holdings, io.BytesIO()
    chosen = {part.key for part in parts} if len(parts) < len(holdings.parts) else None
    with etree.xmlfile(file, encoding="UTF-8") as xml:
        xml.write_declaration()
        with xml.element(f"{{{NAMESPACE}}}BMECAT", version="2005", nsmap={None: NAMESPACE}):
            xml.write(_header(release, language), pretty_print=True)
            with xml.element(f"{{{NAMESPACE}}}T_NEW_CATALOG"):
                for part in release.whole(parts):
                    references = [
                        _reference(succeeds, graded, findings, language)
                        for succeeds, graded, findings in related(
                            holdings, holdings.part(*part.key)
                        )
                        if chosen is None or graded.candidate.key in chosen
                    ]
                    xml.write(_product(holdings, part, references, language), pretty_print=True)
                    if file.tell() > _BYTES_A_CHUNK:
                        yield file.getvalue()
                        file.seek(0)
                        file.truncate()
    yield file.getvalue()


def product_id(part: Part) -> str:
    """`vendor/model`. One too long for the standard is cut, and ends in a hash of the whole."""
    name = f"{part.vendor}/{part.model}"
    if len(name) <= _LONGEST_ID:
        return name
    return f"{name[: _LONGEST_ID - 9]}~{hashlib.sha256(name.encode()).hexdigest()[:8]}"


def _text(text: str, most: int) -> str:
    """The standard bounds the length of every field."""
    text = _NOT_IN_XML.sub(" ", text)
    return text if len(text) <= most else f"{text[: most - 1]}…"


def _header(release: Release, language: Language) -> Element:
    major, minor = divmod(release_number(release.id), 1000)
    return _E.HEADER(
        _E.GENERATOR_INFO("motionref"),
        _E.CATALOG(
            _E.LANGUAGE(_LANGUAGES[language], default="true"),
            _E.CATALOG_ID("motionref"),
            _E.CATALOG_VERSION(f"{major + 1}.{minor:03}"),
            _E.CATALOG_NAME(f"motionref release {release.id}"),
            _E.GENERATION_DATE(release.manifest.created),
        ),
        _E.SUPPLIER(_E.SUPPLIER_NAME("motionref")),
    )


def _product(
    holdings: Holdings, part: Part, references: Sequence[Element], language: Language
) -> Element:
    listed = listing(holdings, part, language)
    details = _E.PRODUCT_DETAILS(
        _E.DESCRIPTION_SHORT(_text(listed["title"], 150)),
        _E.MANUFACTURER_PID(_text(part.model, 50)),
        _E.MANUFACTURER_NAME(_text(vendor_name(holdings, part.vendor), 50)),
        *(_E.KEYWORD(_text(alias, 50)) for alias in listed["aliases"]),
    )
    if part.secondary:
        details.append(_E.REMARKS(translate(SECONDARY, language)))
    if part.discontinued:
        details.append(_E.PRODUCT_STATUS(translate(DISCONTINUED, language), type="old_product"))
    served = [(name, held) for name, held in part.values.items() if held.value not in (None, "")]
    return _E.PRODUCT(
        _E.SUPPLIER_PID(_text(product_id(part), _LONGEST_ID)),
        details,
        _E.PRODUCT_FEATURES(
            _E.REFERENCE_FEATURE_SYSTEM_NAME("MOTIONREF-1.0"),
            _E.REFERENCE_FEATURE_GROUP_ID(part.family),
            *(_feature(name, held, language) for name, held in served),
        ),
        _E.PRODUCT_ORDER_DETAILS(_E.ORDER_UNIT(_PIECE), _E.CONTENT_UNIT(_PIECE)),
        _E.PRODUCT_PRICE_DETAILS(_E.PRODUCT_PRICE(price_type="on_request")),
        _E.MIME_INFO(
            _E.MIME(
                _E.MIME_SOURCE(_text(listed["drawing"], 255)),
                _E.MIME_PURPOSE("normal"),
            )
        ),
        *references,
        mode="new",
    )


def _feature(name: str, held: Value, language: Language) -> Element:
    attribute = ATTRIBUTES[name]
    figure = held.value if isinstance(held.value, str) else f"{held.value:.15g}"
    feature = _E.FEATURE(_E.FNAME(name), _E.FVALUE(_text(figure, 60)))
    if attribute.unit:
        feature.append(_E.FUNIT(attribute.unit))
    feature.append(_E.FDESCR(translate(attribute.label, language)))
    if held.status in (Status.CORRECTED, Status.DISPUTED):
        told = say("{name}: {text}", name=VALUE_STATUSES[held.status], text=held.note)
        feature.append(_E.FVALUE_DETAILS(_text(translate(told, language), 250)))
    return feature


def _reference(succeeds: bool, graded: Comparison, findings: str, language: Language) -> Element:
    # A long description is cut, so that of a set starts with what must not be missed.
    first = [
        translate(notice.message, language) for notice in graded.notices if notice.kind == "set"
    ]
    comma = translate(SEMICOLON, language)
    clauses = translate(findings, language).split(comma)
    told = comma.join(dict.fromkeys([*first, *clauses]))
    return _E.PRODUCT_REFERENCE(
        _E.PROD_ID_TO(_text(product_id(graded.candidate), _LONGEST_ID)),
        _E.REFERENCE_DESCR(_text(told, 250)),
        # Only a drop-in is `similar`: a system that imports the file may show no description.
        type="followup" if succeeds else "similar",
    )
