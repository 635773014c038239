"""The words in which makers and shops head their tables, in any order and in the languages that they mostly use."""

from __future__ import annotations

import re
import unicodedata
from typing import Iterator, NamedTuple


class HeadingReading(NamedTuple):
    """A key that a heading may name, with the words that are then left over for its unit."""

    key: str
    rest: list[str]
    is_weak: bool = False  # tables use the word for other things too, so any other heading for the key goes first


class _Wording(NamedTuple):
    key: str
    naming: str  # a regular expression for the words of which one must be there
    beside: str = ""  # and for those that may stand with it
    is_weak: bool = False


_NUMBER_WORD = r"no|nos|nr|n|num|number|nummer|numero|de|code|name|номер"
_LOAD = (
    r"basic|rated|loads?|ratings?|capacity|capacities|cap|carrying|radial|tragzahl(en)?|charge|base|capacite|capacidad"
    r"|capacita|carga|carico|coefficiente|nosnosc|грузоподъемность|нагрузка|(基本)?(额定|額定|定格)(载荷|載荷|负荷|負荷|荷重)"
)
_CJK_RATING = r"(基本)?(额定|額定|定格)?[{}](额定|額定|定格)?(载荷|載荷|负荷|負荷|负载|負載|荷载|荷重)?"
_DIAMETER = r"d|dia|diam|diameter|diametre|diametro|durchmesser|srednica|диаметр|size"
_WORDINGS = (
    _Wording(
        "name",
        r"model|part|designation|order|ordering|bezeichnung|kurzzeichen|modele|modelo|modello|oznaczenie|обозначение"
        r"|модель|型号|型號|型番|形番|呼び形番|呼び番号|品番|公称型号|형번|모델",
        rf"{_NUMBER_WORD}|bearing|bushing|type|product",
    ),
    _Wording(
        "name",
        r"type?|tipo|тип|item|article|art|artikel(nummer|nr)?|bestell(nummer|nr)?|sku|product|code|catalog(ue)?|cat"
        r"|ref|reference|referencia|codice|bearing|bushing|pn|mpn|артикул|наименование|规格|規格",
        _NUMBER_WORD,
        is_weak=True,
    ),
    _Wording(
        "bore",
        r"bore|id|dr|fw|inner|inside|internal|inscribed|shaft|rod|innen(durchmesser)?|wellen(durchmesser)?|bohrung"
        r"|interieur|alesage|interior|interno|wewnetrzna|внутреннии|内径|內徑|内接圆直径|内接円径|轴径|軸径|내경",
        rf"{_DIAMETER}|for|circle|contact|working",
    ),
    _Wording(
        "outer_diameter",
        r"od|outer|outside|external|aussen(durchmesser)?|exterieur|exterior|esterno|zewnetrzna|наружныи|внешнии"
        r"|外径|外徑|외경",
        _DIAMETER,
    ),
    _Wording(
        "length",
        r"l|lg|len|length|lange|laenge|longueur|longitud|largo|lunghezza|długosc|длина|长度|長度|長さ|全長|全长|길이",
        r"overall|total|bearing|bushing",
    ),
    _Wording(
        "dynamic_rating",
        rf"c|cr|cdyn|dyn|dynami\w+|dinami\w+|динамическ\w+|{_CJK_RATING.format('动動')}|(기본)?동정격(하중)?",
        _LOAD,
    ),
    _Wording(
        "static_rating",
        rf"c[0o]r?|c0?stat|stat|static|stati(sche?|que|c[ao])|estatica|statyczna|статическ\w+"
        rf"|{_CJK_RATING.format('静靜')}|(기본)?정정격(하중)?",
        _LOAD,
    ),
    _Wording(
        "mass",
        r"mass|weight|wt|masse|gewicht|poids|peso|masa|waga|масса|вес|重量|质量|質量|중량|무게",
        r"net|unit|each|per|pc|pcs|piece|block|bearing|bushing|m",
    ),
    _Wording(
        "ball_rows",
        r"rows?|circuits?|tracks?|kugelreihen|球列数|钢球列数|ボール条列数|条列数",
        rf"{_NUMBER_WORD}|balls?",
    ),
    _Wording("maker", r"hersteller|fabricant|fabricante|marke|производитель|品牌|メーカー"),
)
_FILLERS = re.compile(r"of|the|de|di|approx|about|ca|nominal|main|major|boundary|dimensions?|units?|only")
_UNIT_WORDS = {
    "мм": "mm",
    "н": "n",
    "кн": "kn",
    "кгс": "kgf",
    "кг": "kg",
    "г": "g",
    "毫米": "mm",
    "克": "g",
    "gr": "g",
    "newton": "n",
    "newtons": "n",
    "gram": "g",
    "grams": "g",
    "kgs": "kg",
    "pounds": "lb",
    "zoll": "in",
    **dict.fromkeys(("millimeter", "millimeters", "millimetre", "millimetres"), "mm"),
}
_DIAMETER_SIGN = re.compile("[Øø⌀∅ΦφϕФ](?![а-я])")
_REMARK = re.compile(
    r"\^?\{?[*※†]+\d?\}?|(?<=[^\W\d]{3})[¹²³]|[¹²³]\)|\((for )?ref(erence|\.)?( only)?\)", re.IGNORECASE
)


def without_marks(heading: str) -> str:
    """Return a heading without its diameter sign and its footnote marks, and with its unit as a symbol."""
    heading = re.sub(r"[^\W_]+", lambda word: _UNIT_WORDS.get(word[0].lower(), word[0]), heading)
    return _REMARK.sub(" ", _DIAMETER_SIGN.sub(" ", heading)).strip()


def readings_of(heading: str) -> Iterator[HeadingReading]:
    """Yield each key whose words are in the heading. The caller judges whether the rest is a unit of that key."""
    words = _words(heading)
    for wording in _WORDINGS:
        naming, known = re.compile(wording.naming), re.compile(f"{wording.naming}|{wording.beside}")
        if any(map(naming.fullmatch, words)):
            rest = [word for word in words if not (known.fullmatch(word) or _FILLERS.fullmatch(word))]
            yield HeadingReading(wording.key, rest[1:] if rest[:1] == ["in"] and rest[1:] else rest, wording.is_weak)


def _words(heading: str) -> list[str]:
    """Return the words in lower case and without accents. A symbol and its subscript, as in F_w, are one word."""
    text = unicodedata.normalize("NFKD", heading.replace('"', " in")).casefold()
    text = unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", text))
    text = re.sub(r"\b(?:([io])\. ?(d)\b|(f)[ _]+(w)\b|(c)[ _]+([0o]r?|r)\b|(p)/(n)\b)", _joined_letters, text)
    text = re.sub(r"\bс([0о]?)\b", lambda match: "c0" if match[1] else "c", text)  # typed on a Cyrillic keyboard
    return re.findall(r"[a-z0-9ł]+|[^\W_a-z0-9]+", text)


def _joined_letters(match: re.Match[str]) -> str:
    return "".join(filter(None, match.groups()))
