"""The kinds of document object that the workbench makes. An object's kind can be read without its Python proxy."""

from __future__ import annotations

from .freecad_types import Document, DocumentObject

KIND_PROPERTY = "LinearBearingType"
FORMAT_VERSION = 3

BUSHING = "Bushing"
SHAFT = "Shaft"
SUPPORT = "Support"
HOUSING = "Housing"
PLATE = "Plate"
POCKET = "Pocket"
AXIS = "Axis"
MASS = "Mass"
LOAD = "Load"
LABEL = "Label"
BOM = "Bom"
BED = "Bed"  # the beam or plate under a slide's guides
REPLACED = "Replaced"  # marks a drawn part that a catalogue part has taken the place of
ALL = (BUSHING, SHAFT, SUPPORT, HOUSING, PLATE, POCKET, AXIS, MASS, LOAD, LABEL, BOM)


def kind_of(obj: DocumentObject) -> str | None:
    """Return the object's own kind. A Link forwards its target's properties but has no kind itself."""
    kind = getattr(obj, KIND_PROPERTY, None)
    if kind is None or obj.hasExtension("App::LinkBaseExtension"):
        return None
    return str(kind)


def objects_of_kind(doc: Document, kind: str) -> list[DocumentObject]:
    """Return the document's objects of this kind, such as BUSHING."""
    return [obj for obj in doc.Objects if kind_of(obj) == kind]
