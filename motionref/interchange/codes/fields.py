"""One field of an ordering code: its choices, and how each is spelled."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any

from motionref.interchange.codes.common_fields import COMMON, Spec
from motionref.interchange.codes.order import Choice
from motionref.wording import worded

_LETTER_ZERO = re.compile("[A-Z]0")  # people type `CO` for `C0`
_NUMBER_STARTS = r"(?<![\d.])"
# A figure in another unit, or one side of `8x15`, is not a field. In `R300CM`, C and M are fields.
_NUMBER_ENDS = r"(?!\d|[.,]\d| ?(?:(?<!R\d\d\d)(?<!R\d{4})CM|M\b|米|厘米|公分|[X*] ?\d|\"|IN))"


@lru_cache(maxsize=4096)
def plain(value: object) -> str:
    """A value as it is compared: `016`, `16` and `16.0` are one."""
    text = str(value)
    return f"{float(text):g}" if text.isascii() and text.replace(".", "", 1).isdigit() else text


def _text(given: str | Sequence[str]) -> str:
    """A grammar gives a text alone, or in English and Chinese."""
    english, *chinese = [given] if isinstance(given, str) else given
    return worded(english, zh=chinese[0]) if chinese else english


class Field:
    """docs/part-numbers.md describes the keys of a field's entry in a grammar."""

    def __init__(self, name: str, own: Spec) -> None:
        spec = {**COMMON.get(own.get("kind", name), {}), **own}
        self.name = name
        self.label = _text(spec["label"])
        self.unit: str = spec.get("unit", "")
        self.numeric = "number" in spec
        self.standard: Any = spec.get("standard")
        self.unwritten: Any = spec.get("unwritten")
        self.implied: bool = spec.get("implied", False)
        self.required: bool = spec.get("required", False)
        self.digits: int = spec.get("digits", 0)
        self.attribute: str = spec.get("attribute", "")
        self.most: str = spec.get("most", "")
        self.filler: list[str] = spec.get("filler", [])
        self.market: Mapping[str, list[str]] = spec.get("market", {})
        self._spec = spec
        self._among: dict[tuple[str, ...], tuple[Choice, ...]] = {}

    @cached_property
    def choices(self) -> dict[str, Choice]:
        return {
            code: Choice(code, _text(told[:2]), frozenset(" ".join(told[2:]).split()))
            for code, *told in self._spec.get("choices", ())
        }

    def among(self, codes: Sequence[str], standard: str) -> tuple[Choice, ...]:
        """The parts of a series share their choices, and so what is worked out from them."""
        key = standard, *codes
        if key not in self._among:
            held = (self.choices[code] for code in codes if code in self.choices)
            self._among[key] = tuple(replace(one, standard=one.code == standard) for one in held)
        return self._among[key]

    def spell(self, value: Any, spelling: str) -> str:
        text = plain(value) if self.numeric else str(value)
        return self._spellings[spelling].get(plain(text), text) if spelling else text

    def meanings(self, spelling: str) -> dict[str, list[str]]:
        """Each way to write a value, with the values that it stands for."""
        spelled = self._spellings[spelling] if spelling else {code: code for code in self.choices}
        meant: dict[str, list[str]] = {}
        for value, text in spelled.items():
            meant.setdefault(text, []).append(value)
        typed = {
            text[:-1] + "O": held for text, held in meant.items() if _LETTER_ZERO.fullmatch(text)
        }
        return typed | meant | {text: [value] for text, value in self._spec.get("also", {}).items()}

    def pattern(self, spelling: str, group: str) -> str:
        """Matches what is well formed, which is more than what is offered."""
        texts = sorted({*self.meanings(spelling), *self.market} - {""}, key=lambda t: (-len(t), t))
        options = [re.escape(text) for text in texts]
        if shape := self._spec.get(f"{spelling}_shape" if spelling else "shape"):
            options.append(shape)
        body = f"(?P<{group}>{'|'.join(options)})"
        if self.numeric and not spelling:
            starts = "" if self._spec.get("joined") else _NUMBER_STARTS
            body = f"{starts}(?P<{group}>{self._spec['number']}){_NUMBER_ENDS}"
        return f"{self._spec.get('before', '')}{body}{self._spec.get('after', '')}"

    def can_hold(self, value: Any) -> bool:
        if self.numeric:
            return bool(self._number.fullmatch(plain(value)))
        return not self.choices or value in self.choices

    def is_well_formed(self, text: str) -> bool:
        """Of a field that is free text."""
        return bool(re.fullmatch(self._spec.get("shape") or "(?!)", text))

    def meaning(self, value: Any) -> str:
        if choice := self.choices.get(value):
            return choice.meaning
        return f"{plain(value)} {self.unit}".strip()

    @cached_property
    def _number(self) -> re.Pattern[str]:
        return re.compile(self._spec["number"])

    @cached_property
    def _spellings(self) -> dict[str, dict[str, str]]:
        tables = self._spec["spellings"].items()
        return {name: {str(value): text for value, text in held.items()} for name, held in tables}
