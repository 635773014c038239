"""Bring back objects that lost their behaviour because the document was saved without the workbench."""

from __future__ import annotations

from ... import kinds
from ...freecad_types import Document, DocumentObject
from ...parts.catalogue import UnknownPartError, find_part
from ...scene.custom_part import is_custom
from ..adopted import AdoptedBushing, AdoptedRail, AdoptedShaft
from ..axis import Axis
from ..base.catalogue_part import carry
from ..base.face_references import mend_references
from ..bushing import Bushing
from ..custom_bearing import CustomBearing
from ..housing import Housing
from ..loads import Load, Mass
from ..pocket import Pocket
from ..proxy import PlacedSolid, Proxy
from ..replaced import ReplacedPart
from ..shaft import Shaft
from ..slide_bed import SlideBed
from ..slide_plate import Plate
from ..support import Support

_CLASSES = {cls.KIND: cls for cls in (Bushing, Shaft, Support, Housing, Plate, SlideBed, Pocket, Axis, Mass, Load)}
_ADOPTED = {cls.KIND: cls for cls in (AdoptedBushing, AdoptedRail, AdoptedShaft, ReplacedPart)}


def _class_of(obj: DocumentObject) -> type[Proxy] | None:
    kind = kinds.kind_of(obj) or ""
    if kind == kinds.BUSHING and is_custom(obj):
        return CustomBearing
    return (_ADOPTED if hasattr(obj, "Source") else _CLASSES).get(kind)


def repair(doc: Document) -> list[DocumentObject]:
    """Give each of the workbench's objects its behaviour back, and joints their faces. Returns what it mended."""
    repaired = []
    for obj in doc.Objects:
        cls = _class_of(obj)
        if cls is not None and not isinstance(obj.Proxy, cls):
            cls.install(obj)
            obj.touch()
            repaired.append(obj)
        if cls is not None and issubclass(cls, PlacedSolid):
            repaired += mend_references(obj)
    doc.recompute()
    return list(dict.fromkeys(repaired))


def update_parts(doc: Document) -> list[DocumentObject]:
    """Replace the figures that the document carries with the catalogue's. Returns the objects that changed."""
    updated = []
    for obj in doc.Objects:
        if kinds.kind_of(obj) in (kinds.BUSHING, kinds.SUPPORT, kinds.HOUSING) and not is_custom(obj):
            before = obj.PartData
            try:
                carry(obj, find_part(obj.PartNumber))
            except UnknownPartError:
                continue  # a colleague's own part keeps the figures that it came with
            if obj.PartData != before:
                obj.touch()
                updated.append(obj)
    doc.recompute()
    return updated
