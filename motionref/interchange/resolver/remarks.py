"""What people write around a part's name: how many, how long, and what kind of thing it is."""

import re
from dataclasses import dataclass

BLANK = "¦"  # stands in for a remark that has been read, so that no code runs into it

_ALONE = r"(?<![A-Z\d.])"
_COUNT = r"[1-9]\d{0,5}"
_PIECES = r"""(?:(?:PCS?|PIECES?|SETS?|EA|UNITS?|PACK|STK|OFF|NOS)(?![A-Z]{1,20}\b)
    |[个個只条條根]|套(?![装裝件])|支(?![撑撐架座持])|件(?!套))"""
_BLOCKS = r"(?:BLOCKS?|CARRIAGES?|SLIDERS?|滑[块塊])"
_OTHER_FIGURES = r"""STROKE|TRAVEL|PITCH|WIDTH|BORE|[IO]D|行程|孔距|[直外内內轴軸][径徑]|[宽寬高]度?
    |[ØΦ⌀]|(?:LEAD|DIA(?:METER)?|[导導]程|螺距)(?![.:=\ ]{0,3}(?!100\D)\d{3})"""
_REMARK = re.compile(
    rf"""(?!(?<=[A-Z\d.])\d)  # no remark starts within a code, and most figures stand in one
    (?=[\d$€£¥QXYZSTPLDWBIO单單价價数數行导導螺孔直外内內轴軸宽寬高ØΦ⌀双雙两兩])(?:
    {_ALONE}(?P<blocks>[1-8])\ ?(?:X|PCS?|[个個])?\ ?{_BLOCKS}
    |(?P<two_blocks>[双雙两兩])[个個]?滑[块塊]|{_ALONE}(?P<rails>[2-6])\ RAILS
    |{_ALONE}(?:(?<![A-Z\d]-)|(?<=\d[A-Z]-)|(?<=\d[A-Z]{{2}}-))(?P<pieces>{_COUNT})\ ?{_PIECES}
    |(?:{_ALONE}(?:QTY|QUANTITY|(?:PACK|SET)\ OF)|[数數]量)
        [.:=\ ]*(?P<labelled>{_COUNT})(?:\ ?{_PIECES})?
    |{_ALONE}(?<!\d-)(?<!R\d{{4}}\ \d{{3}}\ )
        (?P<times>[1-9]\d?)\ ?[X*]\ ?(?=[A-Z]{{2}}|R\d|[^\x00-\x7f])
    |^(?P<leading>[1-9]\d?),(?=\ [A-Z])(?!.*(?:,\ \d\d?$|PCS|QTY))
    |(?<=,\ )(?P<trailing>[1-9]\d?)$
    |(?<=\ )(?P<lengths>[1-6])X\ (?=\d{{3,4}}\ ?MM)
    |(?:(?<=\+)|(?<=\+\ )|(?<=WITH\ ))(?P<added>[1-9])\ (?=[A-Z]{{2,4}}\d)
    |(?<![A-Z])(?:{_OTHER_FIGURES})[.:=\ ]{{0,3}}(?>\d+(?:\.\d+)?(?:\ ?MM)?)(?!\ ?LONG)
    |{_ALONE}\d+(?:\.\d+)?\ ?(?:MM\ ?)?
        (?:STROKE|TRAVEL|PITCH|WIDE|DIA(?:METER)?|行程)(?![A-Z]|[.:=\ ]*\d++(?!\ ?MM\ LONG))
    |{_ALONE}[2-8]0[2-8]0\ ?(?:EXTRUSION|PROFILE|ALU|[铝鋁]?型材)
    |(?:[$€£¥]|(?:[单單]?[价價]格?|PRICE)[:\ ]?)\ ?\d[\d.]*|{_ALONE}\d[\d.]*\ ?(?:RMB|CNY|USD|EUR)
    |{_ALONE}20\d\d[-/.][01]?\d[-/.][0-3]?\d(?!\d)|{_ALONE}P/N
    |{_ALONE}[XYZ][-\ ]?(?:AXIS|[轴軸])
    )""",
    re.VERBOSE,
)
# The rest are kept as text: few lines need them, and compiling them would slow every lookup.
_TIMES = r"(?<![\d.])(?<![ X*]\d )(?<![ X*]\d\d ) ?[X*] ?([1-9]\d{0,2})(?![\w.]| ?(?:[CM]?M|[X*]))"
_MILLIMETRES = {
    "MM": 1, "毫米": 1, "CM": 10, "厘米": 10, "公分": 10, "M": 1000, "米": 1000, "METER": 1000,
    "METRE": 1000, "INCH": 25.4, "INCHES": 25.4, '"': 25.4,
}  # fmt: skip
_LENGTH = r"""(?x)(?P<label>(?:(?<![A-Z])(?:L|LEN|LENGTH|LONG)|[长長]度?)[-.:=\ ]{0,3})?
    (?(label)|(?<![\d.\#])(?<![A-WYZ]))(?P<figure>\d{1,5}(?:[.,]\d{1,2})?)
    (?:\ ?(?P<unit>MM|CM|MET[ER]{2}|M|INCH(?:ES)?|"|毫米|厘米|公分|米)S?|L)?
    (?![A-WYZ\d%]|\ ?[年元]|\.\d)"""
_SHORTEST_MM, _LONGEST_MM = 30, 100_000
_LEFT_HAND = r"LEFT[- ]?HAND|\bLH\b|左旋|左螺|左牙|反牙"
_CLASS = (
    r"(?<![A-Z\d])(?:([A-Z]{1,2}\d\d?)(?![A-Z\d])|([A-Z]{1,2}) ?(?:[级級]|(?=精度|[预預][压壓])))"
    r"|(?<![A-Z\d])(?!NO )([A-Z]{1,2})(?= (?:PRELOAD|ACCURACY|CLASS|GRADE)\b)"
    r"|(?:精度|[预預][压壓]|ACCURACY|PRELOAD|CLASS|GRADE)[等级級: ]{0,3}([A-Z]{1,2})(?![A-Z\d])"
)
_PRELOAD_WORDS = {
    "none": "NO|ZERO|WITHOUT|[无無]", "light": "LIGHT|LOW|[轻輕微]", "medium": "MEDIUM|中",
    "heavy": "HEAVY|HIGH|重",
}  # fmt: skip
_PRELOAD = (
    f"(?:{'|'.join(f'(?P<{tag}>{words})' for tag, words in _PRELOAD_WORDS.items())})"
    r"[- ]?(?:PRE-?LOAD|[预預][压壓紧緊])"
)
_SET = r"RAILS? (?:AND|WITH|&|\+) (?:BLOCK|CARRIAGE)|(?:BLOCK|CARRIAGE)S? (?:AND|WITH|&|\+) RAIL"
_ACCESSORY = r"""(?x)^(?!.*(?:[+&带帶含配]|WITH|AND\b|INCL))
    .*(?:(?:CLAMP(?:ING)?|BACKING|COVER|NUT)\ (?:STRIP|BAR|PLATE)|BACKERS?\b|(?:RAIL|END)\ STOPS?\b
    |ALIGNMENT\ (?:TOOL|JIG)|[压壓][条條]|防[尘塵][盖蓋罩条條])"""
_MOTION_WORDS = r"""(?x)LINEAR|SUPPORT|RAIL|GUIDE|CARRIAGE|BUSHING|BEARING|SPLINE|BALL\ ?SCREW|SHAFT
    |\bROD|LOCK\ ?NUT|LAGER
    |直[线線]|[导導滑线線][轨軌]|滑[块塊]|[轴軸]|花[键鍵]|[丝絲螺][杆桿杠槓]|螺[母帽]|支[撑撐座]"""
# Goods that go by the name of a part, or by one just like it.
_OTHER_GOODS = {
    "ball_screw": r"""(?x)^(?!.*(?:[+&/,带帶含配]|WITH|AND|KIT|SET|\d{3}\ ?MM))
        .*(?:HOUSING|BRACKET|HOLDER|NUT\ MOUNT|螺[母帽]支?[座架])""",
    "shaft_support": r"HARMONIC|STRAIN WAVE|[谐諧]波|[减減]速",
}
_ENQUIRY_WORDS = r"""(?x)
    \b(?:PLEASE|PLS|QUOTE|QUOTATION|PRICE|NEED|ORDER|FOR|AND|THE|MODEL|PART|ITEM|TYPE|THANKS)\b
    |型[号號]|[规規]格|[请請]|[报報询詢][价價]|需要|[采採订訂][购購]|[谢謝]"""
_OTHER_WORDS = r"[^\W\d_]{3}|[\u4e00-\u9fff]{2}"


@dataclass(frozen=True, slots=True)
class Count:
    start: int
    value: int
    kind: str  # the group of `_REMARK` that found it


def without_remarks(text: str) -> tuple[str, list[Count]]:
    """The text with counts and unrelated figures blanked out, and the counts."""
    counts = []

    def blank(found: re.Match[str]) -> str:
        if (kind := found.lastgroup) == "two_blocks":
            counts.append(Count(found.start(), 2, "blocks"))
        elif kind:
            counts.append(Count(found.start(), int(found[kind]), kind))
        return BLANK * len(found[0])

    return _REMARK.sub(blank, text), counts


def times(tail: str, most: int) -> int:
    """A count written `x4` after a name; 0 when there is none."""
    return next((int(figure) for figure in re.findall(_TIMES, tail) if int(figure) <= most), 0)


def lengths(text: str, *, bare: bool) -> list[tuple[int, float]]:
    """Each length in mm with how sure it is: 2 with a label, 1 with a unit, 0 for a bare figure."""
    found = []
    for label, figure, unit in re.findall(_LENGTH, text):
        length = round(float(figure.replace(",", ".")) * _MILLIMETRES.get(unit, 1), 1)
        sure = 2 if label else 1 if unit else 0
        if _SHORTEST_MM <= length < _LONGEST_MM and (sure or (bare and 100 <= length <= 6000)):
            found.append((sure, int(length) if length.is_integer() else length))
    return found


def classes(text: str) -> list[str]:
    """What may be an accuracy or preload class: `C7`, `H级`, `accuracy P`."""
    return ["".join(groups) for groups in re.findall(_CLASS, text)]


def preload_in_words(text: str) -> str | None:
    """`light` of `light preload`"""
    found = re.search(_PRELOAD, text)
    return found.lastgroup if found else None


def has_details(text: str) -> bool:
    """Whether a cell beside a part's name tells how it is ordered."""
    rest = without_remarks(text)[0]
    sure = any(sureness == 2 or length >= 100 for sureness, length in lengths(rest, bare=False))
    classed = re.search(r"PRELOAD|ACCURACY|[预預][压壓]|精度|\bC[357]\b", rest)
    return bool(sure or classed or is_left_handed(rest)) and not re.search(r"\bFOR\b", rest)


def asks_for_a_set(text: str) -> bool:
    return bool(re.search(_SET, text))


def names_an_accessory(text: str, family: str) -> bool:
    return family in ("profile_guide", "rail") and bool(re.search(_ACCESSORY, text))


def is_left_handed(text: str) -> bool:
    return bool(re.search(_LEFT_HAND, text))


def speaks_of_motion(text: str) -> bool:
    return bool(re.search(_MOTION_WORDS, text))


def speaks_of_other_goods(text: str, family: str) -> bool:
    return family in _OTHER_GOODS and bool(re.search(_OTHER_GOODS[family], text))


def has_other_words(text: str) -> bool:
    return bool(re.search(_OTHER_WORDS, re.sub(_ENQUIRY_WORDS, " ", text)))
