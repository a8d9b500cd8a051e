"""What a field is at every vendor. A grammar adds choices, and may override any of this."""

from collections.abc import Mapping
from typing import Any

Spec = Mapping[str, Any]

_LENGTH = r"(?:[1-9]\d{2,4}|(?<=[RL])0[1-9]\d\d|[3-9]\d)(?:\.\d)?"
_TURNS = r"(?<!\d)\d(?:\.\d)?(?!\d|[.,]\d| ?C?M| ?[X*] ?\d|米)"
_ROMAN = dict(enumerate(["I", "II", "III", "IV", "V", "VI", "VII", "VIII"], start=1))

# fmt: off
COMMON: dict[str, Spec] = {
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
    "turns": {"label": ["Loaded turns", "有效圈数"], "shape": _TURNS},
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
    "nuts": {
        "label": ["Nuts on one shaft", "单根轴的螺母数"], "number": "[1-9]", "unwritten": 1,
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
    "variant": {"label": ["Variant", "型式"]},
    "body": {
        "label": ["Body length", "本体长度"],
        "choices": [["", "standard", "标准型"], ["L", "long", "加长型"]],
    },
    "sealed": {
        "label": ["Seals", "防尘密封"], "implied": True,
        "choices": [["UU", "at both ends", "两端密封"]],
    },
    "bore": {"label": ["Bore", "内径"], "unit": "mm", "shape": r"\d{1,2}(?!\d)"},
    "support": {
        "label": ["Support unit", "支撑座型式"],
        "choices": [
            ["BK", "fixed end, block", "固定端，方型"],
            ["BF", "floating end, block", "支持端，方型"],
            ["EK", "fixed end, stepped", "固定端，凸型"],
            ["EF", "floating end, stepped", "支持端，凸型"],
            ["AK", "fixed end, tall block", "固定端，加高方型"],
            ["AF", "floating end, tall block", "支持端，加高方型"],
            ["FK", "fixed end, flange", "固定端，法兰型"],
            ["FF", "floating end, flange", "支持端，法兰型"],
        ],
    },
    "grade": {"label": ["Grade, as the market marks it", "市场通用等级标记"], "shape": "C[357]"},
    "hand": {
        "label": ["Hand of thread", "螺纹旋向"], "standard": "right",
        "choices": [["right", "right-hand", "右旋"], ["left", "left-hand", "左旋"]],
        "spellings": {"letter": {"right": "R", "left": "L"}},
    },
}
# fmt: on
