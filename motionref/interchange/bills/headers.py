"""What a column's header says that it holds, in English and both scripts of Chinese."""

import re
import unicodedata
from enum import IntEnum


class Role(IntEnum):
    """Of two columns that could hold the part, the greater is the likelier."""

    NONE = 0
    OTHER = 1
    QUANTITY = 2
    VENDOR = 3
    DESCRIPTION = 4
    PART = 5


_MAKER = "(?:mfr|mfg|manufacturers?|makers?|vendors?|suppliers?|brand|oem|customers?)"
_NUMBER = "(?:numbers?|no|nr|num|code|name)"
_WORDS = {
    Role.PART: rf"""{_MAKER}?(?:(?:part|model)s?{_NUMBER}?|pn)|mpn|designation
        |(?:order|ordering|catalog|catalogue|cat|type|product){_NUMBER}
        |.{{0,4}}型[号號].{{0,2}}|[订訂][货貨购購][号號]|型番""",
    Role.DESCRIPTION: rf"""(?:part|item|product|material)?(?:description|desc|name|specs?
        |specifications?)|(?:item|article|material|product|stock){_NUMBER}?|sku|code|type|size|text
        |.{{0,4}}(?:[规規]格|名[称稱]|描述|[编編][码碼号號]|代[号號码碼])|品名|[料件品货貨图圖][号號]
        |物料|零件|[产產]品""",
    Role.VENDOR: rf"""{_MAKER}(?:name)?|make|.{{0,2}}品牌|[厂廠][家商牌]|供[应應]商
        |(?:生[产產]|[制製]造)(?:商|[厂廠][家商]?)""",
    Role.QUANTITY: r"qty|quantity|pcs|count|.{0,2}[数數]量|用量",
    Role.OTHER: r"""no|pos|position|line|unit|uom|(?:unit)?price|total|amount|notes?|remarks?
        |comments?|length|date|序[号號]|[项項]次|[单單][位价價]|金[额額]|[备備][注註]|[长長]度|材[质質料]""",
}
_PATTERNS = {role: re.compile(words, re.VERBOSE) for role, words in _WORDS.items()}
# `型号 Model` and `Qty (pcs)` are read piece by piece.
_PIECES = re.compile(r"[a-z0-9 ._#'-]+|[\u3400-\u9fff ]+")
_LONGEST = 60


def fold(header: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", header).casefold())


def role_of(header: str) -> Role:
    if len(header) > _LONGEST:
        return Role.NONE
    text = unicodedata.normalize("NFKC", header).casefold()
    if any(character.isdigit() for character in text):  # `Model 3` and `型号HGH20CA` are content
        return Role.NONE
    for pieces in ([text], _PIECES.findall(text)):
        folded = [fold(piece) for piece in pieces]
        for role, pattern in _PATTERNS.items():
            if any(pattern.fullmatch(piece) for piece in folded):
                return role
    return Role.NONE
