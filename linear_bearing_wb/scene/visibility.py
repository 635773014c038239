"""Which objects an old file hides. Before 0.19 only the GUI's half of the file said so."""

from __future__ import annotations

import re
import zipfile
import zlib
from xml.etree import ElementTree

import FreeCAD as App

from ..freecad_types import Document
from .saved_file import saved_archive


def hidden_in_old_file(doc: Document) -> frozenset[str]:
    """Return the names of hidden objects that FreeCAD, without its GUI, takes to be visible."""
    version = re.match(r"(\d+)\.(\d+)", doc.getProgramVersion())
    if App.GuiUp or not doc.FileName or (version and (int(version[1]), int(version[2])) >= (0, 19)):
        return frozenset()
    try:
        with saved_archive(doc) as archive:
            root = ElementTree.fromstring(archive.read("GuiDocument.xml"))
    except (OSError, KeyError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError):
        return frozenset()
    return frozenset(
        provider.get("name", "")
        for provider in root.iter("ViewProvider")
        if provider.find("Properties/Property[@name='Visibility']/Bool[@value='false']") is not None
    )
