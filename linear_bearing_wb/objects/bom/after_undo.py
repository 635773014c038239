"""FreeCAD's undo brings back what a sheet's cells hold, but not always their values: they then read #PENDING."""

from __future__ import annotations

import re

from ... import kinds
from ...freecad_types import Document


def evaluate_sheets(doc: Document) -> None:
    """Calculate the cells of the document's BOM spreadsheets again."""
    for sheet in doc.findObjects("Spreadsheet::Sheet"):
        if kinds.kind_of(sheet) == kinds.BOM:
            for address in re.findall(r'<Cell address="(\w+)"', sheet.cells.Content):
                sheet.touchCells(address, address)
            sheet.recompute()
            sheet.purgeTouched()
