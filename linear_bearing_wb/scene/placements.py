"""Where an object stands in its own document."""

from __future__ import annotations

from ..freecad_types import DocumentObject, Placement


def world_placement(obj: DocumentObject) -> Placement:
    """Return the object's placement in its document, through all the containers around it.

    A link has no `getGlobalPlacement`, and FreeCAD deprecates that method after 1.1.
    """
    placement = obj.Placement
    while (obj := obj.getParentGeoFeatureGroup()) is not None:
        placement = obj.Placement.multiply(placement)
    return placement.copy()
