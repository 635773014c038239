"""The bill of materials of a document. Its sheet is FreeCAD's own spreadsheet, so it shows without the workbench."""

from __future__ import annotations

import hashlib
import os
from typing import Any, Sequence
from weakref import WeakKeyDictionary

from ... import kinds
from ...axes.bom_items import bom_items, bom_problems
from ...axes.reader import read_axis
from ...axes.stacking import axes_of
from ...calc.result import AxisResult
from ...errors import InputError
from ...files import write_file
from ...report.bom.csv_file import bom_csv, system_uses_decimal_comma
from ...report.bom.rows import BomRow, rows_of
from ...report.bom.table import BomTable, bom_table
from ...scene.inventory import machine_parts
from ...scene.scene import Scene, scene_of
from ..base.properties import HIDDEN, add_missing, output
from ..proxy import identity_properties
from .cells import fill
from .page import require_page, show_on_page, update_views

_NAME = "BOM"
_PROPERTIES = (
    *identity_properties(kinds.BOM),
    output("Lines", "StringList", "Base", "What each line of the table holds", mode=HIDDEN),
    output("Digest", "String", "Base", "Tells whether the table has changed", mode=HIDDEN),
)
# What each document's table was last made from, the table, and its digest.
_tables: WeakKeyDictionary[Scene, tuple[list[Any], BomTable, str]] = WeakKeyDictionary()


def fresh_results(doc: Any) -> list[AxisResult]:
    if not hasattr(doc, "addObject") or hasattr(doc, "Document"):
        raise InputError(f"A FreeCAD document is needed, not {getattr(doc, 'Label', doc)!r}.")
    return [read_axis(axis).result for axis in axes_of(doc)]


def bom_of(doc: Any, results: Sequence[AxisResult]) -> list[BomRow]:
    return rows_of(bom_items(scene_of(doc)), results)


def bom(doc: Any) -> list[BomRow]:
    """The document's bushings, shafts, supports and housings, checked as they stand. Changes nothing."""
    return bom_of(doc, fresh_results(doc))


def write_bom_csv(doc: Any, path: str | os.PathLike[str], *, decimal_comma: bool | None = None) -> None:
    """With a decimal comma, semicolons separate the fields. None follows the system's settings, as Excel does."""
    write_file(path, bom_csv(bom(doc), system_uses_decimal_comma() if decimal_comma is None else decimal_comma))


def add_bom_sheet(doc: Any) -> Any:
    """Return the document's BOM spreadsheet, made if there is none. It follows the model from then on."""
    from ..upkeep import start  # which imports this module

    content = bom_table(bom(doc))
    sheet = next(iter(_sheets(doc)), None) or doc.addObject("Spreadsheet::Sheet", _NAME)
    add_missing(sheet, _PROPERTIES)
    _show(sheet, content, _digest(content))
    start()
    return sheet


def add_bom_to_page(doc: Any, page: Any = None) -> Any:
    """Show the BOM on a TechDraw page: the one given, the document's first, or a new A3 one. Returns the view."""
    require_page(doc, page)
    return show_on_page(add_bom_sheet(doc), page)


def update_sheets(doc: Any, results: Sequence[AxisResult]) -> None:
    """Called after every recompute, with the results that the axes hold."""
    sheets = _sheets(doc)
    if not sheets:
        return
    scene = scene_of(doc)
    # An instance, like a result, stays the same object for as long as nothing about it changes.
    inputs = [*machine_parts(scene), *((p.key, p.message) for p in bom_problems(scene)), *results]
    if scene not in _tables or _tables[scene][0] != inputs:
        content = bom_table(bom_of(doc, results))
        _tables[scene] = inputs, content, _digest(content)
    _, content, digest = _tables[scene]
    for sheet in sheets:
        if sheet.Digest != digest:
            _show(sheet, content, digest)


def _sheets(doc: Any) -> list[Any]:
    return [obj for obj in doc.findObjects("Spreadsheet::Sheet") if kinds.kind_of(obj) == kinds.BOM]


def _digest(content: BomTable) -> str:
    return hashlib.sha256(ascii(content).encode()).hexdigest()


def _show(sheet: Any, content: BomTable, digest: str) -> None:
    fill(sheet, content)
    sheet.Digest = digest
    sheet.recompute()
    sheet.purgeTouched()
    update_views(sheet)
