"""What is done once a file with our objects has opened.

FreeCAD hides every object of a file that was saved without a window, as a script's is, so they are shown again. And
features that a file was saved with still to rebuild are left for its user to recompute.
"""

from __future__ import annotations

import zipfile
from xml.etree import ElementTree

import FreeCAD as App

from ..freecad_types import Document
from ..scene.saved_file import saved_archive
from .qt import QtCore
from .recompute import hold_back_what_waits

_DATUMS = ("App::OriginFeature", "App::DatumElement")  # renamed in FreeCAD 1.1
_waiting: set[str] = set()


def show_once_open(doc: Document) -> None:
    """Once a document has finished opening, show the objects that it was saved with as visible."""
    if doc.Restoring and doc.Name not in _waiting:
        name = doc.Name
        _waiting.add(name)
        QtCore.QTimer.singleShot(0, lambda: _show(name))


def _show(name: str) -> None:
    doc = App.listDocuments().get(name)
    if doc is not None and doc.Restoring:  # a progress bar lets timers through
        QtCore.QTimer.singleShot(50, lambda: _show(name))
        return
    _waiting.discard(name)
    if doc is not None:
        hold_back_what_waits(doc)
    for obj in map(doc.getObject, _visible_in(doc)) if doc is not None else ():
        if obj is not None and obj.ViewObject is not None and not any(map(obj.isDerivedFrom, _DATUMS)):
            obj.ViewObject.Visibility = not obj.isDerivedFrom("App::Origin")


def _visible_in(doc: Document) -> list[str]:
    """Return the names of the visible objects, or none for a file that has its own record of the view."""
    try:
        with saved_archive(doc) as archive:
            if "GuiDocument.xml" in archive.namelist():
                return []
            root = ElementTree.fromstring(archive.read("Document.xml"))
    except (OSError, KeyError, zipfile.BadZipFile, ElementTree.ParseError):
        return []
    shown = "Properties/Property[@name='Visibility']/Bool[@value='true']"
    return [obj.get("name", "") for obj in root.iterfind("ObjectData/Object") if obj.find(shown) is not None]
