"""Reading a document's own file, for what FreeCAD does not keep of it."""

from __future__ import annotations

import contextlib
import os
import zipfile
from typing import Iterator

from ..freecad_types import Document


@contextlib.contextmanager
def saved_archive(doc: Document) -> Iterator[zipfile.ZipFile]:
    """Open the document's saved file as a zip archive, for use in a `with` statement."""
    # FreeCAD's file names are UTF-8 in any locale, and Python's are not.
    path = doc.FileName.encode() if os.name == "posix" else doc.FileName
    with open(path, "rb") as file, zipfile.ZipFile(file) as archive:
        yield archive
