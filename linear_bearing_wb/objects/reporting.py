"""The calculation report of a document."""

from __future__ import annotations

import contextlib
import datetime
import os

import FreeCAD as App

from ..axes.machine import error_map, tool_and_work
from ..calc.machine.error_map import ErrorMap
from ..errors import InputError
from ..files import write_file
from ..freecad_types import Document
from ..report.html.page import report_html
from ..report.wording import in_units
from .bom.sheet import bom_of, fresh_results

_PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"


def write_report(
    doc: Document, path: str | os.PathLike[str], *, picture: bytes | None = None, imperial: bool = False
) -> None:
    """Check every axis as it stands, and write the report as one HTML file. `picture` is a PNG of the model."""
    if picture is not None and not (isinstance(picture, bytes) and picture.startswith(_PNG_SIGNATURE)):
        raise InputError("The report's picture must be the bytes of a PNG image.")
    results = fresh_results(doc)
    source = os.path.basename(doc.FileName) or "an unsaved document"
    origin = f"From {source}, on {datetime.date.today().isoformat()}. FreeCAD {'.'.join(App.Version()[:2])};"
    with in_units(imperial):
        page = report_html(doc.Label, origin, results, bom_of(doc, results), picture, _machine_errors(doc))
    write_file(path, page.encode(errors="replace"))


def _machine_errors(doc: Document) -> ErrorMap | None:
    """None where the axes make no machine, or one of them has no figures, which its own findings explain."""
    axes = tool_and_work(doc)
    with contextlib.suppress(InputError):
        return error_map(*axes) if axes else None
    return None
