"""Find the table in a CSV file, however a spreadsheet saved it."""

from __future__ import annotations

import csv
import io
import re
from itertools import islice, zip_longest
from typing import Iterator

from ..errors import InputError
from .columns import FLAGS, NUMBERS, TEXTS, UnknownColumnError, column, words_of
from .text import Row, Sheet, clean

_HEADER_WITHIN = 50  # rows
_NOT_A_PART = re.compile(r"#.*|((grand |sub)?totals?|sum|summe):?", re.IGNORECASE)
# By delimiter. With tabs, and with a comma in a quoted cell, spreadsheets of either habit write the same file.
_USUAL_DECIMAL_MARK = {",": ".", ";": ",", "\t": None, "|": None}


def read_csv(text: str) -> Sheet:
    delimiter, start = _find_header(text)
    records = [(number, cells) for number, cells in islice(_records(text, delimiter), start - 1, None) if any(cells)]
    (_, headings), *body = records
    repeated = list(headings)
    if body and _is_unit_row(headings, body[0][1]):
        headings = [_with_unit(name, unit) for name, unit in zip_longest(headings, body.pop(0)[1], fillvalue="")]
    problems: list[str] = []
    try:
        used = _usable_columns(headings, problems)
    except InputError as error:
        raise InputError(f"row {start}: {error}") from None

    body = [(number, cells) for number, cells in body if cells != repeated and not _NOT_A_PART.fullmatch(cells[0])]
    width = max(len(headings), min((len(cells) for _, cells in body), default=0))
    rows = []
    for number, cells in body:
        if len(cells) > width or any(cell and not name for name, cell in zip_longest(headings, cells) if name is None):
            problems.append(
                f"row {number}: it has {len(cells)} cells under {len(headings)} headings. "
                f"Is there a {delimiter!r} inside a number or a name?"
            )
        else:
            rows.append(
                Row(f"row {number}", {name: cells[index] for index, name in used.items() if index < len(cells)})
            )
    return Sheet({}, rows, problems, _USUAL_DECIMAL_MARK[delimiter])


def _records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with its number, as a spreadsheet would show it."""
    number = widest = 0
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        for number, cells in enumerate(reader, start=1):
            # An open quotation mark swallows the rows after it into one cell.
            if any("\n" in cell and cell.count(delimiter) >= widest - 1 > 2 for cell in cells):
                raise csv.Error("a quotation mark is not closed")
            widest = max(widest, len(cells))
            yield number, [clean(cell) for cell in cells]
    except csv.Error as error:
        raise InputError(f"row {number}: {error}.") from None


def _key(heading: str) -> str | None:
    try:
        return column(heading).key
    except InputError:
        return None


def _find_header(text: str) -> tuple[str, int]:
    """The delimiter and the row that give the most known headings, a name among them."""
    candidates = []
    for delimiter in _USUAL_DECIMAL_MARK:
        try:
            for number, cells in islice(_records(text, delimiter), _HEADER_WITHIN):
                keys = {_key(cell) for cell in cells[:200]} - {None}
                if "name" in keys and len(keys) > 1:
                    candidates.append((len(keys), -number, delimiter))
        except InputError:
            continue  # under the right delimiter, the same fault is met again and reported
    if not candidates:
        raise InputError(
            f"none of the first {_HEADER_WITHIN} rows holds the headings, such as: name, bore (mm), "
            "outer diameter (mm), length (mm), C (N), C0 (N)."
        )
    _, number, delimiter = max(candidates)
    return delimiter, -number


def _with_unit(heading: str, unit: str) -> str:
    """The heading with the unit from the row below it, unless it is for text or says that unit already."""
    words = words_of(unit)
    if _key(heading) in (*TEXTS, *FLAGS) or not words or words_of(heading)[-len(words) :] == words:
        return heading
    return f"{heading} {unit}"


def _is_unit_row(headings: list[str], cells: list[str]) -> bool:
    """Whether the row under the headings holds their units: no digit, and something where a number belongs."""
    if any(char in "0123456789" for cell in cells for char in cell.replace("1/mm", "")):
        return False
    return any(words_of(cell) and _key(name) in NUMBERS for name, cell in zip(headings, cells))


def _usable_columns(headings: list[str], problems: list[str]) -> dict[int, str]:
    """The headings that mean something, by position. The others are reported; a doubtful unit refuses the file."""
    headings = _diameters_told_apart(headings)
    known = [_key(heading) for heading in headings]
    used: dict[int, str] = {}
    for index, heading in enumerate(headings):
        try:
            key = column(heading).key
        except UnknownColumnError as error:
            if heading:
                problems.append(f"column {index + 1} is ignored: {error}")
            continue
        except InputError:
            if _key(words_of(heading)[0]) not in set(known) - {None}:
                raise
            problems.append(f"column {index + 1} is ignored: {heading!r} is not a catalogue key.")  # "Bore tolerance"
            continue
        if key not in known[:index]:
            used[index] = heading
            continue
        twice = f"{headings[known.index(key)]!r} and {heading!r} both give the {key}."
        if key in NUMBERS:
            raise InputError(twice)
        problems.append(f"column {index + 1} is ignored: {twice}")
    return used


def _diameters_told_apart(headings: list[str]) -> list[str]:
    """Of two columns headed d or D in the same letter case, the first is the bore. Validation holds it to that."""
    diameters = ("bore", "outer_diameter")
    lettered = [i for i, name in enumerate(headings) if words_of(name)[:1] == ["d"] and _key(name) in diameters]
    if len(lettered) != 2 or len({_key(headings[index]) for index in lettered}) != 1:
        return headings
    letters = dict(zip(lettered, "dD"))
    return [letters[index] + name[1:] if index in letters else name for index, name in enumerate(headings)]
