"""Where the table stands in its sheet, after the user has inserted, deleted or renamed lines and columns."""

from __future__ import annotations

import difflib
import re
from collections import Counter
from typing import Dict, Mapping, NamedTuple, Sequence, Tuple

from ...freecad_types import DocumentObject
from ...report.bom.table import HEADER, IMPERIAL_HEADER

Cells = Dict[Tuple[int, int], str]  # by column, from 0, and line, from 1

_HEADINGS = {heading: i for header in (HEADER, IMPERIAL_HEADER) for i, heading in enumerate(header)}


class Layout(NamedTuple):
    """This says in which lines and columns of its sheet the table is."""

    lines: list[str]  # the key of each; "" for one of the user's
    columns: dict[int, int]  # the place of each of the table's columns that the user has not deleted
    renamed: frozenset[int] = frozenset()  # the columns with a heading of the user's


def letters(place: int) -> str:
    """Return the letters of the column with this index: A for 0, and AA for 26."""
    return (chr(64 + place // 26) if place >= 26 else "") + chr(65 + place % 26)


def address(place: int, number: int) -> str:
    """Return the address of a cell, such as B3, from its column (counted from 0) and its line (counted from 1)."""
    return f"{letters(place)}{number}"


def shown_cells(sheet: DocumentObject, with_empty: bool = False) -> Cells:
    """Return the text of each cell. `with_empty` includes the empty cells that have a style or an alias."""
    cells = {}
    for column, number, rest in re.findall(r'<Cell address="([A-Z]+)(\d+)"([^\n]*)', sheet.cells.Content):
        if with_empty or ' content="' in rest:
            place = ord(column[-1]) - 65 + (26 * (ord(column[0]) - 64) if len(column) > 1 else 0)
            cells[place, int(number)] = str(getattr(sheet, column + number, ""))
    return cells


def standing_layout(sheet: DocumentObject, written: Mapping[str, Sequence[str]]) -> Layout:
    """Find the table in its sheet, and restore the column of part names if it was deleted.

    `written` has the cells of each column as they were last written.
    """
    sheet.recompute()
    cells, keys = shown_cells(sheet), list(sheet.Lines)
    names = [key.split("\t")[0] for key in keys]
    named = Counter(place for (place, _), text in cells.items() if text and text in names)
    headed = Counter(number for (_, number), text in cells.items() if text in _HEADINGS)
    if named:
        first = named.most_common(1)[0][0]
        lines = _lines([cells.get((first, n), "") for n in range(1, max(n for _, n in cells) + 1)], names, keys)
    elif headed and keys:
        top = headed.most_common(1)[0][0]
        first = min(place for (place, number), text in cells.items() if number == top and text in _HEADINGS)
        sheet.insertColumns(letters(first), 1)
        sheet.recompute()
        cells, lines = shown_cells(sheet), [""] * (top - 1) + keys[next(i for i, key in enumerate(keys) if key) :]
    else:
        return Layout([], {i: i for i in range(len(HEADER))})
    return _with_columns(cells, lines, first, written)


def _lines(shown: Sequence[str], names: Sequence[str], keys: Sequence[str]) -> list[str]:
    """Return the key of each line of the sheet. The table's lines are recognised by their first cells."""
    lines = [""] * len(shown)
    for _, start, end, first, beyond in difflib.SequenceMatcher(None, names, shown, autojunk=False).get_opcodes():
        count = min(end - start, beyond - first)
        lines[first : first + count] = keys[start : start + count]
    while lines and not lines[-1]:
        lines.pop()
    return lines


def _with_columns(cells: Cells, lines: list[str], first: int, written: Mapping[str, Sequence[str]]) -> Layout:
    """Return the layout with its columns. They are recognised by their headings, or else by their unchanged cells."""
    table = [number for number, key in enumerate(lines, 1) if "\t" in key]
    top = table.pop(0) if table and lines[table[0] - 1] == f"{HEADER[0]}\t{HEADER[3]}" else 0
    places = sorted({place for place, _ in cells})
    columns = {0: first}
    for place in places:
        if cells.get((place, top)) in _HEADINGS:
            columns.setdefault(_HEADINGS[cells[place, top]], place)
    renamed = set()
    for place in places:
        body = [cells.get((place, number), "") for number in table]
        same = [int(i) for i, texts in written.items() if any(body) and texts == body and int(i) not in columns]
        if same and place not in columns.values():
            columns[same[0]] = place
            renamed |= {same[0]} if (place, top) in cells else set()
    if not top and len(columns) == 1:  # nothing tells them apart, so they stand as they were made
        columns = {i: first + i for i in range(len(HEADER))}
    return Layout(lines, columns, frozenset(renamed))
