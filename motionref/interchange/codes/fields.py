"""One field of an ordering code: its choices, and how each is spelled."""

import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from motionref.interchange.codes.order import Choice, Words

Spec = Mapping[str, Any]

_NUMBER_STARTS = r"(?<![\d.])"
# A figure in another unit, or one side of `8x15`, is not a field of the code.
_NUMBER_ENDS = r"(?!\d|[.,]\d| ?(?:CM|M\b|米|厘米|公分|[X*] ?\d|\"|INCH))"
_LENGTH = r"(?:[1-9]\d{2,4}|[3-9]\d)(?:\.\d)?"
_ROMAN = dict(enumerate(["I", "II", "III", "IV", "V", "VI", "VII", "VIII"], start=1))

# What a field is at every vendor. A grammar adds choices, and may override any of this.
# fmt: off
_COMMON: dict[str, Spec] = {
    "series": {"label": ["Series", "系列"]},
    "size": {"label": ["Size", "规格"], "shape": r"\d{1,3}(?!\d)"},
    "block": {"label": ["Block type", "滑块型式"]},
    "diameter": {
        "label": ["Shaft diameter", "轴径"], "unit": "mm", "shape": r"0{0,2}(?:100|[1-9]\d?)",
    },
    "lead": {
        "label": ["Lead", "导程"], "unit": "mm", "before": "[X*]?",
        "shape": r"(?:100|\d\.5|\d\d|(?<=[-X* ])\d)(?!\d)",
    },
    "turns": {"label": ["Loaded turns", "有效圈数"], "shape": r"(?<!\d)\d(?:\.\d)?(?!\d| ?C?M)"},
    "length_mm": {
        "label": ["Length", "长度"], "unit": "mm", "number": _LENGTH,
        "before": "(?:L[-=]?)?", "after": "(?: ?MM|L)?",
    },
    "thread_length_mm": {
        "label": ["Threaded length", "螺纹长度"], "unit": "mm", "number": _LENGTH,
        "after": r"(?= ?- ?\d\d)",
    },
    "blocks": {
        "label": ["Blocks on one rail", "单根导轨的滑块数"], "number": r"[12]\d|[1-9]",
        "after": "(?! ?MM)",
    },
    "rails": {
        "label": ["Matched rails in one plane", "同平面导轨根数"], "number": "[1-8]",
        "after": "(?! ?MM)", "unwritten": 1, "spellings": {"roman": _ROMAN},
    },
    "sections": {"label": ["Pieces that make up the rail", "导轨段数"], "number": "[1-9]"},
    "joint": {"label": ["Rail joint", "导轨拼接"]},
    "preload": {"label": ["Preload", "预压"]},
    "accuracy": {"label": ["Accuracy", "精度等级"]},
    "seal": {"label": ["Seals", "防尘密封"]},
    "lubricator": {"label": ["Lubricator", "自润滑装置"]},
    "rail_mount": {"label": ["Rail mounting", "导轨安装方式"]},
    "caps": {"label": ["Hole caps", "安装孔防尘盖"]},
    "finish": {"label": ["Finish of the block or nut", "滑块或螺母表面处理"]},
    "rail_finish": {"label": ["Finish of the rail or shaft", "导轨或轴表面处理"]},
    "material": {"label": ["Block material", "滑块材质"]},
    "rail_material": {"label": ["Rail or shaft material", "导轨或轴材质"]},
    "special": {"label": ["Special block or nut", "滑块或螺母特殊加工"]},
    "rail_special": {"label": ["Special rail", "导轨特殊加工"]},
    "process": {"label": ["Making of the thread", "螺纹制程"]},
    "flange": {"label": ["Flange form", "法兰型式"]},
    "shaft": {"label": ["Shaft form", "轴型式"]},
    "hand": {
        "label": ["Hand of thread", "螺纹旋向"], "standard": "right",
        "choices": [["right", "right-hand", "右旋"], ["left", "left-hand", "左旋"]],
        "spellings": {"letter": {"right": "R", "left": "L"}},
    },
}
# fmt: on


def plain(value: object) -> str:
    """A value as it is compared: `016`, `16` and `16.0` are one."""
    text = str(value)
    return f"{float(text):g}" if text.isascii() and text.replace(".", "", 1).isdigit() else text


class Field:
    """docs/part-numbers.md describes the keys of a field's entry in a grammar."""

    def __init__(self, name: str, own: Spec) -> None:
        spec = {**_COMMON.get(name, {}), **own}
        self.name = name
        self.label = Words(*spec["label"])
        self.unit: str = spec.get("unit", "")
        self.numeric = "number" in spec
        self.standard: Any = spec.get("standard")
        self.unwritten: Any = spec.get("unwritten")
        self.implied: bool = spec.get("implied", False)
        self.market: Mapping[str, list[str]] = spec.get("market", {})
        self._spec = spec

    @cached_property
    def choices(self) -> dict[str, Choice]:
        return {
            code: Choice(code, Words(en, zh), frozenset(" ".join(means).split()))
            for code, en, zh, *means in self._spec.get("choices", ())
        }

    def spell(self, value: Any, spelling: str) -> str:
        text = plain(value) if self.numeric else str(value)
        return self._spelled(spelling).get(plain(text), text)

    def meanings(self, spelling: str) -> dict[str, list[str]]:
        """Each way to write a value, with the values that it stands for."""
        spelled = self._spelled(spelling) or {code: code for code in self.choices}
        meant: dict[str, list[str]] = {}
        for value, text in spelled.items():
            meant.setdefault(text, []).append(value)
        return meant | {text: [value] for text, value in self._spec.get("also", {}).items()}

    def pattern(self, spelling: str, group: str) -> str:
        """Matches what is well formed, which is more than what is offered."""
        texts = sorted({*self.meanings(spelling), *self.market} - {""}, key=lambda t: (-len(t), t))
        options = [re.escape(text) for text in texts]
        if shape := self._spec.get(f"{spelling}_shape" if spelling else "shape"):
            options.insert(0 if self._spec.get("shape_first") else len(options), shape)
        body = f"(?P<{group}>{'|'.join(options)})"
        if self.numeric and not spelling:
            starts = "" if self._spec.get("joined") else _NUMBER_STARTS
            body = f"{starts}(?P<{group}>{self._spec['number']}){_NUMBER_ENDS}"
        return f"{self._spec.get('before', '')}{body}{self._spec.get('after', '')}"

    def can_hold(self, value: Any) -> bool:
        if self.numeric:
            return bool(self._number.fullmatch(plain(value)))
        return not self.choices or value in self.choices

    def meaning(self, value: Any) -> Words:
        if choice := self.choices.get(value):
            return choice.meaning
        told = f"{plain(value)} {self.unit}".strip()
        return Words(told, told)

    @cached_property
    def _number(self) -> re.Pattern[str]:
        return re.compile(self._spec["number"])

    def _spelled(self, spelling: str) -> dict[str, str]:
        table = self._spec["spellings"][spelling] if spelling else {}
        return {str(value): text for value, text in table.items()}
