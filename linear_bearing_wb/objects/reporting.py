"""The calculation report of a document."""

from __future__ import annotations

import contextlib
import datetime
import os

import FreeCAD as App

from ..axes.machine import error_map
from ..axes.scan_record import unchecked_in
from ..axes.setting_rows import SETTINGS
from ..axes.settings import settings_of
from ..axes.stacking import axes_of
from ..axes.work_side import tool_and_work
from ..calc.structure.error_map import ErrorMap
from ..errors import InputError
from ..files import write_file
from ..freecad_types import Document, DocumentObject
from ..report.html.inputs import GivenSetting
from ..report.html.page import report_html
from ..report.view.formatter import NO_BREAK_SPACE, Formatter, formatted_by
from .bom.sheet import bom_of, fresh_results

_PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"


def write_report(
    doc: Document, path: str | os.PathLike[str], *, picture: bytes | None = None, imperial: bool = False
) -> None:
    """Check every axis, and write the calculation report as one HTML file. This returns nothing.

    Args:
        doc: The document.
        path: The file to write.
        picture: A picture of the model, as the bytes of a PNG file.
        imperial: If True, the figures are in inches and pounds.

    Raises:
        InputError: If the picture is not a PNG, the document did not load completely, or the file cannot be written.
    """
    if picture is not None and not (isinstance(picture, bytes) and picture.startswith(_PNG_SIGNATURE)):
        raise InputError("The report's picture must be the bytes of a PNG image.")
    results = fresh_results(doc)
    source = os.path.basename(doc.FileName) or "an unsaved document"
    origin = f"From {source}, on {datetime.date.today().isoformat()}. FreeCAD {'.'.join(App.Version()[:2])};"
    rows, errors, unchecked = bom_of(doc, results), _machine_errors(doc), unchecked_in(doc)
    settings = {axis.Name: _given_settings(axis) for axis in axes_of(doc)}
    with formatted_by(Formatter(is_imperial=imperial, before_unit=NO_BREAK_SPACE)):
        page = report_html(doc.Label, origin, results, rows, picture, errors, unchecked=unchecked, settings=settings)
    write_file(path, page.encode(errors="replace"))


def _given_settings(axis: DocumentObject) -> list[GivenSetting]:
    values = settings_of(axis)
    return [GivenSetting(key, values[key], row.unit) for key, row in SETTINGS.items() if values[key] != row.unset()]


def _machine_errors(doc: Document) -> ErrorMap | None:
    """Return the machine's error map. Return None if the axes form no machine, or if one of them has no figures."""
    axes = tool_and_work(doc)
    with contextlib.suppress(InputError):
        return error_map(*axes) if axes else None
    return None
