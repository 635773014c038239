"""Puts the bill of materials into a spreadsheet's cells, around whatever the user has added to it."""

from __future__ import annotations

import json
import math
import re
import textwrap
from typing import Sequence

from ...freecad_types import DocumentObject
from ...report.bom.table import FIGURE_COLUMNS, ROUNDED_DOWN_COLUMNS, BomTable, Cell, as_text
from ...report.text.plain import printable
from .layout import Layout, address, letters, shown_cells, standing_layout
from .lines import make_room

# In the sheet's pixels, which TechDraw takes over.
_CHARACTER_WIDTH, _PADDING = 7.5, 22
_PARSES = re.compile(r"[\s\d=+\-\u2212'.,(]|(e|pi|None|[Tt]rue|[Ff]alse)\b")


def fill(sheet: DocumentObject, content: BomTable) -> None:
    """Write the table into the sheet, and keep the cells that the user has added.

    `sheet.Lines` has a key for each line: its first cell, a tab and the size. A line of the user's has "".
    `sheet.Written` has the columns as they were last written, and the objects that each line stood for.
    """
    written = json.loads(sheet.Written or "{}")
    layout = standing_layout(sheet, written.get("columns", {}))
    rows: list[Sequence[Cell]] = [content.header, *content.rows]
    widths = {i: _PADDING + round(_CHARACTER_WIDTH * max(len(as_text(row[i])) for row in rows)) for i in layout.columns}
    room = max(60, int(sum(widths.values()) / _CHARACTER_WIDTH))
    notes = [line for note in content.notes for line in textwrap.wrap(note, room)]
    keys = [f"{printable(as_text(row[0]))}\t{row[3]}" for row in rows] + [*map(printable, notes)]
    objects = dict(zip(keys[1:], content.objects))

    _clear(sheet, layout)
    sheet.Lines, numbers = make_room(sheet, layout.lines, keys, written.get("objects", {}), objects)
    theirs = set(shown_cells(sheet))
    _write_rows(sheet, layout, numbers, rows)
    first, last = layout.columns[0], max(layout.columns.values())
    for number, note in zip(numbers[len(rows) :], notes):
        sheet.set(address(first, number), _content(note))
        if last > first and not any((place, number) in theirs for place in range(first + 1, last + 1)):
            sheet.mergeCells(f"{address(first, number)}:{address(last, number)}")
    for i, place in layout.columns.items():
        sheet.setStyle(address(place, numbers[0]), "bold")
        if sheet.getColumnWidth(letters(place)) != widths[i]:
            sheet.setColumnWidth(letters(place), widths[i])
    sheet.recompute()
    shown, body = shown_cells(sheet), sorted(numbers[1 : len(rows)])
    columns = {i: [shown.get((place, number), "") for number in body] for i, place in layout.columns.items()}
    sheet.Written = json.dumps({"columns": columns, "objects": objects, "last": last})


def _write_rows(sheet: DocumentObject, layout: Layout, numbers: list[int], rows: list[Sequence[Cell]]) -> None:
    """Write each row into the line with its number. A heading that the user has changed stays."""
    for number, row in zip(numbers, rows):
        for i, place in layout.columns.items():
            if row[i] != "" and not (number == numbers[0] and i in layout.renamed):
                sheet.set(address(place, number), _content(row[i], i in ROUNDED_DOWN_COLUMNS))
            if i in FIGURE_COLUMNS:
                sheet.setAlignment(address(place, number), "right|vcenter")


def last_column(sheet: DocumentObject) -> int:
    """Return the index, from 0, of the last column that the table uses."""
    return int(json.loads(sheet.Written)["last"])


def _content(cell: Cell, rounds_down: bool = False) -> str:
    if not isinstance(cell, str):
        # A sheet shows two decimals, and would round a safety of 0.999 up to 1.
        return repr(math.floor(cell * 100 + 1e-6) / 100 if rounds_down else cell)
    text = printable(cell)
    if not _PARSES.match(text):
        return "'" + text
    # FreeCAD 0.20 drops the apostrophe on saving, and "=1+1" or "8 mm" would come back as a formula.
    literal = re.sub(r"""([\\'"])""", r"\\\1", text)
    if ">" not in text:
        return f"=str(<<{literal}>>)"
    # No escape puts this character into a string.
    codes = "; ".join([str(ord(">"))] * text.count(">"))
    return f"=<<{literal.replace('%', '%%').replace('>', '%c')}>> % tuple({codes})"


def _clear(sheet: DocumentObject, layout: Layout) -> None:
    ours = {number for number, key in enumerate(layout.lines, 1) if key}
    for number in ours:
        sheet.splitCell(address(layout.columns[0], number))
    kept = {(layout.columns[i], min(ours)) for i in layout.renamed}
    for place, number in set(shown_cells(sheet, with_empty=True)) - kept:
        if number in ours and place in layout.columns.values():
            # Clearing would also take away an alias that the user's expressions rely on.
            if sheet.getAlias(address(place, number)):
                sheet.set(address(place, number), "'")
            else:
                sheet.clear(address(place, number))
