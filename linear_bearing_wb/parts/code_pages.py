"""Reads text that is not UTF-8. Nothing in a file names its code page, so the page that gives real words is taken."""

from __future__ import annotations

import codecs
import locale
import os
import re
from typing import Callable, NamedTuple

from ..errors import InputError

ENCODING_VARIABLE = "LINEAR_BEARING_ENCODING"
WESTERN = "cp1252"

_PLAUSIBLE = 0.6  # the least score, out of about 1, at which a code page is believed
_OWN_SYSTEM = 0.1  # added for the code page of the user's own system, which settles a tie
_TYPICAL = 0.3  # added for a character that is common in the names of machine parts
_SAMPLE_BYTES = 20_000
_SIGNS = "°µ×±–—²³¼½¾·§©®™€£„“”‘’…«»№\u00a0"
_WESTERN_ALPHABETS = ("äöüß", "àâçéèêëîïôùûœ", "áéíóúñü", "áàâãçéêíóôõú", "àèéìòù", "åäöæøé")
_CENTRAL_ALPHABETS = ("ąćęłńóśźż", "áčďéěíňóřšťúůýžäľĺôŕ", "áéíóöőúüű", "ăâîşţ", "čćđšž")


class CodePage(NamedTuple):
    """A legacy encoding, and how to judge whether text that was read in it makes sense."""

    codec: str
    title: str
    score: Callable[[str], float]


def _in_alphabet(*alphabets: str, with_ascii: bool = True) -> Callable[[str], float]:
    """Score by the share of the characters that stand in well-formed words of one language."""

    def score_in(text: str, alphabet: str) -> float:
        good = total = 0
        for word in re.findall(r"(?:[A-Za-z]|[^\x00-\x7f])+", re.sub(r"Ø(?![a-z]{3})|[øØ](?![A-Za-z])", " ° ", text)):
            foreign = [char for char in word if not char.isascii()]
            core = word.strip(_SIGNS)
            letters = [char for char in core.lower() if not char.isascii()]
            is_mixed_well = 2 * len(letters) <= len(core) + 1 if with_ascii else len(letters) in (0, len(core))
            has_one_case = core[1:] in (core[1:].lower(), core[1:].replace("ß", "S").upper()) or len(letters) == 0
            is_word = is_mixed_well and has_one_case and all(char in alphabet for char in letters)
            total += len(foreign)
            good += len(foreign) if is_word and len(word) - len(core) <= 2 else 0
        return good / max(total, 1)

    return lambda text: max(score_in(text, alphabet) for alphabet in alphabets)


def _in_ranges(codec: str, common: tuple[tuple[int, int], ...], typical: str) -> Callable[[str], float]:
    """Score by the share of the characters that the code page lists among its signs and its common characters."""

    def score(text: str) -> float:
        chars = [char for char in text if not char.isascii()]
        codes = [int.from_bytes(char.encode(codec, "replace"), "big") for char in chars]
        usual = sum(any(low <= code <= high for low, high in common) for code in codes)
        return (0.95 * usual + _TYPICAL * sum(char in typical for char in chars)) / max(len(chars), 1)

    return score


_CHINESE = (
    "直线轴承导轨滑块光电机座板架支螺丝杆母栓钉型号零件装配体联器同步带轮铝材底固定法兰套重量长度内外径额载荷动静"
)
_TRADITIONAL = (
    "直線軸承導軌滑塊光電機座板架支螺絲桿母栓釘型號零件組裝配體聯器同步帶輪鋁材底固定法蘭套重量長度內外徑額載荷動靜"
)
_KOREAN = "리니어베링부싱쉬시샤프트축레일블록럭모터볼너플이브라켓임가드조립품지대판형번호하중정격길내외경"
_KANA = "".join(map(chr, range(0x3041, 0x30FD)))
_CODE_PAGES = (  # of two with the same score, the first is taken
    CodePage(WESTERN, "Western European (Windows-1252)", _in_alphabet(*_WESTERN_ALPHABETS)),
    CodePage("cp1250", "Central European (Windows-1250)", _in_alphabet(*_CENTRAL_ALPHABETS)),
    CodePage("cp1254", "Turkish (Windows-1254)", _in_alphabet("çğıöşü")),
    CodePage("cp850", "Western European (DOS 850)", _in_alphabet(*_WESTERN_ALPHABETS)),
    CodePage("mac-roman", "Western European (Mac Roman)", _in_alphabet(*_WESTERN_ALPHABETS)),
    CodePage(
        "cp1251", "Cyrillic (Windows-1251)", _in_alphabet("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїє", with_ascii=False)
    ),
    CodePage(
        "gbk", "Chinese (GBK)", _in_ranges("gb2312", ((0xA1A1, 0xA3FE), (0xA6A1, 0xA8BA), (0xB0A1, 0xD7FE)), _CHINESE)
    ),
    CodePage("cp932", "Japanese (Shift JIS)", _in_ranges("cp932", ((0x8140, 0x83D6), (0x889F, 0x9872)), _KANA)),
    CodePage("cp950", "Chinese (Big5)", _in_ranges("cp950", ((0xA140, 0xC67E),), _TRADITIONAL)),
    CodePage("cp949", "Korean (Windows-949)", _in_ranges("euc-kr", ((0xA1A1, 0xA3FE), (0xB0A1, 0xC8FE)), _KOREAN)),
)


def decode_legacy(data: bytes) -> tuple[str, str] | None:
    """Return the text of a file that is not UTF-8, and a sentence that tells of a guess; None if no code page fits.

    The sentence is empty for Windows-1252, and for the code page that `LINEAR_BEARING_ENCODING` names.
    """
    chosen = os.environ.get(ENCODING_VARIABLE)
    if chosen:
        try:
            return data.decode(chosen), ""
        except (LookupError, UnicodeDecodeError):
            raise InputError(f"it cannot be read as {chosen!r}, which {ENCODING_VARIABLE} asks for.") from None
    page = _likeliest(data)
    if page is None:
        return None
    guess = (
        f"it is not UTF-8, and was read as {page.title}. If names look wrong, save it as UTF-8, or set "
        f"{ENCODING_VARIABLE} to its code page, such as {page.codec}."
    )
    return data.decode(page.codec), "" if page.codec == WESTERN else guess


def _likeliest(data: bytes) -> CodePage | None:
    lines = dict.fromkeys(line for line in data.splitlines() if not line.isascii())
    whole = b"\n".join(lines)
    own = _system_codec()
    best, best_score = None, _PLAUSIBLE
    for page in _CODE_PAGES:
        try:
            sample = whole.decode(page.codec)[:_SAMPLE_BYTES]
        except UnicodeDecodeError:
            continue
        score = page.score(sample) + _OWN_SYSTEM * (codecs.lookup(page.codec).name == own)
        if score > best_score:
            best, best_score = page, score
    return best


def _system_codec() -> str:
    try:
        return codecs.lookup(locale.getpreferredencoding(False)).name
    except LookupError:
        return ""
