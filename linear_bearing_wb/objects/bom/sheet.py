"""The bill of materials of a document. Its sheet is FreeCAD's own spreadsheet, so it shows without the workbench."""

from __future__ import annotations

import hashlib
import os
from typing import Sequence
from weakref import WeakKeyDictionary

from ... import kinds
from ...axes.bom_items import bom_items, bom_problems
from ...axes.reader import read_axis
from ...axes.stacking import axes_of
from ...calc.result import AxisResult
from ...files import write_file
from ...freecad_types import Document, DocumentObject
from ...report.bom.csv_file import bom_csv
from ...report.bom.drive import drive_rows
from ...report.bom.rows import BomRow, rows_of
from ...report.bom.table import BomTable, bom_table
from ...report.wording import in_units
from ...scene.inventory import machine_parts, visible_templates
from ...scene.members import require_document
from ...scene.scene import Scene, scene_of
from ...scene.unloaded import require_whole
from ...user_locale import uses_decimal_comma
from ..base.properties import HIDDEN, Property, add_missing, output
from ..proxy import identity_properties
from .cells import fill
from .page import require_page, show_on_page, update_views

_NAME = "BOM"
_PROPERTIES = (
    *identity_properties(kinds.BOM),
    output("Lines", "StringList", "Base", "What each line of the table holds", mode=HIDDEN),
    output("Digest", "String", "Base", "Tells whether the table has changed", mode=HIDDEN),
    output("Written", "String", "Base", "What was last written, to find it again", mode=HIDDEN),
    Property("Imperial", "Bool", "Linear Bearing", "Show the figures in pounds, ounces and miles"),
)
# What each document's rows were last made from, those rows, and their tables with digests, imperial or not.
_tables: WeakKeyDictionary[Scene, tuple[list[object], list[BomRow], dict[bool, tuple[BomTable, str]]]] = (
    WeakKeyDictionary()
)


def fresh_results(doc: Document) -> list[AxisResult]:
    """Check every axis of the document, and return the results. Raises InputError if the file is incomplete."""
    require_whole(require_document(doc))
    return [read_axis(axis).result for axis in axes_of(doc)]


def bom_of(doc: Document, results: Sequence[AxisResult]) -> list[BomRow]:
    """Return the rows of the bill of materials, with the figures from these results."""
    return [*rows_of(bom_items(scene_of(doc)), results), *drive_rows(results)]


def bom(doc: Document) -> list[BomRow]:
    """Make the bill of materials, with the figures of a fresh check. Nothing changes.

    Args:
        doc: The document.

    Returns:
        One row for each kind of bearing, shaft, rail, support, housing and drive part.

    Raises:
        InputError: If `doc` is not an open document, or did not load completely.
    """
    return bom_of(doc, fresh_results(doc))


def write_bom_csv(
    doc: Document, path: str | os.PathLike[str], *, decimal_comma: bool | None = None, imperial: bool = False
) -> None:
    """Write the bill of materials as a CSV file. This returns nothing.

    Args:
        doc: The document.
        path: The file to write.
        decimal_comma: If True, numbers have a decimal comma and semicolons separate the fields. None follows the
            system's settings, as Excel does.
        imperial: If True, the figures are in pounds, ounces and miles.

    Raises:
        InputError: If the document did not load completely, or the file cannot be written or is a model.
    """
    rows = bom(doc)
    with in_units(imperial):
        write_file(path, bom_csv(rows, uses_decimal_comma() if decimal_comma is None else decimal_comma))


def add_bom_sheet(doc: Document, *, imperial: bool | None = None) -> DocumentObject:
    """Put the bill of materials into a spreadsheet of the document, which follows the model from then on.

    Args:
        doc: The document.
        imperial: If True, the figures are in pounds, ounces and miles. None keeps the sheet's setting.

    Returns:
        The spreadsheet. If the document has one already, that one is used.

    Raises:
        InputError: If `doc` is not an open document, or did not load completely.
    """
    rows = bom(doc)
    sheet = next(iter(_sheets(doc)), None) or doc.addObject("Spreadsheet::Sheet", _NAME)
    add_missing(sheet, _PROPERTIES)
    if imperial is not None:
        sheet.Imperial = imperial
    _show(sheet, *_table(rows, sheet.Imperial))
    return sheet


def add_bom_to_page(doc: Document, page: DocumentObject = None) -> DocumentObject:
    """Show the bill of materials on a TechDraw page.

    Args:
        doc: The document.
        page: The page. None takes the document's first page, or makes a new A3 one.

    Returns:
        The view on the page.

    Raises:
        InputError: If `page` is not a TechDraw page of this document, or FreeCAD's blank template is missing.
    """
    require_page(doc, page)
    return show_on_page(add_bom_sheet(doc), page)


def update_sheets(doc: Document, results: Sequence[AxisResult]) -> None:
    """Bring the BOM spreadsheets up to date with the axes' results. This is called after every recompute."""
    sheets = _sheets(doc)
    if not sheets:
        return
    scene = scene_of(doc)
    # An instance, like a result, stays the same object for as long as nothing about it changes.
    inputs = [
        *machine_parts(scene),
        *visible_templates(scene),
        *((p.key, p.message) for p in bom_problems(scene)),
        *results,
    ]
    if scene not in _tables or _tables[scene][0] != inputs:
        _tables[scene] = inputs, bom_of(doc, results), {}
    _, rows, tables = _tables[scene]
    for sheet in sheets:
        imperial = bool(getattr(sheet, "Imperial", False))
        if imperial not in tables:
            tables[imperial] = _table(rows, imperial)
        if sheet.Digest != tables[imperial][1]:
            add_missing(sheet, _PROPERTIES)
            _show(sheet, *tables[imperial])


def _sheets(doc: Document) -> list[DocumentObject]:
    return [obj for obj in doc.findObjects("Spreadsheet::Sheet") if kinds.kind_of(obj) == kinds.BOM]


def _table(rows: Sequence[BomRow], imperial: bool) -> tuple[BomTable, str]:
    with in_units(imperial):
        content = bom_table(rows)
    return content, hashlib.sha256(ascii(content).encode()).hexdigest()


def _show(sheet: DocumentObject, content: BomTable, digest: str) -> None:
    fill(sheet, content)
    sheet.Digest = digest
    sheet.purgeTouched()
    update_views(sheet)
