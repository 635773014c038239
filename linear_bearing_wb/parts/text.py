"""Text and numbers as spreadsheets and people write them."""

from __future__ import annotations

import codecs
import math
import re
import unicodedata
from typing import Iterable, Mapping, NamedTuple

from ..errors import InputError
from ..freecad_types import UserValue
from .code_pages import WESTERN, decode_legacy
from .columns import NUMBERS, column, words_of

_EMPTY = {"", "-", "--", "–", "—", "n/a", "na", "null", "none", "~"}
_MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
_INVISIBLE = "\u00ad\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\ufeff"
_NUMBER = re.compile(r"([+-]?)([0-9.,' ]*[0-9][.,]?)((?:[eE][+-]?[0-9]{1,3})?) *([^0-9]*)")
_FRACTION = re.compile(r"(?:([0-9]{1,3})[ -])?([0-9]{1,3})/([1-9][0-9]{0,2}) *([^0-9]*)")


_WEAKEST_N = 10.0  # below any bearing's rating
_SAME_FIGURE = 0.06  # makers round each unit by itself, and some take 10 N for a kgf


class StoredNumber(str):
    """A workbook's number, whose point is certainly a decimal point."""


class CatalogueRow(NamedTuple):
    """The cells of one part in a user's catalogue, by their headings."""

    where: str  # "row 3", "line 12"
    cells: Mapping[str, UserValue]  # text by heading
    ignored: tuple[str, ...] = ()  # the cells under headings that mean nothing here


class Sheet(NamedTuple):
    """What a catalogue file says, before any of it is interpreted."""

    shared: Mapping[str, UserValue]
    rows: list[CatalogueRow]
    problems: list[str]
    usual_decimal_mark: str | None  # for a number that can be read both ways, in a file that has no other


def decode(data: bytes) -> tuple[str, str]:
    """Return a file's text, and a sentence if its code page had to be guessed. Raises InputError if it is not text."""
    guess = ""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and data.count(0) > len(data) / 4:
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        text, guess = ("\0", "") if encoding else _in_code_page(data, error.start)
    if "\0" in text:
        raise InputError("it is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.")
    return text.lstrip("\ufeff").rstrip("\x1a"), guess


def _in_code_page(data: bytes, first_fault: int) -> tuple[str, str]:
    """Refuse what looks like UTF-8 with a stray byte, or like a script that no known code page reads."""
    lenient = data.decode("utf-8", "replace")
    mostly_utf8 = sum(not char.isascii() for char in lenient) >= 2 * lenient.count("\ufffd")
    # Two bytes of Chinese often happen to be one UTF-8 character, but then hardly ever a Latin one.
    mostly_utf8 = mostly_utf8 and bool(re.search("[\xa0-\xff\u2010-\u2122]|[^\x00-\x7f\ufffd]{3}", lenient))
    decoded = None if mostly_utf8 else decode_legacy(data)
    if decoded is not None:
        return decoded
    text = data.decode(WESTERN, "replace")
    if mostly_utf8 or "\ufffd" in text or re.search(rb"[\xa1-\xff]{4}", data):
        line = data.count(b"\n", 0, first_fault) + 1
        raise InputError(f"line {line}: it is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.")
    return text, "it is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8."


def clean(cell: str) -> str:
    """Return a cell without the invisible characters and unusual spaces that come from a web page or a PDF."""
    visible = "".join(char for char in cell if char not in _INVISIBLE)
    return " ".join(unicodedata.normalize("NFC", visible).split())


def _plain(cell: str) -> str:
    spaced = re.sub(r"([0-9])([¼-¾⅐-⅞])", r"\1 \2", cell.lstrip("Øø⌀∅Φφ≈ "))
    return unicodedata.normalize("NFKC", spaced).translate(str.maketrans("−–’⁄", "--'/"))


def _readings(digits: str) -> dict[str, str]:
    """Return the number as Python writes it, for each decimal mark with which it can be read."""
    readings = {}
    for mark, other in (".,", ",."):
        whole, _, fraction = digits.partition(mark)
        grouped = re.fullmatch(rf"[0-9]*|[1-9][0-9]{{0,2}}([{other}' ][0-9]{{3}})+", whole)
        if grouped and (fraction.isdigit() or not fraction):
            readings[mark] = f"{re.sub('[^0-9]', '', whole)}.{fraction}"
    return readings


def _is_number(heading: str) -> bool:
    try:
        return column(heading).key in NUMBERS
    except InputError:
        return False  # reported with the row


def _is_rating(heading: str) -> bool:
    return column(heading).key in ("dynamic_rating", "static_rating")


def separator_roles(sheet: Sheet) -> dict[str, bool]:
    """Return, for the point and the comma, whether it is the decimal mark.

    One that the file does not settle is left out.
    """
    every = (sheet.shared, *(row.cells for row in sheet.rows))
    figures = [(h, cell) for cells in every for h, cell in cells.items() if type(cell) is str and _is_number(h)]
    marks = _decimal_marks(cell for _, cell in figures)
    usual = sheet.usual_decimal_mark
    if not marks and not usual:
        ignored = (cell for row in sheet.rows for cell in row.ignored)
        marks = _marks_by_size([figure for figure in figures if _is_rating(figure[0])]) or _decimal_marks(ignored)
    if len(marks) != 1:
        return {usual: True} if usual and not marks else {}
    # One stray 12.7 among decimal commas must not make 1,230 kN a thousand times as much.
    return {separator: separator in marks for separator in ".," if separator in marks or separator != usual}


def _decimal_marks(cells: Iterable[str]) -> set[str]:
    """Return the decimal marks of those numbers that can be read in one way only."""
    readings = (_readings(match[2]) for cell in cells if (match := _NUMBER.fullmatch(_plain(cell))))
    return {mark for each in readings if len(each) == 1 for mark in each}


def _marks_by_size(ratings: list[tuple[str, str]]) -> set[str]:
    """Return the decimal mark that follows if a rating such as 1,370 is too small as a decimal beside the others."""
    cells = [cell for heading, cell in ratings if column(heading).factor < 100]  # not in kN
    grouped = [match[1] for cell in cells if (match := re.fullmatch(r"[1-9]([.,])\d{3}\D*", cell))]
    are_newtons = len(grouped) > 1 and all(column(heading).factor == 1 for heading, _ in ratings)
    if are_newtons or any(re.fullmatch(r"\d{3}\D*", cell) for cell in cells):
        return {"." if separator == "," else "," for separator in grouped}
    return set()


def typed(cells: Mapping[str, UserValue], roles: Mapping[str, bool]) -> dict[str, UserValue]:
    """Return the cells with their numbers as floats in the heading's unit, and their empty ones as None."""
    values: dict[str, UserValue] = {}
    for heading, cell in cells.items():
        if isinstance(cell, str) and cell.lower() in _EMPTY:
            values[heading] = None
        elif heading == "assumed" and isinstance(cell, dict):
            values[heading] = typed(cell, roles)
        elif isinstance(cell, str) and _is_number(heading):
            values[heading] = float(cell) if isinstance(cell, StoredNumber) else _quantity(heading, cell, roles)
        else:
            values[heading] = cell
    return _each_figure_once(values)


def _each_figure_once(values: dict[str, UserValue]) -> dict[str, UserValue]:
    """Keep the first of a figure that is printed in two units. Raises InputError if the two disagree."""
    first: dict[str, str] = {}
    for heading in [heading for heading in values if _is_number(heading)]:
        key, factor = column(heading).key, column(heading).factor
        other = first.setdefault(key, heading)
        if column(other).factor == factor:
            continue
        if values[other] is None:
            del values[other]
            first[key] = heading
            continue
        value = values.pop(heading)
        if isinstance(value, float) and not math.isclose(
            value * factor, values[other] * column(other).factor, rel_tol=_SAME_FIGURE
        ):
            raise InputError(
                f"{key} is given twice: {other!r} and {heading!r} both give the {key}, "
                f"but {values[other]:g} is not {value:g}."
            )
    return values


def _decimal_number(heading: str, cell: str, match: re.Match[str], roles: Mapping[str, bool]) -> float:
    """Return the number that `_NUMBER` has matched. Raises InputError if its separator can be read in two ways."""
    sign, digits, exponent, unit = match.groups()
    as_decimal, *as_whole = sorted({float(sign + each + exponent) for each in _readings(digits).values()}, key=abs)
    if not as_whole:
        return as_decimal
    is_decimal = roles.get("." if "." in digits else ",")
    if is_decimal and _is_rating(heading) and not unit and as_decimal < _WEAKEST_N:
        is_decimal = column(heading).factor > 1  # 2,740 N is never 2.74 N, whatever the file's other numbers are.
    if is_decimal is None:
        raise InputError(
            f"{heading} is {cell!r}, which may mean {as_decimal:g} or {as_whole[0]:g}. "
            "Write it without a thousands separator, or with other than three decimals."
        )
    return as_decimal if is_decimal else as_whole[0]


def _quantity(heading: str, cell: str, roles: Mapping[str, bool]) -> float:
    """Return the number in a cell, in the unit of its heading."""
    if fraction := _FRACTION.fullmatch(_plain(cell)):
        number, unit = int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]), fraction[4]
    elif (match := _NUMBER.fullmatch(_plain(cell))) and _readings(match[2]):
        number, unit = _decimal_number(heading, cell, match, roles), match[4]
    else:
        raise InputError(f"{heading} must be a number, not {cell!r}.")

    meaning = column(heading)
    spelt = "".join(words_of(unit.replace('"', "in").replace("°", "deg")))
    factor = NUMBERS[meaning.key].get(spelt) if spelt else None
    if unit and (factor is None or (meaning.has_unit and factor != meaning.factor)):
        raise InputError(f"{heading} must be a number in the unit of its heading, not {cell!r}.")
    if fraction and (factor or meaning.factor) != NUMBERS["bore"]["in"]:
        raise InputError(f"{heading} is {cell!r}, but only inches may be written as a fraction.")
    return number * (factor or meaning.factor) / meaning.factor
