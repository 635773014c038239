"""Attaching one of our solids to other geometry with FreeCAD's own attachment, so that it follows."""

from __future__ import annotations

import FreeCAD as App

from ...freecad_types import DocumentObject
from .properties import HIDDEN, add_missing, output

# FreeCAD 1.0 renamed Support to AttachmentSupport, which 0.20 drops on opening. This copy travels between the two.
_COPY = output("AttachedTo", "LinkSubListHidden", "Attachment", "A copy of the attachment's support", mode=HIDDEN)
_OFF = "Deactivated"


def can_carry(target: DocumentObject) -> bool:
    """Return whether a part can be attached to this object. Attaching to a link would fail on FreeCAD 0.20."""
    return bool(target.isDerivedFrom("App::GeoFeature"))


def attach(obj: DocumentObject, target: DocumentObject, edge: str = "") -> None:
    """Make `obj` follow a circular `edge` of `target`, or with no edge its placement, from where it now is.

    Both must be in one container.
    """
    place = App.Placement(obj.Placement)
    if not _is_attachable(obj):
        obj.addExtension("Part::AttachExtensionPython")
    obj.MapMode, obj.AttachmentOffset = _OFF, App.Placement()
    setattr(obj, _support_name(obj), [(target, edge)])
    obj.MapMode = "Concentric" if edge else "ObjectXY"
    obj.positionBySupport()
    obj.AttachmentOffset = obj.Placement.inverse().multiply(place)
    follow(obj)


def detach(obj: DocumentObject) -> None:
    """End the object's attachment, and leave it where it is."""
    if _is_attachable(obj):
        obj.MapMode = _OFF
        setattr(obj, _support_name(obj), [])
        follow(obj)


def follow(obj: DocumentObject) -> None:
    """Move an attached solid to where its support now is."""
    if not _is_attachable(obj):
        return
    add_missing(obj, [_COPY])
    support = getattr(obj, _support_name(obj))
    if obj.AttachedTo != support:
        obj.AttachedTo = support
    obj.positionBySupport()


def restore_support(obj: DocumentObject) -> None:
    """Restore the attachment that FreeCAD 0.20 drops when it opens a document from a later version."""
    if _is_attachable(obj) and obj.MapMode != _OFF and not getattr(obj, _support_name(obj)):
        copy = getattr(obj, _COPY.name, None)
        if copy:
            setattr(obj, _support_name(obj), copy)


def _is_attachable(obj: DocumentObject) -> bool:
    return bool(obj.hasExtension("Part::AttachExtension"))


def _support_name(obj: DocumentObject) -> str:
    return "AttachmentSupport" if "AttachmentSupport" in obj.PropertiesList else "Support"
