"""Find the table in a CSV file, however a spreadsheet saved it."""

from __future__ import annotations

import csv
import io
from itertools import islice, zip_longest
from typing import Iterator

from ..errors import InputError
from .columns import UnknownColumnError, column, words_of
from .text import Row, Sheet, clean

_HEADER_WITHIN = 50  # rows
# By delimiter. With tabs, and with a comma in a quoted cell, spreadsheets of either habit write the same file.
_USUAL_DECIMAL_MARK = {",": ".", ";": ",", "\t": None, "|": None}


def read_csv(text: str) -> Sheet:
    delimiter, start = _find_header(text)
    records = [(number, cells) for number, cells in islice(_records(text, delimiter), start - 1, None) if any(cells)]
    (_, headings), *body = records
    repeated = list(headings)
    if body and _is_unit_row(headings, body[0][1]):
        headings = [f"{name} {unit}".strip() for name, unit in zip_longest(headings, body.pop(0)[1], fillvalue="")]
    problems: list[str] = []
    try:
        used = _usable_columns(headings, problems)
    except InputError as error:
        raise InputError(f"row {start}: {error}") from None

    body = [(number, cells) for number, cells in body if cells != repeated and not cells[0].startswith("#")]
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
    number = 0
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        for number, cells in enumerate(reader, start=1):
            if any(
                cell.count("\n") and cell.count(delimiter) > 3 and not cell.strip()[-1:].isalpha() for cell in cells
            ):
                raise csv.Error("a quotation mark is not closed")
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


def _is_unit_row(headings: list[str], cells: list[str]) -> bool:
    """Whether the row under the headings holds their units: it has no digit, and a unit where the bore belongs."""
    if any(char.isdigit() for cell in cells for char in cell.replace("1/mm", "")):
        return False
    joined = ((name, f"{name} {unit}") for name, unit in zip(headings, cells) if unit)
    return any(_key(both) in ("bore", "outer_diameter", "length", "dynamic_rating") for _, both in joined)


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
            if _key(heading.split()[0]) not in set(known) - {None}:
                raise
            problems.append(f"column {index + 1} is ignored: {heading!r} is not a catalogue key.")  # "Bore tolerance"
            continue
        if key in known[:index]:
            raise InputError(f"{headings[known.index(key)]!r} and {heading!r} both give the {key}.")
        used[index] = heading
    return used


def _diameters_told_apart(headings: list[str]) -> list[str]:
    """Of two columns headed d or D in the same letter case, the first is the bore. Validation holds it to that."""
    diameters = ("bore", "outer_diameter")
    lettered = [i for i, name in enumerate(headings) if words_of(name)[:1] == ["d"] and _key(name) in diameters]
    if len(lettered) != 2 or len({_key(headings[index]) for index in lettered}) != 1:
        return headings
    letters = dict(zip(lettered, "dD"))
    return [letters[index] + name[1:] if index in letters else name for index, name in enumerate(headings)]
