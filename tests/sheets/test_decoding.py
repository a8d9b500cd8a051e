import pytest
from hypothesis import given
from hypothesis import strategies as st

from motionref.parts.errors import InputError
from motionref.sheets.decoding import decode

SIMPLIFIED = [
    "型号,数量\nSBI25FL,2",
    "滚珠丝杆 SFU1605",
    "BK12 2只",
    "LM8UU 4台",
    "请尽快回复 HGH20CA",
]
TRADITIONAL = [
    "型號,數量\nSBI25FL,2",
    "滾珠螺桿 SFU1605",
    "BK12 2個",
    "請儘快回覆 HGH20CA",
    "品名\nA",
]
WESTERN = ["Führungswagen HGH20CA", "Größe;Stück", "Ø20 ± 5 µm, 80 °C", "Quantité", "5 µm", "12 €"]
SAVED = [
    *((text, "gbk") for text in SIMPLIFIED + TRADITIONAL),
    *((text, "big5") for text in TRADITIONAL),
    *((text, "cp1252") for text in WESTERN),
    ("ＴＲＨ２５ＶＮ", "gbk"),
    ("ＴＲＨ２５ＶＮ", "big5"),
    ("型番,数量\nリニアガイド HSR25A,2", "shift_jis"),
    ("품명,수량\nSBI25FL,2", "cp949"),
    ("Каретка HGH20CA, две штуки", "cp1251"),
    ("Führung;Größe;Stück", "mac_roman"),
]
UNICODE = [
    "utf-8",
    "utf-8-sig",
    "utf-16",
    "utf-16-le",
    "utf-16-be",
    "utf-32",
    "utf-32-le",
    "utf-32-be",
]


@pytest.mark.parametrize(("text", "encoding"), SAVED)
def test_a_short_file_in_a_legacy_code_page(text, encoding):
    assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize("encoding", UNICODE)
@pytest.mark.parametrize("text", [SIMPLIFIED[0], WESTERN[2], "BK12"])
def test_unicode_with_and_without_a_mark(text, encoding):
    assert decode(text.encode(encoding)) == text


def test_chinese_that_starts_far_into_the_file():
    text = "SBI25FL,2\n" * 9000 + "滾珠螺桿,1\n" * 9000
    assert decode(text.encode("big5")) == text


def test_one_damaged_byte_spoils_nothing_else():
    assert decode("直线导轨\n".encode() + b"\xff\n" + "滑块".encode()) == "直线导轨\n\ufffd\n滑块"


def test_a_named_encoding_is_obeyed_and_an_unknown_one_refused():
    assert decode("łożysko".encode("cp1250"), "cp1250") == "łożysko"
    with pytest.raises(InputError, match="not a text encoding"):
        decode(b"x", "klingon")


def test_a_binary_file_is_refused():
    with pytest.raises(InputError, match="not a text file"):
        decode(bytes(range(256)) * 4)


@given(st.binary(max_size=200))
def test_any_bytes_give_text_or_a_message(data):
    try:
        text = decode(data)
    except InputError:
        return
    assert len(text) <= len(data)
