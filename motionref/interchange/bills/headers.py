"""What a column's header says that it holds, in English and both scripts of Chinese."""

import re
import unicodedata
from enum import IntEnum
from functools import lru_cache


class Role(IntEnum):
    """Of two columns that could hold the part, the greater is the likelier."""

    NONE = 0
    OTHER = 1
    UNIT = 2
    PRICE = 3
    SUM = 4  # of money, or of parts
    LENGTH = 5
    NOTE = 6
    QUANTITY = 7
    VENDOR = 8
    DESCRIPTION = 9
    PART = 10


_MAKER = "(?:mfr|mfg|manufacturers?|makers?|vendors?|suppliers?|brand|oem|customers?)"
_NUMBER = "(?:numbers?|no|nr|num|code|name)"
_WORDS = {
    Role.PART: rf"""{_MAKER}?(?:(?:part|model)s?{_NUMBER}?|pn)|mpn|designation
        |(?:order|ordering|catalog|catalogue|cat|type|product){_NUMBER}
        |.{{0,4}}型[号號].{{0,2}}|[订訂][货貨购購][号號]|型番""",
    Role.DESCRIPTION: rf"""(?:part|item|product|material)?(?:description|desc|name|specs?
        |specifications?)|(?:item|article|material|product|stock){_NUMBER}?|sku|code|type|size|text
        |components?|variants?|details?|dimensions?|bezeichnung|beschreibung|尺寸
        |.{{0,4}}(?:[规規]格|名[称稱]|描述|[编編][码碼号號]|代[号號码碼])|品名|[料件品货貨图圖][号號]
        |物料|零件|[产產]品""",
    Role.VENDOR: rf"""{_MAKER}(?:name)?|make|.{{0,2}}品牌|[厂廠][家商牌]|供[应應]商
        |(?:生[产產]|[制製]造)(?:商|[厂廠][家商]?)""",
    Role.QUANTITY: r"""(?:total|ext|order|ordered|required|req|unit)?(?:qty|qnty|quantity)
        (?:(?:of|per|for|to).*|total|required|reqd?|needed|ordered|each|pcs)?
        |pcs|pieces|count|menge|anzahl|.{0,2}[数數]量|.{0,2}用量|[个個件][数數]""",
    Role.NOTE: r"notes?|remarks?|comments?|[备備][注註]|[说說]明",
    Role.LENGTH: r"""(?:rail|cut|shaft|overall|total)?(?:length|len)(?:in)?(?:mm|cm|m)?|lmm
        |.{0,2}[长長]度|(?:länge|laenge|longueur|lunghezza|longitud)(?:mm|cm|m)?""",
    Role.SUM: r"total|amount|(?:sub|line)total|total(?:price|cost)|合[计計]|[总總][数數计計]",
    Role.PRICE: r"(?:unit)?(?:price|cost)(?:each|perunit)?|[单單][价價]",
    Role.UNIT: r"unit|uom|einheit|[单單]位",
    Role.OTHER: r"""no|pos|position|line|date|序[号號]|[项項]次|金[额額]
        |材[质質料]""",
}
_PATTERNS = {role: re.compile(words, re.VERBOSE) for role, words in _WORDS.items()}
# `型号 Model` and `Qty (pcs)` are read piece by piece.
_PIECES = re.compile(r"[a-z0-9 ._#'-]+|[\u3400-\u9fff ]+")
_LONGEST = 60


def fold(header: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", header).casefold())


@lru_cache(4096)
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
