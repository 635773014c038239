"""What a document's file holds that did not load. FreeCAD opens such a file, and says so only in its log."""

from __future__ import annotations

import html
import re
import zipfile
import zlib
from dataclasses import dataclass, field

import FreeCAD as App

from ..errors import InputError
from ..freecad_types import Document, DocumentObject
from . import watch
from .saved_file import saved_archive

# No part, joint or load is ever of these types. App::Point is the point that FreeCAD 1.1 gives every origin.
_HARMLESS = (
    *("TechDraw::", "Drawing::", "Image::", "Raytracing::", "App::Annotation", "App::TextDocument"),
    *("Measure::", "App::Measure", "Inspection::", "Points::", "Path::", "Robot::Trajectory", "Fem::Fem"),
    *("App::Point", "Assembly::Bom", "Assembly::ViewGroup", "Assembly::SimulationGroup"),
)
_DEFAULT_MATERIAL = "7f9fd73b-50c9-41d8-b7b2-575a030c1eeb"
_LISTED = re.compile(r'<Object type="([^"]+)" name="([^"]+)"')
_MATERIAL = re.compile(r'<Object name="([^"]+)"|<PropertyMaterial uuid="([^"]+)"')
_MOST_NAMED = 3


@dataclass
class _File:
    version: str = ""
    lost: list[str] = field(default_factory=list)  # "Joints (Assembly::JointGroup)"
    lost_materials: set[DocumentObject] = field(default_factory=set)
    has_axes: bool = False
    is_damaged: bool = False


_files: dict[Document, _File] = {}
watch.on_close.append(lambda doc: _files.pop(doc, None))


def unloaded(doc: Document) -> str | None:
    """Return a message on what FreeCAD could not load of the document, or None if it loaded completely."""
    file = _file_of(doc)
    if file.is_damaged:
        return f"The file of {doc.Label} is truncated or damaged. Try its backup (.FCBak or .FCStd1)."
    if not file.lost:
        return None
    named = ", ".join(file.lost[:_MOST_NAMED])
    more = f" and {len(file.lost) - _MOST_NAMED} more" if len(file.lost) > _MOST_NAMED else ""
    return (
        f"{doc.Label} did not load whole: FreeCAD {_running()} cannot make {named}{more}. "
        f"Open it in FreeCAD {file.version}, which saved it, and do not save it here."
    )


def lost_material(obj: DocumentObject) -> str | None:
    """Return a message if the file gives the object a material that this FreeCAD cannot read, or else None."""
    file = _file_of(obj.Document)
    if obj not in file.lost_materials:
        return None
    return f"{obj.Label} has a material from FreeCAD {file.version}, which FreeCAD {_running()} cannot read."


def may_hide_axes(doc: Document) -> bool:
    """Return whether a linked file has axes that are not loaded. FreeCAD loads only what the link needs."""
    return bool(doc.Partial) and _file_of(doc).has_axes


def require_whole(doc: Document) -> None:
    """Load the axes of linked files too, and refuse a machine of which anything did not load."""
    active = getattr(App.ActiveDocument, "Name", None)
    for path in [other.FileName for other in doc.getDependentDocuments() if other is not doc and may_hide_axes(other)]:
        App.openDocument(path)
        if active in App.listDocuments():
            App.setActiveDocument(active)
    for other in doc.getDependentDocuments():
        missing = unloaded(other)
        if missing is not None:
            raise InputError(missing)


def _file_of(doc: Document) -> _File:
    if doc in _files:
        return _files[doc]
    file = _read(doc) if doc.FileName else _File()
    if not file.is_damaged:  # saving a recovered document mends its file
        watch.observer()
        _files[doc] = file
    return file


def _read(doc: Document) -> _File:
    try:
        with saved_archive(doc) as archive:
            text = archive.read("Document.xml").decode(errors="replace")
    except OSError:
        return _File()  # moved or deleted since it was opened
    except (KeyError, zipfile.BadZipFile, zlib.error, EOFError):
        return _File(is_damaged=True)
    version = re.search(r'ProgramVersion="(\d+\.\d+)', text[:1000])
    file = _File(version[1] if version else "of a later version", has_axes='class="Axis"' in text)
    file.is_damaged = "</Document>" not in text[-100:]
    for type_id, name in _LISTED.findall(text, 0, max(text.find("</Objects>"), 0)):
        if doc.getObject(name) is None and not type_id.startswith(_HARMLESS) and _cannot_make(type_id, doc.Partial):
            file.lost.append(f"{html.unescape(name)} ({html.unescape(type_id)})")
    if _running().startswith("0."):
        owner = None
        for name, material in _MATERIAL.findall(text):
            owner = doc.getObject(name) if name else owner
            if owner is not None and material not in ("", _DEFAULT_MATERIAL):
                file.lost_materials.add(owner)
    return file


def _cannot_make(type_id: str, is_partial: bool) -> bool:
    """Return whether this FreeCAD is unable to create objects of this type.

    An object of a type that is known has been deleted since, or was not needed of a linked file.
    """
    module = type_id.partition("::")[0]
    if is_partial and module not in ("App", "Part"):  # its workbench need not have been loaded
        return module == "Assembly" and _running().startswith("0.")
    return bool(App.Base.TypeId.fromName(type_id).isBad())


def _running() -> str:
    return ".".join(App.Version()[:2])
