"""The calculation report of a document."""

from __future__ import annotations

import datetime
import os

import FreeCAD as App

from ..errors import InputError
from ..files import write_file
from ..freecad_types import Document
from ..report.html.page import report_html
from .bom.sheet import bom_of, fresh_results

_PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"


def write_report(doc: Document, path: str | os.PathLike[str], *, picture: bytes | None = None) -> None:
    """Check every axis as it stands, and write the report as one HTML file. `picture` is a PNG of the model."""
    if picture is not None and not (isinstance(picture, bytes) and picture.startswith(_PNG_SIGNATURE)):
        raise InputError("The report's picture must be the bytes of a PNG image.")
    results = fresh_results(doc)
    source = os.path.basename(doc.FileName) or "an unsaved document"
    origin = f"From {source}, on {datetime.date.today().isoformat()}. FreeCAD {'.'.join(App.Version()[:2])};"
    write_file(path, report_html(doc.Label, origin, results, bom_of(doc, results), picture).encode())
