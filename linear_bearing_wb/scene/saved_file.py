"""Reading a document's own file, for what FreeCAD does not keep of it."""

from __future__ import annotations

import os
import zipfile

from ..freecad_types import Document


def saved_entry(doc: Document, name: str) -> bytes:
    """One file of the archive. Raises KeyError if there is no such."""
    # FreeCAD's file names are UTF-8 in any locale, and Python's are not.
    path = doc.FileName.encode() if os.name == "posix" else doc.FileName
    with open(path, "rb") as file, zipfile.ZipFile(file) as archive:
        return archive.read(name)
