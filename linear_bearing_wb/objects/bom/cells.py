"""Puts the bill of materials into a spreadsheet's cells, around whatever the user has added to it."""

from __future__ import annotations

import difflib
import re
import string
import textwrap
from typing import Any, Sequence

from ...report.bom.table import FIGURE_COLUMNS, HEADER, BomTable, Cell, as_text
from ...report.text.plain import printable

COLUMNS = string.ascii_uppercase[: len(HEADER)]
# In the sheet's pixels, which TechDraw takes over.
_CHARACTER_WIDTH, _PADDING = 7.5, 22
_PARSES = re.compile(r"[\s\d=+\-\u2212'.,(]|(e|pi|None|[Tt]rue|[Ff]alse)\b")


def fill(sheet: Any, content: BomTable) -> None:
    """`sheet.Lines` has a key for each line: its first cell, then a tab and the size; "" for a line of the user's."""
    rows: list[Sequence[Cell]] = [HEADER, *content.rows]
    widths = [_PADDING + round(_CHARACTER_WIDTH * max(len(as_text(cell)) for cell in cells)) for cells in zip(*rows)]
    notes = [line for note in content.notes for line in textwrap.wrap(note, int(sum(widths) / _CHARACTER_WIDTH))]
    keys = [f"{printable(as_text(row[0]))}\t{row[3]}" for row in rows] + [*map(printable, notes)]

    old = _lines_as_they_stand(sheet)
    _clear(sheet, old)
    sheet.Lines = lines = _make_room(sheet, old, keys)
    numbers = [number for number, key in enumerate(lines, 1) if key]
    for number, row in zip(numbers, rows):
        for column, cell in zip(COLUMNS, row):
            if cell != "":
                sheet.set(f"{column}{number}", _content(cell))
        for i in FIGURE_COLUMNS:
            sheet.setAlignment(f"{COLUMNS[i]}{number}", "right|vcenter")
    for number, note in zip(numbers[len(rows) :], notes):
        sheet.set(f"A{number}", _content(note))
        sheet.mergeCells(_across(number))
    sheet.setStyle(_across(numbers[0]), "bold")
    for column, width in zip(COLUMNS, widths):
        if sheet.getColumnWidth(column) != width:
            sheet.setColumnWidth(column, width)


def _across(number: int) -> str:
    return f"A{number}:{COLUMNS[-1]}{number}"


def _content(cell: Cell) -> str:
    if not isinstance(cell, str):
        return repr(cell)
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


def _lines_as_they_stand(sheet: Any) -> list[str]:
    """The user may have inserted or deleted lines, so ours are found again by their first cells."""
    sheet.recompute()
    keys = list(sheet.Lines)
    last = max((number for _, number in _used_cells(sheet)), default=0)
    shown = [str(getattr(sheet, f"A{number}", "")) for number in range(1, last + 1)]
    matcher = difflib.SequenceMatcher(None, [key.split("\t")[0] for key in keys], shown, autojunk=False)
    lines = [""] * last
    for _, start, end, first, beyond in matcher.get_opcodes():
        count = min(end - start, beyond - first)
        lines[first : first + count] = keys[start : start + count]
    while lines and not lines[-1]:
        lines.pop()
    return lines


def _clear(sheet: Any, lines: Sequence[str]) -> None:
    for number, key in enumerate(lines, 1):
        if key:
            sheet.splitCell(f"A{number}")
    for column, number in _used_cells(sheet):
        if _is_ours(lines, column, number):
            address = f"{column}{number}"
            # Clearing would also take away an alias that the user's expressions rely on.
            if sheet.getAlias(address):
                sheet.set(address, "'")
            else:
                sheet.clear(address)


def _is_ours(lines: Sequence[str], column: str, number: int) -> bool:
    return len(column) == 1 and column in COLUMNS and number <= len(lines) and bool(lines[number - 1])


def _used_cells(sheet: Any) -> list[tuple[str, int]]:
    found = re.findall(r'<Cell address="([A-Z]+)(\d+)"', sheet.cells.Content)
    return [(column, int(number)) for column, number in found]


def _make_room(sheet: Any, old: list[str], new: list[str]) -> list[str]:
    """Insert and remove lines, so that the user's cells stay beside their part, or below the table.

    A line whose part is gone becomes the user's, if they have a cell in it.
    """
    theirs = {number for _, number in _used_cells(sheet)}
    if not theirs:
        return new
    lines = list(old)
    for _, start, end, first, last in reversed(difflib.SequenceMatcher(None, old, new, autojunk=False).get_opcodes()):
        coming, kept = new[first:last], []
        reusable = [i for i in range(start, end) if old[i]][: len(coming)]
        if len(coming) > len(reusable):
            sheet.insertRows(str(end + 1), len(coming) - len(reusable))
        for i in reversed(range(start, end)):
            if i in reusable or i + 1 in theirs or not old[i]:
                kept.append(coming[reusable.index(i)] if i in reusable else "")
            else:
                sheet.removeRows(str(i + 1), 1)
        lines[start:end] = [*reversed(kept), *coming[len(reusable) :]]
    return lines
