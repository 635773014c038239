"""Ends the attachments that would fight an Assembly's solver.

FreeCAD puts an attached part back on its support at every recompute and on opening the file. A bushing that is
attached to its shaft would so leave the carriage that it was dragged with.
"""

from __future__ import annotations

from typing import Collection, Iterable

from ... import kinds
from ...errors import InputError
from ...freecad_types import DocumentObject
from ..base import attachment
from ..following import let_go


def attached_to(obj: DocumentObject) -> list[DocumentObject]:
    """Return the objects that FreeCAD's attachment makes an object follow."""
    if not obj.hasExtension("Part::AttachExtension") or obj.MapMode == "Deactivated":
        return []
    support = obj.AttachmentSupport if "AttachmentSupport" in obj.PropertiesList else obj.Support
    return [target for target, _ in support]


def release(objects: Iterable[DocumentObject], others: Collection[DocumentObject]) -> None:
    """End the attachments of our parts to `others`: a bushing that followed its shaft could not slide on it."""
    for obj in objects:
        if kinds.kind_of(obj) and any(target in others for target in attached_to(obj)):
            attachment.detach(obj)
            let_go(obj, "AttachmentOffset")


def bound_from_outside(components: Iterable[DocumentObject], own: Collection[DocumentObject]) -> list[DocumentObject]:
    """Return what these components of a carriage are attached to, outside the objects that move with them.

    Raises InputError if one of the user's own solids is so attached, since those are never changed.
    """
    outside = []
    for obj in components:
        targets = [target for target in attached_to(obj) if not _moves_with(target, own)]
        if targets and not kinds.kind_of(obj):
            raise InputError(
                f"{obj.Label} is attached to {targets[0].Label}, so it would jump back after each drag. "
                "Set its Map Mode to Deactivated, and try again."
            )
        outside += targets
    return outside


def _moves_with(obj: DocumentObject, own: Collection[DocumentObject]) -> bool:
    while obj is not None and obj not in own:
        obj = obj.getParentGeoFeatureGroup()
    return obj is not None
