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
    """Restore the objects of a document that was saved without the workbench, and joints that have lost a face.

    Args:
        doc: The document.

    Returns:
        The objects that were repaired.

    Raises:
        InputError: If `doc` is not an open document.
    """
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
    """Replace the parts' figures that the document stores with those of the present catalogue.

    Args:
        doc: The document. A part that the catalogue does not have keeps its figures.

    Returns:
        The objects that changed.

    Raises:
        InputError: If `doc` is not an open document.
    """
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
