"""Keep joints and attachments on the faces of our solids when those change size.

FreeCAD 1.0 follows a face by its history, which differs from size to size where its number does not. Our solids
therefore carry no history. Those of the first release did, and FreeCAD marks what refers to them with "?" once it goes.
"""

from __future__ import annotations

import re
from typing import Iterator

import FreeCAD as App

from ...freecad_types import DocumentObject, Shape, UserValue

_LOST = re.compile(r"\?(Face[123])$")  # the faces whose numbers every size keeps


def set_numbered_shape(obj: DocumentObject, shape: Shape) -> None:
    """Set the object's shape so that references to its faces go by number, and survive a change of size."""
    before = list(_references_near(obj)) if getattr(obj.Shape, "ElementMapSize", 0) else []
    if getattr(shape, "ElementMapSize", 0):
        shape.ElementMap = {}
    obj.Shape = shape
    _put_back(obj, before)


def mend_references(obj: DocumentObject) -> list[DocumentObject]:
    """Repair references that have lost one of the solid's first three faces. Return the objects that were repaired."""
    return _put_back(obj, list(_references_near(obj)))


def _put_back(obj: DocumentObject, references: list[tuple[DocumentObject, str, UserValue]]) -> list[DocumentObject]:
    mended = []
    for user, name, value in references:
        whole = _found_again(obj, value)
        if getattr(user, name) != whole:
            setattr(user, name, whole)
            mended.append(user)
    return mended


def _references_near(obj: DocumentObject) -> Iterator[tuple[DocumentObject, str, UserValue]]:
    """Yield each property that may refer to a face of the object. FreeCAD's dependencies do not include joints."""
    users = obj.InListRecursive
    groups = [each for user in users if user.TypeId.startswith("Assembly::") for each in user.Group]
    joints = [joint for group in groups if group.TypeId == "Assembly::JointGroup" for joint in group.Group]
    for user in dict.fromkeys((*users, *joints)):
        for name in user.PropertiesList:
            if "LinkSub" in user.getTypeIdOfProperty(name) and getattr(user, name, None):
                yield user, name, getattr(user, name)


def _found_again(obj: DocumentObject, value: UserValue) -> UserValue:
    if isinstance(value, list):
        return [_found_again(obj, item) for item in value]
    root, subnames = value

    def mended(subname: str) -> str:
        inner = root.getSubObject(_LOST.sub("", subname), retType=1) if _LOST.search(subname) else None
        is_ours = isinstance(inner, App.DocumentObject) and inner.getLinkedObject(True) is obj
        return _LOST.sub(r"\1", subname) if is_ours else subname

    return root, mended(subnames) if isinstance(subnames, str) else type(subnames)(map(mended, subnames))
