"""Bytes to text, for files that do not say how they are encoded.

Statistical detectors need more text than a short parts list has, so each legacy code page is
tried and judged by how ordinary its reading looks in this trade.
"""

import codecs
import re
from collections.abc import Callable
from functools import partial

from motionref.parts.errors import InputError
from motionref.wording import say

_MARKS = (  # UTF-32's little-endian mark begins with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
    ("\ufeff".encode("gb18030"), "gb18030"),
)
_SAMPLE_BYTES = 16_384
_FOREIGN_BYTE = re.compile(rb"[\x80-\xff]")
_FOREIGN_RUN = re.compile(r"[^\x00-\x7f]+")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
# Two GBK bytes can be valid UTF-8 by chance, for a rare letter, a lone accent or Hebrew.
_UNLIKELY_UTF8 = re.compile(r"[\x00-\x7f\u0100-\u036f\u0530-\u07ff]*")

_FAMILIAR = frozenset(
    "的一是不有在和上下中大小个只支台套件根条对副组型号料名称规格数量品牌厂商家备注序项目单位价"
    "金额编码图物零部产清表明细长度宽高直线导轨滑块滚珠丝杆杠螺母轴承撑座花键联器精密级毫米合计"
    "個隻條對組號稱規數廠備註項單價額編碼圖產細長寬線導軌塊滾絲桿軸撐鍵聯級計銀機設採購詢報應"
    "银机设采购询报供应日期客户用加工重预压法兰微千牛公斤力，。、：；（）×－"
    "番式名数量備考単価ガイドボールねじリニアレブロック"
    "품명규격수량번호모델비고단가제조사이드볼스크류레일블록개"
)
_WESTERN = frozenset("äöüÄÖÜßéèêëàâáãåæçíìîïñóòôõøúùûÉÈÀÇÁÍÓÚÑÅØœ×°µ±²³½¼€£®©™–—‘’“”„«»·º\xa0")


def decode(data: bytes, encoding: str | None = None) -> str:
    """The text of a file. A damaged byte becomes U+FFFD, and spoils nothing around it."""
    try:
        text = data.decode(encoding or encoding_of(data), errors="replace")
    except LookupError, UnicodeError:
        raise InputError(
            say("{encoding!r} is not a text encoding; try utf-8, gbk or big5.", encoding=encoding)
        ) from None
    sample = text[:_SAMPLE_BYTES].rstrip("\0")
    if len(_CONTROL.findall(sample)) > max(2, len(sample) // 25):
        raise InputError(say("This is not a text file."))
    return text.lstrip("\ufeff").rstrip("\0\x1a")


def encoding_of(data: bytes) -> str:
    """The name of the Python codec that `decode` would choose."""
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    if wide := _unmarked_wide_encoding(data[:_SAMPLE_BYTES].rstrip(b"\0") + b"\0"):
        return wide
    first = _FOREIGN_BYTE.search(data)
    if first is None:
        return "utf-8"
    sample = data[first.start() : first.start() + _SAMPLE_BYTES]
    if _is_utf8(sample):
        return "utf-8"
    return max(_CODE_PAGES, key=lambda name: _plausibility(_read(sample, name), name))


def _unmarked_wide_encoding(sample: bytes) -> str | None:
    """Part numbers are ASCII, so a wide encoding shows in where the zero bytes fall."""
    if sample.count(0) < max(2, len(sample) / 10):
        return None
    zeros = [sample[start::4].count(0) / max(1, len(sample[start::4])) for start in range(4)]
    if min(zeros[2], zeros[3]) > 0.9:
        return "utf-32-le"
    if min(zeros[0], zeros[1]) > 0.9:
        return "utf-32-be"
    return "utf-16-le" if zeros[1] + zeros[3] > zeros[0] + zeros[2] else "utf-16-be"


def _read(sample: bytes, name: str) -> str:
    whole = len(sample) < _SAMPLE_BYTES
    return codecs.getincrementaldecoder(name)("replace").decode(sample, final=whole)


def _is_utf8(sample: bytes) -> bool:
    text = _read(sample, "utf-8")
    if _UNLIKELY_UTF8.fullmatch(text):
        return _plausibility(_read(sample, "gb18030"), "gb18030") < 1
    damaged = text.count("\ufffd") - sample.count("\ufffd".encode())
    return damaged * 4 <= sum(map(len, _FOREIGN_RUN.findall(text))) - damaged


def _plausibility(text: str, name: str) -> float:
    """1 when all that is not ASCII is familiar, down to -2 when none of it can be decoded."""
    runs = _FOREIGN_RUN.findall(text)
    weigh = _CODE_PAGES[name]
    total = sum(weigh(run) - 2 * run.count("\ufffd") for run in runs)
    return total / max(1, sum(map(len, runs)))


def _weigh_double_byte(codec: str, everyday: tuple[bytes, bytes], run: str) -> float:
    """Each of these standards puts its everyday characters in one block."""
    first, last = everyday
    weight = 0.0
    for character in run:
        if character in _FAMILIAR:
            weight += 1
        elif first <= character.encode(codec, errors="ignore")[:2] <= last:
            weight += 0.6
        elif "\uff01" <= character <= "\uff5e":  # full-width letters and digits
            weight += 0.9
    return weight


def _weigh_western(run: str) -> float:
    """Accents and signs come singly or in pairs, between plain letters."""
    return 0.8 * sum(c in _WESTERN for c in run) if len(run) <= 2 or len(set(run)) == 1 else 0


def _weigh_cyrillic(run: str) -> float:
    is_word = re.fullmatch("[А-Яа-я][а-яё]+", run)
    return len(run) * (0.75 if is_word else 0.5 if re.fullmatch("[А-Я№]+", run) else 0)


# In order of preference, for a tie.
_CODE_PAGES: dict[str, Callable[[str], float]] = {
    "gb18030": partial(_weigh_double_byte, "gb2312", (b"\xb0\xa1", b"\xd7\xf9")),
    "cp950": partial(_weigh_double_byte, "cp950", (b"\xa4\x40", b"\xc6\x7e")),
    "cp1252": _weigh_western,
    "cp932": partial(_weigh_double_byte, "cp932", (b"\x82\x9f", b"\x98\x72")),
    "cp949": partial(_weigh_double_byte, "euc_kr", (b"\xb0\xa1", b"\xc8\xfe")),
    "cp1251": _weigh_cyrillic,
    "mac_roman": _weigh_western,
}
